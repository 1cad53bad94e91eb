import { type Finding, Refusal } from "../findings.js";
import type { RadialBearingType } from "../radial-bearing/bearing.js";
import { rateSection, type SectionRating, type ShaftSteel, type SteelLimits, steelLimits } from "./fatigue.js";
import { lacksHand } from "./forces.js";
import { NOTCH_FACTORS, SIZE_FACTORS } from "./raisers.js";
import { shaftSections } from "./sections.js";
import type { Shaft } from "./shaft.js";
import { type ShaftStatics, shaftStatics } from "./statics.js";

/** What a shaft is held to. */
export interface ShaftDemands {
  readonly leastSafety?: number | undefined;
  /** The highest load over the rated one. */
  readonly peak?: number | undefined;
  /** Their type sets the slope that is allowed at the supports, unless that is given. */
  readonly bearings?: RadialBearingType | undefined;
  readonly allowedSlope?: number | undefined;
}

/** The high end of the handbooks' 1.5 to 2.5. */
export const USUAL_SHAFT_SAFETY = 2.5;
export const USUAL_SHAFT_PEAK = 2;
export const LEAST_YIELD_SAFETY = 1.5;

/** NTN's, in radians. It gives a deep-groove bearing from 1/1000 to 1/300, by its clearance. */
export const BEARING_SLOPES = { deep_groove: 1 / 300, angular: 0.001, tapered: 0.0005, cylindrical: 0.001 } as const;
export const USUAL_BEARING_SLOPE = 0.001;

/** At a gear: radians, and modules. Unconfirmed, so they only warn. */
export const AT_A_GEAR = { slope: 0.001, deflection: 0.01 } as const;

export interface ShaftRating extends ShaftStatics {
  readonly steel: ShaftSteel;
  readonly limits: SteelLimits;
  /** From left to right. */
  readonly sections: readonly SectionRating[];
  /** The one with the least safety against fatigue, and the one with the highest stress. */
  readonly weakest: SectionRating;
  readonly mostStressed: SectionRating;
  readonly peakStress: number;
  readonly yieldSafety: number;
  readonly leastSafety: number;
  readonly allowedSlope: number;
  /** The least of achieved over required, among fatigue, yield and the slopes at the supports. */
  readonly reserve: number;
  readonly governs: "fatigue" | "yield" | "slope";
  readonly passes: boolean;
}

export function rateShaft(shaft: Shaft, steel: ShaftSteel, demands: ShaftDemands = {}): ShaftRating {
  const { leastSafety = USUAL_SHAFT_SAFETY, peak = USUAL_SHAFT_PEAK, bearings } = demands;
  const statics = shaftStatics(shaft);
  const limits = steelLimits(steel);
  const sections = shaftSections(statics).map((each) => rateSection(each, steel, limits, shaft.rotation === "both"));
  if (sections.length === 0) throw new Refusal({ code: "shaftUnloaded", quantity: "loads" });
  const weakest = sections.reduce((worst, each) => (each.safety < worst.safety ? each : worst));
  const mostStressed = sections.reduce((worst, each) =>
    each.equivalentStress > worst.equivalentStress ? each : worst,
  );
  const peakStress = peak * mostStressed.equivalentStress;
  const yieldSafety = limits.yield / peakStress;
  const allowedSlope = demands.allowedSlope ?? (bearings ? BEARING_SLOPES[bearings] : USUAL_BEARING_SLOPE);
  const [ofFatigue, ofYield] = [weakest.safety / leastSafety, yieldSafety / LEAST_YIELD_SAFETY];
  const reserve = Math.min(ofFatigue, ofYield, allowedSlope / Math.max(statics.a.slope, statics.b.slope));
  const governs = reserve === ofFatigue ? "fatigue" : reserve === ofYield ? "yield" : "slope";
  // prettier-ignore
  return {
    ...statics, steel, limits, sections, weakest, mostStressed, peakStress, yieldSafety, leastSafety, allowedSlope,
    reserve, governs, passes: reserve >= 1,
  };
}

/** Each shoulder, the weakest place of each seat, and a plain place only where it is its step's weakest. */
export function notableSections({ sections }: ShaftRating): SectionRating[] {
  return sections.filter(({ section, raiser, safety }, place) => {
    if (section.shoulder) return true;
    const isRival = (other: SectionRating): boolean =>
      other.section.index === section.index && (raiser === "none" || (other.raiser === raiser && !!section.step.seat));
    return !sections.some(
      (other, i) => isRival(other) && (other.safety < safety || (other.safety === safety && i < place)),
    );
  });
}

export function shaftWarnings({ shaft, steel, weakest, gears }: ShaftRating): Finding[] {
  const found: Finding[] = [];
  const [low, high] = [NOTCH_FACTORS.strength[0], NOTCH_FACTORS.strength[3]];
  if (steel.strength < low || steel.strength > high)
    found.push({ code: "strengthPastTables", quantity: "strength", value: steel.strength, details: { low, high } });
  const [value, limit] = [weakest.section.step.diameter, SIZE_FACTORS.diameter[6]];
  if (value > limit) found.push({ code: "shaftPastTables", quantity: "steps", value, limit });
  if (shaft.loads.some(lacksHand)) found.push({ code: "handUnknown", quantity: "loads" });
  for (const [index, { slope, deflection, load }] of gears.entries()) {
    const [details, allowed] = [{ gear: index + 1 }, AT_A_GEAR.deflection * (load.module ?? Infinity)];
    if (slope > AT_A_GEAR.slope) found.push({ code: "gearTilted", value: slope, limit: AT_A_GEAR.slope, details });
    if (deflection > allowed) found.push({ code: "gearDeflected", value: deflection, limit: allowed, details });
  }
  return found;
}
