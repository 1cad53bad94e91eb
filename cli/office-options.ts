import { type AddInStore, storeNamed } from "../files/xlsx/add-in-store.js";
import { ownStore } from "../files/xlsx/add-in.js";
import type { OfficeFit } from "../files/xlsx/for-office.js";
import type { XlsxWorkbook } from "../files/xlsx/read.js";
import { Failure } from "./failure.js";

/** The flags of each command that writes a workbook with live formulas. */
export interface OfficeOptions {
  readonly store?: string;
  readonly dynamic?: boolean;
}

export function readStore(typed: string, from = "--store"): AddInStore {
  const store = storeNamed(typed);
  if (store) return store;
  throw new Failure(
    String.raw`${from} must be central, sideloaded or a shared folder's path, such as '\\server\addins'. It is "${typed}".`,
  );
}

/** The flag moves any workbook to its store. The variable serves only one that names none. */
export function officeFit({ store, dynamic }: OfficeOptions, input: XlsxWorkbook | undefined): OfficeFit {
  if (store !== undefined) return { store: readStore(store), dynamic };
  const usual = input && ownStore(input) ? undefined : process.env.GEARSHEET_STORE;
  return { store: usual ? readStore(usual, "GEARSHEET_STORE") : undefined, dynamic };
}
