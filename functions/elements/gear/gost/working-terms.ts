import type { Measure } from "../../../cells/measure.js";
import { qualified } from "../../../labels.js";
import { text } from "../../../language.js";
import { type Branch, term } from "../../../working/equation.js";

// The conditions and sources that the parts of GOST's working share.

export const GOST = text("GOST 21354-87.");
export const HANDBOOK = "Dunaev, Lelikov";

export const is = (treatments: string): string => `material#.treatment in (${treatments})`;

export const TEMPERED = is("'normalised', 'improved'");
export const QUENCHED_CASE = is("'carburised', 'nitrocarburised'");
export const RUNS_IN = "min(HV1, HV2) <= 350";

export const BY_FORMULA = "factors = 'formula'";
export const BY_CHARTS = "factors = 'charts'";
export const BY_HANDBOOK = "factors = 'handbook'";
export const BY_SCHEME = "factors <> 'formula'";
export const USES_FORMULAS = `(${BY_FORMULA} or (${BY_CHARTS} and flanks = 'hard'))`;
export const FACE_GIVEN = `(given(KHbeta) or (given(K0) and not ${BY_CHARTS}))`;

/** A dynamic or transverse factor: the formula's, the table's, or under the charts a hard pair's lesser. */
export const chosen = (byFormula: string, byTable: string): Branch[] => [
  [BY_FORMULA, byFormula],
  [`has(${byFormula})`, `min(${byFormula}, ${byTable})`],
  ["else", byTable],
];

/** The same factor as only the standard's formula, or only the handbook's table, gives it. */
export const ofFormula = (name: string, { symbol, label }: Measure): Measure =>
  term(`${name}_formula`, `${symbol}f`, qualified(label, text("by formula")));
export const ofTable = (name: string, { symbol, label }: Measure): Measure =>
  term(`${name}_table`, `${symbol}t`, qualified(label, text("by table")));

/** With slack, as a hardness may have been converted there and back. */
export const outside = (value: string, least: number | string, most: number | string): string =>
  `(${value} < ${least} - 1e-9 or ${value} > ${most} + 1e-9)`;
