import { text } from "../../language.js";

/** What is said about a bearing's cells. */
export const BEARING_INPUT_MESSAGES = {
  unknownSize: text(
    "`{name}` = {value} is not in the table of thrust ball bearings. Use a size from 8100–8120, 8200–8220 or 8305–8320, or ISO's 511xx–513xx.",
  ),
  noBallSet: text("`{name}` is not known for bearing {size}. Measure it, or ask the maker, and give it yourself."),
  unpairedReading: text(
    "`{name}` is blank or 0 in reading {place}. Give both the path and the half-width, or neither.",
  ),
  motionsDiffer: text(
    "`ring` and `cage` are in units of different kinds. Give both as speeds, turns, angles or distances.",
  ),
};

/** What an output that a design lacks would need, where a name or a formula alone can't say it. */
export const NEEDS = {
  pitchCircle: text("`pitch_diameter` or `bearing`"),
  namedRace: text("a design without `m` and `kw`"),
  moreReadings: text("3 or more `paths` and `half_widths`, with little scatter"),
};
