import { isSurfaceHardened, type Material, TREATMENTS } from "../../../../src/gear/rating/material.js";
import { choice } from "../../../cells/choice-quantity.js";
import type { Measure } from "../../../cells/measure.js";
import { number } from "../../../cells/number-quantity.js";
import type { Quantity } from "../../../cells/quantity.js";
import { qualified } from "../../../labels.js";
import { text, type Text } from "../../../language.js";

// A material as the working takes it: what its text says, as a few choices and figures.

const TREATMENT = text("heat treatment");
const STATED = text("the treatment is stated");
const KIND = text("kind");
const BLANK = text("gear blank");
const HARDNESS = text("hardness");
const SCALE = text("hardness scale");
const CORE = text("core hardness HRC");

export function materialParts(name: string, label: Text): Quantity[] {
  const part = (key: string, words: Text): Measure => ({ name: `${name}.${key}`, label: qualified(label, words) });
  const oneOf = (key: string, words: Text, values: readonly string[]): Quantity =>
    choice({ ...part(key, words), values: Object.fromEntries(values.map((value) => [value, []])) });
  return [
    oneOf("treatment", TREATMENT, Object.keys(TREATMENTS)),
    oneOf("stated", STATED, ["yes", "no"]),
    oneOf("steel", KIND, ["unnamed", "carbon", "alloy", "nitriding", "aluminium", "grey", "ferritic", "pearlitic"]),
    oneOf("blank", BLANK, ["forged", "rolled", "cast"]),
    number({ ...part("hardness", HARDNESS), symbol: "H", range: { min: 1, max: 1250 }, optional: true }),
    oneOf("scale", SCALE, ["HB", "HRC", "HV"]),
    number({ ...part("core", CORE), symbol: "H_c", range: { min: 1, max: 70 }, optional: true }),
  ];
}

export function spellMaterial(name: string, material: Material): Record<string, number | string | undefined> {
  const { treatment, steel, aluminium, iron, blank, core, assumed } = material;
  const { scale } = TREATMENTS[treatment];
  return {
    [`${name}.treatment`]: treatment,
    [`${name}.stated`]: assumed.treatment ? "no" : "yes",
    [`${name}.steel`]: iron ?? (assumed.steel ? "unnamed" : aluminium ? "aluminium" : steel),
    [`${name}.blank`]: blank,
    // An iron's usual hardness is its grade's, which the working doesn't know.
    [`${name}.hardness`]: assumed.hardness && !iron ? undefined : material[scale],
    [`${name}.scale`]: scale,
    [`${name}.core`]: assumed.core || !isSurfaceHardened(material) ? undefined : core.HRC,
  };
}
