import type { Thickness } from "../../../../src/gear/accuracy/gear-tolerances.js";
import { guaranteedBacklash } from "../../../../src/gear/accuracy/gost-deviations.js";
import {
  normalGap,
  type PairTolerances,
  pairTolerances,
  radialPlay,
} from "../../../../src/gear/accuracy/pair-tolerances.js";
import {
  type Deviations,
  generatingShift,
  MICRONS_PER_MM,
  pinDeviations,
} from "../../../../src/gear/accuracy/thinning.js";
import { gearOf, type PairGeometry } from "../../../../src/gear/geometry.js";
import { toothSpan } from "../../../../src/gear/inspection.js";
import { drawingWarnings } from "../../../../src/gear/warnings.js";
import type { Measure } from "../../../cells/measure.js";
import { namedFunction } from "../../../cells/named-function.js";
import { type Output, output } from "../../../cells/output.js";
import { qualified, unconfirmed } from "../../../labels.js";
import { text, type Text } from "../../../language.js";
import { SHEET_OPTIONS } from "../drawing/options.js";
import { gaugeWarnings, type InspectedPair, inspectedPair, INSPECTION_OUTPUTS } from "../gear-geometry.js";
import { GEAR_OPTIONS, LOCOMOTIVE_PAIR } from "../loaded-pair.js";
import { PAIR, SHIFTS } from "../pair.js";
import { type GearNumber, gearOutputs } from "../per-gear.js";
import { accuracy, fa, lowerAllowance, TOLERANCE_OPTIONS, toToleranceRequest, upperAllowance } from "./accuracy.js";

type Result = PairTolerances & InspectedPair;

const NEEDS = {
  iso: text("an ISO class in `accuracy`"),
  gost: text("a GOST code in `accuracy`, and no allowances of your own"),
  standard: text("a GOST code or an ISO class in `accuracy`"),
  thickness: text("a code such as cd25 in `accuracy`, or `As_upper` and `As_lower`"),
  centre: text("`fa`, or a centre distance from 6 to 3150 mm"),
  backlash: text("limits for both gears' thickness and for the centre distance: see `accuracy` and `fa`"),
  guaranteed: text("a GOST code in `accuracy`, and a centre distance up to 1600 mm"),
};

const MICRONS = { unit: "µm", solverUnit: "µm" } as const;

const ENDS = {
  upper: { letter: "e", deviation: text("upper deviation"), limit: "max", word: text("greatest") },
  lower: { letter: "i", deviation: text("lower deviation"), limit: "min", word: text("least") },
} as const;

type End = keyof Deviations;
type OfThickness<Value> = (thickness: Thickness, result: Result, gear: GearNumber) => Value;

/** For each gear and each end of its field of thickness. */
function fieldOutputs(
  measure: (end: End) => Measure,
  get: (end: End) => OfThickness<number | undefined>,
): Output<Result>[] {
  return (["upper", "lower"] as const).flatMap((end) =>
    gearOutputs<Result>({ needs: NEEDS.thickness, ...measure(end) }, (result, gear) => {
      const { thickness } = result.gears[gear];
      return thickness && get(end)(thickness, result, gear);
    }),
  );
}

function deviationOutputs(
  { name, symbol, label, ...rest }: Measure,
  get: OfThickness<Deviations | undefined>,
): Output<Result>[] {
  return fieldOutputs(
    (end) => ({
      ...rest,
      ...MICRONS,
      name: `${name}_${end}`,
      symbol: `${symbol}${ENDS[end].letter}`,
      label: qualified(label, ENDS[end].deviation),
    }),
    (end) =>
      (...place) =>
        get(...place)?.[end],
  );
}

const THICKNESS_OUTPUTS = [
  fieldOutputs(
    (end) => {
      const { name, symbol, label } = end === "upper" ? upperAllowance : lowerAllowance;
      return { name, symbol, label, ...MICRONS };
    },
    (end) =>
      ({ allowances }) =>
        allowances[end],
  ),
  deviationOutputs({ name: "span", symbol: "E_W", label: text("Span") }, ({ span }) => span),
  deviationOutputs({ name: "chord", symbol: "E_c", label: text("Chordal thickness") }, ({ chord }) => chord),
  deviationOutputs(
    { name: "pins", symbol: "E_M", label: text("Size over pins") },
    ({ allowances }, { geometry, pin }, gear) => pinDeviations(geometry, gear, allowances, pin[gear]),
  ),
  deviationOutputs(
    { name: "mean_span", symbol: "E_Wm", label: text("Mean span"), needs: NEEDS.gost },
    ({ meanSpan }) => meanSpan,
  ),
  deviationOutputs(
    { name: "rack", symbol: "E_H", label: text("Additional shift of the rack"), needs: NEEDS.gost },
    ({ rack }) => rack,
  ),
  fieldOutputs(
    (end) => ({
      name: `span_${ENDS[end].limit}`,
      symbol: `W_${ENDS[end].limit}`,
      unit: "mm",
      label: qualified(text("Span"), ENDS[end].word),
    }),
    (end) =>
      ({ span }, { geometry, spanTeeth }, gear) =>
        toothSpan(geometry, gear, spanTeeth[gear]).size + span[end] / MICRONS_PER_MM,
  ),
  fieldOutputs(
    (end) => ({
      name: `xE_${end}`,
      symbol: `x_E${ENDS[end].letter}`,
      unit: "modules",
      label: qualified(text("Generating shift"), ENDS[end].word),
    }),
    (end) =>
      ({ allowances }, { geometry }, gear) =>
        generatingShift(geometry, gearOf(geometry, gear), allowances[end]),
  ),
].flat();

