import { type Finding, Refusal } from "../../findings.js";
import { DEGREE } from "../../numerics/angles.js";
import { type PairGeometry, pairGeometry, smallerGear } from "../geometry.js";
import type { GostConditions } from "../gost/case.js";
import type { GostRating } from "../gost/rating.js";
import { gostStandard } from "../gost/standard.js";
import type { GearPair } from "../pair.js";
import { pitchLineVelocity } from "../pitch-point.js";
import { isSoft } from "../rating/material.js";
import type { Assessment, RatingStandard } from "../rating/standard.js";
import { checkRules, type RuleName, RULES } from "../rules/check.js";
import { LEAST_POWER_MODULE, STAGE_RATIO } from "../rules/proportions.js";
import { isHardPair, type RuleConditions } from "../rules/rule.js";
import { highestSpeed, type RatedLoad } from "../spectrum/load.js";
import { INCH_CENTRES, STANDARD_CENTRES } from "./series.js";
import { Sieve } from "./sieve.js";
import {
  advisedRanges,
  MODULE_TO_CENTRE,
  modulesFor,
  pairsFor,
  type SizeSpace,
  type ToothForm,
  widthsFor,
} from "./size-candidates.js";
import { percentOver } from "./stresses.js";

/** What a search is for, whatever the standard. */
export interface Sizing {
  readonly load: RatedLoad;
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
  /** The least m/aw. What handbooks advise for the flanks' hardness, unless given. */
  readonly moduleRatio?: number | undefined;
  /** The standard series unless given. */
  readonly centre?: number | undefined;
  /** How many designs to list. */
  readonly count: number;
}

export interface SizedPair<Rating = unknown> {
  readonly geometry: PairGeometry;
  /** By each standard, in their order. It passes them all. */
  readonly assessments: readonly [Assessment<Rating>, ...Assessment[]];
  readonly ratioError: number;
  /** The rules of practice that it departs from. It fails none. */
  readonly advice: readonly RuleName[];
}

export interface SizeRequest extends Sizing {
  readonly conditions: GostConditions;
}

export interface SizedDesign extends Omit<SizedPair, "assessments"> {
  readonly rating: GostRating;
}

/** A design's least margin of one kind, among its standards. */
export const leastOf = (
  assessments: readonly Assessment[],
  kind: "margin" | "contactMargin" | "bendingMargin",
): number => Math.min(...assessments.map((each) => each[kind]));

export const CONSTRAINTS = ["teeth", "width", "scope", "contact", "bending", "peak", "rules"] as const;

/** So that the list reaches past the smallest size. */
const MOST_PER_CENTRE = 3;

/** How far a width rounded up to a millimetre may take the overlap past a whole number. */
const NEARLY_WHOLE = 0.06;

/** A narrower face may be a little stronger than a wide one that twists, but never by this much. */
const HOPELESS_MARGIN = -0.15;

/** Other teeth of the same module never ease a stress by this much. */
const HOPELESS_MODULE = -0.6;

interface Search {
  readonly standards: readonly RatingStandard[];
  readonly request: Sizing;
  readonly space: SizeSpace;
  readonly rules: RuleConditions;
  readonly sieve: Sieve<(typeof CONSTRAINTS)[number]>;
  /** The series' last centre distance, or the one that is asked for. It is searched in full, for a true reason. */
  readonly lastCentre: number;
  /** The best contact margin at the centre distance in hand, once a pair has been rated there. */
  bestContact: number | undefined;
}

/** Standard designs that pass GOST 21354 and fail no rule of practice, the smallest centre distance first. */
export function sizePair(request: SizeRequest): SizedDesign[] {
  return sizeToStandards([gostStandard(request.conditions)], { moduleRatio: MODULE_TO_CENTRE.soft, ...request }).map(
    ({ assessments: [{ rating }], ...design }) => ({ ...design, rating }),
  );
}

