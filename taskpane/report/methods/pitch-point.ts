import { text } from "../../../functions/language.js";
import type { Definition } from "../method.js";

// What the two ratings share.

export const ZONE = "1/cos(alpha_t)*sqrt(2*cos(beta_b)/tan(alpha_w))";
export const LOAD_TERM = "Ft*(u {+|-} 1)/(width*d1*u)";
export const CYCLES = "cycles# = 60*speed*hours or 60*speed*hours/u";

export const SPUR = "if eps_beta < 1e-12";
export const FULL_OVERLAP = "if 0.999 < eps_beta";

export const SHARING =
  `sqrt(1/eps_alpha) ${FULL_OVERLAP} or sqrt((4 - eps_alpha)/3) ${SPUR}` +
  " or sqrt((4 - eps_alpha)*(1 - eps_beta)/3 + eps_beta/eps_alpha)";

/** A factor of the load between the teeth, from their unevenness, before its upper limit. */
export const betweenTeeth = (uneven: string): string =>
  `max(1, 0.9 + ${uneven}*sqrt(2 - 2/eps_gamma)) if 2 < eps_gamma or max(1, eps_gamma/2*(0.9 + ${uneven}))`;

export const unevenness = (name: string, formula: string): Definition => ({
  name,
  symbol: name,
  label: text("Unevenness between the teeth"),
  formula,
});

/** The flexibility of a tooth pair, in two parts that fit the page. The series call the smaller gear 1; a ring is a rack. */
export function flexibility(ofSmaller: string, ofLarger: string, ofShifts: string): Definition[] {
  const eitherWay = (series: string): string =>
    `${series.replace(/(x|zn|z_virtual)([12])/g, (_, name: string, gear: string) => name + String(3 - Number(gear)))} if 0 < z2 if z2 < z1 or ${series}`;
  return [
    {
      name: "q_z",
      symbol: "q_z",
      label: text("Flexibility, from the teeth"),
      formula: `${ofSmaller} if z2 < 0 or ${eitherWay(`${ofSmaller} + ${ofLarger}`)}`,
    },
    {
      name: "q_x",
      symbol: "q_x",
      label: text("Flexibility, from the shifts"),
      formula: eitherWay(ofShifts),
    },
  ];
}
