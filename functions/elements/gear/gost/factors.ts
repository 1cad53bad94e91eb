import { flag } from "../../../cells/choice-quantity.js";
import { number } from "../../../cells/number-quantity.js";
import { unconfirmed } from "../../../labels.js";
import { text } from "../../../language.js";
import { KH as loadFactor } from "../load.js";
import { stiffness as pairStiffness } from "../mesh/options.js";
import { perGear } from "../per-gear.js";
import { factor, gearFactor, gearFactors } from "../rating/factors.js";
import { DEVIATION, GAP, LOAD_FACTOR_RANGE, SH_MIN } from "../rating/options.js";
import {
  DYNAMIC,
  FORM,
  inBending,
  inContact,
  LIFE,
  REVERSED,
  ROUGHNESS,
  SPEED,
  YX,
  ZX,
} from "../rating/shared-factors.js";

// GOST 21354's own figures. Each is an output, and an option that overrides it.

export const KH = factor("KH", "K_H", inContact(loadFactor.label), LOAD_FACTOR_RANGE);
export const KF = factor("KF", "K_F", inBending(loadFactor.label), LOAD_FACTOR_RANGE);

export const KHv = factor("KHv", "K_Hv", inContact(DYNAMIC), LOAD_FACTOR_RANGE);
export const KFv = factor("KFv", "K_Fv", inBending(DYNAMIC), LOAD_FACTOR_RANGE);

const TOOTH_KIND = text("Tooth type factor");
export const deltaH = factor("delta_H", "δ_H", inContact(TOOTH_KIND), { above: 0, max: 1 });
export const deltaF = factor("delta_F", "δ_F", inBending(TOOTH_KIND), { above: 0, max: 1 });
export const g0 = factor("g0", "g_0", text("Pitch error factor"));
export const wMax = number({
  name: "w_max",
  symbol: "w_max",
  unit: "N/mm",
  range: { min: 1, max: 1e4 },
  optional: true,
  label: text("Highest dynamic line load"),
});

const STIFFNESS = {
  unit: "N/(mm·µm)",
  solverUnit: "N/(mm·µm)",
  range: { min: 0.1, max: 100 },
  optional: true,
} as const;
export const stiffness = number({
  ...STIFFNESS,
  name: "stiffness",
  symbol: "c′",
  label: pairStiffness.label,
});
export const cGamma = number({
  ...STIFFNESS,
  name: "c_gamma",
  symbol: "c_γ",
  label: text("Mesh stiffness"),
});

export const Fbeta = number({
  ...DEVIATION,
  name: "Fbeta",
  symbol: "F_β",
  optional: true,
  label: unconfirmed(text("Helix tolerance")),
});
export const fky = number({
  ...DEVIATION,
  name: "fky",
  symbol: "f_ky",
  optional: true,
  label: unconfirmed(text("Contact line deviation")),
});
export const misalignment = number({
  ...GAP,
  name: "misalignment",
  symbol: "f_kE",
  default: 0,
  label: text("Misalignment across the face"),
});
export const K0 = factor("K0", "K⁰_Hβ", unconfirmed(text("KHβ before running-in")), LOAD_FACTOR_RANGE);
export const KHw = factor("KHw", "K_Hw", unconfirmed(text("Running-in factor")), { above: 0, max: 1 });
export const torqueSide = flag({
  name: "torque_side",
  default: "yes",
  label: text("Pinion on the torque's side"),
});
export const groundRoot = flag({
  name: "ground_root",
  default: "no",
  label: text("Ground root"),
});

export const assuredGrinding = flag({
  name: "assured_grinding",
  default: "no",
  label: text("Root grinding of assured quality"),
  help: text("It is sure to leave no burns, cracks or sharp step."),
});

export const Yeps = factor("Yeps", "Y_ε", inBending(text("Overlap factor")));

const SAFETY = text("Required safety factor");

export const Ydelta = gearFactor("Ydelta", "Y_δ", text("Stress gradient factor"));

export const BLANK = text("Blank factor");
export const GRINDING = text("Root grinding factor");

export const sigmaFSt = perGear({
  name: "sigma_FSt",
  symbol: "σ_FSt",
  unit: "MPa",
  range: { min: 50, max: 20_000 },
  label: text("Static bending strength"),
});

export const CONTACT_LIFE_FACTORS = gearFactors(
  gearFactor("NHlim", "N_Hlim", text("Cycles at the endurance limit"), { min: 1e4, max: 1e10 }),
  gearFactor("ZN", "Z_N", inContact(LIFE)),
);
export const FLANK_FACTORS = gearFactors(
  gearFactor("Zv", "Z_v", SPEED),
  ZX,
  gearFactor("SH", "S_H", inContact(SAFETY), SH_MIN.range),
);
export const YFS = gearFactor("YFS", "Y_FS", FORM);
export const BENDING_LIFE_FACTORS = gearFactors(gearFactor("YN", "Y_N", inBending(LIFE)));
export const ROOT_FACTORS = gearFactors(
  gearFactor("YR", "Y_R", inBending(ROUGHNESS)),
  YX,
  gearFactor("YT", "Y_T", text("Process factor")),
  gearFactor("YZ", "Y_Z", BLANK),
  gearFactor("Yg", "Y_g", GRINDING),
  gearFactor("YA", "Y_A", REVERSED),
  gearFactor("SF", "S_F", inBending(SAFETY), SH_MIN.range),
);
