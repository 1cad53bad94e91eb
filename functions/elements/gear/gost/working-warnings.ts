import { DYNAMIC_MODULES } from "../../../../src/gear/gost/dynamics.js";
import { LIGHT_LINE_LOAD, WHOLE_FACE_LOADED } from "../../../../src/gear/gost/factor-warnings.js";
import { ROUGHNESS_STEPS } from "../../../../src/gear/gost/flank-strength.js";
import { HANDBOOK_RANGE } from "../../../../src/gear/gost/handbook.js";
import { LAST_OVERHUNG_SCHEME } from "../../../../src/gear/gost/method.js";
import { CORES, WIDE_FILLET } from "../../../../src/gear/gost/root-strength.js";
import { RACK_TOLERANCE, ROUGHEST_ROOT } from "../../../../src/gear/gost/scope.js";
import {
  BENDING_HARDNESS,
  COARSEST_NITROCARBURISED,
  CONTACT_HARDNESS,
  type HardnessRange,
  NITRIDED_FINISH,
  REVERSED_HARDNESS,
} from "../../../../src/gear/gost/steel-warnings.js";
import { JUST_PAST, NEAR_FULL_OVERLAP, NEAR_HARD, NEAR_WIDE_FILLET } from "../../../../src/gear/gost/step-warnings.js";
import { STANDARD_RACK } from "../../../../src/gear/pair.js";
import { DEGREE } from "../../../../src/numerics/angles.js";
import { text } from "../../../language.js";
import { type Line, stated, warning } from "../../../working/equation.js";
import { RaRoot } from "../rating/options.js";
import { each, gearSection, isGiven } from "../working/section.js";
import {
  BY_CHARTS,
  BY_FORMULA,
  BY_HANDBOOK,
  BY_SCHEME,
  FACE_GIVEN,
  GOST,
  is,
  outside,
  TEMPERED,
  USES_FORMULAS,
} from "./working-terms.js";

// The rating's warnings that rest on no one formula: on the method, the steels, and the standard's steps.

const BY_TABLE = "not (given(KHv) and given(KFv))";
const OWN_FACE = `${BY_FORMULA} and not ${FACE_GIVEN}`;

const unused = (name: string, condition: string): Line =>
  warning(`${BY_SCHEME} and ${condition}`, "gostUnusedByFactors", { quantity: `'${name}'`, factors: "factors" });

const replaced = (whole: "KH" | "KF"): Line[] =>
  ["KA", `${whole}v`, `${whole}beta`, `${whole}alpha`].map((part) =>
    warning(`given(${whole}) and ${part === "KA" ? "KA > 1" : `given(${part})`}`, "gostPartReplaced", {
      quantity: `'${whole}'`,
      value: whole,
      part: `'${part}'`,
    }),
  );

const { finest, coarsest, fastest } = HANDBOOK_RANGE;

