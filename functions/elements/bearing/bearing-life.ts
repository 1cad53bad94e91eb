import { wearMargin } from "../../../src/bearing/reliability.js";
import { grooveHalfWidth, requireReachable, timeToWear, wearWarnings } from "../../../src/bearing/wear.js";
import { number } from "../../cells/number-quantity.js";
import { valueFunction } from "../../cells/value-function.js";
import { text } from "../../language.js";
import { LOADED_BALLS, loadedBallsWarnings, ringSpeed, toLoadedBalls } from "./duty.js";
import { BEARING_OPTIONS } from "./options.js";
import { SCATTER_OPTIONS, toWearScatter, wearLimit } from "./scatter.js";
import { toWearCase, WEAR_OPTIONS } from "./wear-case.js";

export const probability = number({
  name: "probability",
  symbol: "P",
  range: { above: 0, below: 1 },
  label: text("Wanted reliability"),
  help: text('As 0.9 or "90%".'),
});

export const BEARING_LIFE = valueFunction({
  name: "BEARING_LIFE",
  summary: text(
    "The hours until a thrust ball bearing's wear reaches the limit, at a wanted reliability. With the default wear constants it only ranks designs.",
  ),
  parameters: [...LOADED_BALLS, ringSpeed, wearLimit, probability],
  options: [...WEAR_OPTIONS, ...SCATTER_OPTIONS],
  ignoredOptions: BEARING_OPTIONS,
  example: ["180 kgf", 12, 7.14, 1000, 0.05, 0.9],
  result: {
    name: "wear_life",
    symbol: "L_w",
    unit: "h",
    label: text("Life by wear"),
  },
  solve(input) {
    const oneSecond = toWearCase(input, toLoadedBalls(input), 1);
    requireReachable(oneSecond, input.wear_limit);
    const margin = wearMargin(input.probability, toWearScatter(input, oneSecond.law));
    return timeToWear(oneSecond, input.wear_limit / margin);
  },
  warnings(input) {
    const loaded = toLoadedBalls(input);
    const oneSecond = toWearCase(input, loaded, 1);
    const depth = input.wear_limit / wearMargin(input.probability, toWearScatter(input, oneSecond.law));
    return [
      ...wearWarnings(oneSecond, { halfWidth: grooveHalfWidth(oneSecond, depth) }),
      ...loadedBallsWarnings(loaded),
    ];
  },
});
