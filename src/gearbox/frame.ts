import { SCHEME_OF_SUPPORTS } from "../gear/gost/method.js";
import type { Arrangement } from "./duty.js";
import { at } from "./lists.js";
import { isRightAngle, meanRadius, type Stage } from "./stage.js";

// Where the gears stand in the housing. z runs along the shafts from the inner face of the wall that the input passes
// through, and x across them from the input's axis. After a worm or a bevel stage, the second shaft has the input's place.

export type Stretch = readonly [from: number, to: number];

export interface Hub {
  readonly length: number;
  readonly radius: number;
}

export interface Frame {
  /** Between a gear and whatever is beside it. */
  readonly gap: number;
  /** The x of each shaft. */
  readonly axes: readonly number[];
  /** The z of the middle of each stage's face. */
  readonly faces: readonly number[];
  /** Each wheel's. */
  readonly hubs: readonly Stretch[];
  /** For each shaft, the inner faces of the two walls that carry it. */
  readonly walls: readonly Stretch[];
  readonly innerWidth: number;
}

/** The least room between two parts that turn, or between two bearings' bores (unconfirmed). */
export const LEAST_CLEARANCE = 5;
/** From a wall's inner face to its bearing. */
export const SETBACK = 3;
/** Between the two bearings in a coaxial reducer's middle wall. */
const MIDDLE_RIB = 10;

/** By GOST 21354's numbers: the first of several stages has both gears off-centre, and the last its pinion. */
export function schemesOf(count: number, arrangement: Arrangement): number[] {
  if (count === 1) return [SCHEME_OF_SUPPORTS.symmetric];
  return Array.from({ length: count }, (_, index) => (arrangement === "coaxial" ? 4 : index < count - 1 ? 3 : 5));
}

export interface BearingSize {
  readonly width: number;
  readonly outer: number;
}

/** From the start of a bevel stage's lane to its mesh. The pinion comes first, and `half` is what its axis needs. */
const bevelReach = (stage: Stage, half: number): number => half + meanRadius(stage, 1);

/** What a stage takes of its lane. `half` is the room to each side of an input that runs across it. */
function widthOf(stage: Stage, hub: number, half: number): number {
  const { kind, pinion, wheel } = stage;
  if (kind === "bevel") return bevelReach(stage, half) + Math.max(wheel.width, hub) - wheel.width / 2;
  return Math.max(kind === "worm" ? 2 * half : pinion.width, wheel.width, hub);
}

function axesOf(stages: readonly Stage[], arrangement: Arrangement): number[] {
  let x = 0;
  const next = (stage: Stage, index: number): number =>
    isRightAngle(stage) || (arrangement === "coaxial" && index === 1) ? 0 : x + stage.centre;
  return [x, ...stages.map((stage, index) => (x = next(stage, index)))];
}

/** ∛L + 3, with L the length over the gears: the handbooks' rule (unconfirmed). */
function gapOf(stages: readonly Stage[], axes: readonly number[]): number {
  const reach = Math.max(...stages.map(({ wheel }, index) => at(axes, index + 1) + wheel.tipRadius));
  const first = at(stages, 0);
  return Math.ceil(Math.cbrt(reach + first[first.kind === "cylindrical" ? "pinion" : "wheel"].tipRadius) + 3);
}

/**
 * The stages of each lane, from the input's wall. The slow stage is farthest from the output's end, so that its shaft's
 * twist works against its bending. The first of three shares that lane if there is room.
 */
function lanesOf(stages: readonly Stage[], gap: number): number[][] {
  const [first, second, third] = stages;
  if (!first || !second) return [[0]];
  if (!third) return [[1], [0]];
  const hasRoom = !isRightAngle(first) && first.wheel.tipRadius + third.pinion.tipRadius + gap <= second.centre;
  return hasRoom ? [[2, 0], [1]] : [[2], [1], [0]];
}

/** Planetary stages stand one behind another on the input's axis, each between its carrier's cheeks. */
export function planetaryFrame(stages: readonly Stage[]): Frame {
  const axes = [0, ...stages.map(() => 0)];
  const gap = Math.ceil(gapOf(stages, axes) / 2);
  let z = gap;
  const faces = stages.map(({ wheel: { width }, carrier }) => {
    const length = width + 2 * (carrier?.cheek ?? 0);
    z += length + gap;
    return z - gap - length / 2;
  });
  return { gap, axes, faces, hubs: [], walls: [], innerWidth: z };
}

/** `hubs` are the wheels', and `bearings` each shaft's. */
export function frameOf(
  stages: readonly Stage[],
  hubs: readonly Hub[],
  bearings: readonly BearingSize[],
  arrangement: Arrangement,
): Frame {
  const axes = axesOf(stages, arrangement);
  const gap = gapOf(stages, axes);
  const isCoaxial = arrangement === "coaxial";
  // The output has no other gear, so its hub may reach into the next lane if the wheel there leaves room.
  const room = at(stages, -1).centre - (stages.at(-2)?.wheel.tipRadius ?? Infinity) - at(hubs, -1).radius;
  const reaching = !isCoaxial && room >= LEAST_CLEARANCE ? stages.length - 1 : undefined;
  const between = isCoaxial ? 2 * (gap + SETBACK) + MIDDLE_RIB + at(bearings, 0).width + at(bearings, 2).width : gap;
  // A crossing input's bearings must be inside the walls, and a worm's far one clear of the next stage's wheel.
  const first = at(stages, 0);
  const spare = first.kind === "worm" && stages.length > 1 ? 0 : gap;
  const half = Math.max(first.pinion.tipRadius, at(bearings, 0).outer / 2 - spare);
  const [faces, placed]: [number[], Stretch[]] = [[], []];
  let z = gap;
  const ends = (isCoaxial ? [[0], [1]] : lanesOf(stages, gap)).map((lane): Stretch => {
    const from = z;
    const width = Math.max(
      ...lane.map((each) => widthOf(at(stages, each), each === reaching ? 0 : at(hubs, each).length, half)),
    );
    for (const each of lane) {
      const stage = at(stages, each);
      const isBevel = stage.kind === "bevel";
      const face = from + (isBevel ? bevelReach(stage, half) : width / 2);
      const start = isBevel ? face - stage.wheel.width / 2 : from + Math.max(0, (width - at(hubs, each).length) / 2);
      faces[each] = face;
      placed[each] = [start, start + at(hubs, each).length];
    }
    z += width + between;
    return [from, from + width];
  });
  const innerWidth = Math.max(...[...ends, ...placed].map(([, to]) => to)) + gap;
  const whole: Stretch = [0, innerWidth];
  const walls: Stretch[] = isCoaxial
    ? [[0, at(ends, 0)[1] + gap], whole, [at(ends, 1)[0] - gap, innerWidth]]
    : axes.map(() => whole);
  return { gap, axes, faces, hubs: placed, walls, innerWidth };
}
