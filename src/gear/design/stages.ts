import { type Finding, Refusal } from "../../findings.js";
import { findRoot } from "../../numerics/roots.js";
import { STAGE_RATIO, TOTAL_RATIO_RANGES } from "../rules/proportions.js";
import { STANDARD_RATIOS } from "./series.js";
import { SLACK } from "./teeth.js";

// At one contact stress, aw³ goes as T1·(u + 1)³/(u·ψ·σHP²), with ψ = b/aw. So once the stages' centre distances,
// widths and steels are in a chosen proportion, equal strength fixes each ratio from the one before.

export interface StageRequest {
  readonly ratio: number;
  readonly stages?: number | undefined;
  /** Each stage's centre distance over that of the stage before: 1 in a coaxial gearbox. */
  readonly centreStep?: number | undefined;
  /** The same for b/aw, and for the allowed contact stress; 1 unless given. */
  readonly widthStep?: number | undefined;
  readonly stressStep?: number | undefined;
}

export interface Stage {
  /** From 1, the fastest. */
  readonly stage: number;
  readonly ratio: number;
  /** From the input shaft to this stage's wheel. */
  readonly total: number;
  readonly standardRatio: number;
  readonly standardTotal: number;
  /** Over the first stage's. */
  readonly centre: number;
  readonly warnings: readonly Finding[];
}

/** That of standard reducers (unconfirmed). It gives way where it would push a stage's ratio out of the usual range. */
const USUAL_CENTRE_STEP = 1.6;
const LEAST_USUAL_RATIO = TOTAL_RATIO_RANGES[0][0];

/** Where two counts suit a ratio, the greater. */
function usualStages(ratio: number): number {
  const [, [twoFrom], [threeFrom, threeTo]] = TOTAL_RATIO_RANGES;
  if (ratio <= threeTo) return ratio < twoFrom ? 1 : ratio <= threeFrom ? 2 : 3;
  return Math.ceil(Math.log(ratio) / Math.log(STAGE_RATIO.usual));
}

/** (u + 1)³/u, which rises from u = ½. */
const bulk = (u: number): number => (u + 1) ** 3 / u;

/** The ratios that follow from the first, when each stage can take `growth`³ times the torque of the one before. */
function chain(first: number, count: number, growth: number): number[] {
  const ratios = [first];
  for (let before = first; ratios.length < count; ratios.push(before)) {
    const wanted = (growth ** 3 * bulk(before)) / before;
    before = wanted <= bulk(0.5) ? 0.5 : findRoot((u) => bulk(u) - wanted, 0.5, Math.sqrt(wanted));
  }
  return ratios;
}

const product = (values: readonly number[]): number => values.reduce((all, each) => all * each, 1);

function equalStrength(ratio: number, count: number, growth: number): number[] {
  if (count === 1) return [ratio];
  const first = findRoot((u) => product(chain(u, count, growth)) - ratio, 0.5, ratio * 2 ** count);
  return chain(first, count, growth);
}

const allWithin = (ratios: readonly number[], least: number, most: number): boolean =>
  ratios.every((u) => u >= least - SLACK && u <= most + SLACK);

const multipliesTo = (ratios: readonly number[], ratio: number): boolean =>
  Math.abs(product(ratios) / ratio - 1) < 1e-9;

