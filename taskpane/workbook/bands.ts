import type { SheetArea } from "./workbook.js";

/** Excel on the web refuses a request or an answer of over 5 MB. Numbers take a quarter of that in so many cells. */
const CELLS_IN_BAND = 20_000;

/** An area cut into bands of rows. */
export function bandsOf(area: SheetArea, height = Math.max(Math.floor(CELLS_IN_BAND / area.columns), 1)): SheetArea[] {
  return Array.from({ length: Math.ceil(area.rows / height) }, (_, i) => ({
    ...area,
    row: area.row + i * height,
    rows: Math.min(height, area.rows - i * height),
  }));
}

const isTooLarge = (error: unknown): boolean =>
  String((error as { code?: unknown }).code).endsWith("PayloadSizeLimitExceeded");

/** Reads or writes an area a band at a time. A band whose long texts make it too large is halved. */
export async function byBands<Result>(
  area: SheetArea,
  work: (band: SheetArea) => Promise<Result>,
  height?: number,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const band of bandsOf(area, height)) {
    try {
      results.push(await work(band));
    } catch (error) {
      if (!isTooLarge(error) || band.rows === 1) throw error;
      results.push(...(await byBands(band, work, Math.ceil(band.rows / 2))));
    }
  }
  return results;
}
