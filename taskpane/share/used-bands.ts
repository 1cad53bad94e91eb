import { bandsOf } from "../workbook/bands.js";
import type { SheetArea, Workbook } from "../workbook/workbook.js";

/** The areas in use, in bands, so that a large sheet is never held whole. */
export const usedBands = async (workbook: Workbook): Promise<SheetArea[]> =>
  (await workbook.usedAreas()).flatMap((area) => bandsOf(area));
