import { PATH_POINTS, type PathPoint } from "../../../../src/gear/path.js";
import { CONTACT_STEPS } from "../../../../src/gear/rigid-teeth.js";
import type { Measure } from "../../../cells/measure.js";
import { text } from "../../../language.js";
import { pmax } from "../../../quantities.js";
import {
  type Branch,
  equation,
  type Line,
  refusal,
  type Section,
  stepWarning,
  term,
  warning,
  type Working,
} from "../../../working/equation.js";
import { GEAR_CONTACT } from "../gear-contact.js";
import { GEAR_PMAX } from "../gear-pmax.js";
import { GEAR_PRESSURE } from "../gear-pressure.js";
import { ZE } from "../rating/shared-factors.js";
import { CONTACT_LINES } from "./drawing.js";
import { RUNNING_PAIR, SILENT_PAIR, WARNED_PAIR } from "./faults.js";
import { gearSection } from "./section.js";

const measures = GEAR_CONTACT.outputs;

export const NOMINAL_LOAD = gearSection({
  title: text("Nominal load"),
  basis: text("At the reference circle."),
  source: "ISO 6336-1, 4.2",
  measures,
  lines: [
    equation("T1", [
      ["load = 'torque'", "power"],
      ["else", "30000*power/(pi*speed)"],
    ]),
    equation("Ft", "2000*T1/d1"),
    equation("v", "pi*d1*speed/60000"),
    equation("Ftw", "Ft*cos(alpha_w)/cos(alpha_t)"),
    equation("Fr", "Ft*sin(alpha_w)/cos(alpha_t)"),
    equation("Fa", [
      ["herringbone = 'yes'", "0"],
      ["else", "Ft*tan(beta)"],
    ]),
    equation("Fn", "Ft/(cos(alpha_t)*cos(beta_b))"),
  ],
});

export const ELASTIC_CONSTANTS = [
  equation("E#", [
    ["method = 'chernets'", "210000"],
    ["else", "206000"],
  ]),
  equation("nu#", "0.3"),
];

export const ELASTICITY_FORMULA = "1/sqrt(pi*((1 - nu1^2)/E1 + (1 - nu2^2)/E2))";

/** Where the pinion's radius of curvature is `rho1`. */
export const reducedRadiusAt = (rho1: string): string => `${rho1}*(g ∓ ${rho1})/(g*cos(beta_b))`;

const isOnPath = (rho1: string): string => `${rho1} >= rho_A - 1e-9*pbt and ${rho1} <= rho_E + 1e-9*pbt`;

/** The least length of the contact lines while the point `rho1` is in contact. */
function carryingLength(result: Measure | string, rho1: string, when?: string): Line[] {
  const phase = `t_${rho1}`;
  const past = `s_${rho1}`;
  const position = `(${rho1} - rho_A)/pbt`;
  return [
    equation(term(phase, "t"), { when }, `frac(${position} - min(1, n_a + n_b) + eps_beta)`),
    equation(term(past, "Δt"), { when }, `min(${phase} - abs(1 - n_a - n_b) - eps_beta, 1 - ${phase})`),
    equation(result, { when }, [
      ["beta > 0 and has(pairs)", "pairs*lmin"],
      [`beta = 0 and (${position} < 1e-9 or ${position} > eps_alpha - 1e-9)`, "b*ceil(eps_alpha)"],
      [`${past} < 1e-9`, "lmin"],
      ["beta = 0", "lmin + b"],
      ["else", `lmin + b*min(${past}, n_a, n_b, 1 - n_a, 1 - n_b)/(eps_beta*cos(beta_b))`],
    ]),
  ];
}

const curvatureAt = (name: string, symbol: string): Measure =>
  term(name, symbol, text("Pinion's radius of curvature at the point"), "mm");

/** Of two points, the one where the flanks' reduced radius is the less. */
const sharper = (first: string, second: string): Branch[] => [
  [`z2 < 0 or ${first}*(g - ${first}) <= 1.000000000001*${second}*(g - ${second})`, first],
  ["else", second],
];

