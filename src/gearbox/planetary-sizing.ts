import { Refusal } from "../findings.js";
import { standardModulesWithin, wholeNumbers } from "../gear/design/teeth.js";
import { MODULE_SERIES } from "../gear/rules/modules.js";
import type { RatedLoad } from "../gear/spectrum/load.js";
import { planetaryGeometry } from "../planetary/geometry.js";
import { isSoundSet, requireRoom, sunShiftAt } from "../planetary/teeth.js";
import { bestOffer, loadOn, ratioMiss } from "./offers.js";
import {
  plainSet,
  type PlanetaryConditions,
  planetaryStage,
  type PlanetaryStage,
  type PlanetaryTeeth,
} from "./planetary.js";
import type { Aim, Mounting, StageNeed, StageSizer } from "./stage.js";

// The best planetary set at one centre distance, which its shifts make up.

const [FEWEST_TEETH, LARGEST_SUN] = [13, 40];
const LEAST_MODULE = 1;
/** A mesh's teeth over those that fill the centre distance unshifted: the sun's works at 20° to 25°, the ring's near 20°. */
const FILLS = { sun: [0.966, 1], ring: [0.98, 1.015] } as const;
/** b/aw, and the highest b/d of the sun. */
const WIDEST: Readonly<Record<Aim, number>> = { light: 0.55, quiet: 0.55, short: 0.8 };
const [NARROWEST, WIDEST_SUN] = [0.25, 1.1];

function* countsFor({ centre, ratio, ratioError }: StageNeed, planets: number): Generator<PlanetaryTeeth> {
  for (const module of standardModulesWithin(LEAST_MODULE, centre / FEWEST_TEETH)) {
    const filling = (2 * centre) / module;
    const within = ([low, high]: readonly [number, number]): number[] => wholeNumbers(low * filling, high * filling);
    for (const sum of within(FILLS.sun)) {
      for (const sun of wholeNumbers(FEWEST_TEETH, Math.min(LARGEST_SUN, sum - FEWEST_TEETH))) {
        for (const ring of within(FILLS.ring).map((difference) => sum - sun + difference)) {
          if ((sun + ring) % planets === 0 && Math.abs((1 + ring / sun) / ratio - 1) <= ratioError)
            yield { sun, planet: sum - sun, ring, planets, module, centre, x1: 0 };
        }
      }
    }
  }
}

/** With its shifts, if it then runs, within the shifts for which ISO 6336 has the ring mesh's stiffness. */
function shifted(counts: PlanetaryTeeth): PlanetaryTeeth[] {
  try {
    const teeth = { ...counts, x1: sunShiftAt(plainSet(counts, 1)) };
    const geometry = planetaryGeometry(plainSet(teeth, 1));
    const { pinion, wheel } = geometry.ringMesh;
    return isSoundSet(geometry) && pinion.x >= wheel.x && pinion.x + wheel.x >= -0.5 ? [teeth] : [];
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** A sun of about this many teeth is as strong at the root as on the flank. */
const BEST_SUN = 20;

function costOf(stage: PlanetaryStage, need: StageNeed): number {
  const { sun, module } = stage.geometry.set;
  const isFirstChoice = (MODULE_SERIES.first as readonly number[]).includes(module);
  return ratioMiss(stage, need) * (1 + Math.abs(sun / BEST_SUN - 1) / 2) * (isFirstChoice ? 1 : 1.2);
}

export function planetarySizer(
  conditions: PlanetaryConditions,
  planets: number,
  widthRatio?: number,
): StageSizer<PlanetaryStage> {
  /** In whole millimetres, from one that passes down. */
  function narrowed(stage: PlanetaryStage, load: RatedLoad, mounting: Mounting): PlanetaryStage {
    let [fails, best] = [Math.ceil(NARROWEST * stage.centre) - 1, stage];
    while (best.wheel.width - fails > 1) {
      const width = Math.round((best.wheel.width + fails) / 2);
      const trial = planetaryStage(stage.geometry.set, width, conditions);
      if (trial.rate(load, mounting).margin >= 0) best = trial;
      else fails = width;
    }
    return best;
  }

  return (need) => {
    requireRoom(planets, need.ratio - 1, need.ratio);
    const widest = ({ sun, module }: PlanetaryTeeth): number =>
      Math.floor(Math.min((widthRatio ?? WIDEST[need.aim]) * need.centre, WIDEST_SUN * sun * module));
    const sets = [...countsFor(need, planets)]
      .flatMap(shifted)
      .map((teeth) => planetaryStage(teeth, widest(teeth), conditions))
      .filter(({ pinion }) => pinion.rootRadius >= need.leastRoot);
    const offer = bestOffer(sets, need, costOf);
    return "stage" in offer ? { stage: narrowed(offer.stage, loadOn(offer.stage, need), need.mounting) } : offer;
  };
}
