import type { Measure } from "../../../cells/measure.js";
import { text } from "../../../language.js";

// The results that the ratings share. `gearOutputs` gives each gear its own.

export const contactStress: Measure<"sigma_H"> = {
  name: "sigma_H",
  symbol: "σ_H",
  unit: "MPa",
  label: text("Contact stress"),
};

export const contactSafety: Measure<"SH"> = { name: "SH", symbol: "S_H", label: text("Safety against pitting") };
export const bendingSafety: Measure<"SF"> = { name: "SF", symbol: "S_F", label: text("Safety against breakage") };

export const sigmaHP: Measure<"sigma_HP"> = {
  name: "sigma_HP",
  symbol: "σ_HP",
  unit: "MPa",
  label: text("Allowed contact stress"),
};

export const sigmaH0: Measure<"sigma_H0"> = {
  name: "sigma_H0",
  symbol: "σ_H0",
  unit: "MPa",
  label: text("Nominal contact stress"),
};

export const sigmaF: Measure<"sigma_F"> = {
  name: "sigma_F",
  symbol: "σ_F",
  unit: "MPa",
  label: text("Bending stress"),
};

export const sigmaFP: Measure<"sigma_FP"> = {
  name: "sigma_FP",
  symbol: "σ_FP",
  unit: "MPa",
  label: text("Allowed bending stress"),
};

export const verdict: Measure<"verdict"> = {
  name: "verdict",
  label: text("Verdict"),
  help: text("pass or fail."),
};

export const verdictOf = (passes: boolean): "pass" | "fail" => (passes ? "pass" : "fail");

export const loadCycles: Measure<"cycles"> = {
  name: "cycles",
  symbol: "N_L",
  label: text("Load cycles"),
};

export const pitchLineSpeed: Measure<"v"> = {
  name: "v",
  symbol: "v",
  unit: "m/s",
  solverUnit: "m/s",
  label: text("Pitch-line speed"),
};

export const nominalForce: Measure<"Ft"> = {
  name: "Ft",
  symbol: "F_t",
  unit: "N",
  label: text("Nominal tangential force"),
};

/** The ratings name it differently. */
export const RESONANCE_SPEED = {
  symbol: "n_E1",
  unit: "rpm",
  label: text("Pinion speed at resonance"),
} as const;

export const leastMargin: Measure = {
  name: "margin",
  unit: "%",
  label: text("Least margin"),
};