export const HERTZ = gearSection({
  title: text("Load on the flanks"),
  basis: text("The teeth are rigid and unmodified, and spread the load evenly over their contact lines."),
  source: "Hertz",
  measures,
  lines: [
    ...ELASTIC_CONSTANTS,
    equation(ZE, { givenAs: [] }, ELASTICITY_FORMULA),
    equation("pairs", { when: "method = 'chernets'", symbol: "k_z" }, "2"),
    equation(term("F", "F", text("Force on the contact lines"), "N"), [
      ["method = 'chernets'", "KH*Ft/(halves*cos(alpha_t))"],
      ["else", "KH*Fn/halves"],
    ]),
    equation(curvatureAt("rho_B", "ρ_B"), "rho_E - pbt"),
    equation(curvatureAt("rho_C", "ρ_C"), "db1*tan(alpha_w)/2"),
    equation(curvatureAt("rho_D", "ρ_D"), "rho_A + pbt"),
  ],
});

const SPUR = { when: "beta = 0" };

export const PEAK = gearSection({
  title: text("Highest contact pressure"),
  basis: text(
    "Hertz's line contact at the worst point of the path. The teeth are rigid and unmodified, and spread the load evenly over their contact lines.",
  ),
  source: "Hertz",
  measures,
  lines: [
    equation(curvatureAt("rho_end", "ρ_e"), sharper("rho_A", "rho_E")),
    equation(term("L_end", "L_e", text("Length of the contact lines"), "mm"), [
      ["beta = 0", "b*ceil(eps_alpha)"],
      ["has(pairs)", "pairs*lmin"],
      ["else", "lmin"],
    ]),
    equation(
      term("p_end", "p_e", text("Pressure at the sharper end of the path"), "MPa"),
      `ZE*sqrt(F/(L_end*${reducedRadiusAt("rho_end")}))`,
    ),
    equation(curvatureAt("rho_low", "ρ_B"), SPUR, "rho_E - floor(eps_alpha)*pbt"),
    equation(curvatureAt("rho_high", "ρ_D"), SPUR, "rho_A + floor(eps_alpha)*pbt"),
    equation(curvatureAt("rho_in", "ρ_i"), SPUR, sharper("rho_low", "rho_high")),
    equation(
      term("p_in", "p_i", text("Pressure where the fewest pairs carry"), "MPa"),
      SPUR,
      `ZE*sqrt(F/(lmin*${reducedRadiusAt("rho_in")}))`,
    ),
    equation(curvatureAt("rho_peak", "ρ_p"), [
      ["beta = 0 and p_in > p_end", "rho_in"],
      ["else", "rho_end"],
    ]),
    equation(pmax, [
      ["beta = 0", "max(p_end, p_in)"],
      ["else", "p_end"],
    ]),
    equation("pmax_at", "deg(2*(rho_peak - rho_A)/db1)"),
    equation(
      term("sharpness", "k_ρ", text("Reduced radius at the peak over that at the pitch point")),
      "rho_peak*(g ∓ rho_peak)/(rho_C*(g ∓ rho_C))",
    ),
    ...(["A", "E"] as const).map((point) =>
      warning(`rho_peak = rho_${point} and sharpness < 0.5`, "peakNearBaseCircle", {
        point: `'${point}'`,
        quantity: point === "A" ? "'x1'" : "'x2'",
      }),
    ),
    ...CONTACT_STEPS.map((step) => stepWarning(step, "beta = 0")),
    warning("pmax > 4000", "beyondElastic", { limit: "4000" }),
    warning("beta > 0 and has(pairs) and pairs > 1", "loadSharedTwice"),
    warning("beta > 0 and eps_beta < 1 and lmin_ratio < 0.9", "cornerEntry", { value: "eps_beta" }),
  ],
});

const LETTERS = PATH_POINTS.map((point): Branch => [`at = '${point}'`, `rho_${point}`]);

/** The contact at the point where the pinion's radius of curvature is the figure `rho1`, under some `line_load`. */
export const contactUnder = (lineLoad: readonly Line[]): Line[] => [
  equation("rho2", "g ∓ rho1"),
  equation("rho", "rho1*rho2/(g*cos(beta_b))"),
  ...lineLoad,
  equation("pressure", "ZE*sqrt(line_load/rho)"),
  equation("half_width", "2*sqrt(line_load*rho)/(pi*ZE)"),
  equation("dy#", "sqrt(db#^2 + 4*rho#^2)"),
  equation("v_roll1", "pi*speed*rho1/30000"),
  equation("v_roll2", "pi*speed*rho2/(30000*u)"),
];

