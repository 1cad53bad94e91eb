import { useState } from "react";
import { usePane } from "../shell/pane-context.js";
import type { OfferedFile } from "./offered-file.js";
import { type Saved, saveFile } from "./save-file.js";

export interface Saving {
  readonly save: (file: OfferedFile) => Promise<void>;
  /** For a `SavedNotice`. */
  readonly saved: Saved | undefined;
}

/** Saves files, and remembers where the last one went for as long as `subject`, which it was made from, stays. */
export function useSaving(subject: unknown): Saving {
  const { workbook, language } = usePane();
  const [last, setLast] = useState<{ readonly of: unknown; readonly saved: Saved }>();
  return {
    save: async (file) => setLast({ of: subject, saved: await saveFile(workbook.files, file, language) }),
    saved: last && last.of === subject ? last.saved : undefined,
  };
}
