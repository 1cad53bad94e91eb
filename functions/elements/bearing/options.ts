import { RATED_GROOVE } from "../../../src/bearing/fatigue.js";
import { choice } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import type { Quantity } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { SCATTER_OPTIONS } from "./scatter.js";
import { WEAR_OPTIONS } from "./wear-case.js";

// The options of contact, fatigue and fitting, and the family that every bearing function takes.

export const contactModel = choice({
  name: "model",
  values: { hertz: [], flat: ["plane"], reduced: [], quasi: ["quasi-hertz"], conformal: [] },
  default: "hertz",
  label: text("Contact model"),
});

export const groove = number({
  name: "groove",
  symbol: "r_g/D_w",
  range: { min: 0.5001, max: 1000 },
  default: RATED_GROOVE,
  label: text("Groove radius, in ball diameters"),
});

export const grooveHalfAngle = number({
  name: "half_angle",
  symbol: "φ_0",
  unit: "°",
  range: { min: 1, max: 90 },
  default: 30,
  label: text("Half-angle of the groove"),
});

const RATING = { unit: "N", range: { min: 1, max: 1e10 }, optional: true } as const;

export const dynamicLoadRating = number({
  ...RATING,
  name: "C",
  symbol: "C",
  label: text("Dynamic load rating"),
});

export const staticLoadRating = number({
  ...RATING,
  name: "C0",
  symbol: "C_0",
  label: text("Static load rating"),
});

export const wantedReliability = number({
  name: "reliability",
  symbol: "R",
  range: { min: 0.9, max: 0.9995 },
  default: 0.9,
  label: text("Reliability for the fatigue life"),
});

export const wantedLife = number({
  name: "wanted_life",
  unit: "h",
  range: { min: 1e-6, max: 1e9 },
  optional: true,
  label: text("Wanted fatigue life"),
});

export const confidence = number({
  name: "confidence",
  range: { min: 0.5, max: 0.9999 },
  default: 0.95,
  label: text("Confidence of the intervals"),
});

export const LOAD_RATING_OPTIONS = [dynamicLoadRating, staticLoadRating, groove] as const;

export const BEARING_OPTIONS: readonly Quantity[] = [
  ...WEAR_OPTIONS,
  ...SCATTER_OPTIONS,
  ...LOAD_RATING_OPTIONS,
  contactModel,
  grooveHalfAngle,
  wantedReliability,
  wantedLife,
  confidence,
];
