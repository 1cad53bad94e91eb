import { findings } from "../../finding-words.js";

/** What can be wrong with a pair's tolerances. */
export const ACCURACY_FINDINGS = findings({
  outsideIsoTolerances:
    "ISO 1328-1 has tolerances for {size} from {least} to {limit}, and forbids going further; here it is {value}. Write none for `accuracy`, and give `As_upper` and `As_lower`.",
  outsideDinAllowances:
    "DIN 3967 ends at a diameter of {limit} mm, and gear {gear} has {value} mm. Give `As_upper{gear}` and `As_lower{gear}`.",
  outsideGostTolerances:
    "Gearsheet has GOST 1643 for {size} from {least} to {limit}; here it is {value}. Use an ISO code for `accuracy`, or write none and give `As_upper` and `As_lower`.",
  gostToleranceRack:
    "GOST 1643 is for the 20° rack, and `alpha` is {value:°}°. Use an ISO code for `accuracy`, or write none and give `As_upper` and `As_lower`.",
  gostKinematicGrade: "Gearsheet has GOST 1643 for kinematic grades from 5 to 10, and `accuracy` has {value}.",
  gostMatingTooTight:
    "Mating type {mating} is tabled up to smoothness grade {limit}, and `accuracy` has {value}. Use a finer grade, or a type with more backlash.",
  allowanceAlone: "Give both `As_upper{gear}` and `As_lower{gear}`, or neither.",
  allowancesCrossed:
    "`As_lower{gear}` = {value} µm is above `As_upper{gear}` = {limit} µm. Both are negative for a thinned tooth, and the lower one is the further from 0.",
  noBacklash:
    "The least backlash is {value} µm, so the teeth may jam. Thin them more, or hold the centre distance closer (`accuracy`, `fa`).",
  gostOneSource:
    "The tables of GOST 1643 come from one transcription, which no independent example confirms. Check the deviations against the standard before the drawing is issued.",
  dinOneSource:
    "The tables of DIN 3967 come from one transcription, and published figures confirm only the series cd, 25 and 27. Check the allowances against the standard before the drawing is issued.",
  gostDoubtfulSpan:
    "The span's deviations of gear {gear} rest on a cell of GOST 1643 that is out of line with its neighbours, and may be miscopied. Look it up in the standard.",
  gostDoubtfulChord:
    "The chord's tolerance of gear {gear} rests on a cell of GOST 1643 that is out of line with its neighbours, and may be miscopied. Look it up in the standard.",
  gostRingMirrored:
    "Gearsheet's tables of GOST 1643 are for external teeth. The ring is thinned by as much, so its span grows; this is unconfirmed.",
  centreToleranceAssumed:
    "The centre distance is taken as js{grade}, ±{value} µm. If the housing's drawing says otherwise, add its js grade to `accuracy`, or give `fa`.",
});
