import type { Finding } from "../../findings.js";
import { pathPoint } from "../path.js";
import { lineLoadAt } from "../pressure.js";
import { meanAlong, pathCorners, peakAlong } from "./along-path.js";
import { type FilmModel, filmThickness } from "./film.js";
import { bulkTemperature, flashTemperature, meanFriction, scuffingTemperature } from "./flash.js";
import { highestLoadRatio } from "./highest-load.js";
import { approachFactor, followsIso, sharingWarnings, transverseUnitLoad } from "./load-sharing.js";
import { checkOil, dynamicViscosity, type GearOil, HOTTEST_OIL } from "./oil.js";
import { type ContactSpot, contactSpot, type RunningPair, scaledSpot } from "./spot.js";

/** How a pair is oiled, and what is asked of it. Temperatures are in °C. */
export interface Lubrication {
  readonly oil: GearOil;
  readonly oilTemperature: number;
  readonly sprayed: boolean;
  readonly fzgStage: number;
  /** The steel's structural factor: see `scuffingTemperature`. 1 unless given. */
  readonly XW?: number | undefined;
  readonly filmModel: FilmModel;
  /** The two flanks' mean Ra, and each one's Rq; all in µm. */
  readonly Ra: number;
  readonly Rq1: number;
  readonly Rq2: number;
  /** Thermal contact coefficients: see `flashTemperature`. */
  readonly BM1: number;
  readonly BM2: number;
  /** The least margin against scuffing, K, and the least λ. */
  readonly leastMargin: number;
  readonly leastLambda: number;
  /** Known values, in place of the estimates. */
  readonly friction?: number | undefined;
  readonly bulk?: number | undefined;
  readonly limit?: number | undefined;
}

/**
 * One friction coefficient and one viscosity serve the whole path. So the hottest and the thinnest point stay where
 * they are at any speed, and under even sharing at any load, and the path is searched once.
 */
export interface OiledMesh {
  readonly pair: RunningPair;
  readonly lubrication: Lubrication;
  /** Dynamic, at the oil's temperature. */
  readonly oilViscosity: number;
  /** The contact temperature at which it scuffs. */
  readonly limit: number;
  /** ρ1 of the highest flash temperature and of the least film. */
  readonly hottestAt: number;
  readonly thinnestAt: number;
  readonly hottest: ContactSpot;
  readonly thinnest: ContactSpot;
  /** The pitch point under the line load that sets the friction. */
  readonly pitch: ContactSpot;
  /** The mean flash temperature over the highest. */
  readonly meanShare: number;
}

const approachAt = ({ loaded, sharing }: RunningPair, rho1: number): number =>
  followsIso(sharing) ? approachFactor(loaded, sharing, rho1) : 1;

/** The flash temperature at the point ρ1, K. */
export function flashAt(pair: RunningPair, { BM1, BM2 }: Lubrication, friction: number, rho1: number): number {
  return approachAt(pair, rho1) * flashTemperature(contactSpot(pair, rho1), friction, BM1, BM2);
}

export function oiledMesh(pair: RunningPair, lubrication: Lubrication): OiledMesh {
  const { oil, oilTemperature, filmModel } = lubrication;
  checkOil(oil);
  const { loaded, sharing } = pair;
  const corners = pathCorners(loaded.geometry, sharing);
  const oilViscosity = dynamicViscosity(oil, oilTemperature);
  const flash = (rho1: number): number => flashAt(pair, lubrication, 1, rho1);
  const hottest = peakAlong(corners, flash);
  const thinnest = peakAlong(
    corners,
    (rho1) => -filmThickness(contactSpot(pair, rho1), oilViscosity, oil.pressureViscosity, filmModel),
  );
  const lineLoad = followsIso(sharing)
    ? transverseUnitLoad(loaded)
    : Math.max(...corners.map((rho1) => lineLoadAt(loaded, rho1)));
  return {
    pair,
    lubrication,
    oilViscosity,
    limit: lubrication.limit ?? scuffingTemperature(lubrication.fzgStage, oilViscosity, lubrication.XW),
    hottestAt: hottest.rho1,
    thinnestAt: thinnest.rho1,
    hottest: contactSpot(pair, hottest.rho1),
    thinnest: contactSpot(pair, thinnest.rho1),
    pitch: { ...contactSpot(pair, pathPoint(loaded.geometry, "C")), lineLoad },
    meanShare: meanAlong(corners, flash) / hottest.value,
  };
}

/** ISO's sharing changes with the teeth's deflection, so under another load its path is searched again. */
function reloaded({ pair, lubrication }: OiledMesh, loadRatio: number): OiledMesh {
  return oiledMesh({ ...pair, loaded: { ...pair.loaded, torque: pair.loaded.torque * loadRatio } }, lubrication);
}

export interface MeshHeat {
  readonly friction: number;
  /** The highest and the mean along the path, K. */
  readonly flash: number;
  readonly meanFlash: number;
  readonly bulk: number;
  /** How far the hottest contact stays under the scuffing temperature, K. */
  readonly margin: number;
}

