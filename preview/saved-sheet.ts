import type { IWorkbookData } from "@univerjs/core";
import { gunzipSync, gzipSync, strFromU8, strToU8 } from "fflate";

// The preview's sheet lives in localStorage, the one store that can still be written as a page closes.
// It holds gzipped JSON, a byte to a character, so that thousands of rows fit its 5 MB.

export const SHEET_KEY = "gearsheet.sheet";

/** Raise it, and migrate in `loadSheet`, when the stored shape changes. */
const FORMAT = 2;
/** Format 2 added to the `Origin`. A sheet of format 1 reads as one whose file was not kept. */
const READABLE = [1, FORMAT];

interface Stored {
  readonly format: number;
  readonly workbook: IWorkbookData;
}

/** Throws if the browser has no room. */
export function saveSheet(storage: Storage, workbook: IWorkbookData): void {
  const stored: Stored = { format: FORMAT, workbook };
  storage.setItem(SHEET_KEY, strFromU8(gzipSync(strToU8(JSON.stringify(stored)), { level: 1 }), true));
}

/** A sheet that can't be read is moved to a key of its own, so that the next save doesn't destroy it. */
export function loadSheet(storage: Storage): IWorkbookData | "none" | "unreadable" {
  const packed = storage.getItem(SHEET_KEY);
  if (packed === null) return "none";
  const workbook = unpack(packed);
  if (workbook) return workbook;
  storage.setItem(`${SHEET_KEY}.unreadable.${Date.now()}`, packed);
  storage.removeItem(SHEET_KEY);
  return "unreadable";
}

function unpack(packed: string): IWorkbookData | undefined {
  try {
    const stored = JSON.parse(strFromU8(gunzipSync(strToU8(packed, true)))) as Partial<Stored>;
    return READABLE.includes(stored.format ?? 0) && stored.workbook?.sheets ? stored.workbook : undefined;
  } catch {
    return undefined;
  }
}
