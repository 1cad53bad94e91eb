import type { Rack } from "../../../src/gear/pair.js";
import type { PlanetarySet } from "../../../src/planetary/geometry.js";
import { choice, flag } from "../../cells/choice-quantity.js";
import { LIMITS } from "../../cells/limits.js";
import { number } from "../../cells/number-quantity.js";
import type { Inputs, Quantity } from "../../cells/quantity.js";
import { RATIO_OF_STAGE, TIP_DIAMETER } from "../../labels.js";
import { text } from "../../language.js";
import { centre, helix, module, RACK_OPTIONS, rootRadius, SHIFT_RANGE, SIZE_RANGE, width } from "../gear/pair.js";
import { type Member, ofMember } from "./members.js";

// The quantities that describe a planetary set. Digits 1, 2 and 3 are the sun, the planet and the ring.

const TEETH = { range: { min: 3, max: LIMITS.teeth }, whole: true, defining: true } as const;

export const sun = number({
  ...TEETH,
  name: "sun",
  symbol: "z_1",
  label: text("Sun teeth"),
  synonyms: ["sun z", "sun teeth z"],
});
export const planet = number({
  ...TEETH,
  name: "planet",
  symbol: "z_2",
  label: text("Planet teeth"),
  synonyms: ["planet z", "planet teeth z"],
});
export const ring = number({
  ...TEETH,
  name: "ring",
  symbol: "z_3",
  signed: true,
  label: text("Ring teeth"),
  help: text("Of either sign."),
  synonyms: ["ring z", "ring teeth z"],
});

export const planets = number({
  name: "planets",
  symbol: "N",
  range: { min: 1, max: 30 },
  whole: true,
  label: text("Number of planets"),
});

export const held = choice({
  name: "held",
  values: { ring: ["annulus"], sun: [], carrier: [] },
  default: "ring",
  label: text("Held member"),
  synonyms: ["fixed", "fixed member", "stationary member"],
});

export const STAGE_RATIO = {
  name: "ratio",
  symbol: "i",
  label: RATIO_OF_STAGE,
  help: text("Negative with the carrier held."),
} as const;

export const NEIGHBOUR_GAP = {
  name: "neighbour_gap",
  symbol: "j",
  unit: "mm",
  needs: "planets > 1",
  label: text("Gap between neighbouring planets"),
} as const;

export const SHIFT = { name: "x", unit: "modules", label: text("Profile shift") } as const;
export const TIP = { name: "da", symbol: "d_a", unit: "mm", label: TIP_DIAMETER } as const;

export const x1 = number({ ...ofMember(SHIFT, 1), range: SHIFT_RANGE, default: 0 });
export const x2 = number({
  ...ofMember(SHIFT, 2),
  range: SHIFT_RANGE,
  optional: true,
  help: text("Unless given, it follows from the centre distance, as the ring's always does."),
});
const tip = <Digit extends Member>(member: Digit): Quantity<`da${Digit}`, number | undefined> =>
  number({ ...ofMember(TIP, member), range: SIZE_RANGE, optional: true });

const trimRing = flag({
  name: "trim_ring",
  default: "no",
  label: text("Trim the ring's tips"),
  help: text("Shortens them as far as they would reach the planet's root fillet."),
});

const ringRootRadius = number({
  ...ofMember({ name: "root_radius", symbol: "ρ_f*", unit: "modules", label: rootRadius.label }, 3),
  range: { min: 0, max: 0.8 },
  optional: true,
});

export const SET = [sun, planet, ring, planets, module, helix, width] as const;
// prettier-ignore
export const SET_OPTIONS = [
  held, centre, x1, x2, tip(1), tip(2), tip(3), ...RACK_OPTIONS, trimRing, ringRootRadius,
] as const;

export const toRack = (input: Inputs<typeof RACK_OPTIONS>): Rack => ({
  alpha: input.alpha,
  addendum: input.ha,
  clearance: input.c,
  rootRadius: input.root_radius,
});

export function toSet(input: Inputs<typeof SET> & Inputs<typeof SET_OPTIONS>): PlanetarySet {
  const { sun, planet, ring, planets, module, helix, width, held, centre, x1, x2, da1, da2, da3 } = input;
  return {
    ...{ sun, planet, ring, planets, module, helix, width, held, centre, x1, x2, da1, da2, da3 },
    rack: toRack(input),
    trimRing: input.trim_ring,
    ringRootRadius: input.root_radius3,
  };
}
