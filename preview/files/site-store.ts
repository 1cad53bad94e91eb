import { type AddInStore, STORE_META, storeNamed } from "../../files/xlsx/add-in-store.js";

/** Where the office that deployed this site has the add-in from. A site that wasn't deployed names none. */
export const siteStore = (): AddInStore | undefined =>
  storeNamed(document.querySelector<HTMLMetaElement>(`meta[name=${STORE_META}]`)?.content ?? "");
