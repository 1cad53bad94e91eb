import { type Finding, Refusal } from "../../../src/findings.js";
import { pairGeometry } from "../../../src/gear/geometry.js";
import { sizeOverPins, type ToothMeasurement, toothSpan } from "../../../src/gear/inspection.js";
import { drawingWarnings } from "../../../src/gear/warnings.js";
import { namedFunction } from "../../cells/named-function.js";
import type { Inputs } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { INSPECTION_OPTIONS, pin, spanTeeth } from "./inspection.js";
import { GEAR_OPTIONS, LOCOMOTIVE_PAIR } from "./loaded-pair.js";
import { MESH_OUTPUTS, MORE_MESH_OUTPUTS, type WithGeometry } from "./mesh-outputs.js";
import { PAIR, PAIR_OPTIONS, SHIFTS, toPair } from "./pair.js";
import { gearOutputs } from "./per-gear.js";
import { DIAMETERS, TOOTH_OUTPUTS } from "./tooth-outputs.js";

/** A pair, with the gauges that were asked for on each gear. */
export interface InspectedPair extends WithGeometry {
  readonly spanTeeth: Readonly<Record<1 | 2, number | undefined>>;
  readonly pin: Readonly<Record<1 | 2, number | undefined>>;
}

export const inspectedPair = (
  input: Parameters<typeof toPair>[0] & Inputs<typeof INSPECTION_OPTIONS>,
): InspectedPair => ({
  geometry: pairGeometry(toPair(input)),
  spanTeeth: { 1: spanTeeth.of(input, 1), 2: spanTeeth.of(input, 2) },
  pin: { 1: pin.of(input, 1), 2: pin.of(input, 2) },
});

const span = (pair: InspectedPair, gear: 1 | 2): ToothMeasurement =>
  toothSpan(pair.geometry, gear, pair.spanTeeth[gear]);

const pins = (pair: InspectedPair, gear: 1 | 2): ToothMeasurement => sizeOverPins(pair.geometry, gear, pair.pin[gear]);

function pinObstacle(pair: InspectedPair, gear: 1 | 2): Finding | undefined {
  try {
    return pins(pair, gear).obstacle;
  } catch (error) {
    if (error instanceof Refusal) return error.finding;
    throw error;
  }
}

/** Asking for one gauge says that the gear is measured so, and silences the other. */
export function gaugeWarnings(pair: InspectedPair): Finding[] {
  return ([1, 2] as const)
    .flatMap((gear) => {
      const [bySpan, byPins] = [pair.spanTeeth[gear] !== undefined, pair.pin[gear] !== undefined];
      return [
        bySpan || !byPins ? span(pair, gear).obstacle : undefined,
        byPins || !bySpan ? pinObstacle(pair, gear) : undefined,
      ];
    })
    .filter((obstacle) => obstacle !== undefined);
}

export const INSPECTION_OUTPUTS = [
  gearOutputs<InspectedPair>(
    { name: "span", symbol: "W", unit: "mm", label: text("Span") },
    (pair, gear) => span(pair, gear).size,
  ),
  gearOutputs<InspectedPair>(spanTeeth, (pair, gear) => span(pair, gear).gauge),
  gearOutputs<InspectedPair>(
    {
      name: "span_measurable",
      label: text("The span can be measured"),
    },
    (pair, gear) => (span(pair, gear).obstacle ? "no" : "yes"),
  ),
  gearOutputs<InspectedPair>(
    {
      name: "pins",
      symbol: "M",
      unit: "mm",
      label: text("Size over or between pins"),
      help: text("Balls, for helical teeth."),
    },
    (pair, gear) => pins(pair, gear).size,
  ),
  gearOutputs<InspectedPair>(pin, (pair, gear) => pins(pair, gear).gauge),
  gearOutputs<InspectedPair>(
    {
      name: "pins_measurable",
      label: text("The pins can be measured"),
    },
    (pair, gear) => (pinObstacle(pair, gear) ? "no" : "yes"),
  ),
].flat();

export const GEAR_GEOMETRY = namedFunction({
  name: "GEAR_GEOMETRY",
  summary: text(
    "A gear pair's diameters, contact ratios and inspection sizes, to ISO 21771 and GOST 16532. It describes a faulty pair too: see warnings.",
  ),
  parameters: [...PAIR, ...SHIFTS],
  options: [...PAIR_OPTIONS, ...INSPECTION_OPTIONS],
  ignoredOptions: GEAR_OPTIONS,
  example: ["aw; eps_alpha; da1; da2", ...LOCOMOTIVE_PAIR, 0.4, 0.26],
  solve: inspectedPair,
  outputs: [...MESH_OUTPUTS, ...DIAMETERS, ...INSPECTION_OUTPUTS, ...TOOTH_OUTPUTS, ...MORE_MESH_OUTPUTS],
  warnings: (pair: InspectedPair) => [...drawingWarnings(pair.geometry), ...gaugeWarnings(pair)],
});
