import { workingGeometry } from "../../../src/gear/faults.js";
import type { LoadedPair } from "../../../src/gear/pressure.js";
import { choice } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import type { Inputs } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { FRICTION } from "../../quantities.js";
import { ELASTIC_OPTIONS, pairCompliance } from "./elasticity.js";
import { INSPECTION_OPTIONS } from "./inspection.js";
import { KH, LOAD, loadKind, pinionTorque } from "./load.js";
import { CHERNETS, PAIR, PAIR_OPTIONS, SHIFTS, toPair } from "./pair.js";

export const pairs = number({
  name: "pairs",
  range: { min: 1, max: 4 },
  optional: true,
  label: text("Tooth pairs sharing the load"),
  help: text("Only for method=chernets (2 unless given) and edition=handbook (1)."),
});

export const edition = choice({
  name: "edition",
  values: { "87": ["1987"], "75": ["1975"], handbook: [] },
  default: "87",
  label: text("Edition of GOST 21354"),
});

export const friction = number({ ...FRICTION, symbol: "μ", optional: true });

/** The arguments of every function that takes a pair under load. */
export const LOADED_PAIR = [...PAIR, ...LOAD, ...SHIFTS, KH] as const;
export const LOADED_PAIR_OPTIONS = [...PAIR_OPTIONS, ...ELASTIC_OPTIONS, loadKind, pairs] as const;

/** Every gear function takes these, so that one options range can serve them all. */
export const GEAR_OPTIONS = [...LOADED_PAIR_OPTIONS, edition, friction, ...INSPECTION_OPTIONS] as const;

/** The VL-10 locomotive's traction gear. */
export const LOCOMOTIVE_PAIR = [23, 88, 10, 24.517, 100] as const;
export const LOCOMOTIVE_LOAD = [670, 800] as const;

export type LoadedPairInput = Inputs<typeof LOADED_PAIR> & Inputs<typeof LOADED_PAIR_OPTIONS>;

export function publishedPairs(input: Pick<LoadedPairInput, "method" | "pairs">): number | undefined {
  return input.method === "chernets" ? (input.pairs ?? CHERNETS.pairs) : undefined;
}

export function toLoadedPair(input: LoadedPairInput): LoadedPair {
  return {
    geometry: workingGeometry(toPair(input)),
    torque: pinionTorque(input),
    loadFactor: input.KH,
    compliance: pairCompliance(input),
    publishedPairs: publishedPairs(input),
  };
}
