import { type Finding, Refusal } from "../../findings.js";
import { smoothRoot } from "../../numerics/smooth-root.js";
import type { GostCase } from "../gost/case.js";
import { GOST_FASTEST } from "../gost/dynamics.js";
import { gostMargin, gostRating, type GostRating } from "../gost/rating.js";
import { gostWarnings } from "../gost/scope.js";
import { materialWarnings } from "../rating/material.js";
import { pairWarnings } from "../warnings.js";
import { neededRoughness } from "./film-advice.js";
import { highestLoadRatio } from "./highest-load.js";
import { leastFilm, meshHeat, type OiledMesh, oilModelWarnings } from "./scuffing.js";

export const POWER_LIMITS = ["strength", "film", "scuffing"] as const;
export type PowerLimit = (typeof POWER_LIMITS)[number];

/** One pair at one duty, as the rating and as the oil see it. The limits don't depend on that duty's torque. */
export interface LimitedPair {
  readonly rated: GostCase;
  readonly mesh: OiledMesh;
  /**
   * `rated` loads film and scuffing with all the rating's factors, as ISO 6336-1, (101) asks, in place of the mesh's
   * own. `nominal` says that the mesh is under KA alone, which is warned of where it matters.
   */
  readonly oilLoad?: "nominal" | "rated" | undefined;
  /** Whether the film may limit the power, for gears that must run on a full one. Else it is only advice. */
  readonly filmLimits?: boolean | undefined;
}

const ratingAt = ({ rated }: LimitedPair, loadRatio: number, speed: number): GostRating =>
  gostRating({ ...rated, load: { ...rated.load, torque: rated.load.torque * loadRatio, speed } });

/** The load on the flanks, over the mesh's own, under so many times the duty's torque. */
function flankLoadRatio(pair: LimitedPair, loadRatio: number, speed: number): number {
  if (pair.oilLoad !== "rated") return loadRatio;
  return (loadRatio * ratingAt(pair, loadRatio, speed).KH) / pair.mesh.pair.loaded.loadFactor;
}

/** The highest power that leaves this margin against scuffing at a pinion speed, N·mm/s. */
export function scuffingPower(pair: LimitedPair, margin: number, speed: number): number {
  const { load } = pair.rated;
  const excess = (ratio: number): number =>
    margin - meshHeat(pair.mesh, flankLoadRatio(pair, ratio, speed), speed / load.speed).margin;
  return load.torque * speed * highestLoadRatio(excess);
}

/** The highest power that one limit allows at a pinion speed, N·mm/s. It throws what the rating does, if it needs that. */
export function allowedPower(pair: LimitedPair, limit: PowerLimit, speed: number): number {
  const {
    mesh,
    rated: { load },
  } = pair;
  const { leastMargin, leastLambda } = mesh.lubrication;
  if (limit === "scuffing") return scuffingPower(pair, leastMargin, speed);
  const excess = (ratio: number): number =>
    limit === "film"
      ? leastLambda - leastFilm(mesh, flankLoadRatio(pair, ratio, speed), speed / load.speed).lambda
      : -gostMargin(ratingAt(pair, ratio, speed));
  return load.torque * speed * highestLoadRatio(excess);
}

/** The limit that allows least. */
export function governingLimit({ filmLimits }: LimitedPair, powerOf: (limit: PowerLimit) => number): PowerLimit {
  const binding = POWER_LIMITS.filter((limit) => filmLimits || limit !== "film");
  return binding.reduce((lowest, limit) => (powerOf(limit) < powerOf(lowest) ? limit : lowest));
}

/** The pinion's speed at a pitch-line speed in m/s. */
const speedAt = ({ rated }: LimitedPair, velocity: number): number => (1000 * velocity) / rated.geometry.pinion.r;

/** Pinion speeds from a pitch-line speed of 0.1 m/s to one of 50, widened to hold the duty's own. */
export function limitSpeedRange(pair: LimitedPair): [lowest: number, highest: number] {
  const { speed } = pair.rated.load;
  return [Math.min(speed, speedAt(pair, 0.1)), Math.max(speed, speedAt(pair, 50))];
}

/**
 * `allowedPower` for a sweep of speeds. Strength is undefined where the rating is refused, as at resonance, and
 * past the standard's top speed, unless the duty itself is there and so has been warned of.
 */
