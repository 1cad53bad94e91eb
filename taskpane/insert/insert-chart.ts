import { labelWithUnit } from "../../functions/help.js";
import type { Chart } from "../charts/chart.js";
import { LIGHT } from "../charts/colours.js";
import { drawChart } from "../charts/frame.js";
import { toPicture } from "../charts/picture.js";
import { type Solved, solveJob } from "../model/solve.js";
import { type SheetArea, cellAt, type NativeChart, type Picture, type Workbook } from "../workbook/workbook.js";
import type { Block } from "./layout.js";
import type { Insertion } from "./use-insertion.js";

const PICTURE_WIDTH = 440;
/** Excel's, in pixels. */
const USUAL_CELL = { width: 64, height: 20 };

/** The job cut down to the table that holds a chart's curves. */
function tableJob({ title, native }: Chart, { job, givens, language }: Solved): Solved | undefined {
  if (!native) return undefined;
  const step = job.steps.find(({ calls }) => calls === native.table) ?? { id: native.table.name, calls: native.table };
  const solved = solveJob(
    { ...job, steps: [{ ...step, title }], verdict: undefined, warnings: undefined },
    givens,
    language,
  );
  return solved.steps[0]?.table ? solved : undefined;
}

/** At the selection, or beside the data if it would hide any. The selection ends up under it, ready for the next. */
async function placePicture(workbook: Workbook, picture: Picture): Promise<SheetArea> {
  const selected = cellAt(await workbook.selection());
  const rows = Math.ceil(picture.height / USUAL_CELL.height);
  const covered = await workbook.read({ ...selected, rows, columns: Math.ceil(picture.width / USUAL_CELL.width) });
  const hides = covered.flat().some(({ value }) => value !== null);
  const used = hides ? (await workbook.usedAreas()).find(({ sheet }) => sheet === selected.sheet) : undefined;
  const corner = used ? { ...selected, column: used.column + used.columns + 1 } : selected;
  await workbook.addPicture(corner, picture);
  await workbook.select({ ...corner, row: corner.row + rows });
  return corner;
}

/** Where a table holds the curves, writes it with its inputs and charts it live. Otherwise inserts a picture. */
export function insertChart(chart: Chart, solved: Solved, workbook: Workbook, insertion: Insertion): void {
  const { language } = solved;
  const title = chart.title[language];
  const drawn = drawChart(chart, solved, LIGHT, PICTURE_WIDTH);
  if (!drawn) return;
  const { addChart } = workbook;
  const { native } = chart;
  const tabulated = addChart && tableJob(chart, solved);

  if (!native || !tabulated) {
    insertion.run(async () => placePicture(workbook, await toPicture(drawn, title)));
    return;
  }

  const afterwards = async ({ tables: [table] }: Block): Promise<void> => {
    if (!table) return;
    const { columns } = native.table;
    const under = (i: number): SheetArea => ({
      ...table,
      row: table.row + 1,
      rows: table.rows - 1,
      column: table.column + i,
      columns: 1,
    });
    const xAt = columns.findIndex(({ name }) => name === native.x);
    const shown = columns.filter(({ name }) => native.y.includes(name));
    const lines: NativeChart = {
      title,
      xTitle: labelWithUnit(columns[xAt] ?? drawn.drawing.x, language),
      yTitle: labelWithUnit({ label: drawn.drawing.y.label, unit: shown[0]?.unit }, language),
      xLog: drawn.drawing.x.log,
      yLog: drawn.drawing.y.log,
      x: under(xAt),
      series: shown.map((column) => ({ name: column.label[language], values: under(columns.indexOf(column)) })),
    };
    await addChart({ ...table, column: table.column + table.columns + 1 }, lines);
  };
  insertion.insert({ solved: tabulated, afterwards });
}
