import type { SheetArea, Workbook } from "../workbook/workbook.js";

/** Excel on the web refuses an answer of over 5 MB. */
const CELLS_PER_READING = 20_000;

/** The areas in use, cut into bands of rows that can each be read at once. */
export async function usedBands(workbook: Workbook): Promise<SheetArea[]> {
  return (await workbook.usedAreas()).flatMap((area) => {
    const height = Math.max(Math.floor(CELLS_PER_READING / area.columns), 1);
    return Array.from({ length: Math.ceil(area.rows / height) }, (_, i) => ({
      ...area,
      row: area.row + i * height,
      rows: Math.min(height, area.rows - i * height),
    }));
  });
}