export function sweptPower(pair: LimitedPair, limit: PowerLimit, speed: number): number | undefined {
  if (limit === "strength" && speed > fastestRated(pair)) return undefined;
  try {
    return allowedPower(pair, limit, speed);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

const fastestRated = (pair: LimitedPair): number => Math.max(speedAt(pair, GOST_FASTEST), pair.rated.load.speed);

/** Speeds in equal ratios, both ends included. */
export function geometricSpeeds(lowest: number, highest: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) =>
    i === count - 1 ? highest : lowest * (highest / lowest) ** (i / (count - 1)),
  );
}

const SCANNED_SPEEDS = 16;

/** The lowest speed at which `slow`, until then the stricter limit, comes to allow more than `fast`. */
export function crossingSpeed(pair: LimitedPair, slow: PowerLimit, fast: PowerLimit): number | undefined {
  // Past the end of strength's curve it counts as crossed, so that the last stretch before that end is searched too.
  function lead(speed: number): number {
    const [first, second] = [sweptPower(pair, slow, speed), sweptPower(pair, fast, speed)];
    if (first === undefined || second === undefined) return 1;
    // Bounded, since either power may be 0 or infinite.
    return first === second ? -1 : Math.tanh(Math.log(first / second) / 10);
  }
  let before: number | undefined;
  for (const speed of geometricSpeeds(...limitSpeedRange(pair), SCANNED_SPEEDS)) {
    if (lead(speed) <= 0) before = speed;
    else if (before !== undefined) {
      const crossing = smoothRoot(lead, before, speed, 2e-9);
      const goesOn = (limit: PowerLimit): boolean => sweptPower(pair, limit, crossing * (1 + 1e-7)) !== undefined;
      return goesOn(slow) && goesOn(fast) ? crossing : undefined;
    }
  }
  return undefined;
}

function filmWarnings(mesh: OiledMesh): Finding[] {
  const [value, limit] = [leastFilm(mesh).lambda, mesh.lubrication.leastLambda];
  return value < limit
    ? [{ code: "filmAdvice", quantity: "oil", value, limit, details: { Ra: neededRoughness(mesh) } }]
    : [];
}

/** Only where the factors that the oil's limits leave out would lower the power allowed. */
function nominalLoadWarnings(pair: LimitedPair, allowed: number): Finding[] {
  if (pair.oilLoad !== "nominal") return [];
  const rated: LimitedPair = { ...pair, oilLoad: "rated" };
  const powerOf = (limit: PowerLimit): number =>
    limit === "strength" ? allowed : allowedPower(rated, limit, pair.rated.load.speed);
  const limit = powerOf(governingLimit(rated, powerOf));
  return limit < 0.999 * allowed ? [{ code: "oilLoadNominal", quantity: "oil_load", limit }] : [];
}

/** `powerOf` gives the limits at the duty's own speed. */
export function limitWarnings(pair: LimitedPair, powerOf: (limit: PowerLimit) => number): Finding[] {
  const { rated, mesh } = pair;
  const warnings = [...filmWarnings(mesh), ...oilModelWarnings(mesh)];
  const { bulk, oilTemperature, leastMargin } = mesh.lubrication;
  const [idle, hottest] = [bulk ?? oilTemperature, mesh.limit - leastMargin];
  if (idle > hottest) warnings.push({ code: "oilTooHot", quantity: "oil_temperature", value: idle, limit: hottest });
  try {
    const [power, limit] = [rated.load.torque * rated.load.speed, powerOf(governingLimit(pair, powerOf))];
    if (power > limit) warnings.unshift({ code: "overPowerLimit", quantity: "power", value: power, limit });
    return [...warnings, ...nominalLoadWarnings(pair, limit), ...gostWarnings(gostRating(rated))];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { pinion, wheel } = rated.conditions;
    const ofMaterials = [...materialWarnings(pinion.material, 1), ...materialWarnings(wheel.material, 2)];
    return [error.finding, ...warnings, ...ofMaterials, ...pairWarnings(rated.geometry)];
  }
}

/** The rating's KH at the duty. None where it is refused, as for a ring. */
export function ratedLoadFactor(rated: GostCase): number | undefined {
  try {
    return gostRating(rated).KH;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
