import { text } from "../language.js";

/** About someone's table. `{header}` is a column's header, and `{mapped}` is how `options` names that column. */
export const TABLE_MESSAGES = {
  noTable: text(
    "table: no row or column of headers such as {example} was found. Select the table together with its headers.",
  ),
  missingColumn: text(
    'No column gives {name} ({label}). In options, name it as "{name}={mapped}", or give one value for all rows after the =.',
  ),
  itsHeader: text("its header"),
  ambiguousColumn: text(
    'Column {header} could be {choices}. Say which in options, as "{name}={mapped}", or leave it out with "ignore={mapped}".',
  ),
  rivalColumns: text('Columns {header} and {other} both look like {name}. Say which in options, as "{name}={mapped}".'),
  oddUnit: text(
    'Column {header} looks like {name}, but its unit is unknown or doesn\'t suit. Give the unit in options, as "{name}={mapped} [{unit}]", or use "ignore={mapped}".',
  ),
  noSuchColumn: text(
    "options: the table has no column {value}. Write a header as the table has it, or a position such as #3.",
  ),
  repeatedHeader: text("options: more than one column is headed {value}. Name it by its position, such as #{number}."),
  optionLengths: text(
    "options: {name} has {value} values, but the table has {limit} rows under its header. Give one value, or one for each row.",
  ),
  unknownOutput: text('what: {value} is not a result; "all" lists them. {hint}'),
  sharedOutput: text("what: more than one method gives {value}. Ask for one of: {choices}."),
  unused: text('Column {header} looks like {name} but was not used. To use it, add "{name}={mapped}" to options.'),
  replaced: text(
    'Column {header} was not used: the value given for {name} replaces it in every row, and does not multiply it. Leave that value out, or confirm it with "ignore={mapped}".',
  ),
  notTaken: text("Column {header} ({name}) was not used: these results don't take it."),
  doubtful: text('Column {header} was read as {name}. Confirm it in options with "{name}={mapped}".'),
  assumedUnit: text(
    'Column {header} has no unit, so [{unit}] was assumed. Give its unit in options: "{name}={mapped} [{unit}]".',
  ),
  maybeThousands: text(
    'Column {header} has a speed under 10 rpm, perhaps from a thousands separator. Remove the separator, or confirm the speed in options with "{name}={mapped}".',
  ),
  maybeMerged: text(
    'Column {header} is blank or 0 under a value, and was read as 0. Fill in any merged cells, or confirm it in options with "{name}={mapped}".',
  ),
  noReadingHolds: text(
    "Column {header} could be {choices}, but neither reading gives a design that holds together. Head each input's column with its name and unit.",
  ),
  noRivalHolds: text(
    "Columns {header} and {other} both look like {name}, and taking the first gives no design that holds together. Rename or leave out one of them, or select each table on its own.",
  ),
  unusable: text("Column {header} looks like {name} but was not used. It doesn't fit the other columns: check it."),
  laterValue: text("{header} has a trial value and then another, which was taken as the chosen one."),
  earlierValue: text(
    "{header} has a second value with no label, which was not used. Label it, if it is the one meant.",
  ),
  oneStageOnly: text(
    "{header} is given once for a train, so it was taken for the stage at that end only. Give each stage its own.",
  ),
  unevenCards: text(
    "The same labels come more than once, but not as whole designs. Put each design's values together under a heading, or select one design.",
  ),
  badPointer: text(
    "options: {value} is not a cell of the table, nor a column or a row of its designs. Point at one as @C5, @C2:C9 or @C:C.",
  ),
  unheadedList: text("options: {value} is a column of a list of gears, so it needs a header. Type one above it."),
  disagreeing: text("{header} is {value}, but {others} give {wanted}. Check these figures and their units."),
  unitFromOthers: text("Column {header} has no unit. It agrees with {others} in [{unit}], and was read so."),
  seeWarnings: text("(see warnings)"),
};
