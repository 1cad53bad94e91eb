import { WIDEST_BEVEL_FACE } from "../../../src/bevel/geometry.js";
import { BEVEL_SYSTEMS } from "../../../src/bevel/systems.js";
import { THINNEST_BEVEL_TIP } from "../../../src/bevel/warnings.js";
import { text } from "../../language.js";
import { equation, type Line, refusal, term, warning } from "../../working/equation.js";
import { recordTable } from "../../working/lookup-table.js";
import { gearSection } from "../gear/working/section.js";
import { BEVEL_SIZES } from "./bevel-geometry.js";

const WITH_CUTTER = { when: "given(cutter_radius)" };

function spiralAt(name: string, R: string): Line[] {
  const sine = `(2*Rm*cutter_radius*sin(spiral) - Rm^2 + ${R}^2)/(2*${R}*cutter_radius)`;
  return [
    refusal(`given(cutter_radius) and abs(${sine}) >= 1`, "bevelCutter", { value: "cutter_radius" }),
    equation(name, WITH_CUTTER, `arcsin(${sine})`),
  ];
}

export const CONES = gearSection({
  title: text("Pitch cones"),
  basis: text("The axes meet. Published examples confirm the cones only for shafts at 90°."),
  source: "ISO 23509",
  measures: BEVEL_SIZES,
  lines: [
    refusal("offset <> 0", "bevelHypoid", { value: "offset" }),
    equation("u", "z2/z1"),
    equation("delta1", "90 - arctan((u + cos(shaft_angle))/sin(shaft_angle))"),
    equation("delta2", "shaft_angle - delta1"),
    refusal("max(delta1, delta2) >= 90 - 1e-9", "bevelCrownWheel", { value: "max(delta1, delta2)" }),
    equation("de#", "module*z#"),
    equation("Re", "de1/(2*sin(delta1))"),
    refusal(`width > ${WIDEST_BEVEL_FACE}*Re`, "bevelFaceTooWide", { value: "width", limit: "Re" }),
    equation("Rm", "Re - width/2"),
    equation("dm#", "de#*Rm/Re"),
    equation("mn", "module*cos(spiral)*Rm/Re"),
    equation("b_max", { source: "handbook" }, "min(0.3*Re, 10*module)"),
    ...spiralAt("beta_e", "Re"),
    ...spiralAt("beta_i", "(Re - width)"),
    warning("spiral > 0 and spiral < 1", "bevelSlightSpiral", { value: "spiral" }),
    warning("width > b_max + 1e-9", "bevelWideFace", { value: "width", limit: "b_max" }),
  ],
});

const SYSTEM = recordTable("SYSTEM", text("Tooth system"), BEVEL_SYSTEMS);
const TAPERING = "taper = 'standard' and tapering = 'yes'";
const AT_MID_FACE = "system = 'iso'";
const thinned = (angle: string): string => `backlash*Rm*cos(spiral)/(4*mn*Re*cos(alpha)*cos(${angle}))`;

export const DEPTHS = gearSection({
  title: text("Depths and thicknesses"),
  basis: text(
    "Published examples confirm the plain and Gleason straight systems, and ISO's with a constant slot width. Gleason's spiral system, GOST's, ISO's usual shift and its other tapers are unconfirmed.",
  ),
  source: "ISO 23509",
  measures: BEVEL_SIZES,
  tables: [SYSTEM],
  lines: [
    refusal("system = 'gost' and spiral > 0", "bevelGostSpiral"),
    refusal("system = 'gost' and not given(x1) and abs(cos(shaft_angle)) > 1e-9", "bevelGostShift"),
    equation(term("row", "n", text("Tooth system")), { source: "" }, [
      ["system = 'gleason' and spiral > 0", "'gleason_spiral'"],
      ["else", "system"],
    ]),
    equation("ha", { source: "" }, "SYSTEM[row, 'ha']"),
    equation("c", { source: "" }, "SYSTEM[row, 'c']"),
    equation(term("k_u", "k_u"), { source: "", when: "not given(x1) and system <> 'plain'" }, [
      ["z2 >= z1", "1 - cos(delta2)/(u*cos(delta1))"],
      ["else", "u*cos(delta1)/cos(delta2) - 1"],
    ]),
    equation("x1", { source: "" }, [
      ["system = 'plain'", "0"],
      ["system = 'gost'", "SYSTEM[row, 'shift']*k_u/sqrt(min(z1, z2))"],
      ["else", "SYSTEM[row, 'shift']*k_u"],
    ]),
    equation("x2", "-x1"),
    refusal("abs(x1) >= ha", "bevelShift", { value: "x1", limit: "ha" }),
    equation(term("R_h", "R_h", text("Cone distance at which the depths are given"), "mm"), [
      [AT_MID_FACE, "Rm"],
      ["else", "Re"],
    ]),
    equation(term("m_h", "m_h", text("Module in which the depths are given"), "mm"), [
      [AT_MID_FACE, "mn"],
      ["else", "module"],
    ]),
    refusal("taper = 'slot' and spiral > 0 and not given(cutter_radius)", "bevelNoCutter"),
    equation(term("theta_sum", "Σθ_f", text("Sum of the dedendum angles"), "°"), { when: "taper = 'slot'" }, [
      ["spiral > 0", "90*module*(1 - Rm*sin(spiral)/cutter_radius)/(Re*tan(alpha)*cos(spiral))"],
      ["else", "90*module/(Re*tan(alpha))"],
    ]),
    refusal("taper = 'slot' and theta_sum < 0", "bevelCutter", { value: "cutter_radius" }),
    equation("theta_f#", [
      ["taper = 'standard'", "arctan((ha + c - x#)*m_h/R_h)"],
      ["taper = 'slot'", "theta_sum*(ha - x#)/(2*ha)"],
      ["else", "0"],
    ]),
    equation(term("tapering", "k_c", text("The clearance tapers")), { source: "" }, [
      ["given(constant_clearance) and constant_clearance = 'no'", "'yes'"],
      ["not given(constant_clearance) and system = 'plain'", "'yes'"],
      ["else", "'no'"],
    ]),
    equation("theta_a#", [
      [TAPERING, "arctan((ha + x#)*m_h/R_h)"],
      ["else", "theta_f@"],
    ]),
    equation("hae#", "(ha + x#)*m_h + (Re - R_h)*tan(theta_a#)"),
    equation("hfe#", "(ha + c - x#)*m_h + (Re - R_h)*tan(theta_f#)"),
    refusal("de# <= 2*hfe#*cos(delta#) or hae# + hfe# <= width*(tan(theta_a#) + tan(theta_f#))", "bevelNoTooth", {
      gear: "#",
    }),
    equation("ham#", "hae# - width*tan(theta_a#)/2"),
    equation("hfm#", "hfe# - width*tan(theta_f#)/2"),
    equation(term("xhm#", "x_hm", text("Profile shift at mid-face")), "(ham# - ham@)/(2*mn)"),
    equation(term("x_j", "x_j", text("Thinning for the backlash")), [
      ["given(cutter_radius)", thinned("beta_e")],
      ["else", thinned("spiral")],
    ]),
    equation(term("xsm1", "x_sm1", text("Pinion thickness shift at mid-face")), "xt/2 - x_j"),
    equation(term("xsm2", "x_sm2", text("Wheel thickness shift at mid-face")), "-xt/2 - x_j"),
  ],
});

