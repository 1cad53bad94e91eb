import { DYNAMIC_MODULES, G0, IDLE_LINE_LOAD, TOOTH_TYPE_FACTORS, W_MAX } from "../../../../src/gear/gost/dynamics.js";
import { SCHEME_OF_SUPPORTS } from "../../../../src/gear/gost/method.js";
import { text, type Text } from "../../../language.js";
import { equation, type Line, refusal, stated, term, warning } from "../../../working/equation.js";
import { columnTable, exact, type LookupTable, recordTable, upTo } from "../../../working/lookup-table.js";
import { mred } from "../iso/factors.js";
import { fpt, KFalpha, KHalpha } from "../rating/options.js";
import { inBending, inContact } from "../rating/shared-factors.js";
import {
  betweenTeeth,
  CAPPED_OVERLAP,
  contactRatioLines,
  IS_CASED,
  IS_IRON,
  reducedMassLines,
  UNEVENNESS,
} from "../rating/working.js";
import { each, gearSection } from "../working/section.js";
import { g0, KFv, KHv, wMax } from "./factors.js";
import { scheme } from "./method.js";
import { FACE_LOAD } from "./working-face.js";
import {
  BY_FORMULA,
  BY_HANDBOOK,
  BY_SCHEME,
  chosen,
  GOST,
  HANDBOOK,
  is,
  ofFormula,
  ofTable,
  RUNS_IN,
  USES_FORMULAS,
} from "./working-terms.js";

const byGrade = (name: string, title: Text, cells: readonly (readonly number[])[]): LookupTable => ({
  name,
  title,
  rows: upTo(DYNAMIC_MODULES),
  columns: upTo([5, 6, 7, 8, 9, 10]),
  cells,
});

const DELTA_TABLE = recordTable("DELTA", text("Tooth type factor"), TOOTH_TYPE_FACTORS);
const SUPPORTS_TABLE = columnTable(
  "SUPPORTS",
  scheme.label,
  exact(Object.keys(SCHEME_OF_SUPPORTS)),
  Object.values(SCHEME_OF_SUPPORTS),
);

const NEEDS_DYNAMICS = "not (given(KHv) and given(KFv))";
const FORMULAS = { when: USES_FORMULAS };
const TABULATED = { when: `${USES_FORMULAS} and has(g0) and has(w_max)` };
const TABLES = { when: BY_SCHEME, source: HANDBOOK };
const PINION_FIRST = "z1 < z2 or (z1 = z2 and x1 >= x2)";

const dynamicLoad = (kind: "H" | "F", label: Text): Line =>
  equation(
    term(`w_${kind}v`, `w_${kind}v`, label, "N/mm"),
    TABULATED,
    `min(w_max, delta_${kind}*g0*v*sqrt(aw/max(u, 1/u)))`,
  );

const DYNAMIC_LOAD = text("Dynamic line load");

const ofTeeth = (small: 1 | 2, large: 1 | 2): string =>
  `0.05139 + (0.1425 - 0.1027*x${small})/z_virtual${small} + (0.186 + 0.3762*x${large})/z_virtual${large}`;
const ofShifts = (small: 1 | 2, large: 1 | 2): string =>
  `0.00734*x${small}^2 - 0.01*x${small} + 0.00455*x${large} - 0.00054*x${large}^2`;

