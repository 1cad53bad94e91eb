import { chooseShifts, type ChosenShifts, shiftWarnings } from "../../../src/gear/shift.js";
import type { ShiftLimits } from "../../../src/gear/shift-limits.js";
import { LEAST_TIP, leastContactRatio } from "../../../src/gear/warnings.js";
import { choice, flag } from "../../cells/choice-quantity.js";
import { namedFunction } from "../../cells/named-function.js";
import { number } from "../../cells/number-quantity.js";
import { type Output, output } from "../../cells/output.js";
import type { Inputs } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { GEAR_OPTIONS, LOCOMOTIVE_PAIR, pairs, publishedPairs } from "./loaded-pair.js";
import { alphaW, epsAlpha, roundingUsed, xSum } from "./mesh-outputs.js";
import {
  centre,
  da1,
  da2,
  herringbone,
  method,
  modulePlane,
  OWN_RACK_OPTIONS,
  PAIR,
  RACK_OPTIONS,
  rounding,
  shorten,
  SIZE_RANGE,
  toPair,
  x1,
  x2,
} from "./pair.js";
import { ROOT_SLIDINGS, TIP_DIAMETERS, TIP_THICKNESSES } from "./tooth-outputs.js";

const requiredCentre = number({
  name: "centre",
  symbol: "a_w",
  unit: "mm",
  range: SIZE_RANGE,
  label: centre.label,
});

const split = choice({
  name: "split",
  values: {
    inverse: [],
    direct: [],
    equal: [],
    pinion: [],
    pressure: [],
    sliding: [],
  },
  optional: true,
  label: text("Split of the shift sum"),
  help: text("Unless given, it is inverse to the teeth, or in step with them for a negative sum."),
});

const leastTip = number({
  name: "sa_min",
  unit: "modules",
  range: { min: 0.01, max: 1.5 },
  default: LEAST_TIP.soft,
  label: text("Least tip thickness"),
  help: text("0.4 for surface-hardened teeth."),
});

const leastEpsAlpha = number({
  name: "eps_min",
  range: { min: 0.1, max: 4 },
  optional: true,
  label: text("Least transverse contact ratio"),
  help: text("1.2 spur and 1 helical, unless given."),
});

const clearFillets = flag({
  name: "clear_fillets",
  default: "no",
  label: text("Keep the tips off the fillets"),
});

const LIMIT_OPTIONS = [leastTip, leastEpsAlpha, clearFillets] as const;

export function toShiftLimits(input: Inputs<typeof LIMIT_OPTIONS>): ShiftLimits {
  return { leastTip: input.sa_min, leastContactRatio: input.eps_min, clearFillets: input.clear_fillets };
}

interface ShiftResult extends ChosenShifts {
  readonly limits: ShiftLimits;
}

const OUTPUTS: readonly Output<ShiftResult>[] = [
  xSum,
  output<ShiftResult>(x1, ({ geometry }) => geometry.pinion.x),
  output<ShiftResult>(x2, ({ geometry }) => geometry.wheel.x),
  alphaW,
  output<ShiftResult>(split, (chosen) => chosen.split),
  output<ShiftResult>(
    {
      name: "constraint",
      label: text("What limits the best split"),
    },
    ({ limitedBy }) => limitedBy ?? "none",
  ),
  epsAlpha,
  ...TIP_DIAMETERS,
  ...TIP_THICKNESSES,
  ...ROOT_SLIDINGS,
  output<ShiftResult>(leastEpsAlpha, ({ limits, geometry }) => limits.leastContactRatio ?? leastContactRatio(geometry)),
  roundingUsed,
];

export const GEAR_SHIFT = namedFunction({
  name: "GEAR_SHIFT",
  summary: text(
    "The profile shifts for a centre distance: their sum, and its classic or best split between the gears.",
  ),
  parameters: [...PAIR, requiredCentre, split],
  options: [
    ...LIMIT_OPTIONS,
    ...RACK_OPTIONS,
    ...OWN_RACK_OPTIONS,
    modulePlane,
    shorten,
    da1,
    da2,
    rounding,
    herringbone,
    method,
    pairs,
  ],
  ignoredOptions: GEAR_OPTIONS.filter((option) => option !== centre),
  example: ["x_sum; x1; x2", ...LOCOMOTIVE_PAIR, 615.222, "pressure"],
  solve: (input): ShiftResult => {
    const pair = toPair({ ...input, x1: 0, x2: 0, centre: undefined });
    const limits = toShiftLimits(input);
    const request = {
      pair,
      centre: input.centre,
      split: input.split,
      publishedPairs: publishedPairs(input),
      ...limits,
    };
    return { ...chooseShifts(request), limits };
  },
  outputs: OUTPUTS,
  warnings: shiftWarnings,
});
