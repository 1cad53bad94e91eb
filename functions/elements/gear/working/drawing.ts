import { text } from "../../../language.js";
import {
  equation,
  inverseInvoluteOf,
  type Line,
  refusal,
  SEARCH,
  term,
  warning,
  type Working,
} from "../../../working/equation.js";
import { GEAR_GEOMETRY } from "../gear-geometry.js";
import { GEAR_SHIFT } from "../gear-shift.js";
import { GEOMETRY, HELIX_SIZE, TRANSVERSE_ANGLE } from "./geometry.js";
import { gearSection } from "./section.js";
import { DESCRIBED_FOOT } from "./undercut.js";

const measures = GEAR_GEOMETRY.outputs;
const TOUCHES = { when: "eps_alpha > 0" };

export const CONTACT_LINES = gearSection({
  title: text("Contact lines"),
  basis: text("Their total length swings over a mesh cycle, unless the axial overlap is whole."),
  source: "GOST 21354-87",
  measures,
  lines: [
    equation(term("n_a", "n_α"), "frac(eps_alpha)"),
    equation(term("n_b", "n_β"), "frac(eps_beta)"),
    equation("lmin", TOUCHES, [
      ["beta = 0", "b*floor(eps_alpha)"],
      ["n_a + n_b <= 1", "b/cos(beta_b)*(eps_alpha - n_a*n_b/eps_beta)"],
      ["else", "b/cos(beta_b)*(eps_alpha - (1 - n_a)*(1 - n_b)/eps_beta)"],
    ]),
    equation("lmax", TOUCHES, [
      ["beta = 0", "b*ceil(eps_alpha)"],
      ["else", "b/cos(beta_b)*(eps_alpha + (min(n_a, n_b) - n_a*n_b)/eps_beta)"],
    ]),
    equation("lmin_ratio", TOUCHES, "lmin*cos(beta_b)/(b*eps_alpha)"),
    equation("ripple", { ...TOUCHES, symbol: "δ_L" }, "(lmax - lmin)*cos(beta_b)/(b*eps_alpha)"),
  ],
});

const SOUND = { when: "eps_alpha > 0 and rho_A > 0 and ((z2 > 0 and rho_E < g) or (z2 < 0 and da2 > db2))" };

export const ROOT_SLIDING = [
  equation("zeta1", SOUND, "1 - (g ∓ rho_A)/(u*rho_A)"),
  equation("zeta2", SOUND, "1 - u*rho_E/(g ∓ rho_E)"),
];

const DRAWING = gearSection({
  title: text("Further sizes"),
  basis: text("ISO 21771, GOST 16532-70."),
  source: "ISO 21771, GOST 16532",
  lines: [
    equation("dw#", "db#/cos(alpha_w)"),
    equation("y", [
      ["z2 < 0", "(a - aw)/module"],
      ["else", "(aw - a)/module"],
    ]),
    equation("backlash", [
      ["given(centre)", "module*((z1 + z2)*(inv(alpha_w) - inv(alpha_t))*cos(alpha) - 2*x_sum*sin(alpha))"],
      ["else", "0"],
    ]),
    equation("mt", "module/cos(beta)"),
    equation("pbn", "pi*module*cos(alpha)"),
    equation("px", { when: "beta > 0" }, "pi*module/sin(beta)"),
    equation("lead#", { when: "beta > 0" }, "px*abs(z#)"),
    equation("g_alpha", TOUCHES, "rho_E - rho_A"),
    equation("roll_E", TOUCHES, "deg(2*g_alpha/db1)"),
    equation("z_min#", { when: "z# > 0" }, "max(0, 2*(h_l# - x#)*cos(beta)/sin(alpha_t)^2)"),
    ...ROOT_SLIDING,
    equation(term("whole", "N_β", text("Whole overlap")), "max(1, floor(eps_beta + 0.05))"),
    equation("smooth_width", { when: "beta > 0", symbol: "b_N" }, "halves*whole*px"),
    equation("smooth_helix", { when: "whole*pi*module < b", symbol: "β_N" }, "arcsin(whole*pi*module/b)"),
  ],
});

/** Whether the point of gear # with a radius of curvature lies between its fillet and its tip. */
const onFlank = (curvature: string): string => {
  const diameter = `sqrt(db#^2 + 4*(${curvature})^2)`;
  return `${curvature} > 0 and ${diameter} > min(dFf#, da#) and ${diameter} < max(dFf#, da#)`;
};

/** Seats pins of a diameter in opposite spaces. The figures' names end in `tag`. */
function seating(pin: string, tag: string, when?: string): Line[] {
  const [involute, angle, centres, curvature] = ["inv_M", "alpha_M", "d_M", "rho_M"].map(
    (name) => `${name}${tag}#`,
  ) as [string, string, string, string];
  const isSeated = { when: `has(${involute}) and ${involute} > 0` };
  return [
    equation(
      term(involute, "I_M"),
      { when },
      `inv(alpha_t) + (${pin}/(module*cos(alpha)) - pi/2 + 2*x#*tan(alpha))/z#`,
    ),
    equation(
      term(angle, "α_M", text("Pressure angle at the pin's centre"), "°"),
      isSeated,
      inverseInvoluteOf(involute, angle),
    ),
    equation(term(centres, "d_M", text("Diameter through the pins' centres"), "mm"), isSeated, `db#/cos(${angle})`),
    equation(term(curvature, "ρ_M", undefined, "mm"), isSeated, `(db#*tan(${angle}) ∓ ${pin}*cos(beta_b))/2`),
    equation(term(`seated${tag}#`, "k_M"), { when }, [
      [`not has(${centres}) or not (${onFlank(curvature)})`, "'no'"],
      [`z# > 0 and ${centres} - ${pin} > df# and ${centres} + ${pin} > da#`, "'yes'"],
      [`z# < 0 and ${centres} + ${pin} < df# and ${centres} - ${pin} < da#`, "'yes'"],
      ["else", "'no'"],
    ]),
  ];
}

