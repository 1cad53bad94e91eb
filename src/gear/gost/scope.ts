import type { Finding } from "../../findings.js";
import { gearOf } from "../geometry.js";
import { STANDARD_RACK } from "../pair.js";
import { pairWarnings } from "../warnings.js";
import { gostGearOf } from "./case.js";
import { type GostEdition, STEEL_ZE } from "./contact-stress.js";
import { GOST_FASTEST } from "./dynamics.js";
import { factorWarnings } from "./factor-warnings.js";
import type { GostRating } from "./rating.js";
import { gostSpectrumWarnings } from "./spectrum-warnings.js";
import { steelWarnings } from "./steel-warnings.js";
import { stepWarnings } from "./step-warnings.js";

/** Under this εβ a helical pair runs more like a spur pair than its factors suppose. */
const LEAST_OVERLAP = 0.5;

/** YR is 1 up to Rz 40, which is about this Ra, µm. */
export const ROUGHEST_ROOT = 10;
/** A rack within this share of the standard one's figures counts as standard. */
export const RACK_TOLERANCE = 0.06;

/** Where a rating leaves the standard's scope, and what is doubtful about the pair itself. */
export function gostWarnings(rating: GostRating): Finding[] {
  const pairFindings = pairWarnings(rating.rated.geometry);
  const ofGears = ([1, 2] as const).flatMap((gear) => [...steelWarnings(rating, gear), ...toothWarnings(rating, gear)]);
  return [
    ...scopeWarnings(rating),
    ...factorWarnings(rating),
    ...ofGears,
    ...stepWarnings(rating),
    ...gostSpectrumWarnings(rating),
    ...pairFindings,
  ];
}

function scopeWarnings({ rated: { geometry, conditions }, mesh, ZE }: GostRating): Finding[] {
  const { pair, beta, epsBeta } = geometry;
  const { pinion, wheel } = conditions;
  const warnings: Finding[] = [];
  if (pair.module < 1) warnings.push({ code: "gostFineModule", quantity: "module", value: pair.module, limit: 1 });
  if (mesh.v > GOST_FASTEST) {
    warnings.push({ code: "gostTooFast", quantity: "speed", value: mesh.v, limit: GOST_FASTEST });
  }
  if (Math.abs(ZE / STEEL_ZE - 1) > 0.05) warnings.push({ code: "gostNotSteel", quantity: "E", value: ZE });
  if (beta > 0 && epsBeta < LEAST_OVERLAP)
    warnings.push({ code: "gostSlightHelix", quantity: "helix", value: epsBeta });

  const standardRack = (["alpha", "addendum", "clearance", "rootRadius"] as const).every((key) =>
    [geometry.pinion, geometry.wheel].every(
      ({ rack }) => Math.abs(rack[key] / STANDARD_RACK[key] - 1) < RACK_TOLERANCE,
    ),
  );
  if (!standardRack && (pinion.YFS === undefined || wheel.YFS === undefined)) warnings.push({ code: "gostOtherRack" });
  return warnings;
}

function toothWarnings({ rated: { geometry, conditions } }: GostRating, which: 1 | 2): Finding[] {
  const { RaRoot = 0, YR, YFS } = gostGearOf(conditions, which);
  const { x } = gearOf(geometry, which);
  const warnings: Finding[] = [];
  const details = { gear: which };
  if (YR === undefined && RaRoot > ROUGHEST_ROOT) {
    warnings.push({ code: "gostRoughRoot", quantity: "Ra_root", value: RaRoot, limit: ROUGHEST_ROOT, details });
  }
  if (YFS === undefined && Math.abs(x) > 1) {
    warnings.push({ code: "gostLargeShift", quantity: `x${which}`, value: x, details });
  }
  return warnings;
}

/** The rating has only the 1987 edition. */
export function editionWarnings(edition: GostEdition): Finding[] {
  return edition === "87" ? [] : [{ code: "gostOtherEdition", quantity: "edition" }];
}