export const VIRTUAL_PAIR = gearSection({
  title: text("Virtual pair"),
  basis: text("The helical pair that stands for the bevel pair at mid-face."),
  source: "ISO 10300-1, annex A",
  measures: BEVEL_SIZES,
  lines: [
    equation(term("alpha_t", "α_vt", text("Transverse pressure angle"), "°"), "arctan(tan(alpha)/cos(spiral))"),
    equation(term("beta_b", "β_vb", text("Base helix angle"), "°"), "arcsin(sin(spiral)*cos(alpha))"),
    equation("zv#", "z#/cos(delta#)"),
    equation(term("dv#", "d_v", text("Reference diameter"), "mm"), "dm#/cos(delta#)"),
    equation(term("t#", "t"), "sqrt(max(0, ((dv# + 2*ham#)/(dv#*cos(alpha_t)))^2 - 1))"),
    equation(
      term("g#", "g_a", text("Tip's part of the path of contact"), "mm"),
      "dv#*(t#*cos(alpha_t) - sin(alpha_t))/2",
    ),
    equation(term("p", "p_vet", text("Transverse base pitch"), "mm"), "pi*mn*cos(alpha_t)/cos(spiral)"),
    equation("eps_alpha", "(g1 + g2)/p"),
    equation("zvn#", "zv#/(cos(beta_b)^2*cos(spiral))"),
    equation(
      term("alpha_a#", "α_an", text("Pressure angle at the tip"), "°"),
      "arccos(min(1, zvn#*cos(alpha)/(zvn# + 2*ham#/mn)))",
    ),
    equation(
      term("gamma_a#", "γ_a", text("Half the angle of the tip"), "°"),
      "deg((pi/2 + 2*(xhm#*tan(alpha) + xsm#))/zvn# + inv(alpha) - inv(alpha_a#))",
    ),
    equation("sam#", "rad(gamma_a#)*(zvn#*mn + 2*ham#)"),
    warning(`sam# < ${THINNEST_BEVEL_TIP}*mn`, "bevelThinTip", {
      gear: "#",
      value: "sam#",
      limit: `${THINNEST_BEVEL_TIP}*mn`,
    }),
    warning("ham@ > dv#*sin(alpha_t)^2/2", "bevelUndercut", { gear: "#" }),
    warning("eps_alpha < 1", "bevelShortPath", { value: "eps_alpha" }),
  ],
});

const STRAIGHT = { when: "spiral = 0", source: "GOST 19624, unconfirmed" };

export const BLANKS = gearSection({
  title: text("Sizes for the drawings"),
  basis: text("The crown is the tips' edge at the heel. The thicknesses allow for the backlash."),
  source: "ISO 23509",
  lines: [
    equation("delta_a#", "delta# + theta_a#"),
    equation("delta_f#", "delta# - theta_f#"),
    equation("he", "hae1 + hfe1"),
    equation("dae#", "de# + 2*hae#*cos(delta#)"),
    equation("dfe#", "de# - 2*hfe#*cos(delta#)"),
    equation("dai#", "de#*(1 - width/Re) + 2*(hae# - width*tan(theta_a#))*cos(delta#)"),
    equation("crown#", "Re*cos(delta#) - hae#*sin(delta#)"),
    equation("smn#", "mn*(pi/2 + 2*(xsm# + xhm#*tan(alpha)))"),
    equation("se#", STRAIGHT, "smn#*Re/Rm"),
    equation("sce#", STRAIGHT, "se#*cos(alpha)^2"),
    equation("hce#", STRAIGHT, "hae# - se#*sin(2*alpha)/4"),
  ],
});
