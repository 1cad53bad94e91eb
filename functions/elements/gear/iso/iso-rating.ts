import { isoRating } from "../../../../src/gear/iso/duty.js";
import { isoWarnings } from "../../../../src/gear/iso/warnings.js";
import { namedFunction } from "../../../cells/named-function.js";
import { text } from "../../../language.js";
import { GEAR_OPTIONS } from "../loaded-pair.js";
import { reliefLength, slices } from "../mesh/options.js";
import { RATED_PAIR } from "../rating/options.js";
import { VARYING_LOAD_OPTIONS } from "../spectrum/duty.js";
import { spectrum } from "../spectrum/spectrum.js";
import { ISO_OPTIONS, toIsoCase } from "./iso-case.js";
import { ISO_OUTPUTS } from "./outputs.js";

export const ISO_RATING = namedFunction({
  name: "ISO_RATING",
  summary: text(
    "Rates a steel or iron gear pair for pitting and root strength to ISO 6336:2019, method B: stresses, safety factors and every factor.",
  ),
  parameters: [...RATED_PAIR, spectrum],
  options: [...ISO_OPTIONS, ...VARYING_LOAD_OPTIONS],
  ignoredOptions: [...GEAR_OPTIONS, reliefLength, slices],
  // prettier-ignore
  example: [
    "SH1; SH2; SF1; SF2; verdict", 17, 103, 8, 15.8, 100, "7000 Nm", 360, 50_000,
    "carburised 60 HRC", "carburised 60 HRC", 0.145, 0, "grade=5; oil=320; Ra=1; relief=70",
  ],
  solve: (input) => isoRating(toIsoCase(input)),
  outputs: ISO_OUTPUTS,
  warnings: isoWarnings,
});
