import type { Finding } from "../findings.js";
import { efficiencyWarnings } from "../gear/efficiency.js";
import { isHelixCorrected } from "../gear/iso/face-load.js";
import { isoWarnings } from "../gear/iso/warnings.js";
import { STEEL_DENSITY } from "../gear/rating/resonance.js";
import { type PlanetarySet, spacingWarnings } from "./geometry.js";
import { MESH_NAMES, meshFinding } from "./meshes.js";
import { centrifugalForce, pinLoad } from "./pin.js";
import type { PlanetaryRating } from "./rating.js";

/** Steel's, MPa. */
export const SHEAR_MODULUS = 79_200;

/**
 * The gap, in µm, that the other planets' torque twists open across the face of a solid sun: r·T·b/(2·G·J), with the
 * factor 1.33 by which ISO 6336-1 takes a deflection as a straight gap. `force` is one mesh's, with KA.
 */
export const sunTwist = ({ planets, width }: PlanetarySet, diameter: number, force: number): number =>
  (1330 * 4 * (planets - 1) * force * width) / (Math.PI * SHEAR_MODULUS * diameter ** 2);

export const ratedTwist = ({ rated: { geometry }, sunMesh }: PlanetaryRating): number =>
  sunTwist(geometry.set, 2 * geometry.sunMesh.pinion.r, sunMesh.rated.conditions.KA * sunMesh.load.Ft);

/** A figure that is left out is told of from this share of the one that it would add to. */
export const TELLING_SHARE = 0.25;

function twistWarnings(rating: PlanetaryRating): Finding[] {
  const { conditions } = rating.sunMesh.rated;
  const isKnown = (conditions.KHbeta ?? conditions.Fbetax ?? conditions.fsh) !== undefined;
  if (isKnown || conditions.misalignment !== 0 || isHelixCorrected(conditions)) return [];
  const value = ratedTwist(rating);
  return value > TELLING_SHARE * rating.sunMesh.load.Fbetax
    ? [{ code: "sunTwists", quantity: "misalignment12", value }]
    : [];
}

function massWarnings(rating: PlanetaryRating): Finding[] {
  const { geometry, planetMass } = rating.rated;
  if (planetMass !== undefined) return [];
  const disc = STEEL_DENSITY * Math.PI * geometry.sunMesh.wheel.r ** 2 * geometry.set.width;
  const value = centrifugalForce(rating, disc);
  return value > TELLING_SHARE * pinLoad(rating).total ? [{ code: "carrierFast", quantity: "planet_mass", value }] : [];
}

const wordsOf = (finding: Finding): string => JSON.stringify({ ...finding, about: undefined });

/** What both meshes say alike, as of the planet's steel, is said once and under no heading. */
function meshWarnings(rating: PlanetaryRating): Finding[] {
  const [sun = [], ring = []] = MESH_NAMES.map((mesh) =>
    [...isoWarnings(rating[mesh]), ...efficiencyWarnings(rating[mesh].rated.geometry)].map((each) =>
      meshFinding(mesh, each),
    ),
  );
  const isAmong = (others: readonly Finding[], one: Finding): boolean => others.map(wordsOf).includes(wordsOf(one));
  return [
    ...sun.map((each) => (isAmong(ring, each) ? { ...each, about: undefined } : each)),
    ...ring.filter((each) => !isAmong(sun, each)),
  ];
}

export function planetaryRatingWarnings(rating: PlanetaryRating): Finding[] {
  return [
    ...spacingWarnings(rating.rated.geometry),
    ...meshWarnings(rating),
    ...twistWarnings(rating),
    ...massWarnings(rating),
  ];
}
