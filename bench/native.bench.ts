import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { newWorkbook } from "../files/xlsx/index.js";
import { gearColumns } from "./gear-rows.js";
import { type Comparison, timeInTurn } from "./harness.js";

const PAIRS = 5000;

/** A register with a formula in each row, none of them calculated yet. */
function register(): Uint8Array {
  const columns = gearColumns(PAIRS);
  const rows = columns[0].map((_, row) => columns.map((column) => column[row][0]));
  const cells = rows.map((_, row) => {
    const inputs = [..."ABCDEFGHI"].map((letter) => `${letter}${row + 1}`);
    return { row, column: 9, value: undefined, formula: { text: `_xldudf_GEAR_PMAX(${inputs.join(",")})` } };
  });
  return newWorkbook([{ name: "Gears", rows, cells }]);
}

export default function nativeBench(): Comparison[] {
  const folder = mkdtempSync(join(tmpdir(), "gearsheet-"));
  const [input, output] = [join(folder, "in.xlsx"), join(folder, "out.xlsx")];
  const recalc = (...flags: string[]): string =>
    execFileSync(process.execPath, ["dist/cli.js", "recalc", input, ...flags, "-o", output], {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "ignore"],
    });
  try {
    writeFileSync(input, register());
    const said = recalc("--native");
    if (!said.includes(" 0 replaced by values")) throw new Error(`Not every formula was compiled: ${said}`);
    return [
      { work: "recalc --native, 5,000 pairs / recalc", ...timeInTurn(() => recalc("--native"), recalc, 3), goal: 3 },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
