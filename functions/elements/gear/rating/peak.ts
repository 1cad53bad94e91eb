import type { Measure } from "../../../cells/measure.js";
import { number } from "../../../cells/number-quantity.js";
import { text } from "../../../language.js";
import { perGear } from "../per-gear.js";

// The checks under the highest load, which every rating has.

export const peak = number({
  name: "peak",
  symbol: "K_max",
  range: { min: 1, max: 100 },
  optional: true,
  label: text("Highest torque over the rated one"),
  help: text("As at a start or a stall. It adds the checks against static damage."),
});

const STRESS = { unit: "MPa", range: { min: 1, max: 20_000 } } as const;

export const sigmaHmax = {
  name: "sigma_Hmax",
  symbol: "σ_Hmax",
  unit: "MPa",
  label: text("Contact stress at the peak load"),
  needs: "peak",
} as const satisfies Measure;

export const sigmaFmax = {
  name: "sigma_Fmax",
  symbol: "σ_Fmax",
  unit: "MPa",
  label: text("Bending stress at the peak load"),
  needs: "peak",
} as const satisfies Measure;

export const sigmaHPmax = number({
  ...STRESS,
  name: "sigma_HPmax",
  symbol: "σ_HPmax",
  optional: true,
  label: text("Allowed peak contact stress"),
});

export const sigmaFPmax = perGear({
  ...STRESS,
  name: "sigma_FPmax",
  symbol: "σ_FPmax",
  label: text("Allowed peak bending stress"),
});

export const peakMargin: Measure = {
  name: "margin_peak",
  symbol: "Δ_max",
  unit: "%",
  label: text("Least margin at the peak load"),
  needs: "peak",
};
