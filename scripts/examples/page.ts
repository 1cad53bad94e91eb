import { type CellEdit, type CellStyle, formulaEdits, type NewSheet } from "../../files/xlsx/index.js";
import { columnLetters, type Place } from "../../functions/cells/address.js";
import type { WorksheetFunction } from "../../functions/cells/declaration.js";
import type { Measure } from "../../functions/cells/measure.js";
import { unitOf } from "../../functions/cells/units.js";
import { INPUT_FILL, NOTE_COLOUR } from "../../taskpane/workbook/workbook.js";

// Every result has a formula of its own, and none spills: LibreOffice shows stored values only for those.

type Value = number | string;

const TITLE: CellStyle = { bold: true, size: 15, color: "0F4C81" };
const NOTE: CellStyle = { color: NOTE_COLOUR.slice(1) };
const HEADING: CellStyle = { bold: true, fill: "E3EDF7" };
const COLUMN_HEADING: CellStyle = { ...HEADING, horizontal: "right", wrap: true };
const INPUT: CellStyle = { fill: INPUT_FILL.slice(1), horizontal: "right" };

const FIRST_DESIGN = 3;

export function measureNamed(measures: readonly Measure[], name: string): Measure {
  const found = measures.find((each) => each.name === name);
  if (!found) throw new Error(`An example asks for ${name}, which its function doesn't have.`);
  return found;
}

/** A sheet with a quantity in each row, and a design in each column from D. */
export class Page {
  /** The next to be filled. */
  private row = 0;
  private readonly cells: CellEdit[] = [];
  private readonly rows = new Map<string, number>();

  constructor(
    title: string,
    private designs: readonly string[],
  ) {
    this.put({ row: this.row++, column: 0 }, title, TITLE);
  }

  notes(...lines: string[]): void {
    for (const line of lines) this.put({ row: this.row++, column: 0 }, line, NOTE);
  }

  /** Starts a section, with the same designs as the last unless it names others. */
  heading(title: string, designs = this.designs): void {
    this.designs = designs;
    const row = ++this.row;
    [title, "name", "unit", ...this.designs].forEach((value, column) =>
      this.put({ row, column }, value, column < FIRST_DESIGN ? HEADING : COLUMN_HEADING),
    );
    this.row++;
  }

  /** A row for each of these arguments of a function: one value for all the designs, or one for each. */
  inputs({ signature }: WorksheetFunction, values: Readonly<Record<string, Value | Value[]>>): void {
    for (const [name, value] of Object.entries(values)) {
      this.rows.set(name, this.row);
      this.line(measureNamed(signature, name), (place, design) =>
        this.put(place, Array.isArray(value) ? (value[design] ?? "") : value, INPUT),
      );
    }
  }

  /** A row with a formula for each design. */
  result(measure: Measure, numberFormat: string, formula: (design: number) => string): void {
    const style: CellStyle = { numberFormat, horizontal: "right" };
    this.rows.set(measure.name, this.row);
    this.line(measure, (place, design) =>
      this.cells.push(...formulaEdits(place, formula(design), [[undefined]], style)),
    );
  }

  /** A row for each of these outputs of a function, in its number format. */
  outputs(
    called: WorksheetFunction & { readonly outputs: readonly Measure[] },
    formats: Readonly<Record<string, string>>,
  ): void {
    for (const [name, format] of Object.entries(formats)) {
      const row = this.row;
      this.result(measureNamed(called.outputs, name), format, (design) => this.call(called, design, `$B${row + 1}`));
    }
  }

  /** A call whose arguments are the design's cells in the rows of their names. */
  call({ name, signature }: WorksheetFunction, design: number, what = ""): string {
    const args = signature.map((parameter) => {
      const row = this.rows.get(parameter.name);
      return row === undefined ? "" : `${columnLetters(FIRST_DESIGN + design)}$${row + 1}`;
    });
    return `${name}(${what}${args.join(",").replace(/,+$/, "")})`;
  }

  sheet(name: string, designWidth: number): NewSheet {
    const widths = [44, 17, 10, ...this.designs.map(() => designWidth)];
    const columns = widths.map((width, column) => ({ first: column, last: column, width, hidden: false }));
    return { name, cells: this.cells, columns };
  }

  private put(place: Place, value: Value, style: CellStyle): void {
    this.cells.push({ ...place, value, style });
  }

  private line({ label, name, unit }: Measure, fill: (place: Place, design: number) => void): void {
    const row = this.row++;
    this.put({ row, column: 0 }, label.en, {});
    this.put({ row, column: 1 }, name, NOTE);
    if (unit) this.put({ row, column: 2 }, unitOf(unit).label.en, NOTE);
    this.designs.forEach((_, design) => fill({ row, column: FIRST_DESIGN + design }, design));
  }
}
