import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { csvBytes } from "../files/csv/write-csv.js";
import { newWorkbook } from "../files/xlsx/index.js";
import { gearColumns } from "./gear-rows.js";
import { measureCommands } from "./commands.js";
import type { Comparison } from "./harness.js";

const HEADER = ["Name", "z1", "z2", "Module, mm", "Helix angle", "Face width", "Power, kW", "Speed, rpm", "x1", "x2"];

function writeTable(folder: string, designs: number, format: string): string {
  const columns = gearColumns(designs);
  const rows = [HEADER, ...columns[0].map((_, row) => [`Drive ${row}`, ...columns.map((column) => column[row][0])])];
  const path = join(folder, `${designs}.${format}`);
  writeFileSync(path, format === "csv" ? csvBytes(rows) : newWorkbook([{ name: "Gears", rows }]));
  return path;
}

const rating = (input: string, output: string): string[] => [
  "dist/cli.js",
  "rate",
  input,
  "--what",
  "pmax; sigma_H",
  "-o",
  output,
];

/** The baseline: the same file read into numbers and written again, with no results. */
const COPY_WITH_PAPAPARSE = `
  const [{ readFileSync, writeFileSync }, Papa] = [require("node:fs"), require("papaparse")];
  const { data } = Papa.parse(readFileSync(process.argv[1], "utf8"), { dynamicTyping: true, skipEmptyLines: true });
  writeFileSync(process.argv[2], Papa.unparse(data));`;

function againstPapaparse(input: string, output: string): Comparison {
  const [ours, copy] = measureCommands(rating(input, output), ["-e", COPY_WITH_PAPAPARSE, input, output]);
  const work = "rate, 100,000 rows of CSV / papaparse reading and writing them";
  return { work, ours: ours.milliseconds, baseline: copy.milliseconds, goal: 2 };
}

export default function rateBench(): Comparison[] {
  const folder = mkdtempSync(join(tmpdir(), "gearsheet-"));
  try {
    return ["csv", "xlsx"].flatMap((from) => {
      const inputs = [10_000, 100_000].map((designs) => writeTable(folder, designs, from));
      return ["csv", "xlsx"].flatMap((to) => {
        const [small, large] = measureCommands(...inputs.map((input) => rating(input, join(folder, `rated.${to}`))));
        const work = `rate .${from} to .${to}, 100,000 rows / 10,000 rows`;
        return [
          { work, ours: large.milliseconds, baseline: small.milliseconds, goal: 12 },
          { work: "  its peak memory / 500 MB", ours: large.megabytes, baseline: 500, goal: 1, unit: "MB" },
          ...(from === "csv" && to === "csv" ? [againstPapaparse(inputs[1], join(folder, "rated.csv"))] : []),
        ];
      });
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
