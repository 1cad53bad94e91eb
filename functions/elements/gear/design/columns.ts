import type { Measure } from "../../../cells/measure.js";
import { number, type NumberSpec } from "../../../cells/number-quantity.js";
import { type Output, output } from "../../../cells/output.js";
import { InputError } from "../../../cells/problem.js";
import type { Quantity, Range } from "../../../cells/quantity.js";
import { text } from "../../../language.js";
import { MESH_OUTPUTS, type WithGeometry } from "../mesh-outputs.js";
import { PAIR, SHIFTS } from "../pair.js";
import { leastMargin } from "../rating/measures.js";
import { SHARE_OR_PERCENT } from "./messages.js";

// What the searches' tables and options have in common.

export interface DesignRow extends WithGeometry {
  readonly ratioError: number;
}

/** In the order in which the other gear functions take them. */
export const PAIR_COLUMNS = [...PAIR, ...SHIFTS].map((quantity) =>
  output<DesignRow>(quantity, ({ geometry }) => geometry.pair[quantity.name]),
);

export const MARGIN: Measure = { ...leastMargin, symbol: "Δσ" };

export const RATIO_ERROR = {
  name: "ratio_error",
  symbol: "Δu",
  unit: "%",
  label: text("Ratio error"),
} as const satisfies Measure;

/** So that a standard centre distance and a whole overlap come out whole, for formulas that compare them. */
const withoutNoise = (column: Output<WithGeometry>): Output<DesignRow> =>
  output(column, (row) => Number(Number(column.get(row)).toPrecision(11)));

export const MESH_COLUMNS: readonly Output<DesignRow>[] = [
  ...MESH_OUTPUTS.filter(({ name }) => ["aw", "u", "eps_alpha", "eps_beta"].includes(name)).map(withoutNoise),
  output(RATIO_ERROR, ({ ratioError }) => ratioError),
];

/** A limit in per cent. A cell that shows 4 % holds 0.04, so a plain number that small is refused as ambiguous. */
export function percentLimit<const Name extends string>(
  spec: Measure<Name> & { readonly range: Range; readonly default: number },
): Quantity<Name, number> {
  const percent = number<NumberSpec & { default: number }>({ ...spec, unit: "%" });
  return {
    ...percent,
    name: spec.name,
    read(cell, reading) {
      const share = percent.read(cell, reading);
      if (share === 0 || share >= 0.01 || String(cell).includes("%")) return share;
      throw new InputError(SHARE_OR_PERCENT, spec.name, { value: 100 * share, percent: 1e4 * share });
    },
  };
}

export const ratioError = percentLimit({
  ...RATIO_ERROR,
  range: { min: 0, max: 25 },
  default: 4,
  label: text("Greatest ratio error"),
});

export const COUNT = {
  name: "count",
  whole: true,
  label: text("Designs to list"),
} as const;

export const RATIO = { name: "ratio", symbol: "u", defining: true } as const;
