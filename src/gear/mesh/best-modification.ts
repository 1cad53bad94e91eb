import { normalForce } from "../pressure.js";
import { type LoadedMesh, loadedMesh, loadSlices, type MeshCase, reliefSpan, underLoadShare } from "./loaded-mesh.js";
import { sliceMesh } from "./slices.js";

/** Less than this, in µm, can't be ground, and counts as none. */
const LEAST_MODIFICATION = 0.5;

/** The search's own resolution; the winner is solved again at the case's. */
const SEARCH_SLICES = 24;
const GRID_STEPS = 8;
const STARTS = 2;

/** A modification as deep as the teeth's deflection must gain this share of the unmodified figure. */
const COST_OF_GRINDING = 1e-3;

/** The loads at which a range is tried, its ends included. */
const LOADS_TRIED = 4;

/** What it costs to be louder at some load than the unmodified teeth, for each µm. So high a cost all but forbids it. */
const COST_OF_HARM = 10;

/** Even shares of the torque, from the lightest to the whole. */
export const loadShares = (lightest: number, count = LOADS_TRIED): number[] =>
  lightest >= 1 ? [1] : Array.from({ length: count }, (_, step) => 1 - ((1 - lightest) * step) / (count - 1)).reverse();

const DIRECTIONS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [-1, -1],
  [1, -1],
  [-1, 1],
] as const;

/** Relief and crowning as shares of the most that is tried. */
interface Trial {
  readonly relief: number;
  readonly crowning: number;
  readonly cost: number;
}

/**
 * The mesh with the relief and crowning that give the least peak pressure, or the least swing of the
 * transmission error, at this misalignment. From `lightest`, a share of the torque, to the whole of it, the worst
 * figure is made least, with none worse than the unmodified teeth's. The swing has several hollows, so a grid finds the
 * deepest ones before a pattern search descends them. Of two equal results the smaller modification wins.
 */
export function bestModification(given: MeshCase, goal: "pressure" | "swing", lightest = 1): LoadedMesh {
  const { geometry } = given.loaded;
  const deflection = (normalForce(given.loaded) * Math.cos(geometry.betaB)) / (geometry.b * given.stiffness);
  const mostRelief = geometry.epsAlpha > 1 ? 2 * deflection + Math.abs(given.misalignment) : 0;
  const mostCrowning = deflection + Math.abs(given.misalignment);
  const ground = (depth: number): number => (depth < LEAST_MODIFICATION ? 0 : depth);
  const modified = (relief: number, crowning: number): MeshCase => ({
    ...given,
    relief: ground(relief * mostRelief),
    crowning: ground(crowning * mostCrowning),
  });

  const sliced = sliceMesh(geometry, reliefSpan(given), Math.min(given.slices, SEARCH_SLICES));
  const overLoads = (each: MeshCase): number[] =>
    loadShares(lightest).map((share) => loadSlices(underLoadShare(each, share), sliced)[goal]);
  const plain = overLoads(modified(0, 0));
  const unmodified = Math.max(...plain);
  const tried = new Map<string, Trial>();
  function attempt(relief: number, crowning: number): Trial {
    const key = `${relief} ${crowning}`;
    const known = tried.get(key);
    if (known) return known;
    const grinding = (COST_OF_GRINDING * unmodified * (relief * mostRelief + crowning * mostCrowning)) / mostCrowning;
    const figures = overLoads(modified(relief, crowning));
    const harm = lightest < 1 ? Math.max(0, ...figures.map((figure, i) => figure - (plain[i] ?? 0))) : 0;
    const trial = { relief, crowning, cost: Math.max(...figures) + COST_OF_HARM * harm + grinding };
    tried.set(key, trial);
    return trial;
  }

  for (let relief = 0; relief <= GRID_STEPS; relief++) {
    for (let crowning = 0; crowning <= GRID_STEPS; crowning++) attempt(relief / GRID_STEPS, crowning / GRID_STEPS);
  }
  const best = [...tried.values()]
    .sort((first, second) => first.cost - second.cost)
    .slice(0, STARTS)
    .map((start) => descend(start, attempt))
    .reduce((first, second) => (second.cost < first.cost ? second : first));
  return loadedMesh(modified(best.relief, best.crowning));
}

function descend(start: Trial, attempt: (relief: number, crowning: number) => Trial): Trial {
  const share = (value: number): number => Math.min(1, Math.max(0, value));
  let best = start;
  let step = 1 / (2 * GRID_STEPS);
  for (let round = 0; round < 24 && step > 1e-3; round++) {
    const from = best;
    for (const [relief, crowning] of DIRECTIONS) {
      const trial = attempt(share(from.relief + relief * step), share(from.crowning + crowning * step));
      if (trial.cost < best.cost) best = trial;
    }
    if (best === from) step /= 2;
  }
  return best;
}