const OF_FACTORS = [
  ...replaced("KH"),
  ...replaced("KF"),
  warning(`${BY_FORMULA} and grade < 5 and not given(g0) and not given(KHv)`, "gostGradeTooFine", {
    value: "grade",
    limit: "5",
  }),
  warning(`${BY_FORMULA} and not given(KH) and not given(KFv) and w_f > w`, "gostFactorsHeld", {
    value: "w",
    limit: "w_f",
  }),
  warning(`${OWN_FACE} and width > 1.3*d_small`, "gostWideHerringbone", { value: "width/d_small", limit: "1.3" }),
  warning(
    `${OWN_FACE} and not given(KH) and (w < ${LIGHT_LINE_LOAD} or max(KHbeta, KFbeta) > ${WHOLE_FACE_LOADED})`,
    "gostLightLoad",
    { value: "w", KFbeta: "KFbeta" },
  ),
  warning(
    `${OWN_FACE} and not given(KH) and has(scheme) and scheme <= ${LAST_OVERHUNG_SCHEME} and misalignment = 0 and not given(fky)`,
    "gostOverhungUntilted",
  ),
  warning(`${BY_SCHEME} and ${BY_TABLE} and v > ${fastest}`, "gostTablesTooFast", { value: "v", limit: `${fastest}` }),
  warning(`${BY_SCHEME} and ${BY_TABLE} and (grade < ${finest} or grade > ${coarsest})`, "gostTablesGrade", {
    value: "grade",
    finest: `${finest}`,
    coarsest: `${coarsest}`,
  }),
  unused("misalignment", "misalignment > 0"),
  unused("Fbeta", "(given(Fbeta) or has(fHbeta1) or has(fHbeta2))"),
  unused("fky", "given(fky)"),
  unused("K0", `${BY_CHARTS} and given(K0)`),
  unused("relief", `not ${USES_FORMULAS} and beta = 0 and relief > 0`),
  unused("fpb", `not ${USES_FORMULAS} and (given(fpb) or given(fpb1) or given(fpb2) or has(fpt1) or has(fpt2))`),
  ...["g0", "delta_H", "delta_F"].map((name) => unused(name, `not ${USES_FORMULAS} and given(${name})`)),
];

const ABOUT = { quantity: "'material#'", gear: "#" };
const OWN_FLANK = `not ${isGiven("sigma_Hlim")} and not ${isGiven("sigma_HP")}`;
const OWN_ROOT = `not ${isGiven("sigma_FP")}`;
const OWN_ROOT_LIMIT = `${OWN_ROOT} and not ${isGiven("sigma_Flim")}`;

const offTable = (ranges: Readonly<Record<string, HardnessRange>>, when: string, strength: string): Line[] =>
  Object.entries(ranges).map(([treatment, [scale, lowest, highest]]) =>
    warning(
      `${is(`'${treatment}'`)} and ${when} and ${outside(`${scale}#`, lowest, highest)}`,
      "gostHardnessOffTable",
      {
        quantity: ABOUT.quantity,
        value: `${scale}#`,
        scale: `'${scale}'`,
        lowest: `${lowest}`,
        highest: `${highest}`,
        strength: `'${strength}#'`,
      },
    ),
  );

const NITRIDED = is("'nitrided'");

const OF_STEELS = [
  ...offTable(CONTACT_HARDNESS, OWN_FLANK, "sigma_Hlim"),
  warning(
    `${NITRIDED} and ${OWN_FLANK} and (Ra# > ${NITRIDED_FINISH.Ra} or grade > ${NITRIDED_FINISH.grade})`,
    "gostNitridedFinish",
    ABOUT,
  ),
  ...offTable(BENDING_HARDNESS, OWN_ROOT_LIMIT, "sigma_Flim"),
  warning(`${NITRIDED} and ${OWN_ROOT_LIMIT} and ${outside("core_HRC#", ...CORES.nitrided)}`, "gostNitridedCore", {
    ...ABOUT,
    value: "core_HRC#",
  }),
  warning(
    `${is("'nitrocarburised'")} and ${OWN_ROOT_LIMIT} and module > ${COARSEST_NITROCARBURISED}`,
    "gostCoarseNitrocarburised",
    { ...ABOUT, value: "module", limit: `${COARSEST_NITROCARBURISED}` },
  ),
  warning(`${OWN_ROOT} and not ${isGiven("YT")} and YT# < 1`, "gostUnfitCore", { ...ABOUT, value: "core_HRC#" }),
  warning(`${NITRIDED} and ${OWN_ROOT} and not ${isGiven("Yg")} and ground_root = 'yes'`, "gostGroundNitrided", ABOUT),
  warning(
    `reversing = 'yes' and ${OWN_ROOT} and not (${isGiven("YA")} or ${TEMPERED} or ${NITRIDED}) and HRC# < ${REVERSED_HARDNESS} - 1e-9`,
    "gostReversedSoft",
    { ...ABOUT, value: "HRC#", limit: `${REVERSED_HARDNESS}` },
  ),
];

