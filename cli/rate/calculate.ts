import type { ResultCell } from "../../functions/cells/cell.js";
import type { Batch } from "./batches.js";

export interface RatedBatch extends Batch {
  /** For each of the section's designs, a cell for each result. */
  readonly results: readonly ResultCell[][];
}

/** A run shows its progress if it has this many designs, or once it has taken this long. */
const MANY_DESIGNS = 20_000;
const PATIENCE_MS = 2000;
const STEPS = 10;

export function calculate(batches: readonly Batch[]): RatedBatch[] {
  const total = batches.reduce((sum, { section }) => sum + section.designs.length, 0);
  const started = performance.now();
  const step = Math.ceil(total / (process.stderr.isTTY ? 10 * STEPS : STEPS));
  let done = 0;
  function advance(): void {
    if (++done % step !== 0 && done < total) return;
    if (total < MANY_DESIGNS && performance.now() - started < PATIENCE_MS) return;
    const ending = process.stderr.isTTY && done < total ? "\r" : "\n";
    process.stderr.write(`Rated ${done} of ${total} designs (${Math.round((100 * done) / total)}%)${ending}`);
  }
  return batches.map((batch) => ({
    ...batch,
    results: batch.section.designs.map((line) => {
      const cells = batch.rating.cellsAt(line);
      advance();
      return cells;
    }),
  }));
}
