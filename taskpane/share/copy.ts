import { extensionOf, withoutExtension } from "../../files/xlsx/file-name.js";
import { type CellEdit, newWorkbook, readWorkbook } from "../../files/xlsx/index.js";
import { valuesCopy } from "../../files/xlsx/values-copy.js";
import type { Language } from "../../functions/language.js";
import { phrase } from "../../functions/messages/phrase.js";
import { readCells } from "../workbook/read-cells.js";
import type { Workbook } from "../workbook/workbook.js";
import { someCells } from "./some-cells.js";
import { usedBands } from "./used-bands.js";
import { COPY_WORDS as WORDS } from "./words.js";
import type { WorkbookFile } from "./workbook-files.js";

/** For a spreadsheet that doesn't give out its file. */
async function fromCells(workbook: Workbook): Promise<WorkbookFile> {
  const sheets = new Map<string, CellEdit[]>();
  for (const band of await usedBands(workbook)) {
    const cells = sheets.get(band.sheet) ?? [];
    sheets.set(band.sheet, cells);
    for (const [down, line] of (await readCells(workbook, band)).entries()) {
      for (const [across, value] of line.entries())
        if (value !== null) cells.push({ row: band.row + down, column: band.column + across, value });
    }
  }
  const filled = [...sheets].map(([name, cells]) => ({ name, cells }));
  return { name: "Gearsheet", bytes: newWorkbook(filled.length > 0 ? filled : [{ name: "" }]), losses: [WORDS.bare] };
}

/** A copy of the workbook with results in place of Gearsheet's formulas. The workbook itself is only read. */
export async function makeCopy(workbook: Workbook, language: Language): Promise<WorkbookFile> {
  const file = (await workbook.files.current()) ?? (await fromCells(workbook));
  const source = readWorkbook(file.bytes);
  const { bytes, withoutResult } = valuesCopy(source);
  const cells = someCells(withoutResult);
  return {
    name: `${withoutExtension(file.name)} (${WORDS.suffix[language]})${extensionOf(source)}`,
    bytes,
    losses: [...(cells ? [phrase(WORDS.withoutResult, { cells })] : []), ...file.losses],
  };
}
