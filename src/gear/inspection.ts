import { type Finding, Refusal } from "../findings.js";
import { inverseInvolute, involute } from "../numerics/involute.js";
import { formRadius } from "./fillet.js";
import { curvatureRadius, type Gear, gearOf, type PairGeometry } from "./geometry.js";
import { referenceThickness } from "./tooth.js";

// Tooth thickness as an inspector measures it (ISO 21771; GOST 16532 and 19274). All sizes are nominal: they
// have no allowance for backlash.

export interface ToothMeasurement {
  /** What it is taken with: the number of teeth spanned, or the pins' diameter. */
  readonly gauge: number;
  readonly size: number;
  /** Why it can't be taken on the real gear. */
  readonly obstacle: Finding | undefined;
}

/** A thickness across a chord, and that chord's depth below the tip. */
export interface ToothChord {
  readonly thickness: number;
  readonly height: number;
}

/** In modules, as GOST advises. */
const USUAL_PIN = 1.7;
/** In order of preference. */
const PIN_SIZES = [USUAL_PIN, 1.8, 1.9, 2, 2.2, 2.5, 3, 1.6, 1.5, 1.4];

/** Whether the point with this radius of curvature lies on the involute, between the fillet and the tip. */
function isOnFlank(geometry: PairGeometry, own: Gear, curvature: number): boolean {
  const radius = Math.sign(own.z) * Math.hypot(own.rb, curvature);
  return curvature > 0 && radius > formRadius(geometry, own) && radius < own.ra;
}

/** The base tangent length over some teeth, or over a ring's spaces. By default it touches at mid-depth. */
export function toothSpan(geometry: PairGeometry, gear: 1 | 2, teeth?: number): ToothMeasurement {
  const { pair, alphaT, betaB, b } = geometry;
  const own = gearOf(geometry, gear);
  const basePitch = Math.PI * pair.module * Math.cos(pair.rack.alpha);
  // A ring's spaces are the teeth of an external gear with the opposite shift.
  const overOne =
    basePitch * (0.5 + (Math.abs(own.z) * involute(alphaT)) / Math.PI) +
    2 * Math.sign(own.z) * own.x * pair.module * Math.sin(pair.rack.alpha);
  const atMidDepth = (2 * curvatureRadius(own.r + own.x * pair.module, own.rb)) / Math.cos(betaB);
  const advised = Math.max(2, Math.round(1 + (atMidDepth - overOne) / basePitch - 1e-9));
  const gauge = teeth ?? advised;
  const size = overOne + (gauge - 1) * basePitch;

  const found = { quantity: `span_teeth${gear}`, value: gauge, details: { gear } };
  const leastWidth = size * Math.sin(betaB);
  let obstacle: Finding | undefined;
  if (own.z < 0 && betaB > 0) obstacle = { code: "spanInHelicalRing", ...found };
  else if (!isOnFlank(geometry, own, (size * Math.cos(betaB)) / 2))
    obstacle =
      gauge === advised ? { code: "noSpanOnFlank", ...found } : { code: "spanOffFlank", ...found, limit: advised };
  else if (leastWidth >= b) obstacle = { code: "spanTooWide", ...found, limit: leastWidth * geometry.halves };
  return { gauge, size, obstacle };
}

/**
 * The size over two pins or balls in opposite spaces, or between them in a ring. For helical teeth it is the
 * size over balls in one transverse plane. By default the pins are the first of the usual sizes that suits.
 */
export function sizeOverPins(geometry: PairGeometry, gear: 1 | 2, pin?: number): ToothMeasurement {
  const { module } = geometry.pair;
  let first: ToothMeasurement | undefined;
  for (const diameter of pin === undefined ? PIN_SIZES.map((size) => size * module) : [pin]) {
    const seated = seatPins(geometry, gear, diameter);
    if (seated && !seated.obstacle) return seated;
    first ??= seated;
  }
  if (first) return first;
  throw new Refusal({
    code: "pinOffFlank",
    quantity: `pin${gear}`,
    value: pin ?? USUAL_PIN * module,
    details: { gear },
  });
}

/** Undefined if no place on the involutes can hold the pin. */
function seatPins(geometry: PairGeometry, gear: 1 | 2, pin: number): ToothMeasurement | undefined {
  const { pair, alphaT, betaB } = geometry;
  const own = gearOf(geometry, gear);
  const { alpha } = pair.rack;
  const side = Math.sign(own.z);
  const spare = pin / (pair.module * Math.cos(alpha)) - Math.PI / 2 + 2 * own.x * Math.tan(alpha);
  const involuteAtCentre = involute(alphaT) + spare / own.z;
  if (involuteAtCentre <= 0) return undefined;
  const angle = inverseInvolute(involuteAtCentre);
  const centre = own.rb / Math.cos(angle);
  const across = own.z % 2 === 0 ? 1 : Math.cos(Math.PI / (2 * own.z));
  const curvature = side * (own.rb * Math.tan(angle) - (pin / 2) * Math.cos(betaB));

  const found = { quantity: `pin${gear}`, value: pin, details: { gear } };
  let obstacle: Finding | undefined;
  if (!isOnFlank(geometry, own, curvature) || centre - pin / 2 <= own.rf) obstacle = { code: "pinOffFlank", ...found };
  else if (centre + pin / 2 <= own.ra) obstacle = { code: "pinBelowTips", ...found };
  return { gauge: pin, size: side * (2 * centre * across + pin), obstacle };
}

/** The chord between the points where the basic rack touches a tooth: the same for any number of teeth. */
export function constantChord(geometry: PairGeometry, gear: Gear): ToothChord {
  const { alpha } = geometry.pair.rack;
  const thickness = referenceThickness(geometry, gear) * Math.cos(alpha) ** 2;
  return { thickness, height: gear.ra - gear.r - (thickness / 2) * Math.tan(alpha) };
}

/** The chord at the reference circle, in the normal section. */
export function referenceChord(geometry: PairGeometry, gear: Gear): ToothChord {
  const radius = gear.r / Math.cos(geometry.beta) ** 2;
  const halfAngle = referenceThickness(geometry, gear) / (2 * radius);
  return { thickness: 2 * radius * Math.sin(halfAngle), height: gear.ra - gear.r + radius * (1 - Math.cos(halfAngle)) };
}
