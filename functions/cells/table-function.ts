import type { Finding } from "../../src/findings.js";
import type { Pausing } from "../../src/pausing.js";
import type { Arguments, Host, Results } from "./cell.js";
import { checkResultSize, declare, type FunctionSpec, type WorksheetFunction } from "./declaration.js";
import { Designs } from "./designs.js";
import { headerOf } from "./measure.js";
import { type Output, outputCell } from "./output.js";
import type { Inputs, Quantity } from "./quantity.js";

export interface Table<Row> {
  readonly rows: readonly Row[];
  /** About the table as a whole. The pane shows them; a sheet sees them only through a column. */
  readonly warnings?: readonly Finding[];
}

interface Tabulated<Input, Row> {
  solve(input: Input): Table<Row>;
  /** The same, for a search that is too long to hold up a form. */
  solveInPieces?(input: Input): Pausing<Table<Row>>;
  /** A column's undefined is an empty cell. */
  readonly columns: readonly Output<Row>[];
  /** Further columns, each left out where no row has it, so that a released formula spills no wider than it did. */
  readonly occasionalColumns?: readonly Output<Row>[];
}

export interface TableFunction<Input = unknown, Row = unknown> extends WorksheetFunction, Tabulated<Input, Row> {
  readonly kind: "table";
}

type Columns<Row> = Pick<Tabulated<unknown, Row>, "columns" | "occasionalColumns">;

/** Every column that a table may have. */
export const everyColumn = <Row>({ columns, occasionalColumns = [] }: Columns<Row>): Output<Row>[] => [
  ...columns,
  ...occasionalColumns,
];

/** The columns that a sheet gets for these rows. */
export function spilledColumns<Row>(
  { columns, occasionalColumns = [] }: Columns<Row>,
  rows: readonly Row[],
): Output<Row>[] {
  return [...columns, ...occasionalColumns.filter((column) => rows.some((row) => column.get(row) !== undefined))];
}

/** Declares a function that spills a table, with a header row, for one design. */
export function tableFunction<
  const Parameters extends readonly Quantity[],
  const Options extends readonly Quantity[],
  Row,
>(
  spec: FunctionSpec<Parameters, Options> & Tabulated<Inputs<Parameters> & Inputs<Options>, Row>,
): TableFunction<Inputs<Parameters> & Inputs<Options>, Row> {
  const declared = declare(spec);

  function answer(args: Arguments, host: Host): Results {
    const designs = new Designs<Inputs<Parameters> & Inputs<Options>>(declared.plan, args, host.decimalMark);
    designs.requireSingle();
    if (designs.isUnused(0, 0)) return [[""]];
    const { rows } = spec.solve(designs.at(0, 0));
    const shown = spilledColumns(spec, rows);
    checkResultSize((rows.length + 1) * shown.length);
    const body = rows.map((row) => shown.map((column) => outputCell(column, column.get(row) ?? "", host.language)));
    return [shown.map(headerOf), ...body];
  }
  return { ...spec, ...declared, kind: "table", answer };
}
