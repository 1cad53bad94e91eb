import { type Finding, Refusal } from "../findings.js";
import { meshFaults } from "../gear/faults.js";
import { leastShift } from "../gear/fillet.js";
import { type PairGeometry, pairGeometry } from "../gear/geometry.js";
import { gearPair, type Rack } from "../gear/pair.js";
import { inverseInvolute, involute } from "../numerics/involute.js";

export type HeldMember = "ring" | "sun" | "carrier";

/** A simple stage (2K-H): a sun, equal planets on a carrier, and a ring. Gears 1, 2 and 3 are sun, planet and ring. */
export interface PlanetarySet {
  readonly sun: number;
  readonly planet: number;
  /** Of either sign. */
  readonly ring: number;
  readonly planets: number;
  readonly module: number;
  readonly helix: number;
  readonly width: number;
  readonly rack: Rack;
  readonly held: HeldMember;
  readonly x1: number;
  /** Unless given, it is what the centre distance leaves. So is the ring's shift, always. */
  readonly x2?: number | undefined;
  readonly centre?: number | undefined;
  readonly da1?: number | undefined;
  readonly da2?: number | undefined;
  readonly da3?: number | undefined;
  /** Unless `da3` is given, the ring's tips are shortened as far as they would reach the planet's fillet. */
  readonly trimRing?: boolean | undefined;
  /** Of the ring's shaper, in modules, where it is not the rack's. */
  readonly ringRootRadius?: number | undefined;
}

export interface PlanetaryGeometry {
  readonly set: PlanetarySet;
  /** The sun is its pinion, and the planet its wheel. */
  readonly sunMesh: PairGeometry;
  /** The planet is its pinion, and the ring its wheel. */
  readonly ringMesh: PairGeometry;
}

/** How far, in modules, a drawing's rounded centre distance may squeeze the teeth. */
const CENTRE_TOLERANCE = 0.005;

/** Both meshes at one centre distance (ISO 21771). It describes a faulty set too: see `planetaryWarnings`. */
export function planetaryGeometry(set: PlanetarySet): PlanetaryGeometry {
  const { sun, planet, module, helix, width, rack, x1 } = set;
  const ring = Math.abs(set.ring);
  const plainRing = sun + 2 * planet;
  if (ring <= sun + planet)
    throw new Refusal({ code: "ringAroundNothing", quantity: "ring", value: ring, limit: plainRing });
  if (ring !== plainRing && set.centre === undefined && set.x2 === undefined)
    throw new Refusal({ code: "notCoaxial", quantity: "ring", value: ring, limit: plainRing });

  const alphaT = Math.atan(Math.tan(rack.alpha) / Math.cos(helix));
  const reference = (teeth: number): number => (module * Math.abs(teeth)) / (2 * Math.cos(helix));
  const baseSum = (teeth: number): number => reference(teeth) * Math.cos(alphaT);
  const shiftPerInvolute = (teeth: number): number => teeth / (2 * Math.tan(rack.alpha));
  const [outer, inner] = [sun + planet, planet - ring];

  const givenSum = set.x2 === undefined ? 0 : x1 + set.x2;
  const tightInvolute = involute(alphaT) + givenSum / shiftPerInvolute(outer);
  if (tightInvolute <= 0)
    throw new Refusal({
      code: "planetShiftsTooLow",
      quantity: "x2",
      value: givenSum,
      limit: -involute(alphaT) * shiftPerInvolute(outer),
    });
  const tight = givenSum === 0 ? reference(outer) : baseSum(outer) / Math.cos(inverseInvolute(tightInvolute));
  const centre = set.centre ?? tight;
  if (set.x2 !== undefined && centre < tight - CENTRE_TOLERANCE * module)
    throw new Refusal({ code: "planetsJam", quantity: "centre", value: centre, limit: tight });
  const least = Math.max(baseSum(outer), baseSum(inner));
  if (centre <= least) throw new Refusal({ code: "carrierTooSmall", quantity: "centre", value: centre, limit: least });

  const shiftSum = (teeth: number): number =>
    centre === reference(teeth)
      ? 0
      : (involute(Math.acos(baseSum(teeth) / centre)) - involute(alphaT)) * shiftPerInvolute(teeth);
  const x2 = set.x2 ?? shiftSum(outer) - x1;
  const common = { module, helix, width, rack };
  const sunMesh = pairGeometry(
    gearPair({ ...common, z1: sun, z2: planet, x1, x2, da1: set.da1, da2: set.da2, centre: set.centre }),
  );
  // The planet has one tip diameter, shortened as its mesh with the sun needs.
  const tips = { da1: 2 * sunMesh.wheel.ra, da2: set.da3 };
  const rack2 = set.ringRootRadius === undefined ? undefined : { ...rack, rootRadius: set.ringRootRadius };
  const ringMesh = pairGeometry(
    gearPair({ ...common, ...tips, rack2, z1: planet, z2: -ring, x1: x2, x2: shiftSum(inner) - x2 }),
  );
  return { set, sunMesh, ringMesh: set.trimRing && set.da3 === undefined ? trimmed(ringMesh) : ringMesh };
}

