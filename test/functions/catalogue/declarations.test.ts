import { describe, expect, test } from "vitest";
import { CATALOGUE } from "../../../functions/catalogue.js";
import { isCellError } from "../../../functions/cells/cell.js";
import { foldName } from "../../../functions/cells/names.js";
import { x1 as bevelShift } from "../../../functions/elements/bevel/pair.js";
import { call } from "../../support/call.js";

const repeated = (items) => items.map(({ name }) => foldName(name)).filter((name, i, all) => all.indexOf(name) !== i);

describe.each(CATALOGUE)("$name", ({ name, example, parameters, signature, plan, outputs = [] }) => {
  test("its example has an answer", () => {
    expect(
      call(name, ...example)
        .flat()
        .filter((cell) => isCellError(cell)),
    ).toEqual([]);
  });

  test("no two inputs, and no two outputs, differ only by case", () => {
    expect(repeated([...new Set([...parameters, ...plan.options.index.items])])).toEqual([]);
    expect(repeated(outputs)).toEqual([]);
  });

  test("optional arguments come last, and a blank cell leaves each at its default", () => {
    expect(signature.map(({ required }) => (required ? "r" : "o")).join("")).toMatch(/^r*o*$/);
    // A bevel pair's shift is its system's own only when it is left out: an unshifted pair needs the 0.
    const others = parameters.filter((each) => each !== bevelShift);
    expect(others.filter((each) => !each.required && each.takesZero && each.default !== 0)).toEqual([]);
  });
});