/** The standard rack's figures, by their worksheet names. */
const RACK = {
  alpha: STANDARD_RACK.alpha / DEGREE,
  ha: STANDARD_RACK.addendum,
  c: STANDARD_RACK.clearance,
  root_radius: STANDARD_RACK.rootRadius,
};
const OTHER_RACK = Object.entries(RACK)
  .flatMap(([name, standard]) =>
    (name === "alpha" ? [name] : [`${name}1`, `${name}2`]).map(
      (own) => `abs(${own}/${standard} - 1) >= ${RACK_TOLERANCE}`,
    ),
  )
  .join(" or ");

const OF_TEETH = [
  warning(`not (given(YFS) or (given(YFS1) and given(YFS2))) and (${OTHER_RACK})`, "gostOtherRack"),
  stated(each(RaRoot)),
  warning(`not ${isGiven("YR")} and Ra_root# > ${ROUGHEST_ROOT}`, "gostRoughRoot", {
    value: "Ra_root#",
    limit: `${ROUGHEST_ROOT}`,
    gear: "#",
  }),
];

const within = (value: string, [above, upTo]: readonly [number, number]): string =>
  `(${value} > ${above} and ${value} <= ${upTo})`;

const justPast = (when: string, name: string, value: string, steps: readonly number[], factor: string): Line[] =>
  steps.map((step) =>
    warning(`${when} and ${within(value, [step, JUST_PAST * step])}`, "gostPastStep", {
      quantity: `'${name}'`,
      value,
      limit: `${step}`,
      factor: `'${factor}'`,
    }),
  );

const hardnessStep = (scale: "HB" | "HV", condition: string): Line =>
  warning(condition, "gostHardnessStep", {
    quantity: ABOUT.quantity,
    value: `${scale}#`,
    limit: "350",
    scale: `'${scale}'`,
  });

const NEAR_IN_BRINELL = `(${BY_SCHEME} and ${within("HB#", NEAR_HARD.HB)})`;
const OWN_DYNAMICS = `${USES_FORMULAS} and ${BY_TABLE}`;

const OF_STEPS = [
  hardnessStep("HB", NEAR_IN_BRINELL),
  hardnessStep("HV", `not ${NEAR_IN_BRINELL} and ${within("HV#", NEAR_HARD.HV)}`),
  warning(`not ${isGiven("Ydelta")} and has(rho_f#) and ${within("rho_f#", NEAR_WIDE_FILLET)}`, "gostFilletStep", {
    value: "rho_f#",
    limit: `${WIDE_FILLET}`,
    gear: "#",
  }),
  warning(`not given(Yeps) and not ${BY_HANDBOOK} and ${within("eps_beta", NEAR_FULL_OVERLAP)}`, "gostOverlapStep", {
    value: "eps_beta",
    drop: "100*(1 - 1/(0.2*eps_alpha + 0.8))",
    width: `${NEAR_FULL_OVERLAP[1]}*width/eps_beta`,
  }),
  ...justPast("not given(ZR)", "Ra", "max(Ra1, Ra2)", ROUGHNESS_STEPS, "ZR"),
  ...justPast(`${OWN_DYNAMICS} and not given(g0)`, "module", "module", DYNAMIC_MODULES.slice(0, -1), "g0"),
  warning(`${OWN_DYNAMICS} and beta = 0 and relief > 0 and relief < max(fpb1, fpb2)/2`, "gostSlightRelief", {
    value: "relief",
    limit: "max(fpb1, fpb2)/2",
  }),
];

export const GOST_VALIDITY = gearSection({
  title: text("Limits of GOST's method"),
  basis: GOST,
  source: "GOST 21354-87",
  lines: [...OF_FACTORS, ...OF_STEELS, ...OF_TEETH, ...OF_STEPS],
});
