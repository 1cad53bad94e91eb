import { findings } from "../../finding-words.js";

/** Why a search found nothing, and what is doubtful about what it found. */
export const DESIGN_FINDINGS = findings({
  searchTooLarge: "There are too many pairs to try. Lower `ratio_error`, `helix_change` or `module_change`.",
  noModuleInRange: "No redesign: no standard module is near enough to the present one. Raise `module_change`.",
  noHelixInRange: "No redesign: no helical teeth fill the centre distance at an allowed helix. Raise `helix_change`.",
  noRatioInRange: "No redesign: no other teeth come near enough to the ratio. Raise `ratio_error`.",
  noTeethThatRun: "No design: the last candidates are undercut or interfere. Allow a finer module, or check the rack.",
  noWholeOverlap:
    "No redesign: a whole overlap needs a width of {limit:up} mm or more, and there is room for {value}. Raise `max_width` or `helix_change`.",
  redesignsFailContact:
    "No redesign: contact stress removed the last candidates; the best is {percent} % over the allowed, and {limit:%} % is accepted. Raise `max_width` or `helix_change`.",
  redesignsFailBending:
    "No redesign: bending stress removed the last candidates; the best is {percent} % over the allowed, and {limit:%} % is accepted. Raise `max_width` or `module_change`.",
  widthAloneTooWide: "Too wide: there is room for {limit} mm (`max_width`).",
  overloadedInContact: "The contact stress is {percent} % over the allowed; {limit:%} % is accepted.",
  overloadedInBending: "The bending stress is {percent} % over the allowed; {limit:%} % is accepted.",
  stageRatioTooHigh:
    "`ratio` = {value} is too much for one stage, which gives at most {limit} either way. Split it with `GEAR_STAGES`.",
  helixRangeReversed: "`helix_min` = {value:°}° is over `helix_max` = {limit:°}°. Swap them.",
  noTeethForCentre:
    "No design: no standard module and teeth give this ratio at the centre distance. Raise `ratio_error`, or change `centre` or the helix.",
  noRoomForOverlap:
    "No design: the allowed width is too narrow for an overlap of 1. Raise `width_ratio` or `helix_max`, or use `helix=0`.",
  designsTooFast:
    "No design: the pitch-line speed is {value} m/s or more, and the standard ends at {limit} m/s. Lower `speed`, or choose another `standard`.",
  designsFailContact:
    "No design: contact stress removed the last candidates within the standard's scope; the best, at aw = {centre} mm, is {percent} % over the allowed. Use harder materials, a larger `width_ratio` or less `power`.",
  designsFailBending:
    "No design: bending stress removed the last candidates; the best, at aw = {centre} mm, is {percent} % over the allowed. Use a stronger root (`sigma_Flim`), a larger `width_ratio` or less `power`.",
  designsFailPeak:
    "No design: the peak load removed the last candidates; the best, at aw = {centre} mm, is {percent} % over the allowed. Use a larger `width_ratio` or a lower `peak`.",
  optionOfOtherStandard: "`{quantity}` has no effect here: only `standard={standard}` takes it.",
  designsFailRule:
    "No design: the last candidates were strong enough but fail the rule {rule} of `GEAR_CHECK`. Check the rack and the helix.",
  tooFewStages: "`stages` = {value} can't give `ratio` = {ratio}: a stage gives at most 10. Use `stages` ≥ {limit}.",
  stagesUnbalanced:
    "With `centre_step` = {value}, equal strength takes a stage's ratio outside 1–10. Move `centre_step` towards {limit}, or change `width_step` or `stages`.",
  stagesSplitEvenly:
    "The ratio is split nearly evenly, as in a coaxial reducer, so the slowest stage sets the size. The faster ones have strength to spare, and may be narrower: b/aw may fall {limit} times from a stage to the one before.",
  stageOverUsual: "A ratio of {value} is over the usual {limit}. Consider another stage.",
  unusualStageCount: "`stages` = {value} is unusual for this ratio; {limit} is usual.",
  gearboxOffSeries:
    "aw = {value} mm is outside the {least}–{most} mm usual for this vehicle. Check that `output_torque` is the highest on the output shaft.",
});
