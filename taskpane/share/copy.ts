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

export type CopyKind = keyof typeof WORDS.kinds;

/** A copy of the workbook with results, or ordinary formulas, in place of Gearsheet's. The workbook itself is only read. */
export async function makeCopy(
  workbook: Workbook,
  language: Language,
  kind: CopyKind = "values",
): Promise<WorkbookFile> {
  const whole = await workbook.files.current();
  if (!whole && kind === "native") throw new Error(WORDS.noFile[language]);
  const file = whole ?? (await fromCells(workbook));
  const source = readWorkbook(file.bytes);
  const compiler = kind === "native" ? await import("../../files/calculation/native/native-copy.js") : undefined;
  const native = compiler?.nativeCopy(source, language);
  const { bytes, withoutResult } = native ?? valuesCopy(source);
  const cells = someCells(withoutResult);
  return {
    name: `${withoutExtension(file.name)} (${WORDS.kinds[kind].suffix[language]})${extensionOf(source)}`,
    bytes,
    losses: [
      ...(cells ? [phrase(WORDS.withoutResult, { cells })] : []),
      ...((native && compiler?.nativeNotes(native, someCells)) ?? []),
      ...file.losses,
    ],
  };
}
