import { heaviestLoad, peakTorque, type RatedLoad, stepsOf, turnsIn } from "../gear/spectrum/load.js";
import { type BearingPairRating, rateBearingPair } from "../radial-bearing/pair.js";
import { equivalenceFactor } from "../radial-bearing/rating.js";
import { type KeyRating, rateKey } from "../shaft/key.js";
import { rateShaft, type ShaftRating } from "../shaft/rating.js";
import { type Shaft, type ShaftLoad, USUAL_OVERHUNG } from "../shaft/shaft.js";
import type { ShaftStatics } from "../shaft/statics.js";
import type { GearboxDuty } from "./duty.js";
import type { Frame } from "./frame.js";
import { at } from "./lists.js";
import { lengthOf, middleOf, type ShaftShape, shaftShape } from "./shaft-shape.js";
import {
  type GearboxBearing,
  type ShaftPractice,
  type ShaftSizes,
  type ShaftTask,
  wheelKeyPressure,
} from "./shaft-sizes.js";
import { type Hand, opposite, type Stage } from "./stage.js";

// One shaft of a gearbox, as the shafts', bearings' and keys' own methods rate it.

/** A shaft's place in its gearbox. */
export interface ShaftPlace {
  readonly index: number;
  readonly stages: readonly Stage[];
  /** Of each stage's pinion. */
  readonly hands: readonly Hand[];
  readonly load: RatedLoad;
  readonly duty: GearboxDuty;
  readonly practice: ShaftPractice;
}

export interface RatedShaft {
  readonly load: RatedLoad;
  readonly sizes: ShaftSizes;
  readonly shape: ShaftShape;
  /** Under the highest lasting torque, times KA. Its places are from its own left end. */
  readonly rating: ShaftRating;
  readonly bearings: BearingPairRating;
  readonly wheelKey: KeyRating | undefined;
  readonly endKey: KeyRating | undefined;
}

/** N for each √(N·m), across the end: standard reducers allow more on the output of several stages (unconfirmed). */
const OVERHUNG = { usual: USUAL_OVERHUNG, slow: 250 } as const;
/** σB: of an improved carbon steel, and for each HB of a pinion's core, up to the end of the notch factors' table (unconfirmed). */
const STRENGTH = { output: 800, perHB: 3.2, most: 1200 } as const;

/** The torque that a shaft, its bearings and its keys are rated under. */
export const designTorque = (load: RatedLoad, { KA }: GearboxDuty): number => KA * heaviestLoad(load).torque;

export function shaftTask({ index, stages, load, duty }: ShaftPlace): ShaftTask {
  const role = index === 0 ? "input" : index < stages.length ? "middle" : "output";
  return { role, torque: designTorque(load, duty), wheel: stages[index - 1]?.wheel };
}

function endForce({ index, stages, load, duty }: ShaftPlace): number {
  const torque = designTorque(load, duty);
  const given = index === 0 ? duty.inputForce : duty.outputForce;
  if (given !== undefined) return (given * torque) / load.torque;
  return (index > 0 && stages.length > 1 ? OVERHUNG.slow : OVERHUNG.usual) * Math.sqrt(torque / 1000);
}

/** Seen from the right. The input's end is on the left, and each mesh turns the next shaft the other way. */
function rotationOf({ index, duty: { rotation, reversing } }: ShaftPlace): Shaft["rotation"] {
  if (reversing || rotation === "either") return reversing ? "both" : undefined;
  return (rotation === "cw") === (index % 2 === 0) ? "ccw" : "cw";
}

function loadedShaft(place: ShaftPlace, frame: Frame, shape: ShaftShape, { bearing }: ShaftSizes): Shaft {
  const { index, stages, hands, load, duty } = place;
  const torque = designTorque(load, duty);
  const start = at(shape.steps, 0).stretch[0];
  const gear = (stage: number, which: 1 | 2): ShaftLoad[] =>
    stages.slice(Math.max(0, stage), stage + 1).map((each) => ({
      ...each.meshOn(which),
      kind: which === 1 ? "driving_gear" : "driven_gear",
      at: at(frame.faces, stage) - start,
      torque,
      hand: each.hasThrust ? (which === 1 ? at(hands, stage) : opposite(at(hands, stage))) : undefined,
      angle: at(frame.axes, which === 1 ? stage + 1 : stage) > shape.axis ? 0 : Math.PI,
    }));
  const kind = index === 0 ? "input_coupling" : "output_coupling";
  const ends: ShaftLoad[] = shape.end
    ? [{ kind, at: middleOf(shape.end) - start, torque, radial: endForce(place) }]
    : [];
  // Face to face, each reaction acts inward of its bearing's outer face.
  const inward = bearing.loadCentre ?? bearing.width / 2;
  const [[outerLeft], [, outerRight]] = shape.bearings;
  return {
    steps: shape.steps.map(({ stretch, diameter, seat }) => ({ length: lengthOf(stretch), diameter, seat })),
    loads: [...gear(index - 1, 2), ...gear(index, 1), ...ends],
    supportA: outerLeft + inward - start,
    supportB: outerRight - inward - start,
    rotation: rotationOf(place),
  };
}

/** The peak torque over the design torque, where there is a peak. */
function peakOf({ load, duty }: ShaftPlace): number | undefined {
  const peak = peakTorque(load);
  return peak && Math.max(1, peak / designTorque(load, duty));
}

/** Every load on the bearings is taken to vary with the torque. */
export function rateBearings(place: ShaftPlace, bearing: GearboxBearing, statics: ShaftStatics): BearingPairRating {
  const { load, practice } = place;
  const steps = stepsOf(load);
  const { a, b, thrust, thrustReverses: reversing } = statics;
  return rateBearingPair(
    bearing,
    bearing,
    { radialA: a.radial, radialB: b.radial, thrust, reversing },
    {
      speed: load.speed * turnsIn(steps),
      wantedLife: load.life,
      KE: (equivalenceFactor(steps, bearing) * load.torque) / heaviestLoad(load).torque,
      peak: peakOf(place),
      Kb: practice.Kb,
      a23: practice.a23,
    },
  );
}

function strengthOf({ index, stages, practice }: ShaftPlace): number {
  const core = stages[index]?.pinion.material.core.HB;
  return (
    practice.strength ??
    (core ? Math.min(STRENGTH.most, 10 * Math.floor((STRENGTH.perHB * core) / 10)) : STRENGTH.output)
  );
}

export function rateGearboxShaft(place: ShaftPlace, frame: Frame, sizes: ShaftSizes): RatedShaft {
  const { index, stages, load, practice } = place;
  const { torque, wheel } = shaftTask(place);
  const shape = shaftShape(stages, frame, index, sizes);
  const demands = { leastSafety: practice.leastSafety, peak: peakOf(place), bearings: sizes.bearing.type };
  const rating = rateShaft(loadedShaft(place, frame, shape, sizes), { strength: strengthOf(place) }, demands);
  const key = (
    diameter: number | undefined,
    length: number | undefined,
    allowedPressure: number,
  ): KeyRating | undefined =>
    diameter && length ? rateKey({ diameter, torque, length, keys: sizes.keys, allowedPressure }) : undefined;
  return {
    load,
    sizes,
    shape,
    rating,
    bearings: rateBearings(place, sizes.bearing, rating),
    wheelKey: wheel && key(sizes.seat, sizes.key, wheelKeyPressure(wheel, practice)),
    endKey: key(sizes.end, sizes.endKey, practice.keyPressure),
  };
}
