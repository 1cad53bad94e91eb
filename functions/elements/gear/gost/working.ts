import { DYNAMIC_MODULES, G0, TOOTH_TYPE_FACTORS, W_MAX } from "../../../../src/gear/gost/dynamics.js";
import { text, type Text } from "../../../language.js";
import { type Branch, equation, refusal, stated, term, warning } from "../../../working/equation.js";
import { type LookupTable, recordTable, upTo } from "../../../working/lookup-table.js";
import { mred } from "../iso/factors.js";
import { fHbeta, fpt } from "../rating/options.js";
import {
  betweenTeeth,
  CAPPED_OVERLAP,
  contactRatioLines,
  IS_CASED,
  reducedMassLines,
  SMALLER_DIAMETER,
  UNEVENNESS,
} from "../rating/working.js";
import { each, gearSection } from "../working/section.js";
import { g0, wMax } from "./factors.js";

const GOST = text("GOST 21354-87.");

const byGrade = (name: string, title: Text, cells: readonly (readonly number[])[]): LookupTable => ({
  name,
  title,
  rows: upTo(DYNAMIC_MODULES),
  columns: upTo([5, 6, 7, 8, 9, 10]),
  cells,
});

const DELTA_TABLE = recordTable("DELTA", text("Tooth type factor"), TOOTH_TYPE_FACTORS);
const RUNS_IN = "min(HV1, HV2) <= 350";
const BY_FORMULA = "not (given(KHv) and given(KFv))";

const ofTeeth = (small: 1 | 2, large: 1 | 2): string =>
  `0.05139 + (0.1425 - 0.1027*x${small})/z_virtual${small} + (0.186 + 0.3762*x${large})/z_virtual${large}`;
const ofShifts = (small: 1 | 2, large: 1 | 2): string =>
  `0.00734*x${small}^2 - 0.01*x${small} + 0.00455*x${large} - 0.00054*x${large}^2`;

const DYNAMICS = gearSection({
  title: text("Dynamic load to GOST"),
  basis: GOST,
  source: "GOST 21354-87, table 6",
  tables: [DELTA_TABLE, byGrade("G0", g0.label, G0), byGrade("W_MAX", wMax.label, W_MAX)],
  lines: [
    refusal("z2 < 0", "gostInternalPair", { value: "z2" }),
    stated("KA"),
    equation(term("w", "w_A", text("Line load"), "N/mm"), "Ft*KA/width"),
    CAPPED_OVERLAP,
    ...contactRatioLines("overlap", "GOST 21354-87, table 6"),
    equation("z_virtual#", "z#/cos(beta)^3"),
    equation(term("q_z", "q_z", text("Flexibility, from the teeth")), [
      ["z1 <= z2", ofTeeth(1, 2)],
      ["else", ofTeeth(2, 1)],
    ]),
    equation(term("q_x", "q_x", text("Flexibility, from the shifts")), [
      ["z1 <= z2", ofShifts(1, 2)],
      ["else", ofShifts(2, 1)],
    ]),
    refusal("not given(stiffness) and q_z + q_x <= 0.01", "gostBeyondFormula", {
      quantity: "'x2'",
      value: "x2",
      factor: "'stiffness'",
    }),
    equation("stiffness", "1/(q_z + q_x)"),
    equation("c_gamma", "stiffness*(0.75*eps_alpha + 0.25)"),
    ...reducedMassLines(mred),
    equation("resonance_speed", "30000/(pi*z1)*sqrt(c_gamma/mred)"),
    equation(term("teeth", "t", text("Kind of teeth")), [
      ["beta > 0", "'helical'"],
      ["relief > 0", "'relieved'"],
      ["else", "'spur'"],
    ]),
    equation("delta_H", { source: "GOST 21354-87, table 8" }, [
      [RUNS_IN, "DELTA[teeth, 'soft']"],
      ["else", "DELTA[teeth, 'hard']"],
    ]),
    equation("delta_F", { source: "GOST 21354-87, table 13, item 3" }, "DELTA[teeth, 'bending']"),
    equation("g0", { source: "GOST 21354-87, table 9" }, "G0[module, grade]"),
    equation("w_max", { source: "GOST 21354-87, table 7" }, "W_MAX[module, grade]"),
    refusal(`${BY_FORMULA} and not (has(g0) and has(w_max))`, "gostGradeTooCoarse", { value: "grade", limit: "10" }),
    refusal(`${BY_FORMULA} and speed >= 0.85*resonance_speed`, "gostResonance", {
      value: "speed",
      limit: "0.85*resonance_speed",
    }),
    equation("KHv", "1 + min(w_max, delta_H*g0*v*sqrt(aw/max(u, 1/u)))/w"),
    equation(
      "KFv",
      { source: "GOST 21354-87, table 13, item 3" },
      "1 + min(w_max, delta_F*g0*v*sqrt(aw/max(u, 1/u)))/w",
    ),
    warning("module < 1", "gostFineModule", { value: "module", limit: "1" }),
    warning("v > 25", "gostTooFast", { value: "v", limit: "25" }),
    warning("grade < 5 and not given(g0) and not given(KHv)", "gostGradeTooFine", { value: "grade", limit: "5" }),
    warning("beta > 0 and eps_beta < 0.5", "gostSlightHelix", { value: "eps_beta" }),
  ],
});

const is = (treatments: string): string => `material#.treatment in (${treatments})`;

