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
  isoLightReserve:
    "This pair passes only under {limit} N/mm, where ISO 6336's load factors grow as the load falls, so `allowed_power` may be far too low. Compare with `load_floor=yes`.",
  isoResonantStep:
    "Row {value} of `spectrum` runs in the mesh's resonance, near {limit:rpm} rpm, where `Kv` is uncertain. Change its speed or `z1`.",
  isoSpectrumAndKA:
    "`KA` = {value} multiplies every step of the varying load. ISO 6336-6 takes `KA` = 1 if the steps already hold the shocks.",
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
    "`crowning` = {value} µm is deeper than the {limit} µm that the misalignment calls for, and overloads the middle of the face. `KHbeta` allows for that, by ISO 6336-1's annex C.",
  isoUndercrowned: "`crowning` = {value} µm is too shallow for ISO 6336's full credit, which starts at {limit:up} µm.",
  isoFarOffset:
    "`offset` = {value} mm is past {limit} mm, where ISO 6336's estimate of the shaft's deflection ends. Give `fsh` from a calculation of the shaft.",
  isoVoid: "ISO 6336 doesn't rate a pair whose tip meets a root fillet: these figures hold only once that is cured.",
  isoWorkingAngle:
    "The normal working pressure angle, {value}°, is outside ISO 6336's range, 15 to 25°. Change the shifts (`x1`, `x2`), or confirm the result by test.",
  isoSteepHelix: "`helix` = {value}° is past 25°, where ISO 6336 asks that experience confirm `Ybeta`.",
  isoThinOil:
    "`oil` = {value} mm²/s is thinner than {limit}: `ZL` is untested there, and ISO 6336 gives none under 10. Give `ZL`.",
  isoShiftsUnfitted:
    "ISO 6336 fitted the teeth's stiffness for a shift sum of −0.5 to 2, with the larger shift on the smaller gear. Here it is extrapolated: give `stiffness` if known.",
  isoLightLoad:
    "The teeth carry {value} N/mm. Under {limit} N/mm ISO 6336's load factors are uncertain, and usually too high. `load_floor=yes` takes them at that load.",
  isoRattle:
    "Under {limit} N/mm the teeth may part and vibrate, above all at a high speed or a coarse `grade`. A smaller `width` loads them more.",
  isoFewCycles:
    "Gear {gear} has only {value} load cycles. Under 1000 the teeth may yield, which ISO 6336 doesn't check: keep the stresses under the yield strength.",
  isoFilletsAssumed:
    "`{quantity}` is rated with its root fillets hardened. If only the flanks are, ISO 6336-5 has no value: give `sigma_Flim{gear}`, about {value} MPa by the core.",
  isoSoftCore: "`{quantity}` has a core under {limit} HRC, so its root has only the strength of quality ML.",
  isoAluminium:
    "`{quantity}` is taken as a nitriding steel with no aluminium. One with aluminium, such as 38Х2МЮА, has a weaker root: name the grade.",
  isoCastCase:
    "`{quantity}` is cast, but ISO 6336-5's strengths for {name} are those of wrought steel. Give `sigma_Hlim{gear}` and `sigma_Flim{gear}`.",
  isoWebWithoutRim: "A webbed gear's stiffness needs its rim's thickness too. Give `rim{gear}`.",
  isoCutterAssumed:
    "The ring's root is that of a shaper of {value} teeth, rounded to `root_radius`. A sharper cutter weakens it: give `cutter_teeth` and `root_radius`.",
  isoNotSteel: "`{quantity}` = {value} MPa is no steel's, but the strengths and life factors here are. Give them too.",
});
