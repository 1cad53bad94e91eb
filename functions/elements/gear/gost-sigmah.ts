import { type GostContactCase, gostContactStress, gostContactWarnings } from "../../../src/gear/gost/contact-stress.js";
import type { Measure } from "../../cells/measure.js";
import type { Inputs } from "../../cells/quantity.js";
import { valueFunction } from "../../cells/value-function.js";
import { text } from "../../language.js";
import { givenCompliance } from "./elasticity.js";
import { pinionTorque } from "./load.js";
import {
  edition,
  GEAR_OPTIONS,
  LOADED_PAIR,
  LOCOMOTIVE_LOAD,
  LOCOMOTIVE_PAIR,
  PRESSURE_OPTIONS,
  type PressureInput,
  silentGeometry,
} from "./loaded-pair.js";

export const sigmaH: Measure<"sigma_H"> = {
  name: "sigma_H",
  symbol: "σ_H",
  unit: "MPa",
  label: text("Contact stress at the pitch point"),
};

const toContactCase = (input: PressureInput & Inputs<[typeof edition]>): GostContactCase => ({
  geometry: silentGeometry(input),
  torque: pinionTorque(input),
  loadFactor: input.KH,
  edition: input.edition,
  compliance: givenCompliance(input),
  pairs: input.pairs,
});

export const GOST_SIGMAH = valueFunction({
  name: "GOST_SIGMAH",
  summary: text(
    "A gear pair's contact stress at the pitch point to GOST 21354, in MPa. The option edition is 87, 75 or handbook.",
  ),
  parameters: LOADED_PAIR,
  options: [...PRESSURE_OPTIONS, edition],
  ignoredOptions: GEAR_OPTIONS,
  example: [...LOCOMOTIVE_PAIR, ...LOCOMOTIVE_LOAD, 0, 0, 1.5],
  result: sigmaH,
  solve: (input) => gostContactStress(toContactCase(input)),
  warnings: (input) => gostContactWarnings(toContactCase(input)),
});
