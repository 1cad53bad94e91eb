import { type Area, overlap } from "../../functions/cells/address.js";
import type { FormulaCell } from "./formula-cell.js";

// With MAX(I:I) on each of n rows, n formulas read n others. So they read runs of formulas, and each run its two halves.

/** Neighbouring formulas of one column. */
export interface Run {
  readonly halves: readonly [Link, Link];
  readonly count: number;
}

/** What a formula waits for. */
export type Link = FormulaCell | Run;

export const isRun = (link: Link): link is Run => "halves" in link;

type Span = readonly [from: number, to: number];

class ColumnIndex {
  private readonly runs = new Map<string, Run>();

  /** `cells` are from the top down. */
  constructor(private readonly cells: readonly FormulaCell[]) {}

  /** The formulas in some spans of rows, each once. */
  within(rows: readonly Span[]): Link[] {
    const links: Link[] = [];
    let next = 0;
    for (const [top, bottom] of rows.toSorted(([p], [q]) => p - q)) {
      const end = this.firstFrom(bottom);
      for (next = Math.max(next, this.firstFrom(top)); next < end;) {
        // Runs start at a multiple of their count, so that overlapping ranges share them.
        let count = 1;
        while (next % (2 * count) === 0 && next + 2 * count <= end) count *= 2;
        links.push(this.linkAt(next, count));
        next += count;
      }
    }
    return links;
  }

  private firstFrom(row: number): number {
    let [low, high] = [0, this.cells.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.cells[middle]?.extent.row ?? row) < row) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private linkAt(first: number, count: number): Link {
    if (count === 1) return this.cells[first] as FormulaCell;
    const [key, half] = [`${first} ${count}`, count / 2];
    const run = this.runs.get(key) ?? { halves: [this.linkAt(first, half), this.linkAt(first + half, half)], count };
    this.runs.set(key, run);
    return run;
  }
}

/** A row of results up to this wide is listed under each of its columns. */
const WIDEST_ROW = 64;

/** Finds the formulas that fill some part of the areas of one sheet. */
export class SheetIndex {
  private readonly columns = new Map<number, ColumnIndex>();
  private readonly blocks: FormulaCell[] = [];

  constructor(cells: readonly FormulaCell[]) {
    const byColumn = new Map<number, FormulaCell[]>();
    for (const cell of cells.toSorted((p, q) => p.extent.row - q.extent.row)) {
      const { column, rows, columns } = cell.extent;
      if (rows > 1 || columns > WIDEST_ROW) this.blocks.push(cell);
      else for (let across = 0; across < columns; across++) listIn(byColumn, column + across).push(cell);
    }
    for (const [column, own] of byColumn) this.columns.set(column, new ColumnIndex(own));
  }

  within(areas: readonly Area[]): Link[] {
    const spans = new Map<ColumnIndex, Span[]>();
    for (const { row, rows, column, columns } of areas) {
      const reached =
        columns === 1 ? [column] : [...this.columns.keys()].filter((each) => each >= column && each < column + columns);
      for (const index of reached.flatMap((each) => this.columns.get(each) ?? []))
        listIn(spans, index).push([row, row + rows]);
    }
    return [
      ...this.blocks.filter(({ extent }) => areas.some((area) => overlap(extent, area))),
      ...[...spans].flatMap(([index, rows]) => index.within(rows)),
    ];
  }
}

export function listIn<Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  return list;
}
