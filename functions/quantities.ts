import type { Measure } from "./cells/measure.js";
import { number } from "./cells/number-quantity.js";
import { text } from "./language.js";

// Quantities that gears, bearings and eccentric drives share.

export const SPEED_RANGE = { min: 1e-6, max: 1e6 };

export const hours = number({
  name: "hours",
  symbol: "L_h",
  unit: "h",
  range: { min: 1e-6, max: 1e9 },
  label: text("Running time"),
});

export const torque = number({
  name: "torque",
  symbol: "T",
  unit: "N·m",
  range: { min: 1e-9, max: 1e9 },
  label: text("Torque"),
});

/** From soft plastics to past diamond. Steel's 210, meant in GPa, is under it and so is refused. */
export const MODULUS = {
  unit: "MPa",
  range: { min: 500, max: 1.5e6 },
  // Older handbooks give steel's as 2.1·10⁴ kgf/mm². As MPa it would give a third of the pressure.
  needsUnit: { above: 20_000, below: 22_000, meant: "kgf/mm²" },
  optional: true,
} as const;
export const POISSON = { range: { min: 0, max: 0.5 }, optional: true } as const;

const STEEL_UNLESS_GIVEN = text("Steel's unless given.");

export const E = number({
  ...MODULUS,
  name: "E",
  symbol: "E",
  label: text("Young's modulus"),
  help: STEEL_UNLESS_GIVEN,
});

export const nu = number({
  ...POISSON,
  name: "nu",
  symbol: "ν",
  label: text("Poisson's ratio"),
  help: STEEL_UNLESS_GIVEN,
});

export const pmax: Measure = {
  name: "pmax",
  symbol: "p_max",
  unit: "MPa",
  label: text("Highest contact pressure"),
};

export const FRICTION = {
  name: "friction",
  symbol: "f",
  range: { min: 0, max: 1 },
  label: text("Coefficient of friction"),
} as const;

/** An output that may be unbounded, or have no meaning, shows nothing then. */
export const ifFinite = (value: number | undefined): number | undefined => (Number.isFinite(value) ? value : undefined);
