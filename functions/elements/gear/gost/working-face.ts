import { FACE_CHARTS } from "../../../../src/gear/gost/charts.js";
import { HANDBOOK_K0, K0_WIDTHS, RUNNING_IN } from "../../../../src/gear/gost/handbook.js";
import { GOST_SCHEMES } from "../../../../src/gear/gost/method.js";
import { qualified } from "../../../labels.js";
import { text } from "../../../language.js";
import { type Branch, equation, type Line, refusal, stated, term } from "../../../working/equation.js";
import { exact, linear, type LookupTable } from "../../../working/lookup-table.js";
import { fHbeta } from "../rating/options.js";
import { SMALLER_DIAMETER } from "../rating/working.js";
import { each, gearSection } from "../working/section.js";
import { K0, KHw } from "./factors.js";
import { BY_CHARTS, BY_FORMULA, BY_HANDBOOK, BY_SCHEME, FACE_GIVEN, RUNS_IN } from "./working-terms.js";

const SCHEMES = exact(GOST_SCHEMES);
const FIELDS = ["pH", "qH", "pF", "qF", "widest"] as const;
const FLANKS = { soft: text("soft flanks"), hard: text("hard flanks") };

const tablesFor = (flanks: "soft" | "hard"): LookupTable[] => [
  {
    name: `CHART_${flanks}`,
    title: qualified(text("Design charts of the face load"), FLANKS[flanks]),
    rows: SCHEMES,
    columns: exact(FIELDS),
    cells: FACE_CHARTS[flanks].map((chart) => FIELDS.map((field) => chart[field])),
  },
  {
    name: `K0_${flanks}`,
    title: qualified(K0.label, FLANKS[flanks]),
    rows: SCHEMES,
    columns: linear(K0_WIDTHS),
    cells: HANDBOOK_K0[flanks].map((row) => K0_WIDTHS.map((_, column) => row[column])),
  },
];

const RUNNING_IN_TABLE: LookupTable = {
  name: "RUNNING_IN",
  title: KHw.label,
  rows: linear(RUNNING_IN.hardness),
  columns: linear(RUNNING_IN.speeds),
  cells: RUNNING_IN.factors,
};

const byFlanks = (formula: (flanks: string) => string): Branch[] => [
  ["flanks = 'hard'", formula("hard")],
  ["else", formula("soft")],
];

const offChart = (field: (typeof FIELDS)[number], symbol: string, when: string): Line =>
  equation(
    term(`chart_${field}`, symbol),
    { when },
    byFlanks((flanks) => `CHART_${flanks}[scheme, '${field}']`),
  );

/** A given KHβ has its running-in undone, but no further than the computed K0. */
const beforeRunningIn = (computed: string): Branch[] => [
  ["given(KHbeta) and KHw > 0", `min(max(KHbeta, ${computed}), 1 + (KHbeta - 1)/KHw)`],
  ["given(KHbeta)", `max(KHbeta, ${computed})`],
  ["else", computed],
];

const FORMULA = { when: BY_FORMULA };

