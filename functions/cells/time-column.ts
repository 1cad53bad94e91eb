import { text } from "../language.js";
import type { CellValue } from "./cell.js";
import { number } from "./number-quantity.js";
import { parseNumber } from "./number-text.js";
import { InputError } from "./problem.js";
import type { Quantity } from "./quantity.js";
import { findUnit } from "./units.js";

// The column of a load spectrum that says how long each load lasts.

interface Duration {
  /** A share, or hours. */
  readonly value: number;
  /** Undefined for a plain number. */
  readonly kind: "share" | "hours" | undefined;
}

const MIXED = text("`{name}` mixes shares of the time with hours. Give every row one or the other.");

export const TIME = { name: "time", symbol: "t_i", range: { min: 0, max: 1e9 }, label: text("Time") } as const;
const [plainTime, timeInHours] = [number(TIME), number({ ...TIME, unit: "h", solverUnit: "h" })];

export const unitIn = (cell: CellValue): string => (typeof cell === "string" && parseNumber(cell)?.unit) || "";

export const time: Quantity<"time", Duration> = {
  ...plainTime,
  synonyms: ["hours", "share", "duration"],
  help: text("A share of the running time, or hours."),
  read(cell, reading) {
    const unit = unitIn(cell);
    if (unit && !findUnit(unit, "number")) return { value: timeInHours.read(cell, reading), kind: "hours" };
    return {
      value: plainTime.read(cell, reading),
      kind: unit ? "share" : reading.heading === "hours" ? "hours" : undefined,
    };
  },
};

/** The one kind that the rows of the table `name` state, if any does. */
export function kindOfTimes(rows: readonly { readonly time: Duration }[], name: string): Duration["kind"] {
  const [kind, other] = new Set(rows.flatMap((row) => row.time.kind ?? []));
  if (other) throw new InputError(MIXED, name);
  return kind;
}
