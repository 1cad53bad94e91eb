import { Refusal } from "../../../src/findings.js";
import type { BearingLoadStep } from "../../../src/radial-bearing/rating.js";
import type { Matrix } from "../../cells/cell.js";
import { type Measure, sheetValue } from "../../cells/measure.js";
import { number } from "../../cells/number-quantity.js";
import { optional, type Quantity, type Reading } from "../../cells/quantity.js";
import { tableQuantity } from "../../cells/table-quantity.js";
import { kindOfTimes, TIME, time } from "../../cells/time-column.js";
import { text } from "../../language.js";
import { speed } from "./loads.js";

// A bearing's varying duty. All its loads rise and fall together, as a gear's forces do with the torque.

const load = number({
  name: "load",
  symbol: "L_i",
  range: { min: 0, max: 10 },
  synonyms: ["torque"],
  label: text("Load"),
});

const table = tableQuantity({
  name: "spectrum",
  label: text("Load spectrum"),
  help: text("Rows of load (a share of the given loads), time (in any one unit) and, if it varies, speed."),
  columns: [load, time, { ...optional(speed), synonyms: ["n", "rpm"] }],
  mostRows: 200,
  optional: true,
});

type Rows = readonly { readonly load: number; readonly time: number; readonly speed: number | undefined }[];

function readRange(cells: Matrix, reading: Reading): Rows | undefined {
  const written = table.readRange?.(cells, reading) as ReturnType<typeof table.read>;
  if (!written) return undefined;
  kindOfTimes(written, table.name);
  const rows = written.map((row) => ({ ...row, time: row.time.value })).filter((row) => row.time > 0);
  if (!rows.some((row) => row.load > 0)) throw new Refusal({ code: "spectrumIdle", quantity: table.name });
  return rows;
}

const part = (measure: Measure): Quantity =>
  number({ ...measure, name: `spectrum.${measure.name}`, range: TIME.range, optional: true });

export const bearingSpectrum: Quantity<"spectrum", Rows | undefined> = {
  ...table,
  afterOptions: true,
  read: (cell, reading) => readRange([[cell]], reading),
  readRange,
  parts: [
    load,
    TIME,
    { ...speed, symbol: "n_i" },
    { name: "rated", symbol: "δ_i", label: text("1 where a row runs at the rated speed") },
  ].map(part),
  spell: (rows: Rows) => ({
    "spectrum.load": rows.map((row) => row.load),
    "spectrum.time": rows.map((row) => row.time),
    "spectrum.speed": rows.map((row) => sheetValue(speed, row.speed ?? 0)),
    "spectrum.rated": rows.map((row) => Number(row.speed === undefined)),
  }),
};

export function toSteps(rows: Rows, rated: number): BearingLoadStep[] {
  const total = rows.reduce((sum, row) => sum + row.time, 0);
  return rows.map((row) => ({ torque: row.load, speed: (row.speed ?? rated) / rated, time: row.time / total }));
}
