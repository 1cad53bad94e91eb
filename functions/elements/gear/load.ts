import type { CellValue } from "../../cells/cell.js";
import { choice } from "../../cells/choice-quantity.js";
import { number, wrongUnit } from "../../cells/number-quantity.js";
import { parseNumber } from "../../cells/number-text.js";
import type { Inputs, Quantity, Reading } from "../../cells/quantity.js";
import { findUnit, type Unit, unitOf } from "../../cells/units.js";
import { text } from "../../language.js";
import { keywordTest } from "../../languages/vocabulary.js";
import { SPEED_RANGE, torque } from "../../quantities.js";

// The quantities that describe a gear pair's load.

/** A power in kW or a torque in N·m. One typed with no unit is `plain`: the option `load` says which it is. */
export interface Duty {
  readonly kind: "plain" | "power" | "torque";
  readonly value: number;
}

const kilowatts = number({
  name: "power",
  symbol: "P",
  unit: "kW",
  solverUnit: "kW",
  range: { min: 1e-9, max: 1e9 },
  label: text("Power"),
  help: text('Or the pinion\'s torque, as "9000 Nm".'),
});

const newtonMetres = number({
  name: "power",
  unit: "N·m",
  solverUnit: "N·m",
  range: { min: 1e-9, max: 1e9 },
  label: torque.label,
});

const PINION_TORQUE = { symbol: "T_1", unit: "N·m", label: text("Pinion torque"), help: undefined } as const;
const isTorqueWord = keywordTest("torque");

function readDuty(cell: CellValue, reading: Reading): Duty {
  const unit = typeof cell === "string" ? parseNumber(cell)?.unit : undefined;
  if (!unit) return { kind: "plain", value: kilowatts.read(cell, reading) };
  if (findUnit(unit, "torque")) return { kind: "torque", value: newtonMetres.read(cell, reading) };
  if (findUnit(unit, "power")) return { kind: "power", value: kilowatts.read(cell, reading) };
  throw wrongUnit(kilowatts, cell, "torque");
}

readDuty.inUnit = (figure: number, unit: Unit): Duty | undefined => {
  const kind = unit.kind === "torque" ? "torque" : "power";
  const value = (kind === "torque" ? newtonMetres : kilowatts).read.inUnit?.(figure, unit);
  return value === undefined ? undefined : { kind, value };
};

export const power: Quantity<"power", Duty> = {
  ...kilowatts,
  read: readDuty,
  spell: ({ kind, value }: Duty) => ({ power: value, ...(kind !== "plain" && { load: kind }) }),
  readAs(typed) {
    const [own, kind] = [typed("power"), typed(loadKind.name)];
    const unit = typeof own === "string" ? parseNumber(own)?.unit : undefined;
    const isTorque = unit ? findUnit(unit, "torque") : typeof kind === "string" && isTorqueWord(kind);
    return isTorque ? PINION_TORQUE : undefined;
  },
};

export const speed = number({
  name: "speed",
  symbol: "n_1",
  unit: "rpm",
  range: SPEED_RANGE,
  label: text("Pinion speed"),
});

export const loadKind = choice({
  name: "load",
  isShownByLabel: true,
  values: { power: [], torque: [] },
  default: "power",
  label: text("Load is given as"),
  help: text("With `load=torque`, a plain number for `power` is in N·m on the pinion."),
});

export const KH = number({
  name: "KH",
  symbol: "K_H",
  range: { min: 0.1, max: 100 },
  default: 1,
  label: text("Load factor"),
  help: text("1 is the nominal load."),
});

export const LOAD = [power, speed] as const;

export type LoadInput = Inputs<typeof LOAD> & Inputs<[typeof loadKind]>;

const NEWTON_METRE = unitOf("N·m").size;
const KILOWATT = unitOf("kW").size;

/** The pinion's torque, N·mm: P/ω exactly, not 9550·P/n. */
export function pinionTorque({ power: duty, speed: omega, load }: LoadInput): number {
  const kind = duty.kind === "plain" ? load : duty.kind;
  return kind === "torque" ? duty.value * NEWTON_METRE : (duty.value * KILOWATT) / omega;
}
