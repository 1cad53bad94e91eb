import type { Finding } from "../findings.js";
import { assemblesRadially } from "./assembly.js";
import { meshFaults, runsByUndercut } from "./faults.js";
import { clearingTipDiameter, filletMargin, FORM_TOLERANCE, fullRootRadius, leastShift } from "./fillet.js";
import { type Gear, type PairGeometry, tipClearance } from "./geometry.js";
import { interferes } from "./interference.js";
import type { Rack } from "./pair.js";
import { tipThickness } from "./tooth.js";
import { isCutShort, shortenedPath, strikesUndercut } from "./undercut.js";

/** Practice cuts 17 teeth unshifted, 0.006 short of x_min: so slight an undercut is not counted. */
const UNDERCUT_TOLERANCE = 0.01;

/** The least tip thickness, in modules. */
export const LEAST_TIP = { soft: 0.25, hardened: 0.4 };

/** The least transverse contact ratio. */
const LEAST_CONTACT_RATIO = { spur: 1.2, helical: 1 };

/** In modules. */
const LEAST_CLEARANCE = 0.1;

/** In modules: a drawing rounds the radius of a full fillet, which is 0.3179 at 25°, to two places. */
const ROOT_RADIUS_ROUNDING = 0.005;

export function leastContactRatio({ beta }: PairGeometry): number {
  return beta > 0 ? LEAST_CONTACT_RATIO.helical : LEAST_CONTACT_RATIO.spur;
}

export function isUndercut(geometry: PairGeometry, gear: Gear): boolean {
  return gear.z > 0 && gear.x < leastShift(geometry, gear) - UNDERCUT_TOLERANCE;
}

/** Whether the mate's tip reaches below the gear's involute. */
function touchesFillet(geometry: PairGeometry, gear: 1 | 2): boolean {
  return filletMargin(geometry, gear) < -FORM_TOLERANCE;
}

/** What is doubtful about a pair that can run. What stops one from running is in `meshFaults`. */
export function pairWarnings(geometry: PairGeometry): Finding[] {
  const warnings = [...gearWarnings(geometry, 1), ...gearWarnings(geometry, 2)];
  const { epsAlpha, epsBeta } = geometry;
  if (geometry.uncut) {
    const quantity = isCutShort(geometry, 1) ? "x1" : "x2";
    warnings.push({ code: "pathShortened", quantity, value: epsAlpha, limit: geometry.uncut.epsAlpha });
  }
  const limit = leastContactRatio(geometry);
  if (epsAlpha < limit && epsAlpha > 0 && epsAlpha + epsBeta > 1) {
    warnings.push({ code: "lowContactRatio", quantity: "x1", value: epsAlpha, limit });
  }
  if (geometry.pair.herringbone && geometry.beta === 0)
    warnings.push({ code: "straightHerringbone", quantity: "helix" });
  return warnings;
}

/** All that a drawing's author should know of any pair: its faults, then what is doubtful. */
export function drawingWarnings(geometry: PairGeometry): Finding[] {
  const faults = meshFaults(geometry);
  // Contact below the form circle goes without saying where it reaches the base circle.
  const saidAlready = ({ code }: Finding): boolean =>
    (code === "contactOnFillet" || code === "contactOnUndercut") && interferes(geometry);
  const warnings = pairWarnings(geometry).filter((warning) => !saidAlready(warning));
  if (faults.length === 0 && !assemblesRadially(geometry)) warnings.push({ code: "axialAssemblyOnly", quantity: "z2" });
  if (runsByUndercut(geometry)) faults.push({ code: "undercutMakesRoom", value: shortenedPath(geometry).epsAlpha });
  const { pinion, wheel } = geometry;
  const ofRacks =
    pinion.rack === wheel.rack
      ? rackWarnings(pinion.rack, "")
      : [...rackWarnings(pinion.rack, 1), ...rackWarnings(wheel.rack, 2)];
  return [...faults, ...warnings, ...ofRacks];
}

function rackWarnings(rack: Rack, gear: 1 | 2 | ""): Finding[] {
  const largest = fullRootRadius(rack);
  if (rack.rootRadius <= largest + ROOT_RADIUS_ROUNDING) return [];
  return [
    { code: "rootRadiusTooLarge", quantity: `root_radius${gear}`, value: rack.rootRadius, limit: Math.max(0, largest) },
  ];
}

function gearWarnings(geometry: PairGeometry, gear: 1 | 2): Finding[] {
  const { pinion, wheel, pair } = geometry;
  const [own, mate] = gear === 1 ? [pinion, wheel] : [wheel, pinion];
  const details = { gear, mate: 3 - gear };
  const warnings: Finding[] = [];

  const undercut = isUndercut(geometry, own);
  if (undercut) {
    warnings.push({ code: "undercut", quantity: `x${gear}`, value: own.x, limit: leastShift(geometry, own), details });
  }
  if (touchesFillet(geometry, gear) || strikesUndercut(geometry, gear)) {
    const code = undercut && !geometry.uncut ? "contactOnUndercut" : "contactOnFillet";
    const limit = clearingTipDiameter(geometry, own, mate);
    warnings.push({ code, quantity: `da${3 - gear}`, value: 2 * Math.abs(mate.ra), limit, details });
  }
  const tip = tipThickness(geometry, own);
  const leastTip = LEAST_TIP.soft * pair.module;
  if (tip > 0 && tip < leastTip) {
    warnings.push({ code: "thinTip", quantity: `x${gear}`, value: tip, limit: leastTip, details });
  }
  const clearance = tipClearance(geometry, gear);
  const leastClearance = LEAST_CLEARANCE * pair.module;
  if (clearance > -1e-9 * pair.module && clearance < leastClearance * (1 - 1e-9)) {
    const value = Math.max(0, clearance);
    warnings.push({ code: "smallTipClearance", quantity: `da${gear}`, value, limit: leastClearance, details });
  }
  return warnings;
}
