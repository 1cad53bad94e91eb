import type { Frame, Stretch } from "./frame.js";
import { lengthOf, middleOf, type ShaftShape } from "./shaft-shape.js";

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

/** `torque` is the output's highest. */
export function housingOf(frame: Frame, shapes: readonly ShaftShape[], torque: number): Housing {
  const { gap, innerWidth } = frame;
  const wall = Math.max(6, Math.ceil(1.2 * (torque / 1000) ** 0.25));
  const bodies = shapes.flatMap(({ axis, bodies: own }) => own.map((body) => ({ ...body, axis })));
  const across: Stretch = [
    Math.min(...bodies.map(({ axis, radius }) => axis - radius)) - gap,
    Math.max(...bodies.map(({ axis, radius }) => axis + radius)) + gap,
  ];
  const radius = Math.max(...bodies.map((each) => each.radius));
  const upright: Stretch = [-radius - SUMP * gap, radius + gap];
  const faces = shapes.flatMap(({ bearings }) => bearings.flat());
  const [length, height] = [lengthOf(across) + 2 * wall, lengthOf(upright) + 2 * wall];
  const area = 2 * length * height + 2 * (length + height) * (innerWidth + wall);
  return { wall, across, upright, length, width: Math.max(...faces) - Math.min(...faces) + 2 * wall, height, area };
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
export const massOf = ({ area, wall }: Housing, shapes: readonly ShaftShape[]): number =>
  IRON * FITTINGS * area * wall + STEEL * shapes.reduce((sum, shape) => sum + volumeOf(shape), 0);

/** In still air, 15 W/(m²·K), as N·mm/s for each mm² and kelvin. */
export const HEAT_TRANSFER = 0.015;
/** The most that the oil should be warmer than the air, K. */
export const HIGHEST_RISE = 70;

/** How much warmer than the air the housing must be to shed a loss, running without a pause. */
export const temperatureRise = ({ area }: Housing, loss: number): number => loss / (HEAT_TRANSFER * area);
