import { number } from "../../../cells/number-quantity.js";
import { text, type Text } from "../../../language.js";
import { qualified } from "../../../labels.js";
import { factor, gearFactor } from "./factors.js";
import { LOAD_FACTOR_RANGE } from "./options.js";

// The factors, and the names of factors, that the ratings have in common.

const CONTACT = text("contact");
const BENDING = text("bending");
export const inContact = (label: Text): Text => qualified(label, CONTACT);
export const inBending = (label: Text): Text => qualified(label, BENDING);

export const SIZE = text("Size factor");
export const RIM = text("Rim factor");
export const HELIX = text("Helix factor");
export const ROUGHNESS = text("Roughness factor");
export const LIFE = text("Life factor");
export const DYNAMIC = text("Dynamic factor");
export const SPEED = text("Speed factor");
export const FORM = text("Form factor");
export const REVERSED = text("Reversed load factor");

export const ZH = factor("ZH", "Z_H", text("Zone factor"));
export const ZE = number({
  name: "ZE",
  symbol: "Z_E",
  unit: "√MPa",
  range: { min: 1, max: 1000 },
  optional: true,
  label: text("Elasticity factor"),
});
export const Zeps = factor("Zeps", "Z_ε", text("Contact ratio factor"));
export const ZL = factor("ZL", "Z_L", text("Lubricant factor"));
export const ZR = factor("ZR", "Z_R", inContact(ROUGHNESS));
export const ZX = gearFactor("ZX", "Z_X", inContact(SIZE));
export const YX = gearFactor("YX", "Y_X", inBending(SIZE));
export const Ybeta = factor("Ybeta", "Y_β", inBending(HELIX));

export const Kv = factor("Kv", "K_v", DYNAMIC, LOAD_FACTOR_RANGE);
