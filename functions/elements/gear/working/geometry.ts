import { text } from "../../../language.js";
import { equation, inverseInvoluteOf, refusal, term } from "../../../working/equation.js";
import { GEAR_GEOMETRY } from "../gear-geometry.js";
import { helix } from "../pair.js";
import { gearSection } from "./section.js";

const SOURCE = "ISO 21771, GOST 16532";
const measures = GEAR_GEOMETRY.outputs;

export const HELIX_SIZE = equation(term("beta", "β", helix.label, "°"), "abs(helix)");

export const TRANSVERSE_ANGLE = equation("alpha_t", "arctan(tan(alpha)/cos(beta))");

/** Half the angle that a tooth of gear # spans at a diameter. */
export const halfToothAt = (diameter: string): string =>
  `(pi/2 + 2*x#*tan(alpha))/z# + inv(alpha_t) - inv(arccos(min(1, db#/${diameter})))`;

export const GEOMETRY = gearSection({
  title: text("Geometry"),
  basis: text("ISO 21771, GOST 16532-70."),
  source: SOURCE,
  measures,
  lines: [
    refusal("z2 < 0 and -z2 <= z1", "ringTooSmall", { value: "z2", limit: "z1" }),
    HELIX_SIZE,
    equation(term("halves", "k_h", text("Halves that share the load")), [
      ["herringbone = 'yes'", "2"],
      ["else", "1"],
    ]),
    equation(term("b", "b_h", text("Width of one half, or the whole width"), "mm"), "width/halves"),
    equation("u", "abs(z2)/z1"),
    TRANSVERSE_ANGLE,
    equation("beta_b", "arctan(tan(beta)*cos(alpha_t))"),
    equation("d#", "module*abs(z#)/cos(beta)"),
    equation("db#", "d#*cos(alpha_t)"),
    equation("a", "(d2 ± d1)/2"),
    equation("x_sum", "x1 + x2"),
    equation(
      term("inv_w", "I_w", text("Involute of the working angle")),
      "inv(alpha_t) + 2*x_sum*tan(alpha)/(z1 + z2)",
    ),
    refusal("inv_w <= 0 and z2 > 0", "shiftSumTooLow", {
      value: "x_sum",
      limit: "-inv(alpha_t)*(z1 + z2)/(2*tan(alpha))",
    }),
    refusal("inv_w <= 0 and z2 < 0", "shiftSumTooHigh", {
      value: "x_sum",
      limit: "-inv(alpha_t)*(z1 + z2)/(2*tan(alpha))",
    }),
    equation(term("alpha_0", "α_w0", text("Working angle with no backlash"), "°"), [
      ["x_sum = 0", "alpha_t"],
      ["else", inverseInvoluteOf("inv_w", "alpha_0")],
    ]),
    equation(term("a_0", "a_w0", text("Centre distance with no backlash"), "mm"), [
      ["x_sum = 0", "a"],
      ["else", "a*cos(alpha_t)/cos(alpha_0)"],
    ]),
    refusal("given(centre) and z2 > 0 and centre < a_0 - 0.005*module", "centreTooSmall", {
      value: "centre",
      limit: "a_0",
    }),
    refusal("given(centre) and z2 < 0 and centre > a_0 + 0.005*module", "centreTooLarge", {
      value: "centre",
      limit: "a_0",
    }),
    refusal("given(centre) and centre <= a*cos(alpha_t)", "centreInsideBaseCircles", { value: "centre", limit: "a_0" }),
    equation("aw", { givenAs: ["centre"] }, "a_0"),
    equation("alpha_w", [
      ["given(centre)", "arccos(a*cos(alpha_t)/aw)"],
      ["else", "alpha_0"],
    ]),
    equation("delta_y", [
      ["shorten = 'yes' and z2 > 0", "x_sum - (a_0 - a)/module"],
      ["else", "0"],
    ]),
    equation("da#", "d# ± 2*module*(ha + x# - delta_y)"),
    equation("df#", "d# ∓ 2*module*(ha + c - x#)"),
    equation("rounding", { symbol: "k_r" }, [
      ["method = 'chernets'", "0.2"],
      ["else", "0"],
    ]),
    equation(term("dNa#", "d_Na", text("Active tip diameter"), "mm"), "da# ∓ 2*rounding*module"),
    equation(term("g", "g", text("Length of the line of action"), "mm"), "aw*sin(alpha_w)"),
    equation(term("rho_a#", "ρ_a", text("Radius of curvature at the tip"), "mm"), "sqrt(max(0, dNa#^2 - db#^2))/2"),
    equation(term("rho_A", "ρ_A", text("Pinion's radius of curvature at entry"), "mm"), [
      ["z2 < 0", "rho_a2 - g"],
      ["else", "g - rho_a2"],
    ]),
    equation(term("rho_E", "ρ_E", text("Pinion's radius of curvature at exit"), "mm"), "rho_a1"),
    equation("pbt", "pi*module*cos(alpha_t)/cos(beta)"),
    equation("eps_alpha", "max(0, rho_E - rho_A)/pbt"),
    equation("eps_beta", "b*sin(beta)/(pi*module)"),
    equation("eps_gamma", [
      ["eps_alpha > 0", "eps_alpha + eps_beta"],
      ["else", "0"],
    ]),
    equation(term("psi_a#", "ψ_a", text("Half the tooth's angle at the tip"), "rad"), halfToothAt("da#")),
    equation("sa#", [
      ["z# < 0", "-da#*psi_a#/sqrt(1 + (tan(beta)*da#/d#)^2)"],
      ["else", "da#*psi_a#/sqrt(1 + (tan(beta)*da#/d#)^2)"],
    ]),
    equation("clearance1", [
      ["z2 < 0", "(df2 - da1)/2 - aw"],
      ["else", "aw - (da1 + df2)/2"],
    ]),
    equation("clearance2", [
      ["z2 < 0", "(da2 - df1)/2 - aw"],
      ["else", "aw - (da2 + df1)/2"],
    ]),
    equation("h#", "abs(da# - df#)/2"),
    equation("zn#", "abs(z#)/(cos(beta_b)^2*cos(beta))"),
  ],
});

