import { bevelGeometryWarnings } from "../bevel/warnings.js";
import { Refusal } from "../findings.js";
import { wholeNumbers } from "../gear/design/teeth.js";
import { DEGREE } from "../numerics/angles.js";
import { bevelStage, type BevelStage, type BevelStageConditions } from "./bevel.js";
import { bestOffer, ratioMiss } from "./offers.js";
import type { StageNeed, StageSizer } from "./stage.js";

// The best bevel pair for one outer pitch diameter of the wheel. As is usual, the module is whatever that gives.

export const USUAL_SPIRAL = 35 * DEGREE;
const LEAST_MODULE = 1.5;
const [FEWEST_TEETH, MOST_TEETH] = [12, 32];

function* pairsFor(need: StageNeed, spiral: number, conditions: BevelStageConditions): Generator<BevelStage> {
  for (const z1 of wholeNumbers(FEWEST_TEETH, MOST_TEETH)) {
    const z2 = Math.round(z1 * need.ratio);
    const module = Number((need.centre / z2).toFixed(5));
    if (module < LEAST_MODULE || Math.abs(z2 / z1 / need.ratio - 1) > need.ratioError) continue;
    try {
      const stage = bevelStage({ z1, z2, module, spiral }, undefined, conditions);
      if (stage.pinion.rootRadius >= need.leastRoot && bevelGeometryWarnings(stage.geometry).length === 0) yield stage;
    } catch (error) {
      if (!(error instanceof Refusal) || error.finding.code === "ironPinion") throw error;
    }
  }
}

/** The more teeth in contact, the better. That keeps the face as long as the cone allows. */
const costOf = (stage: BevelStage, need: StageNeed): number => ratioMiss(stage, need) / stage.contactRatio;

export function bevelSizer(conditions: BevelStageConditions, spiral = USUAL_SPIRAL): StageSizer<BevelStage> {
  return (need) => bestOffer([...pairsFor(need, spiral, conditions)], need, costOf);
}
