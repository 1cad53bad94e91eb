import { text } from "../../../language.js";

/** About someone's table of gears. `{header}` is a column's header, and `{mapped}` is how `options` names it. */
export const GEAR_TABLE_MESSAGES = {
  ratioNotWhole: text("The ratio {value} gives z2 = {teeth}, which is not a whole number. Add a column for z2."),
  whoseTorque: text(
    'Column {header} was read as the pinion\'s torque. Confirm it in options with "torque={mapped}", or use "wheel_torque={mapped}".',
  ),
  shiftSum: text("Column {header} was not used. Give both x1 and x2: a missing one is 0."),
  takenAsSpur: text(
    'No column gives the helix angle, so the gears were taken as spur. Confirm it with "helix=0" in options.',
  ),
  usualPressureAngle: text(
    'No column gives the normal pressure angle, so 20° was assumed. Confirm it with "alpha=20" in options.',
  ),
  notCylindrical: text(
    'Column {header} says {value}, but only spur and helical gears are rated here: see `BEVEL_TABLE` and `WORM_TABLE`. If this is one, add "ignore={mapped}" to options.',
  ),
  otherType: text(
    'Column {header} says {value}, which is another type of gear. If it is not, add "ignore={mapped}" to options.',
  ),
  saysInternal: text(
    'Column {header} says {value}, but z2 is positive. Make z2 negative for an internal wheel, or add "ignore={mapped}" to options.',
  ),
  saysHerringbone: text(
    'Column {header} says {value}. Add a column "herringbone" with yes in this row, and give the width of both halves together; or add "ignore={mapped}" to options.',
  ),
  noMeshes: text(
    'Gears are listed one by one, but nothing shows which mesh. Add a column "Stage" with one number for both gears of a pair, or a column "Meshes with"; or select one pair.',
  ),
  noMate: text(
    'Nothing shows which gear meshes with {value}. Add a column "Stage" with one number for both gears of a pair, or a column "Meshes with".',
  ),
  pairedByOrder: text(
    'The gears were paired by their order and their equal modules, as in {value}. A column "Stage" or "Meshes with" would confirm that.',
  ),
  pairedByNumber: text("The gears were paired by their numbers: 1 with 2, 3 with 4, and so on."),
  oddGear: text("Column {header} was not used: only gears 1 and 2 were rated."),
  otherKind: text("{value} is not a spur or helical gear, so it is not rated here."),
  ringListed: text(
    "{value} seems to be an internal gear. Give it a negative number of teeth, or rename it if it is not.",
  ),
  planetary: text("These are the gears of a planetary set, not a pair. Use `PLANETARY_TABLE`."),
  gearNumber: text(
    "Column {header} counts 1, 2, 3, so it is the gear's number and no speed. Give the pinion's `speed`, or head that column with its unit if it is one.",
  ),
  absurdStress: text(
    "The load gives a contact stress of about {value} MPa, which no steel gear bears. Check the units of the load, the speed and the sizes: a torque may be in N·mm, or a power in W.",
  ),
};