const CONTACT_AT_POINT = contactUnder([
  ...carryingLength("line_length", "rho1", "has(rho1)"),
  equation("line_load", "F/line_length"),
]);

const atPoint = (lines: readonly Line[]): Section =>
  gearSection({ ...HERTZ, title: text("A point of the path"), lines });

const OFF_THE_TOOTH = text("The point is off the tooth: this pair has no contact there.");

const letterLines = (point: PathPoint): Line[] => {
  const when = isOnPath(`rho_${point}`);
  return [
    ...carryingLength(
      term(`L_${point}`, `L_${point}`, text("Length of the contact lines"), "mm"),
      `rho_${point}`,
      when,
    ),
    equation(`p_${point}`, { when }, `ZE*sqrt(F/(L_${point}*${reducedRadiusAt(`rho_${point}`)}))`),
  ];
};

const EFFICIENCY = gearSection({
  title: text("Wheel's load, and efficiency"),
  basis: text("Ohlendorf's loss factor for friction between the teeth. Bearings, seals and churning are left out."),
  source: "Ohlendorf",
  lines: [
    equation("T2", "T1*u"),
    equation("speed2", "speed/u"),
    equation("mesh_frequency", "z1*speed/60"),
    equation(term("eps_recess", "ε_1", text("Contact ratio after the pitch point")), "(rho_E - rho_C)/pbt"),
    equation(term("eps_approach", "ε_2", text("Contact ratio before the pitch point")), "(rho_C - rho_A)/pbt"),
    equation("Hv", "pi*(1/z1 + 1/z2)*(1 - eps_alpha + eps_recess^2 + eps_approach^2)/cos(beta_b)"),
    equation("mesh_friction", { givenAs: ["friction"] }, "0.05"),
    equation("efficiency", "1 - mesh_friction*Hv"),
    warning("eps_alpha < 1 or max(eps_recess, eps_approach) > 1", "lossFactorOutOfRange", {
      eps1: "eps_recess",
      eps2: "eps_approach",
    }),
  ],
});

const UNDER_LOAD = [CONTACT_LINES, NOMINAL_LOAD, HERTZ];

export const LOADED_FLANKS = [...RUNNING_PAIR, ...UNDER_LOAD];

export const CONTACT_WORKINGS: readonly Working[] = [
  { calls: GEAR_PMAX, sections: [...SILENT_PAIR, ...UNDER_LOAD, PEAK] },
  {
    calls: GEAR_PRESSURE,
    sections: [
      ...SILENT_PAIR,
      ...UNDER_LOAD,
      atPoint([
        equation(curvatureAt("rho1", "ρ_1"), [...LETTERS, ["else", "rho_A + db1*rad(at)/2"]]),
        refusal(`not (${isOnPath("rho1")})`, OFF_THE_TOOTH),
        ...CONTACT_AT_POINT,
      ]),
    ],
  },
  {
    calls: GEAR_CONTACT,
    sections: [
      ...WARNED_PAIR,
      ...UNDER_LOAD,
      PEAK,
      atPoint([
        ...PATH_POINTS.flatMap(letterLines),
        equation("pmax_point", [
          ...[..."ABDE"].map((point): Branch => [`abs(rho_peak - rho_${point}) < 1e-9*pbt`, `'${point}'`]),
          ["else", "''"],
        ]),
        equation("pmax_ratio", { symbol: "k_p", when: "has(p_C)" }, "pmax/p_C"),
        equation("vs_A", "pi*speed*(rho_A - (g ∓ rho_A)/u)/30000"),
        equation("vs_E", "pi*speed*(rho_E - (g ∓ rho_E)/u)/30000"),
        equation(curvatureAt("rho_at", "ρ_1"), [
          ["not given(at)", "rho_peak"],
          ...LETTERS,
          ["else", "rho_A + db1*rad(at)/2"],
        ]),
        equation("rho1", { when: isOnPath("rho_at") }, "rho_at"),
        equation("at", { givenAs: [] }, "deg(2*(rho1 - rho_A)/db1)"),
        ...CONTACT_AT_POINT,
        equation("vs", "v_roll1 - v_roll2"),
        equation("specific_sliding#", "1 - v_roll@/v_roll#"),
      ]),
      EFFICIENCY,
    ],
  },
];
