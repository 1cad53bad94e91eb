import { CROWNING_EXPONENTS, LONGEST_BEVEL_TOOTH } from "../../../src/bevel/contact.js";
import { FULL_BEVEL_LOAD, HIGHEST_BEVEL_SPEED, MOUNTING_FACTORS } from "../../../src/bevel/load-factors.js";
import { text } from "../../language.js";
import { equation, type Line, refusal, term, warning } from "../../working/equation.js";
import { recordTable } from "../../working/lookup-table.js";
import { runningIn, WORN_BY_IRON } from "../gear/iso/working-load.js";
import { runInStepLines } from "../gear/iso/working-steps.js";
import { betweenTeeth, UNEVENNESS } from "../gear/rating/working.js";
import { gearSection } from "../gear/working/section.js";

/** `sign` is that of the spiral's push toward the pinion's heel. */
const thrusts = (suffix: string, sign: "+" | "-", opposite: "+" | "-"): Line[] => [
  equation(`Fa${suffix}1`, `F_s*sin(delta1) ${sign} F_l*cos(delta1)`),
  equation(`Fr${suffix}1`, `F_s*cos(delta1) ${opposite} F_l*sin(delta1)`),
  equation(`Fa${suffix}2`, `F_s*sin(delta2) ${opposite} F_l*cos(delta2)`),
  equation(`Fr${suffix}2`, `F_s*cos(delta2) ${sign} F_l*sin(delta2)`),
];

const BOTH_KNOWN = "given(hand) and given(rotation)";

export const FORCES = gearSection({
  title: text("Forces"),
  basis: text(
    "At mid-face, with no friction. A published example confirms them for straight teeth; a spiral's are unconfirmed, though the two gears' balance.",
  ),
  source: "",
  lines: [
    equation(term("T1", "T_1", text("Pinion torque"), "N·m"), [
      ["load = 'torque'", "power"],
      ["else", "30000*power/(pi*speed)"],
    ]),
    equation("T2", "T1*u"),
    equation("speed2", "speed/u"),
    equation("Ft", "2000*T1/dm1"),
    equation("Fn", "Ft/(cos(alpha)*cos(spiral))"),
    equation("flank", { when: "spiral > 0" }, [
      [`${BOTH_KNOWN} and hand = 'left' and rotation = 'ccw'`, "'convex'"],
      [`${BOTH_KNOWN} and hand = 'right' and rotation = 'cw'`, "'convex'"],
      ["else", "'concave'"],
    ]),
    equation(term("F_s", "F_s", text("Force that parts the teeth"), "N"), "Fn*sin(alpha)"),
    equation(term("F_l", "F_l", text("Force toward the pinion's heel"), "N"), [
      ["spiral > 0 and flank = 'convex'", "-Ft*tan(spiral)"],
      ["else", "Ft*tan(spiral)"],
    ]),
    ...thrusts("", "+", "-"),
    ...thrusts("_reverse", "-", "+"),
    warning("Fa# < 0", "bevelDrawnIn", { gear: "#", value: "-Fa#" }),
    warning("reversing = 'yes' and Fa_reverse# < 0", "bevelDrawnIn", { gear: "#", value: "-Fa_reverse#" }),
    warning("spiral > 0 and not given(flank) and given(hand) and not given(rotation)", "bevelFlankAssumed", {
      quantity: "'rotation'",
    }),
    warning("spiral > 0 and not given(flank) and given(rotation) and not given(hand)", "bevelFlankAssumed", {
      quantity: "'hand'",
    }),
  ],
});

const SPIRAL = { when: "spiral > 0" };

