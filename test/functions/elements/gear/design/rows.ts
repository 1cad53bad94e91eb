import { expect } from "vitest";
import { call } from "../../../../support/call.js";

/** A table function's rows, each by its columns' names. */
export function rowsOf(name, ...args) {
  const [header, ...rows] = call(name, ...args);
  expect(header[0]).toBeTypeOf("string");
  const names = header.map((cell) => cell.split(" ")[0]);
  return rows.map((row) => Object.fromEntries(row.map((cell, i) => [names[i], cell])));
}

export const pairOf = ({ z1, z2, module, helix, width }) => [z1, z2, module, helix, width];
