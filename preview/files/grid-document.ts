import { FormulaDataModel, IFunctionService } from "@univerjs/engine-formula";
import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { generateRandomId } from "@univerjs/presets";
import { csvBytes } from "../../files/csv/write-csv.js";
import { extensionOf, withoutExtension } from "../../files/xlsx/file-name.js";
import { qualifiedAddress } from "../../files/xlsx/names.js";
import { withPaneData } from "../../files/xlsx/pane-data.js";
import { cellAddress } from "../../functions/cells/address.js";
import type { Language, Text } from "../../functions/language.js";
import { CONVENTIONS } from "../../functions/languages/index.js";
import { type Phrase, phrase, quoted } from "../../functions/messages/phrase.js";
import { someCells } from "../../taskpane/share/some-cells.js";
import type { WorkbookFile } from "../../taskpane/share/workbook-files.js";
import { isEdit } from "../edits.js";
import type { Grid } from "../grid.js";
import { KEPT_MUTATION, keptText, markNames } from "../grid-kept.js";
import { changedResults, patchedXlsx, rebuiltXlsx, valueRows } from "./export.js";
import { EXTRAS } from "./extras.js";
import { type GridContent, gridContent, type GridSheet } from "./grid-content.js";
import type { Original } from "./import.js";
import { originOf } from "./origin.js";
import type { Imported } from "./read-file.js";
import { LOSSES, OPENING_WORDS } from "./words.js";

/** Changes that no file records. */
const LEAVES_NO_TRACE = /\.(empty|set-worksheet-(row-auto-height|row-count|column-count))$/;
const EDITS_CELLS = /\.(set-range-values|set-row-data|numfmt)$/;
const EDITS_SIZES = /\.set-worksheet-(col-width|row-height|row-is-auto-height)$/;

const when = <Item>(applies: unknown, item: Item): Item[] => (applies ? [item] : []);

const listing = (words: Text, cells: string | undefined): Phrase[] => when(cells, phrase(words, { cells }));

/** The grid's workbook as a file: where it came from, what has been done to it, and how it is saved. */
export class GridDocument {
  /** The opened workbook, for as long as the grid differs from it in nothing but cells and sizes. */
  private original: Original | undefined;
  private edited = { cells: false, sizes: false };

  /** `unsaved` tells whether the grid may hold work that is in no file. */
  constructor(
    private readonly grid: Grid,
    public unsaved: boolean,
  ) {
    grid.api.addEvent(grid.api.Event.CommandExecuted, (command) => {
      const { id } = command;
      if (!isEdit(command) || LEAVES_NO_TRACE.test(id)) return;
      this.unsaved = true;
      if (id === KEPT_MUTATION.id) return;
      if (EDITS_CELLS.test(id)) this.edited.cells = true;
      else if (EDITS_SIZES.test(id)) this.edited.sizes = true;
      else this.original = undefined;
    });
  }

  readonly knows = (name: string): boolean => this.grid.univer.__getInjector().get(IFunctionService).hasExecutor(name);

  get name(): string {
    return this.workbook.getName();
  }

  /** Calls back now, and whenever `name` or `doubts` may have changed. */
  watch(listener: () => void): void {
    const { api } = this.grid;
    api.getFormula().calculationEnd(listener);
    api.addEvent(api.Event.WorkbookDisposed, () => queueMicrotask(listener));
    listener();
  }

  /** Puts a file in place of the open workbook. Gives what the user should know of it. */
  async open(name: string, { data, original, notes = [] }: Imported): Promise<Phrase[]> {
    const { api } = this.grid;
    const old = this.workbook.getId();
    await this.endTyping();
    api.createWorkbook({ ...data, id: generateRandomId(), name });
    api.disposeUnit(old);
    [this.original, this.edited, this.unsaved] = [original, { cells: false, sizes: false }, false];
    await this.settle();
    const changed = original && someCells(changedResults(this.content(), original));
    return [...notes, ...this.doubts(), ...listing(OPENING_WORDS.changed, changed)];
  }

  /** Why some of the results on show can't be trusted. */
  doubts(): Phrase[] {
    const { lagging } = originOf(this.workbook.getWorkbook().getSnapshot());
    return [...this.cycles(), ...listing(OPENING_WORDS.lagging, lagging)];
  }

  async asXlsx(): Promise<WorkbookFile> {
    await this.settle();
    const { original, edited } = this;
    const content = this.content();
    const { extras = [], lagging } = originOf(this.workbook.getWorkbook().getSnapshot());
    const patched = original && patchedXlsx(content, original);
    const kinds = new Set([...(patched ? [] : extras), ...when(content.hasFinerFormats, "formats" as const)]);
    return {
      name: withoutExtension(this.name) + (patched ? extensionOf(original.workbook) : ".xlsx"),
      bytes: withPaneData(patched ?? rebuiltXlsx(content), keptText(this.grid), markNames(this.grid)),
      losses: [
        ...this.cycles(),
        ...(patched ? listing(LOSSES.staleResults, edited.cells ? lagging : "") : listing(LOSSES.ownFormulas, lagging)),
        ...[...kinds].map((kind) => EXTRAS[kind].label),
        ...when(content.hasPictures, LOSSES.pictures),
        ...when(patched && edited.sizes, LOSSES.sizes),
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
    const { csv, extras = [] } = originOf(this.workbook.getWorkbook().getSnapshot());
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
