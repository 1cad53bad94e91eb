import { describeMaterial } from "../../../../functions/elements/gear/rating/material-names.js";
import { text } from "../../../../functions/language.js";
import { type Phrase, phrase } from "../../../../functions/messages/phrase.js";
import type { Material } from "../../../../src/gear/rating/material.js";
import type { FieldGroup, FieldValues } from "../../../model/job.js";
import { STANDARD, STANDARDS } from "../standards.js";
import { UNITS } from "../subject.js";

// What the forms of the gear jobs have in common.

export const STANDARD_GROUP: FieldGroup = { title: text("The verdict is to"), fields: [STANDARD.name] };

/** The same, for a pair's own jobs. */
export const SETTINGS_GROUP: FieldGroup = { ...STANDARD_GROUP, fields: [STANDARD.name, UNITS.name] };

export const PAIR_GROUP: FieldGroup = {
  title: text("Gears"),
  fields: ["z1", "z2", "module", "helix", "width", "x1", "x2"],
};

export const LOAD_GROUP: FieldGroup = {
  title: text("Load"),
  fields: ["power", "speed"],
};

/** The load, with what a strength rating also needs of it. */
export const DUTY_GROUP: FieldGroup = { ...LOAD_GROUP, fields: [...LOAD_GROUP.fields, "hours", "KA"] };

export const MATERIALS_GROUP: FieldGroup = {
  title: text("Materials and accuracy"),
  fields: ["material1", "material2", "grade"],
};

export const VARYING_LOAD_GROUP: FieldGroup = {
  title: text("How the load varies"),
  fields: ["regime", "spectrum", "peak"],
};

/** The chosen standard's is up front. */
export const LAYOUT_GROUPS: readonly FieldGroup[] = STANDARDS.map(({ key, layout }) => ({
  ...layout,
  title: text("Layout"),
  under: { standard: [key] },
}));

export const RULES_GROUP: FieldGroup = { title: text("Rules of practice"), fields: ["drive", "duty"] };

const STEELS = text("Pinion: {pinion}. Wheel: {wheel}.");

/** How the fields of the materials were read, and what was assumed. */
export const describeSteels = (pinion: Material, wheel: Material): Phrase =>
  phrase(STEELS, { pinion: describeMaterial(pinion), wheel: describeMaterial(wheel) });

/** The VL-10 locomotive's traction gear. A job ignores the values for which it has no field. */
export const LOCOMOTIVE: FieldValues = {
  z1: 23,
  z2: 88,
  module: 10,
  helix: 24.517,
  width: 100,
  power: 670,
  speed: 800,
};
