import { choice, flag } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import { text } from "../../language.js";
import { SPEED_RANGE } from "../../quantities.js";

export const FORCE = { unit: "N", range: { min: 0, max: 1e9 } } as const;

export const radial = number({ ...FORCE, name: "radial", symbol: "F_r", label: text("Radial load") });

export const axial = number({
  ...FORCE,
  name: "axial",
  symbol: "F_a",
  signed: true,
  emptyIsZero: true,
  label: text("Axial load"),
});

export const radialA = number({ ...FORCE, name: "radial_a", symbol: "F_rA", label: text("Radial load on A") });
export const radialB = number({ ...FORCE, name: "radial_b", symbol: "F_rB", label: text("Radial load on B") });

export const thrust = number({
  ...FORCE,
  name: "thrust",
  symbol: "F_A",
  signed: true,
  emptyIsZero: true,
  label: text("External thrust"),
  help: text("Positive towards A. Face to face, that is when A resists it."),
});

export const arrangement = choice({
  name: "arrangement",
  values: { face_to_face: ["face to face", "x"], back_to_back: ["back to back", "o"], a_locates: [], b_locates: [] },
  default: "face_to_face",
  label: text("Arrangement of the bearings"),
  help: text(
    "Face to face, the bearing that the thrust points to resists it; back to back, the other. A locating bearing takes it either way.",
  ),
});

export const reversing = flag({
  name: "reversing",
  default: "no",
  label: text("The thrust acts either way"),
  help: text("Each bearing is then rated for the way that is worse for it."),
});

export const inducedRule = choice({
  name: "induced_rule",
  values: { usual: [], handbook: ["gost"], nsk: [] },
  default: "usual",
  label: text("Rule for a tapered bearing's induced thrust"),
  help: text("usual is 0.5·Fr/Y, handbook 0.83·e·Fr, and nsk 0.6·Fr/Y."),
});

export const speed = number({ name: "speed", symbol: "n", unit: "rpm", range: SPEED_RANGE, label: text("Ring speed") });