function backlashOutputs(
  name: string,
  symbol: string,
  label: Text,
  from: (geometry: PairGeometry, backlash: number) => number,
): Output<Result>[] {
  return [ENDS.lower, ENDS.upper].map(({ limit, word }) =>
    output<Result>(
      {
        name: `${name}_${limit}`,
        symbol: `${symbol}${limit}`,
        ...MICRONS,
        label: qualified(label, word),
        needs: NEEDS.backlash,
      },
      ({ geometry, backlash }) => backlash && from(geometry, backlash[limit]),
    ),
  );
}

/** ISO 1328-1's, but for the runout, which GOST has too. */
export const FLANK_MEASURES = [
  { name: "fpt", symbol: "f_pT", label: text("Single pitch tolerance") },
  { name: "Fp", symbol: "F_pT", label: text("Cumulative pitch tolerance") },
  { name: "Falpha", symbol: "F_αT", label: text("Total profile tolerance") },
  { name: "Fbeta", symbol: "F_βT", label: text("Total helix tolerance") },
  { name: "fHalpha", symbol: "f_HαT", label: text("Profile slope tolerance") },
  { name: "ffa", symbol: "f_fαT", label: text("Profile form tolerance") },
  { name: "fHbeta", symbol: "f_HβT", label: text("Helix slope tolerance") },
  { name: "ffbeta", symbol: "f_fβT", label: text("Helix form tolerance") },
  { name: "fu", symbol: "f_uT", label: text("Adjacent pitch tolerance") },
] as const;

export const RUNOUT_MEASURE = { name: "Fr", symbol: "F_r", label: text("Runout tolerance") } as const;

const OUTPUTS: readonly Output<Result>[] = [
  ...backlashOutputs("backlash", "j_wt", text("Backlash on the working circle"), (_, backlash) => backlash),
  output<Result>(
    { name: "centre_tolerance", symbol: "f_a", ...MICRONS, label: fa.label, needs: NEEDS.centre },
    ({ centreTolerance }) => centreTolerance,
  ),
  ...THICKNESS_OUTPUTS,
  ...gearOutputs<Result>(
    { ...RUNOUT_MEASURE, ...MICRONS, needs: NEEDS.standard },
    ({ gears }, gear) => gears[gear].runout,
  ),
  ...FLANK_MEASURES.flatMap((measure) =>
    gearOutputs<Result>(
      { ...measure, ...MICRONS, needs: NEEDS.iso },
      ({ gears }, gear) => gears[gear].flanks?.[measure.name],
    ),
  ),
  ...INSPECTION_OUTPUTS,
  ...backlashOutputs("normal_backlash", "j_bn", text("Backlash by feeler gauge"), normalGap),
  ...backlashOutputs("radial_play", "j_r", text("Radial play"), radialPlay),
  output<Result>(
    {
      name: "jn_min",
      symbol: "j_nmin",
      ...MICRONS,
      label: unconfirmed(text("Guaranteed backlash of the mating type")),
      needs: NEEDS.guaranteed,
    },
    ({ geometry, accuracy }) => (accuracy.system === "gost" ? guaranteedBacklash(geometry, accuracy) : undefined),
  ),
];

export const GEAR_TOLERANCES = namedFunction({
  name: "GEAR_TOLERANCES",
  summary: text(
    "A pair's tolerances, the deviations of its gauges and its backlash, in µm: to GOST 1643, or to ISO 1328-1 with DIN 3967.",
  ),
  parameters: [...PAIR, accuracy, ...SHIFTS],
  options: TOLERANCE_OPTIONS,
  ignoredOptions: [...GEAR_OPTIONS, ...SHEET_OPTIONS],
  example: ["span_upper1; span_lower1; backlash_min; backlash_max", ...LOCOMOTIVE_PAIR, "8-B"],
  solve(input): Result {
    const inspected = inspectedPair(input);
    return { ...inspected, ...pairTolerances(inspected.geometry, toToleranceRequest(input)) };
  },
  outputs: OUTPUTS,
  warnings: (result: Result) => [...drawingWarnings(result.geometry), ...result.warnings, ...gaugeWarnings(result)],
});
