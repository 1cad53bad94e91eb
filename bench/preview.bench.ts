import { openSite } from "../test/support/browser.js";
import { openPreview } from "../test/support/preview.js";
import { gearColumns } from "./gear-rows.js";
import { type Comparison, median } from "./harness.js";

const PAIRS = 5000;

// Columns A to I hold a pair's inputs, and # stands for the row. The shared input, the load factor, is Z1.

const WITH_GEARSHEET = ["=GEAR_PMAX(A#,B#,C#,D#,E#,F#,G#,H#,I#,$Z$1)"];

/** What the grid itself spends on a formula that reads those cells. */
const WITH_SUM = ["=SUM(A#,B#,C#,D#,E#,F#,G#,H#,I#,$Z$1)"];

/** In the first row alone. */
const OVER_COLUMNS = [`=GEAR_PMAX(${[..."ABCDEFGHI"].map((column) => `${column}1:${column}${PAIRS}`).join()},$Z$1)`];

/** The same pressure in columns J to X, as an engineer would lay it out, with three Newton steps for αw. */
const WITH_CELL_FORMULAS = [
  "=ATAN(TAN(RADIANS(20))/COS(RADIANS(D#)))",
  "=TAN(J#)-J#+2*TAN(RADIANS(20))*(H#+I#)/(A#+B#)",
  "=J#-(TAN(J#)-J#-K#)/TAN(J#)^2",
  "=L#-(TAN(L#)-L#-K#)/TAN(L#)^2",
  "=M#-(TAN(M#)-M#-K#)/TAN(M#)^2",
  "=C#/2/COS(RADIANS(D#))",
  "=O#*(A#+B#)*COS(J#)*TAN(N#)",
  "=H#+I#-O#*(A#+B#)*(COS(J#)/COS(N#)-1)/C#",
  "=P#-SQRT((O#*B#+(1+I#-Q#)*C#)^2-(O#*B#*COS(J#))^2)",
  "=SQRT((O#*A#+(1+H#-Q#)*C#)^2-(O#*A#*COS(J#))^2)",
  "=(S#-R#)/(2*PI()*O#*COS(J#))",
  "=E#*SIN(RADIANS(D#))/PI()/C#",
  "=COS(ATAN(TAN(RADIANS(D#))*COS(J#)))",
  "=E#/P#*IF(U#=0,MIN(2*R#*(P#-R#),(S#-(S#-R#)/T#)*(P#-S#+(S#-R#)/T#)),(T#-MIN(MOD(T#,1)*MOD(U#,1),(1-MOD(T#,1))*(1-MOD(U#,1)))/U#)*R#*(P#-R#)/V#^2)",
  "=SQRT($Z$1*F#*30000000/(PI()*G#*O#*A#*COS(J#)*V#)/(PI()*2*(1-0.3^2)/206000*W#))",
];

interface Timing {
  readonly milliseconds: number;
  /** The longest that the page went without answering, in the median recalculation. */
  readonly longestWait: number;
  readonly pressures: number[];
}

/** Opens a sheet of pairs in the preview, and times the recalculation after each change of the shared input. */
async function timeSheet(site, formulas: readonly string[]): Promise<Timing> {
  const columns = gearColumns(PAIRS);
  const rows = columns[0].map((_, row) => [
    ...columns.map((column) => ({ v: column[row][0] })),
    ...formulas.map((formula) =>
      row === 0 || formula.includes("#") ? { f: formula.replaceAll("#", String(row + 1)) } : {},
    ),
  ]);
  const page = await openPreview(site);
  // tsx wraps named functions in this helper, which the page lacks.
  await page.evaluate("window.__name = (named) => named");
  const { times, pressures } = await page.evaluate(async (json) => {
    const cells = JSON.parse(json);
    const { api } = window.preview;
    const sheet = api.getActiveWorkbook().create("Benchmark", cells.length, 26);
    const recalculated = async (change) => {
      const start = performance.now();
      let [lastTick, longestWait] = [start, 0];
      const tick = () => {
        longestWait = Math.max(longestWait, performance.now() - lastTick);
        lastTick = performance.now();
      };
      const ticking = setInterval(tick, 10);
      await new Promise((resolve) => {
        const listener = api.getFormula().calculationResultApplied(() => resolve(listener.dispose()));
        change();
      });
      const elapsed = performance.now() - start;
      tick();
      clearInterval(ticking);
      // Lets the autosave pass before the next change.
      await new Promise((resolve) => setTimeout(resolve, 2500));
      return { elapsed, longestWait };
    };
    await new Promise((resolve) => setTimeout(resolve, 1000));
    await recalculated(() => sheet.getRange(0, 0, cells.length, cells[0].length).setValues(cells));
    const times = [];
    for (const factor of [1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7])
      times.push(await recalculated(() => sheet.getRange("Z1").setValue(factor)));
    const last = { sheet: "Benchmark", row: 0, column: cells[0].length - 1, rows: cells.length, columns: 1 };
    return { times, pressures: (await window.preview.workbook.read(last)).map(([{ value }]) => value) };
  }, JSON.stringify(rows));
  await page.context().close();
  return {
    milliseconds: median(times.map(({ elapsed }) => elapsed)),
    longestWait: median(times.map(({ longestWait }) => longestWait)),
    pressures,
  };
}

function requireSame(ours: Timing, other: Timing): void {
  const row = ours.pressures.findIndex((pressure, index) => !(Math.abs(pressure / other.pressures[index] - 1) < 1e-5));
  if (row >= 0) throw new Error(`Row ${row + 1}: ${ours.pressures[row]} against ${other.pressures[row]}`);
}

export default async function previewBench(): Promise<Comparison[]> {
  const site = await openSite();
  try {
    const ours = await timeSheet(site, WITH_GEARSHEET);
    const sum = await timeSheet(site, WITH_SUM);
    const spilled = await timeSheet(site, OVER_COLUMNS);
    const plain = await timeSheet(site, WITH_CELL_FORMULAS);
    requireSame(ours, spilled);
    requireSame(ours, plain);
    const against = (work: string, milliseconds: number, baseline: Timing, goal: number): Comparison => ({
      work,
      ours: milliseconds,
      baseline: baseline.milliseconds,
      goal,
    });
    return [
      against("preview, 5,000 pairs, one input changed / cell formulas", ours.milliseconds, plain, 1),
      against("  the same / a SUM of the same cells", ours.milliseconds, sum, 1.5),
      { work: "  the page's longest wait / 500 ms", ours: ours.longestWait, baseline: 500, goal: 1 },
      against("  as one formula over columns / a formula on each row", spilled.milliseconds, ours, 0.2),
    ];
  } finally {
    await site.close();
  }
}
