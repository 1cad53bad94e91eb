import { number } from "../../../cells/number-quantity.js";
import { text } from "../../../language.js";
import { GAP, relief } from "../rating/options.js";

// What shapes the load on the flanks. The ISO rating takes the first three too.

export const crowning = number({
  ...GAP,
  name: "crowning",
  symbol: "C_β",
  default: 0,
  label: text("Lead crowning"),
  help: text("The gap at each end of the face, both gears together."),
});

export const misalignment = number({
  ...GAP,
  name: "misalignment",
  symbol: "f_β",
  default: 0,
  signed: true,
  label: text("Misalignment"),
  help: text("The gap across the face, or across one half of a herringbone."),
});

export const stiffness = number({
  name: "stiffness",
  symbol: "c′",
  unit: "N/(mm·µm)",
  solverUnit: "N/(mm·µm)",
  range: { min: 0.01, max: 100 },
  optional: true,
  label: text("Stiffness of one tooth pair"),
});

export const meshStiffness = {
  name: "mesh_stiffness",
  symbol: "c_γ",
  unit: stiffness.unit,
  solverUnit: stiffness.solverUnit,
  label: text("Mean mesh stiffness"),
};

export const reliefLength = number({
  name: "relief_length",
  range: { min: 0.05, max: 2 },
  default: 1,
  label: text("Relative length of the relief"),
  help: text("1 ends it at B and D; 0.5 is a short relief."),
});

export const slices = number({
  name: "slices",
  range: { min: 4, max: 256 },
  whole: true,
  default: 40,
  label: text("Slices across the face"),
});

const lightLoad = number({
  name: "light_load",
  range: { min: 0.01, max: 1 },
  default: 0.25,
  label: text("Lightest load to be quiet at"),
  help: text("As a share of the given one. 1 is for a drive that always runs at that load."),
});

export const MESH_OPTIONS = [relief, crowning, misalignment, stiffness, reliefLength, slices, lightLoad] as const;
