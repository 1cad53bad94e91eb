import { text } from "../../../language.js";
import {
  equation,
  inverseInvoluteOf,
  type Line,
  refusal,
  type Section,
  stated,
  term,
  warning,
} from "../../../working/equation.js";
import { PLANETARY_GEOMETRY } from "../planetary-geometry.js";

const eachGear = (line: (digit: number, teeth: string) => Line): Line[] =>
  ["sun", "planet", "abs(ring)"].map((teeth, index) => line(index + 1, teeth));

const REFERENCE_CENTRE = text("Reference centre distance");
const TEETH_OF_RING = { value: "abs(ring)", limit: "sun + 2*planet" };
const curvatureAtTip = (digit: number): string => `sqrt(max(0, da${digit}^2 - db${digit}^2))/2`;

export const GEOMETRY: Section = {
  title: text("Planetary stage"),
  basis: text("Willis's equation, and ISO 21771 for both meshes at one centre distance."),
  source: "ISO 21771",
  measures: PLANETARY_GEOMETRY.outputs,
  lines: [
    refusal("abs(ring) <= sun + planet", "ringAroundNothing", TEETH_OF_RING),
    refusal("abs(abs(ring) - sun - 2*planet) > 0 and not given(centre) and not given(x2)", "notCoaxial", TEETH_OF_RING),
    equation("ratio", { source: "Willis" }, [
      ["held = 'ring'", "1 + abs(ring)/sun"],
      ["held = 'sun'", "1 + sun/abs(ring)"],
      ["else", "-abs(ring)/sun"],
    ]),
    equation(term("alpha_t", "α_t", text("Transverse pressure angle"), "°"), "arctan(tan(alpha)/cos(helix))"),
    ...eachGear((digit, teeth) => equation(`d${digit}`, `module*${teeth}/cos(helix)`)),
    ...eachGear((digit) => equation(`db${digit}`, `d${digit}*cos(alpha_t)`)),
    equation(term("a_12", "a_12", REFERENCE_CENTRE, "mm"), "(d1 + d2)/2"),
    equation(term("a_23", "a_23", REFERENCE_CENTRE, "mm"), "(d3 - d2)/2"),
    stated("x1"),
    equation(
      term("inv_w", "I_w", text("Involute of the working angle")),
      { when: "given(x2)" },
      "inv(alpha_t) + 2*(x1 + x2)*tan(alpha)/(sun + planet)",
    ),
    refusal("given(x2) and inv_w <= 0", "planetShiftsTooLow", {
      value: "x1 + x2",
      limit: "-inv(alpha_t)*(sun + planet)/(2*tan(alpha))",
    }),
    equation(
      term("alpha_0", "α_w0", text("Working angle with no backlash"), "°"),
      { when: "given(x2)" },
      inverseInvoluteOf("inv_w", "alpha_0"),
    ),
    equation(term("a_0", "a_w0", text("Centre distance with no backlash"), "mm"), [
      ["given(x2) and x1 + x2 <> 0", "a_12*cos(alpha_t)/cos(alpha_0)"],
      ["given(centre) and not given(x2)", "centre"],
      ["else", "a_12"],
    ]),
    equation("aw", { givenAs: ["centre"] }, "a_0"),
    refusal("aw < a_0 - 0.005*module", "planetsJam", { value: "aw", limit: "a_0" }),
    refusal("aw <= max(a_12, a_23)*cos(alpha_t)", "carrierTooSmall", {
      value: "aw",
      limit: "max(a_12, a_23)*cos(alpha_t)",
    }),
    equation("alpha_w12", "arccos(a_12*cos(alpha_t)/aw)"),
    equation("alpha_w23", "arccos(a_23*cos(alpha_t)/aw)"),
    equation("x2", [
      ["aw = a_12", "-x1"],
      ["else", "(sun + planet)*(inv(alpha_w12) - inv(alpha_t))/(2*tan(alpha)) - x1"],
    ]),
    equation("x3", [
      ["aw = a_23 or (aw = a_12 and abs(ring) = sun + 2*planet)", "-x2"],
      ["else", "(planet - abs(ring))*(inv(alpha_w23) - inv(alpha_t))/(2*tan(alpha)) - x2"],
    ]),
    equation(term("delta_y", "Δy", text("Tip shortening"), "modules"), "x1 + x2 - (a_0 - a_12)/module"),
    equation("da1", "d1 + 2*module*(ha + x1 - delta_y)"),
    equation("da2", "d2 + 2*module*(ha + x2 - delta_y)"),
    equation(
      term("rho_l", "ρ_l2", text("Radius of curvature at the end of the tool's flank"), "mm"),
      { when: "trim_ring = 'yes'" },
      "d2*sin(alpha_t)/2 - module*(ha + c - root_radius*(1 - sin(alpha)) - x2)/sin(alpha_t)",
    ),
    equation("da3", [
      ["trim_ring = 'yes'", "max(d3 - 2*module*(ha + x3), sqrt(db3^2 + 4*(aw*sin(alpha_w23) + abs(rho_l))^2))"],
      ["else", "d3 - 2*module*(ha + x3)"],
    ]),
    ...eachGear((digit) =>
      equation(`df${digit}`, `d${digit} ${digit === 3 ? "+" : "-"} 2*module*(ha + c - x${digit})`),
    ),
    equation(term("pbt", "p_bt", text("Transverse base pitch"), "mm"), "pi*db1/sun"),
    equation("eps_alpha12", `max(0, ${curvatureAtTip(1)} + ${curvatureAtTip(2)} - aw*sin(alpha_w12))/pbt`),
    equation("eps_alpha23", `max(0, ${curvatureAtTip(2)} - ${curvatureAtTip(3)} + aw*sin(alpha_w23))/pbt`),
    equation("eps_beta", "width*sin(abs(helix))/(pi*module)"),
    equation("assembles", { source: "" }, [
      ["frac((sun + abs(ring))/planets) = 0", "'yes'"],
      ["else", "'no'"],
    ]),
    equation("neighbour_gap", { when: "planets > 1", source: "" }, "2*aw*sin(180/planets) - da2"),
    warning("assembles = 'no'", "unevenPlanets", { value: "planets", limit: "sun + abs(ring)" }),
    warning("planets > 1 and neighbour_gap <= 0", "planetsCollide", { value: "-neighbour_gap" }),
    warning("planets > 1 and neighbour_gap > 0 and neighbour_gap < 0.5*module", "planetsClose", {
      value: "neighbour_gap",
      limit: "0.5*module",
    }),
  ],
};
