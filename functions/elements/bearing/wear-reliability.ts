import { wearReliability } from "../../../src/bearing/reliability.js";
import { number } from "../../cells/number-quantity.js";
import { valueFunction } from "../../cells/value-function.js";
import { text } from "../../language.js";
import { reliability } from "./bearing-reliability.js";
import { wear } from "./bearing-wear.js";
import { BEARING_OPTIONS } from "./options.js";
import { distribution, limitVariation, wearLimit } from "./scatter.js";

export const variation = number({
  name: "variation",
  symbol: "v",
  // A blank must not pass for a wear with no scatter, which would read as certain.
  range: { above: 0, max: 10 },
  label: text("Variation of the wear"),
});

export const WEAR_RELIABILITY = valueFunction({
  name: "WEAR_RELIABILITY",
  summary: text(
    "The probability that wear stays under its limit, from a wear found elsewhere and its coefficient of variation.",
  ),
  parameters: [number({ ...wear, range: { above: 0, max: 1e4 } }), wearLimit, variation],
  options: [limitVariation, distribution],
  ignoredOptions: BEARING_OPTIONS,
  example: [0.214, 0.3, 0.597],
  result: reliability,
  solve: (input) =>
    wearReliability(input.wear, input.wear_limit, {
      distribution: input.distribution,
      wear: input.variation,
      limit: input.v_limit,
    }),
});
