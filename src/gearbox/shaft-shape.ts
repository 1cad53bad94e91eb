import { Refusal } from "../findings.js";
import { SLACK } from "../gear/design/teeth.js";
import type { ShaftSeat } from "../shaft/shaft.js";
import { type Frame, SETBACK, type Stretch } from "./frame.js";
import { at } from "./lists.js";
import { endLength, hubOf, type ShaftSizes } from "./shaft-sizes.js";
import type { Stage } from "./stage.js";

// A shaft's steps and all that turns with it, in the frame's z.

export interface PlacedStep {
  readonly stretch: Stretch;
  readonly diameter: number;
  readonly seat: ShaftSeat | undefined;
}

/** A ring or a disc on a shaft's axis. */
export interface Body {
  readonly kind: "shaft" | "pinion" | "wheel" | "hub" | "bearing";
  readonly stretch: Stretch;
  readonly radius: number;
  /** The stage that it belongs to. Two bodies of one stage are meant to meet. */
  readonly stage?: number | undefined;
}

export interface ShaftShape {
  readonly axis: number;
  readonly steps: readonly PlacedStep[];
  readonly bearings: readonly [Stretch, Stretch];
  /** The input's or the output's. */
  readonly end: Stretch | undefined;
  readonly bodies: readonly Body[];
}

/** The journal goes on past the bearing, through the cover and its seal. */
const sealLength = (journal: number): number => Math.max(25, Math.round(0.6 * journal));

const around = (middle: number, length: number): Stretch => [middle - length / 2, middle + length / 2];
export const middleOf = ([from, to]: Stretch): number => (from + to) / 2;
export const lengthOf = ([from, to]: Stretch): number => to - from;

/** Against the walls, unless the shaft's span is given. */
function bearingPlaces(frame: Frame, index: number, { bearing: { width }, span }: ShaftSizes): [Stretch, Stretch] {
  const [left, right] = at(frame.walls, index);
  const usual = right - left + 2 * SETBACK + width;
  const limit = usual - frame.gap - 2 * SETBACK;
  if (span !== undefined && span < limit) {
    throw new Refusal({ code: "gearboxSpanTooShort", quantity: "shafts", value: span, limit });
  }
  const [first, second] = around((left + right) / 2, span ?? usual);
  return [around(first, width), around(second, width)];
}

/** A step, and the stage whose pinion is cut in it. */
type InnerStep = PlacedStep & Pick<Body, "stage">;

function pinionOn({ pinion }: Stage, stage: number, frame: Frame, seat: number): [InnerStep, Body] {
  const diameter = Math.floor(20 * pinion.rootRadius) / 10;
  const face = at(frame.faces, stage);
  // Teeth that lie under the shaft's surface need a neck on each side, for the hob and the wheel.
  const stretch = around(face, pinion.width + (diameter < seat ? frame.gap : 0));
  return [
    { stretch, diameter, seat: "plain", stage },
    { kind: "pinion", stretch: around(face, pinion.width), radius: pinion.tipRadius, stage },
  ];
}

function wheelOn({ wheel }: Stage, stage: number, frame: Frame, sizes: ShaftSizes): [InnerStep, Body, Body] {
  const hub = at(frame.hubs, stage);
  return [
    { stretch: hub, diameter: sizes.seat, seat: "keyed_fit" },
    { kind: "hub", stretch: hub, radius: hubOf(wheel, sizes).radius, stage },
    { kind: "wheel", stretch: around(at(frame.faces, stage), wheel.width), radius: wheel.tipRadius, stage },
  ];
}

/** Shaft `index` carries the wheel of the stage before it, and the pinion of its own. The input's end is on the left. */
export function shaftShape(stages: readonly Stage[], frame: Frame, index: number, sizes: ShaftSizes): ShaftShape {
  const { journal, seat, end: endDiameter, bearing } = sizes;
  const bearings = bearingPlaces(frame, index, sizes);
  const [[outerLeft, innerLeft], [innerRight, outerRight]] = bearings;
  const [driven, driving] = [stages[index - 1], stages[index]];
  const from = outerLeft - (driven ? 0 : sealLength(journal));
  const to = outerRight + (driving ? 0 : sealLength(journal));
  const length = endDiameter && endLength(endDiameter);
  const end: Stretch | undefined = length ? (driven ? [to, to + length] : [from - length, from]) : undefined;
  const gears = [
    ...(driven ? [wheelOn(driven, index - 1, frame, sizes)] : []),
    ...(driving ? [pinionOn(driving, index, frame, seat)] : []),
  ];
  const own: InnerStep[] = [
    ...(end && endDiameter ? [{ stretch: end, diameter: endDiameter, seat: undefined }] : []),
    { stretch: [from, innerLeft], diameter: journal, seat: "press_fit" },
    ...gears.map(([step]) => step),
    { stretch: [innerRight, to], diameter: journal, seat: "press_fit" },
  ];
  const steps = own
    .sort((one, other) => one.stretch[0] - other.stretch[0])
    .flatMap((step, place): InnerStep[] => {
      const stretch: Stretch = [own[place - 1]?.stretch[1] ?? Infinity, step.stretch[0]];
      return lengthOf(stretch) > SLACK ? [{ stretch, diameter: seat, seat: undefined }, step] : [step];
    });
  const bodies: Body[] = [
    ...steps.map(({ stretch, diameter, stage }): Body => ({ kind: "shaft", stretch, radius: diameter / 2, stage })),
    ...bearings.map((stretch): Body => ({ kind: "bearing", stretch, radius: bearing.outer / 2 })),
    ...gears.flatMap(([, ...turning]) => turning),
  ];
  return { axis: at(frame.axes, index), steps, bearings, end, bodies };
}
