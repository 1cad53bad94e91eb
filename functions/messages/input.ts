import { text } from "../language.js";

/** What is said about cells that can't be read. */
export const INPUT_MESSAGES = {
  missing: text("`{name}` is blank or 0. Give it a value: {label}."),
  notANumber: text("`{name}` = {value} is not a number. Type a number, with or without a unit."),
  notAValue: text("`{name}` holds something other than a number or text. Type its value into a cell."),
  wrongUnit: text("`{name}` = {value} has a unit that doesn't suit it. Use {units}."),
  takesNoUnit: text("`{name}` = {value} takes no unit. Give the number alone."),
  ambiguous: text("`{name}` = {value} is ambiguous: it can be read as {decimal} or as {grouped}. Write one of those."),
  notWhole: text("`{name}` = {value} must be a whole number."),
  outOfRange: text("`{name}` = {value} is out of range. Use {range}."),
  needsUnit: text(
    '`{name}` = {value} is very small for {unit}: was it meant in {meant}? Write its unit, as in "{value} {meant}".',
  ),
  notAChoice: text("`{name}` = {value} is not known. Use one of: {choices}."),
  goTogether: text("`{name}` needs `{other}` with it. Give both."),
  unknownOption: text("options: {value} is not an option of {function}. {hint}"),
  argumentInOptions: text("options: {value} is an argument of {function}. Give it in its own place."),
  argumentAndOption: text("`{name}` has one value as an argument and another in options. Keep one."),
  repeatedOption: text("options: `{name}` is given twice. Keep one."),
  malformedOptions: text(
    'options: {value} is not understood. Write names and values, as in "{example}=…; …", or give a range of them.',
  ),
  blankOption: text(
    "`{name}` is blank or 0 in the options range, and Excel can't tell which. Write the word zero or default.",
  ),
  sizesDiffer: text("`{name}` is {size} cells but `{other}` is {otherSize}. Give ranges of the same length."),
  tooManyCells: text("The result would have {value} cells, and one call gives at most {limit}. Split the range."),
  tooLargeForWeb: text(
    "The result would take {value} MB, and Excel on the web takes under {limit} MB. Split the range.",
  ),
  oneDesignOnly: text("`{name}` is a range, but this result is for one design. Give a single value."),
  noOutputAsked: text('what is blank. Name a result, such as "{example}", or ask for "all".'),
  unknownOutput: text('what: {value} is not a result of {function}; "all" lists them. {hint}'),
  outputsCrossDesigns: text(
    "what: the names run the same way as the designs. Put names in a row for designs in a column, or the other way round.",
  ),
  outputsInGrid: text("what has several rows and several columns. Give one row or one column of names."),
  notApplicable: text("`{name}` has no value for this design. It needs {needs}."),
  notFinite: text("`{name}` has no finite value for these inputs. Check their sizes and units."),
  inputIsError: text("`{name}` refers to a cell that shows {code}. Mend that cell."),
  internal: text("Gearsheet failed on these inputs ({detail}). Please report the formula to its maintainers."),
};
