import { lacksHand } from "../../../src/shaft/forces.js";
import { checkLoads, isCoupling, isGear, MOST_GEARS, TORQUE_SENSES } from "../../../src/shaft/shaft.js";
import type { Matrix } from "../../cells/cell.js";
import { choice } from "../../cells/choice-quantity.js";
import { type Measure, sheetValue } from "../../cells/measure.js";
import { number } from "../../cells/number-quantity.js";
import { type Inputs, optional, type Quantity, type Reading } from "../../cells/quantity.js";
import { tableQuantity } from "../../cells/table-quantity.js";
import { text } from "../../language.js";
import { torque } from "../../quantities.js";

export const MOST_LOADS = 8;

export const PLACE = { unit: "mm", range: { min: 0, max: 100_000 } } as const;

const FORCE = { unit: "N", optional: true } as const;

const COLUMNS = [
  choice({
    name: "kind",
    synonyms: ["type"],
    values: {
      driven_gear: ["driven gear", "driven"],
      driving_gear: ["driving gear", "driving"],
      input_coupling: ["input coupling"],
      output_coupling: ["output coupling"],
      input_pulley: ["input pulley", "input sprocket"],
      output_pulley: ["output pulley", "output sprocket"],
      force: [],
    },
    label: text("Kind of load"),
  }),
  number({ ...PLACE, name: "at", symbol: "z", synonyms: ["z", "position"], label: text("From the left end") }),
  number({
    name: "diameter",
    symbol: "d_w",
    unit: "mm",
    synonyms: ["d", "dw"],
    range: { min: 0.1, max: 100_000 },
    signed: true,
    optional: true,
    label: text("Working diameter"),
  }),
  number({ name: "helix", symbol: "β", unit: "°", range: { min: 0, max: 89 }, default: 0, label: text("Helix angle") }),
  choice({
    name: "hand",
    values: { right: ["r", "rh"], left: ["l", "lh"], both: ["herringbone"] },
    optional: true,
    label: text("Hand of the helix"),
  }),
  number({
    name: "angle",
    symbol: "θ",
    unit: "°",
    range: { min: -360, max: 360 },
    default: 0,
    label: text("Direction"),
  }),
  number({
    name: "width",
    symbol: "b",
    unit: "mm",
    range: { min: 0.1, max: 10_000 },
    optional: true,
    label: text("Face width"),
  }),
  number({
    name: "alpha",
    symbol: "α_wt",
    unit: "°",
    range: { min: 5, max: 89 },
    optional: true,
    label: text("Working pressure angle"),
  }),
  number({
    name: "module",
    symbol: "m",
    unit: "mm",
    range: { min: 0.01, max: 100 },
    optional: true,
    label: text("Module"),
  }),
  number({ ...FORCE, name: "radial", symbol: "F_r", range: { min: -1e9, max: 1e9 }, label: text("Radial force") }),
  number({
    ...FORCE,
    name: "axial",
    symbol: "F_z",
    range: { min: -1e9, max: 1e9 },
    label: text("Axial force to the right"),
  }),
  optional(torque),
] as const;

/** A row with no torque takes the shaft's. */
export type LoadRow = Inputs<typeof COLUMNS>;

/** The kinds of load that usually need a column. Any that isn't listed serves them all. */
const USUAL_KINDS: Readonly<Record<string, RegExp>> = {
  ...Object.fromEntries(["diameter", "helix", "hand", "width"].map((name) => [name, /gear/])),
  ...Object.fromEntries(["alpha", "module", "torque"].map((name) => [name, /(?!)/])),
  angle: /gear|pulley|force/,
  radial: /coupling|pulley|force/,
  axial: /force/,
};

const table = tableQuantity({
  name: "loads",
  label: text("Gears and other loads"),
  help: text(
    "A row for each gear, coupling, pulley or force. The direction is that to a gear's mate, or of a force: anticlockwise, seen from the right end. A coupling's force has no fixed direction.",
  ),
  columns: COLUMNS,
  mostRows: MOST_LOADS,
});

function readRange(cells: Matrix, reading: Reading): readonly LoadRow[] {
  const rows = table.readRange?.(cells, reading) as readonly LoadRow[];
  checkLoads(rows);
  return rows;
}

// The working has a name for each load: `load1` on for the gears and then the other directed forces, and `coupling1` on.

export const upToCount = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

const NUMBERS = COLUMNS.filter(({ range }) => range);
const SIGNS: readonly Measure[] = [
  { name: "sense", symbol: "s", label: text("1 for a load that drives the shaft, −1 for one that it drives") },
  { name: "hand", symbol: "h", label: text("1 for a right-hand helix, −1 for a left-hand one") },
];

const part = (name: string, measure: Omit<Measure, "name">): Quantity =>
  number({ ...measure, name, range: { min: -1e9, max: 1e9 }, optional: true });

const partsOfLoad = (name: string, mark: string): Quantity[] =>
  [...NUMBERS, ...SIGNS].map(({ name: column, symbol = column, unit, label }) =>
    part(`${name}.${column}`, { symbol: symbol + (symbol.includes("_") ? "" : "_") + mark, unit, label }),
  );

function spellLoad(name: string, row: LoadRow): [string, number | undefined][] {
  const hand = row.hand === undefined ? undefined : { right: 1, left: -1, both: 0 }[row.hand];
  return [
    ...NUMBERS.map((column): [string, number | undefined] => {
      const value = row[column.name];
      return [`${name}.${column.name}`, typeof value === "number" ? sheetValue(column, value) : undefined];
    }),
    [`${name}.sense`, isGear(row) ? TORQUE_SENSES[row.kind] : undefined],
    [`${name}.hand`, hand],
  ];
}

function spell(rows: readonly LoadRow[]): ReturnType<NonNullable<Quantity["spell"]>> {
  const directed = [...rows.filter(isGear), ...rows.filter((row) => !isGear(row) && !isCoupling(row))];
  const couplings = rows.filter(isCoupling);
  return {
    ...Object.fromEntries(directed.flatMap((row, index) => spellLoad(`load${index + 1}`, row))),
    ...Object.fromEntries(couplings.flatMap((row, index) => spellLoad(`coupling${index + 1}`, row))),
    "loads.hands": rows.some(lacksHand) ? "no" : "yes",
    "loads.at": rows.map(({ at }) => at),
    "loads.row": upToCount(rows.length),
    "loads.sense": rows.map(({ kind }) => TORQUE_SENSES[kind]),
    "loads.torque": rows.map((row) => sheetValue(torque, row.torque ?? 0)),
    "loads.shared": rows.map((row) => Number(row.torque === undefined && row.kind !== "force")),
  };
}

export const loads: Quantity<"loads", readonly LoadRow[]> = {
  ...table,
  columns: COLUMNS.map((column) => ({
    ...column,
    isUsualIn: (typed) => USUAL_KINDS[column.name]?.test(typed("kind")) ?? true,
  })),
  read: (cell, reading) => readRange([[cell]], reading),
  readRange,
  parts: [
    ...upToCount(MOST_LOADS).flatMap((each) => partsOfLoad(`load${each}`, String(each))),
    ...upToCount(MOST_GEARS).flatMap((each) => partsOfLoad(`coupling${each}`, `c${each}`)),
    part("loads.hands", { label: text("Every helix has its hand") }),
    ...partsOfLoad("loads", "i").filter(({ name }) => /\.(?:at|sense|torque)$/.test(name)),
    part("loads.row", { symbol: "i", label: table.label }),
    part("loads.shared", { symbol: "δ_i", label: text("1 where a load passes the shaft's torque") }),
  ],
  spell,
};
