import type { BandTable } from "../../../../src/gear/accuracy/band-table.js";
import { STANDARD_TOLERANCE, THICKNESS_TOLERANCE, UPPER_ALLOWANCE } from "../../../../src/gear/accuracy/din-tables.js";
import { ISO_TOLERANCE_SCOPE } from "../../../../src/gear/accuracy/flank-tolerances.js";
import { CONFIRMED_SERIES } from "../../../../src/gear/accuracy/gear-tolerances.js";
import {
  CHORD_TOLERANCE,
  COARSEST_GRADE,
  DOUBTFUL_CHORDS,
  DOUBTFUL_SPANS,
  LEAST_CHORD_DEVIATION,
  LEAST_RACK_SHIFT,
  LEAST_SPAN_DEVIATION,
  MATING_TYPES,
  matingColumn,
  MEAN_SPAN_TERM,
  MEAN_SPAN_TOLERANCE,
  RACK_SHIFT_TOLERANCE,
  RUNOUT,
  RUNOUT_BANDS,
  SPAN_TOLERANCE,
} from "../../../../src/gear/accuracy/gost-tables.js";
import { JS_OF_MATING, USUAL_JS } from "../../../../src/gear/accuracy/pair-tolerances.js";
import type { Measure } from "../../../cells/measure.js";
import { type Text, text } from "../../../language.js";
import { filled } from "../../../messages/phrase.js";
import {
  type Branch,
  equation,
  inverseInvoluteOf,
  type Line,
  refusal,
  term,
  warning,
  type Working,
} from "../../../working/equation.js";
import { columnTable, exact, type LookupTable, upTo } from "../../../working/lookup-table.js";
import { width } from "../pair.js";
import { INSPECTION } from "../working/drawing.js";
import { OWN_WIDTHS, SIZES } from "../working/geometry.js";
import { gearSection } from "../working/section.js";
import { FOOT } from "../working/undercut.js";
import { upperAllowance } from "./accuracy.js";
import { GEAR_TOLERANCES } from "./gear-tolerances.js";

const measures = GEAR_TOLERANCES.outputs;

const bandLookup = (name: string, title: Text, { bands, columns, cells }: BandTable<string | number>): LookupTable => ({
  name,
  title,
  rows: upTo(bands),
  columns: exact(columns),
  cells,
});

const microns = (name: string, symbol: string, label?: Text): Measure => term(name, symbol, label, "µm");

const ISO = "accuracy.system = 'iso'";
const GOST = "accuracy.system = 'gost'";
const [HAS_UPPER, HAS_LOWER] = ["(given(As_upper#) or given(As_upper))", "(given(As_lower#) or given(As_lower))"];
const BY_GOST = { when: `${GOST} and not ${HAS_UPPER}` };
const BY_DIN = `has(accuracy.series#) and not ${HAS_UPPER}`;
const THINNED = { when: "has(As_upper#)" };

const TABLE_SIZES = gearSection({
  title: text("Sizes for the tables"),
  basis: text("To 0.01 mm, as a drawing states them."),
  source: "",
  lines: [
    equation(term("d_T#", "d_T", text("Reference diameter"), "mm"), "round(100*d#)/100"),
    equation(term("a_T", "a_T", text("Centre distance"), "mm"), "round(100*aw)/100"),
    refusal(`${HAS_UPPER} and not ${HAS_LOWER} or ${HAS_LOWER} and not ${HAS_UPPER}`, "allowanceAlone", { gear: "#" }),
  ],
});

const outsideIso = (size: keyof typeof ISO_TOLERANCE_SCOPE, value: string): Line => {
  const [least, limit] = ISO_TOLERANCE_SCOPE[size];
  return refusal(`${ISO} and (${value} < ${least} or ${value} > ${limit})`, "outsideIsoTolerances", {
    size: `'${size}'`,
    value,
    least: `${least}`,
    limit: `${limit}`,
  });
};

/** A tolerance at its class, and then rounded. */
const flank = (name: string, symbol: string, exactly: string): Line[] => [
  equation(microns(`${name}_0#`, symbol, text("Tolerance before rounding")), { when: ISO }, exactly),
  equation(`${name}#`, { when: ISO }, [
    [`${name}_0# > 10`, `round(${name}_0#)`],
    [`${name}_0# >= 5`, `round(2*${name}_0#)/2`],
    ["else", `round(10*${name}_0#)/10`],
  ]),
];

