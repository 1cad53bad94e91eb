import { findings } from "../../finding-words.js";

/** What can be wrong with a rating to ISO 6336. */
export const ISO_FINDINGS = findings({
  isoContactRatio:
    "The transverse contact ratio is {value}; ISO 6336 needs at least 1. Lower `x1` and `x2`, or use longer teeth.",
  isoNoStiffness: "ISO 6336 has no stiffness for these teeth. Give `stiffness`.",
  isoNoRootForm:
    "ISO 6336 finds no root section on gear {gear}. Check `{quantity}`, `xE{gear}` and `root_radius`, or give `YF{gear}` and `YS{gear}`.",
  isoNoRingForm:
    "A shaper of {value} teeth can't cut this ring's root. Change `cutter_teeth` or `cutter_shift`, or give `YF2` and `YS2`.",
  isoRimTooThin: "`{quantity}` = {value} mm is thinner than ISO 6336 rates. Use more than {limit:up} mm.",
  isoShaftIncomplete:
    "A pinion off the middle of its shaft needs all of `offset`, `bearing_span` and `shaft_diameter`, or else `fsh`.",
  isoOutsideScope: "`{name}` = {value} is outside ISO 6336's range, {lowest} to {highest}. Confirm the result by test.",
  isoOutsideTolerances:
    "`{name}` = {value} is outside ISO 1328-1's range, {lowest} to {highest}. Give `fpt`, `ffa` and `fHbeta`.",
  isoResonance:
    "`speed` = {value:rpm} rpm is in the mesh's resonance, near {limit:rpm} rpm, where `Kv` is uncertain. Change the speed or `z1`.",
  isoSupercritical:
    "`speed` = {value:rpm} rpm is past the mesh's resonance at {limit:rpm} rpm, which every start passes through. Pass it quickly, under a light load.",
  isoSlow: "At {value} m/s wear may limit the load before pitting does. See `GEAR_WEAR`.",
  isoFaceLoadHigh:
    "`KHbeta` = {value}: part of the face carries nothing. Use a finer grade, `crowning` or a smaller `width`.",
  isoNotch: "`qs{gear}` = {value} is outside 1 to 8, where `YS` holds. Change `root_radius`, or give `YS{gear}`.",
  isoAboveHardness:
    "`{quantity}` has {value} {scale}, but ISO 6336-5 credits {name} only up to {limit}. Give `sigma_Hlim{gear}` and `sigma_Flim{gear}` if known.",
  isoBelowHardness:
    "`{quantity}` has {value} {scale}, under ISO 6336-5's {limit} for {name}. Its strength is scaled down (unconfirmed). Give `sigma_Hlim{gear}` and `sigma_Flim{gear}` if known.",
  isoRootLimitHigh:
    "`{quantity}` = {value} MPa exceeds ISO 6336-5's best for this steel, {limit}. GOST's σFlim and σFE are about twice ISO's σFlim: halve them.",
  isoAlloyAssumed: "`{quantity}` is taken as an alloy steel. A carbon steel is weaker: name the grade.",
  isoNitrocarburised:
    '`{quantity}` is rated as {name}: up to 650 HV nitrocarburising counts as unquenched. For a quenched case, write "carburised".',
  isoUnmodified:
    "With no relief, ISO 6336:2019 raises a helical pair's contact stress by up to √1.2. For modified flanks give `relief` or `fZCa`.",
  isoModificationAssumed:
    "`fZCa` = 1 takes the flanks' modifications as optimised: check them with `GEAR_MESH`. If they rest on experience, use `fZCa` = 1.07.",
  isoOvercrowned:
    "`crowning` = {value} µm exceeds the misalignment, {limit} µm, and overloads the middle of the face. Take `KHbeta` from `GEAR_MESH`.",
  isoCutterAssumed:
    "The ring's root is that of a shaper of {value} teeth, rounded to `root_radius`. A sharper cutter weakens it: give `cutter_teeth` and `root_radius`.",
  isoNotSteel: "`{quantity}` = {value} MPa is no steel's, but the strengths and life factors here are. Give them too.",
});
