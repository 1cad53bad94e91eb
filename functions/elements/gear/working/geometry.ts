import { text } from "../../../language.js";
import { equation, inverseInvoluteOf, type Line, refusal, stated, term } from "../../../working/equation.js";
import { GEAR_GEOMETRY } from "../gear-geometry.js";
import { c, ha, helix, rootRadius, width } from "../pair.js";
import { each, gearSection } from "./section.js";

const SOURCE = "ISO 21771, GOST 16532";
const measures = GEAR_GEOMETRY.outputs;

export const HELIX_SIZE = equation(term("beta", "β", helix.label, "°"), "abs(helix)");

export const TRANSVERSE_ANGLE = equation("alpha_t", "arctan(tan(alpha)/cos(beta))");

/** Half the angle that a tooth of gear # spans at a diameter. */
export const halfToothAt = (diameter: string): string =>
  `(pi/2 + 2*x#*tan(alpha))/z# + inv(alpha_t) - inv(arccos(min(1, db#/${diameter})))`;

/** Under this condition each gear has a `face#` of its own. */
export const OWN_WIDTHS = "(given(width1) or given(width2))";

export const SIZES = gearSection({
  title: text("Geometry"),
  basis: text("ISO 21771, GOST 16532-70."),
  source: SOURCE,
  measures,
  lines: [
    refusal("z2 < 0 and -z2 <= z1", "ringTooSmall", { value: "z2", limit: "z1" }),
    HELIX_SIZE,
    equation("module", { givenAs: [] }, [
      ["module_plane = 'transverse'", "module*cos(beta)"],
      ["else", "module"],
    ]),
    equation(term("halves", "k_h", text("Halves that share the load")), [
      ["herringbone = 'yes'", "2"],
      ["else", "1"],
    ]),
    equation(term("face#", "b", width.label, "mm"), { givenAs: ["width#"], when: OWN_WIDTHS }, "width"),
    equation("width", { givenAs: [] }, [
      [OWN_WIDTHS, "min(width, face1, face2)"],
      ["else", "width"],
    ]),
    ...[ha, c, rootRadius].map((size) => stated(each(size))),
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
    equation("da#", "d# ± 2*module*(ha# + x# - delta_y)"),
    equation("df#", "d# ∓ 2*module*(ha# + c# - x#)"),
    equation("rounding", { symbol: "k_r" }, [
      ["method = 'chernets'", "0.2"],
      ["else", "0"],
    ]),
    equation(term("dNa#", "d_Na", text("Active tip diameter"), "mm"), "da# ∓ 2*rounding*module"),
    equation(term("g", "g", text("Length of the line of action"), "mm"), "aw*sin(alpha_w)"),
    equation(term("rho_a#", "ρ_a", text("Radius of curvature at the tip"), "mm"), "sqrt(max(0, dNa#^2 - db#^2))/2"),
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

/** The ends of the path of contact and the contact ratios. `isCut` says that `LOST_PATH` stands before them. */
export const pathLines = (isCut: boolean): Line[] => [
  equation(term("rho_A", "ρ_A", text("Pinion's radius of curvature at entry"), "mm"), [
    ...(isCut ? [["has(lost1)", "rho_F1"] as const] : []),
    ["z2 < 0", "rho_a2 - g"],
    ["else", "g - rho_a2"],
  ]),
  equation(term("rho_E", "ρ_E", text("Pinion's radius of curvature at exit"), "mm"), [
    ...(isCut ? [["has(lost2)", "g - rho_F2"] as const] : []),
    ["else", "rho_a1"],
  ]),
  equation("pbt", "pi*module*cos(alpha_t)/cos(beta)"),
  equation("eps_alpha", "max(0, rho_E - rho_A)/pbt"),
  equation("eps_beta", "b*sin(beta)/(pi*module)"),
  equation("eps_gamma", [
    ["eps_alpha > 0", "eps_alpha + eps_beta"],
    ["else", "0"],
  ]),
];

/** With the path of contact from tip circle to tip circle. */
export const GEOMETRY = gearSection({ ...SIZES, lines: [...SIZES.lines, ...pathLines(false)] });