const FLANKS = gearSection({
  title: text("Flank tolerances"),
  basis: text("ISO 1328-1:2013, from the actual sizes. Each figure is rounded once."),
  source: "ISO 1328-1",
  measures,
  lines: [
    equation(term("b_T#", "b_T", width.label, "mm"), { when: ISO }, [
      [OWN_WIDTHS, "max(width, face#)/halves"],
      ["else", "b"],
    ]),
    ...[
      outsideIso("m", "module"),
      outsideIso("z", "abs(z#)"),
      outsideIso("d", "d_T#"),
      outsideIso("b", "b_T#"),
      outsideIso("β", "beta"),
    ],
    equation(term("k_A#", "k_A", text("Factor of the class")), { when: ISO }, "2^((accuracy.grade# - 5)/2)"),
    ...flank("fpt", "f_p0", "k_A#*(0.001*d# + 0.4*module + 5)"),
    ...flank("Fp", "F_p0", "k_A#*(0.002*d# + 0.55*sqrt(d#) + 0.7*module + 12)"),
    ...flank("fHalpha", "f_Hα0", "k_A#*(0.4*module + 0.001*d# + 4)"),
    ...flank("ffa", "f_fα0", "k_A#*(0.55*module + 5)"),
    ...flank("Falpha", "F_α0", "sqrt(fHalpha_0#^2 + ffa_0#^2)"),
    ...flank("fHbeta", "f_Hβ0", "k_A#*(0.05*sqrt(d#) + 0.35*sqrt(b_T#) + 4)"),
    ...flank("ffbeta", "f_fβ0", "k_A#*(0.07*sqrt(d#) + 0.45*sqrt(b_T#) + 4)"),
    ...flank("Fbeta", "F_β0", "sqrt(fHbeta_0#^2 + ffbeta_0#^2)"),
    ...flank("fu", "f_u0", "sqrt(2)*fpt_0#"),
    ...flank("Fr", "F_r0", "0.9*Fp_0#"),
  ],
});

const SMOOTHNESS_GRADES = [3, 4, 5, 6, 7, 8, 9, 10];

/** A ring's has the opposite sign, which also turns its field over. */
const gostField = (name: string, least: string, tolerance: string): Line[] => [
  equation(`${name}_upper#`, BY_GOST, [
    ["z# < 0", `${least} + ${tolerance}`],
    ["else", `-${least}`],
  ]),
  equation(`${name}_lower#`, BY_GOST, `${name}_upper# - ${tolerance}`),
];

const isCell = (size: string, bands: readonly number[], band: number): string =>
  `${size} > ${bands[bands.indexOf(band) - 1] ?? 0} and ${size} <= ${band}`;

const outsideGost = (condition: string, size: string, value: string, limit: number): Line =>
  refusal(`${GOST} and (${condition})`, "outsideGostTolerances", {
    size: `'${size}'`,
    value,
    least: "1",
    limit: `${limit}`,
  });

const GOST_TABLES = [
  ...RUNOUT.map((table) =>
    bandLookup(
      `FR${table.diameter}`,
      filled(text("Runout, for diameters up to {diameter} mm"), { diameter: table.diameter }),
      table,
    ),
  ),
  columnTable(
    "COARSEST",
    text("Coarsest smoothness grade"),
    exact(MATING_TYPES),
    MATING_TYPES.map((type) => COARSEST_GRADE[type]),
  ),
  {
    name: "COLUMN",
    title: text("Column of the tables"),
    rows: exact(MATING_TYPES),
    columns: exact(SMOOTHNESS_GRADES),
    cells: MATING_TYPES.map((type) => SMOOTHNESS_GRADES.map((grade) => matingColumn(type, grade))),
  },
  bandLookup("EHS", text("Least additional shift of the rack"), LEAST_RACK_SHIFT),
  bandLookup("EWS", text("Least deviation of the span"), LEAST_SPAN_DEVIATION),
  bandLookup("ECS", text("Least deviation of the chord"), LEAST_CHORD_DEVIATION),
  columnTable("II", text("Second term of the mean span's deviation"), upTo(RUNOUT_BANDS), MEAN_SPAN_TERM),
  bandLookup("TH", text("Tolerance of the rack's shift"), RACK_SHIFT_TOLERANCE),
  bandLookup("TW", text("Tolerance of the span"), SPAN_TOLERANCE),
  bandLookup("TWM", text("Tolerance of the mean span"), MEAN_SPAN_TOLERANCE),
  bandLookup("TC", text("Tolerance of the chord"), CHORD_TOLERANCE),
];

