import { Refusal } from "../findings.js";
import { isAluminiumBronze } from "./bronzes.js";
import type { WormCase } from "./case.js";
import { missingWormFactor, type WormStresses, wormStresses } from "./handbook.js";
import { type WormMesh, wormMesh } from "./mesh.js";
import { type WormWear, wormWear } from "./wear.js";

export const LEAST_WORM_RATIO = 3;

export interface WormRating {
  readonly rated: WormCase;
  readonly mesh: WormMesh;
  /** None for aluminium bronze. */
  readonly wear: WormWear | undefined;
  readonly stresses: WormStresses;
  /** The factor by which the load may grow: by wear, or for aluminium bronze by the stresses. Heat is apart. */
  readonly reserve: number;
}

export function wormRating(rated: WormCase): WormRating {
  const { u } = rated.geometry;
  if (u < LEAST_WORM_RATIO)
    throw new Refusal({ code: "wormRatioTooLow", quantity: "z1", value: u, limit: LEAST_WORM_RATIO });
  const mesh = wormMesh(rated);
  const stresses = wormStresses(rated, mesh);
  if (!isAluminiumBronze(rated.bronze)) {
    const wear = wormWear(rated, mesh.vs);
    return { rated, mesh, wear, stresses, reserve: wear.allowedForce / (rated.KA * mesh.Ft2) };
  }
  const quantity = missingWormFactor(stresses);
  if (quantity) throw new Refusal({ code: "wormOffTable", quantity });
  const { sigmaH, sigmaHP, sigmaF, sigmaFP } = stresses;
  return { rated, mesh, wear: undefined, stresses, reserve: Math.min((sigmaHP / sigmaH) ** 2, sigmaFP / sigmaF) };
}

export interface WormHeat {
  /** m². */
  readonly area: number;
  /** N·mm/s: lost in the mesh, and the input at which the oil reaches its limit. */
  readonly loss: number;
  readonly thermalPower: number;
  /** Of the oil, °C. */
  readonly temperature: number;
}

const WATT = 1000;

/** A steady state at the rated load. It is an estimate: areas and coefficients differ twofold between sources. */
export function wormHeat({ rated, mesh }: WormRating): WormHeat {
  const { area = 14.35 * (rated.geometry.aw / 1000) ** 1.7, heatTransfer, frameShare, air, oilLimit } = rated.cooling;
  const perDegree = WATT * heatTransfer * area * (1 + frameShare);
  const loss = rated.torque * rated.speed * (1 - mesh.efficiency);
  return {
    area,
    loss,
    temperature: air + loss / perDegree,
    thermalPower: (perDegree * Math.max(0, oilLimit - air)) / (1 - mesh.efficiency),
  };
}
