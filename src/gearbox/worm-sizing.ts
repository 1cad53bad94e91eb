import { wholeNumbers } from "../gear/design/teeth.js";
import { ratedWormDiameters } from "../worm/wear.js";
import { type WormConditions, wormStage, type WormStage } from "./worm.js";
import { bestOffer, ratioMiss } from "./offers.js";
import type { StageNeed, StageSizer } from "./stage.js";

// The best worm pair at one centre distance. The series are GOST 19672's, from memory.

const MODULES = [1, 1.25, 1.6, 2, 2.5, 3, 3.15, 3.5, 4, 5, 6, 6.3, 7, 8, 10, 12, 12.5, 16, 20, 25];
const DIAMETER_FACTORS = [8, 9, 10, 11.2, 12.5, 14, 16, 18, 20];
const HIGHEST_RATIOS = { fourStarts: 14, twoStarts: 30 } as const;
const [FEWEST_TEETH, MOST_TEETH] = [28, 80];
/** A slender worm counts as this many times worse. */
const SLENDER = 2;

/** With the handbooks' starts for the ratio. More would lose less, but make the teeth too fine for their roots. */
function* pairsFor({ centre, ratio, ratioError }: StageNeed, conditions: WormConditions): Generator<WormStage> {
  const z1 = ratio > HIGHEST_RATIOS.twoStarts ? 1 : ratio > HIGHEST_RATIOS.fourStarts ? 2 : 4;
  const [fewest, most] = [z1 * ratio * (1 - ratioError), z1 * ratio * (1 + ratioError)];
  for (const z2 of wholeNumbers(Math.max(FEWEST_TEETH, fewest), Math.min(MOST_TEETH, most))) {
    for (const module of MODULES) {
      for (const q of DIAMETER_FACTORS) {
        const x = Number((centre / module - (q + z2) / 2).toFixed(4));
        if (Math.abs(x) <= 1) yield wormStage({ z1, z2, module, q, x }, undefined, conditions);
      }
    }
  }
}

/** Of the pairs that pass, that which loses least. */
function costOf(stage: WormStage, need: StageNeed): number {
  const { q, z2, x } = stage.geometry.pair;
  return (1 - stage.efficiency) * ratioMiss(stage, need) * (1 + Math.abs(x) / 20) * (q < z2 / 4 ? SLENDER : 1);
}

export function wormSizer(conditions: WormConditions): StageSizer<WormStage> {
  return (need) => {
    const [thinnest, thickest] = ratedWormDiameters(need.centre);
    const pairs = [...pairsFor(need, conditions)].filter(
      ({ pinion, geometry: { d1 } }) => pinion.rootRadius >= need.leastRoot && d1 >= thinnest && d1 <= thickest,
    );
    return bestOffer(pairs, need, costOf);
  };
}
