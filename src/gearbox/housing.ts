import type { Frame, Stretch } from "./frame.js";
import { lengthOf, middleOf, runsAcross, type ShaftShape, spanOf } from "./shape.js";
import type { Stage } from "./stage.js";

// Estimates of the whole: its size, its mass and its heat. The proportions are the handbooks' for a cast-iron housing,
// and are unconfirmed.

export interface Housing {
  readonly wall: number;
  /** The inner faces across the shafts, and the floor and the roof about the shafts' plane. */
  readonly across: Stretch;
  readonly upright: Stretch;
  /** Over the walls, and for the width over the bearings' covers. Flanges, feet and the shafts' ends are left out. */
  readonly length: number;
  readonly width: number;
  readonly height: number;
  /** Of the walls, mm². */
  readonly area: number;
}

/** kg/mm³. */
const [STEEL, IRON] = [7.85e-6, 7.2e-6];
/** The whole housing over its bare walls: flanges, feet, ribs, bosses, covers and bolts. */
const FITTINGS = 2;
/** A wheel's web over its face, and the share of a bearing's ring that is metal. */
const [WEB, BEARING_FILL] = [0.5, 0.65];
/** The oil's sump under the wheels, in gaps. */
const SUMP = 3;

/** The boss that holds an overhung shaft's bearings, by its outside. */
export function noseOf({ bearings, bodies }: ShaftShape, wall: number): { stretch: Stretch; radius: number } {
  const radius = Math.max(...bodies.filter(({ kind }) => kind === "bearing").map((each) => each.radius)) + wall;
  return { stretch: [bearings[0][0] - wall, bearings[1][1] + wall], radius };
}

/** Round the largest ring, whose rim it holds. Its length is along the shafts. */
function drumOf(frame: Frame, stages: readonly Stage[], shapes: readonly ShaftShape[], wall: number): Housing {
  const noses = shapes.map((shape) => noseOf(shape, wall));
  const radius = Math.max(...stages.map(({ wheel }) => wheel.tipRadius), ...noses.map((each) => each.radius - wall));
  const [inside, diameter] = [[-radius, radius] as const, 2 * (radius + wall)];
  const area = Math.PI * diameter * (frame.innerWidth + diameter / 2);
  const length = lengthOf(spanOf(noses.flatMap(({ stretch }) => stretch)));
  return { wall, across: inside, upright: inside, length, width: diameter, height: diameter, area };
}

function boxOf({ gap, innerWidth }: Frame, shapes: readonly ShaftShape[], wall: number): Housing {
  const parallel = shapes.filter((shape) => !runsAcross(shape));
  const worms = shapes.filter((shape) => runsAcross(shape) && !shape.isOverhung);
  const bodies = parallel.flatMap(({ axis, bodies: own }) => own.map((body) => ({ ...body, axis })));
  const across = spanOf([
    ...bodies.flatMap(({ axis, radius }) => [axis - radius - gap, axis + radius + gap]),
    ...worms.flatMap(({ bearings }) => [bearings[0][1], bearings[1][0]]),
  ]);
  const radius = Math.max(...bodies.map((each) => each.radius));
  const floors = worms.flatMap(({ height = 0, bodies: own }) => own.map((body) => height - body.radius - gap));
  const upright: Stretch = [Math.min(-radius - SUMP * gap, ...floors), radius + gap];
  const [box, height] = [lengthOf(across) + 2 * wall, lengthOf(upright) + 2 * wall];
  const area = 2 * box * height + 2 * (box + height) * (innerWidth + wall);
  const length = lengthOf(spanOf([...across, ...shapes.filter(runsAcross).flatMap(({ bearings }) => bearings.flat())]));
  const width = lengthOf(spanOf(parallel.flatMap(({ bearings }) => bearings.flat())));
  return { wall, across, upright, length: length + 2 * wall, width: width + 2 * wall, height, area };
}

/** `torque` is the output's highest. */
export function housingOf(
  frame: Frame,
  stages: readonly Stage[],
  shapes: readonly ShaftShape[],
  torque: number,
): Housing {
  const wall = Math.max(6, Math.ceil(1.2 * (torque / 1000) ** 0.25));
  const housing = stages.some(({ carrier }) => carrier)
    ? drumOf(frame, stages, shapes, wall)
    : boxOf(frame, shapes, wall);
  const noses = shapes.filter(({ isOverhung }) => isOverhung).map((shape) => noseOf(shape, wall));
  const area = noses.reduce((sum, { radius, stretch }) => sum + 2 * Math.PI * radius * lengthOf(stretch), housing.area);
  return { ...housing, area };
}

/** Of a shaft and all that it carries, mm³. */
function volumeOf({ bodies, steps }: ShaftShape): number {
  const discs = bodies.map(({ kind, stretch, radius }) => {
    const bore = (steps.find(({ stretch: [, to] }) => to >= middleOf(stretch))?.diameter ?? 0) / 2;
    const inner =
      kind === "shaft" ? 0 : kind === "wheel" ? (bodies.find((each) => each.kind === "hub")?.radius ?? bore) : bore;
    // Half of a pinion's toothed ring is gaps, and a wheel is a rim on a web.
    const fill = { shaft: 1, hub: 1, pinion: 0.5, wheel: (1 + 2 * WEB) / 3, bearing: BEARING_FILL }[kind];
    return fill * Math.PI * (radius ** 2 - inner ** 2) * lengthOf(stretch);
  });
  return discs.reduce((sum, each) => sum + each);
}

/** Without oil, kg. */
export function massOf({ area, wall }: Housing, stages: readonly Stage[], shapes: readonly ShaftShape[]): number {
  const volumes = [...shapes.map(volumeOf), ...stages.map(({ carrier }) => carrier?.volume ?? 0)];
  return IRON * FITTINGS * area * wall + STEEL * volumes.reduce((sum, each) => sum + each);
}

/** In still air, W/(m²·K). */
export const HEAT_TRANSFER = 15;
/** The most that the oil should be warmer than the air, K. */
export const HIGHEST_RISE = 70;

/** How much warmer than the air the housing must be to shed a loss, running without a pause. */
export const temperatureRise = ({ area }: Housing, loss: number, heatTransfer = HEAT_TRANSFER): number =>
  (1000 * loss) / (heatTransfer * area);
