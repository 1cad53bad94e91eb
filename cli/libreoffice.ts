import { execFile } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { findLibreOffice } from "./find-program.js";
import { withTemporary } from "./temporary.js";

const PATIENCE_MS = 120_000;

/** A workbook as .xlsx. Undefined if LibreOffice isn't installed, or can't open it. */
export async function toXlsx(bytes: Uint8Array, extension: string): Promise<Uint8Array | undefined> {
  const program = findLibreOffice();
  if (!program) return undefined;
  try {
    const folder = mkdtempSync(join(tmpdir(), "gearsheet-"));
    return await withTemporary(folder, async (signal) => {
      // It works on a copy, with a profile of its own, so that neither the file nor an open LibreOffice is touched.
      await writeFile(join(folder, `book${extension}`), bytes);
      const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile")).href}`;
      const args = [profile, "--headless", "--norestore", "--convert-to", "xlsx", `book${extension}`];
      await promisify(execFile)(program, args, { cwd: folder, timeout: PATIENCE_MS, signal });
      return readFile(join(folder, "book.xlsx"));
    });
  } catch {
    return undefined;
  }
}
