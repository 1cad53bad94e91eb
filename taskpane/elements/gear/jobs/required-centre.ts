import { GEAR_GEOMETRY } from "../../../../functions/elements/gear/gear-geometry.js";
import { askedValue } from "../../../model/criterion.js";
import type { Solved } from "../../../model/solved.js";
import { REQUIRED_CENTRE } from "../subject.js";

/** In modules: the most by which shifts rounded to a drawing's three places can miss a centre distance or a limit. */
export const SHIFT_ROUNDING = 0.001;

export const requiredCentre = (solved: Solved): number | undefined => askedValue(solved, REQUIRED_CENTRE);

/** The pair's centre distance and the required one, if they differ. */
export function missedCentre(solved: Solved): { aw: number; wanted: number } | undefined {
  const { geometry } = solved.result(GEAR_GEOMETRY);
  const [aw, wanted] = [Math.abs(geometry.aw), requiredCentre(solved)];
  return wanted !== undefined && Math.abs(aw - wanted) > SHIFT_ROUNDING * geometry.pair.module
    ? { aw, wanted }
    : undefined;
}
