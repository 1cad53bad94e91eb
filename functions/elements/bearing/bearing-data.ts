import type { BearingSize } from "../../../src/bearing/sizes.js";
import type { Measure } from "../../cells/measure.js";
import { namedFunction } from "../../cells/named-function.js";
import { type Output, output } from "../../cells/output.js";
import { text } from "../../language.js";
import { withNote } from "../../labels.js";
import { designation, inferredBallSet } from "./designation.js";
import { ballDiameter, balls, pitchDiameter, unfilled } from "./duty.js";
import { dynamicLoadRating, staticLoadRating } from "./options.js";

const INFERRED = text("inferred");

function inferred(measure: Measure, key: "balls" | "ballDiameter"): Output<BearingSize> {
  const label = withNote(measure.label, INFERRED);
  return output({ ...measure, label }, (size) => size[key] ?? unfilled(measure, size));
}

const OUTPUTS: readonly Output<BearingSize>[] = [
  output({ name: "bore", symbol: "d", unit: "mm", label: text("Bore") }, (size) => size.bore),
  output(
    {
      name: "outer",
      symbol: "D",
      unit: "mm",
      label: text("Outer diameter"),
    },
    (size) => size.outer,
  ),
  output({ name: "height", symbol: "H", unit: "mm", label: text("Height") }, (size) => size.height),
  inferred(balls, "balls"),
  inferred(ballDiameter, "ballDiameter"),
  output(pitchDiameter, (size) => size.pitchDiameter),
  output(dynamicLoadRating, (size) => size.C),
  output(staticLoadRating, (size) => size.C0),
  output({ name: "gost", label: text("GOST number") }, (size) => size.gost),
  output({ name: "iso", label: text("ISO number") }, (size) => size.iso),
  output({ name: "maker", label: text("Source of the ratings") }, (size) => size.maker),
];

export const BEARING_DATA = namedFunction({
  name: "BEARING_DATA",
  summary: text(
    "Sizes and load ratings of a standard thrust ball bearing. Its ball count and size are inferred from the ratings, and makers differ.",
  ),
  parameters: [designation],
  options: [],
  example: ["bore; outer; height", 8204],
  solve: (input): BearingSize => input.designation,
  outputs: OUTPUTS,
  warnings: (size) => (size.balls === undefined ? [] : [inferredBallSet(size)]),
});
