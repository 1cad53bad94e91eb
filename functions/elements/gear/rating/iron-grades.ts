import type { IronKind } from "../../../../src/gear/rating/material.js";
import { interpolateTable } from "../../../../src/numerics/interpolate.js";

// A cast iron's grade gives its kind and its tensile strength, in any country's way of writing it.

export interface IronGrade {
  readonly name: string;
  readonly iron: IronKind;
  /** The soft end of what the grade usually has, HB. */
  readonly usual: number;
}

/** GOST, EN, DIN, JIS and GB. */
const GREY = "[сc]ч|sch|(?:en-)?gjl|gg|fc|ht";
const NODULAR = "[вb]ч(?:шг)?|vch|(?:en-)?gjs|ggg|fcd|qt(?=\\d{3}-)";

/** In lower case: "сч20", "вч 50-2", "en-gjs-400-18-lt", and ASTM A536's "80-55-06". */
export const IRON_GRADE_PATTERN = String.raw`(?:${NODULAR}|${GREY})[- ]?\d{2,3}(?:-\d{1,2}(?:[.,]\d)?)?(?:-?[lr]t)?(?!\d)|\d{2,3}-\d\d-[01]\d(?!\d)`;

const IS_GREY = new RegExp(`^(?:${GREY})[- ]?\\d`);
const MPA_PER_KSI = 6.895;

/** Tensile strengths in MPa, and the least hardness that goes with each, HB (unconfirmed). */
const HARDNESS = {
  grey: { strengths: [100, 150, 200, 250, 300, 350], HB: [140, 160, 170, 180, 190, 200] },
  nodular: { strengths: [350, 400, 450, 500, 600, 700, 800, 1000], HB: [140, 140, 160, 170, 190, 225, 245, 270] },
};

/** MPa. A weaker nodular iron has too much ferrite to count as pearlitic. */
const PEARLITIC_FROM = 600;

/** `written` matches `IRON_GRADE_PATTERN`. Undefined for a strength that no such iron has. */
export function ironGrade(written: string): IronGrade | undefined {
  const figure = Number(/\d+/.exec(written)?.[0]);
  // The older grades count in kgf/mm², and the American ones in ksi.
  const strength = /^\d/.test(written)
    ? figure * MPA_PER_KSI
    : figure < 100 || /ч|ch/.test(written)
      ? 10 * figure
      : figure;
  const isGrey = IS_GREY.test(written);
  const { strengths, HB } = HARDNESS[isGrey ? "grey" : "nodular"];
  if (strength < Math.min(...strengths) || strength > 1.3 * Math.max(...strengths)) return undefined;
  return {
    name: written.toUpperCase(),
    iron: isGrey ? "grey" : strength >= PEARLITIC_FROM ? "pearlitic" : "ferritic",
    usual: Math.round(interpolateTable(strength, strengths, HB)),
  };
}