/** The mesh's temperatures under so many times its load, at so many times its speed. */
export function meshHeat(mesh: OiledMesh, loadRatio = 1, speedRatio = 1): MeshHeat {
  if (followsIso(mesh.pair.sharing) && loadRatio !== 1) return meshHeat(reloaded(mesh, loadRatio), 1, speedRatio);
  const { lubrication } = mesh;
  const friction =
    lubrication.friction ??
    meanFriction(scaledSpot(mesh.pitch, loadRatio, speedRatio), mesh.oilViscosity, lubrication.Ra);
  const hottest = scaledSpot(mesh.hottest, loadRatio, speedRatio);
  const flash =
    approachAt(mesh.pair, mesh.hottestAt) * flashTemperature(hottest, friction, lubrication.BM1, lubrication.BM2);
  const meanFlash = mesh.meanShare * flash;
  const bulk = lubrication.bulk ?? bulkTemperature(lubrication.oilTemperature, meanFlash, lubrication.sprayed);
  return { friction, flash, meanFlash, bulk, margin: mesh.limit - bulk - flash };
}

export interface OilFilm {
  /** mm. */
  readonly thickness: number;
  /** λ, the thickness over the flanks' combined roughness. */
  readonly lambda: number;
}

/** The film at a spot. The oil enters the contact at the teeth's bulk temperature, not the sump's. */
export function filmAt({ oil, filmModel, Rq1, Rq2 }: Lubrication, spot: ContactSpot, bulk: number): OilFilm {
  const thickness = filmThickness(spot, dynamicViscosity(oil, bulk), oil.pressureViscosity, filmModel);
  return { thickness, lambda: (1000 * thickness) / Math.hypot(Rq1, Rq2) };
}

export function leastFilm(mesh: OiledMesh, loadRatio = 1, speedRatio = 1): OilFilm {
  if (followsIso(mesh.pair.sharing) && loadRatio !== 1) return leastFilm(reloaded(mesh, loadRatio), 1, speedRatio);
  const { bulk } = meshHeat(mesh, loadRatio, speedRatio);
  return filmAt(mesh.lubrication, scaledSpot(mesh.thinnest, loadRatio, speedRatio), bulk);
}

/** The factor on the load that leaves just this margin. Friction and bulk temperature rise with the load. */
export function scuffingLoadRatio(mesh: OiledMesh, margin: number): number {
  return highestLoadRatio((loadRatio) => margin - meshHeat(mesh, loadRatio).margin);
}

/** The pitch-line speeds, mm/s, between which the estimate of friction is meant to be used (unconfirmed). */
const FRICTION_SPEEDS = { lowest: 1000, highest: 50_000 };

/** °C. Above it ISO 6336-1, 11.2 asks for a measured viscosity. */
const HOTTEST_ESTIMATE = 140;

/** Where the models are stretched past their range. */
export function oilModelWarnings(mesh: OiledMesh): Finding[] {
  const warnings = sharingWarnings(mesh.pair.loaded, mesh.pair.sharing);
  const { pinion, alphaW } = mesh.pair.loaded.geometry;
  const velocity = (mesh.pair.speed * pinion.rb) / Math.cos(alphaW);
  const { lowest, highest } = FRICTION_SPEEDS;
  if (mesh.lubrication.friction === undefined && (velocity < lowest || velocity > highest)) {
    warnings.push({ code: "frictionOutOfRange", quantity: "friction", value: velocity, details: FRICTION_SPEEDS });
  }
  const { bulk } = meshHeat(mesh);
  const hotter = Math.max(bulk, mesh.lubrication.oilTemperature);
  if (bulk > HOTTEST_OIL) warnings.push({ code: "teethTooHot", quantity: "power", value: bulk, limit: HOTTEST_OIL });
  else if (hotter > HOTTEST_ESTIMATE) {
    warnings.push({
      code: "viscosityExtrapolated",
      quantity: "oil_temperature",
      value: hotter,
      limit: HOTTEST_ESTIMATE,
    });
  }
  return warnings;
}

export function scuffingWarnings(mesh: OiledMesh): Finding[] {
  const warnings: Finding[] = [];
  const { leastMargin, leastLambda } = mesh.lubrication;
  const { margin } = meshHeat(mesh);
  if (margin < 0) warnings.push({ code: "scuffs", quantity: "fzg", value: mesh.limit - margin, limit: mesh.limit });
  else if (margin < leastMargin) {
    warnings.push({ code: "lowScuffingMargin", quantity: "fzg", value: margin, limit: leastMargin });
  }
  const { lambda } = leastFilm(mesh);
  if (lambda < leastLambda) warnings.push({ code: "thinFilm", quantity: "oil", value: lambda, limit: leastLambda });
  return [...warnings, ...oilModelWarnings(mesh)];
}
