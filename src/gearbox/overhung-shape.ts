import { Refusal } from "../findings.js";
import { type Frame, LEAST_CLEARANCE, SETBACK, type Stretch } from "./frame.js";
import { at } from "./lists.js";
import { around, type Body, type InnerStep, rootDiameter, sealLength, shaftBodies, type ShaftShape } from "./shape.js";
import { endLength, type ShaftSizes } from "./shaft-sizes.js";
import { meanRadius, type Stage } from "./stage.js";

// A shaft with both of its bearings, back to back, to one side of its gear: a bevel pinion's, a sun's or a carrier's.

/** The span over the journal (unconfirmed). A bevel pinion's is the longer, to hold its contact pattern. */
const SPANS = { bevel: 2.5, planetary: 2 } as const;
/** The shoulder that the inner bearing stands against. */
const COLLAR = 5;

/** From the inner bearing outward, in the direction `way`. */
function outerPart(
  face: number,
  way: 1 | -1,
  usualSpan: number,
  sizes: ShaftSizes,
): Omit<ShaftShape, "axis" | "bodies"> {
  const { journal, end: diameter = journal, bearing } = sizes;
  const { width } = bearing;
  const span = sizes.span ?? Math.max(usualSpan, 2 * width);
  if (span <= width) throw new Refusal({ code: "bearingsOverlap", quantity: "shafts", value: span, limit: width });
  const from = (near: number, far: number): Stretch =>
    way > 0 ? [face + near, face + far] : [face - far, face - near];
  const seal = span + width + sealLength(journal);
  const end = from(seal, seal + endLength(diameter));
  const [inner, outer] = [from(0, width), from(span, span + width)];
  return {
    steps: [
      { stretch: inner, diameter: journal, seat: "press_fit" },
      { stretch: from(width, span), diameter: journal, seat: undefined },
      { stretch: from(span, seal), diameter: journal, seat: "press_fit" },
      { stretch: end, diameter, seat: undefined },
    ],
    bearings: way > 0 ? [inner, outer] : [outer, inner],
    end,
    isOverhung: true,
  };
}

function assembled(
  outer: ReturnType<typeof outerPart>,
  inner: readonly InnerStep[],
  gears: readonly Body[],
  sizes: ShaftSizes,
): Omit<ShaftShape, "axis"> {
  const steps = [...outer.steps, ...inner].sort((one, other) => one.stretch[0] - other.stretch[0]);
  return { ...outer, steps, bodies: [...shaftBodies(steps, outer.bearings, sizes), ...gears] };
}

/** A pinion whose middle is at `place`, on a neck from the collar of a bearing that ends at `face`. */
function pinionShaft(
  { pinion, kind }: Stage,
  place: number,
  face: number,
  sizes: ShaftSizes,
): Omit<ShaftShape, "axis"> {
  const teeth = around(place, pinion.width);
  const root = rootDiameter(pinion);
  const inner: InnerStep[] = [
    { stretch: [face, face + COLLAR], diameter: sizes.seat, seat: undefined },
    { stretch: [face + COLLAR, teeth[0]], diameter: Math.min(sizes.seat, root), seat: "plain", stage: 0 },
    { stretch: teeth, diameter: root, seat: "plain", stage: 0 },
  ];
  const outer = outerPart(face, -1, SPANS[kind === "bevel" ? kind : "planetary"] * sizes.journal, sizes);
  const body: Body = { kind: "pinion", stretch: teeth, radius: pinion.tipRadius, stage: 0 };
  return { ...assembled(outer, inner, [body], sizes), pinionAt: place };
}

/** It runs across the others, and points at the axis of its wheel. */
export function bevelShaftShape(stage: Stage, frame: Frame, sizes: ShaftSizes): ShaftShape {
  const [pinion, wheel] = [meanRadius(stage, 1), meanRadius(stage, 2)];
  const clear = Math.max(stage.wheel.tipRadius + LEAST_CLEARANCE, wheel + stage.pinion.width / 2) + 1;
  return { ...pinionShaft(stage, -wheel, -clear - COLLAR, sizes), axis: at(frame.faces, 0) - pinion, height: 0 };
}

export const sunShaftShape = (stage: Stage, frame: Frame, sizes: ShaftSizes): ShaftShape => ({
  ...pinionShaft(stage, at(frame.faces, 0), -SETBACK, sizes),
  axis: 0,
});

/** The last carrier is pressed on its inner end. */
export function carrierShaftShape({ wheel }: Stage, frame: Frame, sizes: ShaftSizes): ShaftShape {
  const [start, face] = [at(frame.faces, -1) + wheel.width / 2, frame.innerWidth + SETBACK];
  const outer = outerPart(face, 1, SPANS.planetary * sizes.journal, sizes);
  const inner: InnerStep = { stretch: [start, face], diameter: sizes.seat, seat: "press_fit" };
  return { ...assembled(outer, [inner], [], sizes), axis: 0, wheelAt: start };
}
