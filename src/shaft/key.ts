import { type Finding, Refusal } from "../findings.js";

// Parallel keys. GOST 23360 and DIN 6885-1 have the same sections.

export interface KeySection {
  readonly b: number;
  readonly h: number;
  /** The depths of the keyways in the shaft and in the hub. */
  readonly t1: number;
  readonly t2: number;
}

export const KEY_DIAMETERS = { least: 6, most: 230 } as const;

// prettier-ignore
export const KEY_SECTIONS: readonly (KeySection & { readonly upTo: number })[] = ([
  [8, 2, 2, 1.2, 1], [10, 3, 3, 1.8, 1.4], [12, 4, 4, 2.5, 1.8], [17, 5, 5, 3, 2.3], [22, 6, 6, 3.5, 2.8],
  [30, 8, 7, 4, 3.3], [38, 10, 8, 5, 3.3], [44, 12, 8, 5, 3.3], [50, 14, 9, 5.5, 3.8], [58, 16, 10, 6, 4.3],
  [65, 18, 11, 7, 4.4], [75, 20, 12, 7.5, 4.9], [85, 22, 14, 9, 5.4], [95, 25, 14, 9, 5.4], [110, 28, 16, 10, 6.4],
  [130, 32, 18, 11, 7.4], [150, 36, 20, 12, 8.4], [170, 40, 22, 13, 9.4], [200, 45, 25, 15, 10.4],
  [230, 50, 28, 17, 11.4],
] as const).map(([upTo, b, h, t1, t2]) => ({ upTo, b, h, t1, t2 }));

export const KEY_LENGTHS = [
  6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140, 160, 180, 200,
  220, 250, 280, 320, 360, 400,
] as const;

/** MPa, for a fixed hub. Guides allow a steel one 130 to 150; these are unconfirmed, and on the safe side. */
export const KEY_PRESSURES = { steel: 100, cast_iron: 50 } as const;

/** A key is at least this much shorter than its hub. */
export const HUB_MARGIN = 5;

/** How many of the key's widths its ends take from its length. */
export const KEY_ENDS = { round: 1, one_round: 0.5, square: 0 } as const;

export const keySection = (diameter: number): KeySection | undefined =>
  diameter < KEY_DIAMETERS.least ? undefined : KEY_SECTIONS.find(({ upTo }) => diameter <= upTo);

export interface KeyJoint {
  readonly diameter: number;
  /** N·mm. */
  readonly torque: number;
  /** Overall. */
  readonly length: number;
  readonly ends?: keyof typeof KEY_ENDS | undefined;
  readonly keys?: number | undefined;
  readonly allowedPressure?: number | undefined;
  /** Sizes that replace the standard's. */
  readonly section?: { readonly [Size in keyof KeySection]?: number | undefined } | undefined;
  /** The height that bears on the hub, in place of h − t1. */
  readonly bearingHeight?: number | undefined;
}

export interface KeyRating extends Omit<KeySection, "t2"> {
  readonly joint: KeyJoint;
  readonly t2: number | undefined;
  readonly bearingHeight: number;
  readonly workingLength: number;
  readonly pressure: number;
  readonly allowedPressure: number;
  readonly shear: number;
  readonly allowedTorque: number;
  /** The overall length that just bears the torque, and the next standard one. */
  readonly leastLength: number;
  readonly standardLength: number | undefined;
  readonly passes: boolean;
}

export function rateKey(joint: KeyJoint): KeyRating {
  const { diameter, torque, length, ends = "round", keys = 1, allowedPressure = KEY_PRESSURES.steel, section } = joint;
  const standard = keySection(diameter);
  const [b, h, t1, t2] = (["b", "h", "t1", "t2"] as const).map((size) => section?.[size] ?? standard?.[size]);
  if (!b || !h || !t1)
    throw new Refusal({ code: "noStandardKey", quantity: "diameter", value: diameter, details: KEY_DIAMETERS });
  if (t1 >= h) throw new Refusal({ code: "keySunk", quantity: "t1", value: t1, limit: h });
  if (b >= diameter || 2 * t1 >= diameter) throw new Refusal({ code: "keyTooLarge", quantity: "b", limit: diameter });
  const lost = KEY_ENDS[ends] * b;
  if (length <= lost) throw new Refusal({ code: "keyTooShort", quantity: "length", value: length, limit: lost });
  const [bearingHeight, workingLength] = [joint.bearingHeight ?? h - t1, length - lost];
  // Two keys don't share evenly: they carry 1.5 times what one does.
  const force = (2 * torque) / diameter / (keys > 1 ? 1.5 : 1);
  const pressure = force / (bearingHeight * workingLength);
  const leastLength = lost + force / (bearingHeight * allowedPressure);
  return {
    joint,
    b,
    h,
    t1,
    t2,
    bearingHeight,
    workingLength,
    pressure,
    allowedPressure,
    shear: force / (b * workingLength),
    allowedTorque: (torque * allowedPressure) / pressure,
    leastLength,
    standardLength: KEY_LENGTHS.find((each) => each >= leastLength),
    passes: pressure <= allowedPressure,
  };
}

/** The longest standard key that a hub takes: one if that bears the torque, and else two. It may still fail. */
export function keyForHub(joint: Omit<KeyJoint, "length" | "keys">, hubLength: number): KeyRating | undefined {
  const length = KEY_LENGTHS.filter((each) => each <= hubLength - HUB_MARGIN).at(-1);
  const width = joint.section?.b ?? keySection(joint.diameter)?.b;
  if (!length || !width || length <= width) return undefined;
  const one = rateKey({ ...joint, length });
  return one.passes ? one : rateKey({ ...joint, length, keys: 2 });
}

export function keyWarnings({ joint: { length, section } }: KeyRating): Finding[] {
  const isStandard = section?.b !== undefined || KEY_LENGTHS.some((each) => each === length);
  return isStandard ? [] : [{ code: "oddKeyLength", quantity: "length", value: length }];
}
