import { parseNumber } from "../../../cells/number-text.js";
import { type Unit, unitOf } from "../../../cells/units.js";
import { remark } from "../../../languages/vocabulary.js";
import { assumedUnit, type Column, columnFor, firstNumber, roleOf } from "../../../tables/column.js";
import type { Mentions } from "../../../tables/family.js";
import { headerText } from "../../../tables/field.js";
import { diametralPitch, transversePitch } from "./quantities.js";

/** A face is 6 to 30 modules wide, so width × diametral pitch is under this in inches and far over it in mm. */
const WIDEST_INCH_FACE = 60;

/** In modules. A narrower face was probably not written in mm. */
const NARROWEST_FACE = 2.5;

const LENGTH_NOTES = [
  [remark("(?:<sizes>|units)[^,;]{0,30}<inches>"), "in"],
  [remark("<sizes>[^,;]{0,30} <centimetres>"), "cm"],
] as const;

/** Beside a diametral pitch, or under a note on units, a plain number may well be in inches or horsepower. */
export function doubtUnits(columns: readonly Column[], mentions: Mentions): void {
  const pitch = columns.find((column) => {
    const name = roleOf(column)?.name;
    return name === diametralPitch.name || name === transversePitch.name || column.unit?.kind === "diametralPitch";
  });
  const module = columns.find((column) => column !== pitch && roleOf(column)?.name === "module");
  const width = columns.find((column) => roleOf(column)?.targets.includes("width"));
  const noted = LENGTH_NOTES.find(([words]) => mentions(words))?.[1];
  const byPitch = !!pitch && !module;
  const inInches = width?.unit
    ? width.unit.symbol === "in"
    : firstNumber(width) * firstNumber(pitch) < WIDEST_INCH_FACE;
  const length = unitOf(noted ?? (byPitch && inInches ? "in" : "mm"));
  function assume(column: Column, unit: Unit): void {
    if (column.unit || column.sample.every((cell) => typeof cell === "string" && parseNumber(cell)?.unit)) return;
    column.unit = unit;
    column.doubt = assumedUnit(column, unit);
  }
  for (const column of byPitch || noted ? columns : []) {
    const own = unitOf(roleOf(column)?.measure.unit);
    if (column !== module && ["mm", "kW", "N·m", "MPa"].includes(own.symbol))
      assume(column, own.symbol === "mm" ? length : own);
  }
  // Among millimetres, a bare "Pitch" may be the circular one.
  if (byPitch && !inInches && /^pitch$/i.test(headerText(pitch.field))) assume(pitch, unitOf("DP"));
  if (width && firstNumber(width) < NARROWEST_FACE * firstNumber(module)) assume(width, length);
  // A helix under 1° is more likely in radians, and a module under 0.1 mm in metres.
  const helix = columnFor(columns, "helix");
  if (helix && Math.abs(firstNumber(helix)) < 1) assume(helix, unitOf("°"));
  if (module && firstNumber(module) < 0.1) assume(module, unitOf("mm"));
}
