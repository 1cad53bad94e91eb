import { widthForOverlap } from "../gear/contact-lines.js";
import { leastOf } from "../gear/design/size.js";
import { ratedGeometry } from "../gear/faults.js";
import { NEAR_FULL_OVERLAP } from "../gear/gost/step-warnings.js";
import type { GearPair } from "../gear/pair.js";
import type { RatedLoad } from "../gear/spectrum/load.js";
import { checkGearbox, type Gearbox, type GivenGearbox } from "./check.js";
import {
  assessPair,
  type CylindricalStage,
  cylindricalStage,
  NARROWEST,
  stageRules,
  type StageStandards,
  widestFace,
} from "./cylindrical.js";
import { schemesOf } from "./frame.js";
import { ofStage } from "./headings.js";
import { at } from "./lists.js";
import { shaftLoads } from "./power-flow.js";
import type { Hand, Mounting } from "./stage.js";

/** A stage as a table gives it. With no width, it gets the narrowest that passes. */
export interface GivenPair {
  readonly pair: Omit<GearPair, "width">;
  readonly width: number | undefined;
  readonly hand: Hand | undefined;
  readonly standards: StageStandards;
}

/** b/aw: a face that fails at this width needs other teeth. */
const WIDEST = 0.8;
/** A wider face lengthens the shafts, which then tilt more. */
const MOST_ROUNDS = 4;

/** In whole millimetres, from a full overlap up. If none passes, the strongest. */
function narrowestWidth({ pair, standards }: GivenPair, load: RatedLoad, mounting: Mounting): number {
  const unit = ratedGeometry({ ...pair, width: 1 });
  const scopes = standards(mounting.scheme, 0);
  const most = Math.floor(
    Math.min(WIDEST * unit.aw, widestFace(unit, scopes, stageRules(scopes[0].materials, mounting.scheme))),
  );
  const least = Math.ceil(Math.max(NARROWEST * unit.aw, widthForOverlap(unit, NEAR_FULL_OVERLAP[1]) ?? 0));
  const stride = Math.ceil(most / 100);
  let best = { width: Math.max(1, most), margin: -Infinity };
  for (let width = Math.min(least, best.width); width <= most && best.margin < 0; width += stride) {
    const margin = leastOf(assessPair(ratedGeometry({ ...pair, width }), standards, load, mounting), "margin");
    if (margin > best.margin) best = { width, margin };
  }
  return best.width;
}

/** Checks a gearbox of spur and helical stages. */
export function checkCylindricalGearbox(
  pairs: readonly GivenPair[],
  given: Pick<GivenGearbox<CylindricalStage>, "duty" | "practice" | "shafts">,
): Gearbox<CylindricalStage> {
  const eachPair = <Result>(work: (pair: GivenPair, index: number) => Result): Result[] =>
    pairs.map((pair, index) => ofStage(index, () => work(pair, index), "gears"));
  const stagesOf = (widthOf: (pair: GivenPair, index: number) => number): CylindricalStage[] =>
    eachPair((each, index) =>
      cylindricalStage({ ...each.pair, width: each.width ?? widthOf(each, index) }, each.standards),
    );
  const loads = shaftLoads(
    stagesOf(({ pair }) => 10 * pair.module),
    given.duty,
  );
  let mountings = schemesOf(pairs.length, given.duty.arrangement).map((scheme) => ({ scheme, tilt: 0 }));
  for (let round = 1; ; round++) {
    const stages = stagesOf((each, index) => narrowestWidth(each, at(loads, index), at(mountings, index)));
    const gearbox = checkGearbox({ ...given, stages, hands: pairs.map(({ hand }) => hand) });
    const isSettled = gearbox.stages.every(
      ({ rating }, index) => at(pairs, index).width ?? leastOf(rating.assessments, "margin") >= 0,
    );
    if (isSettled || round === MOST_ROUNDS) return gearbox;
    mountings = gearbox.stages.map(({ mounting }) => ({ ...mounting, tilt: 1.05 * mounting.tilt }));
  }
}
