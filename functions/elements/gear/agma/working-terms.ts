import { THROUGH_HB } from "../../../../src/gear/agma/steels.js";
import { NEAR_AGMA_STEP } from "../../../../src/gear/agma/warnings.js";
import { type Line, warning } from "../../../working/equation.js";
import { isGiven } from "../working/section.js";

// Conditions and checks that several of AGMA's sections use.

export const UNCONFIRMED = { source: "AGMA 2101, unconfirmed" };

export const reaches = (hardness: string, least: number): string => `${hardness} >= ${least} - 1e-6`;
export const within = (hardness: string, { lowest, highest }: typeof THROUGH_HB): string =>
  `(${reaches(hardness, lowest)} and ${hardness} <= ${highest} + 1e-6)`;
export const ofGear = (gear: number, formula: string): string => formula.replaceAll("#", `${gear}`);

export const INDUCED = "material#.treatment = 'induction-hardened'";
export const THROUGH = "class# = 'through-hardened'";
export const STOPS_SHORT = `(${INDUCED} and given(hardening) and hardening = 'flanks')`;
export const HARD_ROOT = `(not ${THROUGH} and not ${STOPS_SHORT})`;
export const OWN_STRENGTH = `not (${isGiven("sigma_Hlim")} and ${isGiven("sigma_Flim")})`;
export const MATERIAL = { quantity: "'material#'", gear: "#" };

export function missed(when: string, figure: string, value: string, at: string, result: string, side = "-"): Line {
  const by = side === "-" ? `1 - ${value}/(${at})` : `${value}/(${at}) - 1`;
  const values = { figure: `'${figure}'`, value, limit: at, result: `'${result}'` };
  return warning(`${when} and ${by} > 1e-7 and ${by} < ${NEAR_AGMA_STEP}`, "agmaMissedStep", values);
}