/** An undercut planet's involute ends nearer its base circle than the tool's flank lies below it, so that is safe too. */
function trimmed(mesh: PairGeometry): PairGeometry {
  const { pinion, wheel, pair, alphaT, lineOfAction } = mesh;
  const form = Math.abs(((pinion.x - leastShift(mesh, pinion)) * pair.module) / Math.sin(alphaT));
  return pairGeometry({ ...pair, da2: 2 * Math.max(-wheel.ra, Math.hypot(wheel.rb, form - lineOfAction)) });
}

/** The fast member's speed over the slow one's, by Willis's equation. Negative where they turn opposite ways. */
export function planetaryRatio({ sun, ring, held }: PlanetarySet): number {
  const k = Math.abs(ring) / sun;
  return held === "ring" ? 1 + k : held === "sun" ? 1 + 1 / k : -k;
}

/** Whether evenly spaced planets can all be put into mesh. */
export const assembles = ({ sun, ring, planets }: PlanetarySet): boolean => (sun + Math.abs(ring)) % planets === 0;

/** Between the tip circles of neighbouring planets; a lone planet has none. */
export function neighbourGap({ set, sunMesh }: PlanetaryGeometry): number | undefined {
  return set.planets > 1 ? 2 * sunMesh.aw * Math.sin(Math.PI / set.planets) - 2 * sunMesh.wheel.ra : undefined;
}

/** In modules. */
const USUAL_GAP = 0.5;

/** Whether the planets can be put in, and have room. */
export function spacingWarnings(geometry: PlanetaryGeometry): Finding[] {
  const { set } = geometry;
  const warnings: Finding[] = [];
  const [gap = Infinity, usual] = [neighbourGap(geometry), USUAL_GAP * set.module];
  if (!assembles(set))
    warnings.push({
      code: "unevenPlanets",
      quantity: "planets",
      value: set.planets,
      limit: set.sun + Math.abs(set.ring),
    });
  if (gap <= 0) warnings.push({ code: "planetsCollide", quantity: "planets", value: -gap });
  else if (gap < usual) warnings.push({ code: "planetsClose", quantity: "planets", value: gap, limit: usual });
  return warnings;
}

export function planetaryWarnings(geometry: PlanetaryGeometry): Finding[] {
  const { sunMesh, ringMesh } = geometry;
  const warnings = spacingWarnings(geometry);
  if (meshFaults(sunMesh).length > 0) warnings.push({ code: "sunMeshFaulty", quantity: "x1" });
  if (meshFaults(ringMesh).length > 0) warnings.push({ code: "ringMeshFaulty", quantity: "da3" });
  return warnings;
}
