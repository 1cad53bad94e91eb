import { Refusal } from "../../../src/findings.js";
import type { BearingLoadStep } from "../../../src/radial-bearing/rating.js";
import type { Matrix } from "../../cells/cell.js";
import { type Measure, sheetValue } from "../../cells/measure.js";
import { number } from "../../cells/number-quantity.js";
import { parseNumber } from "../../cells/number-text.js";
import { optional, type Quantity, type Reading } from "../../cells/quantity.js";
import { tableQuantity } from "../../cells/table-quantity.js";
import { findUnit } from "../../cells/units.js";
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

const TIME = { name: "time", symbol: "t_i", range: { min: 0, max: 1e9 }, label: text("Time") } as const;
const [plainTime, timeInHours] = [number(TIME), number({ ...TIME, unit: "h", solverUnit: "h" })];

const time: Quantity<"time", number> = {
  ...plainTime,
  synonyms: ["hours", "share", "duration"],
  read(cell, reading) {
    const unit = typeof cell === "string" && parseNumber(cell)?.unit;
    return (unit && !findUnit(unit, "number") ? timeInHours : plainTime).read(cell, reading);
  },
};

const table = tableQuantity({
  name: "spectrum",
  label: text("Load spectrum"),
  help: text("Rows of load (a share of the given loads), time (in any one unit) and, if it varies, speed."),
  columns: [load, time, { ...optional(speed), synonyms: ["n", "rpm"] }],
  mostRows: 200,
  optional: true,
});

type Rows = NonNullable<ReturnType<typeof table.read>>;

function readRange(cells: Matrix, reading: Reading): Rows | undefined {
  const rows = (table.readRange?.(cells, reading) as Rows | undefined)?.filter((row) => row.time > 0);
  if (rows && !rows.some((row) => row.load > 0)) throw new Refusal({ code: "spectrumIdle", quantity: table.name });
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
