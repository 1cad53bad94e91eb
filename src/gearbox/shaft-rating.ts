import { heaviestLoad, peakTorque, type RatedLoad, stepsOf, turnsIn } from "../gear/spectrum/load.js";
import { type BearingPairRating, rateBearingPair } from "../radial-bearing/pair.js";
import { equivalenceFactor } from "../radial-bearing/rating.js";
import { type KeyRating, rateKey } from "../shaft/key.js";
import { rateShaft, type ShaftRating } from "../shaft/rating.js";
import { type Shaft, type ShaftLoad, USUAL_OVERHUNG } from "../shaft/shaft.js";
import type { ShaftStatics } from "../shaft/statics.js";
import type { GearboxDuty } from "./duty.js";
import type { Frame } from "./frame.js";
import { at, lowest } from "./lists.js";
import { shaftShape } from "./shaft-shape.js";
import {
  type GearboxBearing,
  type ShaftPractice,
  type ShaftSizes,
  type ShaftTask,
  wheelKeyPressure,
} from "./shaft-sizes.js";
import { lengthOf, middleOf, type ShaftShape } from "./shape.js";
import { type Hand, isRightAngle, type Stage } from "./stage.js";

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
  /** From 0, at the input. */
  readonly index: number;
  readonly load: RatedLoad;
  readonly sizes: ShaftSizes;
  readonly shape: ShaftShape;
  /** Under the highest lasting torque, times KA. Its places are from its own left end. */
  readonly rating: ShaftRating;
  /** What its bearings are rated under. A spiral bevel's forces may be worst for them when it turns the other way. */
  readonly reactions: ShaftStatics;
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
  const driven = stages[index - 1];
  const isThrust = index <= 1 && isRightAngle(at(stages, 0));
  return { role, torque: designTorque(load, duty), wheel: driven?.carrier ? undefined : driven?.wheel, isThrust };
}

function endForce({ index, stages, load, duty }: ShaftPlace): number {
  const torque = designTorque(load, duty);
  const given = index === 0 ? duty.inputForce : duty.outputForce;
  if (given !== undefined) return (given * torque) / load.torque;
  return (index > 0 && stages.length > 1 ? OVERHUNG.slow : OVERHUNG.usual) * Math.sqrt(torque / 1000);
}

/** Seen from the right, if it is known. The input's end is on the left. */
function turningOf({ index, stages, hands, duty: { rotation, reversing } }: ShaftPlace): 1 | -1 | undefined {
  if (reversing || rotation === "either") return undefined;
  const sense = stages.slice(0, index).reduce((all, stage, each) => all * stage.sense(at(hands, each)), 1);
  return (rotation === "cw") === sense > 0 ? 1 : -1;
}

/** A shaft's own rating tries both ways, but can't change the flank that a spiral bevel is loaded on. */
function turningsToTry(place: ShaftPlace): (1 | -1 | undefined)[] {
  const [known, first] = [turningOf(place), at(place.stages, 0)];
  return !known && place.index <= 1 && first.kind === "bevel" && first.hasThrust ? [1, -1] : [known];
}

function loadedShaft(place: ShaftPlace, frame: Frame, shape: ShaftShape, sizes: ShaftSizes, turning?: 1 | -1): Shaft {
  const { index, stages, hands, load, duty } = place;
  const { bearing } = sizes;
  const torque = designTorque(load, duty);
  const start = at(shape.steps, 0).stretch[0];
  function gear(stage: number, which: 1 | 2, along: number | undefined): ShaftLoad[] {
    if (along === undefined) return [];
    const kind = which === 1 ? "driving_gear" : "driven_gear";
    const mesh = at(stages, stage).meshOn(which, { torque, turning: turning ?? 1, hand: at(hands, stage) });
    const angle = at(frame.axes, which === 1 ? stage + 1 : stage) > shape.axis ? 0 : Math.PI;
    return [{ kind, ...(!mesh.kind && { angle }), ...mesh, at: along - start, torque }];
  }
  const kind = index === 0 ? "input_coupling" : "output_coupling";
  const ends: ShaftLoad[] = shape.end
    ? [{ kind, at: middleOf(shape.end) - start, torque, radial: endForce(place) }]
    : [];
  // Face to face, each reaction acts inward of its bearing's outer face; back to back, outward of its inner one.
  const inward = bearing.loadCentre ?? bearing.width / 2;
  const [[outerLeft, innerLeft], [innerRight, outerRight]] = shape.bearings;
  const [left, right] = shape.isOverhung
    ? [innerLeft - inward, innerRight + inward]
    : [outerLeft + inward, outerRight - inward];
  return {
    steps: shape.steps.map(({ stretch, diameter, seat }) => ({ length: lengthOf(stretch), diameter, seat })),
    loads: [...gear(index - 1, 2, shape.wheelAt), ...gear(index, 1, shape.pinionAt), ...ends],
    supportA: left - start,
    supportB: right - start,
    rotation: duty.reversing ? "both" : turning && (turning > 0 ? "ccw" : "cw"),
  };
}

export const arrangementOf = ({ isOverhung }: ShaftShape): "back_to_back" | "face_to_face" =>
  isOverhung ? "back_to_back" : "face_to_face";

/** The peak torque over the design torque, where there is a peak. */
function peakOf({ load, duty }: ShaftPlace): number | undefined {
  const peak = peakTorque(load);
  return peak && Math.max(1, peak / designTorque(load, duty));
}

/** Every load on the bearings is taken to vary with the torque. */
export function rateBearings(
  place: ShaftPlace,
  shape: ShaftShape,
  bearing: GearboxBearing,
  statics: ShaftStatics,
): BearingPairRating {
  const { load, practice } = place;
  const steps = stepsOf(load);
  const { a, b, thrust, thrustReverses: reversing } = statics;
  return rateBearingPair(
    bearing,
    bearing,
    { radialA: a.radial, radialB: b.radial, thrust, reversing, arrangement: arrangementOf(shape) },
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
  const core = stages[index]?.pinion.material?.core.HB;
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
  const tried = turningsToTry(place).map((turning) => {
    const rating = rateShaft(
      loadedShaft(place, frame, shape, sizes, turning),
      { strength: strengthOf(place) },
      demands,
    );
    return { rating, bearings: rateBearings(place, shape, sizes.bearing, rating) };
  });
  const { rating } = lowest(tried, (each) => each.rating.reserve);
  const { rating: reactions, bearings } = lowest(
    tried,
    (each) => (each.bearings.passes ? 1 : 0) - 1 / (1 + each.bearings.life),
  );
  const key = (
    diameter: number | undefined,
    length: number | undefined,
    allowedPressure: number,
  ): KeyRating | undefined =>
    diameter && length ? rateKey({ diameter, torque, length, keys: sizes.keys, allowedPressure }) : undefined;
  return {
    index,
    load,
    sizes,
    shape,
    rating,
    reactions,
    bearings,
    wheelKey: wheel && key(sizes.seat, sizes.key, wheelKeyPressure(wheel, practice)),
    endKey: key(sizes.end, sizes.endKey, practice.keyPressure),
  };
}
