import { USUAL_ISO_CONDITIONS } from "../../../../src/gear/iso/case.js";
import { number } from "../../../cells/number-quantity.js";
import type { Quantity } from "../../../cells/quantity.js";
import { text } from "../../../language.js";

/** The ISO 3448 grades in which gear oils are sold. Any viscosity between them is taken too. */
export const OIL_GRADES = [22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500] as const;

const GRADE_PREFIX = /^\s{0,5}(?:iso[\s-]{0,3}vg|iso|vg)[\s-]{0,3}(?=\d)/i;

const viscosity = number({
  name: "oil",
  symbol: "ν_40",
  unit: "mm²/s",
  range: { min: 5, max: 3200 },
  label: text("Oil, ISO VG"),
  help: text('The viscosity at 40 °C: 220 or "VG 220".'),
});

/** An oil's viscosity at 40 °C in mm²/s, which is also its grade. As an argument that must be given. */
export const oil: Quantity<"oil", number> = {
  ...viscosity,
  suggestions: () => OIL_GRADES.map((grade) => ({ value: String(grade) })),
  read: (cell, reading) => viscosity.read(typeof cell === "string" ? cell.replace(GRADE_PREFIX, "") : cell, reading),
};

/** The same as an option. */
export const oilOption: Quantity<"oil", number> = { ...oil, required: false, default: USUAL_ISO_CONDITIONS.oil };