/** The line of contact at the distance `f` from the middle of the zone of action: its length, and its load. */
function contactLine(line: "m" | "r" | "t", f: string, when?: string): Line[] {
  const notes = when ? { when } : {};
  const end = (sign: string): string => `min(be, max(0, (${f} ${sign} g/2)/tan(beta_b) + be/2))`;
  const crowned = `(1 - sqrt(1 - r_${line}^2)*(1 - sqrt(pattern_width)))`;
  const length = `l${line}`;
  return [
    equation(term(`r_${line}`, `r_${line}`), notes, `min(1, abs(${f})/reach)`),
    equation(line === "m" ? length : term(length, `l_b${line}`, text("Length of a line of contact"), "mm"), notes, [
      ["spiral > 0", `(${end("+")} - ${end("-")})*${crowned}/cos(beta_b)`],
      ...(when ? [] : [["else", `be*${crowned}`] as const]),
    ]),
    equation(
      term(`A_${line}`, `A_${line}`, text("Load on a line of contact"), "mm"),
      SPIRAL,
      `${length}*(1 - r_${line}^e_LS)`,
    ),
  ];
}

const TOOTH_LENGTH = { when: "spiral > 0 and not given(YBS)", source: "ISO 10300-3" };

export const CONTACT_LINES = gearSection({
  title: text("Lines of contact"),
  basis: text(
    "ISO 10300:2023, method B1. A published example confirms it for spiral teeth of low profile crowning, and none for straight teeth.",
  ),
  source: "ISO 10300-1, annex A",
  lines: [
    equation(term("be", "b_eff", text("Effective width"), "mm"), "pattern_width*width"),
    equation("eps_beta", "be*sin(spiral)/(pi*mn)"),
    equation("eps_gamma", "eps_alpha + eps_beta"),
    refusal("sam# <= 0", "bevelPointed", { gear: "#" }),
    refusal("g@ >= dv#*sin(alpha_t)/2", "bevelInterference", { gear: "#" }),
    refusal("eps_alpha >= 2 or eps_alpha <= 0 or (eps_alpha <= 1 and eps_beta < 1)", "bevelContactRatio", {
      value: "eps_alpha",
    }),
    equation(term("overlap", "ε′_β", text("Axial overlap, counted up to 1")), "min(1, eps_beta)"),
    equation(term("g", "g_vα", text("Length of the path of contact"), "mm"), "g1 + g2"),
    equation(term("reach", "f_max", undefined, "mm"), "(g + be*tan(beta_b))/2"),
    equation(term("f", "f_m", undefined, "mm"), "-p*(1 - eps_alpha/2)*(1 - overlap)"),
    equation(term("e_LS", "e_LS"), { ...SPIRAL, source: "ISO 10300-2" }, [
      ["profile_crowning = 'high'", `${CROWNING_EXPONENTS.high}`],
      ["else", `${CROWNING_EXPONENTS.low}`],
    ]),
    ...contactLine("m", "f"),
    ...contactLine("r", "f - p", SPIRAL.when),
    ...contactLine("t", "f + p", SPIRAL.when),
    equation("ZLS", { source: "ISO 10300-2" }, [
      ["spiral > 0", "sqrt(A_m/(A_r + A_m + A_t))"],
      ["else", "1"],
    ]),
    equation(term("beta_B", "β_B", text("Inclination of the line of contact"), "°"), "arctan(tan(spiral)*sin(alpha))"),
    equation("rho_red", "(cos(beta_B)/cos(spiral))^2*sin(alpha)*dv1*dv2/(2*(dv1 + dv2))"),
    equation(term("F1", "F_1"), { source: "ISO 10300-2" }, "2 + (eps_alpha - 2)*overlap"),
    equation(term("F2", "F_2"), { source: "ISO 10300-2" }, "2*eps_alpha - F1"),
    equation("ZMB", { source: "ISO 10300-2" }, "tan(alpha_t)/sqrt((t1 - F1*pi/zv1)*(t2 - F2*pi/zv2))"),
    equation("Yeps", { source: "ISO 10300-3" }, "0.25 + 0.75/eps_alpha - overlap*(0.75/eps_alpha - 0.375)"),
    equation(
      term("k_BS", "k_BS", text("Tooth's length over its depth")),
      TOOTH_LENGTH,
      "width/((ham1 + hfm1)*cos(spiral))",
    ),
    refusal(`has(k_BS) and k_BS > ${LONGEST_BEVEL_TOOTH}`, "bevelLongTeeth", { value: "k_BS" }),
    equation(term("a1", "a_BS"), TOOTH_LENGTH, "max(0, -0.0182*k_BS^2 + 0.4736*k_BS - 0.32)"),
    equation(term("a2", "b_BS"), TOOTH_LENGTH, "-0.0032*k_BS^2 + 0.0526*k_BS + 0.712"),
    equation(term("a3", "c_BS"), TOOTH_LENGTH, "-0.005*k_BS^2 + 0.085*k_BS + 0.54"),
    equation("YBS", { source: "ISO 10300-3" }, [
      ["spiral > 0", "1 + a1/a3*(lm*cos(beta_b)/width - 1.05*a2)^2"],
      ["else", "1"],
    ]),
  ],
});

