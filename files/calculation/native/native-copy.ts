import { CATALOGUE } from "../../../functions/catalogue.js";
import { areaAddress, areaAt, cellAddress } from "../../../functions/cells/address.js";
import { type Cell, isCellError } from "../../../functions/cells/cell.js";
import type { Language } from "../../../functions/language.js";
import { type Phrase, phrase } from "../../../functions/messages/phrase.js";
import { buildSheet, type BuiltSheet } from "../../xlsx/built-sheet.js";
import type { CellEdit } from "../../xlsx/cell-edit.js";
import { Draft } from "../../xlsx/draft.js";
import { WorkbookError } from "../../xlsx/error.js";
import { Names, qualifiedAddress } from "../../xlsx/names.js";
import { relatedParts } from "../../xlsx/parts.js";
import { addSheet } from "../../xlsx/patch-layout.js";
import type { Formula } from "../../xlsx/read-sheet.js";
import { readStyles } from "../../xlsx/read-styles.js";
import type { Sheet, XlsxWorkbook } from "../../xlsx/read.js";
import type { CellStyle } from "../../xlsx/styles.js";
import { valuesCopy } from "../../xlsx/values-copy.js";
import { StyleWriter } from "../../xlsx/write-styles.js";
import { isError } from "../calculate.js";
import { NOT_LIVE } from "../looks.js";
import { Addresses, storedCell } from "../page.js";
import { Tables } from "../tables.js";
import { tablesPage } from "../tables-page.js";
import { Plan, type PlannedCall, type PlannedCell, type PlannedFormula } from "./plan.js";
import type { Register } from "./register.js";
import { NATIVE_WORDS, NotCompiled, type Reason, REASONS } from "./words.js";

// A whole workbook with ordinary formulas in place of Gearsheet's.

export interface NativeCopy {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** How many formulas became ordinary ones. */
  readonly compiled: number;
  /** The formulas that became values, by why. */
  readonly frozen: ReadonlyMap<Reason, readonly string[]>;
  /** The cells whose texts were read once. */
  readonly readOnce: readonly string[];
  /** Those of the frozen that had no result to keep. */
  readonly withoutResult: readonly string[];
}

/** The cells unpack to under the 200 MB that we read ourselves. The shortest working has some hundred to a row. */
const MOST = { cells: 3_000_000, rows: 30_000 };

const CALL = new RegExp(`(?:${CATALOGUE.map(({ name }) => name).join("|")})\\(`, "i");

/** Refuses a workbook with far too many designs, before anything is calculated. */
export function checkNativeSize({ sheets }: XlsxWorkbook): void {
  let rows = 0;
  for (const { formulas } of sheets) {
    const heights = new Map<number, number>();
    for (const { row, area, text } of formulas.values())
      if (!heights.has(row) && CALL.test(text)) heights.set(row, area?.rows ?? 1);
    for (const height of heights.values()) rows += height;
  }
  if (rows > MOST.rows) throw new WorkbookError("tooManyDesigns", `${rows} > ${MOST.rows}`);
}

/** The working may word a warning otherwise, or have two for the add-in's one. */
function agrees(register: Register, { place, name, answer }: PlannedCell): boolean {
  if (!place) return true;
  const value = register.resultAt(place);
  if (isCellError(answer) || isError(value)) return isCellError(answer) && isError(value);
  if (name === "warnings") return (value === "") === (answer === "");
  return typeof value === "number" && typeof answer === "number"
    ? Math.abs(value - answer) <= 1e-7 * Math.abs(answer) + 1e-13
    : value === answer;
}

const isCall = (piece: PlannedFormula[number]): piece is PlannedCall => typeof piece !== "string";
const isLive = (planned: PlannedFormula): boolean =>
  planned
    .filter(isCall)
    .every(({ register, cells }) => cells.every((row) => row.every((cell) => agrees(register, cell))));

/** A call's results as one reference, if they lie in its sheet as they do in its own result. */
function referenceTo({ register, cells }: PlannedCall): string {
  const first = cells[0]?.[0]?.place;
  const isInPlace = cells.every((row, i) =>
    row.every(({ place }, j) => first && place?.row === first.row + i && place.column === first.column + j),
  );
  if (!first || !isInPlace) throw new NotCompiled("shape");
  return qualifiedAddress(register, areaAddress(areaAt(first, cells.length, cells[0]?.length)));
}

function editsFor(planned: PlannedFormula, { row, column, area, kind }: Formula, stored: Cell): CellEdit[] {
  const [only, more] = planned;
  if (!only || !isCall(only) || more) {
    const text = planned.map((piece) => (isCall(piece) ? referenceTo(piece) : piece)).join("");
    return [{ row, column, value: stored, formula: { text, area, dynamic: kind === "dynamic" } }];
  }
  const { register, cells } = only;
  const { rows, columns } = area ?? { rows: 1, columns: 1 };
  if (area && (rows !== cells.length || columns !== cells[0]?.length)) throw new NotCompiled("shape");
  return cells.slice(0, rows).flatMap((line, down) =>
    line.slice(0, columns).map(({ place }, across) => ({
      row: row + down,
      column: column + across,
      value: place ? storedCell(register.resultAt(place)) : null,
      formula: place && { text: qualifiedAddress(register, cellAddress(place)) },
    })),
  );
}

