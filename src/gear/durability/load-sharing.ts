import { compliance } from "../../elasticity.js";
import type { Finding } from "../../findings.js";
import { stepWarnings } from "../../steps.js";
import { fullLine, leastLineLength } from "../contact-lines.js";
import type { PairGeometry } from "../geometry.js";
import { GEAR_STEEL } from "../pair.js";
import { pathPoint } from "../path.js";
import { tangentialForce } from "../pitch-point.js";
import { lineLoadAt, type LoadedPair, normalForce } from "../pressure.js";
import { CONTACT_STEPS, publishedFormWarnings, wholeContactStep } from "../rigid-teeth.js";

// The line load that heats and wears a point of the flank, after ISO 6336-1:2019, 10.5.2. A share of 1 is the whole
// force on one line across the face. Both ends of the path are alike, so a point is named by `inset`, its distance from
// the nearer end in base pitches.

export interface LoadSharing {
  /** Only ISO's model counts the grade and the relief. */
  readonly model: "even" | "iso";
  /** The tolerance class, ISO 1328-1. */
  readonly grade: number;
  /** At both gears' tips, µm. */
  readonly relief: number;
}

export const followsIso = (sharing: LoadSharing | undefined): sharing is LoadSharing => sharing?.model === "iso";

/** Keeps a point that is exactly on B or D from falling off it by rounding. */
const CORNER_TOLERANCE = 1e-9;

/** The overlaps up to which ISO shares the load as in a spur pair, and from which as in a wide helical one. */
const ISO_OVERLAPS = { narrow: 0.8, wide: 1.2 };

/** From this overlap on, the even share is the mean over the path. Under it, it falls in line to a spur pair's. */
const HELICAL_FROM = 0.5;

const between = (first: number, second: number, weight: number): number => first + (second - first) * weight;

/** How far from each end a helical tooth is buttressed by its unloaded part, mm. */
export const buttressLength = ({ betaB }: PairGeometry): number => 0.2 * Math.sin(betaB);

/** Xbut, (130) and (131): up to 1.3 at A and E. */
function buttressing(geometry: PairGeometry, inset: number, overlap: number): number {
  if (geometry.betaB === 0) return 1;
  return 1 + 0.3 * Math.min(1, overlap) * Math.max(0, 1 - (inset * geometry.pb) / buttressLength(geometry));
}

/** The pairs of teeth in contact in one transverse section. */
function pairsInContact({ epsAlpha }: PairGeometry, inset: number): number {
  const pastPitch = (inset - CORNER_TOLERANCE) % 1;
  const isMore = pastPitch < (epsAlpha % 1) - 2 * CORNER_TOLERANCE;
  return isMore ? Math.ceil(epsAlpha) : Math.max(1, Math.floor(epsAlpha));
}

function evenShare(geometry: PairGeometry, inset: number): number {
  const { epsAlpha, epsBeta } = geometry;
  const pairs = pairsInContact(geometry, inset);
  const even = between(1 / pairs, 1 / epsAlpha, Math.min(1, epsBeta / HELICAL_FROM));
  const meetsLeastLength = epsBeta >= 1 || pairs <= Math.max(1, epsAlpha);
  const onLeastLength = meetsLeastLength ? fullLine(geometry) / leastLineLength(geometry) : 0;
  return Math.max(even * buttressing(geometry, inset, epsBeta), onLeastLength);
}

/** 0 for a spur or narrow helical pair, and 1 for a wide one. */
function wideness({ epsBeta }: PairGeometry): number {
  const { narrow, wide } = ISO_OVERLAPS;
  return Math.min(1, Math.max(0, (epsBeta - narrow) / (wide - narrow)));
}

/** The usual stiffness of one pair of steel teeth, c′, and of their mesh, cγ, N/(mm·µm). */
const STEEL_STIFFNESS = { pair: 14, mesh: 20 };

/** The relief that just unloads the tips, µm: the teeth's deflection. */
function adequateRelief(loaded: LoadedPair): number {
  const ofSteel = between(STEEL_STIFFNESS.pair, STEEL_STIFFNESS.mesh, wideness(loaded.geometry));
  const stiffness = (ofSteel * compliance(GEAR_STEEL, GEAR_STEEL)) / loaded.compliance;
  return normalForce(loaded) / (fullLine(loaded.geometry) * stiffness);
}

/** A relieved tip still touches. With no load at all, its film would have no bound. */
const LEAST_SHARE = 0.01;

