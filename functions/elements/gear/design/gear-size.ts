import type { Finding } from "../../../../src/findings.js";
import { leastOf, type SizedPair, sizeToStandards } from "../../../../src/gear/design/size.js";
import { MODULE_TO_CENTRE } from "../../../../src/gear/design/size-candidates.js";
import type { PairStresses, Stress } from "../../../../src/gear/design/stresses.js";
import { factorsOf, mountingOf } from "../../../../src/gear/gost/method.js";
import type { Assessment, RatingStandard } from "../../../../src/gear/rating/standard.js";
import { number } from "../../../cells/number-quantity.js";
import { type Output, output } from "../../../cells/output.js";
import { InputError } from "../../../cells/problem.js";
import type { Quantity } from "../../../cells/quantity.js";
import { tableFunction } from "../../../cells/table-function.js";
import { usMeasure, usValue } from "../../../cells/us-units.js";
import { warningsOutput } from "../../../cells/warnings.js";
import { GEAR_RATIO, qualified } from "../../../labels.js";
import { text } from "../../../language.js";
import { hours } from "../../../quantities.js";
import { sigmaH } from "../gost-sigmah.js";
import { factors, scheme } from "../gost/method.js";
import { GOST_SIZING } from "../gost/sizing.js";
import { LOAD, loadKind } from "../load.js";
import { GEAR_OPTIONS } from "../loaded-pair.js";
import { centre, helix, herringbone, method, RACK_OPTIONS, rounding, shorten, toPair } from "../pair.js";
import { gearOutputs } from "../per-gear.js";
import { describeMaterial } from "../rating/material-names.js";
import { material1, material2, MATERIALS } from "../rating/materials.js";
import { sigmaF, sigmaFP, sigmaHP } from "../rating/measures.js";
import { drive, duty, service, sizeSeries, supports } from "../rules/conditions.js";
import { toRatedLoad, VARYING_LOAD_OPTIONS } from "../spectrum/duty.js";
import { spectrum } from "../spectrum/spectrum.js";
import { COUNT, type DesignRow, MARGIN, MESH_COLUMNS, PAIR_COLUMNS, RATIO, ratioError } from "./columns.js";
import { HELIX_GIVEN_TWICE } from "./messages.js";
import type { SizingStandard } from "./sizing-standard.js";
import { optionsOfStandards, SIZING_STANDARDS, standard, toStandards, unusedOptionWarnings } from "./standards.js";

const ratio = number({
  ...RATIO,
  range: { min: 1e-3, max: 1e6 },
  label: GEAR_RATIO,
  help: text("z2/z1; under 1 speeds up."),
});

const HELIX = { unit: "°", range: { min: 0, max: 45 }, optional: true } as const;
const BY_RULES = text("As the rules of practice advise for the drive, unless given.");

const SEARCH_OPTIONS = [
  number({
    ...HELIX,
    name: "helix",
    symbol: "β",
    label: helix.label,
    help: text("0 for spur gears. Unless given, the search chooses it."),
  }),
  number({
    ...HELIX,
    name: "helix_min",
    label: text("Least helix"),
    help: BY_RULES,
  }),
  number({
    ...HELIX,
    name: "helix_max",
    label: text("Greatest helix"),
    help: BY_RULES,
  }),
  number({
    name: "width_ratio",
    symbol: "ψ_ba",
    range: { min: 0.05, max: 1.6 },
    optional: true,
    label: text("Greatest b/aw"),
    help: BY_RULES,
  }),
  number({
    name: "module_ratio",
    range: { min: 0.002, max: 0.025 },
    optional: true,
    label: text("Least m/aw"),
    help: text("0.01 unless given; for two hard gears 0.016, except by GOST's formula."),
  }),
  ratioError,
  centre,
  number({ ...COUNT, range: { min: 1, max: 50 }, default: 10 }),
  drive,
  { ...supports, default: "asymmetric" },
  { ...duty, default: "varying" },
  service,
  sizeSeries,
] as const;

/** Teeth for `toPair`, of which the search keeps only the form. */
const ANY_TEETH = { z1: 0, z2: 0, module: 0, helix: 0, width: 0, x1: 0, x2: 0, da1: undefined, da2: undefined };

const OWN_OPTIONS = [
  ...SEARCH_OPTIONS,
  ...([standard, herringbone, ...RACK_OPTIONS, shorten, rounding, method, loadKind] as const),
  ...VARYING_LOAD_OPTIONS,
  factors,
  scheme,
] as const;

const RATING_OPTIONS = optionsOfStandards(OWN_OPTIONS);

/** A design as the table lists it. */
export interface ListedDesign extends SizedPair {
  readonly materials: RatingStandard["materials"];
  readonly isInch: boolean;
  /** About the search's input, and so about every design. */
  readonly doubts: readonly Finding[];
}

function warningsOf({ assessments, doubts }: ListedDesign): Finding[] {
  const all = [...doubts, ...assessments.flatMap((each) => each.warnings())];
  // What is doubtful about the pair itself is told by every standard.
  return [...new Map(all.map((finding) => [JSON.stringify(finding), finding])).values()];
}

