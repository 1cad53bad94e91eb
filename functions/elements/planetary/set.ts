import { STANDARD_RACK } from "../../../src/gear/pair.js";
import type { PlanetarySet } from "../../../src/planetary/geometry.js";
import { choice } from "../../cells/choice-quantity.js";
import { LIMITS } from "../../cells/limits.js";
import type { Measure } from "../../cells/measure.js";
import { number } from "../../cells/number-quantity.js";
import type { Inputs, Quantity } from "../../cells/quantity.js";
import { qualified, TIP_DIAMETER } from "../../labels.js";
import { text } from "../../language.js";
import { alpha, c, centre, ha, helix, module, SHIFT_RANGE, SIZE_RANGE, width } from "../gear/pair.js";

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

const MEMBERS = { 1: text("sun"), 2: text("planet"), 3: text("ring") };
export type Member = keyof typeof MEMBERS;

/** A measure of any of the three gears as that of one. */
export function ofMember<Name extends string, Digit extends Member>(
  measure: Measure<Name>,
  member: Digit,
): Measure<`${Name}${Digit}`> {
  const { name, symbol = name, label } = measure;
  return {
    ...measure,
    name: `${name}${member}`,
    symbol: `${symbol}${symbol.includes("_") ? "" : "_"}${member}`,
    label: qualified(label, MEMBERS[member]),
  };
}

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

export const SET = [sun, planet, ring, planets, module, helix, width] as const;
export const SET_OPTIONS = [held, centre, x1, x2, tip(1), tip(2), tip(3), alpha, ha.options[0], c.options[0]] as const;

export function toSet(input: Inputs<typeof SET> & Inputs<typeof SET_OPTIONS>): PlanetarySet {
  return { ...input, rack: { ...STANDARD_RACK, alpha: input.alpha, addendum: input.ha, clearance: input.c } };
}
