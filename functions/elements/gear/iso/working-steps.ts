import { IDLE_LINE_LOAD } from "../../../../src/gear/iso/dynamic-factor.js";
import { NEAR_ISO_STEP, RUN_IN_STEPS } from "../../../../src/gear/iso/steps.js";
import { type Line, warning } from "../../../working/equation.js";

const near = (when: string, figure: string, value: string, at: string, result: string): Line =>
  warning(`${when} and abs(${value} - (${at})) < ${NEAR_ISO_STEP}*(${at})`, "nearStep", {
    figure: `'${figure}'`,
    value,
    limit: at,
    result: `'${result}'`,
  });

const LOADED = `not given(Kv) and w >= ${IDLE_LINE_LOAD}`;
const CROWNED = "not given(KHbeta) and crowning > 0";
const MAY_STIFFEN = "not given(KHbeta) and not given(fsh) and offset > 0 and keyed = 'no' and layout <> 'c'";
const BOTH_HARD = [1, 2].map((gear) => `family${gear} in ('cased', 'nitrided', 'nitrocarburised')`).join(" and ");
const UNNAMED = "material#.steel = 'unnamed'";

export const runInStepLines = (deviation: string, result: string): Line[] =>
  RUN_IN_STEPS.map(({ v, most }) => near(`not (${BOTH_HARD}) and ${deviation} > ${most}`, "v", "v", `${v}`, result));

/** Where the hardness decides the class of the steel. */
export const CLASS_STEPS: Line[] = [
  near(
    `(material#.treatment = 'nitrocarburised' or (material#.treatment = 'nitrided' and ${UNNAMED}))`,
    "HV#",
    "HV#",
    "650",
    "sigma_Hlim#",
  ),
  near(`material#.treatment in ('improved', 'through-hardened') and ${UNNAMED}`, "HV#", "HV#", "215", "sigma_Hlim#"),
];

/** Where ISO 6336 changes formula. It has no figures, only warnings. */
export const ISO_STEPS: Line[] = [
  near(LOADED, "N", "N", "0.5 + 0.35*sqrt(min(1, w/100))", "Kv"),
  near(`${LOADED} and Kv >= 2`, "N", "N", "1.15", "Kv"),
  near("not given(Kv) and speed_range = 'resonance'", "KA·Ft/b", "w", `${IDLE_LINE_LOAD}`, "Kv"),
  near("not given(Kv) and speed_range <> 'subcritical'", "eps_gamma", "eps_gamma", "2", "Kv"),
  ...runInStepLines("max(Fbetax, f_p, f_f)", "y_beta"),
  ...["fma/2", "(fma + fsh)/2", "C_most"].map((depth) => near(CROWNED, "crowning", "crowning", depth, "KHbeta")),
  near(MAY_STIFFEN, "shaft_diameter", "shaft_diameter", "d_small/1.15", "KHbeta"),
  near("eps_beta < 1", "eps_alpha", "eps_alpha", "2", "sigma_H"),
  near("eps_beta < 1", "eps_alpha", "eps_alpha", "2*cos(beta_b)^2", "f_eps"),
  ...CLASS_STEPS,
];
