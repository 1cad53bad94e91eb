import type { Language } from "../../functions/language.js";
import { VERSION } from "../../functions/version.js";
import { buildSheet } from "../xlsx/built-sheet.js";
import { Draft } from "../xlsx/draft.js";
import { newWorkbook } from "../xlsx/new-workbook.js";
import { readWorkbook } from "../xlsx/read.js";
import { StyleWriter } from "../xlsx/write-styles.js";
import { limitsPage } from "./limits-page.js";
import { Addresses, type Page } from "./page.js";
import { compilePart, type Part, type SharedInputs, type SolvedCall } from "./part.js";
import { PartPage } from "./part-page.js";
import { Tables } from "./tables.js";
import { tablesPage } from "./tables-page.js";
import { SHEET_WORDS } from "./words.js";

export function workbookOf(pages: readonly Page[]): Uint8Array<ArrayBuffer> {
  const { parts, part, sheets } = readWorkbook(newWorkbook(pages.map(({ name }) => ({ name }))));
  const draft = new Draft(parts);
  const styles = new StyleWriter(draft, part);
  pages.forEach((page, i) => buildSheet(draft, sheets[i]?.part ?? "", page.built(), styles));
  styles.save();
  return draft.toBytes();
}

/** A sheet for each call that has a working, then their limits and their tables. `name` is the design's. */
export function calculationPages(
  calls: readonly SolvedCall[],
  language: Language,
  name?: string,
): { parts: Part[]; pages: Page[] } {
  const [tables, addresses, shared] = [new Tables(), new Addresses(), new Map() as SharedInputs];
  const parts = calls.flatMap((each) => compilePart(each, shared, tables, language) ?? []);
  const sheets = new Map(parts.map((part) => [part, new PartPage(part, addresses, language)]));
  const heading = [name, SHEET_WORDS.title[language], `Gearsheet ${VERSION}`].filter(Boolean).join(" · ");
  for (const sheet of sheets.values()) sheet.layOut(heading, (part) => sheets.get(part)?.page.name ?? "");
  const limits = parts.map(({ title, program }) => ({ title, limits: program.limits }));
  const own = [...sheets.values()].map(({ page }) => page);
  return {
    parts,
    pages: [...own, limitsPage(limits, addresses, language), ...tablesPage(tables, addresses, language)],
  };
}

/** A workbook in which some solved calls are ordinary formulas. It is undefined if none of them has a working. */
export function calculationSheet(
  calls: readonly SolvedCall[],
  language: Language,
  name?: string,
): Uint8Array<ArrayBuffer> | undefined {
  const { parts, pages } = calculationPages(calls, language, name);
  return parts.length > 0 ? workbookOf(pages) : undefined;
}