const GOST_NORMS = gearSection({
  title: text("Runout and norms of backlash"),
  basis: text("GOST 1643-81, from one transcription that no independent example confirms."),
  source: "GOST 1643-81",
  measures,
  tables: GOST_TABLES,
  lines: [
    refusal(`${GOST} and (accuracy.kinematic < 5 or accuracy.kinematic > 10)`, "gostKinematicGrade", {
      value: "accuracy.kinematic",
    }),
    refusal(`${GOST} and accuracy.smoothness > COARSEST[accuracy.mating]`, "gostMatingTooTight", {
      mating: "accuracy.mating",
      value: "accuracy.smoothness",
      limit: "COARSEST[accuracy.mating]",
    }),
    refusal(`${GOST} and abs(alpha - 20) > 1e-7`, "gostToleranceRack", { value: "alpha" }),
    outsideGost("d_T# > 1600", "d", "d_T#", 1600),
    outsideGost("d_T# <= 125 and module > 10", "m", "module", 10),
    outsideGost("module < 1 or module > 16", "m", "module", 16),
    equation("Fr#", [
      ...RUNOUT.map(({ diameter }): Branch => [
        `${GOST} and d_T# <= ${diameter}`,
        `FR${diameter}[module, accuracy.kinematic]`,
      ]),
      [ISO, "Fr#"],
    ]),
    equation(
      term("column", "C", text("Column of the tables")),
      { when: GOST },
      "COLUMN[accuracy.mating, accuracy.smoothness]",
    ),
    ...gostField("rack", "EHS[d_T#, column]", "TH[Fr#, accuracy.tolerance]"),
    ...gostField("mean_span", "(EWS[d_T#, column] + II[Fr#])", "TWM[Fr#, accuracy.tolerance]"),
    equation("jn_min", { when: `${GOST} and a_T <= 1600` }, [
      ["accuracy.mating = 'H'", "0"],
      ["else", "EHS[a_T, COLUMN[accuracy.mating, 6]]"],
    ]),
    warning(GOST, "gostOneSource"),
    warning(`${BY_GOST.when} and z# < 0`, "gostRingMirrored"),
    ...DOUBTFUL_SPANS.map(([band, column]) =>
      warning(
        `${BY_GOST.when} and ${isCell("d_T#", LEAST_SPAN_DEVIATION.bands, band)} and column = '${column}'`,
        "gostDoubtfulSpan",
        { gear: "#" },
      ),
    ),
    ...DOUBTFUL_CHORDS.map(([band, type]) =>
      warning(
        `${BY_GOST.when} and ${isCell("Fr#", RUNOUT_BANDS, band)} and accuracy.tolerance = '${type}'`,
        "gostDoubtfulChord",
        { gear: "#" },
      ),
    ),
  ],
});

/** The size over the nominal pins, at one end of the field. */
const pinsAt = (end: string, letter: string): Line[] => [
  equation(`xE_${end}#`, THINNED, `x# + As_${end}#/(2000*module*tan(alpha))`),
  equation(
    term(`inv_${end}#`, `I_M${letter}`),
    { when: "has(As_upper#) and has(pins#)" },
    `inv_M# + 2*(xE_${end}# - x#)*tan(alpha)/z#`,
  ),
  equation(
    term(`alpha_${end}#`, `α_M${letter}`, text("Pressure angle at the pin's centre"), "°"),
    { when: `has(inv_${end}#) and inv_${end}# > 0` },
    inverseInvoluteOf(`inv_${end}#`, `alpha_${end}#`),
  ),
  equation(microns(`moved_${end}#`, `Δ_M${letter}`), { when: `has(alpha_${end}#)` }, [
    ["frac(z#/2) = 0", `1000*(db#/cos(alpha_${end}#) - d_M#)`],
    ["else", `1000*(db#/cos(alpha_${end}#) - d_M#)*cos(90/z#)`],
  ]),
];

const SEATED = { when: "has(moved_upper#) and has(moved_lower#)" };

