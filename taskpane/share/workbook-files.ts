import type { Text } from "../../functions/language.js";
import type { Phrase } from "../../functions/messages/phrase.js";

export interface WorkbookFile {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What the open workbook has and this file lacks. */
  readonly losses: readonly (Phrase | Text)[];
}

/** A spreadsheet's dealings in whole files. No call changes the open workbook. */
export interface WorkbookFiles {
  /** The workbook as it stands, saved or not. It is undefined where the spreadsheet doesn't give it out. */
  current(): Promise<WorkbookFile | undefined>;
  /** Opens a file as a new workbook. Missing where the spreadsheet shows only one. */
  readonly openNew?: (bytes: Uint8Array<ArrayBuffer>) => Promise<void>;
  /** Opens an address in the user's own browser. Set only where the host ignores a download. */
  readonly openInBrowser?: ((address: string) => void) | undefined;
}
