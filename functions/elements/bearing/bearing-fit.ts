import {
  fitWearTest,
  type WearFit,
  type WearFitIntervals,
  wearFitWarnings,
  type WearReading,
  type WearTest,
} from "../../../src/bearing/fit.js";
import type { BearingSize } from "../../../src/bearing/sizes.js";
import type { Elasticity } from "../../../src/elasticity.js";
import type { Measure } from "../../cells/measure.js";
import { namedFunction } from "../../cells/named-function.js";
import { number } from "../../cells/number-quantity.js";
import { type Output, output } from "../../cells/output.js";
import { InputError } from "../../cells/problem.js";
import { mayBeBlank, series } from "../../cells/quantity.js";
import { inEveryLanguage, type Text, text } from "../../language.js";
import { INPUT_MESSAGES } from "../../messages/input.js";
import { filled } from "../../messages/phrase.js";
import { bearing, inferredBallSet } from "./designation.js";
import { ballDiameter, ballLoad, unfilled } from "./duty.js";
import { BEARING_INPUT_MESSAGES, NEEDS } from "./messages.js";
import { BEARING_OPTIONS, confidence } from "./options.js";
import { bearingCompliance, STEEL_OPTIONS, STEEL_OUTPUTS, toSteel } from "./steel.js";
import { kw, wearExponent } from "./wear-case.js";

const testPaths = series(
  number({
    name: "paths",
    symbol: "s",
    unit: "mm",
    range: { min: 1e-6, max: 1e15 },
    label: text("Friction paths"),
    help: text("`BEARING_RATING` gives each from its hours, as `path`."),
  }),
);

const testHalfWidths = series(
  number({
    name: "half_widths",
    symbol: "a",
    unit: "mm",
    range: { min: 1e-6, max: 1e4 },
    label: text("Half-widths of the worn groove"),
  }),
);

type Column = readonly (number | undefined)[];

/** Pairs the two ranges. A row that is blank in both is spare room in the sheet. */
function toReadings(paths: Column, halfWidths: Column): WearReading[] {
  if (paths.length !== halfWidths.length) {
    const sizes = { size: halfWidths.length, other: testPaths.name, otherSize: paths.length };
    throw new InputError(INPUT_MESSAGES.sizesDiffer, testHalfWidths.name, sizes);
  }
  return paths.flatMap((path, index) => {
    const halfWidth = halfWidths[index];
    if (path !== undefined && halfWidth !== undefined) return { path, halfWidth };
    if (path === undefined && halfWidth === undefined) return [];
    const blank = path === undefined ? testPaths : testHalfWidths;
    throw new InputError(BEARING_INPUT_MESSAGES.unpairedReading, blank.name, { place: index + 1 });
  });
}

interface FittedTest {
  readonly test: WearTest;
  readonly fit: WearFit;
  readonly steel: Elasticity;
  readonly inferredFrom: BearingSize | undefined;
}

const beta: Measure = {
  name: "beta",
  symbol: "β",
  label: text("Exponent of the groove's growth"),
};
const factor: Measure = {
  name: "C",
  symbol: "C",
  label: text("Factor of the groove's growth"),
};

const BOUNDS = {
  low: text("lower bound"),
  high: text("upper bound"),
};

function bound(
  { name, label }: Measure,
  end: "low" | "high",
  get: (intervals: WearFitIntervals) => number | undefined,
): Output<FittedTest> {
  const words = inEveryLanguage((language) => `${label[language]}: ${BOUNDS[end][language]}`);
  return output(
    { name: `${name}_${end}`, label: words, needs: NEEDS.moreReadings },
    ({ fit }) => fit.intervals && get(fit.intervals),
  );
}

const kwWith = (m: string): Text => filled(text("kw that goes with {m}"), { m });

const OUTPUTS: readonly Output<FittedTest>[] = [
  output(wearExponent, ({ fit }) => fit.law.m),
  output(kw, ({ fit }) => fit.law.kw),
  output(beta, ({ fit }) => fit.beta),
  output(
    {
      name: "r2",
      symbol: "R²",
      label: text("Coefficient of determination"),
    },
    ({ fit }) => fit.r2,
  ),
  output(
    {
      name: "options",
      label: text("m and kw as options for other functions"),
    },
    ({ fit }) => `m=${fit.law.m.toPrecision(13)}; kw=${fit.law.kw.toExponential(12)}`,
  ),
  output(factor, ({ fit }) => fit.C),
  output({ name: "readings", label: text("Readings used") }, ({ test }) => test.readings.length),
  bound(wearExponent, "low", ({ lowLaw }) => lowLaw?.m),
  bound(wearExponent, "high", ({ highLaw }) => highLaw?.m),
  output(
    { name: "kw_at_m_low", label: kwWith("m_low"), needs: NEEDS.moreReadings },
    ({ fit }) => fit.intervals?.lowLaw?.kw,
  ),
  output(
    { name: "kw_at_m_high", label: kwWith("m_high"), needs: NEEDS.moreReadings },
    ({ fit }) => fit.intervals?.highLaw?.kw,
  ),
  bound(beta, "low", (intervals) => intervals.beta[0]),
  bound(beta, "high", (intervals) => intervals.beta[1]),
  bound(factor, "low", ({ C }) => C[0]),
  bound(factor, "high", ({ C }) => C[1]),
  output(ballDiameter, ({ test }) => 2 * test.ballRadius),
  ...STEEL_OUTPUTS,
];

export const BEARING_FIT = namedFunction({
  name: "BEARING_FIT",
  summary: text(
    "The wear constants m and kw from your own test of a thrust ball bearing, with the quality of the fit.",
  ),
  parameters: [testPaths, testHalfWidths, ballLoad, mayBeBlank(ballDiameter)],
  options: [bearing, confidence, ...STEEL_OPTIONS],
  ignoredOptions: BEARING_OPTIONS,
  example: ["m; kw; r2", [[3e3], [3e4], [3e5], [3e6]], [[0.165], [0.225], [0.32], [0.435]], "15 kgf", 7.14],
  solve(input): FittedTest {
    const diameter = input.ball_diameter ?? input.bearing?.ballDiameter ?? unfilled(ballDiameter, input.bearing);
    const test = {
      readings: toReadings(input.paths, input.half_widths),
      ballLoad: input.ball_load,
      ballRadius: diameter / 2,
      compliance: bearingCompliance(input),
    };
    const inferredFrom = input.ball_diameter === undefined ? input.bearing : undefined;
    return { test, fit: fitWearTest(test, input.confidence), steel: toSteel(input), inferredFrom };
  },
  outputs: OUTPUTS,
  warnings: ({ test, fit, inferredFrom }) => [
    ...wearFitWarnings(test, fit),
    ...(inferredFrom ? [inferredBallSet(inferredFrom)] : []),
  ],
});
