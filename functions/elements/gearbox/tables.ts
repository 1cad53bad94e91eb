import { wholeNumbers } from "../../../src/gear/design/teeth.js";
import type { Gearbox } from "../../../src/gearbox/check.js";
import type { GivenShaft } from "../../../src/gearbox/shaft-sizes.js";
import { MOST_STAGES } from "../../../src/gearbox/splits.js";
import { number } from "../../cells/number-quantity.js";
import { InputError } from "../../cells/problem.js";
import type { Quantity } from "../../cells/quantity.js";
import { tableQuantity } from "../../cells/table-quantity.js";
import { formatNumber, type Language, text, type Text } from "../../language.js";
import { bearing } from "./bearing.js";

// The table of a gearbox's shafts: how it is read, and how it and that of its gears are written.

export const SHAFT_NUMBERS = wholeNumbers(1, MOST_STAGES + 1);

const size = <const Name extends string>(name: Name, symbol: string, label: Text): Quantity<Name, number | undefined> =>
  number({ name, symbol, label, unit: "mm", range: { min: 6, max: 5000 }, optional: true });
const rating = <const Name extends string>(
  name: Name,
  symbol: string,
  label: Text,
): Quantity<Name, number | undefined> =>
  number({ name, symbol, label, unit: "N", range: { min: 100, max: 1e8 }, optional: true });

export const shaftNumber = number({
  name: "shaft",
  range: { min: 1, max: MOST_STAGES + 1 },
  whole: true,
  label: text("Shaft"),
});

export const SHAFT_SIZES = {
  journal: size("journal", "d_b", text("Diameter in the bearings")),
  seat: size("seat", "d_s", text("Diameter between the bearings")),
  key: size("key", "l_k", text("Length of the wheel's key")),
  end: size("end", "d_e", text("Diameter of the end")),
  endKey: size("end_key", "l_ke", text("Length of the end's key")),
  keys: number({
    name: "keys",
    symbol: "n_k",
    range: { min: 1, max: 2 },
    whole: true,
    optional: true,
    label: text("Keys in each joint"),
  }),
  span: size("span", "l", text("Span between the bearings' middles")),
} as const;

const { journal, seat, key, end, endKey, keys, span } = SHAFT_SIZES;

export const shafts = tableQuantity({
  name: "shafts",
  label: text("Shafts, bearings and keys"),
  help: text(
    'A row for each shaft that has something fixed, 1 being the input: "shaft, bearing, journal, seat, key, end, end_key, keys, span, C, C0". Each blank is chosen.',
  ),
  columns: [
    ...([shaftNumber, bearing, journal, seat, key, end, endKey, keys, span] as const),
    rating("C", "C", text("Dynamic load rating")),
    rating("C0", "C_0", text("Static load rating")),
  ],
  mostRows: MOST_STAGES + 1,
  optional: true,
});

const WORDS = {
  twice: text("`{name}` has two rows for shaft {shaft}. Keep one."),
  noSuchShaft: text("`{name}` has a row for shaft {shaft}, and these stages have {count} shafts. Remove it."),
  floats: text("`{name}` has a row for shaft {shaft}, a carrier and a sun that float with no bearings. Remove it."),
  noSuchPart: text("`{name}` gives `{column}` for shaft {shaft}, which has no such part. Leave it blank."),
};

export function toGivenShafts(
  rows: ReturnType<typeof shafts.read> = [],
  count: number,
  isPlanetary: boolean,
): GivenShaft[] {
  const given: GivenShaft[] = [];
  for (const { shaft, end_key, ...sizes } of rows) {
    if (shaft > count) throw new InputError(WORDS.noSuchShaft, shafts.name, { shaft, count });
    if (given[shaft - 1]) throw new InputError(WORDS.twice, shafts.name, { shaft });
    if (isPlanetary && shaft > 1 && shaft < count) throw new InputError(WORDS.floats, shafts.name, { shaft });
    const lacking = shaft === 1 || isPlanetary ? { key: sizes.key } : shaft < count ? { end: sizes.end, end_key } : {};
    const [column] = Object.entries(lacking).find(([, value]) => value !== undefined) ?? [];
    if (column) throw new InputError(WORDS.noSuchPart, shafts.name, { shaft, column });
    given[shaft - 1] = { ...sizes, endKey: end_key };
  }
  return given;
}

export type TableRows = readonly (readonly (number | string | undefined)[])[];

/** A bearing's name fixes its journal, which is left blank so that the bearing can be changed alone. */
export function shaftRows({ shafts: all }: Gearbox): TableRows {
  return all.map(({ sizes, index }) => {
    const { designation, isScaled } = sizes.bearing;
    return [
      index + 1,
      designation,
      isScaled ? sizes.journal : undefined,
      sizes.seat,
      sizes.key,
      sizes.end,
      sizes.endKey,
      sizes.keys,
    ];
  });
}

/** A table as one cell holds it. */
export function tableText(rows: TableRows, language: Language = "en"): string {
  const written = (cell: TableRows[number][number] = ""): string =>
    typeof cell === "number" ? formatNumber(cell, language, 10) : cell;
  return rows.map((row) => row.map(written).join("|")).join(";");
}
