import type { Finding } from "../findings.js";
import { type MethodStep, stepWarnings } from "../steps.js";
import { lineConstancy } from "./contact-lines.js";
import { pathPoint, reducedRadius } from "./path.js";
import { type LoadedPair, peakPressure } from "./pressure.js";
import { wholePathWarnings } from "./undercut.js";
import { pairWarnings } from "./warnings.js";

/** An end of the path is remarked on when its reduced radius is under this share of the pitch point's. */
const SHARP_END = 0.5;

/** A partial overlap is remarked on when a tooth enters with under this share of the mean line length. */
const CORNER_ENTRY = 0.9;

/** MPa. The hardest flanks, those of rolling bearings, dent at about this pressure on a line. */
const ELASTIC_LIMIT = 4000;

/** At a whole contact ratio, the fewest pairs of spur teeth that ever carry become one more. */
export const wholeContactStep = (at: number): MethodStep => ({
  figure: "eps_alpha",
  at,
  within: 0.02,
  result: "line_load",
});

export const CONTACT_STEPS = [2, 3].map(wholeContactStep);

export function publishedFormWarnings({ geometry, publishedPairs = 1 }: LoadedPair): Finding[] {
  return geometry.epsBeta > 0 && publishedPairs > 1 ? [{ code: "loadSharedTwice", quantity: "method" }] : [];
}

/** Where the peak pressure owes much to the model's sharp, rigid teeth, or to its published form. */
export function pressureWarnings(loaded: LoadedPair): Finding[] {
  const { geometry } = loaded;
  const { entry, exit, epsBeta } = geometry;
  const { rho1, pressure } = peakPressure(loaded);
  const warnings: Finding[] = [];

  const sharpness = reducedRadius(geometry, rho1) / reducedRadius(geometry, pathPoint(geometry, "C"));
  if ((rho1 === entry || rho1 === exit) && sharpness < SHARP_END) {
    const [point, quantity] = rho1 === entry ? ["A", "x1"] : ["E", "x2"];
    warnings.push({ code: "peakNearBaseCircle", quantity, details: { point } });
  }
  if (epsBeta > 0 && epsBeta < 1 && lineConstancy(geometry) < CORNER_ENTRY) {
    warnings.push({ code: "cornerEntry", quantity: "helix", value: epsBeta });
  }
  if (pressure > ELASTIC_LIMIT) warnings.push({ code: "beyondElastic", quantity: "power", limit: ELASTIC_LIMIT });
  if (epsBeta === 0) warnings.push(...CONTACT_STEPS.flatMap((step) => stepWarnings(step, geometry.epsAlpha)));
  return [...warnings, ...publishedFormWarnings(loaded)];
}

/** All that is doubtful about a pressure on the path of contact: the model's part, and the pair's own. */
export const contactWarnings = (loaded: LoadedPair): Finding[] => [
  ...pressureWarnings(loaded),
  ...wholePathWarnings(loaded.geometry),
  ...pairWarnings(loaded.geometry),
];
