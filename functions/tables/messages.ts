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
  ratioNotWhole: text("The ratio {value} gives z2 = {teeth}, which is not a whole number. Add a column for z2."),
  unused: text('Column {header} looks like {name} but was not used. To use it, add "{name}={mapped}" to options.'),
  replaced: text(
    'Column {header} was not used: the value given for {name} replaces it in every row, and does not multiply it. Leave that value out, or confirm it with "ignore={mapped}".',
  ),
  notTaken: text("Column {header} ({name}) was not used: these results don't take it."),
  doubtful: text('Column {header} was read as {name}. Confirm it in options with "{name}={mapped}".'),
  whoseTorque: text(
    'Column {header} was read as the pinion\'s torque. Confirm it in options with "torque={mapped}", or use "wheel_torque={mapped}".',
  ),
  assumedUnit: text(
    'Column {header} has no unit, so [{unit}] was assumed. Give its unit in options: "{name}={mapped} [{unit}]".',
  ),
  maybeThousands: text(
    'Column {header} has a speed under 10 rpm, perhaps from a thousands separator. Remove the separator, or confirm the speed in options with "{name}={mapped}".',
  ),
  maybeMerged: text(
    'Column {header} is blank or 0 under a value, and was read as 0. Fill in any merged cells, or confirm it in options with "{name}={mapped}".',
  ),
  shiftSum: text("Column {header} was not used. Give both x1 and x2: a missing one is 0."),
  takenAsSpur: text(
    'No column gives the helix angle, so the gears were taken as spur. Confirm it with "helix=0" in options.',
  ),
  usualPressureAngle: text(
    'No column gives the normal pressure angle, so 20° was assumed. Confirm it with "alpha=20" in options.',
  ),
  notCylindrical: text(
    'Column {header} says {value}, but only spur and helical gears are rated. If this is one, add "ignore={mapped}" to options.',
  ),
  saysInternal: text(
    'Column {header} says {value}, but z2 is positive. Make z2 negative for an internal wheel, or add "ignore={mapped}" to options.',
  ),
  saysHerringbone: text(
    'Column {header} says {value}. Add a column "herringbone" with yes in this row, and give the width of both halves together; or add "ignore={mapped}" to options.',
  ),
  seeWarnings: text("(see warnings)"),
};