const SPAN_ON_FLANK = onFlank("span#*cos(beta_b)/2");
const BY_SPAN = "(given(span_teeth#) or given(span_teeth) or not (given(pin#) or given(pin)))";
const SPAN_OFF_FLANK = text(
  "The span misses the involute of gear {gear}. Change `span_teeth{gear}`, or measure over pins.",
);

export const INSPECTION = gearSection({
  title: text("Inspection sizes"),
  basis: text("Nominal sizes, with no allowance for backlash."),
  source: "ISO 21771, GOST 16532, GOST 19274",
  measures,
  lines: [
    equation("sn#", "module*(pi/2 + 2*x#*tan(alpha))"),
    equation(
      term("W_1#", "W′", text("Span over one tooth"), "mm"),
      "module*cos(alpha)*(pi/2 + abs(z#)*inv(alpha_t)) ± 2*x#*module*sin(alpha)",
    ),
    equation(
      "span_teeth#",
      "max(2, round(0.999999999 + (sqrt(max(0, (d# ± 2*x#*module)^2 - db#^2))/cos(beta_b) - W_1#)/(pi*module*cos(alpha))))",
    ),
    equation("span#", "W_1# + (span_teeth# - 1)*pi*module*cos(alpha)"),
    equation("span_measurable#", [
      [`(z# > 0 or beta = 0) and ${SPAN_ON_FLANK} and span#*sin(beta_b) < b`, "'yes'"],
      ["else", "'no'"],
    ]),
    warning(`${BY_SPAN} and z# < 0 and beta > 0`, "spanInHelicalRing"),
    warning(`${BY_SPAN} and (z# > 0 or beta = 0) and not (${SPAN_ON_FLANK})`, SPAN_OFF_FLANK, { gear: "#" }),
    warning(`${BY_SPAN} and z# > 0 and ${SPAN_ON_FLANK} and span#*sin(beta_b) >= b`, "spanTooWide", {
      gear: "#",
      quantity: "'span_teeth#'",
      value: "span_teeth#",
      limit: "halves*span#*sin(beta_b)",
    }),
    ...seating("1.7*module", "_usual"),
    equation("pin#", [
      ["seated_usual# = 'yes'", "1.7*module"],
      ["else", SEARCH],
    ]),
    ...seating("pin#", "", "has(pin#)"),
    equation("pins#", { when: "has(d_M#)" }, [
      ["frac(z#/2) = 0", "d_M# ± pin#"],
      ["else", "d_M#*cos(90/z#) ± pin#"],
    ]),
    equation("pins_measurable#", [
      ["has(seated#)", "seated#"],
      ["else", "'no'"],
    ]),
    equation("sc#", "sn#*cos(alpha)^2"),
    equation("hc#", [
      ["z# < 0", "(d# - da# - sc#*tan(alpha))/2"],
      ["else", "(da# - d# - sc#*tan(alpha))/2"],
    ]),
    equation(term("psi_y#", "ψ_y", undefined, "°"), "deg(sn#*cos(beta)^2/d#)"),
    equation("chord#", "d#*sin(psi_y#)/cos(beta)^2"),
    equation("chord_height#", [
      ["z# < 0", "(d# - da# - d#*(1 - cos(psi_y#))/cos(beta)^2)/2"],
      ["else", "(da# - d# + d#*(1 - cos(psi_y#))/cos(beta)^2)/2"],
    ]),
  ],
});

export const GEOMETRY_WORKING: Working = {
  calls: GEAR_GEOMETRY,
  sections: [GEOMETRY, DESCRIBED_FOOT, CONTACT_LINES, DRAWING, INSPECTION],
};

const SHIFTS = gearSection({
  title: text("Shifts for the centre distance"),
  basis: text("ISO 21771, GOST 16532-70."),
  source: "ISO 21771, GOST 16532",
  measures,
  lines: [
    HELIX_SIZE,
    TRANSVERSE_ANGLE,
    equation("a", "module*abs(z1 + z2)/(2*cos(beta))"),
    refusal("centre <= a*cos(alpha_t)", "centreInsideBaseCircles", { value: "centre", limit: "a" }),
    equation("alpha_w", "arccos(a*cos(alpha_t)/centre)"),
    equation("x_sum", [
      ["abs(centre - a) < 1e-12*a", "0"],
      ["else", "(z1 + z2)*(inv(alpha_w) - inv(alpha_t))/(2*tan(alpha))"],
    ]),
    equation("split", [
      ["x_sum < 0", "'direct'"],
      ["else", "'inverse'"],
    ]),
    equation("x1", [
      ["split = 'inverse'", "x_sum*z2/(z1 + z2)"],
      ["split = 'direct'", "x_sum*z1/(z1 + z2)"],
      ["split = 'equal'", "x_sum/2"],
      ["split = 'pinion'", "x_sum"],
      ["else", SEARCH],
    ]),
    equation("x2", "x_sum - x1"),
    equation("constraint", [
      ["split in ('pressure', 'sliding')", SEARCH],
      ["else", "'none'"],
    ]),
    equation("eps_min", { symbol: "ε_min" }, [
      ["beta > 0", "1"],
      ["else", "1.2"],
    ]),
  ],
});

export const SHIFT_WORKING: Working = {
  calls: GEAR_SHIFT,
  sections: [
    SHIFTS,
    { ...GEOMETRY, lines: [...GEOMETRY.lines, ...gearSection({ ...GEOMETRY, lines: ROOT_SLIDING }).lines] },
  ],
};
