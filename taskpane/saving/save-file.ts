import { XLSX_TYPE } from "../../files/xlsx/file-name.js";
import type { Language } from "../../functions/language.js";
import type { WorkbookFiles } from "../share/workbook-files.js";
import { download } from "./download.js";
import type { OfferedFile } from "./offered-file.js";

/** Where a file went. `SavedNotice` puts it in words. */
export type Saved =
  | { readonly how: "opened" | "downloaded"; readonly name: string }
  | { readonly how: "passed"; readonly name: string; readonly link: string };

/**
 * The one way in which the pane gives out a file. A workbook is opened, if the spreadsheet can open a second one.
 * Anything else is downloaded, or passed to the user's browser where the host ignores downloads.
 */
export async function saveFile(files: WorkbookFiles, file: OfferedFile, language: Language): Promise<Saved> {
  const { name, type, content } = file;
  if (type === XLSX_TYPE && typeof content !== "string") {
    const isOpened = await files.openNew?.(content).then(
      () => true,
      () => false,
    );
    if (isOpened) return { how: "opened", name };
  }
  if (!files.openInBrowser) {
    download(name, type, content);
    return { how: "downloaded", name };
  }
  const link = (await import("./link.js")).linkTo(file, language);
  files.openInBrowser(link);
  return { how: "passed", name, link };
}
