import { expect, test } from "vitest";
import { FUNCTIONS_WITH_ARGUMENTS } from "../support/spoiled-calls.js";
import { changedAnswers, readPinned } from "./results.js";

// A number changes only as a correction: in the same commit as the test that shows the right value, and with a line
// in docs/corrections.md. Then `npm run pin -- --correct NAME` records it.
test.each(FUNCTIONS_WITH_ARGUMENTS.map(({ name }) => name))("%s answers as it did", (name) => {
  const pinned = readPinned(name);
  expect(pinned, "nothing is pinned: run `npm run pin`").toBeDefined();
  expect(changedAnswers(name, pinned).slice(0, 3)).toEqual([]);
});
