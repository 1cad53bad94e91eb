import { type WearScatter, wearVariation } from "../../../src/bearing/reliability.js";
import type { WearLaw } from "../../../src/bearing/wear.js";
import { choice } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import type { Inputs } from "../../cells/quantity.js";
import { text } from "../../language.js";

export const wearLimit = number({
  name: "wear_limit",
  symbol: "u*",
  unit: "mm",
  range: { above: 0, max: 250 },
  label: text("Allowed wear depth"),
});

const VARIATION_RANGE = { min: 0, max: 3 };

const vQ = number({
  name: "vQ",
  symbol: "v_Q",
  range: VARIATION_RANGE,
  default: 0.3,
  label: text("Variation of the load"),
});

const vk = number({
  name: "vk",
  symbol: "v_k",
  range: VARIATION_RANGE,
  default: 0.2,
  label: text("Variation of kw"),
});

const vs = number({
  name: "vs",
  symbol: "v_s",
  range: VARIATION_RANGE,
  default: 0.3,
  label: text("Variation of the friction path"),
});

export const limitVariation = number({
  name: "v_limit",
  symbol: "v*",
  range: VARIATION_RANGE,
  default: 0,
  label: text("Variation of the allowed wear"),
});

export const distribution = choice({
  name: "distribution",
  values: { normal: [], lognormal: ["log-normal"] },
  default: "normal",
  label: text("Distribution of wear"),
});

export const SCATTER_OPTIONS = [vQ, vk, vs, limitVariation, distribution] as const;

export function toWearScatter(input: Inputs<typeof SCATTER_OPTIONS>, { m }: WearLaw): WearScatter {
  return { distribution: input.distribution, wear: wearVariation(m, input, input.distribution), limit: input.v_limit };
}
