import { findings } from "../../finding-words.js";

/** What can be wrong with a rating to GOST 21354. */
export const GOST_FINDINGS = findings({
  gostInternalPair:
    "`z2` = {value} is an internal wheel, and GOST 21354-87 rates external pairs only. Rate it with `ISO_RATING`; `GOST_SIGMAH` and `GEAR_PMAX` give its contact stress.",
  gostGradeTooCoarse:
    "`grade` = {value} is off GOST 21354's table of dynamic loads. Use `grade` ≤ {limit}, or give `KHv` and `KFv`.",
  gostResonance:
    "`speed` = {value:rpm} rpm is near or past the mesh's resonance, where GOST 21354's dynamic factor fails. Stay under {limit:rpm:down} rpm, use fewer teeth, or give `KHv` and `KFv`.",
  gostFaceTooWide:
    "`width` = {value} mm is too wide for GOST 21354's face load formula (b/d1 ≤ 1.3). Use `width` ≤ {limit:down} mm, or give `KHbeta`.",
  gostFaceOffChart:
    "`width` = {value} mm is off the chart of `scheme` {scheme}, which ends at b/d1 = {widest}. Use `width` ≤ {limit:down} mm or stiffer supports, or give `KHbeta`.",
  gostNoSuchScheme: "`scheme` = {value} is not one of the schemes 1 to 7.",
  gostGearTooLarge:
    "A diameter of {value} mm is past the size factors' reach, {limit} mm. Check `module`, or give `{factor}`.",
  gostBeyondFormula:
    "`{quantity}` = {value} is beyond GOST 21354's formula for `{factor}`. Use a smaller shift, or give `{factor}`.",
  gostFineModule: "`module` = {value} mm is outside GOST 21354, which starts at {limit} mm. Use `ISO_RATING`.",
  gostTooFast: "The pitch-line speed, {value} m/s, is outside GOST 21354, which ends at {limit} m/s. Use `ISO_RATING`.",
  gostGradeTooFine:
    "`grade` = {value} is off GOST 21354's table, so the dynamic load is that of grade {limit}. Give `KHv` and `KFv`, or use `ISO_RATING`.",
  gostNotSteel:
    "`ZE` = {value} is not steel's, and GOST 21354's stiffness and strengths are for steel. Give `stiffness`, `sigma_HP` and `sigma_FP`.",
  gostLightLoad:
    "At {value} N/mm, with `KFbeta` = {KFbeta}, `factors=formula` overstates the stresses: it is far stricter than the standard's design charts. Give `scheme` to use those, or give `KHbeta`.",
  gostFactorsHeld:
    "The dynamic load, {limit} N/mm, exceeds the transmitted {value} N/mm, so the teeth may rattle, and the load factors are held at their values for {limit} N/mm. Use a finer `grade`, or `factors=charts`.",
  gostOverhungUntilted:
    "`factors=formula` allows for no tilt of an overhung gear, and so errs on the unsafe side. Give `misalignment`, or use `factors=charts`.",
  gostTablesTooFast:
    "The pitch-line speed, {value} m/s, is past the handbook's table of dynamic factors, which ends at {limit} m/s. Compare with `factors=formula`, or give `KHv` and `KFv`.",
  gostTablesGrade:
    "`grade` = {value} is outside the handbook's table of dynamic factors, {finest}–{coarsest}. Compare with `factors=formula`, or give `KHv` and `KFv`.",
  gostUnusedByFactors:
    "`{quantity}` has no effect on this pair with `factors={factors}`. Use `factors=formula`, or give the load factor that it bears on.",
  gostPartReplaced:
    "`{quantity}` = {value} is the whole load factor, so `{part}` doesn't multiply it. Include `{part}` in it, or leave `{quantity}` out.",
  gostSlightHelix:
    "With an axial overlap of {value}, the helical factors may flatter the pair. Compare with `helix` = 0.",
  gostWideHerringbone:
    "`KHbeta` is that of one half, but both together have b/d1 = {value}, over {limit}. Give `KHbeta`.",
  gostOtherRack:
    "GOST 21354's form factor is for the standard 20° rack. For this one, give `YFS1` and `YFS2`, or use `ISO_RATING`.",
  gostHardnessOffTable:
    "`{quantity}`: {value} {scale} is outside {lowest}–{highest} {scale}, where this treatment's strength is tabulated. Give `{strength}`.",
  gostNitridedFinish:
    "`{quantity}`: a nitrided flank's strength is given for `Ra` ≤ 1.25 µm and a contact pattern of `grade` 6 or finer. For this one, give `sigma_Hlim{gear}`.",
  gostNitridedCore:
    "`{quantity}`: a nitrided root's strength is given for a core of 24–40 HRC, not {value} HRC, and a harder core gains nothing. Give `sigma_Flim{gear}`.",
  gostCoarseNitrocarburised:
    "`{quantity}`: a nitrocarburised root's strength is given for modules up to {limit} mm, not {value} mm. Give `sigma_Flim{gear}` from tests.",
  gostUnfitCore:
    "`{quantity}`: a core of {value} HRC is outside 30–45 HRC, so `YT{gear}` takes a quarter off the root's strength.",
  gostGroundNitrided:
    "`{quantity}`: GOST 21354 has no factor for a ground nitrided root, and that of a carburised one is taken. Give `Yg{gear}`.",
  gostReversedSoft:
    "`{quantity}`: the factor for a reversed load is given for hardened teeth from {limit} HRC, not {value} HRC. Give `YA{gear}`; 0.65 is safe.",
  gostYieldAssumed:
    "`{quantity}` is taken as {value} MPa, which may overstate a normalised steel's and so the allowed peak contact stress. Give `{quantity}`.",
  gostHardnessStep:
    "`{quantity}`: {value} {scale} is near {limit} {scale}, where the method steps from soft flanks to hard ones, and the results jump. Rate both ends of the drawing's hardness range.",
  gostOverlapStep:
    "The axial overlap, {value}, is near 1, where the standard's `Yeps` steps down and the bending stress with it, by {drop:%} %. Count on that only with `width` over {width:up} mm, chamfers aside.",
  gostPastStep:
    "`{quantity}` = {value} is just past {limit}, where the standard's table of `{factor}` steps, and the results with it.",
  gostSlightRelief:
    "`relief` = {value} µm lowers the dynamic load as a full relief does, but is under half the pitch error, {limit} µm. Compare with `relief` = 0.",
  gostFilletStep:
    "The fillet radius, {value} mm, is near {limit} mm, where the standard changes its formula for `Ydelta{gear}`, and the allowed bending stress steps by a few per cent.",
  gostRoughRoot: "`Ra_root` = {value} µm is over {limit} µm, up to which `YR` is 1. Give `YR{gear}`.",
  gostLargeShift: "`{quantity}` = {value} stretches the formula for the form factor. Check `YFS{gear}`.",
  gostBriefTopLoad:
    "The highest load of `spectrum` lasts only {value} cycles of the pinion, so rating fatigue at it is stricter than GOST 21354 asks. If it is an overload, take it out and give it as `peak`.",
  gostFasterStep:
    "Row {value} of `spectrum` is faster than the heaviest row, whose load factors the rating takes, and it has higher stresses or is outside the method. Rate it alone too, or use `ISO_RATING`.",
  gostOtherEdition: "`edition` changes only `GOST_SIGMAH`: this rating is to GOST 21354-87.",
});
