import { GEAR_CONTACT } from "../../../functions/catalogue/gear/gear-contact.js";
import { GEAR_GEOMETRY } from "../../../functions/catalogue/gear/gear-geometry.js";
import { ZE } from "../../../functions/catalogue/rating/shared-factors.js";
import { text } from "../../../functions/language.js";
import { DEGREE } from "../../../src/numerics/angles.js";
import type { Definition, Derivation, Lender } from "../method.js";

// Where there is a choice, it is mostly between an external and an internal pair, or a plain and a herringbone one.

export const OF_GEOMETRY: Lender = { calls: GEAR_GEOMETRY };

/** The contact at the roll angle that one of the step's outputs gives; without one, where the pressure peaks. */
export const contactAt = (roll?: string): Lender => ({
  calls: GEAR_CONTACT,
  changes: (own) => ({ at: roll && own(roll) * DEGREE }),
});

export const OF_PAIR = [OF_GEOMETRY, contactAt()];

export const ELASTICITY_FORMULA = "1/sqrt(pi*((1 - nu1^2)/E1 + (1 - nu2^2)/E2))";
export const ELASTICITY: Definition = { ...ZE, formula: ELASTICITY_FORMULA };

export const CURVATURE = ["rho2 = aw*sin(alpha_w) {-|+} rho1", "rho = rho1*rho2/((rho2 {+|-} rho1)*cos(beta_b))"];

export const LINE_LOAD = "line_load = KH*Fn/{line_length|(2*line_length)} or KH*Ft/({|2*}line_length*cos(alpha_t))";

export const GEOMETRY: Derivation = {
  title: text("Geometry"),
  basis: text("ISO 21771, GOST 16532-70."),
  lenders: [OF_GEOMETRY],
  lendersFirst: true,
  givenAs: { aw: "centre" },
  lines: [
    "u = {z2|abs(z2)}/z1",
    "alpha_t = arctan(tan(alpha)/cos(helix))",
    "beta_b = arctan(tan(helix)*cos(alpha_t))",
    "d# = module*{z#|abs(z#)}/cos(helix)",
    "db# = d#*cos(alpha_t)",
    "alpha_w = arccos((db2 {+|-} db1)/(2*centre)) or arcinv(inv(alpha_t) + 2*(x1 + x2)*tan(alpha)/(z1 + z2))",
    "aw = centre or (db2 {+|-} db1)/(2*cos(alpha_w))",
    "delta_y = x1 + x2 - (2*aw - d1 - d2)/(2*module) or table",
    "da# = d# {+|-} 2*module*(ha + x#{| - delta_y})",
    "df# = d# {-|+} 2*module*(ha + c - x#)",
    "pbt = pi*module*cos(alpha_t)/cos(helix)",
    "g_alpha = (sqrt(da1^2 - db1^2) {+|-} sqrt(da2^2 - db2^2))/2 {-|+} aw*sin(alpha_w) or table",
    "eps_alpha = g_alpha/pbt",
    "eps_beta = width*sin(helix)/({|2*}pi*module)",
    "eps_gamma = eps_alpha + eps_beta",
  ],
};

export const SHIFT_SUM: Derivation = {
  title: text("Shifts for the centre distance"),
  basis: text("ISO 21771, GOST 16532-70. The sections after this one use the shifts listed under Inputs."),
  lines: [
    {
      name: "alpha_t",
      symbol: "α_t",
      unit: "°",
      label: text("Transverse pressure angle"),
      formula: "arctan(tan(alpha)/cos(helix))",
    },
    "alpha_w = arccos(module*{(z1 + z2)|abs(z1 + z2)}*cos(alpha_t)/(2*centre*cos(helix)))",
    "x_sum = (z1 + z2)*(inv(alpha_w) - inv(alpha_t))/(2*tan(alpha)) or table",
    "x1 = x_sum*{z2|z1}/(z1 + z2) or x_sum/2 or table",
    "x2 = x_sum - x1",
  ],
};

export const FORCES: Derivation = {
  title: text("Nominal load"),
  basis: text("At the reference circle."),
  lenders: OF_PAIR,
  lendersFirst: true,
  givenAs: { T1: "power" },
  lines: [
    "T1 = 30000*power/(pi*speed)",
    "Ft = 2000*T1/d1",
    "Fr = Ft*sin(alpha_w)/cos(alpha_t)",
    "Fa = Ft*tan(helix) or table",
    "Fn = Ft/(cos(alpha_t)*cos(beta_b))",
    "v = pi*d1*speed/60000",
  ],
};

export const PRESSURE: Derivation = {
  title: text("Highest contact pressure"),
  basis: text(
    "Hertz's line contact at the worst point of the path. The teeth are rigid and unmodified, and spread the load evenly over their contact lines.",
  ),
  lenders: OF_PAIR,
  lendersFirst: true,
  lines: ["pmax_at", ...CURVATURE, LINE_LOAD, ELASTICITY, "pmax = ZE*sqrt(line_load/rho)"],
};

export const LOADED_MESH: Derivation = {
  title: text("Loaded mesh"),
  basis: text(
    "The contact lines are cut into slices, each a spring of ISO 6336-1's stiffness. In each phase one approach of the teeth balances the normal force. Contact is Hertz's; tip edges, shaft deflection and dynamics are left out.",
  ),
  lenders: [OF_GEOMETRY, contactAt("peak_roll")],
  lines: [
    "stiffness",
    "te_mean",
    "te_pp",
    "mesh_stiffness = KH*Fn*cos(beta_b)/(width*te_mean)",
    "KHbeta",
    "peak_roll",
    ...CURVATURE,
    ELASTICITY,
    "pmax = ZE*sqrt(peak_load/rho)",
  ],
};
