import { HARDNESS_CONVERSION, HARDNESS_SCALES, type HardnessScale } from "../../../../src/gear/rating/hardness.js";
import { TREATMENTS } from "../../../../src/gear/rating/material.js";
import type { Measure } from "../../../cells/measure.js";
import { text } from "../../../language.js";
import { filled } from "../../../messages/phrase.js";
import { type Branch, equation, type Line, refusal, stated, term, warning } from "../../../working/equation.js";
import { exact, linear, type LookupTable, recordTable } from "../../../working/lookup-table.js";
import { NOMINAL_LOAD } from "../working/contact.js";
import { RUNNING_PAIR } from "../working/faults.js";
import { each, gearSection, isGiven } from "../working/section.js";
import { leastMargin } from "./measures.js";
import { Zeps } from "./shared-factors.js";

// What the workings of the strength ratings have in common.

const HARDNESS_TITLE = text("Hardness on each scale (unconfirmed)");

export const conversionFrom = (scale: HardnessScale): LookupTable => ({
  name: `FROM_${scale}`,
  title: HARDNESS_TITLE,
  rows: linear(HARDNESS_CONVERSION[scale]),
  columns: exact(HARDNESS_SCALES),
  cells: HARDNESS_CONVERSION.HB.map((_, row) => HARDNESS_SCALES.map((to) => HARDNESS_CONVERSION[to][row])),
});

const TREATMENT_TABLE = recordTable(
  "TREATMENT",
  text("Heat treatments"),
  Object.fromEntries(Object.entries(TREATMENTS).map(([name, facts]) => [name, { ...facts }])),
);

const ANY_GIVEN = HARDNESS_SCALES.map(isGiven).join(" or ");
const OWN_SCALE = "TREATMENT[material#.treatment, 'scale']";
const asVickers = (scale: HardnessScale, value: string): string =>
  scale === "HV" ? value : `FROM_${scale}[${value}, 'HV']`;
const VICKERS = text("Hardness on the Vickers scale");

/** A hardness that the options give takes the place of the text's, unless it only corrects a conversion. */
const HARDNESS_FROM_OPTIONS = [
  ...HARDNESS_SCALES.map((scale) => stated(term(`${scale}_given#`, `H_${scale}`), { givenAs: [`${scale}#`, scale] })),
  equation(term("HV_option#", "H′_HV", VICKERS), [
    ...HARDNESS_SCALES.map((scale): Branch => [
      `has(${scale}_given#) and ${OWN_SCALE} = '${scale}'`,
      asVickers(scale, `${scale}_given#`),
    ]),
    ...(["HRC", "HB", "HV"] as const).map((scale): Branch => [
      `has(${scale}_given#) and (not given(material#.hardness) or abs(${asVickers(scale, `${scale}_given#`)}/HV_text# - 1) > 0.1)`,
      asVickers(scale, `${scale}_given#`),
    ]),
  ]),
];

const onScale = (scale: HardnessScale): Line =>
  equation(each({ name: scale, symbol: `H_${scale}`, label: filled(text("Flank hardness {scale}"), { scale }) }), [
    [`(${ANY_GIVEN}) and has(HV_option#)`, scale === "HV" ? "HV_option#" : `FROM_HV[HV_option#, '${scale}']`],
    [`given(material#.hardness) and material#.scale = '${scale}'`, "material#.hardness"],
    ["else", scale === "HV" ? "HV_text#" : `FROM_HV[HV_text#, '${scale}']`],
  ]);

const UNLIKE_TREATMENT = text("The hardness of gear {gear} is not one that its heat treatment gives. Check both.");
const outsideTreatment = (scale: HardnessScale): string =>
  `(${OWN_SCALE} = '${scale}' and (${scale}# < TREATMENT[material#.treatment, 'lowest'] - 1e-9 or ${scale}# > TREATMENT[material#.treatment, 'highest'] + 1e-9))`;

export const IS_CASED = "material#.treatment in ('induction-hardened', 'carburised', 'nitrocarburised', 'nitrided')";

export const IS_IRON = "material#.steel in ('grey', 'ferritic', 'pearlitic')";

