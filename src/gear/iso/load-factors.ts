import type { IsoCase } from "./case.js";
import { isoDynamics, type IsoDynamics } from "./dynamic-factor.js";
import { isoFaceLoad, type IsoFaceLoad } from "./face-load.js";
import { isoMesh, type IsoMesh } from "./mesh.js";
import type { IsoSteel } from "./steels.js";
import { isoTransverseLoad, type IsoTransverseLoad } from "./transverse-load.js";

/** ISO 6336-1, in its own symbols and units. */
export type IsoLoad = IsoMesh & IsoDynamics & IsoFaceLoad & IsoTransverseLoad;

/** In the order that the standard sets: each factor is found under the load that those before it have raised. */
export function isoLoad(rated: IsoCase, steel1: IsoSteel, steel2: IsoSteel, Zeps: number): IsoLoad {
  const mesh = isoMesh(rated, steel1, steel2);
  const dynamics = isoDynamics(rated, mesh);
  const meanLoad = mesh.lineLoad * dynamics.Kv;
  const face = isoFaceLoad(rated, mesh, meanLoad);
  const transverse = isoTransverseLoad(rated, mesh, meanLoad * face.KHbeta, Zeps);
  // Spelt out, because merging the four took a seventh of a rating's time.
  const { v, Ft, carriedLoad, lineLoad, CR, stiffness, meshStiffness, pinion, wheel } = mesh;
  const { mred, resonance, N, range, Bp, Bf, Bk, Kv } = dynamics;
  const { fsh, fma, B1, B2, Fbetax, yBeta, deepestCrowning, KHbeta, NF, KFbeta } = face;
  const { yAlpha, KHalpha, KFalpha } = transverse;
  // prettier-ignore
  return {
    steel1, steel2, v, Ft, carriedLoad, lineLoad, CR, stiffness, meshStiffness, pinion, wheel,
    mred, resonance, N, range, Bp, Bf, Bk, Kv,
    fsh, fma, B1, B2, Fbetax, yBeta, deepestCrowning, KHbeta, NF, KFbeta,
    yAlpha, KHalpha, KFalpha,
  };
}
