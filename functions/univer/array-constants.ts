import type { DateSystem } from "@univerjs/core";
import { ArrayValueObject, type BaseValueObject, ValueObjectFactory } from "@univerjs/engine-formula";
import { patch } from "./corrections/patch.js";

// Univer splits an array constant at every comma and semicolon, even inside quotes, so {"24,5"} would be two cells.
// It has no hook for this, so importing this module replaces its reader.

/** A cell, and the separator after it. The lexer has already made a text's doubled quotes single. */
const CELL = /(\s*"[^]*?"\s*|[^,;]*)([,;])/g;

function rowsOf(constant: string, dateSystem?: DateSystem): BaseValueObject[][] {
  const rows: BaseValueObject[][] = [];
  let row: BaseValueObject[] = [];
  for (const [, padded = "", separator] of `${constant.slice(1, -1)};`.matchAll(CELL)) {
    const written = padded.trim();
    const number = ValueObjectFactory.createNumberLiteral(written, dateSystem);
    row.push(number || ValueObjectFactory.create(written, false, dateSystem));
    if (separator === ";") {
      rows.push(row);
      row = [];
    }
  }
  return rows;
}

const create = ArrayValueObject.create.bind(ArrayValueObject);

/** An array of the engine's that belongs to no sheet. */
export function arrayOf(rows: BaseValueObject[][], dateSystem?: DateSystem): ArrayValueObject {
  const size = { rowCount: rows.length, columnCount: rows.reduce((most, row) => Math.max(most, row.length), 0) };
  return create({ calculateValueList: rows, ...size, unitId: "", sheetId: "", row: -1, column: -1 }, dateSystem);
}

const createAny: typeof create = (raw, dateSystem) =>
  typeof raw === "string" ? arrayOf(rowsOf(raw, dateSystem), dateSystem) : create(raw, dateSystem);
patch(ArrayValueObject, { create: createAny });
