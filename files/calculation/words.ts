import { text } from "../../functions/language.js";

export const SHEET_WORDS = {
  title: text("Calculation sheet"),
  about: text("Change the shaded cells: all else is ordinary formulas, and needs no add-in. Angles are in degrees."),
  inputs: text("Inputs"),
  moreInputs: text("Further inputs, which may stay empty: open them with the + in the margin"),
  results: text("Results"),
  warnings: text("Warnings"),
  formula: text("Formula"),
  value: text("Value"),
  unit: text("Unit"),
  own: text("Your own"),
  source: text("Source"),
  given: text("given"),
  linked: text("from the sheet {sheet}"),
  searched: text("‡ found by the add-in's search"),
  searchNote: text(
    "‡ marks what only the add-in can find. It holds for the inputs as they were, and is withdrawn when any of them changes.",
  ),
  needsAddIn: text("add-in"),
  step: text("step {count}"),
  start: text("first guess"),
  converged: text("The steps have converged"),
  place: text("Place in the table {name}"),
  limits: text("Limits"),
  limitsAbout: text(
    "These are the faults that the method looks for. ✓ marks one that the design is clear of, ✗ one that stops the results, and ! a warning.",
  ),
  tables: text("Tables"),
  inputsValid: text("These inputs must be within their ranges: {names}."),
  mustBe: text("`{name}` must be a number: {range}."),
  mustBeWhole: text("`{name}` must be a whole number: {range}."),
  mustBeNumbers: text("`{name}` must be a number in every row, and none negative."),
  mustBeOneOf: text("`{name}` must be one of: {choices}."),
  beyondSheet: text("This design needs a search that only the add-in can make."),
  undecided: text("The sheet can't tell whether the method covers this design. Check it with the add-in."),
  unchecked: text("One of the warnings can be checked only by the add-in."),
};

/** The keywords that head a result. The others stay as formulas compare them. */
export const VERDICT_WORDS = { pass: text("pass"), fail: text("fail") };
