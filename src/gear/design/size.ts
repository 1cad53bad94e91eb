import { Refusal } from "../../findings.js";
import { DEGREE } from "../../numerics/angles.js";
import { type PairGeometry, pairGeometry, smallerGear } from "../geometry.js";
import type { GostConditions, GostLoad } from "../gost/case.js";
import { widestAspect } from "../gost/face-load.js";
import { gostContactMargin, gostMargin, gostRating, type GostRating } from "../gost/rating.js";
import { GOST_FASTEST } from "../gost/scope.js";
import type { GearPair } from "../pair.js";
import { pitchLineVelocity } from "../pitch-point.js";
import { isSoft } from "../rating/material.js";
import { checkRules, type RuleName, RULES } from "../rules/check.js";
import { LEAST_POWER_MODULE, STAGE_RATIO } from "../rules/proportions.js";
import type { RuleConditions } from "../rules/rule.js";
import { STANDARD_CENTRES } from "./series.js";
import { Sieve } from "./sieve.js";
import { advisedRanges, modulesFor, pairsFor, type SizeSpace, type ToothForm, widthsFor } from "./size-candidates.js";
import { percentOver } from "./stresses.js";

export interface SizeRequest {
  readonly load: GostLoad;
  readonly conditions: GostConditions;
  /** Hardness comes from the materials. */
  readonly rules: RuleConditions;
  readonly form: ToothForm;
  /** z2/z1, and the fraction by which a design may miss it. */
  readonly ratio: number;
  readonly ratioError: number;
  /** What the rules advise, unless given. Two equal angles fix the helix. */
  readonly leastHelix?: number | undefined;
  readonly mostHelix?: number | undefined;
  /** The highest b/aw. */
  readonly widthRatio?: number | undefined;
  /** The standard series unless given. */
  readonly centre?: number | undefined;
  /** How many designs to list. */
  readonly count: number;
}

export interface SizedDesign {
  readonly geometry: PairGeometry;
  readonly rating: GostRating;
  readonly ratioError: number;
  /** The rules of practice that it departs from. It fails none. */
  readonly advice: readonly RuleName[];
}

const CONSTRAINTS = ["teeth", "width", "scope", "contact", "bending", "rules"] as const;

/** So that the list reaches past the smallest size. */
const MOST_PER_CENTRE = 3;

/** How far a width rounded up to a millimetre may take the overlap past a whole number. */
const NEARLY_WHOLE = 0.06;

/** A narrower face may be a little stronger than a wide one that twists, but never by this much. */
const HOPELESS_MARGIN = -0.15;

interface Search {
  readonly request: SizeRequest;
  readonly space: SizeSpace;
  readonly rules: RuleConditions;
  readonly sieve: Sieve<(typeof CONSTRAINTS)[number]>;
}

/** Standard designs that pass GOST 21354 and fail no rule of practice, the smallest centre distance first. */
export function sizePair(request: SizeRequest): SizedDesign[] {
  const { ratio, conditions, count } = request;
  if (Math.max(ratio, 1 / ratio) > STAGE_RATIO.never) {
    throw new Refusal({ code: "stageRatioTooHigh", quantity: "ratio", value: ratio, limit: STAGE_RATIO.never });
  }
  const rules = {
    ...request.rules,
    hard1: !isSoft(conditions.pinion.material),
    hard2: !isSoft(conditions.wheel.material),
  };
  const sieve = new Sieve(CONSTRAINTS, { code: "noTeethForCentre", quantity: "ratio_error" });
  const search = { request, space: searchSpace(request), rules, sieve };
  const designs: SizedDesign[] = [];
  for (const centre of request.centre === undefined ? STANDARD_CENTRES : [request.centre]) {
    const found = modulesFor(search.space, centre).flatMap((module) => bestOfModule(search, centre, module) ?? []);
    designs.push(...found.sort(byMerit).slice(0, request.centre === undefined ? MOST_PER_CENTRE : count));
    if (designs.length >= count) break;
  }
  if (designs.length === 0) throw new Refusal(sieve.reason);
  return designs.slice(0, count);
}

