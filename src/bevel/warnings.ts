import type { Finding } from "../findings.js";
import { FEWEST_CYCLES, steelWarnings } from "../gear/iso/gear-warnings.js";
import { classSteps, runInSteps } from "../gear/iso/steps.js";
import { THINNEST_OIL } from "../gear/iso/warnings.js";
import { materialWarnings } from "../gear/rating/material.js";
import { DEGREE } from "../numerics/angles.js";
import { type MethodStep, stepWarnings } from "../steps.js";
import { flankOf } from "./case.js";
import { bevelForces, otherFlank } from "./forces.js";
import type { BevelGeometry } from "./geometry.js";
import { FULL_BEVEL_LOAD } from "./load-factors.js";
import { type BevelRating, NEARLY_STRAIGHT } from "./rating.js";
import { virtualPair } from "./virtual-pair.js";

const GEARS = [
  [1, "pinion"],
  [2, "wheel"],
] as const;

/** In mean normal modules. */
export const THINNEST_BEVEL_TIP = 0.25;

export const BEVEL_SAFETY_STEP: MethodStep = { figure: "spiral", at: NEARLY_STRAIGHT, within: 0.1, result: "SFmin" };

export const widestBevelFace = ({ pair, Re }: BevelGeometry): number => Math.min(0.3 * Re, 10 * pair.module);

export function bevelGeometryWarnings(geometry: BevelGeometry): Finding[] {
  const { pair, mn } = geometry;
  const virtual = virtualPair(geometry);
  const warnings: Finding[] = [];
  const widest = widestBevelFace(geometry);
  if (pair.width > widest + 1e-9)
    warnings.push({ code: "bevelWideFace", quantity: "width", value: pair.width, limit: widest });
  if (pair.spiral > 0 && pair.spiral < DEGREE)
    warnings.push({ code: "bevelSlightSpiral", quantity: "spiral", value: pair.spiral });
  for (const [gear, member] of GEARS) {
    const { tipThickness, basePath } = virtual[member];
    const limit = THINNEST_BEVEL_TIP * mn;
    if (tipThickness < limit)
      warnings.push({ code: "bevelThinTip", quantity: "x1", value: tipThickness, limit, details: { gear } });
    // The generating crown gear reaches as deep as the mate's tip does.
    if (geometry[gear === 1 ? "wheel" : "pinion"].ham > basePath * Math.sin(virtual.alphaT))
      warnings.push({ code: "bevelUndercut", quantity: "x1", details: { gear } });
  }
  if (virtual.epsAlpha < 1) warnings.push({ code: "bevelShortPath", quantity: "ha", value: virtual.epsAlpha });
  return warnings;
}

function forceWarnings({ rated: { geometry, torque, conditions } }: BevelRating): Finding[] {
  if (geometry.pair.spiral === 0) return [];
  const flank = flankOf(conditions);
  const flanks = conditions.reversing ? [flank, otherFlank(flank)] : [flank];
  const warnings = GEARS.flatMap(([gear, member]): Finding[] => {
    const least = Math.min(...flanks.map((each) => bevelForces(geometry, torque, each)[member].Fa));
    return least < 0 ? [{ code: "bevelDrawnIn", quantity: "hand", value: -least, details: { gear } }] : [];
  });
  if (!conditions.flank && !conditions.hand !== !conditions.rotation)
    warnings.push({ code: "bevelFlankAssumed", quantity: conditions.hand ? "rotation" : "hand" });
  return warnings;
}

function scopeWarnings({ rated: { geometry, conditions: given }, load, pinion, wheel }: BevelRating): Finding[] {
  const { spiral, alpha, width } = geometry.pair;
  const scopes = [
    ["spiral", spiral / DEGREE, 45],
    ["alpha", alpha / DEGREE, 30],
    ["width", width, 13 * geometry.mn],
  ] as const;
  const warnings = scopes
    .filter(([, value, limit]) => value > limit + 1e-9)
    .map(([quantity, value, limit]): Finding => ({ code: "bevelOutsideScope", quantity, value, limit }));
  if (given.fpt === undefined && !(given.Kv && given.KHalpha && given.KFalpha))
    warnings.push({ code: "bevelPitchAssumed", quantity: "fpt", value: load.fpt });
  if (given.Kv === undefined && load.lineLoad < FULL_BEVEL_LOAD)
    warnings.push({ code: "bevelLightLoad", quantity: "width", value: load.lineLoad, limit: FULL_BEVEL_LOAD });
  if (given.ZL === undefined && given.oil < THINNEST_OIL)
    warnings.push({ code: "isoThinOil", quantity: "oil", value: given.oil, limit: THINNEST_OIL });
  if (given.SFmin === undefined) warnings.push(...stepWarnings(BEVEL_SAFETY_STEP, spiral / DEGREE));
  warnings.push(...runInSteps({ steel1: pinion.steel, steel2: wheel.steel, v: load.v }, load.fpt, "y_alpha"));
  if (spiral === 0) warnings.push({ code: "bevelStraightUnconfirmed" });
  if (pinion.steel.class.family !== "cased" || wheel.steel.class.family !== "cased")
    warnings.push({ code: "bevelSteelUnconfirmed" });
  return warnings;
}

function gearWarnings(rating: BevelRating, gear: 1 | 2, member: "pinion" | "wheel"): Finding[] {
  const given = rating.rated[member];
  const { steel, form, cycles } = rating[member];
  const warnings = materialWarnings(given.material, gear);
  if (given.YSa === undefined && (form.qs < 1 || form.qs >= 8))
    warnings.push({ code: "bevelNotch", quantity: "root_radius", value: form.qs, details: { gear } });
  if (cycles < FEWEST_CYCLES)
    warnings.push({ code: "isoFewCycles", quantity: "hours", value: cycles, details: { gear } });
  return [
    ...warnings,
    ...steelWarnings(given, steel, rating.rated.conditions.quality, gear),
    ...classSteps(given.material, gear),
  ];
}

export const bevelWarnings = (rating: BevelRating): Finding[] => [
  ...bevelGeometryWarnings(rating.rated.geometry),
  ...forceWarnings(rating),
  ...GEARS.flatMap(([gear, member]) => gearWarnings(rating, gear, member)),
  ...scopeWarnings(rating),
];
