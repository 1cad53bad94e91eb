import { shaftDiagram, type ShaftDiagramPoint } from "../../../src/shaft/diagram.js";
import { shaftStatics } from "../../../src/shaft/statics.js";
import type { Measure } from "../../cells/measure.js";
import { number } from "../../cells/number-quantity.js";
import { output } from "../../cells/output.js";
import { tableFunction } from "../../cells/table-function.js";
import { text } from "../../language.js";
import { filled } from "../../messages/phrase.js";
import { moment, place, twist } from "./section-outputs.js";
import { EXAMPLE_SHAFT, LOADED_SHAFT, LOADING_OPTIONS, toShaft } from "./shaft.js";
import { stepDiameter } from "./steps.js";
import { STRENGTH_OPTIONS } from "./strength.js";

const points = number({
  name: "points",
  range: { min: 1, max: 5000 },
  whole: true,
  default: 60,
  label: text("Points along the shaft"),
  help: text("About so many, and one on each side of every step, load and support."),
});

const column = output<ShaftDiagramPoint>;

const inPlane = (axis: "x" | "y"): Measure => ({
  ...moment,
  name: `M${axis}`,
  symbol: `M_${axis}z`,
  label: filled(text("Bending moment in the plane {plane}"), { plane: `${axis}z` }),
});

export const SHAFT_DIAGRAM = tableFunction({
  name: "SHAFT_DIAGRAM",
  summary: text("Bending moments, torque, deflection and slope along a shaft, ready to chart."),
  parameters: LOADED_SHAFT,
  options: [...LOADING_OPTIONS, points],
  ignoredOptions: STRENGTH_OPTIONS,
  example: EXAMPLE_SHAFT,
  solve: (input) => ({ rows: shaftDiagram(shaftStatics(toShaft(input)), input.points) }),
  columns: [
    column(place, ({ at }) => at),
    column(stepDiameter, ({ diameter }) => diameter),
    column(inPlane("x"), ({ momentX }) => momentX),
    column(inPlane("y"), ({ momentY }) => momentY),
    column(moment, (point) => point.moment),
    column(twist, ({ torque }) => torque),
    column({ name: "deflection", symbol: "y", unit: "mm", label: text("Deflection") }, ({ deflection }) => deflection),
    column({ name: "slope", symbol: "θ", unit: "rad", label: text("Slope") }, ({ slope }) => slope),
  ],
});