/** Standard designs that pass every one of the standards and fail no rule of practice, the smallest centre distance first. */
export function sizeToStandards<Rating>(
  standards: readonly [RatingStandard<Rating>, ...RatingStandard[]],
  request: Sizing,
): SizedPair<Rating>[] {
  const { ratio, count } = request;
  if (Math.max(ratio, 1 / ratio) > STAGE_RATIO.never) {
    throw new Refusal({ code: "stageRatioTooHigh", quantity: "ratio", value: ratio, limit: STAGE_RATIO.never });
  }
  const [pinion, wheel] = standards[0].materials;
  const rules = { ...request.rules, hard1: !isSoft(pinion), hard2: !isSoft(wheel) };
  const sieve = new Sieve(CONSTRAINTS, { code: "noTeethForCentre", quantity: "ratio_error" });
  const series = rules.series === "inch" ? INCH_CENTRES : STANDARD_CENTRES;
  const centres = request.centre === undefined ? series : [request.centre];
  const lastCentre = Math.max(...centres);
  const search: Search = {
    standards,
    request,
    space: searchSpace({ ...request, rules }),
    rules,
    sieve,
    lastCentre,
    bestContact: undefined,
  };

  const designs: SizedPair[] = [];
  let leastCentre = 0;
  for (const centre of centres) {
    if (centre < Math.min(leastCentre, lastCentre)) continue;
    search.bestContact = undefined;
    const found = modulesFor(search.space, centre).flatMap((module) => bestOfModule(search, centre, module) ?? []);
    designs.push(...found.sort(byMerit).slice(0, request.centre === undefined ? MOST_PER_CENTRE : count));
    if (designs.length >= count) break;
    leastCentre = firstHopefulCentre(search, centre);
  }
  if (designs.length === 0) throw new Refusal(sieve.reason);
  return designs.slice(0, count) as SizedPair<Rating>[];
}

/** In pairs of like proportions σH goes as aw^−1.5. The larger may have better proportions, and is given the doubt. */
const firstHopefulCentre = ({ bestContact = 0 }: Search, centre: number): number =>
  centre * ((1 - bestContact) / (1 - HOPELESS_MODULE)) ** (2 / 3);

function searchSpace({
  form,
  rules,
  ratio,
  ratioError,
  leastHelix,
  mostHelix,
  widthRatio,
  moduleRatio,
}: Sizing): SizeSpace {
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
    moduleRatio: moduleRatio ?? (isHardPair(rules) ? MODULE_TO_CENTRE.hard : MODULE_TO_CENTRE.soft),
    isInch: rules.series === "inch",
    leastModule: rules.drive === "instrument" ? 1 : LEAST_POWER_MODULE,
  };
}

export const isWholeOverlap = (epsBeta: number): boolean => epsBeta > 0.999 && (epsBeta + 0.001) % 1 < NEARLY_WHOLE;

/** At one centre distance: a whole overlap, then the least advice, the narrowest face and the truest ratio. */
function byMerit(first: SizedPair, second: SizedPair): number {
  const [p, q] = [first.geometry, second.geometry];
  return (
    Number(isWholeOverlap(q.epsBeta)) - Number(isWholeOverlap(p.epsBeta)) ||
    first.advice.length - second.advice.length ||
    p.pair.width - q.pair.width ||
    Math.abs(first.ratioError) - Math.abs(second.ratioError)
  );
}

type Assessed = Pick<SizedPair, "geometry" | "assessments">;

function bestOfModule(search: Search, centre: number, module: number): SizedPair | undefined {
  let best: SizedPair | undefined;
  for (const pair of pairsFor(search.space, centre, module)) {
    const { passed, bestMargin } = strongEnough(search, pair, best);
    if (bestMargin !== undefined && bestMargin < HOPELESS_MODULE && !best && centre < search.lastCentre) break;
    for (const candidate of passed) {
      if (!mightBeat(best, candidate.geometry.pair.width, candidate.geometry.epsBeta)) continue;
      const design = withinRules(search, candidate);
      if (design && (!best || byMerit(design, best) < 0)) best = design;
    }
  }
  return best;
}

/** Whether a pair of this width and overlap might have more merit than the best so far. */
function mightBeat(best: SizedPair | undefined, width: number, epsBeta: number): boolean {
  if (!best || !isWholeOverlap(best.geometry.epsBeta)) return true;
  return isWholeOverlap(epsBeta) && (best.advice.length > 0 || width <= best.geometry.pair.width);
}

