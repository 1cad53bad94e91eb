import { MOST_PATH_LOST, STEEPEST_HELIX } from "../../../../src/gear/agma/scope.js";
import { type Text, text } from "../../../language.js";
import { equation, type Line, refusal, term, warning } from "../../../working/equation.js";
import { IS_IRON } from "../rating/working.js";
import { gearSection } from "../working/section.js";

// AGMA 908-B89.

export const FULL_OVERLAP = "eps_beta >= 0.999";
const PARTIAL = "eps_beta < 0.999";

const LOSES_PATH = "(has(lost1) or has(lost2))";

export const AGMA_CONTACT_GEOMETRY = gearSection({
  title: text("Geometry factor for pitting, to AGMA 908"),
  basis: text(
    "A full helical pair is rated at the middle of its working depth, and any other at the lowest single contact.",
  ),
  source: "AGMA 908-B89",
  lines: [
    refusal("z2 < 0", "agmaInternalPair"),
    refusal("z2 < z1", "agmaPinionLarger"),
    refusal(IS_IRON, "agmaIron", { quantity: "'material#'" }),
    refusal(`beta > ${STEEPEST_HELIX}`, "agmaSteepHelix", { value: "beta", limit: `${STEEPEST_HELIX}` }),
    equation(term("Z", "Z", text("Whole length of the path of contact"), "mm"), "rho_a1 + rho_a2 - g"),
    equation(term("m_p", "m_p", text("Transverse contact ratio of the whole path")), "Z/pbt"),
    refusal(`has(lost#) and (max(rho_a1, rho_a2) >= g or m_p - eps_alpha > ${MOST_PATH_LOST})`, "agmaUndercut", {
      gear: "#",
      quantity: "'x#'",
      limit: "x_min#",
    }),
    warning(LOSES_PATH, "agmaWholePath"),
    refusal("m_p > 2", "agmaHighContactRatio", { value: "m_p" }),
    refusal(`m_p < 1 and ${PARTIAL}`, "agmaLowContactRatio", { value: "m_p" }),
    equation("dw1", "2*aw/(u + 1)"),
    equation(
      term("rho_m", "ρ_m", text("Pinion's radius of curvature at the middle of the working depth"), "mm"),
      { when: "beta > 0" },
      "sqrt((aw + (da1 - da2)/2)^2 - db1^2)/2",
    ),
    equation(term("rho_I", "ρ_1", text("Pinion's radius of curvature at the point"), "mm"), [
      [FULL_OVERLAP, "rho_m"],
      ["else", "rho_a1 - pbt"],
    ]),
    equation("mN", [
      [PARTIAL, "1"],
      ["frac(m_p) + frac(eps_beta) <= 1", "cos(beta_b)/(m_p - frac(m_p)*frac(eps_beta)/eps_beta)"],
      ["else", "cos(beta_b)/(m_p - (1 - frac(m_p))*(1 - frac(eps_beta))/eps_beta)"],
    ]),
    equation("Cpsi", { source: "AGMA 908-B89, unconfirmed" }, [
      [`beta = 0 or ${FULL_OVERLAP}`, "1"],
      ["else", "sqrt(1 - eps_beta*(1 - rho_m*(g - rho_m)*Z/(rho_I*(g - rho_I)*pi*module*cos(alpha))))"],
    ]),
    equation("I", "cos(alpha_w)*Cpsi^2*rho_I*(g - rho_I)/(g*dw1*mN)"),
  ],
});

const COMPUTED = "not (given(J#) or given(J))";