export const HARDNESS = gearSection({
  title: text("Hardness"),
  basis: text("A hardness that the material doesn't state is the soft end of what its treatment usually gives."),
  source: "ISO 18265",
  tables: [...HARDNESS_SCALES.map(conversionFrom), TREATMENT_TABLE],
  lines: [
    equation(term("HV_text#", "H_HV", VICKERS), [
      ...HARDNESS_SCALES.map((scale): Branch => [
        `given(material#.hardness) and material#.scale = '${scale}'`,
        asVickers(scale, "material#.hardness"),
      ]),
      ...HARDNESS_SCALES.map((scale): Branch => [
        `${OWN_SCALE} = '${scale}'`,
        asVickers(scale, "TREATMENT[material#.treatment, 'usual']"),
      ]),
    ]),
    ...HARDNESS_FROM_OPTIONS,
    ...HARDNESS_SCALES.map(onScale),
    refusal(HARDNESS_SCALES.map(outsideTreatment).join(" or "), UNLIKE_TREATMENT, { gear: "#" }),
    equation(
      "core_HRC#",
      { when: IS_CASED, symbol: "H_c#", givenAs: ["core_HRC#", "core_HRC", "material#.core"] },
      "TREATMENT[material#.treatment, 'usualCore']",
    ),
    refusal("has(core_HRC#) and FROM_HRC[core_HRC#, 'HV'] > HV#", "coreHarderThanFlank", {
      quantity: "'material#'",
      value: "FROM_HRC[core_HRC#, 'HV']",
      limit: "HV#",
    }),
    warning("material#.stated = 'no'", "treatmentAssumed", {
      quantity: "'material#'",
      treatment: "material#.treatment",
    }),
  ],
});

export const ZONE_FORMULA = "sqrt(2*cos(beta_b)/tan(alpha_w))/cos(alpha_t)";

/** Under the root of the nominal contact stress. */
export const LOAD_TERM = "Ft*(u ± 1)/(width*d1*u)";

export const CAPPED_OVERLAP = equation(term("overlap", "ε′_β", text("Axial overlap, counted up to 1")), [
  ["eps_beta >= 0.999", "1"],
  ["else", "eps_beta"],
]);

export const contactRatioLines = (overlap: string, source: string): Line[] => [
  refusal(`not given(Zeps) and ${overlap} < 1 and eps_alpha > 3`, "contactRatioTooHigh", {
    value: "eps_alpha",
    limit: "3",
  }),
  equation(Zeps, { source }, [
    [`${overlap} >= 1`, "sqrt(1/eps_alpha)"],
    ["else", `sqrt((4 - eps_alpha)*(1 - ${overlap})/3 + ${overlap}/eps_alpha)`],
  ]),
];

export const CYCLES = [equation("cycles1", "60*speed*hours"), equation("cycles2", "60*speed*hours/u")];

export const UNEVENNESS = text("Unevenness between the teeth");

/** KHα or KFα, from the teeth's unevenness and the factor at which one pair carries it all. */
export const betweenTeeth = (uneven: string, highest: string): Branch[] => [
  ["eps_gamma <= 2", `max(1, min(eps_gamma*(0.9 + ${uneven})/2, ${highest}))`],
  ["else", `max(1, min(0.9 + ${uneven}*sqrt(2 - 2/eps_gamma), ${highest}))`],
];

/** The masses of two solid discs on the line of action. A ring counts as immovable. */
export const reducedMassLines = (mred: Measure | string): Line[] => [
  equation(term("mass#", "m*", text("Mass on the line of action, kg/mm")), "7.83e-6*pi*(da# + df#)^4/(128*db#^2)"),
  equation(mred, { source: "ISO 6336-1, (30)–(32)" }, [
    ["z2 < 0", "mass1"],
    ["else", "mass1*mass2/(mass1 + mass2)"],
  ]),
];

export const SMALLER_DIAMETER = equation(
  term("d_small", "d", text("Diameter of the smaller gear"), "mm"),
  "min(d1, d2)",
);

export const RATED_PAIR_SECTIONS = [...RUNNING_PAIR, NOMINAL_LOAD, HARDNESS];

const AT_PEAK = { when: "given(peak)" };

/** The verdict of a standard that has safety factors, from those and each gear's stresses at the peak load. */
export const SAFETY_VERDICT = [
  equation("sigma_Hmax", AT_PEAK, "max(sigma_Hmax1, sigma_Hmax2)"),
  equation("sigma_HPmax", "min(sigma_HPmax1, sigma_HPmax2)"),
  equation(
    "margin_peak",
    AT_PEAK,
    "100*(1 - max(sigma_Hmax1/sigma_HPmax1, sigma_Hmax2/sigma_HPmax2, sigma_Fmax1/sigma_FPmax1, sigma_Fmax2/sigma_FPmax2))",
  ),
  equation(term("margin_S", "Δ_S", leastMargin.label, "%"), "100*(1 - max(SHmin/min(SH1, SH2), SFmin/min(SF1, SF2)))"),
  equation("margin", { symbol: "Δ" }, [
    ["given(peak)", "min(margin_S, margin_peak)"],
    ["else", "margin_S"],
  ]),
  equation("verdict", [
    ["margin >= 0", "'pass'"],
    ["else", "'fail'"],
  ]),
];
