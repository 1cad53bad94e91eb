import { expect, test } from "vitest";
import { builtIn } from "../../../functions/univer/corrections/built-in.js";
import { patch } from "../../../functions/univer/corrections/patch.js";

test("a patch whose target is gone fails, and changes nothing", () => {
  const engine = { kept: () => 1 };
  expect(() => patch(engine, { kept: () => 2, renamed: () => 3 })).toThrow(/no renamed any more/);
  expect(engine.kept()).toBe(1);
  expect(() => builtIn("NO.SUCH")).toThrow(/no NO.SUCH any more/);
});
