import type { Measure } from "../../cells/measure.js";
import { qualified } from "../../labels.js";
import { type Text, text } from "../../language.js";

// How a name says which part of a stage it is of. Digits 1, 2 and 3 are the sun, the planet and the ring.

export const MEMBERS = { 1: text("sun"), 2: text("planet"), 3: text("ring") };
export type Member = keyof typeof MEMBERS;
export const MEMBER_DIGITS = [1, 2, 3] as const;

export const MESHES = [
  { name: "sunMesh", suffix: "12", label: text("sun and planet") },
  { name: "ringMesh", suffix: "23", label: text("planet and ring") },
] as const;

/** A gear in one mesh, where it is that pair's `gear`. */
export const FLANKS = [
  { mesh: "sunMesh", gear: 1, member: 1, suffix: "1", label: MEMBERS[1] },
  { mesh: "sunMesh", gear: 2, member: 2, suffix: "2s", label: text("planet against the sun") },
  { mesh: "ringMesh", gear: 1, member: 2, suffix: "2r", label: text("planet against the ring") },
  { mesh: "ringMesh", gear: 2, member: 3, suffix: "3", label: MEMBERS[3] },
] as const;

function ofPart(measure: Measure, suffix: string, part: Text, joint = ""): Measure {
  const { name, symbol = name, label } = measure;
  return {
    ...measure,
    name: name + joint + suffix,
    symbol: `${symbol}${symbol.includes("_") ? joint && "," : "_"}${suffix}`,
    label: qualified(label, part),
  };
}

/** A measure of any of the three gears as that of one. */
export const ofMember = <Name extends string, Digit extends Member>(
  measure: Measure<Name>,
  member: Digit,
): Measure<`${Name}${Digit}`> => ofPart(measure, String(member), MEMBERS[member]) as Measure<`${Name}${Digit}`>;

export const ofFlank = (measure: Measure, { suffix, label }: (typeof FLANKS)[number]): Measure =>
  ofPart(measure, suffix, label);

/** `Kv12`, but `B1_12`. */
export const ofMesh = (measure: Measure, { suffix, label }: (typeof MESHES)[number]): Measure =>
  ofPart(measure, suffix, label, /\d$/.test(measure.name) ? "_" : "");
