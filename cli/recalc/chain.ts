import { keyOf } from "../../files/xlsx/area.js";
import type { Sheet } from "../../files/xlsx/read.js";
import { type Area, areaAddress, cellCount, overlap, placesIn } from "../../functions/cells/address.js";
import type { ReadArea } from "./evaluator.js";
import type { FormulaCell } from "./formula-cell.js";

/** The formulas that have to be calculated. */
export interface Chain {
  /** Each after all that it reads. */
  readonly order: readonly FormulaCell[];
  /** For each, those in the chain that it reads. */
  readonly precedents: ReadonlyMap<FormulaCell, readonly FormulaCell[]>;
  /** Gearsheet's formulas, and all that depend on them. */
  readonly ours: ReadonlySet<FormulaCell>;
  /** Those that are left out of the order: the members of cycles, and all that depend on them. */
  readonly circular: ReadonlySet<FormulaCell>;
  /** It grows whenever a formula is found to read another. */
  readonly size: number;
}

/** Finds the formulas that fill some part of an area of one sheet. */
class SheetIndex {
  private readonly singles = new Map<number, FormulaCell>();
  private readonly arrays: FormulaCell[] = [];
  private readonly known = new Map<string, FormulaCell[]>();

  add(cell: FormulaCell): void {
    if (cellCount(cell.extent) > 1) this.arrays.push(cell);
    else this.singles.set(keyOf(cell.formula.row, cell.formula.column), cell);
  }

  within(area: Area): FormulaCell[] {
    const address = areaAddress(area);
    let found = this.known.get(address);
    if (found) return found;
    found = this.arrays.filter(({ extent }) => overlap(extent, area));
    if (cellCount(area) > this.singles.size) {
      for (const cell of this.singles.values()) if (overlap(cell.extent, area)) found.push(cell);
    } else {
      for (const { row, column } of placesIn(area)) {
        const cell = this.singles.get(keyOf(row, column));
        if (cell) found.push(cell);
      }
    }
    this.known.set(address, found);
    return found;
  }
}

function listIn<Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  return list;
}

export function findChain(cells: readonly FormulaCell[]): Chain {
  const indexes = new Map<Sheet, SheetIndex>();
  for (const cell of cells) {
    const index = indexes.get(cell.sheet) ?? new SheetIndex();
    indexes.set(cell.sheet, index);
    index.add(cell);
  }
  const within = ({ sheet, area }: ReadArea): FormulaCell[] => indexes.get(sheet)?.within(area) ?? [];
  const dependents = new Map<FormulaCell, FormulaCell[]>();
  for (const cell of cells) for (const read of new Set(cell.reads.flatMap(within))) listIn(dependents, read).push(cell);

  /** A Set's loop also visits what is added to it on the way. */
  function downstream(seeds: readonly FormulaCell[]): Set<FormulaCell> {
    const found = new Set(seeds);
    for (const cell of found) dependents.get(cell)?.forEach((dependent) => found.add(dependent));
    return found;
  }
  const members = downstream(cells.filter(({ callsGearsheet, stored }) => callsGearsheet || stored !== "value"));
  const precedents = new Map<FormulaCell, FormulaCell[]>();
  for (const cell of members)
    for (const dependent of dependents.get(cell) ?? []) listIn(precedents, dependent).push(cell);

  const waiting = new Map([...precedents].map(([cell, list]) => [cell, list.length]));
  const size = [...waiting.values()].reduce((sum, count) => sum + count, 0);
  const order = [...members].filter((cell) => !waiting.has(cell));
  for (const cell of order) {
    for (const dependent of dependents.get(cell) ?? []) {
      const left = (waiting.get(dependent) ?? 0) - 1;
      if (left > 0) waiting.set(dependent, left);
      else if (waiting.delete(dependent)) order.push(dependent);
    }
  }
  const ours = downstream(cells.filter(({ callsGearsheet }) => callsGearsheet));
  return { order, precedents, ours, circular: new Set(waiting.keys()), size };
}

/** The cycle that a circular formula is in, or depends on, with its first cell again at the end. */
export function cycleFrom(start: FormulaCell, { precedents, circular }: Chain): FormulaCell[] {
  const path = new Set<FormulaCell>();
  let cell = start;
  for (; !path.has(cell); cell = precedents.get(cell)?.find((each) => circular.has(each)) ?? cell) path.add(cell);
  const cells = [...path];
  return [...cells.slice(cells.indexOf(cell)), cell];
}
