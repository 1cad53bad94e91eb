import type { GearboxDuty } from "./duty.js";
import { at } from "./lists.js";
import { type Hand, isRightAngle, opposite, type Stage } from "./stage.js";

/**
 * A wheel and the pinion on its shaft push against each other if they have one hand, whichever way they turn, so the
 * pinions' hands alternate. Those that are given stay, and the rest follow the nearest before them.
 */
function opposedHands(given: readonly (Hand | undefined)[], usual: Hand): Hand[] {
  const first = given.findIndex(Boolean);
  const known = given[first] ?? usual;
  let next = first % 2 === 1 ? opposite(known) : known;
  return given.map((own) => {
    const hand = own ?? next;
    next = opposite(hand);
    return hand;
  });
}

/**
 * Each pinion's hand. A worm is right-handed, like its wheel, and a spiral bevel pinion has the hand that pushes it out
 * of mesh. After either, a pinion of the same hand opposes the wheel's thrust.
 */
export function handsOf(stages: readonly Stage[], given: readonly (Hand | undefined)[], duty: GearboxDuty): Hand[] {
  const each = stages.map((_, index) => given[index]);
  const first = at(stages, 0);
  if (!isRightAngle(first)) return opposedHands(each, "left");
  const hand = given[0] ?? (first.kind === "worm" || duty.rotation === "ccw" ? "right" : "left");
  return [hand, ...opposedHands(each.slice(1), hand)];
}

/** Whether a stage's pinion adds its thrust to that of the wheel on the same shaft, whichever way they turn. */
export function addsThrust(
  before: { stage: Stage; hand: Hand },
  { stage, hand }: { stage: Stage; hand: Hand },
): boolean {
  if (!before.stage.hasThrust || !stage.hasThrust || before.stage.kind === "bevel") return false;
  return (before.hand === hand) === (before.stage.kind === "cylindrical");
}
