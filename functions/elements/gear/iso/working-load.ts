import { SHAFT_CONSTANTS } from "../../../../src/gear/iso/face-load.js";
import { text } from "../../../language.js";
import { equation, type Line, refusal, term, warning } from "../../../working/equation.js";
import { exact, type LookupTable } from "../../../working/lookup-table.js";
import {
  betweenTeeth,
  CAPPED_OVERLAP,
  contactRatioLines,
  reducedMassLines,
  SMALLER_DIAMETER,
  UNEVENNESS,
} from "../rating/working.js";
import { gearSection } from "../working/section.js";
import { HARD_CASE } from "./working-steels.js";

/** ISO 1328-1 rounds to 1 µm above 10, to 0.5 from 5, else to 0.1. */
function tolerance(name: string, atGradeFive: string): Line[] {
  const exact = `${name}_exact#`;
  return [
    equation(
      term(exact, "f", text("Tolerance before rounding"), "µm"),
      { source: "ISO 1328-1" },
      `(${atGradeFive})*2^((grade - 5)/2)`,
    ),
    equation(`${name}#`, { source: "ISO 1328-1" }, [
      [`${exact} > 10`, `round(${exact})`],
      [`${exact} >= 5`, `round(2*${exact})/2`],
      ["else", `round(10*${exact})/10`],
    ]),
  ];
}

const WORN_OFF = text("Worn off by running in");

/** What running in wears off a deviation on each gear: of the profile, or `times` 2 as much of the lead. */
function runningIn(name: string, symbol: string, deviation: string, times: 1 | 2): Line {
  const soft = (most: string): string => `min(${deviation}, ${160 * times}*${most}/sigma_Hlim#)`;
  return equation(
    term(`${name}#`, symbol, WORN_OFF, "µm"),
    { source: times === 1 ? "ISO 6336-1, (77)–(80)" : "ISO 6336-1, (46), (50)" },
    [
      [HARD_CASE, `min(${0.075 * times}*${deviation}, ${3 * times})`],
      ["v > 10", soft(`min(${deviation}, 40)`)],
      ["v > 5", soft(`min(${deviation}, 80)`)],
      ["else", soft(deviation)],
    ],
  );
}

const flexibility = (small: 1 | 2, large: 1 | 2, isRing = false): string =>
  `0.04723 + (0.15551 - 0.11654*x${small})/zn${small}${isRing ? "" : ` + (0.25791 - 0.24188*x${large})/zn${large}`}`;

const ofShifts = (small: 1 | 2, large: 1 | 2): string =>
  `0.00529*x${small}^2 - 0.00635*x${small} + 0.00182*x${large}^2 - 0.00193*x${large}`;

/** c′ under the figure `w`, a line load. */
export const SINGLE_STIFFNESS: Line[] = [
  equation(term("q_z", "q_z", text("Flexibility, from the teeth")), { source: "ISO 6336-1, (84), table 13" }, [
    ["z2 < 0", flexibility(1, 2, true)],
    ["z2 < z1", flexibility(2, 1)],
    ["else", flexibility(1, 2)],
  ]),
  equation(term("q_x", "q_x", text("Flexibility, from the shifts")), { source: "ISO 6336-1, (84), table 13" }, [
    ["z2 > 0 and z2 < z1", ofShifts(2, 1)],
    ["else", ofShifts(1, 2)],
  ]),
  equation(
    term("CB", "C_B", text("Basic rack factor")),
    { source: "ISO 6336-1, (88)" },
    "(1 + 0.5*(1.2 - ha - c))*(1 - 0.02*(20 - alpha))",
  ),
  equation(
    "stiffness",
    { source: "ISO 6336-1, (82), (90)–(92)" },
    "0.8*CB*cos(beta)/(q_z + q_x)*2*E1*E2/(206000*(E1 + E2))*min(1, w/100)^0.25",
  ),
  refusal("stiffness <= 0", "isoNoStiffness"),
];

const TWO_PAIRS = "eps_gamma > 2";
const byOverlap = (name: string, twoPairs: string, fewer: string): Line =>
  equation(term(name, name.replace("C", "C_")), { source: "ISO 6336-1, table 8" }, [
    [TWO_PAIRS, twoPairs],
    ["else", fewer],
  ]);

