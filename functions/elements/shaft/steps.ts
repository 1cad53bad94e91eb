import { checkSteps, type ShaftStep } from "../../../src/shaft/shaft.js";
import type { Matrix } from "../../cells/cell.js";
import { choice } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import type { Quantity, Reading } from "../../cells/quantity.js";
import { tableQuantity } from "../../cells/table-quantity.js";
import { text } from "../../language.js";

export const SIZE = { unit: "mm", range: { min: 0.01, max: 100_000 } } as const;

export const NOTCH = { range: { min: 1, max: 10 }, optional: true } as const;
export const K_sigma = number({ ...NOTCH, name: "K_sigma", symbol: "K_σ", label: text("Notch factor in bending") });
export const K_tau = number({ ...NOTCH, name: "K_tau", symbol: "K_τ", label: text("Notch factor in torsion") });

const length = number({ ...SIZE, name: "length", symbol: "l_i", synonyms: ["l"], label: text("Length") });

export const stepDiameter = number({
  ...SIZE,
  name: "diameter",
  symbol: "d",
  synonyms: ["d"],
  label: text("Diameter"),
});

const table = tableQuantity({
  name: "steps",
  label: text("Steps of the shaft"),
  help: text(
    "From left to right: length, diameter and, if needed, seat, fillet and bore. With no seat, a step has a keyway under each hub and a press fit under each bearing.",
  ),
  columns: [
    length,
    stepDiameter,
    choice({
      name: "seat",
      values: {
        plain: ["none"],
        keyway: ["key", "keyed"],
        press_fit: ["press fit", "press", "fit"],
        keyed_fit: ["keyed fit"],
      },
      optional: true,
      label: text("Seat"),
    }),
    number({ ...SIZE, name: "fillet", synonyms: ["r"], optional: true, label: text("Shoulder radius") }),
    number({ ...SIZE, name: "bore", optional: true, label: text("Bore") }),
    K_sigma,
    K_tau,
  ],
  mostRows: 50,
});

const RARE_COLUMNS = ["bore", K_sigma.name, K_tau.name];

function readRange(cells: Matrix, reading: Reading): readonly ShaftStep[] {
  const rows = table.readRange?.(cells, reading) as readonly ShaftStep[];
  checkSteps(rows);
  return rows;
}

export const steps: Quantity<"steps", readonly ShaftStep[]> = {
  ...table,
  columns: table.columns?.map((column) => ({ ...column, isUsualIn: () => !RARE_COLUMNS.includes(column.name) })),
  read: (cell, reading) => readRange([[cell]], reading),
  readRange,
  parts: [{ ...length, name: "steps.length" }],
  spell: (rows: readonly ShaftStep[]) => ({ "steps.length": rows.map((row) => row.length) }),
};
