import { plural, text } from "../../functions/language.js";

export const REPORT_WORDS = {
  report: text("Calculation report"),
  project: text("Product"),
  document: text("Document no."),
  mainInputs: text("Main inputs"),
  moreWarnings: plural("{count} more warning follows overleaf.", "{count} more warnings follow overleaf."),
  unused: text("Given, but with no effect on these results"),
  example: text("example"),
  rowCount: plural("{count} row", "{count} rows"),
  assumed: text("Assumed by default"),
  calculation: text("Calculation"),
  units: text(
    "Each number goes into a formula in the unit that it is listed with; the constants allow for that. Where a formula has several cases, the one that holds here is printed, with its condition.",
  ),
  notes: text("Notes"),
  moreRows: plural("And {count} more row.", "And {count} more rows."),
  longTable: text("Its {count} rows are not printed. Insert puts them in the sheet."),
  unconfirmed: text(
    "† Unconfirmed: it could not be checked against a published example. Check it against the standard, or give your own value.",
  ),
  standards: text(
    "Standards are followed from public transcriptions and worked examples, not from their official texts.",
  ),
  roles: [text("Calculated by"), text("Checked by"), text("Approved by")],
  blanks: [text("Name"), text("Signature"), text("Date")],
};