const byOverlap = (name: string, symbol: string, twoPairs: string, fewer: string): Line =>
  equation(term(name, symbol), [
    ["eps_gamma > 2", twoPairs],
    ["else", fewer],
  ]);

export const LOAD_FACTORS = gearSection({
  title: text("Load factors to ISO 10300"),
  basis: text(
    "A published example confirms them for a total contact ratio over 2, a full load, a large cutter and a mounting factor of 1.1. The other cases are unconfirmed.",
  ),
  source: "ISO 10300-1",
  tables: [recordTable("MOUNTING", text("Mounting factor"), MOUNTING_FACTORS)],
  lines: [
    equation("v", "pi*dm1*speed/60000"),
    equation(term("w", "w", text("Line load"), "N/mm"), "Ft*KA/width"),
    equation(term("CF", "C_F", text("Stiffness at a light load")), `min(1, w/${FULL_BEVEL_LOAD})`),
    equation("fpt", { source: "ISO 17485, unconfirmed" }, "(0.003*max(dm1, dm2) + 0.3*mn + 5)*2^((grade - 4)/2)"),
    WORN_BY_IRON,
    runningIn("y_p", "y_p", "fpt", 1),
    equation("y_alpha", "(y_p1 + y_p2)/2"),
    equation(term("f_eff", "f_eff", text("Effective pitch deviation"), "µm"), "max(0, fpt - y_alpha)"),
    equation(term("mred", "m_red", text("Reduced mass, kg/mm")), "7.86e-6*pi/(8*cos(alpha)^2*(1/dm1^2 + 1/dm2^2))"),
    equation("N", "pi*z1*speed/(30000*sqrt(20*CF/mred))"),
    refusal(`N > ${HIGHEST_BEVEL_SPEED} and not given(Kv)`, "bevelResonance", {
      value: "N",
      limit: `${HIGHEST_BEVEL_SPEED}`,
    }),
    byOverlap("c12", "c_v12", "0.32 + 0.57/(eps_gamma - 0.3)", "0.66"),
    byOverlap("c3", "c_v3", "0.096/(eps_gamma - 1.56)", "0.23"),
    equation("Kv", "1 + N*(14*CF*f_eff*c12/w + c3)"),
    equation("KHbeta_be", "MOUNTING[pattern_check, overhung]"),
    equation("KHbeta", "1.5*KHbeta_be"),
    equation("KF0", [
      [
        "spiral > 0 and given(cutter_radius)",
        "min(1.15, max(1, 0.211*(cutter_radius/Rm)^(0.279/lg(sin(spiral))) + 0.789))",
      ],
      ["else", "1"],
    ]),
    equation("KFbeta", "max(1, KHbeta/KF0)"),
    equation(term("B", "B", UNEVENNESS), "8*CF*f_eff/(w*Kv*KHbeta)"),
    equation("KHalpha", betweenTeeth("B", "eps_gamma/(eps_alpha*ZLS^2)")),
    equation("KFalpha", betweenTeeth("B", "eps_gamma/(eps_alpha*Yeps)")),
    warning("not given(fpt) and not (given(Kv) and given(KHalpha) and given(KFalpha))", "bevelPitchAssumed", {
      value: "fpt",
    }),
    warning(`not given(Kv) and w < ${FULL_BEVEL_LOAD}`, "bevelLightLoad", { value: "w", limit: `${FULL_BEVEL_LOAD}` }),
    ...runInStepLines("fpt", "y_alpha"),
  ],
});
