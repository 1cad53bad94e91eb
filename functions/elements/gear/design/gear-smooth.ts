import type { Finding } from "../../../../src/findings.js";
import { gearboxEstimate, type Vehicle } from "../../../../src/gear/design/gearbox.js";
import { type Redesign, smoothRedesigns } from "../../../../src/gear/design/smooth.js";
import { leastMarginOf, marginOf, worseBending } from "../../../../src/gear/design/stresses.js";
import { ratedGeometry } from "../../../../src/gear/faults.js";
import { number } from "../../../cells/number-quantity.js";
import { type Output, output } from "../../../cells/output.js";
import { optional } from "../../../cells/quantity.js";
import { tableFunction } from "../../../cells/table-function.js";
import { warningsOutput } from "../../../cells/warnings.js";
import { GREATEST_WIDTH } from "../../../labels.js";
import { text } from "../../../language.js";
import { type Phrase, phrase } from "../../../messages/phrase.js";
import { sigmaH } from "../gost-sigmah.js";
import { marginF, marginH } from "../gost/outputs.js";
import { GEAR_OPTIONS } from "../loaded-pair.js";
import { PAIR, SHIFTS, toPair } from "../pair.js";
import { sigmaF, sigmaFP, sigmaHP, verdict } from "../rating/measures.js";
import { COUNT, MARGIN, MESH_COLUMNS, PAIR_COLUMNS, percentLimit, ratioError } from "./columns.js";
import { outputTorque, vehicle } from "./gear-estimate.js";
import { GEARBOX_ESTIMATE } from "./messages.js";
import { PRESENT_OPTIONS, presentStresses, STRESSES } from "./present-stresses.js";

const moduleChange = percentLimit({
  name: "module_change",
  range: { min: 0, max: 100 },
  default: 30,
  label: text("Greatest change of module"),
});

const helixChange = number({
  name: "helix_change",
  unit: "°",
  range: { min: 0, max: 45 },
  default: 5,
  label: text("Greatest change of helix"),
});

const maxWidth = number({
  name: "max_width",
  unit: "mm",
  range: { min: 0.01, max: 10_000 },
  optional: true,
  label: GREATEST_WIDTH,
  help: text("The present width unless given."),
});

const overload = percentLimit({
  name: "overload",
  range: { min: 0, max: 50 },
  default: 5,
  label: text("Accepted overstress"),
  help: text("How far a stress may pass its allowed value."),
});

export interface SmoothRow extends Redesign {
  readonly warnings: readonly Finding[];
  readonly estimate: Phrase | undefined;
}

function describeEstimate(torque: number, kind: Vehicle): Phrase {
  const { centreRange, adoptedCentre, widthRange } = gearboxEstimate(torque, kind);
  const [least, most, narrowest, widest] = [...centreRange, ...widthRange].map(Math.round);
  return phrase(GEARBOX_ESTIMATE, { least, most, centre: adoptedCentre, narrowest, widest });
}

const COLUMNS: readonly Output<SmoothRow>[] = [
  ...PAIR_COLUMNS,
  output<SmoothRow>({ ...verdict, symbol: "✓" }, ({ accepted }) => (accepted ? "accepted" : "rejected")),
  output<SmoothRow>(MARGIN, ({ stresses }) => leastMarginOf(stresses)),
  output<SmoothRow>({ name: "change", label: text("What changes") }, ({ change }) => change),
  ...MESH_COLUMNS,
  output<SmoothRow>(sigmaH, ({ stresses }) => stresses.contact.actual),
  output<SmoothRow>(sigmaHP, ({ stresses }) => stresses.contact.allowed),
  output<SmoothRow>(marginH, ({ stresses }) => marginOf(stresses.contact)),
  output<SmoothRow>(sigmaF, ({ stresses }) => worseBending(stresses).actual),
  output<SmoothRow>(sigmaFP, ({ stresses }) => worseBending(stresses).allowed),
  output<SmoothRow>(marginF, ({ stresses }) => marginOf(worseBending(stresses))),
  warningsOutput<SmoothRow>(({ warnings }) => warnings),
  output<SmoothRow>({ name: "estimate", label: text("Gearbox estimate") }, ({ estimate }) => estimate),
];

export const GEAR_SMOOTH = tableFunction({
  name: "GEAR_SMOOTH",
  summary: text(
    "Redesigns a gear pair for quiet meshing: a whole axial overlap at the same centre distance, the greatest margin first.",
  ),
  parameters: [...PAIR, ...STRESSES, ...SHIFTS],
  options: [
    ...([maxWidth, moduleChange, helixChange, ratioError, overload] as const),
    number({ ...COUNT, range: { min: 1, max: 10_000 }, default: 100 }),
    optional(outputTorque),
    vehicle,
    ...PRESENT_OPTIONS,
  ],
  ignoredOptions: GEAR_OPTIONS,
  example: [29, 54, 3.5, 24.8, 40, 758.3, 874, 185.5, 365.7],
  solve: (input) => {
    const geometry = ratedGeometry(toPair(input));
    const present = presentStresses(geometry, input);
    const { redesigns, whyNone } = smoothRedesigns(geometry, present.stresses, {
      moduleChange: input.module_change,
      helixChange: input.helix_change,
      ratioError: input.ratio_error,
      overload: input.overload,
      maxWidth: input.max_width,
    });
    const warnings = [...(whyNone ? [whyNone] : []), ...present.warnings];
    const estimate =
      input.output_torque === undefined ? undefined : describeEstimate(input.output_torque, input.vehicle);
    // What holds for the whole table goes in its first row.
    const rows = redesigns
      .filter(({ change }, rank) => rank < input.count || change === "width")
      .map((redesign, rank): SmoothRow => ({
        ...redesign,
        warnings: [...redesign.findings, ...(rank === 0 ? warnings : [])],
        estimate: rank === 0 ? estimate : undefined,
      }));
    return { rows, warnings };
  },
  columns: COLUMNS,
});
