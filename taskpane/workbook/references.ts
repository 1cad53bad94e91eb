import { qualifierOf } from "../../files/xlsx/formula-tokens.js";
import { absoluteAddress } from "../../functions/cells/address.js";
import type { SheetArea } from "./workbook.js";

/** How a formula on the sheet `from` refers to an area. It is absolute, so that the formula can be copied. */
export function referenceTo(area: SheetArea, from: string): string {
  return (area.sheet === from ? "" : qualifierOf(area.sheet)) + absoluteAddress(area);
}
