import { expect } from "vitest";
import { findFunction } from "../../functions/catalogue.js";
import { plainHost, toMatrix } from "../../functions/cells/cell.js";
import { callFunction } from "../../functions/cells/declaration.js";

/** Calls a worksheet function as a cell does. An argument is a value, a matrix, or null when omitted. */
export function callIn(language, name, ...args) {
  return callFunction(
    findFunction(name),
    args.map((each) => (each === null ? null : toMatrix(each))),
    plainHost(language),
  );
}

export const call = (name, ...args) => callIn("en", name, ...args);

/** The one cell of a result that must not be an error. */
export function value(name, ...args) {
  const results = call(name, ...args);
  expect(results).toEqual([[expect.not.objectContaining({ code: expect.any(String) })]]);
  return results[0][0];
}

/** The message of a result that must be one #VALUE!. */
export function refusal(name, ...args) {
  const results = call(name, ...args);
  expect(results).toEqual([[{ code: "#VALUE!", message: expect.any(String) }]]);
  return results[0][0].message;
}

export const column = (...cells) => cells.map((cell) => [cell]);

/** Checks a number to a relative tolerance. */
export function expectNear(got, want, tolerance = 1e-9) {
  expect(got).toBeTypeOf("number");
  expect(Math.abs(got - want), `${got} should be ${want}`).toBeLessThanOrEqual(tolerance * Math.abs(want) + 1e-12);
}
