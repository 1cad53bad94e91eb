import { InputError } from "../../functions/cells/problem.js";
import { inEveryLanguage, type Language, text } from "../../functions/language.js";
import { type Phrase, phrase, say } from "../../functions/messages/phrase.js";
import { detailOf } from "../words.js";

export const WORDS = {
  prompt: text(
    "Select your table with its headers, or any one cell to take the whole sheet. Nothing in it will be changed.",
  ),
  use: text("Read the selection"),
  empty: text("The selection is empty."),
  tooLarge: text("The pane reads up to {limit} cells. Select fewer, or type a GEAR_TABLE formula."),
  unreadable: text("It could not be read: {detail}"),
  deleted: text("The table's cells have been deleted."),
  reopen: text("The connected table at {place}"),
  forget: text("Forget these choices"),
  noTable: text("No headers were recognised. Point at each input below."),
  point: text("Point at the inputs"),
  howToPoint: text("Click an input's cell, or the header of its column, and then its link button."),
  take: text("Take from the selected cells: {label}"),
  downFrom: text("{address} and down"),
  forAll: text("{address}, for all designs"),
  another: text("Another input…"),
  otherSheet: text("Select cells on the table's own sheet."),
  oneLine: text("Select one cell, one column or one row."),
  contents: text("The table lists"),
  mapping: text("Check how it was read"),
  notUsed: text("Not used"),
  choose: text("Choose…"),
  usual: text("Main inputs"),
  own: text("Your own results"),
  yours: text("Yours: {label}"),
  others: text("Other inputs"),
  unitOf: text("Unit of {header}"),
  confirm: text("That's right"),
  leaveOut: text("Leave it out"),
  absent: text("Not in the table: one value for all"),
  more: text("More options"),
  outputs: text("Tick the results"),
  find: text("Find another result"),
  noneFound: text("No result has that name."),
  review: text("Review and insert"),
  tickOne: text("Tick at least one result."),
  noDesigns: text("There are no designs under the headers."),
  calculating: text("Calculating"),
  rated: text("Designs calculated: {count} of {total}."),
  row: text("Row {place}"),
  column: text("Column {place}"),
  showMore: text("Show more ({count} left)"),
  tolerance: text("Allowed difference from your results"),
  agree: text("{header}: no differences in {total} compared."),
  differ: text("{header}: differences in {count} of {total}."),
  uncompared: text("{header}: no numbers to compare."),
  where: text("Where"),
  theirs: text("Yours"),
  difference: text("Difference"),
  insert: text("Insert live results"),
  behind: text("The results in {range} lack the latest rows or choices. Insert again to replace them."),
  found: text("{range} already holds results for this table."),
  keepBoth: text("Keep both"),
  replace: text("Replace"),
  noRoom: text("There is no free place beside the table. Clear some columns beside it, or rows under it."),
};

export const failureWords = (error: unknown): Phrase =>
  error instanceof InputError ? error.words : phrase(WORDS.unreadable, { detail: detailOf(error) });

/** A table's message without its advice on `options`, since the pane has a control for that. */
export function firstSentence({ text: words, values }: Phrase, language: Language): string {
  return say(
    { text: inEveryLanguage((each) => words[each].replace(/(?<=\.) .*\{mapped\}.*|(?<=\.) .*options.*/, "")), values },
    language,
  );
}
