import type { Sheet } from "../../files/xlsx/read.js";
import type { Area } from "../../functions/cells/address.js";
import type { FormulaCell } from "./formula-cell.js";
import { isRun, type Link, listIn, SheetIndex } from "./sheet-index.js";

/** The formulas that have to be calculated. */
export interface Chain {
  /** Each after all that it reads. */
  readonly order: readonly FormulaCell[];
  /** For each formula or run in the chain, those in it that it reads. */
  readonly precedents: ReadonlyMap<Link, readonly Link[]>;
  /** Gearsheet's formulas, and all that depend on them. */
  readonly ours: ReadonlySet<Link>;
  /** Those that are left out of the order: the members of cycles, and all that depend on them. */
  readonly circular: ReadonlySet<Link>;
  /** It grows whenever a formula is found to read another. */
  readonly size: number;
}

function dependentsAmong(cells: readonly FormulaCell[]): { dependents: Map<Link, Link[]>; size: number } {
  const bySheet = new Map<Sheet, FormulaCell[]>();
  for (const cell of cells) listIn(bySheet, cell.sheet).push(cell);
  const indexes = new Map([...bySheet].map(([sheet, own]) => [sheet, new SheetIndex(own)]));
  const dependents = new Map<Link, Link[]>();
  function join(read: Link, reader: Link): void {
    if (isRun(read) && !dependents.has(read)) for (const half of read.halves) join(half, read);
    listIn(dependents, read).push(reader);
  }
  let size = 0;
  for (const cell of cells) {
    const areas = new Map<Sheet, Area[]>();
    for (const { sheet, area } of cell.reads) listIn(areas, sheet).push(area);
    for (const read of [...areas].flatMap(([sheet, own]) => indexes.get(sheet)?.within(own) ?? [])) {
      join(read, cell);
      size += isRun(read) ? read.count : 1;
    }
  }
  return { dependents, size };
}

export function findChain(cells: readonly FormulaCell[]): Chain {
  const { dependents, size } = dependentsAmong(cells);

  /** A Set's loop also visits what is added to it on the way. */
  function downstream(seeds: readonly FormulaCell[]): Set<Link> {
    const found = new Set<Link>(seeds);
    for (const link of found) dependents.get(link)?.forEach((dependent) => found.add(dependent));
    return found;
  }
  const members = downstream(cells.filter(({ callsGearsheet, stored }) => callsGearsheet || stored !== "value"));
  const precedents = new Map<Link, Link[]>();
  for (const link of members)
    for (const dependent of dependents.get(link) ?? []) listIn(precedents, dependent).push(link);

  const waiting = new Map([...precedents].map(([link, list]) => [link, list.length]));
  const order = cells.filter((cell) => members.has(cell) && !waiting.has(cell));
  function release(done: Link): void {
    for (const dependent of dependents.get(done) ?? []) {
      const left = (waiting.get(dependent) ?? 0) - 1;
      if (left > 0) waiting.set(dependent, left);
      else if (!waiting.delete(dependent)) continue;
      else if (isRun(dependent)) release(dependent);
      else order.push(dependent);
    }
  }
  for (const cell of order) release(cell);
  const ours = downstream(cells.filter(({ callsGearsheet }) => callsGearsheet));
  return { order, precedents, ours, circular: new Set(waiting.keys()), size };
}

/** The cycle that a circular formula is in, or depends on, with its first cell again at the end. */
export function cycleFrom(start: FormulaCell, { precedents, circular }: Chain): FormulaCell[] {
  function nextOf(link: Link): FormulaCell {
    const next = precedents.get(link)?.find((each) => circular.has(each)) ?? start;
    return isRun(next) ? nextOf(next) : next;
  }
  const path = new Set<FormulaCell>();
  let cell = start;
  for (; !path.has(cell); cell = nextOf(cell)) path.add(cell);
  const cells = [...path];
  return [...cells.slice(cells.indexOf(cell)), cell];
}

/** Asks something of all that a formula reads in a chain, for the first answer. Each run is asked once. */
export function precedentSearch<Found>(
  { precedents }: Chain,
  ask: (cell: FormulaCell) => Found | undefined,
): (link: Link) => Found | undefined {
  const answers = new Map<Link, Found | undefined>();
  function search(link: Link): Found | undefined {
    for (const read of precedents.get(link) ?? []) {
      if (isRun(read) && !answers.has(read)) answers.set(read, search(read));
      const found = isRun(read) ? answers.get(read) : ask(read);
      if (found !== undefined) return found;
    }
    return undefined;
  }
  return search;
}
