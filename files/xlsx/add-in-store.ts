// Excel knows an add-in by its id together with the store that it was loaded from, and tries no other store.

/** As the attributes of a `we:reference`. */
export interface AddInStore {
  readonly store: string;
  readonly storeType: string;
}

const NAMED_STORES = {
  sideloaded: { store: "developer", storeType: "Registry" },
  central: { store: "EXCatalog", storeType: "EXCatalog" },
} as const satisfies Record<string, AddInStore>;

export const SIDELOADED: AddInStore = NAMED_STORES.sideloaded;

/** `\\server\folder`, with only what Windows allows in a path. */
const SHARED_FOLDER = /^\\(?:\\[^\\/:*?"<>|\p{Cc}]+){2,}\\?$/u;

/** The store for `sideloaded`, `central` or a shared folder's network path. */
export function storeNamed(name: string): AddInStore | undefined {
  if (SHARED_FOLDER.test(name)) return { store: name, storeType: "FileSystem" };
  return Object.entries(NAMED_STORES).find(([each]) => each === name.toLowerCase())?.[1];
}

export function nameOfStore({ store, storeType }: AddInStore): string {
  const named = Object.entries(NAMED_STORES).find(([, each]) => each.storeType === storeType);
  return named?.[0] ?? (storeType === "FileSystem" ? store : `${store} (${storeType})`);
}

/** The `meta` element by which a deployed preview knows its office's store. */
export const STORE_META = "gearsheet-store";
