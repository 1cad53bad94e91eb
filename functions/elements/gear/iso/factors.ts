import { number } from "../../../cells/number-quantity.js";
import { text } from "../../../language.js";
import { factor, gearFactor, gearFactors } from "../rating/factors.js";
import { GAP } from "../rating/options.js";
import {
  FORM,
  HELIX,
  inBending,
  inContact,
  Kv,
  LIFE,
  REVERSED,
  RIM,
  ROUGHNESS,
  SPEED,
  Ybeta,
  YX,
  ZE,
  Zeps,
  ZH,
  ZL,
  ZR,
  ZX,
} from "../rating/shared-factors.js";

// The factors of ISO 6336. Each is an output, and an option that overrides it.

export const mred = number({
  name: "mred",
  symbol: "m_red",
  range: { min: 1e-9, max: 1e4 },
  optional: true,
  label: text("Reduced mass, kg/mm"),
});

export const fsh = number({
  ...GAP,
  name: "fsh",
  symbol: "f_sh",
  optional: true,
  label: text("Misalignment from deflection"),
});

export const fma = number({
  ...GAP,
  name: "fma",
  symbol: "f_ma",
  optional: true,
  label: text("Misalignment from manufacture"),
});

export const Fbetax = number({
  ...GAP,
  name: "Fbetax",
  symbol: "F_βx",
  optional: true,
  label: text("Initial misalignment"),
});

const SHARE = { min: 0.1, max: 1 };
export const B1 = factor("B1", "B_1", text("Share of fsh left by crowning"), SHARE);
export const B2 = factor("B2", "B_2", text("Share of fma left by crowning"), SHARE);

export const Zbeta = factor("Zbeta", "Z_β", inContact(HELIX));
export const fZCa = factor("fZCa", "f_ZCa", text("Flank modification factor"), { min: 1, max: 2 });
export const ZB = factor("ZB", "Z_B", text("Single pair factor, pinion"));
export const ZD = factor("ZD", "Z_D", text("Single pair factor, wheel"));
export const Zv = factor("Zv", "Z_v", SPEED);
export const FLANK_FACTORS = gearFactors(
  gearFactor("ZNT", "Z_NT", inContact(LIFE)),
  gearFactor("ZW", "Z_W", text("Work hardening factor")),
  ZX,
);

export const YDT = factor("YDT", "Y_DT", text("Deep tooth factor"));
export const FORM_FACTORS = gearFactors(
  gearFactor("YF", "Y_F", FORM),
  gearFactor("YS", "Y_S", text("Stress correction factor")),
);
const OF_STRENGTH = [
  gearFactor("YNT", "Y_NT", inBending(LIFE)),
  gearFactor("YdeltarelT", "Y_δrelT", text("Notch sensitivity factor")),
  gearFactor("YRrelT", "Y_RrelT", inBending(ROUGHNESS)),
  YX,
  gearFactor("YM", "Y_M", REVERSED),
] as const;
export const ROOT_STRENGTH_FACTORS = gearFactors(...OF_STRENGTH);
export const ROOT_FACTORS = gearFactors(gearFactor("YB", "Y_B", RIM), ...OF_STRENGTH);

// prettier-ignore
export const ISO_FACTORS = [
  Kv, mred, fsh, fma, B1, B2, Fbetax,
  ZH, ZE, Zeps, Zbeta, fZCa, ZB, ZD, ZL, Zv, ZR, ...FLANK_FACTORS.options,
  Ybeta, YDT, ...FORM_FACTORS.options, ...ROOT_FACTORS.options,
] as const;
