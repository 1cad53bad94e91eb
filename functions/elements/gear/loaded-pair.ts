import { ratedGeometry, uncutGeometry, workingGeometry } from "../../../src/gear/faults.js";
import { type PairGeometry, pairGeometry } from "../../../src/gear/geometry.js";
import { interferes } from "../../../src/gear/interference.js";
import type { LoadedPair } from "../../../src/gear/pressure.js";
import { choice, flag } from "../../cells/choice-quantity.js";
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
  help: text("Only for `method=chernets` (2 unless given) and `edition=handbook` (1)."),
});

export const edition = choice({
  name: "edition",
  values: { "87": ["1987"], "75": ["1975"], handbook: [] },
  default: "87",
  label: text("Edition of GOST 21354"),
});

export const friction = number({ ...FRICTION, symbol: "μ", optional: true });

export const undercut = flag({
  name: "undercut",
  default: "no",
  label: text("Allow for undercut"),
  help: text("Takes the path of contact that a hob's undercut leaves, as the ratings always do."),
});

/** The arguments of every function that takes a pair under load. */
export const LOADED_PAIR = [...PAIR, ...LOAD, ...SHIFTS, KH] as const;
export const LOADED_PAIR_OPTIONS = [...PAIR_OPTIONS, ...ELASTIC_OPTIONS, loadKind, pairs] as const;

/** Those of the pressures, which allow for undercut only when asked, or when they must. */
export const PRESSURE_OPTIONS = [...LOADED_PAIR_OPTIONS, undercut] as const;

/** Every gear function takes these, so that one options range can serve them all. */
export const GEAR_OPTIONS = [...PRESSURE_OPTIONS, edition, friction, ...INSPECTION_OPTIONS] as const;

/** The VL-10 locomotive's traction gear. */
export const LOCOMOTIVE_PAIR = [23, 88, 10, 24.517, 100] as const;
export const LOCOMOTIVE_LOAD = [670, 800] as const;

export type LoadedPairInput = Inputs<typeof LOADED_PAIR> & Inputs<typeof LOADED_PAIR_OPTIONS>;

export function publishedPairs(input: Pick<LoadedPairInput, "method" | "pairs">): number | undefined {
  return input.method === "chernets" ? (input.pairs ?? CHERNETS.pairs) : undefined;
}

export type PressureInput = LoadedPairInput & Inputs<[typeof undercut]>;

/** For one number, which can't warn: a pair that needs its undercut is refused unless that is asked for. */
export function silentGeometry(input: PressureInput): PairGeometry {
  return input.undercut ? ratedGeometry(toPair(input)) : uncutGeometry(toPair(input));
}

/** For pressures that can warn. They equal the one number wherever there is one. */
export function warnedGeometry(input: PressureInput): PairGeometry {
  const pair = toPair(input);
  return input.undercut || interferes(pairGeometry(pair)) ? ratedGeometry(pair) : workingGeometry(pair);
}

export function toLoadedPair(input: LoadedPairInput, geometry = ratedGeometry(toPair(input))): LoadedPair {
  return {
    geometry,
    torque: pinionTorque(input),
    loadFactor: input.KH,
    compliance: pairCompliance(input),
    publishedPairs: publishedPairs(input),
  };
}
