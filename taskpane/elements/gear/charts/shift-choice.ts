import { GEAR_SHIFT, toShiftLimits } from "../../../../functions/elements/gear/gear-shift.js";
import { type Text, text } from "../../../../functions/language.js";
import type { ShiftConstraint, ShiftLimits } from "../../../../src/gear/shift-limits.js";
import type { Solved } from "../../../model/solved.js";

// What the map of shifts and its job share.

export const YOUR_SHIFTS = text("Your shifts");

/** What is wrong where a constraint is broken. */
export const BROKEN_CONSTRAINTS: Readonly<Record<ShiftConstraint, Text>> = {
  undercut: text("Undercut"),
  tip_thickness: text("Thin tips"),
  contact_ratio: text("Low contact ratio"),
  interference: text("Interference"),
  fillet: text("Tip on a fillet"),
};

/** The limits don't depend on the centre distance, which may be blank. */
export function shiftLimitsOf(solved: Solved): ShiftLimits {
  return toShiftLimits(solved.input(GEAR_SHIFT, { centre: 1 }));
}
