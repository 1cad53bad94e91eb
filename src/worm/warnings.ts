import type { Finding } from "../findings.js";
import { TURN } from "../numerics/angles.js";
import { stepWarnings } from "../steps.js";
import { HARD_WORM_STEP } from "./bronzes.js";
import { wormGeometryWarnings, wormWheelWidest } from "./geometry.js";
import { missingWormFactor, WORM_DYNAMIC_STEPS } from "./handbook.js";
import { selfLocking } from "./mesh.js";
import { wormHeat, type WormRating } from "./rating.js";
import { ratedWormDiameters, WORM_SPEED_STEPS } from "./wear.js";

const RATED_LIFE = 25_000 * 3600;
const FASTEST = (3600 * TURN) / 60;

function wearWarnings({ rated, mesh: { vs }, stresses, reserve }: WormRating): Finding[] {
  const { geometry, speed, wormHRC, life, bronze, given } = rated;
  const warnings: Finding[] = given.Cv ? [] : WORM_SPEED_STEPS.flatMap((step) => stepWarnings(step, vs));
  if (speed > FASTEST * (1 + 1e-12) || vs > 30)
    warnings.push({ code: "wormTooFast", quantity: "speed", value: speed, details: { sliding: vs } });
  if (wormHRC < 50) warnings.push({ code: "wormSoft", quantity: "HRC1", value: wormHRC, limit: 50 });
  const [low, high] = ratedWormDiameters(geometry.aw);
  if (geometry.d1 < low || geometry.d1 > high)
    warnings.push({ code: "wormProportions", quantity: "q", value: geometry.d1, details: { low, high } });
  if (life > RATED_LIFE) warnings.push({ code: "wormLongLife", quantity: "hours", value: life, limit: RATED_LIFE });
  if (bronze.alloy === "CuSn5Zn5Pb5") warnings.push({ code: "wormWeakBronze", quantity: "material" });
  const pairs = [
    ["sigma_H", stresses.sigmaH, stresses.sigmaHP],
    ["sigma_F", stresses.sigmaF, stresses.sigmaFP],
  ] as const;
  for (const [result, value, limit] of pairs)
    if (reserve >= 1 && value > limit)
      warnings.push({ code: "wormHandbookStricter", value, limit, details: { result } });
  const quantity = missingWormFactor(stresses);
  return quantity ? [...warnings, { code: "wormOffTable", quantity }] : warnings;
}

function scuffingWarnings({ mesh: { vs } }: WormRating): Finding[] {
  const unconfirmed = { code: "wormHandbookOnly", quantity: "material" } as const;
  return vs > 5 ? [unconfirmed, { code: "wormMaySeize", quantity: "material", value: vs, limit: 5 }] : [unconfirmed];
}

export function wormWarnings(rating: WormRating): Finding[] {
  const { rated, mesh, wear } = rating;
  const { geometry, width, bronze, cooling, given } = rated;
  const warnings = [...wormGeometryWarnings(geometry), ...(wear ? wearWarnings(rating) : scuffingWarnings(rating))];
  if (!given.Kv) warnings.push(...WORM_DYNAMIC_STEPS.flatMap((step) => stepWarnings(step, mesh.vs)));
  warnings.push(...stepWarnings(HARD_WORM_STEP, rated.wormHRC));
  if (bronze.isCastingAssumed) warnings.push({ code: "wormCastingAssumed", quantity: "material" });
  const widest = wormWheelWidest(geometry);
  if (width > widest + 1e-9)
    warnings.push({ code: "wormWheelTooWide", quantity: "width", value: width, limit: widest });
  if (mesh.vs < 0.1 && (rated.friction ?? rated.reducedFriction) === undefined)
    warnings.push({ code: "wormCreeping", quantity: "friction", value: mesh.vs, limit: 0.1 });
  const { temperature } = wormHeat(rating);
  if (temperature > cooling.oilLimit)
    warnings.push({ code: "wormHot", quantity: "area", value: temperature, limit: cooling.oilLimit });
  if (selfLocking(geometry) !== "no") warnings.push({ code: "wormNoBrake", value: geometry.gammaW });
  return warnings;
}
