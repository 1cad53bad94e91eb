import { FormulaDataModel, IFunctionService } from "@univerjs/engine-formula";
import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { generateRandomId } from "@univerjs/presets";
import { csvBytes } from "../../files/csv/write-csv.js";
import { ownStore } from "../../files/xlsx/add-in.js";
import { extensionOf, withoutExtension } from "../../files/xlsx/file-name.js";
import { forOffice } from "../../files/xlsx/for-office.js";
import { qualifiedAddress } from "../../files/xlsx/names.js";
import { withPaneData } from "../../files/xlsx/pane-data.js";
import { readWorkbook, type XlsxWorkbook } from "../../files/xlsx/read.js";
import { cellAddress } from "../../functions/cells/address.js";
import type { Language, Text } from "../../functions/language.js";
import { CONVENTIONS } from "../../functions/languages/index.js";
import { type Phrase, phrase, quoted } from "../../functions/messages/phrase.js";
import { attempt } from "../../taskpane/model/attempt.js";
import { someCells } from "../../taskpane/share/some-cells.js";
import type { WorkbookFile } from "../../taskpane/share/workbook-files.js";
import type { Grid } from "../grid.js";
import { keptText, markNames } from "../grid-kept.js";
import { changedResults, patchedXlsx, rebuiltXlsx, valueRows } from "./export.js";
import { EXTRAS } from "./extras.js";
import { hasItsSheets, laidOut, movedFile } from "./follow-grid.js";
import { type GridContent, gridContent, type GridSheet } from "./grid-content.js";
import { originalOf } from "./import.js";
import { keepJournal } from "./journal.js";
import { keepFile, keptFile } from "./kept-file.js";
import { laggingIn, originOf } from "./origin.js";
import type { Imported } from "./read-file.js";
import { siteStore } from "./site-store.js";
import { LOSSES, OPENING_WORDS } from "./words.js";

const when = <Item>(applies: unknown, item: Item): Item[] => (applies ? [item] : []);

const listing = (words: Text, cells: string | undefined): Phrase[] => when(cells, phrase(words, { cells }));

/** The grid's workbook as a file: where it came from, what has been done to it, and how it is saved. */
export class GridDocument {
  /** The opened workbook. After a reload it comes from the browser's store, and may be missing there. */
  private file: Promise<XlsxWorkbook | undefined>;
  /** Whether a save would have to build a new workbook, as the last edits have left it. */
  private isAdrift = false;
  private readonly listeners: (() => void)[] = [];

  /** `unsaved` tells whether the grid may hold work that is in no file. */
  constructor(
    private readonly grid: Grid,
    public unsaved: boolean,
  ) {
    this.file = keptFile(this.workbook.getId()).then((bytes) => bytes && attempt(() => readWorkbook(bytes)));
    void this.review();
    keepJournal(grid, (isStructural) => {
      this.unsaved = true;
      if (isStructural) void this.review();
    });
  }

  readonly knows = (name: string): boolean => this.grid.univer.__getInjector().get(IFunctionService).hasExecutor(name);

  get name(): string {
    return this.workbook.getName();
  }

  /** Calls back now, and whenever `name` or `doubts` may have changed. */
  watch(listener: () => void): void {
    const { api } = this.grid;
    this.listeners.push(listener);
    // Univer notes its circular references only after it has told of the end of a calculation.
    api.getFormula().calculationEnd(() => queueMicrotask(listener));
    api.addEvent(api.Event.WorkbookDisposed, () => queueMicrotask(listener));
    listener();
  }

  /** Puts a file in place of the open workbook. Gives what the user should know of it. */
  async open(name: string, { data, original, bytes, notes = [] }: Imported): Promise<Phrase[]> {
    const { api } = this.grid;
    const old = this.workbook.getId();
    await this.endTyping();
    api.createWorkbook({ ...data, id: generateRandomId(), name });
    api.disposeUnit(old);
    [this.file, this.isAdrift, this.unsaved] = [Promise.resolve(original?.workbook), false, false];
    const unkept = await keepFile(this.workbook.getId(), bytes).then(
      () => [],
      () => when(bytes, phrase(OPENING_WORDS.notKept)),
    );
    await this.settle();
    const changed = original && someCells(changedResults(this.content(), original));
    return [...notes, ...unkept, ...this.doubts(), ...listing(OPENING_WORDS.changed, changed)];
  }

  /** Why some of the results on show can't be trusted. */
  doubts(): Phrase[] {
    return [...this.cycles(), ...listing(OPENING_WORDS.lagging, laggingIn(this.workbook))];
  }

