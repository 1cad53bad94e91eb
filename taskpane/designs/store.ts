import { detailOf } from "../words.js";
import type { Workbook } from "../workbook/workbook.js";

/** Raise it, and migrate in `recordsIn`, when the stored shape changes. */
const FORMAT = 1;

type Records = Readonly<Record<string, unknown>>;

/** Why nothing is being saved. */
export type StoreTrouble = { readonly is: "newer" } | { readonly is: "failed"; readonly detail: string };

/** Text that can't be read becomes a record of its own, so that the next save doesn't destroy it. */
function recordsIn(kept: string | undefined): Records | "newer" {
  if (!kept) return {};
  try {
    const { format, records } = JSON.parse(kept) as { format?: unknown; records?: unknown };
    if (typeof format === "number" && format > FORMAT) return "newer";
    if (format === FORMAT && typeof records === "object" && records) return records as Records;
  } catch {
    // As below.
  }
  return { unreadable: kept };
}

/** With escapes for what an .xlsx file would otherwise alter. */
const written = (records: Records): string =>
  JSON.stringify({ format: FORMAT, records }).replace(
    /_(?=x)|[\u007f-\u009f\ufffe\uffff]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/**
 * The records that the pane keeps in a workbook, by key. Each save reads the workbook first and writes only the records
 * that were changed here, so that a co-author's are kept. Nothing is written until the user changes something: in
 * an older Excel, any write empties the list of Undo.
 */
export class Store {
  trouble: StoreTrouble | undefined;
  private readonly unsaved = new Set<string>();
  private readonly listeners = new Set<() => void>();
  private isSaving = false;

  private constructor(
    private readonly workbook: Workbook,
    public records: Records,
  ) {}

  static async open(workbook: Workbook): Promise<Store> {
    const store = new Store(workbook, {});
    await store.inTouch((stored) => Promise.resolve(void (store.records = stored)));
    return store;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** An undefined record is removed. */
  put(changes: Records): void {
    this.records = { ...this.records, ...changes };
    for (const key of Object.keys(changes)) this.unsaved.add(key);
    this.tell();
    void this.save();
  }

  private async save(): Promise<void> {
    if (this.isSaving) return;
    this.isSaving = true;
    do {
      await this.inTouch(async (stored) => {
        const own = Object.fromEntries([...this.unsaved].map((key) => [key, this.records[key]]));
        await this.workbook.keep(written({ ...stored, ...own }));
        for (const key of Object.keys(own)) if (this.records[key] === own[key]) this.unsaved.delete(key);
      });
    } while (this.unsaved.size > 0 && !this.trouble);
    this.isSaving = false;
  }

  private async inTouch(take: (stored: Records) => Promise<void>): Promise<void> {
    const before = this.trouble;
    try {
      const stored = recordsIn(await this.workbook.kept());
      if (stored !== "newer") await take(stored);
      this.trouble = stored === "newer" ? { is: "newer" } : undefined;
    } catch (error) {
      this.trouble = { is: "failed", detail: detailOf(error) };
    }
    if (this.trouble !== before) this.tell();
  }

  private tell(): void {
    for (const listener of this.listeners) listener();
  }
}
