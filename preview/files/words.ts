import { text } from "../../functions/language.js";
import { SAVED_WORDS } from "../../taskpane/saving/words.js";
import { COPY_WORDS } from "../../taskpane/share/words.js";

export const FILE_WORDS = {
  open: text("Open…"),
  saveXlsx: text("Save as .xlsx"),
  saveCsv: text("Save as CSV"),
  opening: text("Opening {name}…"),
  saved: SAVED_WORDS.downloaded,
  cancel: COPY_WORDS.cancel,
  close: text("Close"),
  replace: text("Replace the open workbook?"),
  unsaved: text("It may have changes that are in no file. To keep them, cancel and save it as .xlsx first."),
  openAnyway: text("Replace it"),
  notOpened: text("{name} can't be opened"),
  notSaved: text("The file can't be saved"),
  about: text("About {name}"),
  wouldLose: text("{name} would not keep everything"),
  saveAnyway: text("Save anyway"),
};

export const OPENING_WORDS = {
  tooLarge: text(
    "The preview takes up to {bytes} MB and {cells} cells. For a larger table use the command gearsheet rate.",
  ),
  noTable: text("It holds no table. The preview opens .xlsx workbooks, and .csv or .txt files."),
  unclosedQuote: text("A quotation mark in row {row} is never closed, so the rest of the file is in one cell."),
  lagging: text(
    "The preview can't keep these formulas up to date, so their results may not follow your edits: {cells}.",
  ),
  notKept: text(
    "This browser has no room to keep the file itself. Save before you reload, or its charts and the like will be lost.",
  ),
  changed: text("These results differ from the ones stored in the file: {cells}."),
  circular: text(
    "A circular reference runs through {cells}. Those results, and all that depend on them, mean nothing.",
  ),
};

/** What a saved file would lack. */
export const LOSSES = {
  pictures: text("The charts that the pane put on the sheet."),
  afterThis: text("The opened file can't follow this change. Unless you undo it, a save will not keep:"),
  staleResults: text(
    "Fresh results for {cells}, which the preview can't keep up to date. In Excel, press Ctrl+Alt+F9.",
  ),
  ownFormulas: text("The original formulas of {cells}: they become stored values, or refer to fixed ranges."),
  formulas: text("Formulas: CSV holds only their results."),
  otherSheets: text("Every sheet but {name}."),
  formats: text("Formatting. Numbers are written in full, and dates as day numbers."),
};
