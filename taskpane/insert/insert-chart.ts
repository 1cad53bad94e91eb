import { labelWithUnit } from "../../functions/help.js";
import type { Chart } from "../charts/chart.js";
import { LIGHT } from "../charts/colours.js";
import { drawChart } from "../charts/frame.js";
import { toPicture } from "../charts/picture.js";
import { solveJob } from "../model/solve.js";
import type { Solved } from "../model/solved.js";
import {
  cellAt,
  type NativeChart,
  overlapOnSheet,
  type Picture,
  type SheetArea,
  type Workbook,
} from "../workbook/workbook.js";
import { chartJob } from "./behind.js";
import { insert, type Insertion } from "./insertion.js";
import type { Block } from "./layout.js";
import type { Stage } from "./use-change.js";

const PICTURE_WIDTH = 440;
/** Excel's, in pixels. */
const USUAL_CELL = { width: 64, height: 20 };

/** Where pictures have been put since the pane was opened. */
const PLACED = new WeakMap<Workbook, SheetArea[]>();

/** At the selection, or beside the data if it would hide any, or the pictures that were put there before. */
async function placePicture(workbook: Workbook, picture: Picture): Promise<SheetArea> {
  const selected = cellAt(await workbook.selection());
  const size = {
    rows: Math.ceil(picture.height / USUAL_CELL.height),
    columns: Math.ceil(picture.width / USUAL_CELL.width),
  };
  const covered = await workbook.read({ ...selected, ...size });
  const hides = covered.flat().some(({ value }) => value !== null);
  const used = hides ? (await workbook.usedAreas()).find(({ sheet }) => sheet === selected.sheet) : undefined;
  const earlier = PLACED.get(workbook) ?? [];
  let area = { ...selected, ...size, ...(used && { column: used.column + used.columns + 1 }) };
  while (earlier.some((each) => overlapOnSheet(each, area))) area = { ...area, row: area.row + 1 };
  await workbook.addPicture(area, picture);
  PLACED.set(workbook, [...earlier, area]);
  // A sheet scrolls no further than it must, so the far edge is visited first.
  await workbook.select(cellAt({ ...area, column: area.column + area.columns - 1 }));
  await workbook.select(cellAt(area));
  return cellAt(area);
}

/** Where a table holds the curves, writes it with its inputs and charts it live. Otherwise inserts a picture. */
export async function insertChart(chart: Chart, solved: Solved, insertion: Insertion): Promise<Stage | undefined> {
  const { workbook, language } = insertion;
  const title = chart.title[language];
  const drawn = drawChart(chart, solved, LIGHT, PICTURE_WIDTH);
  if (!drawn) return undefined;
  const { addChart } = workbook;
  const { native } = chart;
  const job = addChart && chartJob(solved.job, chart);
  const isTabulated = job && solveJob(job, solved.givens, language).steps[0]?.table;
  if (!native || !job || !isTabulated)
    return { is: "done", area: await placePicture(workbook, await toPicture(drawn, title)) };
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
    const corner = cellAt({ ...table, column: table.column + table.columns + 1 });
    await addChart(corner, lines);
    await workbook.select(corner);
  };
  return insert({ ...insertion, job, afterwards });
}
