import type { RatedLoad } from "../../../../src/gear/spectrum/load.js";
import { withSpectrum } from "../../../../src/gear/spectrum/table.js";
import { choice } from "../../../cells/choice-quantity.js";
import { number } from "../../../cells/number-quantity.js";
import type { Inputs } from "../../../cells/quantity.js";
import { text } from "../../../language.js";
import type { hours } from "../../../quantities.js";
import { type LoadInput, pinionTorque } from "../load.js";
import { peak } from "../rating/peak.js";
import type { spectrum } from "./spectrum.js";

// How a rating's load may differ from a steady `power`: the options, and the load that the solver gets.

export const regime = choice({
  name: "regime",
  // A Ukrainian keyboard has its own І.
  values: { "0": ["constant"], I: ["1", "і"], II: ["2", "іі"], III: ["3", "ііі"], IV: ["4", "іv"], V: ["5"] },
  default: "0",
  label: text("Typical load regime"),
  help: text("0 constant, I heavy, II and III medium, IV light, V very light. `power` is the highest lasting load."),
});

export const loadScale = number({
  name: "load_scale",
  symbol: "k_T",
  range: { min: 1e-3, max: 1e3 },
  default: 1,
  label: text("Factor on every load"),
  help: text("1.15 rates the pair for 15 % more, at the same speed."),
});

export const VARYING_LOAD_OPTIONS = [regime, peak, loadScale] as const;

export type DutyInput = LoadInput &
  Inputs<[typeof hours]> &
  Partial<Inputs<[...typeof VARYING_LOAD_OPTIONS, typeof spectrum]>>;

export function toRatedLoad(input: DutyInput): RatedLoad {
  const { speed, hours: life, spectrum: table, load_scale: scale = 1 } = input;
  const torque = pinionTorque(input);
  if (!table) return { torque: scale * torque, speed, life, peak: input.peak, regime: input.regime };
  const loadKind = table.loadKind ?? (input.power.kind === "plain" ? input.load : input.power.kind);
  const stepped = withSpectrum({ torque, speed, life, peak: input.peak, regime: input.regime }, { ...table, loadKind });
  return { ...stepped, torque: scale * torque };
}
