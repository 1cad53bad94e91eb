import { type SpectrumTable, TIME_ROUNDING } from "../../../../src/gear/spectrum/table.js";
import type { Matrix } from "../../../cells/cell.js";
import { type Measure, sheetValue } from "../../../cells/measure.js";
import { number, wrongUnit } from "../../../cells/number-quantity.js";
import { InputError } from "../../../cells/problem.js";
import { optional, type Quantity, type Reading } from "../../../cells/quantity.js";
import { tableQuantity } from "../../../cells/table-quantity.js";
import { kindOfTimes, TIME, time, unitIn } from "../../../cells/time-column.js";
import { findUnit, unitOf } from "../../../cells/units.js";
import { text } from "../../../language.js";
import { speed } from "../load.js";

// The argument `spectrum`: a table of load, time and speed.

type LoadKind = SpectrumTable["loadKind"];

/** A share is of `power`, whichever kind that is, unless its column is headed torque or power. */
export interface WrittenSpectrum extends Omit<SpectrumTable, "loadKind"> {
  readonly loadKind: LoadKind | undefined;
}

const WORDS = {
  notAShare: text(
    '{value} is too much for a share of `power`. Write its unit, as "500 Nm" or "80%", or put the unit in the header.',
  ),
  negative: text(
    "A load can't be negative. For teeth that are loaded both ways, give the sizes of the loads and `reversing=yes`.",
  ),
  mixedLoads: text(
    "`{name}` mixes kinds of load. Give every row a share of `power`, or every row a torque, or every row a power.",
  ),
};

const HIGHEST_SHARE = 10;
const ANY_SIZE = { min: 0, max: 1e9 };
const LOAD = { name: "load", symbol: "L_i", range: ANY_SIZE, label: text("Load") } as const;
const loadShare = number(LOAD);
const LOAD_UNITS = { torque: number({ ...LOAD, unit: "N·m" }), power: number({ ...LOAD, unit: "kW" }) };

const load: Quantity<
  "load",
  { readonly value: number; readonly kind: LoadKind | undefined; readonly isShare: boolean }
> = {
  ...loadShare,
  synonyms: ["torque", "power"],
  help: text('A share of power, or a torque or a power with its unit: 0.8, "500 Nm".'),
  read(cell, reading) {
    if (typeof cell === "number" ? cell < 0 : /^\s*[-−]/.test(String(cell)))
      throw new InputError(WORDS.negative, LOAD.name);
    const unit = unitIn(cell);
    const kind = (["torque", "power"] as const).find((each) => unit && findUnit(unit, each));
    if (kind) return { value: LOAD_UNITS[kind].read(cell, reading), kind, isShare: false };
    if (unit && !findUnit(unit, "number")) throw wrongUnit(LOAD_UNITS.power, cell, "torque");
    const value = loadShare.read(cell, reading);
    if (value > HIGHEST_SHARE) throw new InputError(WORDS.notAShare, LOAD.name, { value });
    const { heading } = reading;
    return { value, kind: heading === "torque" || heading === "power" ? heading : undefined, isShare: true };
  },
};

const rowSpeed = { ...optional(speed), synonyms: ["n", "rpm"] };

const table = tableQuantity({
  name: "spectrum",
  label: text("Load spectrum"),
  help: text(
    "Rows of load (a share of `power`, or a torque or power with its unit), time (a share, or hours) and, if it varies, speed.",
  ),
  columns: [load, time, rowSpeed],
  mostRows: 200,
  optional: true,
});

const HOUR = unitOf("h").size;

function readRange(cells: Matrix, reading: Reading): WrittenSpectrum | undefined {
  const rows = table.readRange?.(cells, reading) as ReturnType<typeof table.read>;
  if (!rows) return undefined;
  const [first, ...loads] = rows.map((row) => row.load).filter(({ value }) => value > 0);
  if (loads.some(({ kind, isShare }) => kind !== first?.kind || isShare !== first?.isShare)) {
    throw new InputError(WORDS.mixedLoads, table.name);
  }
  const stated = kindOfTimes(rows, table.name);
  const total = rows.reduce((sum, row) => sum + row.time.value, 0);
  // Plain numbers are shares if they add up to 1 or less, and otherwise hours.
  const timeInShares = stated ? stated === "share" : total <= 1 + TIME_ROUNDING;
  return {
    rows: rows.map((row) => ({
      load: row.load.value,
      time: row.time.value * (timeInShares ? 1 : HOUR),
      speed: row.speed,
    })),
    loadKind: first?.kind,
    loadInShares: first?.isShare ?? true,
    timeInShares,
  };
}

const part = (name: string, measure: Omit<Measure, "name">): Quantity =>
  number({ ...measure, name: `spectrum.${name}`, range: ANY_SIZE, optional: true });

/** The rows that have a time, as the working's lists. A row with no speed has 0 there, and 1 in `rated`. */
const wordPart = (name: string, measure: Omit<Measure, "name">, ...choices: string[]): Quantity => ({
  ...part(name, measure),
  range: undefined,
  choices,
});

function spell({
  rows: all,
  loadKind,
  loadInShares,
  timeInShares,
}: WrittenSpectrum): ReturnType<NonNullable<Quantity["spell"]>> {
  const rows = all.map((row, index) => ({ ...row, number: index + 1 })).filter((row) => row.time > 0);
  const hasSpeeds = rows.some((row) => row.speed !== undefined);
  const loadMeasure = loadInShares || !loadKind ? loadShare : LOAD_UNITS[loadKind];
  return {
    "spectrum.row": rows.map((row) => row.number),
    "spectrum.load": rows.map((row) => sheetValue(loadMeasure, row.load)),
    "spectrum.time": rows.map((row) => row.time / (timeInShares ? 1 : HOUR)),
    "spectrum.speed": hasSpeeds ? rows.map((row) => sheetValue(speed, row.speed ?? 0)) : undefined,
    "spectrum.rated": hasSpeeds ? rows.map((row) => Number(row.speed === undefined)) : undefined,
    "spectrum.load_kind": loadKind ?? "rated",
    "spectrum.load_in": loadInShares ? "shares" : "units",
    "spectrum.time_in": timeInShares ? "shares" : "hours",
  };
}

/** The last argument of a rating or a search. One spectrum serves every design of a call. */
export const spectrum: Quantity<"spectrum", WrittenSpectrum | undefined> = {
  ...table,
  afterOptions: true,
  read: (cell, reading) => readRange([[cell]], reading),
  readRange,
  parts: [
    part("row", { symbol: "i", label: text("Row of the spectrum") }),
    part("load", LOAD),
    part("time", TIME),
    part("speed", { symbol: "n_i", unit: speed.unit, label: speed.label }),
    part("rated", { symbol: "δ_i", label: text("1 where a row runs at the rated speed") }),
    wordPart("load_kind", { symbol: "L", label: text("Kind of the spectrum's loads") }, "rated", "power", "torque"),
    wordPart("load_in", { symbol: "[L]", label: text("Measure of the spectrum's loads") }, "shares", "units"),
    wordPart("time_in", { symbol: "[t]", label: text("Measure of the spectrum's times") }, "shares", "hours"),
  ],
  spell,
};