const THICKNESS = gearSection({
  title: text("Deviations of the teeth's thickness"),
  basis: text("From DIN 3967's or GOST 1643's tables, or from your own allowances."),
  source: "DIN 3967, GOST 1643-81",
  measures,
  tables: [
    ...GOST_TABLES,
    bandLookup("ASNE", upperAllowance.label, UPPER_ALLOWANCE),
    bandLookup("TSN", text("Tolerance of the thickness"), THICKNESS_TOLERANCE),
  ],
  lines: [
    refusal(`${BY_DIN} and d_T# > 10000`, "outsideDinAllowances", { gear: "#", value: "d_T#", limit: "10000" }),
    equation("As_upper#", [
      [GOST, "-2*tan(alpha)*EHS[d_T#, column]"],
      ["has(accuracy.series#)", "-ASNE[d_T#, accuracy.series#]"],
    ]),
    equation("As_lower#", [
      [GOST, "As_upper# - 2*tan(alpha)*TH[Fr#, accuracy.tolerance]"],
      ["has(accuracy.series#)", "As_upper# - TSN[d_T#, accuracy.field#]"],
    ]),
    refusal("has(As_upper#) and As_lower# > As_upper#", "allowancesCrossed", {
      gear: "#",
      value: "As_lower#",
      limit: "As_upper#",
    }),
    warning(
      `${BY_DIN} and not (accuracy.series# = '${CONFIRMED_SERIES.allowance}' and accuracy.field# in (${CONFIRMED_SERIES.tolerances.join(", ")}))`,
      "dinOneSource",
    ),
    equation("span_upper#", THINNED, [
      [`${BY_GOST.when} and z# < 0`, "EWS[d_T#, column] + TW[Fr#, accuracy.tolerance]"],
      [BY_GOST.when, "-EWS[d_T#, column]"],
      ["z# < 0", "-As_lower#*cos(alpha)"],
      ["else", "As_upper#*cos(alpha)"],
    ]),
    equation("span_lower#", THINNED, [
      [BY_GOST.when, "span_upper# - TW[Fr#, accuracy.tolerance]"],
      ["z# < 0", "-As_upper#*cos(alpha)"],
      ["else", "As_lower#*cos(alpha)"],
    ]),
    equation("span_max#", THINNED, "span# + span_upper#/1000"),
    equation("span_min#", THINNED, "span# + span_lower#/1000"),
    equation("chord_upper#", THINNED, [
      [BY_GOST.when, "-ECS[d_T#, column]"],
      ["else", "As_upper#"],
    ]),
    equation("chord_lower#", THINNED, [
      [BY_GOST.when, "chord_upper# - TC[Fr#, accuracy.tolerance]"],
      ["else", "As_lower#"],
    ]),
    ...pinsAt("upper", "e"),
    ...pinsAt("lower", "i"),
    equation("pins_upper#", SEATED, "max(moved_upper#, moved_lower#)"),
    equation("pins_lower#", SEATED, "min(moved_upper#, moved_lower#)"),
  ],
});

const LIMITED = { when: "has(As_upper1) and has(As_upper2) and has(centre_tolerance)" };

const BACKLASH = gearSection({
  title: text("Backlash"),
  basis: text("Theoretical: heat, runout and skewed axes are left out."),
  source: "DIN 3967, ISO 286",
  measures,
  tables: [
    bandLookup("IT", text("Standard tolerances"), STANDARD_TOLERANCE),
    columnTable(
      "JS",
      text("Grade of the centre distance"),
      exact(MATING_TYPES),
      MATING_TYPES.map((type) => JS_OF_MATING[type]),
    ),
  ],
  lines: [
    equation(term("js", "Q_a", text("Grade of the centre distance")), { givenAs: ["accuracy.js"] }, [
      [GOST, "JS[accuracy.mating]"],
      ["else", `${USUAL_JS}`],
    ]),
    equation("centre_tolerance", { givenAs: ["fa"] }, [["a_T > 6 and a_T <= 3150", "IT[a_T, js]/2"]]),
    warning("has(centre_tolerance) and not given(fa) and not given(accuracy.js)", "centreToleranceAssumed", {
      grade: "js",
      value: "centre_tolerance",
    }),
    equation(microns("j_0", "j_0", text("Backlash of nominal teeth")), [
      [
        "given(centre)",
        "1000*module*((z1 + z2)*(inv(alpha_w) - inv(alpha_t))*cos(alpha) - 2*x_sum*sin(alpha))/(cos(alpha_w)*cos(beta_b))",
      ],
      ["else", "0"],
    ]),
    equation(
      "backlash_min",
      LIMITED,
      "j_0 - (As_upper1 + As_upper2)*cos(alpha_t)/(cos(alpha_w)*cos(beta)) - 2*centre_tolerance*tan(alpha_w)",
    ),
    equation(
      "backlash_max",
      LIMITED,
      "j_0 - (As_lower1 + As_lower2)*cos(alpha_t)/(cos(alpha_w)*cos(beta)) + 2*centre_tolerance*tan(alpha_w)",
    ),
    warning("has(backlash_min) and backlash_min <= 0", "noBacklash", { value: "backlash_min" }),
    ...["min", "max"].flatMap((end) => [
      equation(`normal_backlash_${end}`, LIMITED, `backlash_${end}*cos(alpha_w)*cos(beta_b)`),
      equation(`radial_play_${end}`, LIMITED, `backlash_${end}/(2*tan(alpha_w))`),
    ]),
  ],
});

export const TOLERANCES_WORKING: Working = {
  calls: GEAR_TOLERANCES,
  sections: [SIZES, FOOT, INSPECTION, TABLE_SIZES, FLANKS, GOST_NORMS, THICKNESS, BACKLASH],
};
