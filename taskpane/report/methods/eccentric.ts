import { text } from "../../../functions/language.js";
import type { Derivation } from "../method.js";
import { COMPLIANCE } from "./bearings.js";

export const ECCENTRIC_DRIVE: Derivation = {
  title: text("Eccentric drive"),
  basis: text(
    "The wheel is the envelope of rollers on an epicycloid. Under λ = 1 half the rollers share the load, with no clearance; above it one tooth carries. Contact is Hertz's.",
  ),
  symbols: { undercut_radius: "r_u" },
  lines: [
    "ratio = z - 1",
    "lambda = throw*z/radius",
    "tip_diameter = 2*(radius + throw - roller_radius) or table",
    "root_diameter = 2*(radius - throw - roller_radius)",
    "undercut_radius = radius*sqrt(27*(1 - lambda^2)*(z - 1)/(z + 1)^3) or radius*(1 + lambda)^2/(1 + z*lambda)",
    "max_roller_radius = min(undercut_radius, radius*sin(180/z)) or radius*sin(180/z)",
    "fmax = 4000*torque/(throw*(z - 1)*z) or table",
    COMPLIANCE,
    "pmax = sqrt(max(fmax, fmax_exact)/(pi*eta*width*roller_radius)) or table",
  ],
};

export const TOOTH_FORCE: Derivation = {
  title: text("Force on one tooth"),
  basis: text(
    "N = M/(h·(cos γ + f·sin γ)), with γ = α + arcsin(e·sin φ/rB) and h² = e² + rB² + 2·e·rB·cos(φ + φ/z). It is an estimate that may read 13 % low.",
  ),
  lines: ["normal_force"],
};
