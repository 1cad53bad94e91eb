import type { FindingCode } from "../../../../src/findings.js";
import { FEWEST_CYCLES } from "../../../../src/gear/iso/gear-warnings.js";
import { THINNEST_OIL } from "../../../../src/gear/iso/warnings.js";
import { type Line, warning } from "../../../working/equation.js";
import { BELOW_INVOLUTE } from "../working/faults.js";

/** A warning for a figure outside a range, under the name that its message shows. */
function outside(code: FindingCode, name: string, value: string, lowest: number, highest: number, when = ""): Line {
  const condition = `(${value} < ${lowest}*(1 - 1e-9) or ${value} > ${highest}*(1 + 1e-9))`;
  const values = { name: `'${name}'`, value, lowest: `${lowest}`, highest: `${highest}` };
  return warning(when ? `${when} and ${condition}` : condition, code, values);
}

const isGiven = (name: string, gear: number): string => `given(${name}${gear}) or given(${name})`;
const deviationsOf = (gear: number): string =>
  `(${isGiven("fpt", gear)} or ${isGiven("fpb", gear)}) and (${isGiven("ffa", gear)}) and (${isGiven("fHbeta", gear)})`;
const FROM_GRADE = `not (${deviationsOf(1)} and ${deviationsOf(2)})`;

const WORKING_ANGLE = "arcsin(sin(alpha_w)*cos(beta_b))";
const isOutsideAngles = (angle: string): string => `(${angle} < 15*(1 - 1e-9) or ${angle} > 25*(1 + 1e-9))`;
const SMALLER_HAS_LESS = "(z2 > 0 and z2 < z1 and x2 < x1) or ((z2 < 0 or z2 > z1) and x1 < x2)";

export const THIN_OIL = warning(`not given(ZL) and oil < ${THINNEST_OIL}`, "isoThinOil", {
  value: "oil",
  limit: `${THINNEST_OIL}`,
});
export const FEW_CYCLES = warning(`cycles# < ${FEWEST_CYCLES}`, "isoFewCycles", { gear: "#", value: "cycles#" });

/** The ground that ISO 6336 and ISO 1328-1 cover. It has no figures, only warnings. */
export const ISO_SCOPE: Line[] = [
  warning(BELOW_INVOLUTE, "isoVoid"),
  outside("isoOutsideScope", "alpha", "alpha", 15, 25, isOutsideAngles(WORKING_ANGLE)),
  warning(`${isOutsideAngles(WORKING_ANGLE)} and not ${isOutsideAngles("alpha")}`, "isoWorkingAngle", {
    value: WORKING_ANGLE,
  }),
  outside("isoOutsideScope", "helix", "beta", 0, 30),
  outside("isoOutsideScope", "eps_alpha", "eps_alpha", 1, 2.5),
  outside("isoOutsideScope", "Ra_root#", "Ra_root#", 0, 6.7),
  warning("not given(Ybeta) and beta > 25 and beta <= 30", "isoSteepHelix", { value: "beta" }),
  THIN_OIL,
  warning(`not given(stiffness) and (${SMALLER_HAS_LESS} or x_sum < -0.5 or x_sum > 2)`, "isoShiftsUnfitted"),
  FEW_CYCLES,
  outside("isoOutsideTolerances", "grade", "grade", 1, 11, FROM_GRADE),
  outside("isoOutsideTolerances", "module", "module", 0.5, 70, FROM_GRADE),
  outside("isoOutsideTolerances", "width", "b", 4, 1200, FROM_GRADE),
  outside("isoOutsideTolerances", "d#", "d#", 5, 15_000, FROM_GRADE),
];
