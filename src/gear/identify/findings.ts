import { findings } from "../../finding-words.js";

/** What can be wrong with the measurements of a gear, or with what follows from them. */
export const IDENTIFY_FINDINGS = findings({
  readingNeedsAnother: "`{reading}` is of no use without `{quantity}`. Give both, or neither.",
  spansOutOfOrder: "`next_span` = {value} mm is over one tooth more, so it must be longer than `span` = {limit} mm.",
  spanOverTooMany:
    "`{quantity}` = {value} is too many for a gear of {limit} teeth. A span takes in about a ninth of them.",
  noGearFits:
    "No standard involute gear fits these measurements. Count `teeth` and `span_teeth` again, and check that the jaws rest on the flanks. If the gear is badly worn, raise `precision`.",
  poorIdentity:
    "Even the first gear fits the measurements badly. Measure again on the least worn teeth: the gear may also be of no standard pitch or form.",
  identityTied:
    "The first gear is only {value:%} % likely. Take the further measurement that the list names before anything is cut.",
  unlikelyIdentity: "The measurements made this gear only {value:%} % likely, and another likelier.",
  helixRough:
    "The helix angle is known only to ±{value:°}°, and a replacement must match its mate's far more closely. Measure the lead on a machine and give `helix`, or replace both gears.",
  oddTeethAcross:
    "With an odd number of teeth, a caliper across the tips reads about {value} mm too little. If `tip_diameter` was taken so, use `across=yes`; if from the bore, `across=no`.",
});
