import { USUAL_SHAFT_RZ } from "../../../src/shaft/fatigue.js";
import { rateShaft, type ShaftRating, USUAL_SHAFT_PEAK, USUAL_SHAFT_SAFETY } from "../../../src/shaft/rating.js";
import { choice, flag } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import type { Inputs, Quantity } from "../../cells/quantity.js";
import { text, type Text } from "../../language.js";
import { BEARING_TYPES } from "../radial-bearing/designation.js";
import { type ShaftInput, toShaft } from "./shaft.js";
import { K_sigma, K_tau } from "./steps.js";

// A shaft's steel, the factors of its fatigue, and what it is held to.

const STRESS = { unit: "MPa", range: { min: 10, max: 2500 }, optional: true } as const;

export const strength = number({
  name: "strength",
  symbol: "σ_B",
  unit: "MPa",
  range: { min: 250, max: 2500 },
  label: text("Tensile strength"),
});

export const yieldStrength = number({
  ...STRESS,
  name: "yield",
  symbol: "σ_T",
  label: text("Yield strength"),
  help: text("Half the tensile strength unless given."),
});

const factor = <const Name extends string>(
  name: Name,
  symbol: string,
  label: Text,
  min: number,
  max: number,
): Quantity<Name, number | undefined> => number({ name, symbol, label, range: { min, max }, optional: true });

export const sigma_1 = number({
  ...STRESS,
  name: "sigma_1",
  symbol: "σ_−1",
  label: text("Endurance limit in bending"),
});
export const tau_1 = number({ ...STRESS, name: "tau_1", symbol: "τ_−1", label: text("Endurance limit in torsion") });
export const Kd_sigma = factor("Kd_sigma", "K_dσ", text("Size factor in bending"), 0.2, 1);
export const Kd_tau = factor("Kd_tau", "K_dτ", text("Size factor in torsion"), 0.2, 1);
export const KF_sigma = factor("KF_sigma", "K_Fσ", text("Surface factor in bending"), 0.1, 1);
export const KF_tau = factor("KF_tau", "K_Fτ", text("Surface factor in torsion"), 0.1, 1);
export const psi_tau = factor("psi_tau", "ψ_τ", text("Sensitivity to a mean shear stress"), 0.001, 1);

export const leastSafety = number({
  name: "Smin",
  symbol: "[S]",
  range: { min: 1, max: 20 },
  default: USUAL_SHAFT_SAFETY,
  label: text("Required safety against fatigue"),
  help: text("The handbooks ask for 1.5 to 2.5."),
});

export const allowedSlope = number({
  name: "allowed_slope",
  symbol: "[θ]",
  unit: "rad",
  range: { min: 1e-5, max: 0.1 },
  optional: true,
  label: text("Allowed slope at a bearing"),
});

export const STRENGTH_OPTIONS = [
  yieldStrength,
  flag({
    name: "alloy",
    default: "yes",
    label: text("Alloy steel"),
    help: text("It loses more strength with size than a carbon steel."),
  }),
  leastSafety,
  number({
    name: "peak",
    symbol: "K_max",
    range: { min: 1, max: 100 },
    default: USUAL_SHAFT_PEAK,
    label: text("Highest load over the given one"),
  }),
  choice({
    name: "bearings",
    values: BEARING_TYPES,
    optional: true,
    label: text("Type of the bearings"),
    help: text(
      "It sets the slope that they allow: 1/300 for deep-groove ones, 1/2000 for tapered ones, and else 1/1000.",
    ),
  }),
  allowedSlope,
  number({
    name: "Rz",
    symbol: "R_z",
    unit: "µm",
    range: { min: 0.05, max: 400 },
    default: 1000 * USUAL_SHAFT_RZ,
    label: text("Roughness Rz"),
  }),
  number({
    name: "KV",
    symbol: "K_V",
    range: { min: 1, max: 3 },
    default: 1,
    label: text("Factor for a hardened surface"),
  }),
  number({
    name: "q",
    symbol: "q",
    range: { min: 0.1, max: 1 },
    default: 1,
    label: text("Notch sensitivity at fillets"),
  }),
  sigma_1,
  tau_1,
  psi_tau,
  K_sigma,
  K_tau,
  Kd_sigma,
  Kd_tau,
  KF_sigma,
  KF_tau,
] as const;

export type RatedShaftInput = ShaftInput & Inputs<[typeof strength, ...typeof STRENGTH_OPTIONS]>;

export function solveShaft(input: RatedShaftInput): ShaftRating {
  const { Smin, peak, bearings, allowed_slope: slope } = input;
  return rateShaft(toShaft(input), input, { leastSafety: Smin, peak, bearings, allowedSlope: slope });
}
