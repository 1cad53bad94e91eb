import { Target24Regular } from "@fluentui/react-icons";
import { sheetValue } from "../../../functions/cells/measure.js";
import { wantedHours } from "../../../functions/elements/radial-bearing/duty.js";
import { RADIAL_BEARING } from "../../../functions/elements/radial-bearing/radial-bearing.js";
import { text } from "../../../functions/language.js";
import { criteriaOn, hasStep } from "../../model/criterion.js";
import type { Job } from "../../model/job.js";
import { LIFE_AGAINST_LOAD_CHART } from "./charts.js";
import { BEARING_REMARKS, bearingVerdictOn, choosing, whyNoneListed } from "./judging.js";
import { BEARING_KEYWORDS } from "./keywords.js";
import { RadialBearingSketch } from "./sketches.js";

export const RADIAL_BEARING_JOB: Job = {
  id: "radial-bearing",
  subject: { id: "radial-bearing", title: text("Radial bearing") },
  title: text("Radial bearing"),
  blurb: text("One bearing's life and static safety, and those that would last."),
  icon: Target24Regular,
  sketch: RadialBearingSketch,
  groups: [
    { title: text("Duty"), fields: ["radial", "axial", "speed", "hours", "Kb", "regime"] },
    { title: text("Bearing"), fields: ["bearing", "C", "C0"] },
    { title: text("To choose from the catalogue"), fields: ["seat.bore", "system", "type"] },
  ],
  // The loads of the third example in NSK's catalogue.
  example: { bearing: "6208", radial: 2500, axial: 1000, speed: 900, hours: 12_000, "seat.bore": 40 },
  steps: [
    {
      id: "bearing",
      calls: RADIAL_BEARING,
      needs: ["bearing"],
      show: ["type", "source", "C", "C0", "e", "X", "Y", "P", "L10h", "aISO", "life", "static_safety"],
      headline: ["life", "static_safety"],
    },
    choosing(["bearing"], { omit: ["radial_b", "arrangement", "reversing"] }),
  ],
  charts: [LIFE_AGAINST_LOAD_CHART],
  keywords: BEARING_KEYWORDS,
  verdict: (solved) => bearingVerdictOn(hasStep(solved, "bearing") ? [solved.result(RADIAL_BEARING).rating] : []),
  criteria(solved) {
    const [state, { hours }] = [criteriaOn(solved, RADIAL_BEARING), solved.input(RADIAL_BEARING)];
    return [...state("life", "≥", hours && sheetValue(wantedHours, hours)), ...state("static_safety", "≥", "s0_min")];
  },
  remarks: BEARING_REMARKS,
  notes: whyNoneListed,
};
