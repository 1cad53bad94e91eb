import { pointAt } from "../../../src/gear/path.js";
import { pressureAt } from "../../../src/gear/pressure.js";
import { contactWarnings } from "../../../src/gear/rigid-teeth.js";
import { valueFunction } from "../../cells/value-function.js";
import { text } from "../../language.js";
import {
  GEAR_OPTIONS,
  LOADED_PAIR,
  LOCOMOTIVE_LOAD,
  LOCOMOTIVE_PAIR,
  PRESSURE_OPTIONS,
  silentGeometry,
  toLoadedPair,
} from "./loaded-pair.js";
import { at, pointPressure } from "./path-point.js";

export const GEAR_PRESSURE = valueFunction({
  name: "GEAR_PRESSURE",
  summary: text("The Hertz pressure at one point of a gear pair's path of contact, in MPa."),
  parameters: [at, ...LOADED_PAIR],
  options: PRESSURE_OPTIONS,
  ignoredOptions: GEAR_OPTIONS,
  example: ["C", ...LOCOMOTIVE_PAIR, ...LOCOMOTIVE_LOAD],
  result: pointPressure,
  solve: (input) => {
    const loaded = toLoadedPair(input, silentGeometry(input));
    return pressureAt(loaded, pointAt(loaded.geometry, input.at));
  },
  warnings: (input) => contactWarnings(toLoadedPair(input, silentGeometry(input))),
});
