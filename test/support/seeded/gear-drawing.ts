// Designs for the tolerances and the drawing.

import { pair } from "./gear.js";

function gostCode(random) {
  const grade = random.whole(5, 10);
  const grades = random.chance(0.6) ? grade : `${grade}-${random.whole(grade - 2, grade)}-${grade - 1}`;
  const mating = grade <= 7 ? random.pick(..."HEDCBA") : random.pick(..."CBBAA");
  return `${grades}-${mating}${random.chance(0.4) ? random.pick(..."hdcbazyx") : ""}`;
}

function isoCode(random) {
  const thickness = () => `${random.pick("a", "b", "c", "cd", "cd", "d", "e", "f", "h")}${random.whole(23, 28)}`;
  const grades = random.pick(random.whole(1, 4), random.whole(1, 11), random.whole(5, 9), "6/7");
  return `ISO ${grades} ${random.pick(thickness(), thickness(), thickness(), `${thickness()}/${thickness()}`, "")}`;
}

function toleranced(random) {
  const given = pair(random);
  const isIso = given.module > 10 || given.alpha || random.chance(0.35);
  const code = random.chance(0.05) ? "none" : isIso && random.chance(0.9) ? isoCode(random) : gostCode(random);
  return {
    ...given,
    accuracy: `${code}${random.chance(0.4) ? ` js${random.whole(5, 11)}` : ""}`,
    ...random.some(0.08, { fa: 40 }, { As_upper: -80, As_lower: -150 }, { As_upper2: -120, As_lower2: -200 }),
    ...random.some(0.02, { As_upper1: -50 }, { As_upper1: -90, As_lower1: -40 }),
    ...random.some(0.05, { span_teeth1: 3 }, { pin: random.rounded(1.75 * given.module) }),
  };
}

export const DRAWING_DESIGNS = {
  GEAR_TOLERANCES: toleranced,
  GEAR_DRAWING: (random) => ({
    gear: random.pick(1, 2),
    ...toleranced(random),
    ...random.some(0.2, { hand: "left" }, { gauge: random.pick("pins", "constant_chord", "chord") }, { style: "gost" }),
  }),
};