const DYNAMICS = gearSection({
  title: text("Dynamic factor to ISO"),
  basis: text("ISO 6336-1:2019, method B. Tolerances are those of ISO 1328-1:2013."),
  source: "ISO 6336-1, (6)–(22)",
  lines: [
    refusal("eps_alpha < 1", "isoContactRatio", { value: "eps_alpha" }),
    CAPPED_OVERLAP,
    ...contactRatioLines("overlap", "ISO 6336-2, (29)–(31)"),
    equation(term("w", "w_A", text("Line load"), "N/mm"), "Ft*KA*Kgamma/width"),
    ...SINGLE_STIFFNESS,
    equation("mesh_stiffness", { source: "ISO 6336-1, (93)" }, "stiffness*(0.75*eps_alpha + 0.25)"),
    ...tolerance("fpt", "0.001*d# + 0.4*module + 5"),
    equation("fpb#", { source: "ISO 1328-1" }, "fpt#*cos(alpha_t)"),
    ...tolerance("ffa", "0.55*module + 5"),
    ...tolerance("fHbeta", "0.05*sqrt(d#) + 0.35*sqrt(b) + 4"),
    ...reducedMassLines("mred"),
    equation("resonance", "30000/(pi*z1)*sqrt(mesh_stiffness/mred)"),
    equation("N", "speed/resonance"),
    equation("speed_range", [
      ["N <= 0.5 + 0.35*sqrt(min(1, w/100))", "'subcritical'"],
      ["N <= 1.15", "'resonance'"],
      ["N < 1.5", "'intermediate'"],
      ["else", "'supercritical'"],
    ]),
    equation(term("f_p", "f_pb", text("Base pitch deviation"), "µm"), "max(fpb1, fpb2)"),
    equation(term("f_f", "f_fα", text("Profile form deviation"), "µm"), "max(ffa1, ffa2)"),
    runningIn("y_p", "y_p", "f_p", 1),
    runningIn("y_f", "y_f", "f_f", 1),
    equation("Bp", [
      ["given(y_alpha)", "stiffness*max(0, f_p - y_alpha)/w"],
      ["else", "stiffness*(f_p - (y_p1 + y_p2)/2)/w"],
    ]),
    equation("Bf", "stiffness*(f_f - (y_f1 + y_f2)/2)/w"),
    equation(
      term("Cay#", "C_ay", text("Relief from running in"), "µm"),
      { source: "ISO 6336-1, table 8" },
      "(sigma_Hlim#/97 - 18.45)^2/18 + 1.5",
    ),
    equation("Bk", [
      ["grade > 5", "1"],
      ["relief > 0", "abs(1 - stiffness*relief/w)"],
      ["else", "abs(1 - stiffness*(Cay1 + Cay2)/(2*w))"],
    ]),
    byOverlap("Cv2", "0.57/(eps_gamma - 0.3)", "0.34"),
    byOverlap("Cv3", "0.096/(eps_gamma - 1.56)", "0.23"),
    byOverlap("Cv4", "max(0, 0.57 - 0.05*eps_gamma)/(eps_gamma - 1.44)", "0.9"),
    byOverlap("Cv6", "0.12/(eps_gamma - 1.74)", "0.47"),
    equation(
      term("Cv7", "C_v7"),
      { source: "ISO 6336-1, table 8" },
      "0.875 + 0.125*sin(180*(min(2.5, max(1.5, eps_gamma)) - 2))",
    ),
    equation(term("Kv_res", "K_v(1.15)"), "1 + 0.32*Bp + Cv2*Bf + Cv4*Bk"),
    equation(term("Kv_super", "K_v(1.5)"), "0.47*Bp + Cv6*Bf + Cv7"),
    equation("Kv", [
      ["speed_range = 'subcritical'", "1 + N*(0.32*Bp + Cv2*Bf + Cv3*Bk)"],
      ["speed_range = 'resonance'", "Kv_res"],
      ["speed_range = 'intermediate'", "max(1, Kv_super + (Kv_res - Kv_super)*(1.5 - N)/0.35)"],
      ["else", "max(1, Kv_super)"],
    ]),
    warning("speed_range = 'resonance'", "isoResonance", { value: "speed", limit: "resonance" }),
    warning("N > 1.15", "isoSupercritical", { value: "speed", limit: "resonance" }),
    warning("v < 1", "isoSlow", { value: "v" }),
  ],
});

const SHAFT_TABLE: LookupTable = {
  name: "SHAFT",
  title: text("Constant of the shaft's layout"),
  rows: exact(Object.keys(SHAFT_CONSTANTS)),
  columns: exact(["stiffened", "plain"]),
  cells: Object.values(SHAFT_CONSTANTS),
};