const DYNAMICS = gearSection({
  title: text("Dynamic load to GOST"),
  basis: GOST,
  source: "GOST 21354-87, table 6",
  tables: [SUPPORTS_TABLE, DELTA_TABLE, byGrade("G0", g0.label, G0), byGrade("W_MAX", wMax.label, W_MAX)],
  lines: [
    refusal("z2 < 0", "gostInternalPair", { value: "z2" }),
    refusal(IS_IRON, "ironNotRated", { quantity: "'material#'" }),
    equation("factors", [
      ["given(scheme)", "'charts'"],
      ["else", "'formula'"],
    ]),
    equation("scheme", [
      ["given(supports)", "SUPPORTS[supports]"],
      [BY_SCHEME, "SUPPORTS['asymmetric']"],
    ]),
    equation(term("flanks", "H", text("Kind of flanks")), { when: BY_SCHEME }, [
      ["min(HB1, HB2) > 350 + 1e-9", "'hard'"],
      ["else", "'soft'"],
    ]),
    stated("KA"),
    equation(term("w", "w_A", text("Line load"), "N/mm"), "Ft*KA/width"),
    CAPPED_OVERLAP,
    ...contactRatioLines("overlap", "GOST 21354-87, table 6"),
    equation("z_virtual#", "z#/cos(beta)^3"),
    equation(term("q_z", "q_z", text("Flexibility, from the teeth")), [
      [PINION_FIRST, ofTeeth(1, 2)],
      ["else", ofTeeth(2, 1)],
    ]),
    equation(term("q_x", "q_x", text("Flexibility, from the shifts")), [
      [PINION_FIRST, ofShifts(1, 2)],
      ["else", ofShifts(2, 1)],
    ]),
    ...[PINION_FIRST, `not (${PINION_FIRST})`].map((order, index) =>
      refusal(`(${order}) and not given(stiffness) and q_z + q_x <= 0.01`, "gostBeyondFormula", {
        quantity: `'x${2 - index}'`,
        value: `x${2 - index}`,
        factor: "'stiffness'",
      }),
    ),
    equation("stiffness", "1/(q_z + q_x)"),
    equation("c_gamma", "stiffness*(0.75*eps_alpha + 0.25)"),
    ...reducedMassLines(mred),
    equation("resonance_speed", "30000/(pi*z1)*sqrt(c_gamma/mred)"),
    equation(term("teeth", "t", text("Kind of teeth")), FORMULAS, [
      ["beta > 0", "'helical'"],
      ["relief > 0", "'relieved'"],
      ["else", "'spur'"],
    ]),
    equation("delta_H", { ...FORMULAS, source: "GOST 21354-87, table 8" }, [
      [RUNS_IN, "DELTA[teeth, 'soft']"],
      ["else", "DELTA[teeth, 'hard']"],
    ]),
    equation("delta_F", { ...FORMULAS, source: "GOST 21354-87, table 13, item 3" }, "DELTA[teeth, 'bending']"),
    equation("g0", { ...FORMULAS, source: "GOST 21354-87, table 9" }, "G0[module, grade]"),
    equation("w_max", { ...FORMULAS, source: "GOST 21354-87, table 7" }, "W_MAX[module, grade]"),
    refusal(`${BY_FORMULA} and ${NEEDS_DYNAMICS} and not (has(g0) and has(w_max))`, "gostGradeTooCoarse", {
      value: "grade",
      limit: "10",
    }),
    refusal(`${NEEDS_DYNAMICS} and speed >= 0.85*resonance_speed`, "gostResonance", {
      value: "speed",
      limit: "0.85*resonance_speed",
    }),
    dynamicLoad("H", inContact(DYNAMIC_LOAD)),
    dynamicLoad("F", inBending(DYNAMIC_LOAD)),
    equation(term("w_least", "w_min", text("Least line load for the formulas"), "N/mm"), FORMULAS, [
      ["has(w_Fv) and not given(KFv)", "w_Fv"],
      ["else", `${IDLE_LINE_LOAD}`],
    ]),
    equation(term("w_f", "w_f", text("Line load in the formulas"), "N/mm"), FORMULAS, "max(w, w_least)"),
    equation(ofFormula("KHv", KHv), TABULATED, "1 + w_Hv/w_f"),
    equation(ofFormula("KFv", KFv), { ...TABULATED, source: "GOST 21354-87, table 13, item 3" }, "1 + w_Fv/w_f"),
    equation(term("v_Q", "v_Q"), TABLES, [
      ["beta > 0", "0.4*max(0, grade - 2)*v"],
      ["else", "max(0, grade - 2)*v"],
    ]),
    equation(ofTable("KHv", KHv), TABLES, [
      ["flanks = 'hard'", "1 + 0.005*v_Q"],
      ["else", "1 + 0.008*v_Q"],
    ]),
    equation(ofTable("KFv", KFv), TABLES, [
      ["flanks = 'hard'", "1 + 0.005*v_Q"],
      ["else", "1 + 0.016*v_Q"],
    ]),
    equation("KHv", chosen("KHv_formula", "KHv_table")),
    equation("KFv", chosen("KFv_formula", "KFv_table")),
    warning("module < 1", "gostFineModule", { value: "module", limit: "1" }),
    warning("v > 25", "gostTooFast", { value: "v", limit: "25" }),
    warning("beta > 0 and eps_beta < 0.5", "gostSlightHelix", { value: "eps_beta" }),
  ],
});

