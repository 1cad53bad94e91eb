import { absoluteAddress, type Area, areaAddress, areaAt, type Place } from "../../functions/cells/address.js";
import { type Cell, VALUE_ERROR } from "../../functions/cells/cell.js";
import type { BuiltCell, BuiltRow, BuiltSheet } from "../xlsx/built-sheet.js";
import { qualifierOf } from "../xlsx/formula-tokens.js";
import { legalSheetName } from "../xlsx/new-workbook.js";
import type { CellStyle } from "../xlsx/styles.js";
import { isError, valueOf } from "./calculate.js";
import { type Block, formulaText, type Slot, type Term, type Value } from "./terms.js";

// A sheet being laid out. Formulas are written only at the end, when every cell has its place.

/** What goes in a cell: a slot, which is then there; a formula; or a constant. */
export interface Entry {
  readonly content?: Term | null | undefined;
  readonly style?: CellStyle | undefined;
  readonly subscript?: string | undefined;
}

export const storedCell = (value: Value): Cell => (isError(value) ? { code: VALUE_ERROR } : value);

/** In points, for so many letters in a cell so many characters wide. LibreOffice doesn't fit a row to its text on opening. */
function heightFor(letters: number, width: number, { size = 10 }: CellStyle = {}): number {
  return 2 + 1.25 * size * Math.max(1, Math.ceil((letters * size) / (10.8 * width)));
}

/** Where the cells of one workbook are. */
export class Addresses {
  private readonly places = new Map<Slot | Block, { readonly sheet: string; readonly area: Area }>();
  private readonly names: Set<string>;

  constructor(taken: readonly string[] = []) {
    this.names = new Set(taken.map((name) => name.toLowerCase()));
  }

  /** A name for a new sheet that Excel accepts, and that no other has. */
  claim(wanted: string): string {
    let name = legalSheetName(wanted);
    for (let n = 2; this.names.has(name.toLowerCase()); n++) name = legalSheetName(`${wanted.slice(0, 27)} ${n}`);
    this.names.add(name.toLowerCase());
    return name;
  }

  put(cells: Slot | Block, sheet: string, place: Place): void {
    const area = cells.kind === "slot" ? areaAt(place) : areaAt(place, cells.cells.length, cells.cells[0]?.length);
    this.places.set(cells, { sheet, area });
  }

  /** A formula on the sheet `home`. Only a range is absolute, so that the formula can be shared down a column. */
  formula(term: Term, home: string): string {
    return formulaText(term, (cells) => {
      const found = this.places.get(cells);
      if (!found) throw new ReferenceError("A formula reads a cell that has no place");
      const address = cells.kind === "block" ? absoluteAddress(found.area) : areaAddress(found.area);
      return found.sheet === home ? address : qualifierOf(found.sheet) + address;
    });
  }
}

export class Page {
  readonly name: string;
  readonly merges: Area[] = [];
  readonly lists: NonNullable<BuiltSheet["lists"]>[number][] = [];
  private readonly rows: (Omit<BuiltRow, "cells"> & { readonly entries: readonly Entry[] })[] = [];

  constructor(
    name: string,
    private readonly addresses: Addresses,
    private readonly widths: readonly number[],
  ) {
    this.name = addresses.claim(name);
  }

  get nextRow(): number {
    return this.rows.length;
  }

  /** Adds a row, and gives its number. */
  row(entries: readonly Entry[] = [], format: Omit<BuiltRow, "cells"> = {}): number {
    const row = this.rows.push({ entries, ...format }) - 1;
    entries.forEach(({ content }, column) => {
      if (typeof content === "object" && content?.kind === "slot")
        this.addresses.put(content, this.name, { row, column });
    });
    return row;
  }

  /** One cell across the whole page, with room for so many letters. */
  across(entry: Entry, letters = typeof entry.content === "string" ? entry.content.length : 0): void {
    const shown = this.widths.filter(Boolean);
    const height = heightFor(
      letters,
      shown.reduce((sum, width) => sum + width),
      entry.style,
    );
    const row = this.row([entry], { height });
    this.merges.push(areaAt({ row, column: 0 }, 1, shown.length));
  }

  /** Says where a range is. Its cells are added as constants, row by row. */
  holds(block: Block, place: Place): void {
    this.addresses.put(block, this.name, place);
  }

  /** The cells must have been calculated. */
  built(): BuiltSheet {
    const cellOf = ({ content, ...look }: Entry): BuiltCell => {
      if (typeof content !== "object" || content === null) return { value: content, ...look };
      const formula = content.kind === "slot" ? content.formula : content;
      const value = storedCell(valueOf(content));
      return {
        value,
        formula: formula === undefined ? undefined : this.addresses.formula(formula, this.name),
        ...look,
      };
    };
    const rows = this.rows.map(({ entries, height, isFolded }) => {
      const cells = entries.map(cellOf);
      const needed = cells.map(({ value, style }, column) =>
        heightFor(style?.wrap && typeof value === "string" ? value.length : 0, this.widths[column] || Infinity, style),
      );
      return { cells, height: height ?? Math.max(14.5, ...needed), isFolded };
    });
    return { widths: this.widths, rows, merges: this.merges, lists: this.lists, isPaper: true };
  }
}