/** A given KHβ has its running-in undone, but no further than the computed K0. */
const beforeRunningIn = (computed: string): Branch[] => [
  ["given(KHbeta) and KHw > 0", `min(max(KHbeta, ${computed}), 1 + (KHbeta - 1)/KHw)`],
  ["given(KHbeta)", `max(KHbeta, ${computed})`],
  ["else", computed],
];

const FACE_GIVEN = "(given(KHbeta) or given(K0))";
const HELICAL = { when: "beta > 0" };

const LOAD_SPREAD = gearSection({
  title: text("Load factors to GOST"),
  basis: GOST,
  source: "GOST 21354-87, table 6",
  lines: [
    SMALLER_DIAMETER,
    refusal(`b > 1.3*d_small and not ${FACE_GIVEN}`, "gostFaceTooWide", {
      value: "width",
      limit: "1.3*d_small*halves",
    }),
    stated(each(fHbeta)),
    equation("Fbeta", { source: "GOST 1643" }, [
      ["has(fHbeta1) and has(fHbeta2)", "max(fHbeta1, fHbeta2)"],
      ["has(fHbeta1)", "fHbeta1"],
      ["has(fHbeta2)", "fHbeta2"],
      ["else", "(2*sqrt(b) + 10)*1.4^(grade - 8)"],
    ]),
    equation("fky", [
      [RUNS_IN, "misalignment + 0.3*Fbeta"],
      ["else", "misalignment + 0.5*Fbeta"],
    ]),
    equation(term("skew", "K_f", text("Share of the misalignment")), "0.4*fky*stiffness*cos(alpha_t)/(w*KHv*Zeps^2)"),
    equation(term("twist", "K_t", text("One, and the share of the pinion's twist")), [
      ["torque_side = 'yes'", "1 + 0.14*(b/d_small)^2"],
      ["else", "1 - 0.08*(b/d_small)^2"],
    ]),
    equation("KHw", "max(0, 1 - 20/((0.01*min(HV1, HV2) + 2)^2*(v + 4)^0.25))"),
    equation("K0", beforeRunningIn("max(1, twist + skew)")),
    equation(term("r", "r", text("Width over the working depth")), [
      ["beta > 0", "b/(2*module)"],
      ["else", "b*eps_alpha/(2*module)"],
    ]),
    equation(term("NF", "N_F", text("Exponent of KFbeta")), { source: "GOST 21354-87, table 13" }, "r^2/(r^2 + r + 1)"),
    equation(term("half", "p"), "skew*(1 - NF)/2"),
    equation(term("skew_F", "K′_f", text("Share of the misalignment")), [
      ["skew*(NF*KFv/KHv - 1) <= twist", "skew"],
      ["else", "skew*twist/(sqrt(half^2 + twist*NF*skew*(KFv/KHv - 1)) - half)"],
    ]),
    equation(term("K0_F", "K⁰_Fβ"), { givenAs: ["K0"] }, beforeRunningIn("max(1, twist + skew_F)")),
    equation("KHbeta", "1 + (K0 - 1)*KHw"),
    equation("KFbeta", { source: "GOST 21354-87, table 13" }, "K0_F^NF"),
    stated(each(fpt)),
    equation("fpb#", { source: "GOST 1643" }, [
      ["has(fpt#)", "fpt#*cos(alpha)"],
      ["else", "0.94*(1.25*module + 0.31*sqrt(d#) + 16)*1.4^(grade - 8)"],
    ]),
    equation("sigma_Hlim#", { source: "GOST 21354-87, table 12" }, [
      [is("'normalised', 'improved'"), "2*HB# + 70"],
      [is("'through-hardened', 'induction-hardened'"), "17*HRC# + 200"],
      [is("'carburised', 'nitrocarburised'"), "23*HRC#"],
      ["else", "1050"],
    ]),
    equation(term("y_a#", "y_α", text("Worn off by running in"), "µm"), [
      [IS_CASED, "min(3, 0.075*fpb#)"],
      ["else", "160*fpb#/sigma_Hlim#"],
    ]),
    equation("y_alpha", "(y_a1 + y_a2)/2"),
    equation(term("f_p", "f_pbΣ", text("Deviation between the teeth"), "µm"), HELICAL, "sqrt(fpb1^2 + fpb2^2)"),
    equation(term("A_H", "A_H", UNEVENNESS), HELICAL, [
      [RUNS_IN, "0.4*c_gamma*max(0, 0.2*f_p - y_alpha)/(w*KHv*KHbeta)"],
      ["else", "0.4*c_gamma*max(0, 0.3*f_p - y_alpha)/(w*KHv*KHbeta)"],
    ]),
    equation(term("A_F", "A_F", UNEVENNESS), HELICAL, "0.16*c_gamma*f_p/(w*KFv*KFbeta)"),
    equation("KHalpha", [["beta = 0", "1"], ...betweenTeeth("A_H", "eps_gamma/(eps_alpha*Zeps^2)")]),
    equation("KFalpha", { source: "GOST 21354-87, table 13" }, [
      ["beta = 0", "1"],
      ...betweenTeeth("A_F", "eps_gamma"),
    ]),
    equation("KH", "KA*KHv*KHbeta*KHalpha"),
    equation("KF", { source: "GOST 21354-87, table 13" }, "KA*KFv*KFbeta*KFalpha"),
    warning(`width > 1.3*d_small and not ${FACE_GIVEN}`, "gostWideHerringbone", {
      value: "width/d_small",
      limit: "1.3",
    }),
  ],
});

export const GOST_LOAD_SECTIONS = [DYNAMICS, LOAD_SPREAD];
