import { samplePath } from "../../../src/gear/path.js";
import { contactWarnings } from "../../../src/gear/rigid-teeth.js";
import { LIMITS } from "../../cells/limits.js";
import { number } from "../../cells/number-quantity.js";
import { tableFunction } from "../../cells/table-function.js";
import { text } from "../../language.js";
import {
  GEAR_OPTIONS,
  LOADED_PAIR,
  LOCOMOTIVE_LOAD,
  LOCOMOTIVE_PAIR,
  PRESSURE_OPTIONS,
  toLoadedPair,
  warnedGeometry,
} from "./loaded-pair.js";
import { FLANK_OUTPUTS, HERTZ_OUTPUTS, pointLetter, pointPressure, roll, slidingSpeed } from "./path-point.js";

export const points = number({
  name: "points",
  range: { min: 2, max: LIMITS.tablePoints },
  whole: true,
  default: 21,
  label: text("Evenly spaced points"),
  help: text("B, C and D are added to them."),
});

export const GEAR_PATH = tableFunction({
  name: "GEAR_PATH",
  summary: text("A table of pressure, sliding, curvature and load along a gear pair's path of contact, from A to E."),
  parameters: LOADED_PAIR,
  options: [...PRESSURE_OPTIONS, points],
  ignoredOptions: GEAR_OPTIONS,
  example: [...LOCOMOTIVE_PAIR, ...LOCOMOTIVE_LOAD],
  solve: (input) => {
    const loaded = toLoadedPair(input, warnedGeometry(input));
    return {
      rows: samplePath(loaded.geometry, input.points - 1).map((rho1) => ({ loaded, speed: input.speed, rho1 })),
      warnings: contactWarnings(loaded),
    };
  },
  columns: [roll, pointPressure, slidingSpeed, pointLetter, ...HERTZ_OUTPUTS, ...FLANK_OUTPUTS],
});
