import { Refusal } from "../findings.js";
import { type RatedLoad, stepsOf } from "../gear/spectrum/load.js";
import type { GearOnShaft } from "../shaft/statics.js";
import { clearances } from "./clearance.js";
import type { Arrangement, GearboxDuty } from "./duty.js";
import { type Frame, schemesOf } from "./frame.js";
import { handsOf } from "./hands.js";
import { ofStage, stageHeading } from "./headings.js";
import { type Housing, housingOf, massOf, temperatureRise } from "./housing.js";
import { at } from "./lists.js";
import { type Part, shaftParts, stageParts } from "./parts.js";
import { powerOf, shaftLoads, totalRatio } from "./power-flow.js";
import { designTorque, type RatedShaft } from "./shaft-rating.js";
import type { GivenShaft, ShaftPractice } from "./shaft-sizes.js";
import { chooseShafts } from "./shafts.js";
import { type Hand, isRightAngle, type Mounting, type Stage, type StageKind, type StageRating } from "./stage.js";

/** A gearbox as its designer gives it. What is left out is chosen. */
export interface GivenGearbox<Kind extends Stage> {
  readonly duty: GearboxDuty;
  readonly practice: ShaftPractice;
  /** The fastest first. */
  readonly stages: readonly Kind[];
  /** Of each stage's pinion. */
  readonly hands?: readonly (Hand | undefined)[];
  /** From the input to the output. */
  readonly shafts?: readonly GivenShaft[];
}

export interface RatedStage<Kind extends Stage = Stage> {
  readonly stage: Kind;
  /** The pinion's. */
  readonly hand: Hand;
  readonly load: RatedLoad;
  readonly mounting: Mounting;
  readonly rating: StageRating;
}

export interface Gearbox<Kind extends Stage = Stage> {
  readonly duty: GearboxDuty;
  readonly stages: readonly RatedStage<Kind>[];
  /** On each shaft, from the input to the output. */
  readonly loads: readonly RatedLoad[];
  /** Those that have bearings. Between planetary stages, a carrier and the next sun float together. */
  readonly shafts: readonly RatedShaft[];
  readonly frame: Frame;
  readonly housing: Housing;
  /** kg. */
  readonly mass: number;
  readonly parts: readonly Part[];
}

/** Two centre distances this near, in mm, are one. */
export const CENTRE_ROUNDING = 0.05;

/** `quantity` is the input that gave the number of stages. */
export function requireArrangement(arrangement: Arrangement, first: StageKind, count: number, quantity: string): void {
  if (arrangement !== "coaxial" || first === "planetary") return;
  if (first !== "cylindrical") throw new Refusal({ code: "coaxialAtRightAngle", quantity: "arrangement" });
  if (count !== 2) throw new Refusal({ code: "coaxialHasTwoStages", quantity, value: count });
}

function requireKinds(stages: readonly Stage[]): void {
  const isPlanetary = ({ kind }: Stage): boolean => kind === "planetary";
  for (const [index, stage] of stages.entries()) {
    const where = { quantity: "gears", about: stageHeading(index) };
    if (index > 0 && isRightAngle(stage)) throw new Refusal({ code: "rightAngleNotFirst", ...where });
    if (isPlanetary(stage) !== isPlanetary(at(stages, 0)))
      throw new Refusal({ code: "planetaryAmongOthers", ...where });
  }
}

function requireWhole({ duty: { arrangement }, stages, shafts = [] }: GivenGearbox<Stage>): void {
  const { kind } = at(stages, 0);
  requireKinds(stages);
  requireArrangement(arrangement, kind, stages.length, "gears");
  const [value, limit] = [at(stages, 0).centre, at(stages, -1).centre];
  if (arrangement === "coaxial" && kind === "cylindrical" && Math.abs(value - limit) > CENTRE_ROUNDING)
    throw new Refusal({ code: "coaxialCentresDiffer", quantity: "gears", value, limit });
  if (shafts.length > stages.length + 1)
    throw new Refusal({ code: "tooManyShafts", quantity: "shafts", value: shafts.length, limit: stages.length + 1 });
}

/** The two shafts' slopes are taken to add, as they do for one sense of the ends' forces. */
function tiltAt(pinionShaft: RatedShaft, wheelShaft: RatedShaft): number {
  const tiltOf = ({ misalignment = 0, load: { width = 1 } }: GearOnShaft): number => misalignment / width;
  return tiltOf(at(pinionShaft.rating.gears, -1)) + tiltOf(at(wheelShaft.rating.gears, 0));
}

/** Lays a gearbox out, chooses what isn't given, and rates every part. */
export function checkGearbox<Kind extends Stage>(given: GivenGearbox<Kind>): Gearbox<Kind> {
  requireWhole(given);
  const { duty, practice } = given;
  const hands = handsOf(given.stages, given.hands ?? [], duty);
  const loads = shaftLoads(given.stages, duty);
  const isPlanetary = at(given.stages, 0).kind === "planetary";
  const places = loads
    .map((load, index) => ({ index, stages: given.stages, hands, load, duty, practice }))
    .filter(({ index }) => !isPlanetary || index === 0 || index === given.stages.length);
  const { frame, shafts } = chooseShafts(places, given.shafts ?? []);
  const schemes = schemesOf(given.stages.length, duty.arrangement);
  const stages = given.stages.map((stage, index): RatedStage<Kind> => {
    const load = at(loads, index);
    const tilt = stage.kind === "cylindrical" ? tiltAt(at(shafts, index), at(shafts, index + 1)) : 0;
    const mounting = { scheme: at(schemes, index), tilt };
    return {
      stage,
      hand: at(hands, index),
      load,
      mounting,
      rating: ofStage(index, () => stage.rate(load, mounting), "gears"),
    };
  });
  const shapes = shafts.map(({ shape }) => shape);
  const fits = isPlanetary
    ? []
    : clearances(shapes).map((room, index) => ({ room, wheelShaft: at(shafts, index + 1) }));
  const housing = housingOf(frame, given.stages, shapes, designTorque(at(loads, -1), duty));
  const parts = [
    ...stages.flatMap((stage, index) => stageParts(stage, index, fits[index])),
    ...shafts.flatMap(shaftParts),
  ];
  return { duty, stages, loads, shafts, frame, housing, mass: massOf(housing, given.stages, shapes), parts };
}

export const leastTeethInContact = ({ stages }: Gearbox): number =>
  Math.min(...stages.map(({ stage }) => stage.contactRatio));

export const gearboxRatio = ({ stages }: Gearbox): number => totalRatio(stages.map(({ stage }) => stage));

/** At the rated load. */
export const gearboxLoss = ({ shafts }: Gearbox): number => powerOf(at(shafts, 0).load) - powerOf(at(shafts, -1).load);

/** Under the mean power of a varying load. */
export const meanLoss = (gearbox: Gearbox): number =>
  gearboxLoss(gearbox) *
  stepsOf(gearbox.duty.load).reduce((sum, { torque, speed, time }) => sum + torque * speed * time, 0);

export const gearboxTemperatureRise = (gearbox: Gearbox): number =>
  temperatureRise(gearbox.housing, meanLoss(gearbox), gearbox.duty.heatTransfer);
