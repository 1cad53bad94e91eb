import { gearOf } from "../../../src/gear/geometry.js";
import { letterAt, PATH_POINTS, type PathPoint, reducedRadius, rollAngle } from "../../../src/gear/path.js";
import { carryingLength, lineLoadAt, type LoadedPair, pressureAt } from "../../../src/gear/pressure.js";
import { flankSpeeds, specificSliding } from "../../../src/gear/sliding.js";
import { lineHalfWidth } from "../../../src/hertz.js";
import { foldName } from "../../cells/names.js";
import { number } from "../../cells/number-quantity.js";
import { type Output, output } from "../../cells/output.js";
import { InputError, shownCell } from "../../cells/problem.js";
import type { Quantity } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { NOT_A_POINT } from "./messages.js";
import { gearOutputs } from "./per-gear.js";

// A point of the path of contact: how it is named, and what can be asked of it.

const rollAt = number({
  name: "at",
  symbol: "φ",
  unit: "°",
  range: { min: -1000, max: 1000 },
  label: text("Point of the path"),
  help: text(
    'The pinion\'s turn since the entry, or a letter: "A" entry, "B" and "D" the ends of single contact, "C" pitch point, "E" exit.',
  ),
});

/** D has no Cyrillic twin, so Д stands for it. */
const LETTERS = new Map<string, PathPoint>([
  ...PATH_POINTS.map((point) => [foldName(point), point] as const),
  ["д", "D"],
]);

export const at: Quantity<"at", number | PathPoint> = {
  ...rollAt,
  read(cell, reading) {
    if (typeof cell !== "string" || /\d/.test(cell)) return rollAt.read(cell, reading);
    const letter = LETTERS.get(foldName(cell));
    if (letter) return letter;
    throw new InputError(NOT_A_POINT, "at", { value: shownCell(cell) });
  },
};

export interface ContactPoint {
  readonly loaded: LoadedPair;
  /** The pinion's, rad/s. */
  readonly speed: number;
  readonly rho1: number;
}

export const roll = output<ContactPoint>(
  { name: "roll", symbol: "φ", unit: "°", label: text("Roll angle") },
  ({ loaded, rho1 }) => rollAngle(loaded.geometry, rho1),
);

export const pointPressure = output<ContactPoint>(
  {
    name: "pressure",
    symbol: "p",
    unit: "MPa",
    label: text("Contact pressure"),
  },
  ({ loaded, rho1 }) => pressureAt(loaded, rho1),
);

export const slidingSpeed = output<ContactPoint>(
  { name: "vs", symbol: "v_s", unit: "m/s", label: text("Sliding speed") },
  ({ loaded, rho1, speed }) => flankSpeeds(loaded.geometry, rho1, speed).sliding,
);

export const pointLetter = output<ContactPoint>(
  { name: "point", label: text("Point") },
  ({ loaded, rho1 }) => letterAt(loaded.geometry, rho1) ?? "",
);

/** The rest of what Hertz's formula takes and gives at a point. */
export const HERTZ_OUTPUTS: readonly Output<ContactPoint>[] = [
  output(
    {
      name: "rho",
      symbol: "ρ",
      unit: "mm",
      label: text("Reduced radius of curvature"),
    },
    ({ loaded, rho1 }) => reducedRadius(loaded.geometry, rho1),
  ),
  output(
    {
      name: "line_length",
      symbol: "L",
      unit: "mm",
      label: text("Length of the contact lines"),
    },
    ({ loaded, rho1 }) => carryingLength(loaded, rho1),
  ),
  output(
    {
      name: "line_load",
      symbol: "q",
      unit: "N/mm",
      label: text("Line load"),
    },
    ({ loaded, rho1 }) => lineLoadAt(loaded, rho1),
  ),
  output(
    {
      name: "half_width",
      symbol: "b_H",
      unit: "mm",
      label: text("Half-width of the contact"),
    },
    ({ loaded, rho1 }) =>
      lineHalfWidth(lineLoadAt(loaded, rho1), reducedRadius(loaded.geometry, rho1), loaded.compliance),
  ),
];

/** A ring's flank is concave, and its radius is shown positive like its diameters. */
function flankCurvature({ loaded, rho1 }: ContactPoint, gear: 1 | 2): number {
  return gear === 1 ? rho1 : Math.abs(loaded.geometry.lineOfAction - rho1);
}

export const FLANK_OUTPUTS: readonly Output<ContactPoint>[] = [
  gearOutputs<ContactPoint>(
    {
      name: "rho",
      symbol: "ρ",
      unit: "mm",
      label: text("Transverse radius of curvature"),
    },
    flankCurvature,
  ),
  gearOutputs<ContactPoint>(
    {
      name: "dy",
      symbol: "d_y",
      unit: "mm",
      label: text("Diameter at the contact"),
    },
    (point, gear) => 2 * Math.hypot(gearOf(point.loaded.geometry, gear).rb, flankCurvature(point, gear)),
  ),
  gearOutputs<ContactPoint>(
    { name: "v_roll", symbol: "v", unit: "m/s", label: text("Rolling speed") },
    ({ loaded, rho1, speed }, gear) => flankSpeeds(loaded.geometry, rho1, speed)[`rolling${gear}`],
  ),
  gearOutputs<ContactPoint>(
    {
      name: "specific_sliding",
      symbol: "ζ",
      label: text("Specific sliding"),
    },
    ({ loaded, rho1 }, gear) => specificSliding(loaded.geometry, rho1, gear),
  ),
].flat();