const HELICAL = { when: `beta > 0 and ${USES_FORMULAS}` };
const UNSHARED = `beta = 0 and not ${BY_HANDBOOK}`;
const SHARED_BY_TABLE = { when: `${BY_SCHEME} and not (${UNSHARED})`, source: HANDBOOK };

const LOAD_SPREAD = gearSection({
  title: text("Load factors to GOST"),
  basis: GOST,
  source: "GOST 21354-87, table 6",
  lines: [
    stated(each(fpt)),
    equation("fpb#", { ...FORMULAS, source: "GOST 1643" }, [
      ["has(fpt#)", "fpt#*cos(alpha)"],
      ["else", "0.94*(1.25*module + 0.31*sqrt(d#) + 16)*1.4^(grade - 8)"],
    ]),
    equation("sigma_Hlim#", { source: "GOST 21354-87, table 12" }, [
      [is("'normalised', 'improved'"), "2*HB# + 70"],
      [is("'through-hardened', 'induction-hardened'"), "17*HRC# + 200"],
      [is("'carburised', 'nitrocarburised'"), "23*HRC#"],
      ["else", "1050"],
    ]),
    equation(term("y_a#", "y_α", text("Worn off by running in"), "µm"), FORMULAS, [
      [IS_CASED, "min(3, 0.075*fpb#)"],
      ["else", "160*fpb#/sigma_Hlim#"],
    ]),
    equation("y_alpha", FORMULAS, "(y_a1 + y_a2)/2"),
    equation(term("f_p", "f_pbΣ", text("Deviation between the teeth"), "µm"), HELICAL, "sqrt(fpb1^2 + fpb2^2)"),
    equation(term("A_H", "A_H", UNEVENNESS), HELICAL, [
      [RUNS_IN, "0.4*c_gamma*max(0, 0.2*f_p - y_alpha)/(w_f*KHv*KHbeta)"],
      ["else", "0.4*c_gamma*max(0, 0.3*f_p - y_alpha)/(w_f*KHv*KHbeta)"],
    ]),
    equation(term("A_F", "A_F", UNEVENNESS), HELICAL, "0.16*c_gamma*f_p/(w_f*KFv*KFbeta)"),
    equation(ofFormula("KHalpha", KHalpha), HELICAL, betweenTeeth("A_H", "eps_gamma/(eps_alpha*Zeps^2)")),
    equation(
      ofFormula("KFalpha", KFalpha),
      { ...HELICAL, source: "GOST 21354-87, table 13" },
      betweenTeeth("A_F", "eps_gamma"),
    ),
    equation(ofTable("KFalpha", KFalpha), SHARED_BY_TABLE, [
      ["beta = 0", "min(1.25, 1 + 0.06*max(0, grade - 5))"],
      ["flanks = 'hard'", "min(1.6, 1 + 0.15*max(0, grade - 5))"],
      ["else", "min(1.6, 1 + 0.25*max(0, grade - 5))"],
    ]),
    equation(ofTable("KHalpha", KHalpha), SHARED_BY_TABLE, "1 + (KFalpha_table - 1)*KHw"),
    equation("KHalpha", [[UNSHARED, "1"], ...chosen("KHalpha_formula", "KHalpha_table")]),
    equation("KFalpha", [[UNSHARED, "1"], ...chosen("KFalpha_formula", "KFalpha_table")]),
    equation("KH", "KA*KHv*KHbeta*KHalpha"),
    equation("KF", { source: "GOST 21354-87, table 13" }, "KA*KFv*KFbeta*KFalpha"),
  ],
});

export const GOST_LOAD_SECTIONS = [DYNAMICS, FACE_LOAD, LOAD_SPREAD];
