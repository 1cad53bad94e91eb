import type { ShaftSection } from "./fatigue.js";
import { type BentShaft, highestMoment, nodeAt, TRACE, worstAt } from "./statics.js";

/**
 * Every loaded place where a step's stress can peak: its ends, and its loads and supports. A section
 * takes the higher moment and the higher torque of its two sides, as a hub spreads both.
 */
export function shaftSections(bent: BentShaft): ShaftSection[] {
  const { shaft, beam, spans } = bent;
  const keyed = shaft.loads.flatMap(({ kind, at }) => (kind === "force" ? [] : nodeAt(beam, at)));
  const trace = TRACE * Math.max(highestMoment(bent), ...spans.map(({ torque }) => torque));
  const cleared = (value: number): number => (value > trace ? value : 0);
  const sections: ShaftSection[] = [];
  for (const [node, at] of beam.nodes.entries()) {
    const [left, right] = [spans[node - 1], spans[node]];
    const sides = [
      ...(left ? [{ ...left, moment: worstAt(bent, "moment", node - 1, left.to - left.from) }] : []),
      ...(right ? [{ ...right, moment: worstAt(bent, "moment", node, 0) }] : []),
    ];
    const moment = cleared(Math.max(...sides.map((each) => each.moment)));
    const side = left && sides[0]?.moment === moment ? "left" : "right";
    const torque = cleared(Math.max(...sides.map((each) => each.torque)));
    if (moment === 0 && torque === 0) continue;
    const thickest = Math.max(...sides.map(({ step }) => shaft.steps[step]?.diameter ?? NaN));
    for (const index of left?.step === right?.step ? [left?.step] : [left?.step, right?.step]) {
      const step = index === undefined ? undefined : shaft.steps[index];
      if (index === undefined || !step) continue;
      const { seat, diameter } = step;
      const keyway = seat ? seat === "keyway" || seat === "keyed_fit" : keyed.includes(node);
      const pressFit = seat ? seat === "press_fit" || seat === "keyed_fit" : node === beam.a || node === beam.b;
      const shoulder = thickest > diameter ? thickest : undefined;
      sections.push({ at, index, step, keyway, pressFit, shoulder, moment, side, torque });
    }
  }
  return sections;
}
