import type { Finding } from "../../findings.js";
import { DEGREE } from "../../numerics/angles.js";
import type { PairGeometry } from "../geometry.js";
import { pairWarnings } from "../warnings.js";
import { isoDutyWarnings } from "./duty-warnings.js";
import { IDLE_LINE_LOAD } from "./dynamic-factor.js";
import { isHelixCorrected } from "./face-load.js";
import { gearWarnings } from "./gear-warnings.js";
import type { IsoRating } from "./rating.js";
import { ringCutter } from "./root-form.js";
import { isoStepWarnings } from "./steps.js";
import { FULL_LINE_LOAD, isWheelFirst } from "./stiffness.js";

/** A figure's name as a message shows it, its value, and the range that a standard covers. */
type Scope = readonly [name: string, value: number, lowest: number, highest: number];

/** By more than rounding. */
const isPast = (value: number, limit: number): boolean => value > limit * (1 + 1e-9);

function outside(code: "isoOutsideScope" | "isoOutsideTolerances", scopes: readonly Scope[]): Finding[] {
  return scopes
    .filter(([, value, lowest, highest]) => isPast(lowest, value) || isPast(value, highest))
    .map(([name, value, lowest, highest]) => ({ code, value, details: { name, lowest, highest } }));
}

/** Where a rating leaves the ground that ISO 6336 covers, or leans on an assumption that matters. */
export function isoWarnings(rating: IsoRating): Finding[] {
  return [
    ...scopeWarnings(rating),
    ...toleranceWarnings(rating),
    ...dynamicWarnings(rating),
    ...faceWarnings(rating),
    ...gearWarnings(rating, 1),
    ...gearWarnings(rating, 2),
    ...isoDutyWarnings(rating),
    ...isoStepWarnings(rating),
  ];
}

/** mm²/s. ZL was tested from this viscosity. */
export const THINNEST_OIL = 22;

function scopeWarnings({ rated }: IsoRating): Finding[] {
  const { geometry, conditions: given } = rated;
  const helix = geometry.beta / DEGREE;
  const warnings = pairWarnings(geometry);
  if (warnings.some(({ code }) => code === "contactOnFillet")) warnings.push({ code: "isoVoid" });
  warnings.push(
    ...pressureAngleWarnings(geometry),
    ...outside("isoOutsideScope", [
      ["helix", helix, 0, 30],
      ["eps_alpha", geometry.epsAlpha, 1, 2.5],
      ["Ra_root1", rated.pinion.RaRoot, 0, 6.7],
      ["Ra_root2", rated.wheel.RaRoot, 0, 6.7],
    ]),
  );
  if (given.Ybeta === undefined && isPast(helix, 25) && !isPast(helix, 30)) {
    warnings.push({ code: "isoSteepHelix", quantity: "helix", value: helix });
  }
  if (given.ZL === undefined && given.oil < THINNEST_OIL) {
    warnings.push({ code: "isoThinOil", quantity: "oil", value: given.oil, limit: THINNEST_OIL });
  }
  if (given.stiffness === undefined && !fitsStiffness(geometry)) {
    warnings.push({ code: "isoShiftsUnfitted", quantity: "stiffness" });
  }
  if (geometry.epsBeta > 0 && given.fZCa === undefined && rated.pinion.ZBD === undefined) {
    warnings.push({ code: given.relief > 0 ? "isoModificationAssumed" : "isoUnmodified", quantity: "fZCa" });
  }
  if (geometry.wheel.z < 0 && given.cutter_teeth === undefined) {
    warnings.push({ code: "isoCutterAssumed", quantity: "cutter_teeth", value: ringCutter(rated).teeth });
  }
  return warnings;
}

/** The range is the normal working angle's. Where the rack is outside it too, the rack is the cause. */
function pressureAngleWarnings({ pair, alphaW, betaB }: PairGeometry): Finding[] {
  const working = Math.asin(Math.sin(alphaW) * Math.cos(betaB)) / DEGREE;
  if (!isPast(15, working) && !isPast(working, 25)) return [];
  const ofRack = outside("isoOutsideScope", [["alpha", pair.rack.alpha / DEGREE, 15, 25]]);
  return ofRack.length > 0 ? ofRack : [{ code: "isoWorkingAngle", quantity: "x1", value: working }];
}

/** The shifts for which c′ was fitted: 9.3.2.2. */
function fitsStiffness({ pair }: PairGeometry): boolean {
  const { x1, x2 } = pair;
  const smallerHasMore = isWheelFirst(pair) ? x2 >= x1 : x1 >= x2;
  return smallerHasMore && x1 + x2 >= -0.5 && x1 + x2 <= 2;
}

function toleranceWarnings({ rated }: IsoRating): Finding[] {
  const { geometry, conditions, pinion, wheel } = rated;
  const areGiven = [pinion, wheel].every(({ fpt, fpb, ffa, fHbeta }) => (fpt ?? fpb) && ffa && fHbeta);
  if (areGiven) return [];
  return outside("isoOutsideTolerances", [
    ["grade", conditions.grade, 1, 11],
    ["module", geometry.pair.module, 0.5, 70],
    ["width", geometry.b, 4, 1200],
    ["d1", 2 * geometry.pinion.r, 5, 15_000],
    ["d2", 2 * Math.abs(geometry.wheel.r), 5, 15_000],
  ]);
}

/** N/mm. Under this the flanks may part: 6.5.2 a). */
export const RATTLING_LOAD = 50;

function dynamicWarnings({ rated, load }: IsoRating): Finding[] {
  const warnings: Finding[] = [];
  if (load.range !== "subcritical" && load.lineLoad >= IDLE_LINE_LOAD) {
    const code = load.range === "resonance" ? "isoResonance" : "isoSupercritical";
    warnings.push({ code, quantity: "speed", value: rated.speed, limit: load.resonance });
  }
  if (load.v < 1) warnings.push({ code: "isoSlow", quantity: "speed", value: load.v });
  if (load.lineLoad < FULL_LINE_LOAD) {
    warnings.push({ code: "isoLightLoad", quantity: "load_floor", value: load.lineLoad, limit: FULL_LINE_LOAD });
  }
  if (load.carriedLoad < RATTLING_LOAD) warnings.push({ code: "isoRattle", quantity: "width", limit: RATTLING_LOAD });
  return warnings;
}

/** Figure 13's constants hold up to this offset, as a share of the bearings' span. */
export const FARTHEST_OFFSET = 0.3;

function faceWarnings({ rated: { conditions: given }, load }: IsoRating): Finding[] {
  if (given.KHbeta !== undefined) return [];
  const { crowning, offset = 0, bearing_span: span = Infinity } = given;
  const warnings: Finding[] = [];
  if (load.KHbeta > 2) warnings.push({ code: "isoFaceLoadHigh", quantity: "width", value: load.KHbeta });
  if (given.fsh === undefined && !isHelixCorrected(given) && offset > FARTHEST_OFFSET * span) {
    warnings.push({ code: "isoFarOffset", quantity: "offset", value: offset, limit: FARTHEST_OFFSET * span });
  }
  const credited = (load.fma + (isHelixCorrected(given) ? 0 : load.fsh)) / 2;
  if (crowning > load.deepestCrowning) {
    warnings.push({ code: "isoOvercrowned", quantity: "crowning", value: crowning, limit: load.deepestCrowning });
  } else if (crowning > 0 && crowning < credited) {
    warnings.push({ code: "isoUndercrowned", quantity: "crowning", value: crowning, limit: credited });
  }
  return warnings;
}
