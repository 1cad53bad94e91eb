import { DEGREE } from "../../numerics/angles.js";
import { gearOf, type PairGeometry } from "../geometry.js";
import { hasFullOverlap } from "../rating/overlap.js";
import type { AgmaConditions } from "./case.js";
import type { AgmaContactGeometry } from "./contact-geometry.js";

// The geometry factor for bending, J, of AGMA 908-B89, for hobbed teeth with no protuberance. It is found on the
// virtual spur gear, and lengths are in normal modules.

interface VirtualGear {
  readonly r: number;
  readonly rb: number;
  /** The roll length at its tip. */
  readonly tip: number;
  /** The angle from the tooth's centre line to the start of its involute. */
  readonly halfAngle: number;
  /** The hob's tip radius, and how far that round's centre is under the pitch line and from the tooth's centre line. */
  readonly hobRadius: number;
  readonly depth: number;
  readonly offset: number;
}

function virtualGear(geometry: PairGeometry, gear: 1 | 2, thinning: number): VirtualGear {
  const { module, rounding, rack } = geometry.pair;
  const own = gearOf(geometry, gear);
  const [tanAlpha, cosAlpha] = [Math.tan(rack.alpha), Math.cos(rack.alpha)];
  const r = own.z / (2 * Math.cos(geometry.beta) ** 3);
  const rb = r * cosAlpha;
  const generating = own.x - thinning / (2 * tanAlpha);
  const hobRadius = own.rack.rootRadius;
  const toRound = own.rack.addendum + own.rack.clearance - hobRadius;
  return {
    r,
    rb,
    tip: Math.sqrt((r + (own.ra - own.r) / module - rounding) ** 2 - rb ** 2),
    halfAngle: tanAlpha - rack.alpha + (Math.PI / 4 + generating * tanAlpha) / r,
    hobRadius,
    depth: toRound - generating,
    offset: Math.PI / 4 + toRound * tanAlpha + hobRadius / cosAlpha,
  };
}

/** Where Lewis's parabola touches the fillet: the tooth's thickness there, and the parabola's height. */
interface CriticalSection {
  readonly thickness: number;
  readonly height: number;
}

const MOST_STEPS = 20;

/** Newton's method on the slope at which the hob cuts the fillet. `apex` is where the load crosses the centre line. */
function criticalSection({ r, hobRadius, depth, offset }: VirtualGear, apex: number): CriticalSection {
  let slope = Math.PI / 4;
  for (let step = 0; step < MOST_STEPS; step++) {
    const sinSlope = Math.sin(slope);
    const roll = (offset + (depth * Math.cos(slope)) / sinSlope) / r;
    const reach = depth / sinSlope + hobRadius;
    const [sin, cos] = [Math.sin(slope - roll), Math.cos(slope - roll)];
    const half = r * Math.sin(roll) - reach * cos;
    const height = apex - r * Math.cos(roll) + reach * sin;
    const rollRate = -depth / (r * sinSlope ** 2);
    const gradient = (hobRadius - reach * rollRate) * sin + (2 * height * (1 - rollRate)) / cos ** 2;
    const change = ((2 * height * sin) / cos - half) / gradient;
    if (Math.abs(change) < 1e-11 && height > 0) return { thickness: 2 * half, height };
    // A long step could leave the fillet.
    slope = Math.max(slope - change, slope / 2);
  }
  return { thickness: NaN, height: NaN };
}

/** Dolan and Broghamer's stress correction factor Kf. */
function stressCorrection({ r, hobRadius, depth }: VirtualGear, section: CriticalSection, alpha: number): number {
  const filletRadius = hobRadius + depth ** 2 / (r + depth);
  const { thickness, height } = section;
  const notch = (thickness / filletRadius) ** (0.324 - 0.492 * alpha);
  return 0.331 - 0.436 * alpha + notch * (thickness / height) ** (0.261 + 0.545 * alpha);
}

/** Y/Kf without its angles' factors, for a load at the roll length `roll`. `Ch` credits an oblique line of contact. */
function formOverNotch(gear: VirtualGear, roll: number, Ch: number, alpha: number): number {
  const loadAngle = roll / gear.rb - gear.halfAngle;
  const cosLoad = Math.cos(loadAngle);
  const section = criticalSection(gear, gear.rb / cosLoad);
  const { thickness, height } = section;
  const stress = (6 * height) / (thickness ** 2 * Ch) - Math.tan(loadAngle) / thickness;
  return 1 / (cosLoad * stress * stressCorrection(gear, section, alpha));
}

/** Wellauer and Seireg's helical factor. */
function helicalFactor(beta: number, alpha: number): number {
  const inclination = Math.atan(Math.tan(beta) * Math.sin(alpha)) / DEGREE / 100;
  return 1 / (1 - Math.sqrt(inclination * (1 - inclination)));
}

/** The pinion's J and the wheel's. One is NaN where the parabola touches no fillet. */
export function agmaBendingGeometry(
  geometry: PairGeometry,
  { mN, Cpsi }: AgmaContactGeometry,
  { thinning, tipLoaded }: Pick<AgmaConditions, "thinning" | "tipLoaded">,
): readonly [number, number] {
  const { beta, betaB, alphaW, epsAlpha, epsBeta } = geometry;
  const { alpha } = geometry.pair.rack;
  const normalWorking = Math.asin(Math.cos(betaB) * Math.sin(alphaW));
  const cosWorking = Math.cos(normalWorking);
  const isFull = hasFullOverlap(epsBeta);
  const Ch = helicalFactor(beta, alpha);
  const Kpsi = Math.cos(Math.atan(Math.tan(betaB) / Math.cos(alphaW))) * Math.cos(beta);
  // A partial overlap is given no more credit than a whole one would have.
  const sharing = isFull ? mN : Math.cos(betaB) / epsAlpha;

  function factorOf(own: VirtualGear, mate: VirtualGear): number {
    const asHelical = beta > 0 ? (Kpsi * cosWorking * formOverNotch(own, own.tip, Ch, alpha)) / sharing : Infinity;
    if (isFull) return asHelical;
    const highestSingle = (own.rb + mate.rb) * Math.tan(normalWorking) - mate.tip + Math.PI * Math.cos(alpha);
    return Math.min(asHelical, Cpsi * cosWorking * formOverNotch(own, tipLoaded ? own.tip : highestSingle, 1, alpha));
  }
  const [pinion, wheel] = [virtualGear(geometry, 1, thinning), virtualGear(geometry, 2, thinning)];
  return [factorOf(pinion, wheel), factorOf(wheel, pinion)];
}
