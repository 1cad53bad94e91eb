import { IDLE_LINE_LOAD } from "../../../../src/gear/iso/dynamic-factor.js";
import { RATTLING_LOAD } from "../../../../src/gear/iso/warnings.js";
import type { Measure } from "../../../cells/measure.js";
import { text } from "../../../language.js";
import { equation, type Equation, type Line, refusal, stated, term, warning } from "../../../working/equation.js";
import { rim } from "../rating/options.js";
import { CAPPED_OVERLAP, contactRatioLines, reducedMassLines } from "../rating/working.js";
import { OWN_WIDTHS } from "../working/geometry.js";
import { each, gearSection } from "../working/section.js";
import { web } from "./conditions.js";
import { HARD_CASE } from "./working-steels.js";

/** ISO 1328-1 rounds to 1 µm above 10, to 0.5 from 5, else to 0.1. */
export function tolerance(result: Measure | string, exactly: string): Equation[] {
  const exact = (typeof result === "string" ? result : result.name).replace(/(?=#|$)/, "_exact");
  return [
    equation(term(exact, "f", text("Tolerance before rounding"), "µm"), { source: "ISO 1328-1" }, exactly),
    equation(result, { source: "ISO 1328-1" }, [
      [`${exact} > 10`, `round(${exact})`],
      [`${exact} >= 5`, `round(2*${exact})/2`],
      ["else", `round(10*${exact})/10`],
    ]),
  ];
}

const atGrade = (atGradeFive: string): string => `(${atGradeFive})*2^((grade - 5)/2)`;

const WORN_OFF = text("Worn off by running in");

export const WORN_BY_IRON = equation(
  term("y_iron", "y_max", text("Most that iron runs in"), "µm"),
  { when: "v > 5 and (family1 = 'iron' or family2 = 'iron')", source: "ISO 6336-1, (78)" },
  [
    ["v > 10", "11"],
    ["else", "22"],
  ],
);

/** What running in wears off a deviation on each gear: of the profile, or `times` 2 as much of the lead. */
export function runningIn(name: string, symbol: string, deviation: string, times: 1 | 2): Line {
  const soft = (most: string): string => `min(${deviation}, ${160 * times}*${most}/sigma_Hlim#)`;
  return equation(
    term(`${name}#`, symbol, WORN_OFF, "µm"),
    { source: times === 1 ? "ISO 6336-1, (77)–(80)" : "ISO 6336-1, (46)–(50)" },
    [
      [HARD_CASE, `min(${0.075 * times}*${deviation}, ${3 * times})`],
      [`family# = 'iron' and v > 5`, `min(${0.275 * times}*${deviation}, y_iron${times === 1 ? "" : "*2"})`],
      ["family# = 'iron'", `${0.275 * times}*${deviation}`],
      ["v > 10", soft(`min(${deviation}, 40)`)],
      ["v > 5", soft(`min(${deviation}, 80)`)],
      ["else", soft(deviation)],
    ],
  );
}

const WHEEL_FIRST = "z2 < z1 or (z2 = z1 and x2 > x1)";

const flexibility = (small: 1 | 2, large: 1 | 2, isRing = false): string =>
  `0.04723 + (0.15551 - 0.11654*x${small})/zn${small}${isRing ? "" : ` + (0.25791 - 0.24188*x${large})/zn${large}`}`;

const ofShifts = (small: 1 | 2, large: 1 | 2): string =>
  `0.00529*x${small}^2 - 0.00635*x${small} + 0.00182*x${large}^2 - 0.00193*x${large}`;

/** c′ under the figure `w`, a line load. `blank` is any factor for the gears' bodies. */
const singleStiffness = (blank = ""): Line[] => [
  equation(term("q_z", "q_z", text("Flexibility, from the teeth")), { source: "ISO 6336-1, (84), table 13" }, [
    ["z2 < 0", flexibility(1, 2, true)],
    [WHEEL_FIRST, flexibility(2, 1)],
    ["else", flexibility(1, 2)],
  ]),
  equation(term("q_x", "q_x", text("Flexibility, from the shifts")), { source: "ISO 6336-1, (84), table 13" }, [
    [`z2 > 0 and (${WHEEL_FIRST})`, ofShifts(2, 1)],
    ["else", ofShifts(1, 2)],
  ]),
  equation(
    term("CB", "C_B", text("Basic rack factor")),
    { source: "ISO 6336-1, (88), (89)" },
    "(1 + 0.5*(1.2 - (ha1 + c1 + ha2 + c2)/2))*(1 - 0.02*(20 - alpha))",
  ),
  equation(
    "stiffness",
    { source: "ISO 6336-1, (82), (90)–(92)" },
    `0.8*${blank}CB*cos(beta)/(q_z + q_x)*2*E1*E2/(206000*(E1 + E2))*min(1, w/100)^0.25`,
  ),
  refusal("stiffness <= 0", "isoNoStiffness"),
];

export const SINGLE_STIFFNESS = singleStiffness();

const BLANK: Line[] = [
  stated(each(rim)),
  stated(each(web)),
  refusal("has(web#) and not has(rim#)", "isoWebWithoutRim", { gear: "#" }),
  equation(term("CR#", "C_R", text("Gear blank factor")), { source: "ISO 6336-1, (86), (87)" }, [
    ["has(web#)", "1 + ln(min(1.2, max(0.2, web#/width)))/(5*exp(max(1, rim#/module)/5))"],
    ["else", "1"],
  ]),
  equation("CR", { source: "ISO 6336-1, 9.3.2.4" }, "min(CR1, CR2)"),
];

const TWO_PAIRS = "eps_gamma > 2";
const byOverlap = (name: string, twoPairs: string, fewer: string): Line =>
  equation(term(name, name.replace("C", "C_")), { source: "ISO 6336-1, table 8" }, [
    [TWO_PAIRS, twoPairs],
    ["else", fewer],
  ]);

const AT_RESONANCE = { value: "speed", limit: "resonance" };

export const ISO_DYNAMICS = gearSection({
  title: text("Dynamic factor to ISO"),
  basis: text("ISO 6336-1:2019, method B. Tolerances are those of ISO 1328-1:2013."),
  source: "ISO 6336-1, (6)–(22)",
  lines: [
    refusal("eps_alpha < 1", "isoContactRatio", { value: "eps_alpha" }),
    CAPPED_OVERLAP,
    ...contactRatioLines("overlap", "ISO 6336-2, (29)–(31)"),
    equation(term("w_0", "w_A", text("Line load"), "N/mm"), "Ft*KA*Kgamma/width"),
    equation(term("w", "w", text("Line load for the factors"), "N/mm"), [
      ["load_floor = 'yes'", "max(100, w_0)"],
      ["else", "w_0"],
    ]),
    ...BLANK,
    ...singleStiffness("CR*"),
    equation("mesh_stiffness", { source: "ISO 6336-1, (93)" }, "stiffness*(0.75*eps_alpha + 0.25)"),
    equation(term("b_own#", "b′", text("Own width, or that of one half"), "mm"), [
      [OWN_WIDTHS, "face#/halves"],
      ["else", "b"],
    ]),
    ...tolerance("fpt#", atGrade("0.001*d# + 0.4*module + 5")),
    equation("fpb#", { source: "ISO 1328-1" }, "fpt#*cos(alpha_t)"),
    ...tolerance("ffa#", atGrade("0.55*module + 5")),
    ...tolerance("fHbeta#", atGrade("0.05*sqrt(d#) + 0.35*sqrt(b_own#) + 4")),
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
    WORN_BY_IRON,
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
    equation("Kv", { source: "ISO 6336-1, (13)–(22), 6.2.6" }, [
      ["speed_range = 'subcritical'", "min(2, 1 + N*(0.32*Bp + Cv2*Bf + Cv3*Bk))"],
      [`speed_range = 'resonance' and w >= ${IDLE_LINE_LOAD}`, "Kv_res"],
      ["speed_range = 'resonance'", "min(2, Kv_res)"],
      ["speed_range = 'intermediate'", "min(2, max(1, Kv_super + (Kv_res - Kv_super)*(1.5 - N)/0.35))"],
      ["else", "min(2, max(1, Kv_super))"],
    ]),
    warning(`speed_range = 'resonance' and w >= ${IDLE_LINE_LOAD}`, "isoResonance", AT_RESONANCE),
    warning(`N > 1.15 and w >= ${IDLE_LINE_LOAD}`, "isoSupercritical", AT_RESONANCE),
    warning("v < 1", "isoSlow", { value: "v" }),
    warning("w < 100", "isoLightLoad", { value: "w", limit: "100" }),
    warning(`w_0 < ${RATTLING_LOAD}`, "isoRattle", { limit: `${RATTLING_LOAD}` }),
  ],
});
