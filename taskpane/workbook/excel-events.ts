import { ONCE_EDITED } from "./excel-run.js";
import type { Workbook } from "./workbook.js";

type SheetEvent = Parameters<Workbook["watch"]>[0];

const listeners = new Map<SheetEvent, Set<() => void>>();

function subscribe(event: SheetEvent): Set<() => void> {
  const all = new Set<() => void>();
  listeners.set(event, all);
  const handler = (): Promise<void> => Promise.resolve(all.forEach((listener) => listener()));
  Excel.run(ONCE_EDITED, async (context) => {
    const sheets = context.workbook.worksheets;
    const sources =
      event === "selection" ? [sheets.onSelectionChanged, sheets.onActivated] : [sheets.onChanged, sheets.onCalculated];
    for (const source of sources) source.add(handler);
    await context.sync();
  }).catch((error: unknown) => {
    listeners.delete(event);
    console.error(error);
  });
  return all;
}

/** Excel is asked once for each event, and for good, so that one screen's leaving can't race another's arrival. */
export function watchExcel(event: SheetEvent, listener: () => void): () => void {
  const all = (listeners.get(event) ?? subscribe(event)).add(listener);
  return () => void all.delete(listener);
}
