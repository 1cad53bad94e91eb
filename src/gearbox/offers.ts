import { type Finding, Refusal } from "../findings.js";
import type { RatedLoad } from "../gear/spectrum/load.js";
import type { Stage, StageNeed, StageOffer } from "./stage.js";

// What the searches for a worm, a bevel and a planetary stage have in common.

/** Missing the ratio by 1 % counts as much as this many per cent of whatever else is to be least. */
export const COST_OF_RATIO_ERROR = 8;

export const ratioMiss = (stage: Stage, { ratio }: StageNeed): number =>
  1 + COST_OF_RATIO_ERROR * Math.abs(stage.ratio / ratio - 1);

/** Where the output's load is the one that is given, a stage that loses more must take in more. */
export function loadOn({ ratio, efficiency }: Stage, need: StageNeed): RatedLoad {
  const { load, passedOn } = need;
  return passedOn ? { ...load, torque: passedOn / (efficiency * Math.min(ratio, need.ratio)) } : load;
}

/** No check eases faster than as the size cubed, whatever the teeth. */
const hopefulCentre = (centre: number, margin: number): number => (centre * Math.cbrt(1 - margin)) / 1.15;

/** The cheapest of some stages that passes. */
export function bestOffer<Kind extends Stage>(
  stages: readonly Kind[],
  need: StageNeed,
  costOf: (stage: Kind, need: StageNeed) => number,
): StageOffer<Kind> {
  const { centre, mounting } = need;
  let obstacle: Finding = { code: "stageHasNoTeeth", quantity: "ratio_error", value: centre };
  let best: number | undefined;
  const costed = stages.map((stage) => ({ stage, cost: costOf(stage, need) }));
  for (const { stage } of costed.sort((one, other) => one.cost - other.cost)) {
    try {
      const { margin } = stage.rate(loadOn(stage, need), mounting);
      if (margin >= 0) return { stage };
      best = Math.max(margin, best ?? margin);
      obstacle = { code: "stageTooWeak", quantity: "power", value: centre };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (best === undefined) obstacle = error.finding;
    }
  }
  return { obstacle, hopefulCentre: hopefulCentre(centre, best ?? 0) };
}
