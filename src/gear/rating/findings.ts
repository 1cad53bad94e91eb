import { findings } from "../../finding-words.js";

/** What can be wrong with materials, and what the two ratings share. */
export const RATING_FINDINGS = findings({
  hardnessUnlikeTreatment:
    "`{quantity}`: its heat treatment gives {lowest}–{highest} {scale}, not {value} {scale}. Check the treatment and the hardness.",
  coreHarderThanFlank: "{quantity}: the core, {value} HV, is harder than the flank, {limit} HV. Check which is which.",
});
