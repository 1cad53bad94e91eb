import { parseNumber } from "../../cells/number-text.js";
import { InputError, shownCell } from "../../cells/problem.js";
import { number } from "../../cells/number-quantity.js";
import type { Quantity, Reader } from "../../cells/quantity.js";
import { text } from "../../language.js";

/** "9 CP", "0.5 in CP" or "CP9"; a Cyrillic keyboard gives the same two letters. */
const CIRCULAR_PITCH = /^\s{0,5}(?:[cс][pр][\s=]{0,3}(.{1,30})|(.{1,30}?)\s?[cс][pр])\s{0,5}$/iu;

/** Catalogues give pitches under this in inches, and those from it on in mm. */
const LEAST_PLAIN_PITCH = 2;

const NEEDS_UNIT = text(
  '`{name}` = {value} may be a pitch in inches or in mm. Write its unit, as in "{pitch} in CP" or "{pitch} mm CP".',
);

/** A module that may also be written as a circular pitch, π times as large. */
export function orCircularPitch<Name extends string>(module: Quantity<Name, number>): Quantity<Name, number> {
  const pitch = number({ name: module.name, label: module.label, unit: "mm", range: { above: 0, max: 1e4 } });
  const read: Reader<number> = (cell, reading) => {
    const [, after, before] = (typeof cell === "string" && CIRCULAR_PITCH.exec(cell)) || [];
    const written = after ?? before;
    if (written === undefined) return module.read(cell, reading);
    const length = pitch.read(written, reading);
    if (length < LEAST_PLAIN_PITCH && parseNumber(written)?.unit === "") {
      throw new InputError(NEEDS_UNIT, module.name, { value: shownCell(cell), pitch: length });
    }
    return module.read(length / Math.PI, reading);
  };
  return { ...module, read: Object.assign(read, { plain: module.read.plain }) };
}
