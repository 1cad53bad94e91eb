import { inEveryLanguage, type Language, text } from "../../functions/language.js";
import { type Phrase, say } from "../../functions/messages/phrase.js";

export const WORDS = {
  prompt: text(
    "Select your table with its headers, or any one cell to take the whole sheet. Nothing in it will be changed.",
  ),
  use: text("Read the selection"),
  empty: text("The selection is empty."),
  tooLarge: text("The pane reads up to {limit} cells. Select fewer, or type a GEAR_TABLE formula."),
  unreadable: text("It could not be read: {detail}"),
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
};

/** A table's message without its advice on `options`, since the pane has a control for that. */
export function firstSentence({ text: words, values }: Phrase, language: Language): string {
  return say(
    { text: inEveryLanguage((each) => words[each].replace(/(?<=\.) .*\{mapped\}.*|(?<=\.) .*options.*/, "")), values },
    language,
  );
}
