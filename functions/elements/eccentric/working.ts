import { ELONGATION_STEP } from "../../../src/eccentric/rating.js";
import { text } from "../../language.js";
import {
  equation,
  refusal,
  SEARCH,
  type Section,
  stated,
  stepWarning,
  term,
  warning,
  type Working,
} from "../../working/equation.js";
import { STEEL_LINES } from "../bearing/working-balls.js";
import { ECC_DRIVE } from "./ecc-drive.js";
import { ECC_FORCE } from "./ecc-force.js";

const SHORTENED = "lambda <= 1";

const DRIVE_SECTION: Section = {
  title: text("Eccentric drive"),
  basis: text(
    "The wheel is the envelope of rollers on an epicycloid. Under λ = 1 half the rollers share the load, with no clearance; above it one tooth carries. Contact is Hertz's.",
  ),
  source: "",
  lines: [
    refusal("roller_radius >= radius*sin(180/z)", "rollersOverlap", {
      value: "roller_radius",
      limit: "radius*sin(180/z)",
    }),
    refusal("throw + roller_radius >= radius", "noWheelLeft", { value: "throw", limit: "radius - roller_radius" }),
    equation("ratio", "z - 1"),
    equation("lambda", "throw*z/radius"),
    equation("undercut_radius", { when: SHORTENED, symbol: "r_u" }, [
      ["lambda <= (z - 2)/(2*z - 1)", "radius*(1 + lambda)^2/(1 + z*lambda)"],
      ["else", "radius*sqrt(27*(1 - lambda^2)*(z - 1)/(z + 1)^3)"],
    ]),
    equation("max_roller_radius", [
      ["lambda < 1", "min(undercut_radius, radius*sin(180/z))"],
      ["else", "radius*sin(180/z)"],
    ]),
    equation("tip_diameter", [
      [`${SHORTENED} and roller_radius <= undercut_radius`, "2*(radius + throw - roller_radius)"],
      ["else", SEARCH],
    ]),
    equation("root_diameter", "2*(radius - throw - roller_radius)"),
    equation("contact_radius", "radius - roller_radius"),
    stated("flank_angle"),
    stated("friction"),
    equation("one_tooth_force", SEARCH),
    equation("fmax", [
      [SHORTENED, "4000*torque/(throw*(z - 1)*z)"],
      ["else", "one_tooth_force"],
    ]),
    equation("fmax_exact", { symbol: "F" }, SEARCH),
    ...STEEL_LINES,
    equation("pmax", SEARCH),
    warning(`${SHORTENED} and roller_radius > undercut_radius`, "wheelUndercut", {
      value: "roller_radius",
      lambda: "lambda",
      limit: "undercut_radius",
    }),
    warning("has(pmax) and pmax > 1650 and pmax <= 4000", "rollersPit", { value: "pmax", limit: "1650" }),
    warning("has(pmax) and pmax > 4000", "rollersDent", { value: "pmax", limit: "4000" }),
    stepWarning(ELONGATION_STEP),
  ],
};

const AT_AN_ANGLE = { when: "not crank_angle in ('max', 'min', 'ripple')" };

const TOOTH_FORCE: Section = {
  title: text("Force on one tooth"),
  basis: text("An estimate that may read 13 % low."),
  source: "",
  lines: [
    refusal("throw >= contact_radius", "throwPastContact", { value: "throw", limit: "contact_radius" }),
    equation(
      term("gamma", "γ", undefined, "°"),
      AT_AN_ANGLE,
      "flank_angle + arcsin(throw*sin(crank_angle)/contact_radius)",
    ),
    equation(
      term("arm", "h", text("Lever arm"), "mm"),
      AT_AN_ANGLE,
      "sqrt(throw^2 + contact_radius^2 + 2*throw*contact_radius*cos(crank_angle + crank_angle/z))",
    ),
    equation("normal_force", [
      [AT_AN_ANGLE.when, "1000*torque/(arm*(cos(gamma) + friction*sin(gamma)))"],
      ["else", SEARCH],
    ]),
    warning("torque > 0", "oneToothEstimate"),
  ],
};

export const ECCENTRIC_WORKINGS: readonly Working[] = [
  { calls: ECC_DRIVE, sections: [DRIVE_SECTION] },
  { calls: ECC_FORCE, sections: [TOOTH_FORCE] },
];