  /** What the last edits have put beyond a save's reach, and then the list of it. Empty if there is nothing. */
  endangered(): Text[] {
    const { extras = [] } = originOf(this.workbook);
    return this.isAdrift && extras.length > 0 ? [LOSSES.afterThis, ...extras.map((kind) => EXTRAS[kind].label)] : [];
  }

  async asXlsx(): Promise<WorkbookFile> {
    await this.settle();
    const { workbook } = this;
    const content = this.content();
    const { extras = [], isEdited } = originOf(workbook);
    const lagging = laggingIn(workbook);
    const file = await this.file;
    const moved = file && movedFile(file, workbook);
    const patched = moved && patchedXlsx(content, originalOf(laidOut(moved, content, workbook), this.knows));
    const kinds = new Set([...(patched ? [] : extras), ...when(content.hasFinerFormats, "formats" as const)]);
    const own = file && ownStore(file);
    const bytes = forOffice(patched ?? rebuiltXlsx(content), {
      store: own && patched ? undefined : (own ?? siteStore()),
    });
    return {
      name: withoutExtension(this.name) + (patched ? extensionOf(moved) : ".xlsx"),
      bytes: withPaneData(bytes, keptText(this.grid), markNames(this.grid)),
      losses: [
        ...this.cycles(),
        ...(patched ? listing(LOSSES.staleResults, isEdited ? lagging : "") : listing(LOSSES.ownFormulas, lagging)),
        ...[...kinds].map((kind) => EXTRAS[kind].label),
        ...when(content.hasPictures, LOSSES.pictures),
      ],
    };
  }

  /** The sheet on show, written as the opened file was, or else as Excel writes CSV in that language. */
  async asCsv(language: Language): Promise<WorkbookFile> {
    await this.settle();
    const { sheets, hasPictures } = this.content();
    const name = this.workbook.getActiveSheet().getSheetName();
    const sheet = sheets.find(({ layout }) => layout.name === name) as GridSheet;
    const cells = [...sheet.cells.values()];
    const { csv, extras = [] } = originOf(this.workbook);
    return {
      name: `${withoutExtension(this.name)}.csv`,
      bytes: csvBytes(
        valueRows(sheet),
        csv ?? { separator: CONVENTIONS[language].listSeparator, decimalMark: CONVENTIONS[language].decimalMark },
      ),
      losses: [
        ...this.doubts(),
        ...when(
          cells.some(({ formula }) => formula),
          LOSSES.formulas,
        ),
        ...when(sheets.length > 1, phrase(LOSSES.otherSheets, { name: quoted(name) })),
        ...when(cells.some(({ style }) => style) || sheet.layout.merges?.length, LOSSES.formats),
        ...extras.filter((kind) => kind !== "formats").map((kind) => EXTRAS[kind].label),
        ...when(hasPictures, LOSSES.pictures),
      ],
    };
  }

  private get workbook(): FWorkbook {
    return this.grid.api.getActiveWorkbook() as FWorkbook;
  }

  /** Only a table, a filter or a pivot table can be cut through, so no other file need be tried. */
  private async review(): Promise<void> {
    const file = await this.file;
    const { workbook } = this;
    const { breaks, extras = [], moves = [] } = originOf(workbook);
    const mayBeCut = moves.length > 0 && (extras.includes("tables") || extras.includes("pivots"));
    const follows = !breaks && hasItsSheets(workbook) && !(file && mayBeCut && !movedFile(file, workbook));
    this.isAdrift = !!file && !follows;
    for (const listener of this.listeners) listener();
  }

  private content(): GridContent {
    return gridContent(this.grid, this.workbook.getWorkbook());
  }

  /** Univer gives a cycle a number, and says nothing. */
  private cycles(): Phrase[] {
    const { workbook } = this;
    const found = this.grid.univer.__getInjector().get(FormulaDataModel).getCircularReferences(workbook.getId());
    const cells = found.map((cell) =>
      qualifiedAddress({ name: workbook.getSheetBySheetId(cell.sheetId)?.getSheetName() ?? "" }, cellAddress(cell)),
    );
    return listing(OPENING_WORDS.circular, someCells(cells));
  }

  private async endTyping(): Promise<void> {
    if (this.workbook.isCellEditing()) await this.workbook.endEditingAsync(true);
  }

  /** Calculates everything. Univer can't tell whether a calculation is due, only whether one has begun. */
  private async settle(): Promise<void> {
    await this.endTyping();
    const engine = this.grid.api.getFormula();
    await new Promise<void>((resolve) => {
      let begun = false;
      const starts = engine.calculationStart((isWhole) => (begun ||= isWhole));
      const ends = engine.calculationEnd(() => {
        if (!begun) return;
        starts.dispose();
        ends.dispose();
        resolve();
      });
      engine.executeCalculation();
    });
    await engine.onCalculationResultApplied();
  }
}
