import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { call } from "../../support/call.js";
import { FUNCTIONS_WITH_ARGUMENTS, isSound, spoiledCalls } from "../../support/spoiled-calls.js";

/** Each point of the curve is three searches, and a few go wrong in the same ways as many. */
const shortened = (declared) =>
  declared.name === "GEAR_LIMITS_CURVE"
    ? { ...declared, example: declared.example.with(-1, `${declared.example.at(-1)}; points=3`) }
    : declared;

test.each(FUNCTIONS_WITH_ARGUMENTS.map(shortened))(
  "$name answers soundly however an argument or option is spoiled",
  async (worksheetFunction) => {
    const unsound = [];
    for (const { spoils, args } of spoiledCalls(worksheetFunction)) {
      const cell = call(worksheetFunction.name, ...args)
        .flat()
        .find((each) => !isSound(each));
      if (cell !== undefined)
        unsound.push(`${spoils} in ${JSON.stringify(args).slice(0, 200)} gives ${JSON.stringify(cell).slice(0, 300)}`);
      await setImmediate();
    }
    expect(unsound).toEqual([]);
  },
  600_000,
);
