import type { DesignCode } from "../../src/gear/design/codes.js";
import { type Text, text } from "../language.js";

export const DESIGN_MESSAGES: Record<DesignCode, Text> = {
  searchTooLarge: text("There are too many pairs to try. Lower ratio_error, helix_change or module_change."),
  noModuleInRange: text("No redesign: no standard module is near enough to the present one. Raise module_change."),
  noHelixInRange: text(
    "No redesign: no helical teeth fill the centre distance at an allowed helix. Raise helix_change.",
  ),
  noRatioInRange: text("No redesign: no other teeth come near enough to the ratio. Raise ratio_error."),
  noTeethThatRun: text(
    "No design: the last candidates are undercut or interfere. Allow a finer module, or check the rack.",
  ),
  noWholeOverlap: text(
    "No redesign: a whole overlap needs a width of {limit:up} mm or more, and there is room for {value}. Raise max_width or helix_change.",
  ),
  redesignsFailContact: text(
    "No redesign: contact stress removed the last candidates; the best is {percent} % over the allowed, and {limit:%} % is accepted. Raise max_width or helix_change.",
  ),
  redesignsFailBending: text(
    "No redesign: bending stress removed the last candidates; the best is {percent} % over the allowed, and {limit:%} % is accepted. Raise max_width or module_change.",
  ),
  widthAloneTooWide: text("Too wide: there is room for {limit} mm (max_width)."),
  overloadedInContact: text("The contact stress is {percent} % over the allowed; {limit:%} % is accepted."),
  overloadedInBending: text("The bending stress is {percent} % over the allowed; {limit:%} % is accepted."),
  stageRatioTooHigh: text(
    "ratio = {value} is too much for one stage, which gives at most {limit} either way. Split it with GEAR_STAGES.",
  ),
  helixRangeReversed: text("helix_min = {value:°}° is over helix_max = {limit:°}°. Swap them."),
  noTeethForCentre: text(
    "No design: no standard module and teeth give this ratio at the centre distance. Raise ratio_error, or change centre or the helix.",
  ),
  noRoomForOverlap: text(
    "No design: the allowed width is too narrow for an overlap of 1. Raise width_ratio or helix_max, or use helix=0.",
  ),
  designsTooFast: text(
    "No design: the pitch-line speed is {value} m/s or more, and GOST 21354 ends at {limit} m/s. Lower speed.",
  ),
  designsFailContact: text(
    "No design: contact stress removed the last candidates within GOST 21354's scope; the best, at aw = {centre} mm, is {percent} % over the allowed. Use harder materials, a larger width_ratio or less power.",
  ),
  designsFailBending: text(
    "No design: bending stress removed the last candidates; the best, at aw = {centre} mm, is {percent} % over the allowed. Use a stronger root (sigma_Flim), a larger width_ratio or less power.",
  ),
  designsFailRule: text(
    "No design: the last candidates were strong enough but fail the rule {rule} of GEAR_CHECK. Check the rack and the helix.",
  ),
  tooFewStages: text("stages = {value} can't give ratio = {ratio}: a stage gives at most 10. Use stages ≥ {limit}."),
  stagesUnbalanced: text(
    "With centre_step = {value}, equal strength takes a stage's ratio outside 1–10. Move centre_step towards {limit}, or change width_step or stages.",
  ),
  stageOverUsual: text("A ratio of {value} is over the usual {limit}. Consider another stage."),
  unusualStageCount: text("stages = {value} is unusual for this ratio; {limit} is usual."),
  gearboxOffSeries: text(
    "aw = {value} mm is outside the {least}–{most} mm usual for this vehicle. Check that output_torque is the highest on the output shaft.",
  ),
};

export const STRESS_OR_LOAD = text(
  "{name} is blank. Give it, or have GOST_RATING find it: the options then need {missing}.",
);

export const HELIX_GIVEN_TWICE = text(
  "helix fixes the angle, and helix_min and helix_max give a range. Use one or the other.",
);

export const GEARBOX_ESTIMATE = text(
  "First estimate: aw = {least}–{most} mm; at aw = {centre} mm, b = {narrowest}–{widest} mm.",
);

export const SHARE_OR_PERCENT = text('{name} = {value} has two readings. Write "{percent}%" or "{value}%" as text.');
