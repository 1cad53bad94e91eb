import { text } from "../../../language.js";
import { type Section, equation, type Line, term } from "../../../working/equation.js";
import { GEAR_GEOMETRY } from "../gear-geometry.js";
import { halfToothAt, pathLines, SIZES } from "./geometry.js";
import { gearSection } from "./section.js";

// The point of the fillet that the tool's tip round cuts where its normal has the slope `s_F#`.
const HEIGHT = "(module*(x# - ha# - c# + root_radius#*(1 - sin(s_F#))))";
const FROM_PITCH_POINT = `(${HEIGHT}*cos(beta)/tan(s_F#))`;
const ACROSS = "(e_0# - root_radius#*cos(s_F#))*module/cos(beta)";
const FILLET_DIAMETER = `(2*sqrt(${FROM_PITCH_POINT}^2 + (d#/2 + ${HEIGHT})^2))`;
const FILLET_ANGLE = `rad(arctan(${FROM_PITCH_POINT}/(d#/2 + ${HEIGHT}))) + 2*(${ACROSS} - ${FROM_PITCH_POINT})/d#`;
/** Slighter undercut than this ends at half the depth of the tool's flank, as closely as a root could find it. */
const UNDERCUT = "z# > 0 and x# < x_min# - 0.002";

export const FOOT = gearSection({
  title: text("Foot of the teeth"),
  basis: text("Where the involute ends, as a hob of the basic rack's shape cuts it."),
  source: SIZES.source,
  measures: GEAR_GEOMETRY.outputs,
  lines: [
    equation(
      term("h_l#", "h_l*", text("Depth of the tool's straight flank"), "modules"),
      "ha# + c# - root_radius#*(1 - sin(alpha))",
    ),
    equation("x_min#", { when: "z# > 0" }, "h_l# - z#*sin(alpha_t)^2/(2*cos(beta))"),
    equation(
      term("rho_l#", "ρ_l", text("Radius of curvature at the end of the tool's flank"), "mm"),
      { when: "z# > 0" },
      "(x# - x_min#)*module/sin(alpha_t)",
    ),
    equation(term("e_0#", "e_0"), "pi/4 + (ha# + c# - root_radius#)*tan(alpha) + root_radius#/cos(alpha)"),
    equation(
      term("k_F#", "k_F"),
      { when: UNDERCUT },
      "root_radius#*module*cos(alpha)*(d#/2 + module*(x# - h_l#)/sin(alpha_t)^2) + (module*(x# - h_l#)*cos(beta))^2/(tan(alpha)*sin(alpha)^2)",
    ),
    equation(
      term("s_F#", "φ_F", text("Slope at which the undercut crosses the involute"), "°"),
      { when: UNDERCUT },
      {
        solves: `${FILLET_ANGLE} = ${halfToothAt(FILLET_DIAMETER)}`,
        start: "alpha + deg(0.3*rho_l#^2/k_F#)/(1 + 2*rho_l#^2/k_F#)",
        next: "alpha + deg(0.375*rho_l#^2/k_F#)/(1 + rho_l#^2/k_F#)",
        steps: 9,
      },
    ),
    equation("dFf#", [
      ["z# < 0", "d# + 2*module*(h_l# - x#)"],
      [UNDERCUT, FILLET_DIAMETER],
      ["x# < x_min#", "sqrt(db#^2 + rho_l#^2)"],
      ["else", "sqrt(db#^2 + 4*rho_l#^2)"],
    ]),
  ],
});

/** What undercut takes off each end of the path, where the condition `allowedFor` holds. It gives `lost#` no value if none. */
export function lostPathLines(allowedFor?: string): Line[] {
  const undercut = { when: `z# > 0 and x# < x_min#${allowedFor ? ` and (${allowedFor})` : ""}` };
  return [
    equation(
      term("rho_F#", "ρ_Ff", text("Radius of curvature where the undercut ends"), "mm"),
      undercut,
      "sqrt(dFf#^2 - db#^2)/2",
    ),
    equation(term("reach#", "ρ_Nf", text("Radius of curvature at the mate's tip circle"), "mm"), undercut, [
      ["z2 < 0", "rho_a@ - g"],
      ["else", "g - rho_a@"],
    ]),
    equation(
      term("lost#", "Δg", text("Path of contact lost to undercut"), "mm"),
      { when: "has(rho_F#) and rho_F# > reach#" },
      "rho_F# - reach#",
    ),
  ];
}

export const ACTIVE_ROOTS = [
  equation("dNf1", "sqrt(db1^2 + 4*max(0, rho_A)^2)"),
  equation("dNf2", "sqrt(db2^2 + 4*max(0, g ∓ rho_E)^2)"),
];

/** For a pair that is described, and so keeps its whole path. */
export const DESCRIBED_FOOT = gearSection({
  ...FOOT,
  lines: [
    ...FOOT.lines,
    ...ACTIVE_ROOTS,
    ...lostPathLines(),
    equation("eps_alpha_cut", [
      ["has(lost1) and has(lost2)", "max(0, g - rho_F1 - rho_F2)/pbt"],
      ["has(lost1)", "max(0, eps_alpha - lost1/pbt)"],
      ["has(lost2)", "max(0, eps_alpha - lost2/pbt)"],
      ["else", "eps_alpha"],
    ]),
  ],
});

const CONTACT_PATH = {
  ...FOOT,
  title: text("Contact ratios"),
  basis: text("Contact runs between the tip circles, or from where an undercut ends."),
};

/** A pair's geometry on the path that its undercut leaves: always, or where a condition holds. */
export const cutGeometry = (allowedFor?: string): Section[] => [
  SIZES,
  FOOT,
  gearSection({ ...CONTACT_PATH, lines: [...lostPathLines(allowedFor), ...pathLines(true), ...ACTIVE_ROOTS] }),
];