function attempt<Made>(make: () => Made): Made | NotCompiled {
  try {
    return make();
  } catch (error) {
    if (error instanceof NotCompiled) return error;
    throw error;
  }
}

function withSheets(
  workbook: XlsxWorkbook,
  sheets: readonly (readonly [name: string, sheet: BuiltSheet])[],
): XlsxWorkbook {
  const draft = new Draft(workbook.parts);
  const styles = new StyleWriter(draft, workbook.part);
  for (const [name, sheet] of sheets) buildSheet(draft, addSheet(draft, workbook.part, name), sheet, styles);
  styles.save();
  // Excel's order of calculation lacks the new formulas, and it makes another.
  for (const { name } of relatedParts(draft.parts, workbook.part, "calcChain")) draft.remove(workbook.part, name);
  return { ...workbook, parts: draft.parts };
}

/** Shades a cell, and keeps the rest of its look. */
function shading(workbook: XlsxWorkbook): (edit: CellEdit, sheet: Sheet) => CellEdit {
  let shaded: CellStyle[] | undefined;
  const plain = { fill: NOT_LIVE };
  return (edit, sheet) => {
    shaded ??= readStyles(workbook).map((style) => ({ ...style, fill: NOT_LIVE }));
    return { ...edit, style: shaded[sheet.styles[edit.row]?.[edit.column] ?? 0] ?? plain };
  };
}

/**
 * Each formula refers to a row of working, on an added sheet for its function. One whose row doesn't give what the
 * add-in gives, as where that needs a search, becomes its value. The workbook's stored values must be up to date.
 */
export function nativeCopy(workbook: XlsxWorkbook, language: Language): NativeCopy {
  checkNativeSize(workbook);
  const [addresses, tables] = [new Addresses(workbook.sheets.map(({ name }) => name)), new Tables()];
  const plan = new Plan(new Names(workbook), addresses, language);
  const planned = new Map<Formula, PlannedFormula | NotCompiled | undefined>();
  for (const sheet of workbook.sheets)
    for (const formula of sheet.formulas.values())
      planned.set(
        formula,
        attempt(() => plan.add(formula, sheet)),
      );

  const all = [...planned.values()].flatMap((each) => (each && !(each instanceof NotCompiled) ? [each] : []));
  const isIn = (register: Register, each: PlannedFormula): boolean =>
    each.some((piece) => isCall(piece) && piece.register === register);
  const called = [...plan.registers.values()].filter((register) => all.some((each) => isIn(register, each)));
  for (const register of called) register.compile(tables, language);
  const cells = called.reduce((sum, { cellCount }) => sum + cellCount, 0);
  if (cells > MOST.cells) throw new WorkbookError("tooManyDesigns", `${cells} > ${MOST.cells}`);
  const used = called.filter((register) => all.some((each) => isIn(register, each) && isLive(each)));
  const pages = used.length > 0 ? tablesPage(tables, addresses, language, NATIVE_WORDS.tables[language]) : [];
  const added = withSheets(workbook, [
    ...used.map((register) => [register.name, register.sheet(addresses, language)] as const),
    ...pages.map((page) => [page.name, page.built()] as const),
  ]);

  const [frozen, readOnce, shade] = [new Map<Reason, string[]>(), new Set<string>(), shading(workbook)];
  let compiled = 0;
  const { bytes, withoutResult } = valuesCopy(added, (formula, sheet, asValues) => {
    const own = planned.get(formula) ?? new NotCompiled("argument");
    const edits =
      own instanceof NotCompiled
        ? own
        : isLive(own)
          ? attempt(() => editsFor(own, formula, asValues[0]?.value))
          : new NotCompiled("search");
    if (edits instanceof NotCompiled || own instanceof NotCompiled) {
      const { reason } = edits as NotCompiled;
      frozen
        .set(reason, frozen.get(reason) ?? [])
        .get(reason)
        ?.push(qualifiedAddress(sheet, cellAddress(formula)));
      return asValues.map((edit) => shade(edit, sheet));
    }
    compiled++;
    for (const { register, cells: results } of own.filter(isCall))
      for (const { place } of results.flat())
        for (const { formula: address = "", isName } of (place && register.feedsAt(place)?.kept) ?? [])
          if (!isName) readOnce.add(address);
    return edits;
  });
  return {
    bytes,
    compiled,
    frozen,
    readOnce: [...readOnce].map((each) => each.replace(/^'(\p{L}[\p{L}\d_]*)'!/u, "$1!")),
    withoutResult,
  };
}

/** What a copy's user should know before it is made. `some` shortens a list of cells. */
export function nativeNotes(
  { frozen, readOnce }: NativeCopy,
  some: (cells: readonly string[]) => string | undefined,
): Phrase[] {
  return [
    ...[...frozen].map(([reason, cells]) =>
      phrase(NATIVE_WORDS.frozen, { reason: REASONS[reason], cells: some(cells) }),
    ),
    ...(readOnce.length > 0 ? [phrase(NATIVE_WORDS.readOnce, { cells: some(readOnce) })] : []),
  ];
}
