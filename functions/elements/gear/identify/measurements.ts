import { lacking, type MeasuredGear } from "../../../../src/gear/identify/measured.js";
import { choice } from "../../../cells/choice-quantity.js";
import { LIMITS } from "../../../cells/limits.js";
import { number } from "../../../cells/number-quantity.js";
import type { Inputs } from "../../../cells/quantity.js";
import { qualified, TIP_DIAMETER } from "../../../labels.js";
import { text } from "../../../language.js";
import { spanTeeth } from "../inspection.js";
import { centre } from "../pair.js";

// What a repair shop can measure of a gear, and what it may know of it.

const LENGTH = { unit: "mm", range: { min: 0.1, max: 30_000 } } as const;
const TEETH_RANGE = { min: 5, max: LIMITS.teeth };

const teeth = number({
  name: "teeth",
  symbol: "z",
  range: TEETH_RANGE,
  whole: true,
  defining: true,
  label: text("Number of teeth"),
});

const tipDiameter = number({ name: "tip_diameter", symbol: "d′_a", ...LENGTH, defining: true, label: TIP_DIAMETER });

const span = number({
  name: "span",
  symbol: "W′",
  ...LENGTH,
  optional: true,
  label: text("Span"),
  help: text("Over about a ninth of the teeth, with the jaws flat on the least worn flanks."),
});

const SPANNED = { range: { min: 1, max: 5000 }, whole: true, optional: true } as const;

const spanned = number({ name: "span_teeth", symbol: "k", ...SPANNED, label: spanTeeth.label });

const nextSpan = number({
  name: "next_span",
  symbol: "W″",
  ...LENGTH,
  optional: true,
  label: text("Span over one tooth more"),
});

export const MEASUREMENTS = [teeth, tipDiameter, span, spanned, nextSpan] as const;

const MATE = text("mate");

export const MEASUREMENT_OPTIONS = [
  choice({
    name: "across",
    values: { yes: ["true", "y"], no: ["false", "n"] },
    optional: true,
    label: text("Tips were measured straight across"),
    help: text("With an odd number of teeth such a reading is short, and yes corrects it."),
  }),
  number({ name: "depth", symbol: "h′", ...LENGTH, optional: true, label: text("Tooth depth") }),
  number({
    name: "tip_helix",
    symbol: "β′_a",
    unit: "°",
    range: { above: 0, max: 65 },
    optional: true,
    label: text("Helix angle at the tips"),
    help: text("Roll the inked tips over paper, and measure the print."),
  }),
  number({
    name: "mate_teeth",
    symbol: "z_m",
    range: TEETH_RANGE,
    signed: true,
    whole: true,
    optional: true,
    label: text("Teeth of the mating gear"),
    help: text("Negative for a ring. The mate may be the gear that is lost."),
  }),
  number({ name: "centre", symbol: "a′_w", ...LENGTH, optional: true, label: centre.label }),
  number({
    name: "mate_tip_diameter",
    symbol: "d′_am",
    ...LENGTH,
    optional: true,
    label: qualified(TIP_DIAMETER, MATE),
  }),
  number({ name: "mate_span", symbol: "W′_m", ...LENGTH, optional: true, label: qualified(span.label, MATE) }),
  number({ name: "mate_span_teeth", symbol: "k_m", ...SPANNED, label: qualified(spanTeeth.label, MATE) }),
  number({
    name: "precision",
    unit: "mm",
    range: { min: 0.001, max: 2 },
    default: 0.05,
    label: text("Precision of a reading, ±"),
    help: text("0.05 mm for a caliper, and 0.005 mm for a micrometer."),
  }),
  number({
    name: "helix",
    symbol: "β",
    unit: "°",
    range: { min: 0, max: 60 },
    optional: true,
    label: text("Helix angle, if known exactly"),
    help: text("0 if you can see that the teeth are straight."),
  }),
  number({
    name: "alpha",
    symbol: "α",
    unit: "°",
    range: { min: 10, max: 45 },
    optional: true,
    label: text("Pressure angle, if known"),
  }),
  number({
    name: "ha",
    symbol: "h_a*",
    unit: "modules",
    range: { min: 0.3, max: 2 },
    optional: true,
    label: text("Addendum of the rack, if known"),
  }),
  choice({
    name: "system",
    values: { metric: ["module"], inch: ["dp"] },
    optional: true,
    label: text("Metric or inch, if known"),
  }),
] as const;

export type MeasuredInput = Inputs<typeof MEASUREMENTS> & Inputs<typeof MEASUREMENT_OPTIONS>;

function mateOf(input: MeasuredInput): MeasuredGear["mate"] {
  const { mate_teeth: teeth, centre } = input;
  const given = (["mate_teeth", "centre", "mate_tip_diameter", "mate_span"] as const).find(
    (name) => input[name] !== undefined,
  );
  if (!given) return undefined;
  if (teeth === undefined) throw lacking(given, "mate_teeth");
  if (centre === undefined) throw lacking(given, "centre");
  return {
    teeth,
    centre,
    tipDiameter: input.mate_tip_diameter,
    span: input.mate_span,
    spanTeeth: input.mate_span_teeth,
  };
}

export function toMeasured(input: MeasuredInput): MeasuredGear {
  const { teeth, span, depth, precision, system, alpha, helix } = input;
  return {
    teeth,
    tipDiameter: input.tip_diameter,
    span,
    spanTeeth: input.span_teeth,
    nextSpan: input.next_span,
    depth,
    tipHelix: input.tip_helix,
    mate: mateOf(input),
    across: input.across && input.across === "yes",
    precision,
    known: { system, alpha, helix, addendum: input.ha },
  };
}