const FORMULA_TERMS = [
  refusal(`${BY_FORMULA} and b > 1.3*d_small and not ${FACE_GIVEN}`, "gostFaceTooWide", {
    value: "width",
    limit: "1.3*d_small*halves",
  }),
  stated(each(fHbeta)),
  equation("Fbeta", { ...FORMULA, source: "GOST 1643" }, [
    ["has(fHbeta1) and has(fHbeta2)", "max(fHbeta1, fHbeta2)"],
    ["has(fHbeta1)", "fHbeta1"],
    ["has(fHbeta2)", "fHbeta2"],
    ["else", "(2*sqrt(b) + 10)*1.4^(grade - 8)"],
  ]),
  equation("fky", FORMULA, [
    [RUNS_IN, "misalignment + 0.3*Fbeta"],
    ["else", "misalignment + 0.5*Fbeta"],
  ]),
  equation(
    term("skew", "K_f", text("Share of the misalignment")),
    FORMULA,
    "0.4*fky*stiffness*cos(alpha_t)/(w_f*KHv*Zeps^2)",
  ),
  equation(term("twist", "K_t", text("One, and the share of the pinion's twist")), FORMULA, [
    ["torque_side = 'yes'", "1 + 0.14*(b/d_small)^2"],
    ["else", "1 - 0.08*(b/d_small)^2"],
  ]),
  equation(term("r", "r", text("Width over the working depth")), FORMULA, [
    ["beta > 0", "b/(2*module)"],
    ["else", "b*eps_alpha/(2*module)"],
  ]),
  equation(
    term("NF", "N_F", text("Exponent of KFbeta")),
    { ...FORMULA, source: "GOST 21354-87, table 13" },
    "r^2/(r^2 + r + 1)",
  ),
  equation(term("half", "p"), FORMULA, "skew*(1 - NF)/2"),
  equation(term("skew_F", "K′_f", text("Share of the misalignment")), FORMULA, [
    ["skew*(NF*KFv/KHv - 1) <= twist", "skew"],
    ["else", "skew*twist/(sqrt(half^2 + twist*NF*skew*(KFv/KHv - 1)) - half)"],
  ]),
];

const SCHEME_TERMS = [
  equation("psi_bd", { when: BY_SCHEME }, "width/d_small"),
  offChart("widest", "ψ_max", BY_SCHEME),
  refusal(`${BY_SCHEME} and psi_bd > chart_widest + 1e-9 and not ${FACE_GIVEN}`, "gostFaceOffChart", {
    value: "width",
    limit: "chart_widest*d_small",
    scheme: "scheme",
    widest: "chart_widest",
  }),
  equation(term("psi", "ψ"), { when: BY_SCHEME }, "min(psi_bd, chart_widest)"),
  offChart("pH", "p_H", BY_CHARTS),
  offChart("qH", "q_H", BY_CHARTS),
  offChart("pF", "p_F", BY_CHARTS),
  offChart("qF", "q_Fβ", BY_CHARTS),
];

export const FACE_LOAD = gearSection({
  title: text("Face load to GOST"),
  basis: text("GOST 21354-87's formula or its design charts, or Dunaev and Lelikov's tables."),
  source: "GOST 21354-87",
  tables: [...tablesFor("soft"), ...tablesFor("hard"), RUNNING_IN_TABLE],
  lines: [
    SMALLER_DIAMETER,
    ...FORMULA_TERMS,
    ...SCHEME_TERMS,
    equation("KHw", [
      [BY_FORMULA, "max(0, 1 - 20/((0.01*min(HV1, HV2) + 2)^2*(v + 4)^0.25))"],
      ["else", "RUNNING_IN[min(HB1, HB2), v]"],
    ]),
    equation(term("K0_own", "K⁰", K0.label), { when: `not ${BY_CHARTS}` }, [
      [BY_FORMULA, "max(1, twist + skew)"],
      ...byFlanks((flanks) => `K0_${flanks}[scheme, psi]`),
    ]),
    equation("K0", { when: `not ${BY_CHARTS}` }, beforeRunningIn("K0_own")),
    equation(term("K0_F", "K⁰_Fβ"), { ...FORMULA, givenAs: ["K0"] }, beforeRunningIn("max(1, twist + skew_F)")),
    equation("KHbeta", [
      [BY_CHARTS, "1 + chart_pH*psi + chart_qH*psi^2"],
      ["else", "1 + (K0 - 1)*KHw"],
    ]),
    equation("KFbeta", [
      [BY_FORMULA, "K0_F^NF"],
      [BY_HANDBOOK, "0.18 + 0.82*K0"],
      ["given(KHbeta)", "1 + (KHbeta - 1)*(chart_pF + chart_qF*psi)/(chart_pH + chart_qH*psi)"],
      ["else", "1 + chart_pF*psi + chart_qF*psi^2"],
    ]),
  ],
});
