import type { Finding } from "../../../../src/findings.js";
import { type IdentifiedGear, identifyGear } from "../../../../src/gear/identify/identify.js";
import type { MeasuredGear } from "../../../../src/gear/identify/measured.js";
import type { Settling } from "../../../../src/gear/identify/settle.js";
import { centreOf, helixOf, type SupposedGear, tipDiameterOf } from "../../../../src/gear/identify/sizes.js";
import { DEGREE } from "../../../../src/numerics/angles.js";
import type { Measure } from "../../../cells/measure.js";
import { number } from "../../../cells/number-quantity.js";
import { type Output, output, type OutputValue } from "../../../cells/output.js";
import { type Table, tableFunction } from "../../../cells/table-function.js";
import { warningsOutput } from "../../../cells/warnings.js";
import { qualified, TIP_DIAMETER } from "../../../labels.js";
import { type Text, text } from "../../../language.js";
import { type Phrase, phrase } from "../../../messages/phrase.js";
import { alpha, centre, ha, helix, module } from "../pair.js";
import { MEASUREMENT_OPTIONS, MEASUREMENTS, toMeasured } from "./measurements.js";

export interface IdentityRow extends IdentifiedGear {
  readonly measured: MeasuredGear;
  /** The list's, on its first row. */
  readonly warnings: readonly Finding[];
}

const ADVICE: Readonly<Record<Settling["measure"], Text>> = {
  span: text(
    "Measure `span` over {teeth} teeth and `next_span` over one more: they differ by {first} mm on the first gear, and by {second} mm on the other.",
  ),
  next_span: text(
    "Measure `next_span`, over {teeth} teeth: it is {first} mm on the first gear, and {second} mm on the other.",
  ),
  tip_helix: text(
    "Look at the teeth's slope: {first}° at the first gear's tips, and {second}° at the other's. Give `tip_helix`, or `helix` = 0 if they are straight.",
  ),
  depth: text("Measure `depth`: it is about {first} mm on the first gear, and {second} mm on the other."),
  micrometer: text(
    "Measure both spans with a micrometer, and lower `precision`: they differ by {first} mm on the first gear, and by {second} mm on the other.",
  ),
};

const UNSETTLED = {
  mate: text(
    "No caliper tells these two apart on this gear alone. Give `mate_teeth` and `centre`, and measure the mate too.",
  ),
  machine: text("No caliper tells these two apart. Have the profile measured on a machine, or replace both gears."),
};

/** What the advice is, as a keyword. */
function furtherMeasurement({
  isTied,
  settling,
  measured,
}: IdentityRow): Settling["measure"] | keyof typeof UNSETTLED | undefined {
  if (!isTied) return undefined;
  return settling?.measure ?? (measured.mate ? "machine" : "mate");
}

export function adviceOf(row: IdentityRow): Phrase | Text | undefined {
  if (!row.isTied) return undefined;
  if (!row.settling) return row.measured.mate ? UNSETTLED.machine : UNSETTLED.mate;
  const { measure, first, second, teeth } = row.settling;
  const shown = (size: number): number =>
    Number(measure === "tip_helix" ? (size / DEGREE).toFixed(0) : size.toFixed(measure === "micrometer" ? 3 : 2));
  return phrase(ADVICE[measure], { teeth, first: shown(first), second: shown(second) });
}

const ofGear = (measure: Measure, get: (gear: SupposedGear) => OutputValue): Output<IdentityRow> =>
  output(measure, ({ gear }: IdentityRow) => get(gear));

const ofMate = (measure: Measure, get: (gear: SupposedGear) => number): Output<IdentityRow> =>
  ofGear({ ...measure, needs: "mate_teeth" }, (gear) => (gear.mateTeeth === undefined ? undefined : get(gear)));

const MATE = text("mate");
const SHIFT = text("Profile shift coefficient");

export const GEAR_IDENTIFY = tableFunction({
  name: "GEAR_IDENTIFY",
  summary: text(
    "Ranks the standard gears that fit a worn gear's measurements, and names the measurement that would settle a tie.",
  ),
  parameters: MEASUREMENTS,
  options: [
    ...MEASUREMENT_OPTIONS,
    number({ name: "count", range: { min: 1, max: 100 }, whole: true, default: 5, label: text("Gears to list") }),
  ],
  example: [24, 80.35, 32.71, 4, 41.57],
  solve(input): Table<IdentityRow> {
    const measured = toMeasured(input);
    const { gears, warnings } = identifyGear(measured, input.count);
    return {
      rows: gears.map((gear, place) => ({ ...gear, measured, warnings: place === 0 ? warnings : [] })),
      warnings,
    };
  },
  columns: [
    ofGear({ name: "module", symbol: "m_n", unit: "mm", label: module.label }, (gear) => gear.module),
    ofGear({ name: "dp", symbol: "P", label: text("Diametral pitch") }, (gear) => gear.diametralPitch),
    ofGear({ name: "alpha", symbol: "α", unit: "°", label: alpha.label }, (gear) => gear.alpha),
    ofGear({ name: "helix", symbol: "β", unit: "°", label: helix.label }, helixOf),
    ofGear({ name: "x", symbol: "x", label: SHIFT }, (gear) => gear.x),
    output<IdentityRow>(
      { name: "residual", symbol: "Δ", unit: "mm", label: text("Largest misfit of a reading") },
      ({ residual }) => residual,
    ),
    output<IdentityRow>({ name: "probability", symbol: "p", label: text("Probability") }, ({ probability }) =>
      Number(probability.toFixed(4)),
    ),
    ofGear({ name: "ha", symbol: "h_a*", label: ha.label }, (gear) => gear.addendum),
    ofGear({ name: "da", symbol: "d_a", unit: "mm", label: TIP_DIAMETER }, (gear) => tipDiameterOf(gear, "own")),
    output<IdentityRow>(
      { name: "thinning", symbol: "Δ_W", unit: "mm", label: text("Backlash and wear off the span") },
      ({ gear, measured }) => (measured.span === undefined ? undefined : gear.thinning),
    ),
    output<IdentityRow>(
      { name: "x_error", symbol: "±x", label: text("Uncertainty of the shift") },
      ({ shiftError }) => shiftError,
    ),
    output<IdentityRow>(
      { name: "helix_error", symbol: "±β", unit: "°", label: text("Uncertainty of the helix angle") },
      ({ helixError }) => helixError,
    ),
    ofMate({ name: "x_mate", symbol: "x_m", label: qualified(SHIFT, MATE) }, (gear) => gear.shiftSum - gear.x),
    ofMate({ name: "da_mate", symbol: "d_am", unit: "mm", label: qualified(TIP_DIAMETER, MATE) }, (gear) =>
      tipDiameterOf(gear, "mate"),
    ),
    ofMate({ name: "aw", symbol: "a_w", unit: "mm", label: centre.label }, centreOf),
    output<IdentityRow>({ name: "measure", label: text("Further measurement") }, furtherMeasurement),
    output<IdentityRow>({ name: "advice", label: text("To tell it from the first") }, adviceOf),
    warningsOutput<IdentityRow>(({ warnings }) => warnings),
  ],
});
