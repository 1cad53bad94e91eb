import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { newWorkbook, readWorkbook } from "../files/xlsx/index.js";
import { measureCommands } from "./commands.js";
import { gearColumns } from "./gear-rows.js";
import type { Comparison } from "./harness.js";

// Columns A to I hold a pair's inputs, J its pressure, and K one of these. # stands for the row.

const ON_EACH_ROW = {
  VLOOKUP: "VLOOKUP(F#,F:J,5,FALSE)",
  "MAX(J:J)": "J#/MAX(J:J)",
  "running SUM": "SUM(J$1:J#)",
};

const pmaxOf = (reference: (column: string) => string): string =>
  `GEAR_PMAX(${[..."ABCDEFGHI"].map(reference).join()})`;

/** The command that recalculates a sheet of pairs, with some formulas after each pair's inputs. */
function recalculating(folder: string, name: string, pairs: number, formulasAt: (row: number) => string[]): string[] {
  const columns = gearColumns(pairs);
  const rows = columns[0].map((_, row) => columns.map((column) => column[row][0]));
  const cells = rows.flatMap((inputs, row) =>
    formulasAt(row + 1).map((formula, index) => ({
      row,
      column: inputs.length + index,
      value: undefined,
      formula: { text: formula.replaceAll("#", String(row + 1)) },
    })),
  );
  const path = join(folder, `${name}.xlsx`);
  writeFileSync(path, newWorkbook([{ name: "Gears", rows, cells }]));
  return ["dist/cli.js", "recalc", path, "-o", join(folder, `${name}-done.xlsx`)];
}

/** Stops the benchmark from timing errors in place of answers. */
function requireAnswers(command: readonly string[], pairs: number): void {
  const { values } = readWorkbook(readFileSync(command.at(-1))).sheets[0];
  if (values.length === pairs && values.every((row) => row.length > 9 && row.every(Number.isFinite))) return;
  throw new Error(`${command.join(" ")} left some row without its answer.`);
}

const memory = (megabytes: number): Comparison => ({
  work: "  its peak memory / 600 MB",
  ours: megabytes,
  baseline: 600,
  goal: 1,
  unit: "MB",
});

export default function recalcBench(): Comparison[] {
  const folder = mkdtempSync(join(tmpdir(), "gearsheet-"));
  try {
    const growths = Object.entries(ON_EACH_ROW).flatMap(([name, formula]) => {
      const commands = [500, 5000].map((pairs) =>
        recalculating(folder, `${pairs}`, pairs, () => [pmaxOf((column) => `${column}#`), formula]),
      );
      const [small, large] = measureCommands(...commands);
      requireAnswers(commands[1], 5000);
      const work = `recalc, ${name} on each row, 5,000 rows / 500 rows`;
      return [{ work, ours: large.milliseconds, baseline: small.milliseconds, goal: 6 }, memory(large.megabytes)];
    });
    const commands = [(column) => `${column}:${column}`, (column) => `${column}1:${column}500`].map(
      (reference, index) =>
        recalculating(folder, `columns${index}`, 500, (row) => (row === 1 ? [pmaxOf(reference)] : [])),
    );
    const [whole, exact] = measureCommands(...commands);
    requireAnswers(commands[0], 500);
    const work = "recalc, GEAR_PMAX of whole columns / of their 500 rows in use";
    return [
      ...growths,
      { work, ours: whole.milliseconds, baseline: exact.milliseconds, goal: 1.5 },
      memory(whole.megabytes),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
