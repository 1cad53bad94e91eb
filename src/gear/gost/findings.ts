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
    "`KHbeta` = {value} is over {limit}: the load doesn't reach across the face, and the formula overstates the stresses. Use a finer `grade` or a narrower face, or give `KHbeta`.",
  gostSlightHelix:
    "With an axial overlap of {value}, the helical factors may flatter the pair. Compare with `helix` = 0.",
  gostWideHerringbone:
    "`KHbeta` is that of one half, but both together have b/d1 = {value}, over {limit}. Give `KHbeta`.",
  gostOtherRack:
    "GOST 21354's form factor is for the standard 20° rack. For this one, give `YFS1` and `YFS2`, or use `ISO_RATING`.",
  gostHardnessOffTable:
    "`{quantity}`: {value} {scale} is outside {lowest}–{highest} {scale}, where this treatment's strength is tabulated. Give `sigma_Hlim{gear}`.",
  gostRoughRoot: "`Ra_root` = {value} µm is over {limit} µm, up to which `YR` is 1. Give `YR{gear}`.",
  gostLargeShift: "`{quantity}` = {value} stretches the formula for the form factor. Check `YFS{gear}`.",
  gostOtherEdition: "`edition` changes only `GOST_SIGMAH`: this rating is to GOST 21354-87.",
});
