import type { CellValue } from "../../../cells/cell.js";
import { choice } from "../../../cells/choice-quantity.js";
import { number } from "../../../cells/number-quantity.js";
import { InputError } from "../../../cells/problem.js";
import type { Quantity } from "../../../cells/quantity.js";
import { LANGUAGES, text } from "../../../language.js";
import { type GearNumber, ofGear } from "../per-gear.js";

// What a drawing needs beyond the pair and its accuracy.

export const hand = choice({
  name: "hand",
  values: { right: ["rh", "r"], left: ["lh", "l"] },
  optional: true,
  label: text("Hand of the pinion"),
  help: text("An external wheel has the other. Unless given, it is right, or left for a negative `helix`."),
});

const style = choice({
  name: "style",
  values: { gost: ["гост"], iso: [] },
  optional: true,
  label: text("Style of the table"),
  help: text("Unless given, it goes with `accuracy`."),
});

const GAUGE = {
  values: { span: [], pins: ["balls"], constant_chord: [], chord: [] },
  optional: true,
  help: text("Unless given, it is the span wherever that can be measured."),
} as const;

const GAUGE_MEASURE = { name: "gauge", label: text("Gauge of thickness") } as const;

const language = choice({
  name: "language",
  values: Object.fromEntries(LANGUAGES.map((each) => [each, []])),
  optional: true,
  label: text("Language of the table"),
  help: text("Unless given, it is Gearsheet's own."),
});

const LONGEST_NUMBER = 60;

function drawingNumber<Gear extends GearNumber>(gear: Gear): Quantity<`drawing${Gear}`, string | undefined> {
  const measure = ofGear({ name: "drawing", label: text("Drawing number") }, gear);
  function read(cell: CellValue): string {
    const line = String(cell)
      .replace(/[\s\p{C}]+/gu, " ")
      .trim();
    if (line.length <= LONGEST_NUMBER) return line;
    throw new InputError(text("`{name}` is too long for the table. Use up to {limit} characters."), measure.name, {
      limit: LONGEST_NUMBER,
    });
  }
  return {
    ...measure,
    help: text("It goes in the table of the gear's mate."),
    required: false,
    takesZero: false,
    read,
  };
}

/** Those that shape the DXF's outline, and leave the table as it is. */
const OUTLINE_OPTIONS = [
  choice({
    name: "thickness",
    values: { mean: [], thickest: [], thinnest: [], nominal: [] },
    default: "mean",
    label: text("Teeth in the DXF"),
    help: text("Where in their field of thickness they are drawn."),
  }),
  number({
    name: "outline_tolerance",
    unit: "mm",
    range: { min: 0.0001, max: 1 },
    default: 0.001,
    label: text("Chordal tolerance of the DXF"),
  }),
] as const;

export const SHEET_OPTIONS = [
  hand,
  choice({ ...GAUGE, ...GAUGE_MEASURE }),
  choice({ ...GAUGE, ...ofGear(GAUGE_MEASURE, 1) }),
  choice({ ...GAUGE, ...ofGear(GAUGE_MEASURE, 2) }),
  drawingNumber(1),
  drawingNumber(2),
  style,
  language,
  ...OUTLINE_OPTIONS,
] as const;