// The point of the fillet that the tool's tip round cuts where its normal has the slope `s_F#`.
const HEIGHT = "(module*(x# - ha - c + root_radius*(1 - sin(s_F#))))";
const FROM_PITCH_POINT = `(${HEIGHT}*cos(beta)/tan(s_F#))`;
const ACROSS = "(e_0 - root_radius*cos(s_F#))*module/cos(beta)";
const FILLET_DIAMETER = `(2*sqrt(${FROM_PITCH_POINT}^2 + (d#/2 + ${HEIGHT})^2))`;
const FILLET_ANGLE = `rad(arctan(${FROM_PITCH_POINT}/(d#/2 + ${HEIGHT}))) + 2*(${ACROSS} - ${FROM_PITCH_POINT})/d#`;
/** Slighter undercut than this ends at half the depth of the tool's flank, as closely as a root could find it. */
const UNDERCUT = "z# > 0 and x# < x_min# - 0.002";

export const ROOT_FORM = gearSection({
  title: text("Foot of the teeth"),
  basis: text("Where the involute ends, as a hob of the basic rack's shape cuts it."),
  source: SOURCE,
  measures,
  lines: [
    equation(
      term("h_l", "h_l*", text("Depth of the tool's straight flank"), "modules"),
      "ha + c - root_radius*(1 - sin(alpha))",
    ),
    equation("x_min#", { when: "z# > 0" }, "h_l - z#*sin(alpha_t)^2/(2*cos(beta))"),
    equation(
      term("rho_l#", "ρ_l", text("Radius of curvature at the end of the tool's flank"), "mm"),
      { when: "z# > 0" },
      "(x# - x_min#)*module/sin(alpha_t)",
    ),
    equation(term("e_0", "e_0"), "pi/4 + (ha + c - root_radius)*tan(alpha) + root_radius/cos(alpha)"),
    equation(
      term("k_F#", "k_F"),
      { when: UNDERCUT },
      "root_radius*module*cos(alpha)*(d#/2 + module*(x# - h_l)/sin(alpha_t)^2) + (module*(x# - h_l)*cos(beta))^2/(tan(alpha)*sin(alpha)^2)",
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
      ["z# < 0", "d# + 2*module*(h_l - x#)"],
      [UNDERCUT, FILLET_DIAMETER],
      ["x# < x_min#", "sqrt(db#^2 + rho_l#^2)"],
      ["else", "sqrt(db#^2 + 4*rho_l#^2)"],
    ]),
    equation("dNf1", "sqrt(db1^2 + 4*max(0, rho_A)^2)"),
    equation("dNf2", "sqrt(db2^2 + 4*max(0, g ∓ rho_E)^2)"),
  ],
});
