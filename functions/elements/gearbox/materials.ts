import type { Material } from "../../../src/gear/rating/material.js";
import type { Bronze } from "../../../src/worm/bronzes.js";
import { InputError } from "../../cells/problem.js";
import type { Quantity } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { material, material1, material2 } from "../gear/rating/materials.js";
import { material as bronze } from "../worm/material.js";

/** A steel or an iron; or the bronze of a worm's wheel. */
const wheelMaterial: Quantity<"material2", Material | Bronze> = {
  name: material2.name,
  label: material2.label,
  help: text("As `material1`. For a worm's wheel a bronze, as \"БрО10Ф1 chill\"; in a planetary stage, the planets'."),
  required: true,
  takesZero: false,
  read(cell, reading) {
    try {
      return material2.read(cell, reading);
    } catch (notSteel) {
      try {
        return bronze.read(cell, reading);
      } catch {
        throw notSteel;
      }
    }
  },
  suggestions: () => [material2, bronze].flatMap((each) => each.suggestions?.() ?? []),
};

export const GEARBOX_MATERIALS = [material1, wheelMaterial] as const;

const { name, label, read } = material("ring_material", text("Ring material"));
export const ringMaterial: Quantity<"ring_material", Material> = {
  ...{ name, label, read, required: false, takesZero: false, suggestions: material1.suggestions },
  default: "40ХН improved 285 HB",
};

export const isBronze = (each: Material | Bronze): each is Bronze => "alloy" in each;

const WORDS = {
  noWorm: text("`{name}` is a bronze, which is rated only on a worm's wheel. Give a steel, or a worm stage."),
  noBronze: text('A worm\'s wheel needs a bronze. Give `{name}` as one, such as "БрО10Ф1 chill".'),
};

export function requireSteel(each: Material | Bronze): Material {
  if (isBronze(each)) throw new InputError(WORDS.noWorm, material2.name);
  return each;
}

export function requireBronze(each: Material | Bronze): Bronze {
  if (!isBronze(each)) throw new InputError(WORDS.noBronze, material2.name);
  return each;
}
