import { wearReliability } from "../../../src/bearing/reliability.js";
import { raceWear, requireReachable } from "../../../src/bearing/wear.js";
import type { Measure } from "../../cells/measure.js";
import { valueFunction } from "../../cells/value-function.js";
import { text } from "../../language.js";
import { toLoadedBalls } from "./duty.js";
import { BEARING_OPTIONS } from "./options.js";
import { SCATTER_OPTIONS, toWearScatter, wearLimit } from "./scatter.js";
import { CLUTCH_BEARING, toWearCase, WEAR_DUTY, WEAR_OPTIONS, wearDutyWarnings } from "./wear-case.js";

export const reliability: Measure<"reliability"> = {
  name: "reliability",
  symbol: "P",
  label: text("Reliability by wear"),
};

export const BEARING_RELIABILITY = valueFunction({
  name: "BEARING_RELIABILITY",
  summary: text(
    "The probability, from 0 to 1, that a thrust ball bearing's wear stays under the limit. With the default wear constants it ranks designs; an absolute figure needs your own m and kw.",
  ),
  parameters: [...WEAR_DUTY, wearLimit],
  options: [...WEAR_OPTIONS, ...SCATTER_OPTIONS],
  ignoredOptions: BEARING_OPTIONS,
  example: [...CLUTCH_BEARING, 0.04],
  result: reliability,
  solve(input) {
    const wearCase = toWearCase(input, toLoadedBalls(input), input.hours);
    requireReachable(wearCase, input.wear_limit);
    return wearReliability(raceWear(wearCase).depth, input.wear_limit, toWearScatter(input, wearCase.law));
  },
  warnings: wearDutyWarnings,
});