/** The pair at each width worth trying at which it passes, and its best margin at any of those. */
function strongEnough(
  search: Search,
  pair: GearPair,
  best: SizedPair | undefined,
): { passed: Assessed[]; bestMargin: number | undefined } {
  const { space, rules, sieve, standards } = search;
  const geometry = pairGeometry(pair);
  const byRule = RULES.width_to_diameter(geometry, rules).limit ?? Infinity;
  const aspect = Math.min(byRule, ...standards.map(({ widest }) => widest));
  const widths = widthsFor(space, geometry, aspect * 2 * smallerGear(geometry).r);
  if (widths.length === 0) sieve.remove("width", { code: "noRoomForOverlap", quantity: "width_ratio" });

  const passed: Assessed[] = [];
  let bestMargin: number | undefined;
  for (const width of widths) {
    if (!mightBeat(best, width, (geometry.epsBeta * width) / pair.width)) continue;
    const assessed = assessedInScope(search, { ...pair, width });
    if (!assessed) break;
    const margin = leastOf(assessed.assessments, "margin");
    const contact = leastOf(assessed.assessments, "contactMargin");
    bestMargin = Math.max(margin, bestMargin ?? margin);
    search.bestContact = Math.max(contact, search.bestContact ?? contact);
    if (margin >= 0) passed.push(assessed);
    else sieve.remove(...weakness(assessed, margin, contact));
    if (margin < HOPELESS_MARGIN) break;
  }
  return { passed, bestMargin };
}

/** The constraint that removes a pair which is too weak, the reason, and by how much it misses. */
export function weakness(
  { geometry, assessments }: { readonly geometry: PairGeometry; readonly assessments: readonly Assessment[] },
  margin: number,
  contact: number,
): Parameters<Search["sieve"]["remove"]> {
  const bending = leastOf(assessments, "bendingMargin");
  const [constraint, code, excess] =
    contact < 0
      ? (["contact", "designsFailContact", -contact] as const)
      : bending < 0
        ? (["bending", "designsFailBending", -bending] as const)
        : (["peak", "designsFailPeak", -margin] as const);
  const details = { centre: geometry.aw, percent: percentOver(excess) };
  return [constraint, { code, quantity: "power", value: excess, details }, excess];
}

/** No choice of teeth mends the grade or a material. */
export const isAboutConditions = ({ quantity = "" }: Finding): boolean => /^(?:grade|material\d)$/.test(quantity);

/** A pair that fails one standard is spared the rest. */
function assessedInScope({ standards, request: { load }, sieve }: Search, pair: GearPair): Assessed | undefined {
  const geometry = pairGeometry(pair);
  const v = pitchLineVelocity(geometry, highestSpeed(load));
  const limit = Math.min(...standards.map(({ fastest }) => fastest));
  if (v > limit) return sieve.remove("scope", { code: "designsTooFast", quantity: "speed", value: v, limit }, v);
  if (geometry.epsAlpha <= 0) return sieve.remove("teeth", { code: "noTeethThatRun", quantity: "ha" });
  try {
    const assessments: Assessment[] = [];
    for (const standard of standards) {
      if (leastOf(assessments, "margin") >= 0) assessments.push(standard.assess(geometry, load));
    }
    const [first, ...others] = assessments;
    return first && { geometry, assessments: [first, ...others] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (isAboutConditions(error.finding)) throw error;
    return sieve.remove("scope", error.finding);
  }
}

function withinRules({ rules, sieve, request }: Search, { geometry, assessments }: Assessed): SizedPair | undefined {
  const limitedBy =
    leastOf(assessments, "contactMargin") <= leastOf(assessments, "bendingMargin") ? "contact" : "bending";
  const outcomes = checkRules(geometry, { ...rules, limitedBy });
  const failed = outcomes.find(({ verdict }) => verdict === "fail");
  if (failed) return sieve.remove("rules", { code: "designsFailRule", details: { rule: failed.rule } });
  const advice = outcomes.filter(({ verdict }) => verdict === "advice").map(({ rule }) => rule);
  return { geometry, assessments, ratioError: geometry.pair.z2 / geometry.pair.z1 / request.ratio - 1, advice };
}
