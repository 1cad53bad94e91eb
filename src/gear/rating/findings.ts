import { findings } from "../../finding-words.js";

/** What can be wrong with materials, and what the two ratings share. */
export const RATING_FINDINGS = findings({
  hardnessUnlikeTreatment:
    "`{quantity}`: its heat treatment gives {lowest}–{highest} {scale}, not {value} {scale}. Check the treatment and the hardness.",
  treatmentAssumed:
    'The heat treatment of `{quantity}` is assumed to be "{treatment:word}". The strength depends on it: write the treatment.',
  ironNotRated: "`{quantity}` is cast iron, and GOST 21354 rates only steel. Use `ISO_RATING`.",
  coreHarderThanFlank: "{quantity}: the core, {value} HV, is harder than the flank, {limit} HV. Check which is which.",
});
