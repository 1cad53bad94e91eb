import { BEARING_DESIGNS } from "./bearing.js";
import { BEVEL_DESIGNS } from "./bevel.js";
import { ECCENTRIC_DESIGNS } from "./eccentric.js";
import { DRAWING_DESIGNS } from "./gear-drawing.js";
import { GEAR_DESIGNS } from "./gear.js";
import { GEARBOX_DESIGNS } from "./gearbox.js";
import { PLANETARY_DESIGNS } from "./planetary.js";
import { RADIAL_BEARING_DESIGNS } from "./radial-bearing.js";
import { randomStream } from "./random.js";
import { SHAFT_DESIGNS } from "./shaft.js";
import { WORM_DESIGNS } from "./worm.js";
import { IDENTIFY_DESIGNS } from "./worn-gears.js";

const MAKERS = {
  ...GEAR_DESIGNS,
  ...GEARBOX_DESIGNS,
  ...DRAWING_DESIGNS,
  ...IDENTIFY_DESIGNS,
  ...BEARING_DESIGNS,
  ...ECCENTRIC_DESIGNS,
  ...RADIAL_BEARING_DESIGNS,
  ...SHAFT_DESIGNS,
  ...BEVEL_DESIGNS,
  ...WORM_DESIGNS,
  ...PLANETARY_DESIGNS,
};

/** Designs for a function, the same on every run: its arguments and options by name. */
export function seededDesigns(name, count, seed = "") {
  const random = randomStream(`${name}${seed}`);
  return Array.from({ length: count }, () => MAKERS[name](random));
}

/** A design's values in a function's order, with those that are no argument as its text of options. */
export function argumentsFor({ signature }, design) {
  const options = Object.entries(design)
    .filter(([name]) => !signature.some((parameter) => parameter.name === name))
    .map(([name, value]) => `${name}=${value}`)
    .join("; ");
  return signature.map(({ name }) => (name === "options" ? options || null : (design[name] ?? null)));
}
