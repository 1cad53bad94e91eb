import { agmaRating } from "../../../../src/gear/agma/duty.js";
import { agmaWarnings } from "../../../../src/gear/agma/warnings.js";
import { namedFunction } from "../../../cells/named-function.js";
import { text } from "../../../language.js";
import { GEAR_OPTIONS } from "../loaded-pair.js";
import { RATED_PAIR } from "../rating/options.js";
import { VARYING_LOAD_OPTIONS } from "../spectrum/duty.js";
import { spectrum } from "../spectrum/spectrum.js";
import { AGMA_OPTIONS, toAgmaCase } from "./agma-case.js";
import { AGMA_OUTPUTS } from "./outputs.js";

export const AGMA_RATING = namedFunction({
  name: "AGMA_RATING",
  summary: text(
    "Rates an external steel gear pair for pitting and root strength to AGMA 2001 and 2101, with I and J by AGMA 908: stresses, safety factors and every factor.",
  ),
  parameters: [...RATED_PAIR, spectrum],
  options: [...AGMA_OPTIONS, ...VARYING_LOAD_OPTIONS],
  ignoredOptions: GEAR_OPTIONS,
  // prettier-ignore
  example: [
    "SH1; SH2; SF1; SF2; verdict", 21, 67, "8 DP", 15, "2 in", "40 hp", 1750, 20_000,
    "carburised 58 HRC", "carburised 58 HRC", 0, 0, "Qv=10; Ko=1.25",
  ],
  solve: (input) => agmaRating(toAgmaCase(input)),
  outputs: AGMA_OUTPUTS,
  warnings: agmaWarnings,
});