function searchSpace({ form, rules, ratio, ratioError, leastHelix, mostHelix, widthRatio }: SizeRequest): SizeSpace {
  const advised = advisedRanges(form, rules);
  // One end that is given beyond the other's usual place takes that one along.
  const span = advised.helix[1] - advised.helix[0];
  const beyond = leastHelix !== undefined && leastHelix >= advised.helix[1];
  const most = mostHelix ?? (beyond ? leastHelix + span : advised.helix[1]);
  const least = leastHelix ?? (most > advised.helix[0] ? advised.helix[0] : Math.max(0, most - 5 * DEGREE));
  if (least > most) throw new Refusal({ code: "helixRangeReversed", quantity: "helix_min", value: least, limit: most });
  return {
    form,
    ratio,
    ratioError,
    helix: [least, most],
    widthRatio: [advised.widthRatio[0], widthRatio ?? advised.widthRatio[1]],
    leastModule: rules.drive === "instrument" ? 1 : LEAST_POWER_MODULE,
  };
}

const overlapIsWhole = ({ epsBeta }: PairGeometry): boolean => epsBeta > 0.999 && (epsBeta + 0.001) % 1 < NEARLY_WHOLE;

/** At one centre distance: a whole overlap, then the least advice, the narrowest face and the truest ratio. */
function byMerit(first: SizedDesign, second: SizedDesign): number {
  const [p, q] = [first.geometry, second.geometry];
  return (
    Number(overlapIsWhole(q)) - Number(overlapIsWhole(p)) ||
    first.advice.length - second.advice.length ||
    p.pair.width - q.pair.width ||
    Math.abs(first.ratioError) - Math.abs(second.ratioError)
  );
}

function bestOfModule(search: Search, centre: number, module: number): SizedDesign | undefined {
  let best: SizedDesign | undefined;
  for (const pair of pairsFor(search.space, centre, module)) {
    for (const rating of strongEnough(search, pair)) {
      if (best && overlapIsWhole(best.geometry) && !overlapIsWhole(rating.rated.geometry)) continue;
      const design = withinRules(search, rating);
      if (design && (!best || byMerit(design, best) < 0)) best = design;
    }
  }
  return best;
}

/** The pair's rating at each width at which it passes. */
function strongEnough(search: Search, pair: GearPair): GostRating[] {
  const { space, rules, sieve, request } = search;
  const geometry = pairGeometry(pair);
  const byRule = RULES.width_to_diameter(geometry, rules).limit ?? Infinity;
  const aspect = Math.min(byRule, widestAspect(request.conditions));
  const widths = widthsFor(space, geometry, aspect * 2 * smallerGear(geometry).r);
  if (widths.length === 0) sieve.remove("width", { code: "noRoomForOverlap", quantity: "width_ratio" });

  const passed: GostRating[] = [];
  for (const width of widths) {
    const rating = ratingInScope(search, { ...pair, width });
    if (!rating) break;
    const margin = gostMargin(rating);
    const contact = gostContactMargin(rating);
    if (margin >= 0) passed.push(rating);
    else {
      const [constraint, excess] = contact < 0 ? (["contact", -contact] as const) : (["bending", -margin] as const);
      const code = contact < 0 ? "designsFailContact" : "designsFailBending";
      const details = { centre: geometry.aw, percent: percentOver(excess) };
      sieve.remove(constraint, { code, quantity: "power", value: excess, details }, excess);
    }
    if (margin < HOPELESS_MARGIN) break;
  }
  return passed;
}

function ratingInScope({ request: { load, conditions }, sieve }: Search, pair: GearPair): GostRating | undefined {
  const geometry = pairGeometry(pair);
  const v = pitchLineVelocity(geometry, load.speed);
  if (v > GOST_FASTEST) {
    return sieve.remove("scope", { code: "designsTooFast", quantity: "speed", value: v, limit: GOST_FASTEST }, v);
  }
  if (geometry.epsAlpha <= 0) return sieve.remove("teeth", { code: "noTeethThatRun", quantity: "ha" });
  try {
    return gostRating({ geometry, load, conditions });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // No choice of teeth mends the grade or the material.
    if (error.finding.quantity === "grade" || error.finding.code === "ironNotRated") throw error;
    return sieve.remove("scope", error.finding);
  }
}

function withinRules({ rules, sieve, request }: Search, rating: GostRating): SizedDesign | undefined {
  const { geometry } = rating.rated;
  const limitedBy = gostContactMargin(rating) <= gostMargin(rating) ? "contact" : "bending";
  const outcomes = checkRules(geometry, { ...rules, limitedBy });
  const failed = outcomes.find(({ verdict }) => verdict === "fail");
  if (failed) return sieve.remove("rules", { code: "designsFailRule", details: { rule: failed.rule } });
  const advice = outcomes.filter(({ verdict }) => verdict === "advice").map(({ rule }) => rule);
  return { geometry, rating, ratioError: geometry.pair.z2 / geometry.pair.z1 / request.ratio - 1, advice };
}
