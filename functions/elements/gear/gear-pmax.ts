import { peakPressure } from "../../../src/gear/pressure.js";
import { contactWarnings } from "../../../src/gear/rigid-teeth.js";
import { valueFunction } from "../../cells/value-function.js";
import { text } from "../../language.js";
import { pmax } from "../../quantities.js";
import {
  GEAR_OPTIONS,
  LOADED_PAIR,
  LOCOMOTIVE_LOAD,
  LOCOMOTIVE_PAIR,
  PRESSURE_OPTIONS,
  silentGeometry,
  toLoadedPair,
} from "./loaded-pair.js";

export const GEAR_PMAX = valueFunction({
  name: "GEAR_PMAX",
  summary: text("The highest Hertz pressure anywhere on a gear pair's path of contact, in MPa."),
  parameters: LOADED_PAIR,
  options: PRESSURE_OPTIONS,
  ignoredOptions: GEAR_OPTIONS,
  example: [...LOCOMOTIVE_PAIR, ...LOCOMOTIVE_LOAD],
  result: pmax,
  solve: (input) => peakPressure(toLoadedPair(input, silentGeometry(input))).pressure,
  warnings: (input) => contactWarnings(toLoadedPair(input, silentGeometry(input))),
});
