// The opened file itself, kept beside the saved sheet so that a save after a reload still has its charts and macros.
// It may be far larger than localStorage takes.

const DATABASE = "gearsheet";
const STORE = "opened";
const KEY = "file";

interface Kept {
  /** That of the grid's workbook. */
  readonly id: string;
  readonly bytes: Uint8Array;
}

const answered = <Value>(request: IDBRequest<Value>): Promise<Value> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("IndexedDB failed"));
  });

async function inStore<Value>(
  mode: IDBTransactionMode,
  use: (store: IDBObjectStore) => IDBRequest<Value>,
): Promise<Value> {
  const opening = indexedDB.open(DATABASE, 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await answered(opening);
  const transaction = database.transaction(STORE, mode);
  const request = use(transaction.objectStore(STORE));
  return new Promise<Value>((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error ?? new Error("IndexedDB failed"));
  }).finally(() => database.close());
}

/** It takes the place of the last. Rejects if the browser has no room. */
export const keepFile = (id: string, bytes: Uint8Array | undefined): Promise<unknown> =>
  inStore("readwrite", (store) => store.put(bytes && ({ id, bytes } satisfies Kept), KEY));

export async function keptFile(id: string): Promise<Uint8Array | undefined> {
  const kept = (await inStore("readonly", (store) => store.get(KEY)).catch(() => undefined)) as Kept | undefined;
  return kept?.id === id ? kept.bytes : undefined;
}
