import { findings } from "../finding-words.js";

/** What can be wrong with a gearbox as a whole, and why a search found none. */
export const GEARBOX_FINDINGS = findings({
  aboutStage: "Stage {value}",
  aboutShaft: "Shaft {value}",
  coaxialHasTwoStages:
    "A coaxial reducer has two stages, and `{quantity}` gives {value}. Use two, or `arrangement=inline`.",
  coaxialCentresDiffer:
    "A coaxial reducer's stages need one centre distance, and these have {value:fine} and {limit:fine} mm. Change a helix angle or the shifts, or use `arrangement=inline`.",
  coaxialAtRightAngle:
    "A worm or a bevel stage turns the drive through 90°, so it can't be coaxial. Use `arrangement=inline`.",
  rightAngleNotFirst: "A worm or a bevel stage can only be the first. Put it there, or rate it on its own.",
  planetaryAmongOthers:
    "Planetary stages can't share a reducer with other kinds. Check the two parts as two gearboxes.",
  ratioOutOfReach:
    "`ratio` = {value} is outside {least} to {most}, which is all that this `type` gives with `stages` = {count}. Change `stages` or `type`.",
  stageTooWeak:
    "At a size of {value} mm no teeth bear the load. Use a larger size, stronger materials or less `power`.",
  bearingsOverlap: "A span of {value} mm leaves no room for bearings {limit} mm wide. Use more, or leave it blank.",
  peakUnchecked: "Its teeth are not checked under `peak`: their method has no static rating.",
  wormPastHandbook:
    "The wheel meets AGMA's wear rating, but the handbook's `{result}`, {value} MPa, is over its allowed {limit} MPa. `worm_handbook=yes` holds it to that too.",
  tooManyShafts: "`shafts` has {value} rows, and these stages have {limit} shafts. Remove the rest.",
  ironPinion: "A reducer's pinion is cut in its shaft, so it must be of steel. Change `material1`.",
  journalNotBore:
    "The journal of {value} mm doesn't fit its bearing, whose bore is {limit} mm. Leave one of them blank.",
  shaftStepsInward:
    "The bearings can't be fitted: the journal must be no thinner than the end, and no thicker than the seat. Change one, or leave it blank.",
  gearboxSpanTooShort:
    "A span of {value} mm puts the bearings against the gears. Use {limit:up} mm or more, or leave it blank.",
  torqueBeyondKeys:
    "No standard key passes {value:N·m} N·m: they end at a shaft of {limit} mm. Raise `key_pressure`, or share the load among several drives. For a splined shaft, size the stages with `GEAR_SIZE`.",
  stageHasNoTeeth:
    "No standard module and teeth give its ratio at aw = {value} mm, with a pinion thick enough for its shaft. Raise `ratio_error`, or change `stages` or the centre distance.",
  stageTooNarrow:
    "At aw = {value} mm its face is too narrow for an overlap of 1. Raise `width_ratio`, or change `helix`.",
  stageHasNoRoom:
    "It would need more than the largest standard centre distance, {limit} mm. Use harder materials, or less `power`.",
  gearboxStageFails:
    "No design: its teeth fail once the shafts bend. Use harder materials, or a larger centre distance.",
  gearboxNoRoom:
    "No design: its wheel, shaft and bearings don't fit beside the others. Use a larger centre distance, or change `stages`.",
  gearboxShaftFails:
    "No design: the shaft is too weak or too flexible at any size that fits. Lower `input_force` or `output_force`, or raise `shaft_strength`.",
  gearboxBearingsFail:
    "No design: no bearing that fits lasts. Lower `hours`, `input_force` or `output_force`, or change `bearing_type`.",
  bearingScaled:
    "The bearing of {value} × {outer} × {width} mm is not from the catalogue, but in proportion to those in it. Choose a real one, with C ≥ {limit:kN:up} kN.",
  thrustsAdd:
    "Its pinion and the wheel on the same shaft have opposite hands, so their thrusts add. Give them one hand.",
  gearboxRunsHot:
    "It loses {value:kW} kW as heat, and its housing sheds about {limit:kW} kW. To run without pauses it needs a fan or an oil cooler: see `heat_transfer`.",
});
