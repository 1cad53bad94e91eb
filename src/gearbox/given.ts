import { widthForOverlap } from "../gear/contact-lines.js";
import { leastOf } from "../gear/design/size.js";
import { ratedGeometry } from "../gear/faults.js";
import { NEAR_FULL_OVERLAP } from "../gear/gost/step-warnings.js";
import type { GearPair } from "../gear/pair.js";
import type { RatedLoad } from "../gear/spectrum/load.js";
import type { BevelStage } from "./bevel.js";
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
import { type PlanetaryConditions, planetaryStage, type PlanetaryStage, type PlanetaryTeeth } from "./planetary.js";
import { shaftLoads } from "./power-flow.js";
import type { Hand, Mounting } from "./stage.js";
import type { WormStage } from "./worm.js";

export type AnyStage = CylindricalStage | BevelStage | WormStage | PlanetaryStage;

/** A stage as a table gives it. */
export interface GivenStage {
  readonly hand?: Hand | undefined;
  /** With its own width. Where that is left to be chosen, it is chosen for the duty, or with none is any. */
  make(duty?: { readonly load: RatedLoad; readonly mounting: Mounting }): AnyStage;
  readonly isWidthOpen?: boolean | undefined;
}

/** b/aw: a face that fails at this width needs other teeth. */
const WIDEST = 0.8;
/** A wider face lengthens the shafts, which then tilt more. */
const MOST_ROUNDS = 4;

/** The narrowest that passes, in whole millimetres. If none does, the strongest. */
function narrowestWidth(least: number, most: number, marginAt: (width: number) => number): number {
  const stride = Math.ceil(most / 100);
  let best = { width: Math.max(1, most), margin: -Infinity };
  for (let width = Math.min(least, best.width); width <= most && best.margin < 0; width += stride) {
    const margin = marginAt(width);
    if (margin > best.margin) best = { width, margin };
  }
  return best.width;
}

/** From a full overlap up. */
function pairWidth(pair: GearPair, standards: StageStandards, load: RatedLoad, mounting: Mounting): number {
  const unit = ratedGeometry({ ...pair, width: 1 });
  const scopes = standards(mounting.scheme, 0);
  const most = Math.floor(
    Math.min(WIDEST * unit.aw, widestFace(unit, scopes, stageRules(scopes[0].materials, mounting.scheme))),
  );
  const least = Math.ceil(Math.max(NARROWEST * unit.aw, widthForOverlap(unit, NEAR_FULL_OVERLAP[1]) ?? 0));
  return narrowestWidth(least, most, (width) =>
    leastOf(assessPair(ratedGeometry({ ...pair, width }), standards, load, mounting), "margin"),
  );
}

export const givenPair = (pair: GearPair, given: number | undefined, standards: StageStandards): GivenStage => ({
  isWidthOpen: given === undefined,
  make(duty) {
    const width = given ?? (duty ? pairWidth(pair, standards, duty.load, duty.mounting) : 10 * pair.module);
    return cylindricalStage({ ...pair, width }, standards);
  },
});

export const givenSet = (teeth: PlanetaryTeeth, given: number | undefined, rated: PlanetaryConditions): GivenStage => ({
  make(duty) {
    const stage = planetaryStage(teeth, given ?? 10 * teeth.module, rated);
    if (given !== undefined || !duty) return stage;
    const marginAt = (width: number): number =>
      planetaryStage(teeth, width, rated).rate(duty.load, duty.mounting).margin;
    const width = narrowestWidth(Math.ceil(NARROWEST * stage.centre), Math.floor(WIDEST * stage.centre), marginAt);
    return planetaryStage(teeth, width, rated);
  },
});

/** Checks a gearbox whose stages may leave their widths to be chosen. */
export function checkGivenGearbox(
  rows: readonly GivenStage[],
  given: Pick<GivenGearbox<AnyStage>, "duty" | "practice" | "shafts">,
): Gearbox<AnyStage> {
  const stagesOf = (make: (row: GivenStage, index: number) => AnyStage): AnyStage[] =>
    rows.map((row, index) => ofStage(index, () => make(row, index), "gears"));
  const loads = shaftLoads(
    stagesOf((row) => row.make()),
    given.duty,
  );
  let mountings = schemesOf(rows.length, given.duty.arrangement).map((scheme) => ({ scheme, tilt: 0 }));
  for (let round = 1; ; round++) {
    const stages = stagesOf((row, index) => row.make({ load: at(loads, index), mounting: at(mountings, index) }));
    const gearbox = checkGearbox({ ...given, stages, hands: rows.map(({ hand }) => hand) });
    const isSettled = gearbox.stages.every(({ rating }, index) => !at(rows, index).isWidthOpen || rating.margin >= 0);
    if (isSettled || round === MOST_ROUNDS) return gearbox;
    mountings = gearbox.stages.map(({ mounting }) => ({ ...mounting, tilt: 1.05 * mounting.tilt }));
  }
}
