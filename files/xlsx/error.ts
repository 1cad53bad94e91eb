import { type Language, text } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";

const REASONS = {
  notWorkbook: text(
    "This is not an .xlsx workbook. Open it in your spreadsheet and use Save As, Excel Workbook (.xlsx).",
  ),
  otherFormat: text(
    "This is an {detail} file. Open it in Excel or LibreOffice and use Save As, Excel Workbook (.xlsx).",
  ),
  encrypted: text("The workbook is encrypted with a password. Open it in Excel and save a copy as .xlsx without one."),
  truncated: text("The workbook is cut short or damaged. Copy or download it again."),
  damaged: text("The workbook is damaged ({detail}). Open it in Excel, let Excel repair it, and save it again."),
  tooLarge: text(
    "The workbook is too large: over {detail} MB unpacked. Copy the sheets that you need to a new workbook.",
  ),
  understated: text(
    "The workbook is damaged or too large: {detail} unpacks to more than it declares. The limit is 200 MB unpacked.",
  ),
  entities: text(
    "The workbook has a DOCTYPE in {detail}. XML entities are not expanded, and no spreadsheet writes them.",
  ),
  tooManyDesigns: text(
    "The working for so many designs would be too large for a workbook: {detail}. Split it, or make a copy with values.",
  ),
  offSheet: text("{detail} would lie beyond the edge of the sheet."),
};

export type Reason = keyof typeof REASONS;

/** Why a workbook can't be read or written. Its `message` is in English. */
export class WorkbookError extends Error {
  constructor(
    readonly reason: Reason,
    readonly detail = "",
  ) {
    super();
    this.message = this.inLanguage("en");
  }

  inLanguage(language: Language): string {
    return say(phrase(REASONS[this.reason], { detail: this.detail }), language);
  }
}