/** ISO has one curve for no relief and one for an adequate relief. A smaller one lies in line between them. */
function isoShare(loaded: LoadedPair, { grade, relief }: LoadSharing, inset: number): number {
  const { geometry } = loaded;
  const { epsAlpha, epsBeta } = geometry;
  const relieved = Math.min(1, relief / adequateRelief(loaded));
  const along = inset / (epsAlpha - 1);
  const pairs = pairsInContact(geometry, inset);
  const buttress = buttressing(geometry, inset, Math.min(epsBeta, ISO_OVERLAPS.narrow));
  // (113) to (115). The standard has no curve for a spur pair with three pairs in contact.
  const narrow =
    epsAlpha >= 2 || pairs === 1
      ? buttress / pairs
      : between(buttress * Math.min(1, (Math.max(7, grade) - 3) / 12 + along / 3), along, relieved);
  const wide = between(
    buttressing(geometry, inset, 1) / epsAlpha,
    (2 * Math.min(1, 2 * along)) / (epsAlpha + 1),
    relieved,
  );
  return Math.max(LEAST_SHARE, between(narrow, wide, wideness(geometry)));
}

/** N/mm at the point ρ1. Chernets and Yarema's published form keeps its own sharing for helical teeth. */
export function flankLineLoad(loaded: LoadedPair, sharing: LoadSharing | undefined, rho1: number): number {
  const { geometry, publishedPairs } = loaded;
  if (publishedPairs !== undefined && geometry.epsBeta > 0) return lineLoadAt(loaded, rho1);
  const inset = Math.max(0, Math.min(rho1 - geometry.entry, geometry.exit - rho1)) / geometry.pb;
  // ISO's curves need a pair of teeth in contact in every transverse section.
  const share =
    followsIso(sharing) && geometry.epsAlpha > 1 ? isoShare(loaded, sharing, inset) : evenShare(geometry, inset);
  return (share * normalForce(loaded)) / fullLine(geometry);
}

/** ISO's unit load wBt, for the friction: the whole tangential force over the width, N/mm. */
export const transverseUnitLoad = ({ geometry, torque, loadFactor }: LoadedPair): number =>
  (loadFactor * tangentialForce(geometry, torque)) / geometry.b;

/** XJ of ISO/TS 6336-20: an unrelieved tip scrapes the oil off as it enters, which raises the flash before the pitch point. */
export function approachFactor(loaded: LoadedPair, { relief }: LoadSharing, rho1: number): number {
  const { geometry } = loaded;
  const beforePitch = Math.max(0, pathPoint(geometry, "C") - rho1) / (geometry.exit - geometry.entry);
  return 1 + (Math.max(0, adequateRelief(loaded) - relief) / 50) * beforePitch ** 3;
}

/** From this class on, ISO puts more than half the load on a spur tooth's tip. */
const COARSE_GRADE = 10;

/** A relief of more than so many deflections is remarked on. */
const OVER_RELIEVED = 1.5;

export function sharingWarnings(loaded: LoadedPair, sharing: LoadSharing | undefined): Finding[] {
  const { epsAlpha, epsBeta } = loaded.geometry;
  if (loaded.publishedPairs !== undefined && epsBeta > 0) return publishedFormWarnings(loaded);
  const isNarrow = epsBeta < ISO_OVERLAPS.wide;
  const steps = [...(followsIso(sharing) ? [wholeContactStep(1)] : []), ...(isNarrow ? CONTACT_STEPS : [])];
  const warnings = steps.flatMap((step) => stepWarnings(step, epsAlpha));
  if (!sharing) return warnings;
  const { model, grade, relief } = sharing;
  const adequate = adequateRelief(loaded);
  if (model === "even") {
    if (isNarrow && grade >= COARSE_GRADE)
      warnings.push({ code: "evenSharingCoarse", quantity: "sharing", value: grade });
    if (relief > 0) warnings.push({ code: "evenSharingUnrelieved", quantity: "sharing" });
  } else if (epsAlpha <= 1 || (isNarrow && epsAlpha >= 2)) {
    warnings.push({ code: "isoSharingUncovered", quantity: "sharing", value: epsAlpha });
  } else if (relief > OVER_RELIEVED * adequate) {
    warnings.push({ code: "reliefPastAdequate", quantity: "relief", value: relief, limit: adequate });
  }
  return warnings;
}
