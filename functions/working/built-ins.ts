import { DEGREE } from "../../src/numerics/angles.js";
import { involute } from "../../src/numerics/involute.js";
import { normalDeviate, normalProbability } from "../../src/numerics/normal.js";

/** What a formula may call. Each is something that a plain cell's formula can calculate too. */
export const FUNCTIONS = {
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  exp: Math.exp,
  ln: Math.log,
  lg: Math.log10,
  floor: Math.floor,
  ceil: Math.ceil,
  /** Halves go away from zero, as in a sheet. */
  round: (value: number) => Math.sign(value) * Math.round(Math.abs(value)),
  /** The fractional part, never negative. */
  frac: (value: number) => value - Math.floor(value),
  sin: (angle: number) => Math.sin(angle * DEGREE),
  cos: (angle: number) => Math.cos(angle * DEGREE),
  tan: (angle: number) => Math.tan(angle * DEGREE),
  inv: (angle: number) => involute(angle * DEGREE),
  arcsin: (value: number) => Math.asin(value) / DEGREE,
  arccos: (value: number) => Math.acos(value) / DEGREE,
  arctan: (value: number) => Math.atan(value) / DEGREE,
  /** An angle in radians, and the way back. */
  rad: (angle: number) => angle * DEGREE,
  deg: (radians: number) => radians / DEGREE,
  /** The standard normal distribution, and its inverse. */
  Phi: normalProbability,
  arcPhi: normalDeviate,
} satisfies Record<string, (...operands: number[]) => number>;

/** These take one formula over the rows of a list, such as a test's readings, and give one number. */
export const OVER_ROWS = {
  sum: (values: readonly number[]) => values.reduce((total, value) => total + value, 0),
  highest: (values: readonly number[]) => Math.max(...values),
};

export type FunctionName = keyof typeof FUNCTIONS | keyof typeof OVER_ROWS;

export const isOverRows = (name: string): name is keyof typeof OVER_ROWS => Object.hasOwn(OVER_ROWS, name);

export const isFunctionName = (name: string): name is FunctionName =>
  Object.hasOwn(FUNCTIONS, name) || isOverRows(name);
