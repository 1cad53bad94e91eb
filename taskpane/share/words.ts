import { text } from "../../functions/language.js";

export const FAILED = text("That didn't work: {cause}");

export const COPY_WORDS = {
  kinds: {
    values: {
      title: text("For someone without the add-in"),
      about: text("In the copy, Gearsheet's formulas become their results. This workbook stays as it is."),
      make: text("Make a copy with values"),
      suffix: text("values"),
      wouldLose: text("The copy would lack:"),
    },
    native: {
      title: text("For someone who will change the inputs"),
      about: text(
        "In the copy, Gearsheet's formulas become ordinary ones, on added sheets. They stay live in any spreadsheet, with no add-in.",
      ),
      make: text("Copy with ordinary formulas"),
      suffix: text("ordinary formulas"),
      wouldLose: text("Not all of the copy would be live:"),
    },
  },
  noFile: text(
    "Excel didn't give the add-in this workbook's file, as on the web. Use Excel for Windows or Mac, or gearsheet recalc --native.",
  ),
  anyway: text("Make it anyway"),
  cancel: text("Cancel"),
  withoutResult: text("Results for {cells}. Let them calculate, or re-enter them below."),
  bare: text(
    "All formatting, charts and formulas: Excel gave the add-in only the cells' values, as it does on the web. Hidden sheets, rows and columns would show. Excel for Windows or Mac makes a full copy.",
  ),
};

export const STUCK_WORDS = {
  title: text("Formulas stuck at #NAME?"),
  about: text(
    "After a trip to a computer without the add-in, formulas may show #NAME? or start with _xldudf_. Entering them again mends that.",
  ),
  reenter: text("Re-enter them"),
  none: text("No Gearsheet formula is stuck."),
  entered: text("Formulas re-entered: {count}."),
  refused: text("These could not be written: {cells}. {cause}"),
  remaining: text("Still #NAME?: {cells}. Look for a misspelt name in them, or in the cells that they read."),
};
