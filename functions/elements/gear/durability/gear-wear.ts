import type { Finding } from "../../../../src/findings.js";
import type { PathPeak } from "../../../../src/gear/durability/along-path.js";
import { sharingWarnings } from "../../../../src/gear/durability/load-sharing.js";
import { flankWearLife, flankWearWarnings, unitWearRate } from "../../../../src/gear/durability/wear.js";
import { pairWarnings } from "../../../../src/gear/warnings.js";
import type { Measure } from "../../../cells/measure.js";
import { namedFunction } from "../../../cells/named-function.js";
import { type Output, output } from "../../../cells/output.js";
import { tableFunction } from "../../../cells/table-function.js";
import { text } from "../../../language.js";
import { ELASTIC_OUTPUTS } from "../elasticity.js";
import { points } from "../gear-path.js";
import { LOADED_PAIR_OPTIONS } from "../loaded-pair.js";
import { type ContactPoint, roll } from "../path-point.js";
import { type GearNumber, gearOutputs, ofGear } from "../per-gear.js";
import { verdict, verdictOf } from "../rating/measures.js";
import { flankPlaces, PLACE_COLUMNS, placeOn, placeOutputs } from "./flank-place.js";
import { DURABILITY_OPTIONS } from "./ignored-options.js";
import { SHARING_OPTIONS } from "./sharing.js";
import {
  abrasive,
  abrasiveExponent,
  allowedWear,
  coefficient,
  measuredOn,
  toWornPair,
  WEAR_ARGUMENTS,
  WEAR_OPTIONS,
  type WornPair,
} from "./wear-case.js";

export const depth: Measure = { name: "wear", symbol: "h", unit: "mm", label: text("Wear") };
const deepest: Measure = { ...depth, label: text("Deepest wear") };

const peakOf = ({ wear }: WornPair, gear: GearNumber): PathPeak => (gear === 1 ? wear.pinion : wear.wheel);
const lifeOf = ({ wear, allowedDepth }: WornPair): number => flankWearLife(wear, allowedDepth);

const warnings = ({ pair, wear, time, allowedDepth }: WornPair): Finding[] => [
  ...flankWearWarnings(pair.law, wear, time, allowedDepth),
  ...sharingWarnings(pair.loaded, pair.sharing),
  ...pairWarnings(pair.loaded.geometry),
];

const OUTPUTS: readonly Output<WornPair>[] = [
  ...gearOutputs(deepest, (worn: WornPair, gear) => peakOf(worn, gear).value * worn.time),
  output(
    {
      name: "life",
      unit: "h",
      label: text("Life to the allowed wear"),
    },
    lifeOf,
  ),
  output(verdict, (worn) => verdictOf(worn.time <= lifeOf(worn))),
  output(coefficient, ({ wear }) => wear.coefficient),
  output(allowedWear, ({ allowedDepth }) => allowedDepth),
  ...gearOutputs(
    { name: "wear_rate", unit: "µm/h", label: text("Wear rate") },
    (worn: WornPair, gear) => peakOf(worn, gear).value,
  ),
  ...([1, 2] as const).flatMap((gear) =>
    placeOutputs(ofGear(deepest, gear), (worn: WornPair) => placeOn(worn.pair, peakOf(worn, gear).rho1), gear),
  ),
  output(
    { ...measuredOn, needs: "measured, measured_hours" },
    ({ measurement }) => measurement && (measurement.gear === 1 ? "pinion" : "wheel"),
  ),
  output({ ...abrasive, needs: "law=abrasive" }, ({ pair: { law } }) =>
    law.kind === "abrasive" ? law.percent : undefined,
  ),
  output({ ...abrasiveExponent, needs: "law=abrasive" }, ({ pair: { law } }) =>
    law.kind === "abrasive" ? law.exponent : undefined,
  ),
  ...ELASTIC_OUTPUTS,
];

/** The FZG test rig's type C gears at load stage 9, for 100 hours. */
const EXAMPLE = [16, 24, 4.5, 0, 14, "302 Nm", 2175, 100, 1e-12, 0.1817, 0.1715, 1, "sharing=iso; grade=5"] as const;

export const GEAR_WEAR = namedFunction({
  name: "GEAR_WEAR",
  summary: text(
    "The deepest wear on each gear's flanks, and the life to an allowed depth, by Archard's law or the abrasive law.",
  ),
  parameters: WEAR_ARGUMENTS,
  options: [...WEAR_OPTIONS, ...SHARING_OPTIONS, ...LOADED_PAIR_OPTIONS],
  ignoredOptions: DURABILITY_OPTIONS,
  example: ["wear1; wear2; life", ...EXAMPLE],
  solve: toWornPair,
  outputs: OUTPUTS,
  warnings,
});

interface WearRow extends ContactPoint {
  readonly worn: WornPair;
}

export const GEAR_WEAR_PATH = tableFunction({
  name: "GEAR_WEAR_PATH",
  summary: text("A table of the wear along both flanks, from entry A to exit E."),
  parameters: WEAR_ARGUMENTS,
  options: [...WEAR_OPTIONS, ...SHARING_OPTIONS, ...LOADED_PAIR_OPTIONS, points],
  ignoredOptions: DURABILITY_OPTIONS,
  example: EXAMPLE,
  solve(input) {
    const worn = toWornPair(input);
    const places = flankPlaces(worn.pair, input.points, [worn.wear.pinion.rho1, worn.wear.wheel.rho1]);
    return { rows: places.map((place): WearRow => ({ ...place, worn })), warnings: warnings(worn) };
  },
  columns: [
    roll,
    ...gearOutputs(
      depth,
      ({ worn: { pair, wear, time }, rho1 }: WearRow, gear) => wear.coefficient * unitWearRate(pair, gear, rho1) * time,
    ),
    ...PLACE_COLUMNS,
  ],
});
