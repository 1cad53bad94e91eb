import type { RunningPair } from "../../../../src/gear/durability/spot.js";
import { choice } from "../../../cells/choice-quantity.js";
import type { Inputs } from "../../../cells/quantity.js";
import { text } from "../../../language.js";
import { type LoadedPairInput, toLoadedPair } from "../loaded-pair.js";
import { grade, relief } from "../rating/options.js";

// The quantities that say how the teeth in contact share the load that heats and wears them.

export const sharing = choice({
  name: "sharing",
  values: { even: [], iso: [] },
  default: "even",
  label: text("Load sharing between the teeth"),
  help: text("iso is ISO 6336-1's, which counts the accuracy grade and the tip relief."),
});

export const SHARING_OPTIONS = [sharing, grade, relief] as const;

export function toRunningPair(input: LoadedPairInput & Inputs<typeof SHARING_OPTIONS>): RunningPair {
  const shared = { model: input.sharing, grade: input.grade, relief: input.relief };
  return { loaded: toLoadedPair(input), speed: input.speed, sharing: shared };
}
