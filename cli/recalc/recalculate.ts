import { Names } from "../../files/xlsx/names.js";
import type { XlsxWorkbook } from "../../files/xlsx/read.js";
import type { Language } from "../../functions/language.js";
import { Failure } from "../failure.js";
import { type Chain, cycleFrom, findChain } from "./chain.js";
import { type Context, whyUnsupported } from "./engine-formula.js";
import { Evaluator, FINDS_ITS_OWN_CELLS } from "./evaluator.js";
import { calls, type FormulaCell, formulaCells, nameOf } from "./formula-cell.js";
import { Pass, type Result } from "./pass.js";
import { isRun } from "./sheet-index.js";
import { someOf } from "./report.js";

export interface Recalculation {
  readonly results: ReadonlyMap<FormulaCell, Result>;
  /** A line for each cell that another add-in still has to calculate. */
  readonly leftAlone: readonly string[];
}

/** Called after each formula, with the number done and the number in all. */
export type Progress = (done: number, total: number) => void;

const MOST_PASSES = 100;

/** Whether the workbook would be wrong or incomplete without a new result for this formula. */
const isNeeded = (cell: FormulaCell, chain: Chain): boolean => chain.ours.has(cell) || cell.stored === "none";

function refuseCycles(chain: Chain): void {
  const start = [...chain.circular].find((link): link is FormulaCell => !isRun(link) && isNeeded(link, chain));
  if (!start) return;
  const cycle = cycleFrom(start, chain).map(nameOf);
  const shown = cycle.length > 12 ? [...cycle.slice(0, 10), "…", ...cycle.slice(-1)] : cycle;
  throw new Failure(`${cycle[0]} is in a circular reference: ${shown.join(" → ")}. Break the cycle, and try again.`);
}

/** A spill that grows, and an OFFSET that moves, link cells in new ways: the chain is then calculated again. */
function settle(cells: readonly FormulaCell[], context: Context, progress: Progress): [Chain, Pass] {
  const probe = new Pass(context, findChain([]));
  for (const cell of cells)
    if (calls(cell, FINDS_ITS_OWN_CELLS) && !whyUnsupported(cell, context)) probe.evaluate(cell);

  let chain = findChain(cells);
  for (let passes = 0; passes < MOST_PASSES; passes++) {
    refuseCycles(chain);
    const pass = new Pass(context, chain);
    const { order } = chain;
    order.forEach((cell, i) => {
      pass.calculate(cell);
      progress(i + 1, order.length);
    });
    const next = findChain(cells);
    if (next.size === chain.size) return [chain, pass];
    chain = next;
  }
  throw new Failure("The workbook's spills and references keep moving each other, so it has no settled result.");
}

/**
 * Calculates Gearsheet's formulas, those with no stored value, and all that depend on either.
 * Throws a `Failure` that names the cell if one of them can't be calculated.
 */
export function recalculate(workbook: XlsxWorkbook, language: Language, progress: Progress = () => {}): Recalculation {
  const names = new Names(workbook);
  const cells = formulaCells(workbook, names);
  if (!cells.some(({ callsGearsheet, stored }) => callsGearsheet || stored !== "value"))
    return { results: new Map(), leftAlone: [] };

  const evaluator = new Evaluator(workbook.sheets, language);
  try {
    const [chain, { results, obstacles }] = settle(cells, { workbook, names, evaluator }, progress);
    const faults = new Set<string>();
    const leftAlone: string[] = [];
    for (const [cell, { cell: culprit, why }] of obstacles) {
      const awaitsOtherAddIn = culprit.callsOtherAddIn && !culprit.callsGearsheet;
      if (awaitsOtherAddIn && cell === culprit) leftAlone.push(`${nameOf(cell)} is left alone: ${why}.`);
      else if (awaitsOtherAddIn ? chain.ours.has(cell) : isNeeded(cell, chain))
        faults.add(`${nameOf(culprit)} can't be calculated: ${why}.`);
    }
    if (faults.size > 0)
      throw new Failure([...someOf([...faults]), "Calculate this workbook in Excel, with the add-in."].join("\n"));
    return { results, leftAlone };
  } finally {
    evaluator.dispose();
  }
}
