import type { IdentityRow } from "../../../../functions/elements/gear/identify/gear-identify.js";
import { OWN_RACK_OPTIONS } from "../../../../functions/elements/gear/pair.js";
import { fullRootRadius } from "../../../../src/gear/fillet.js";
import { centreOf, helixOf } from "../../../../src/gear/identify/sizes.js";
import { STANDARD_RACK } from "../../../../src/gear/pair.js";
import { DEGREE } from "../../../../src/numerics/angles.js";
import type { FieldValues } from "../../../model/job.js";
import { REQUIRED_CENTRE } from "../subject.js";

/** Enough to keep the centre distance to a micrometre or two. */
const rounded = (value: number): number => Number(value.toFixed(4)) + 0;

/** The gear, and its mate if it has one, as a pair's fields. The smaller is the pinion. */
export function identifiedPair({ gear, measured }: IdentityRow): FieldValues {
  const { teeth, mateTeeth, module, diametralPitch, alpha, addendum, x, shiftSum } = gear;
  const [own, mate] = mateTeeth !== undefined && mateTeeth > 0 && mateTeeth < teeth ? [2, 1] : [1, 2];
  const rack = { ...STANDARD_RACK, alpha, addendum };
  const fullRound = Math.floor(100 * fullRootRadius(rack)) / 100;
  const unless = (usual: number, value: number): number | "" => (Math.abs(value - usual) < 1e-9 ? "" : rounded(value));
  const ofPastPair = [
    "centre",
    "da1",
    "da2",
    ...OWN_RACK_OPTIONS.map(({ name }) => name),
    "c",
    "shorten",
    "module_plane",
  ];
  return {
    ...Object.fromEntries(ofPastPair.map((name) => [name, ""])),
    [`z${own}`]: teeth,
    [`z${mate}`]: mateTeeth ?? "",
    module: diametralPitch ? `${diametralPitch} DP` : module,
    helix: Number((helixOf(gear) / DEGREE).toFixed(5)),
    [`x${own}`]: rounded(x),
    [`x${mate}`]: mateTeeth === undefined ? "" : rounded(shiftSum - rounded(x)),
    alpha: unless(STANDARD_RACK.alpha / DEGREE, alpha / DEGREE),
    ha: unless(STANDARD_RACK.addendum, addendum),
    root_radius: unless(STANDARD_RACK.rootRadius, Math.min(STANDARD_RACK.rootRadius, fullRound)),
    [REQUIRED_CENTRE.name]: measured.mate ? Number(centreOf(gear).toFixed(3)) : "",
  };
}
