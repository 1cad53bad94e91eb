import { text } from "../../language.js";
import { perGear } from "./per-gear.js";

// How tooth thickness is to be measured.

export const spanTeeth = perGear({
  name: "span_teeth",
  symbol: "k",
  range: { min: 1, max: 5000 },
  whole: true,
  label: text("Teeth spanned"),
});

export const pin = perGear({
  name: "pin",
  symbol: "D",
  unit: "mm",
  range: { min: 0.001, max: 1000 },
  label: text("Pin or ball diameter"),
});

export const INSPECTION_OPTIONS = [...spanTeeth.options, ...pin.options] as const;
