import { Refusal } from "../findings.js";
import { wholeNumbers } from "../gear/design/teeth.js";
import { canRun } from "../gear/faults.js";
import type { PairGeometry } from "../gear/geometry.js";
import { straightFlank } from "../gear/fillet.js";
import type { Rack } from "../gear/pair.js";
import { tipThickness } from "../gear/tooth.js";
import { LEAST_TIP, pairWarnings } from "../gear/warnings.js";
import { DEGREE } from "../numerics/angles.js";
import {
  type HeldMember,
  planetaryGeometry,
  type PlanetaryGeometry,
  type PlanetarySet,
  spacingWarnings,
} from "./geometry.js";

// Tooth sets for a ratio. Each has a module of 1 and a trimmed ring.

export interface TeethRequest {
  /** Of either sign. */
  readonly ratio: number;
  /** The fraction by which a set may miss it. */
  readonly ratioError: number;
  readonly planets: number;
  readonly held: HeldMember;
  readonly helix: number;
  readonly rack: Rack;
  /** On the sun and on a planet. */
  readonly fewestTeeth: number;
  readonly largestRing: number;
  /** Where it is fixed. */
  readonly sun?: number | undefined;
}

type Counts = Pick<PlanetarySet, "sun" | "planet" | "ring">;

/** ring/sun for a ratio. */
const ringToSun = (held: HeldMember, ratio: number): number =>
  held === "ring" ? ratio - 1 : held === "sun" ? 1 / Math.max(0, ratio - 1) : ratio;

/** ISO 6336 rates working angles up to this far over the rack's usual 20°. */
const STEEPEST_GAIN = 4.9 * DEGREE;

const transverseAngle = ({ rack, helix }: PlanetarySet): number => Math.atan(Math.tan(rack.alpha) / Math.cos(helix));

/** In hundredths, for a set with a centre distance: half of the sum, unless the smaller gear needs more against undercut. */
export function sunShiftAt(set: PlanetarySet): number {
  const { sun, planet, helix, rack } = set;
  const sum = planetaryGeometry({ ...set, x1: 0 }).sunMesh.wheel.x;
  const least =
    straightFlank(rack) - (Math.min(sun, planet) * Math.sin(transverseAngle(set)) ** 2) / (2 * Math.cos(helix));
  const smaller = Math.max(sum / 2, least);
  return (sun <= planet ? Math.ceil(100 * smaller) : Math.floor(100 * (sum - smaller))) / 100;
}

/**
 * A planet that is half a tooth or a tooth short of filling the ring. The ring's mesh keeps the rack's angle, or as
 * near as ISO's range lets it, and the sun's is steeper, and so stronger.
 */
function withShifts(plain: PlanetarySet): PlanetarySet {
  const { sun, planet, ring, helix } = plain;
  const alphaT = transverseAngle(plain);
  const steepest = ((sun + planet) * Math.cos(alphaT)) / Math.cos(alphaT + STEEPEST_GAIN);
  const centre = Math.floor((50 * Math.min(ring - planet, steepest)) / Math.cos(helix)) / 100;
  return { ...plain, centre, x1: sunShiftAt({ ...plain, centre }) };
}

const isSoundMesh = (mesh: PairGeometry): boolean =>
  canRun(mesh) &&
  pairWarnings(mesh).length === 0 &&
  tipThickness(mesh, mesh.pinion) >= LEAST_TIP.hardened * mesh.pair.module;

/** Its planets can be put in and have room, and nothing is doubtful about either mesh. */
export const isSoundSet = (geometry: PlanetaryGeometry): boolean =>
  spacingWarnings(geometry).length === 0 && [geometry.sunMesh, geometry.ringMesh].every(isSoundMesh);

function soundSet({ planets, held, helix, rack }: TeethRequest, counts: Counts): PlanetaryGeometry | undefined {
  const plain = { ...counts, planets, held, helix, rack, module: 1, width: 10, x1: 0, trimRing: true };
  try {
    const geometry = planetaryGeometry(counts.ring === counts.sun + 2 * counts.planet ? plain : withShifts(plain));
    return isSoundSet(geometry) ? geometry : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Every set of one kind that is coaxial, assembles, clears its neighbours and runs, from the smallest ring up. */
function* toothSets(request: TeethRequest, kind: "plain" | "shifted"): Generator<PlanetaryGeometry> {
  const { ratio, ratioError, planets, held, fewestTeeth, sun: fixed } = request;
  const bounds = [-1, 1].map((side) => ringToSun(held, Math.abs(ratio) * (1 + side * ratioError)));
  const [least, most] = [Math.max(1, Math.min(...bounds)), Math.max(...bounds)];
  for (let ring = 3 * fewestTeeth; ring <= request.largestRing; ring++) {
    for (const sun of wholeNumbers(
      Math.max(fixed ?? fewestTeeth, ring / most),
      Math.min(fixed ?? ring, ring / least),
    )) {
      const planet = kind === "plain" ? (ring - sun) / 2 : Math.floor((ring - sun - 1) / 2);
      if (!Number.isInteger(planet) || planet < fewestTeeth || (sun + ring) % planets !== 0) continue;
      if (planets > 1 && (ring - planet) * Math.sin(Math.PI / planets) <= planet) continue;
      const geometry = soundSet(request, { sun, planet, ring });
      if (geometry) yield geometry;
    }
  }
}

function firstOf<Item>(items: Iterable<Item>, count: number): Item[] {
  const first: Item[] = [];
  for (const item of items) if (first.push(item) === count) break;
  return first;
}

/** `k` is ring/sun. More planets than this would touch even at their pitch circles. */
export function requireRoom(planets: number, k: number, ratio: number): void {
  const most = Math.PI / Math.asin((k - 1) / (k + 1));
  if (planets > most)
    throw new Refusal({ code: "tooManyPlanets", quantity: "planets", value: ratio, limit: Math.floor(most) });
}

/** Up to `count` sets of each kind. A ratio that has none is refused. */
export function planetaryTeeth(
  request: TeethRequest,
  kinds: readonly ("plain" | "shifted")[],
  count: number,
): PlanetaryGeometry[] {
  const sets = kinds.flatMap((kind) => firstOf(toothSets(request, kind), count));
  if (sets.length > 0) return sets;
  const value = Math.abs(request.ratio);
  const k = ringToSun(request.held, value);
  if (k <= 1) throw new Refusal({ code: "ratioNotPlanetary", quantity: "ratio", value });
  requireRoom(request.planets, k, value);
  throw new Refusal({ code: "noToothSets", quantity: "ratio", value });
}