const OFF_CENTRE = "not given(fsh) and (offset > 0 or layout = 'c')";

const LOAD_SPREAD = gearSection({
  title: text("Load factors to ISO"),
  basis: text(
    "ISO 6336-1:2019: method B, and method C across the face. Unless an offset is given, the pinion is taken as midway between its bearings.",
  ),
  source: "ISO 6336-1, 7.5",
  tables: [SHAFT_TABLE],
  lines: [
    equation(term("w_m", "w_m", text("Mean line load"), "N/mm"), "w*Kv"),
    SMALLER_DIAMETER,
    refusal(
      `${OFF_CENTRE} and not (offset > 0 and given(bearing_span) and given(shaft_diameter))`,
      "isoShaftIncomplete",
    ),
    equation(term("K_shaft", "K′"), { when: OFF_CENTRE, source: "ISO 6336-1, figure 13" }, [
      ["d_small/shaft_diameter >= 1.15", "SHAFT[layout, 'stiffened']"],
      ["else", "SHAFT[layout, 'plain']"],
    ]),
    equation(term("bend", "K_s"), [
      [OFF_CENTRE, "K_shaft*bearing_span*offset/d_small^2*(d_small/shaft_diameter)^4"],
      ["else", "0"],
    ]),
    equation("fsh", { source: "ISO 6336-1, (58)–(60)" }, [
      ["herringbone = 'yes'", "0.046*w_m*(abs(1.2 + bend) + 0.3)*(b/d_small)^2"],
      ["else", "0.023*w_m*(abs(0.7 + bend) + 0.3)*(b/d_small)^2"],
    ]),
    equation("fma", { source: "ISO 6336-1, (66)" }, "sqrt(fHbeta1^2 + fHbeta2^2)"),
    equation("B1", { source: "ISO 6336-1, table 12" }, [
      ["crowning > 0 and crowning >= (fma + fsh)/2", "0.5"],
      ["else", "1"],
    ]),
    equation("B2", { source: "ISO 6336-1, table 12" }, [
      ["crowning > 0 and crowning >= fma/2", "0.5"],
      ["else", "1"],
    ]),
    equation(term("F_least", "F_βxmin", text("Least misalignment"), "µm"), "max(0.005*w_m, fHbeta1/2, fHbeta2/2)"),
    equation("Fbetax", { source: "ISO 6336-1, (52), (54)" }, "max(F_least, 1.33*B1*fsh + B2*fma + abs(misalignment))"),
    runningIn("y_b", "y_β", "Fbetax", 2),
    equation("y_beta", "(y_b1 + y_b2)/2"),
    equation(term("tilt", "t_β"), "0.85*mesh_stiffness*(Fbetax - y_beta)/(2*w_m)"),
    equation("KHbeta", { source: "ISO 6336-1, (41), (43)" }, [
      ["tilt < 1", "1 + tilt"],
      ["else", "2*sqrt(tilt)"],
    ]),
    equation(term("b_h", "b/h", text("Width over the tooth's depth")), "max(3, b/max(h1, h2))"),
    equation("NF", { source: "ISO 6336-1, (72)" }, "b_h^2/(1 + b_h + b_h^2)"),
    equation("KFbeta", { source: "ISO 6336-1, (71)" }, "KHbeta^NF"),
    equation(
      term("f_a", "f_α", text("Deviation between the teeth"), "µm"),
      { source: "ISO 6336-1, 8.3.2" },
      "max(f_p, f_f)",
    ),
    runningIn("y_a", "y_α", "f_a", 1),
    equation("y_alpha", "(y_a1 + y_a2)/2"),
    equation(term("A", "A", UNEVENNESS), "0.4*mesh_stiffness*max(0, f_a - y_alpha)/(w_m*KHbeta)"),
    equation("KHalpha", { source: "ISO 6336-1, (73)–(75)" }, betweenTeeth("A", "eps_gamma/(eps_alpha*Zeps^2)")),
    equation("KFalpha", { source: "ISO 6336-1, (73)–(76)" }, betweenTeeth("A", "eps_gamma/(0.25*eps_alpha + 0.75)")),
    warning("not given(KHbeta) and KHbeta > 2", "isoFaceLoadHigh", { value: "KHbeta" }),
  ],
});

export const ISO_LOAD_SECTIONS = [DYNAMICS, LOAD_SPREAD];
