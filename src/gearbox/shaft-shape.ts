import { Refusal } from "../findings.js";
import { SLACK } from "../gear/design/teeth.js";
import { type Frame, LEAST_CLEARANCE, SETBACK, type Stretch } from "./frame.js";
import { at } from "./lists.js";
import { bevelShaftShape, carrierShaftShape, sunShaftShape } from "./overhung-shape.js";
import { endLength, hubOf, type ShaftSizes } from "./shaft-sizes.js";
import {
  around,
  type Body,
  type InnerStep,
  lengthOf,
  rootDiameter,
  sealLength,
  shaftBodies,
  type ShaftShape,
  spanOf,
} from "./shape.js";
import type { Stage } from "./stage.js";

// Lays out each shaft: here those that have their gears between their bearings.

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

function pinionOn({ pinion, kind }: Stage, stage: number, frame: Frame, seat: number): [InnerStep, Body] {
  const diameter = rootDiameter(pinion);
  const face = at(frame.faces, stage);
  // Teeth that lie under the shaft's surface need a neck on each side, for the hob and the wheel.
  const stretch = around(face, pinion.width + (diameter < seat && kind !== "worm" ? frame.gap : 0));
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

function straddledShape(
  stages: readonly Stage[],
  frame: Frame,
  index: number,
  sizes: ShaftSizes,
  necks: readonly InnerStep[] = [],
): ShaftShape {
  const { journal, seat, end: endDiameter } = sizes;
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
    ...necks,
    { stretch: [innerRight, to], diameter: journal, seat: "press_fit" },
  ];
  const steps = own
    .sort((one, other) => one.stretch[0] - other.stretch[0])
    .flatMap((step, place): InnerStep[] => {
      const stretch: Stretch = [own[place - 1]?.stretch[1] ?? Infinity, step.stretch[0]];
      return lengthOf(stretch) > SLACK ? [{ stretch, diameter: seat, seat: undefined }, step] : [step];
    });
  return {
    axis: at(frame.axes, index),
    steps,
    bearings,
    end,
    wheelAt: driven && frame.faces[index - 1],
    pinionAt: driving && frame.faces[index],
    bodies: [...shaftBodies(steps, bearings, sizes), ...gears.flatMap(([, ...turning]) => turning)],
  };
}

/** It runs under its wheel, with its bearings as near as the thread and the wheel's rim allow. */
function wormShaftShape(stage: Stage, frame: Frame, sizes: ShaftSizes): ShaftShape {
  const rim = stage.wheel.tipRadius + Math.max(frame.gap, LEAST_CLEARANCE);
  const below = Math.max(0, stage.centre - sizes.bearing.outer / 2);
  const reach = Math.ceil(Math.max(stage.pinion.width / 2 + frame.gap, Math.sqrt(Math.max(0, rim ** 2 - below ** 2))));
  const own = { ...frame, axes: [at(frame.faces, 0)], faces: [0], walls: [[-reach, reach] as const] };
  // From the thread to its collars it is as thick as the rim, which curves away, leaves room for.
  const [thread, { tipRadius }] = [stage.pinion.width / 2, stage.wheel];
  const curve = tipRadius - Math.sqrt(Math.max(0, tipRadius ** 2 - thread ** 2));
  const diameter = Math.min(sizes.seat, Math.floor(rootDiameter(stage.pinion) + curve));
  const necks = [-1, 1].map((side): InnerStep => ({
    stretch: spanOf([side * thread, side * (reach - 2)]),
    diameter,
    seat: "plain",
    stage: 0,
  }));
  return { ...straddledShape([stage], own, 0, sizes, necks), height: -stage.centre };
}

/** Shaft `index` carries the wheel of the stage before it, and the pinion of its own. The input's end is on the left. */
export function shaftShape(stages: readonly Stage[], frame: Frame, index: number, sizes: ShaftSizes): ShaftShape {
  const first = at(stages, 0);
  if (first.kind === "planetary")
    return index === 0 ? sunShaftShape(first, frame, sizes) : carrierShaftShape(at(stages, -1), frame, sizes);
  if (index > 0 || first.kind === "cylindrical") return straddledShape(stages, frame, index, sizes);
  return (first.kind === "worm" ? wormShaftShape : bevelShaftShape)(first, frame, sizes);
}
