import { transverseLoadFactor } from "../rating/transverse-load.js";
import type { IsoCase, IsoFigures } from "./case.js";
import { profileRunIn } from "./deviations.js";
import type { IsoMesh } from "./mesh.js";

export type IsoTransverseLoad = IsoFigures<"yAlpha" | "KHalpha" | "KFalpha">;

/** ISO 6336-1, (73) to (76). `peakLoad` is FtH/b, the line load with Kv and KHβ. */
export function isoTransverseLoad(rated: IsoCase, mesh: IsoMesh, peakLoad: number, Zeps: number): IsoTransverseLoad {
  const { geometry, conditions: given } = rated;
  const { epsAlpha } = geometry;
  const epsGamma = epsAlpha + geometry.epsBeta;
  // The form deviation stands in for that of the pitch if it is the larger, and suitable relief halves it (8.3.2).
  const worst = Math.max(mesh.pinion.fpb, mesh.wheel.fpb, mesh.pinion.ffa, mesh.wheel.ffa);
  const deviation = given.suitable_relief ? worst / 2 : worst;
  const yAlpha = given.y_alpha ?? profileRunIn(mesh, deviation);
  const unevenness = (0.4 * mesh.meshStiffness * Math.max(0, deviation - yAlpha)) / peakLoad;
  return {
    yAlpha,
    KHalpha: given.KHalpha ?? transverseLoadFactor(unevenness, epsGamma, epsGamma / (epsAlpha * Zeps * Zeps)),
    KFalpha: given.KFalpha ?? transverseLoadFactor(unevenness, epsGamma, epsGamma / (0.25 * epsAlpha + 0.75)),
  };
}
