import { parseArea } from "../../files/xlsx/area.js";
import { qualifierOf, sheetNameOf, tokenize } from "../../files/xlsx/formula-tokens.js";
import { absoluteAddress, cellCount } from "../../functions/cells/address.js";
import type { SheetArea } from "./workbook.js";

/** How a formula on the sheet `from` refers to an area. It is absolute, so that the formula can be copied. */
export function referenceTo(area: SheetArea, from: string): string {
  return (area.sheet === from ? "" : qualifierOf(area.sheet)) + absoluteAddress(area);
}

/** The areas that a formula on a sheet names by their addresses. */
export function referencesIn(formula: string, sheet: string): SheetArea[] {
  return tokenize(formula).flatMap(({ kind, qualifier, text }) => {
    const area = kind === "reference" ? parseArea(text) : undefined;
    return area ? { ...area, sheet: qualifier ? sheetNameOf(qualifier) : sheet } : [];
  });
}

/** The cell that a formula such as `=$B$3` only repeats. */
export function repeatedCell(formula: string, sheet: string): SheetArea | undefined {
  const [area] = tokenize(formula.replace(/^=/, "")).length === 1 ? referencesIn(formula, sheet) : [];
  return area && cellCount(area) === 1 ? area : undefined;
}
