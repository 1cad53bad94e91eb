/** Excel refuses a request while a cell is being edited, unless it is told to wait. */
export const ONCE_EDITED = { delayForCellEdit: true };

type Batch<Value> = (context: Excel.RequestContext) => Promise<Value>;

/** Excel merges the changes of one `Excel.run` only, so while a group is open every batch takes its turn in that. */
interface UndoGroup {
  readonly context: Excel.RequestContext;
  last: Promise<unknown>;
  isBroken: boolean;
}

let group: UndoGroup | undefined;

/**
 * `Excel.run`, within the open group if there is one. Excel may refuse a change only because it can't be merged, so
 * after a failure there the batch is run again alone, as are all that follow. A batch must be safe to repeat.
 */
export function runExcel<Value>(batch: Batch<Value>, options: Excel.RunOptions = {}): Promise<Value> {
  const alone = (): Promise<Value> => Excel.run(options, batch);
  const open = group;
  if (!open) return alone();
  const result = open.last.then(async () => {
    try {
      if (!open.isBroken) return await batch(open.context);
    } catch {
      open.isBroken = true;
    }
    return alone();
  });
  open.last = result.catch(() => undefined);
  return result;
}

export const mergesUndo = (): boolean => Office.context.requirements.isSetSupported("ExcelApi", "1.20");

/** Makes all that `work` changes one step for Undo, where Excel can. Gives what `work` gave, and whether it could. */
export async function inUndoGroup<Value>(work: () => Promise<Value>): Promise<{ value: Value; isMerged: boolean }> {
  if (group || !mergesUndo()) return { value: await work(), isMerged: false };
  let outcome: Promise<Value> | undefined;
  const isMerged = await Excel.run({ mergeUndoGroup: true }, async (context) => {
    const open: UndoGroup = (group = { context, last: Promise.resolve(), isBroken: false });
    outcome = work();
    await Promise.allSettled([outcome]);
    // What the work started and didn't wait for, such as removing old marks, belongs to it too.
    for (let awaited; awaited !== open.last;) await (awaited = open.last);
    group = undefined;
    return !open.isBroken;
  }).catch(() => false);
  return { value: await (outcome ?? work()), isMerged };
}
