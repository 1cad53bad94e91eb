import { USUAL_ISO_CONDITIONS } from "../../../../src/gear/iso/case.js";
import type { CellValue } from "../../../cells/cell.js";
import { number } from "../../../cells/number-quantity.js";
import { parseNumber } from "../../../cells/number-text.js";
import { InputError, shownCell } from "../../../cells/problem.js";
import type { Quantity, Reading } from "../../../cells/quantity.js";
import { findUnit } from "../../../cells/units.js";
import { text } from "../../../language.js";

/** The ISO 3448 grades in which gear oils are sold. Any viscosity between them is taken too. */
export const OIL_GRADES = [22, 32, 46, 68, 100, 150, 220, 320, 460, 680, 1000, 1500] as const;

/** An ISO grade, bare or under the class letters of ISO 6743-6 or DIN 51517. */
const ISO_PREFIX = /^\s{0,5}(?:iso[\s-]{0,3}vg|iso|vg|clp|(?:l-)?ck[bcd])[\s-]{0,3}(?=\d)/i;

/**
 * GOST 17479.4 names an industrial oil by its use (Л, Г, Н, Т), its additives (А to Е) and its ISO grade: И-Г-А-68, or
 * ИТД-150 without the hyphens. Older names such as И-40А, ИГП-38 and ИТП-300 hold the viscosity at 50 °C, and don't match.
 */
const GOST_NAME =
  /^\s{0,5}(?:(?:масло|олива)\s{1,3})?[иіi][\s‑–-]?[лгнтht]{1,2}[\s‑–-]?[авсдеabce][\s‑–-]?(\d{1,4})\s{0,5}$/iu;

const ISO_GRADES: readonly number[] = [5, 7, 10, 15, ...OIL_GRADES];

const UNKNOWN_OIL = text(
  "`{name}` = {value} is not an oil that we know. Give its viscosity at 40 °C in mm²/s, from its data sheet.",
);

const viscosity = number({
  name: "oil",
  symbol: "ν_40",
  unit: "mm²/s",
  range: { min: 5, max: 3200 },
  label: text("Oil, ISO VG"),
  help: text('The viscosity at 40 °C: 220, "VG 220" or "ИТД-220".'),
});

function readOil(cell: CellValue, reading: Reading): number {
  if (typeof cell !== "string") return viscosity.read(cell, reading);
  const grade = Number(GOST_NAME.exec(cell)?.[1]);
  if (ISO_GRADES.includes(grade)) return grade;
  const figure = cell.replace(ISO_PREFIX, "");
  const unit = parseNumber(figure)?.unit;
  // "80W-90" starts with a number too, and a unit of another kind is most often the rest of a name.
  if (unit === "" || (unit && findUnit(unit, "kinematicViscosity"))) return viscosity.read(figure, reading);
  throw new InputError(UNKNOWN_OIL, viscosity.name, { value: shownCell(cell) });
}

/** An oil's viscosity at 40 °C in mm²/s, which is also its grade. As an argument that must be given. */
export const oil: Quantity<"oil", number> = {
  ...viscosity,
  suggestions: () => OIL_GRADES.map((grade) => ({ value: String(grade) })),
  read: readOil,
};

/** The same as an option. */
export const oilOption: Quantity<"oil", number> = { ...oil, required: false, default: USUAL_ISO_CONDITIONS.oil };