/** Y/Kf of gear #, under the name `Y_${place}#`, for a load at the roll length `roll`. */
function formLines(place: "s" | "h", when: string, roll: string, Ch: string, title: Text): Line[] {
  const notes = { when: `${COMPUTED} and ${when}` };
  const figure = (name: string, symbol: string, label?: Text, unit?: "°" | "modules"): ReturnType<typeof term> =>
    term(`${name}_${place}#`, `${symbol}_${place}`, label, unit);
  const [slope, load, thickness, height] = [`a_${place}#`, `phi_${place}#`, `s_${place}#`, `h_${place}#`];
  const turn = `deg((e_0# + e#/tan(${slope}))/r_v#)`;
  const reach = `(e#/sin(${slope}) + root_radius#)`;
  const halfAt = (angle: string): string => `r_v#*sin(${angle}) - ${reach}*cos(${slope} - ${angle})`;
  const heightAt = (angle: string): string =>
    `r_v#*(cos(alpha)/cos(${load}) - cos(${angle})) + ${reach}*sin(${slope} - ${angle})`;
  return [
    equation(
      figure("phi", "φ", text("Load angle"), "°"),
      notes,
      `deg(${roll}/(r_v#*cos(alpha)) - inv(alpha) - (pi/4 + x_g#*tan(alpha))/r_v#)`,
    ),
    equation(figure("a", "a", text("Slope at which the hob cuts the critical section"), "°"), notes, {
      solves: `2*(${heightAt(turn)})*tan(${slope} - ${turn}) = ${halfAt(turn)}`,
      start: "40",
      next: "45",
      steps: 9,
    }),
    equation(figure("theta", "θ", undefined, "°"), notes, turn),
    equation(figure("s", "s", text("Root chord"), "modules"), notes, `2*(${halfAt(`theta_${place}#`)})`),
    equation(figure("h", "h", text("Bending arm"), "modules"), notes, heightAt(`theta_${place}#`)),
    equation(
      figure("Kf", "Kf", text("Stress correction factor")),
      notes,
      `0.331 - 0.436*rad(alpha) + (${thickness}/rho_f#)^(0.324 - 0.492*rad(alpha))*(${thickness}/${height})^(0.261 + 0.545*rad(alpha))`,
    ),
    equation(
      figure("Y", "Y", title),
      notes,
      `cos(alpha_nw)/(cos(${load})*(6*${height}/(${thickness}^2${Ch}) - tan(${load})/${thickness}))`,
    ),
  ];
}

const HELICAL = { when: "beta > 0" };

export const AGMA_BENDING_GEOMETRY = gearSection({
  title: text("Geometry factor for bending, to AGMA 908"),
  basis: text("On the virtual spur gear, as a hob of the basic rack's shape cuts it. Lengths are in normal modules."),
  source: "AGMA 908-B89",
  lines: [
    equation(term("alpha_nw", "α_nw", text("Normal working pressure angle"), "°"), "arcsin(cos(beta_b)*sin(alpha_w))"),
    equation(term("r_v#", "r_v", text("Radius of the virtual spur gear"), "modules"), "z#/(2*cos(beta)^3)"),
    equation(
      term("t_v#", "t_v", text("Roll length at its tip"), "modules"),
      "sqrt((r_v# + (dNa# - d#)/(2*module))^2 - (r_v#*cos(alpha))^2)",
    ),
    equation(term("x_g#", "x_g", text("Generating shift"), "modules"), "x# - thinning/(2*tan(alpha))"),
    equation(term("e#", "e"), "ha# + c# - root_radius# - x_g#"),
    equation(term("rho_f#", "ρ_F", text("Fillet radius"), "modules"), "root_radius# + e#^2/(r_v# + e#)"),
    equation(term("w#", "w", text("Roll length at the load"), "modules"), { when: PARTIAL }, [
      ["tip_loaded = 'yes'", "t_v#"],
      ["else", "(r_v1 + r_v2)*cos(alpha)*tan(alpha_nw) - t_v@ + pi*cos(alpha)"],
    ]),
    ...formLines("s", PARTIAL, "w#", "", text("Form factor as a spur tooth")),
    equation(term("omega", "ω"), HELICAL, "arctan(tan(beta)*sin(alpha))/100"),
    equation(
      term("Ch", "C_h", text("Factor of the oblique line of contact")),
      HELICAL,
      "1/(1 - sqrt(omega*(1 - omega)))",
    ),
    equation(term("Kpsi", "K_ψ", text("Helix factor")), HELICAL, "cos(arctan(tan(beta_b)/cos(alpha_w)))*cos(beta)"),
    ...formLines("h", "beta > 0", "t_v#", "*Ch", text("Form factor as a helical tooth")),
    equation("J#", [
      ["beta = 0", "Y_s#/Kf_s#"],
      [FULL_OVERLAP, "Kpsi*Y_h#/(Kf_h#*mN)"],
      ["else", "min(Cpsi*Y_s#/Kf_s#, Kpsi*Y_h#*m_p/(Kf_h#*cos(beta_b)))"],
    ]),
    refusal("not has(J#) or J# <= 0", "agmaNoRootSection", { gear: "#", quantity: "'x#'" }),
  ],
});
