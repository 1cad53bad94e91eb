import { findRoot } from "../../numerics/roots.js";
import { highestLoadRatio } from "./highest-load.js";
import { dynamicViscosity, viscosityAt100, viscosityIndex } from "./oil.js";
import { leastFilm, type Lubrication, type OiledMesh } from "./scuffing.js";

// The film hardly depends on the load, so less power is no cure for a thin one. A thicker oil or a finer finish is.

export type FilmRegime = "boundary" | "mixed" | "full";

/** The usual bands of λ: under 1 the asperities carry most of the load, and from 3 on none. */
export const filmRegime = (lambda: number): FilmRegime => (lambda < 1 ? "boundary" : lambda < 3 ? "mixed" : "full");

/** By how much λ falls short. Neither the oil nor the finish moves the thinnest point, so the path isn't searched again. */
function shortfall(mesh: OiledMesh, change: Partial<Lubrication>): number {
  const lubrication = { ...mesh.lubrication, ...change };
  const oilViscosity = dynamicViscosity(lubrication.oil, lubrication.oilTemperature);
  return lubrication.leastLambda - leastFilm({ ...mesh, lubrication, oilViscosity }).lambda;
}

/** The roughest mean Ra, µm, that gives the least λ, with both flanks' roughness changed in proportion. */
export function neededRoughness(mesh: OiledMesh): number {
  const { Ra, Rq1, Rq2 } = mesh.lubrication;
  return Ra * highestLoadRatio((times) => shortfall(mesh, { Ra: Ra * times, Rq1: Rq1 * times, Rq2: Rq2 * times }));
}

/** The range of gear oils at 40 °C, mm²/s. */
const GEAR_OILS = { thinnest: 22, thickest: 1500 };

/** The least viscosity at 40 °C, at the present viscosity index, that gives the least λ. None if no gear oil does. */
export function neededViscosity(mesh: OiledMesh): number | undefined {
  const { oil } = mesh.lubrication;
  const index = viscosityIndex(oil.nu40, oil.nu100);
  const short = (nu40: number): number =>
    shortfall(mesh, { oil: { ...oil, nu40, nu100: viscosityAt100(nu40, index) } });
  const { thinnest, thickest } = GEAR_OILS;
  if (short(thickest) > 0) return undefined;
  return short(thinnest) <= 0 ? thinnest : findRoot(short, thinnest, thickest, 1e-9);
}