/** The growth nearest the wanted one that keeps every ratio usual, and none over the one before. Equal ratios u need a growth of ∛u. */
function usualGrowth(ratio: number, count: number, wanted: number): number {
  const even = ratio ** (1 / count);
  const suits = (growth: number): boolean => {
    const ratios = equalStrength(ratio, count, growth);
    const falling = ratios.every((u, index) => u <= (ratios[index - 1] ?? u) + 1e-6);
    return falling && multipliesTo(ratios, ratio) && allWithin(ratios, LEAST_USUAL_RATIO, STAGE_RATIO.usual);
  };
  if (suits(wanted)) return wanted;
  let [good, bad] = [Math.cbrt(even), wanted];
  if (!suits(good)) return good;
  for (let step = 0; step < 24; step++) {
    const middle = (good + bad) / 2;
    if (suits(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** Handbooks give a coaxial reducer's slow stage 0.95·√u, which is this share of the fast stage's ratio (unconfirmed). */
const COAXIAL_FALL = 0.9;

/** The growth at which equal strength gives a nearly even split. */
function coaxialGrowth(ratio: number, count: number): number {
  const first = ratio ** (1 / count) / COAXIAL_FALL ** ((count - 1) / 2);
  const growth = Math.cbrt((first * bulk(COAXIAL_FALL * first)) / bulk(first));
  return usualGrowth(ratio, count, growth);
}

/**
 * Whether the slower stages are too small to be as strong as the first. Equal strength then asks the first for nearly
 * the whole ratio; a real gearbox splits it evenly, and its fast stage has strength to spare.
 */
function isCramped(ratio: number, count: number, growth: number): boolean {
  if (count === 1 || growth ** 3 >= ratio ** (1 / count)) return false;
  const ratios = equalStrength(ratio, count, growth);
  return growth <= 1 || !multipliesTo(ratios, ratio) || !allWithin(ratios, 1, STAGE_RATIO.never);
}

/** Splits a reducer's total ratio so that every stage has the same margin in contact. */
export function splitRatio(request: StageRequest): Stage[] {
  const { ratio, centreStep, widthStep = 1, stressStep = 1 } = request;
  const count = request.stages ?? usualStages(ratio);
  if (ratio > STAGE_RATIO.never ** count) {
    const limit = Math.ceil(Math.log10(ratio));
    throw new Refusal({ code: "tooFewStages", quantity: "stages", value: count, limit, details: { ratio } });
  }
  const strengthStep = Math.cbrt(widthStep * stressStep ** 2);
  const wanted =
    centreStep === undefined ? usualGrowth(ratio, count, USUAL_CENTRE_STEP * strengthStep) : centreStep * strengthStep;
  const cramped = centreStep !== undefined && isCramped(ratio, count, wanted);
  const growth = cramped ? coaxialGrowth(ratio, count) : wanted;
  const ratios = equalStrength(ratio, count, growth);
  if (!multipliesTo(ratios, ratio) || !allWithin(ratios, 1, STAGE_RATIO.never)) {
    const limit = Math.cbrt(ratio ** (1 / count)) / strengthStep;
    throw new Refusal({ code: "stagesUnbalanced", quantity: "centre_step", value: growth / strengthStep, limit });
  }

  const ofSplit = countWarnings(ratio, count);
  if (cramped) {
    const limit = widthStep * (growth / wanted) ** 3;
    ofSplit.push({ code: "stagesSplitEvenly", quantity: "width_step", value: widthStep, limit });
  }
  const standard: number[] = [];
  return ratios.map((u, index) => {
    const total = product(ratios.slice(0, index + 1));
    // Each stage makes up for the rounding of those before it.
    const standardRatio = nearestStandardRatio(total / product(standard));
    standard.push(standardRatio);
    return {
      stage: index + 1,
      ratio: u,
      total,
      standardRatio,
      standardTotal: product(standard),
      centre: (wanted / strengthStep) ** index,
      warnings: [...(index === 0 ? ofSplit : []), ...ratioWarnings(u)],
    };
  });
}

function nearestStandardRatio(ratio: number): number {
  const gap = (each: number): number => Math.abs(Math.log(each / ratio));
  return STANDARD_RATIOS.reduce((best, each) => (gap(each) < gap(best) ? each : best));
}

function countWarnings(ratio: number, count: number): Finding[] {
  const [least, most] = TOTAL_RATIO_RANGES[count - 1] ?? [TOTAL_RATIO_RANGES[2][1], Infinity];
  if (count === 1 || (ratio >= least && ratio <= most)) return [];
  return [{ code: "unusualStageCount", quantity: "stages", value: count, limit: usualStages(ratio) }];
}

const ratioWarnings = (u: number): Finding[] =>
  u > STAGE_RATIO.usual + 1e-6
    ? [{ code: "stageOverUsual", quantity: "stages", value: u, limit: STAGE_RATIO.usual }]
    : [];
