import { pairGeometry } from "../../../../../src/gear/geometry.js";
import { gearPair } from "../../../../../src/gear/pair.js";

// The contact worked out the long way, in SI units: velocities as ω × r about each centre, and the line
// load from contact lines clipped to the field of action, with ISO 6336-1's buttressing. Only the circles come from the solver.

export const PAIRS = {
  spur: [16, 24, 4.5, 0, 14, 0.1817, 0.1715],
  "spur, speeding up": [41, 19, 3, 0, 30, 0, 0.2],
  "spur, pitch point off the path": [30, 60, 3, 0, 30, 1.05, -1.05],
  "partly overlapping": [25, 70, 4, 6, 40, 0.3, -0.3],
  "nearly overlapping": [31, 47, 2, 14, 21, 0.4, 0.1],
  helical: [23, 88, 10, 24.517, 100, 0.4, -0.4],
  "internal spur": [25, -80, 4, 0, 40, 0.3, -0.3],
  "internal helical": [25, -80, 4, 8, 40, 0.2, -0.2],
};

export const [KILOWATTS, RPM] = [40, 1500];
export const COMPLIANCE = (2 * (1 - 0.3 ** 2)) / 206e9;

/** `=FUNCTION(what, pair, load, first, second, x1, x2, KH, options)` without its `what`. */
export function argumentsOf(pair, first, second, options = null, power = KILOWATTS, speed = RPM) {
  return [...pair.slice(0, 5), power, speed, first, second, ...pair.slice(5), 1, options];
}

export function oracle([z1, z2, module, degrees, width, x1, x2]) {
  const geometry = pairGeometry(gearPair({ z1, z2, module, helix: (degrees * Math.PI) / 180, width, x1, x2 }));
  const { entry, exit, pb, betaB, aw, alphaW, pinion } = geometry;
  const omega1 = (RPM * Math.PI) / 30;
  const omega2 = (-omega1 * z1) / z2;
  const force = (KILOWATTS * 1000) / omega1 / (pinion.rb / 1000) / Math.cos(betaB);
  const reach = width * Math.tan(betaB);

  function length(lead) {
    let total = 0;
    for (let k = -8; k <= 8; k++) {
      const end = lead + k * pb;
      if (degrees === 0) total += end >= entry && end <= exit ? width : 0;
      else total += Math.max(0, Math.min(end, exit) - Math.max(end - reach, entry)) / Math.sin(betaB);
    }
    return total / 1000;
  }

  /** The total is piecewise linear in the phase, so it is least where a line's end crosses A or E. */
  function leastLength(s) {
    const leads = [s, s + reach];
    for (let k = -8; k <= 8 && degrees > 0; k++)
      leads.push(...[entry, exit, entry + reach, exit + reach].map((t) => t + k * pb));
    return Math.min(...leads.filter((lead) => lead >= s && lead <= s + reach).map(length));
  }

  const [epsAlpha, epsBeta] = [(exit - entry) / pb, reach / pb];
  const buttressed = 0.2 * Math.sin(betaB);
  function lineLoad(s) {
    if (degrees === 0) return force / leastLength(s);
    const pairs = [-2, -1, 0, 1, 2].filter((k) => s + k * pb >= entry && s + k * pb <= exit).length;
    const helical = Math.min(1, epsBeta / 0.5);
    const even = (((1 - helical) / pairs + helical / epsAlpha) * force * Math.cos(betaB)) / (width / 1000);
    const nearEnd = Math.max(0, 1 - Math.min(s - entry, exit - s) / buttressed);
    const atEnds = even * (1 + 0.3 * Math.min(1, epsBeta) * nearEnd);
    return epsBeta >= 1 || pairs === 1 ? Math.max(atEnds, force / leastLength(entry)) : atEnds;
  }

  // The pinion's centre is the origin, and the line of action is y = rb1, with x = s along it.
  const centre2 = [aw * Math.sin(alphaW), aw * Math.cos(alphaW)];
  function at(s) {
    const [rho1, rho2] = [s / 1000, (centre2[0] - s) / 1000];
    return {
      q: lineLoad(s),
      v1: omega1 * rho1,
      v2: (omega2 * (s - centre2[0])) / 1000,
      radius: 1 / (1 / rho1 + 1 / rho2) / Math.cos(betaB),
      diameter2: 2 * Math.hypot(s - centre2[0], pinion.rb - centre2[1]),
    };
  }

  const count = 1500;
  const even = Array.from({ length: count }, (_, i) => entry + ((exit - entry) * (i + 0.5)) / count);
  const sides = [entry + 1e-9, exit - 1e-9, exit - pb + 1e-9, entry + pb - 1e-9];
  const evenSpots = even.map(at);
  const spots = [...evenSpots, ...sides.filter((s) => s > entry && s < exit).map(at)];
  return {
    atRoll: (roll) => at(Math.min(exit - 1e-9, entry + 1e-9 + (pinion.rb * roll * Math.PI) / 180)),
    pitch: at(pinion.rb * Math.tan(alphaW)),
    heaviest: force / Math.min(...sides.map(leastLength)),
    highest: (f) => Math.max(...spots.map(f)),
    mean: (f) => evenSpots.reduce((sum, spot) => sum + f(spot), 0) / count,
  };
}
