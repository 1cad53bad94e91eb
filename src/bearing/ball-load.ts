import { type Finding, Refusal } from "../findings.js";
import { TURN } from "../numerics/angles.js";
import { smoothRoot } from "../numerics/smooth-root.js";
import { stepWarnings } from "../steps.js";

/** An axial load on a thrust ball bearing. */
export interface ThrustLoad {
  readonly load: number;
  readonly balls: number;
  /** Absent for a centred load. */
  readonly offAxis?: { readonly eccentricity: number; readonly pitchDiameter: number } | undefined;
}

/** Means round the ring of a ball's share of the top load (Ja), and of that share × cos ψ (Jm). */
export interface LoadIntegrals {
  readonly Ja: number;
  readonly Jm: number;
}

/** Below this load zone factor only a few balls carry, and the integrals overstate the top load. */
const FEW_BALLS_ZONE = 0.1;

/** The eccentricity, over the pitch diameter, that gives that zone; and how far to each side of it is near. */
export const FEW_BALLS_OFFSET = { at: 0.483153, within: 0.002 };

/** The integrals' top load is remarked on when it is off that of the real balls by this share. */
const INTEGRAL_ERROR = 0.05;
const INTEGRATION_STEPS = 64;

const MIDPOINTS = Array.from({ length: INTEGRATION_STEPS }, (_, step) => (step + 0.5) / INTEGRATION_STEPS);

/** With every ball loaded the integrand is smooth and periodic, where even steps converge fastest. */
const WHOLE_RING_NODES = MIDPOINTS.map((place) => ({ place, weight: 1 / (Math.PI * INTEGRATION_STEPS) }));

/** ψ = edge·sin θ smooths the power 1.5 at the zone's edge, so the midpoint rule in θ converges fast. */
const ZONE_NODES = MIDPOINTS.map((place) => ({
  place: Math.sin((place * Math.PI) / 2),
  weight: Math.cos((place * Math.PI) / 2) / (2 * INTEGRATION_STEPS),
}));

/** The load of the ball at ψ from the most loaded one, as a share of that one's. */
function share(cosine: number, zone: number): number {
  const squeeze = Math.max(0, 1 - (1 - cosine) / (2 * zone));
  return squeeze * Math.sqrt(squeeze);
}

/** The mean round the ring of a function of a ball's share and of cos ψ. */
function ringMean(zone: number, term: (share: number, cosine: number) => number): number {
  const edge = zone >= 1 ? Math.PI : Math.acos(1 - 2 * zone);
  let mean = 0;
  for (const { place, weight } of zone >= 1 ? WHOLE_RING_NODES : ZONE_NODES) {
    const cosine = Math.cos(edge * place);
    mean += weight * term(share(cosine, zone), cosine);
  }
  return mean * edge;
}

/** Sjövall's integrals for the load zone factor ε. */
export function loadIntegrals(zone: number): LoadIntegrals {
  return { Ja: ringMean(zone, (each) => each), Jm: ringMean(zone, (each, cosine) => each * cosine) };
}

/** The same means over real balls, one of which lies under the load. */
function loadSums(zone: number, balls: number): LoadIntegrals {
  let Ja = 0;
  let Jm = 0;
  for (let ball = 0; ball < balls; ball++) {
    const cosine = Math.cos((TURN * ball) / balls);
    const weighted = share(cosine, zone) / balls;
    Ja += weighted;
    Jm += weighted * cosine;
  }
  return { Ja, Jm };
}

/** 2e/dm. At 1 the load stands on the pitch circle, and the ring tips over. */
function relativeEccentricity({ offAxis }: ThrustLoad): number {
  if (!offAxis) return 0;
  const limit = offAxis.pitchDiameter / 2;
  if (offAxis.eccentricity < limit) return offAxis.eccentricity / limit;
  throw new Refusal({ code: "loadOutsideRing", quantity: "eccentricity", value: offAxis.eccentricity, limit });
}

/** The ε at which the balls' moment balances the load's. It spans many decades, so its logarithm is sought. */
function balancingZone(offset: number, means: (zone: number) => LoadIntegrals): number {
  const imbalance = (logZone: number): number => {
    const { Ja, Jm } = means(Math.exp(logZone));
    return Jm / Ja - offset;
  };
  return offset < 1e-12 ? Infinity : Math.exp(smoothRoot(imbalance, -20, 30));
}

/** Each ball's load, starting under the load and going round the ring. */
export function ballLoads(thrust: ThrustLoad): number[] {
  const { load, balls } = thrust;
  const zone = balancingZone(relativeEccentricity(thrust), (trial) => loadSums(trial, balls));
  const top = load / (balls * loadSums(zone, balls).Ja);
  return Array.from({ length: balls }, (_, ball) => top * share(Math.cos((TURN * ball) / balls), zone));
}

/** ε of a ring with many balls; infinite under a centred load. */
export function loadZone(thrust: ThrustLoad): number {
  return balancingZone(relativeEccentricity(thrust), loadIntegrals);
}

/** Q0, the load on the most loaded ball. */
export function topBallLoad(thrust: ThrustLoad): number {
  const { load, balls } = thrust;
  if (relativeEccentricity(thrust) === 0) return load / balls;
  const zone = loadZone(thrust);
  if (zone < FEW_BALLS_ZONE) return Math.max(...ballLoads(thrust));
  // With under nine balls the integral can pass the whole load before that.
  return Math.min(load, load / (balls * loadIntegrals(zone).Ja));
}

/**
 * The centred load that gives the same fatigue life, after Lundberg and Palmgren: the turning ring feels the cubic
 * mean of the balls' loads and the standing ring their mean of power 10/3, and the bearing fails with either ring.
 */
export function equivalentThrust(thrust: ThrustLoad): number {
  if (relativeEccentricity(thrust) === 0) return thrust.load;
  const zone = loadZone(thrust);
  const turning = ringMean(zone, (each) => each ** 3) ** (10 / 9);
  const standing = ringMean(zone, (each) => each ** (10 / 3));
  return (thrust.load * ((turning + standing) / 2) ** 0.3) / loadIntegrals(zone).Ja;
}

/** Refuses balls that would overlap on their pitch circle. */
export function requireBallsFit(balls: number, ballDiameter: number, pitchDiameter: number): void {
  const limit = ballDiameter / Math.sin(Math.PI / balls);
  if (pitchDiameter >= limit * (1 - 1e-12)) return;
  const details = { balls, ballDiameter };
  throw new Refusal({ code: "ballsDontFit", quantity: "pitch_diameter", value: pitchDiameter, limit, details });
}

export function ballLoadWarnings(thrust: ThrustLoad): Finding[] {
  if (!thrust.offAxis) return [];
  const { eccentricity, pitchDiameter } = thrust.offAxis;
  const found: Finding[] = [];
  // The balls stand on a polygon, whose sides the turning cage brings under the load.
  const limit = (pitchDiameter / 2) * Math.cos(Math.PI / thrust.balls);
  if (eccentricity > limit)
    found.push({ code: "tipsBetweenBalls", quantity: "eccentricity", value: eccentricity, limit });
  const { at, within } = FEW_BALLS_OFFSET;
  const step = { figure: "eccentricity", at: at * pitchDiameter, within: within * pitchDiameter, result: "ball_load" };
  found.push(...stepWarnings(step, eccentricity));
  const [integral, sum] = [topBallLoad(thrust), Math.max(...ballLoads(thrust))];
  if (Math.abs(integral / sum - 1) > INTEGRAL_ERROR) found.push({ code: "fewBallsCarry", value: integral, limit: sum });
  return found;
}
