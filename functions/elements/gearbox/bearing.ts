import type { GivenShaft } from "../../../src/gearbox/shaft-sizes.js";
import { InputError } from "../../cells/problem.js";
import type { Quantity } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { bearingQuantity, isListed } from "../radial-bearing/designation.js";

const named = bearingQuantity("bearing", text("Bearings"));

const WORDS = {
  cylindrical: text(
    "Two cylindrical roller bearings can't hold a shaft. Give a deep-groove, angular-contact or tapered one.",
  ),
  unsized: text("Give an angular-contact bearing by its designation."),
};

/** Both of a shaft's, by their designation or only by their type. */
export const bearing: Quantity<"bearing", GivenShaft["bearing"]> = {
  name: "bearing",
  label: named.label,
  required: false,
  takesZero: false,
  read(cell, reading) {
    const found = named.read(cell, reading);
    if (found.type === "cylindrical") throw new InputError(WORDS.cylindrical, named.name);
    if (isListed(found)) return found;
    if (found.type === "angular") throw new InputError(WORDS.unsized, named.name);
    return found.type;
  },
};