const stressOf = ({ assessments }: ListedDesign, which: keyof PairStresses): Stress => assessments[0].stresses[which];

/** A standard's own figures, which only a search to that standard lists. */
function columnsOf({ name, title, columns }: SizingStandard): Output<ListedDesign>[] {
  const own = ({ assessments }: ListedDesign): Assessment | undefined =>
    assessments.find((each) => each.standard === name);
  const margin = { ...MARGIN, name: `${MARGIN.name}_${name}`, label: qualified(MARGIN.label, title) };
  return [
    output(margin, (design) => (design.assessments.length > 1 ? own(design)?.margin : undefined)),
    ...columns.map((column) =>
      output(column, (design: ListedDesign) => own(design) && column.get(own(design)?.rating as never)),
    ),
  ];
}

/** A column again in American units, for a search of inch sizes. The metric one stays, for formulas to refer to. */
function inInches(column: Output<DesignRow>, name: string): Output<ListedDesign> {
  const measure = { ...usMeasure(column), name };
  return output({ ...measure, solverUnit: measure.unit }, (design) =>
    design.isInch ? usValue(column, Number(column.get(design))) : undefined,
  );
}

const INCH_NAMES: Readonly<Record<string, string>> = { module: "dp", width: "width_in", aw: "aw_in" };

const INCH_COLUMNS = [...PAIR_COLUMNS, ...MESH_COLUMNS].flatMap((column) => {
  const name = INCH_NAMES[column.name];
  return name ? inInches(column, name) : [];
});

const COLUMNS: readonly Output<ListedDesign>[] = [
  ...PAIR_COLUMNS,
  output<ListedDesign>(MARGIN, ({ assessments }) => leastOf(assessments, "margin")),
  ...MESH_COLUMNS,
  output<ListedDesign>(sigmaH, (design) => stressOf(design, "contact").actual),
  output<ListedDesign>(sigmaHP, (design) => stressOf(design, "contact").allowed),
  ...gearOutputs(sigmaF, (design: ListedDesign, gear) => stressOf(design, `bending${gear}`).actual),
  ...gearOutputs(sigmaFP, (design: ListedDesign, gear) => stressOf(design, `bending${gear}`).allowed),
  output<ListedDesign>({ name: "advice", label: text("Rules that it departs from") }, ({ advice }) =>
    advice.join("; "),
  ),
  warningsOutput<ListedDesign>(warningsOf),
  output<ListedDesign>(material1, ({ materials }) => describeMaterial(materials[0])),
  output<ListedDesign>(material2, ({ materials }) => describeMaterial(materials[1])),
];

export const GEAR_SIZE = tableFunction({
  name: "GEAR_SIZE",
  summary: text(
    "Lists standard gear pairs that pass the chosen standards and the rules of practice for a duty, the smallest first.",
  ),
  parameters: [...LOAD, ratio, hours, ...MATERIALS, spectrum],
  // The standards' options are theirs to read, so only the search's own are typed here.
  options: [...OWN_OPTIONS, ...RATING_OPTIONS] as readonly Quantity[] as typeof OWN_OPTIONS,
  ignoredOptions: GEAR_OPTIONS,
  example: [15, 1460, 4, 20_000, "40Х improved 280 HB", "45 improved 250 HB", "scheme=6; count=3"],
  solve: (input) => {
    if (input.helix !== undefined && (input.helix_min ?? input.helix_max) !== undefined) {
      throw new InputError(HELIX_GIVEN_TWICE, "helix");
    }
    const { rack, shorten, rounding, herringbone } = toPair({ ...input, ...ANY_TEETH });
    const standards = toStandards(input);
    // A call that 1.0.0 could answer keeps the fine modules that it listed for hard gears.
    const isAsReleased = input.standard.every((each) => each === GOST_SIZING) && factorsOf(input) === "formula";
    const designs = sizeToStandards(standards, {
      load: toRatedLoad(input),
      rules: {
        drive: input.drive,
        series: input.series,
        supports: input.scheme === undefined ? input.supports : mountingOf(input.scheme).supports,
        duty: input.duty,
        service: input.service,
      },
      form: { rack, shorten, rounding, herringbone },
      ratio: input.ratio,
      ratioError: input.ratio_error,
      leastHelix: input.helix ?? input.helix_min,
      mostHelix: input.helix ?? input.helix_max,
      widthRatio: input.width_ratio,
      moduleRatio: input.module_ratio ?? (isAsReleased ? MODULE_TO_CENTRE.soft : undefined),
      centre: input.centre,
      count: input.count,
    });
    const doubts = unusedOptionWarnings(input, [factors, scheme, ...RATING_OPTIONS]);
    const listed = { materials: standards[0].materials, isInch: input.series === "inch", doubts };
    const rows = designs.map((design): ListedDesign => ({ ...design, ...listed }));
    return { rows, warnings: rows[0] ? warningsOf(rows[0]) : [] };
  },
  columns: COLUMNS,
  occasionalColumns: [...INCH_COLUMNS, ...SIZING_STANDARDS.flatMap(columnsOf)],
});
