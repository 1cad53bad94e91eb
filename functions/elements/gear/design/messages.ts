import { text } from "../../../language.js";

export const STRESS_OR_LOAD = text(
  "`{name}` is blank. Give it, or have `GOST_RATING` find it: that needs `{missing}`.",
);

export const HELIX_GIVEN_TWICE = text(
  "`helix` fixes the angle, and `helix_min` and `helix_max` give a range. Use one or the other.",
);

export const GEARBOX_ESTIMATE = text(
  "First estimate: aw = {least}–{most} mm; at aw = {centre} mm, b = {narrowest}–{widest} mm.",
);

export const SHARE_OR_PERCENT = text('`{name}` = {value} has two readings. Write "{percent}%" or "{value}%" as text.');
