import { ArrowsBidirectional24Regular } from "@fluentui/react-icons";
import { BEARING_PAIR } from "../../../functions/elements/radial-bearing/bearing-pair.js";
import { text } from "../../../functions/language.js";
import type { Job } from "../../model/job.js";
import { LIFE_AGAINST_THRUST_CHART } from "./charts.js";
import {
  BEARING_REMARKS,
  bearingVerdictOn,
  choosing,
  PAIR_RESULTS,
  pairCriteria,
  pairRatings,
  whyNoneListed,
} from "./judging.js";
import { BEARING_KEYWORDS } from "./keywords.js";
import { BearingPairSketch } from "./sketches.js";

export const BEARING_PAIR_JOB: Job = {
  id: "bearing-pair",
  subject: { id: "bearing-pair", title: text("A shaft's two bearings") },
  title: text("A shaft's two bearings"),
  blurb: text("How they share the thrust, their lives, and the pairs that would last."),
  icon: ArrowsBidirectional24Regular,
  sketch: BearingPairSketch,
  groups: [
    { title: text("Duty"), fields: ["radial_a", "radial_b", "thrust", "reversing", "speed", "hours", "Kb", "regime"] },
    { title: text("Bearings"), fields: ["bearing_a", "bearing_b", "arrangement"] },
    { title: text("To choose from the catalogue"), fields: ["seat.bore", "system", "type"] },
  ],
  example: {
    bearing_a: "30208",
    bearing_b: "30208",
    radial_a: 5200,
    radial_b: 7400,
    thrust: 1800,
    speed: 360,
    hours: 12_000,
    Kb: 1.3,
    "seat.bore": 40,
  },
  steps: [
    {
      id: "pair",
      calls: BEARING_PAIR,
      needs: [["bearing_a", "bearing_b"]],
      show: PAIR_RESULTS,
      headline: ["life_a", "life_b"],
    },
    choosing(["bearing_a", "bearing_b"], { inputs: { radial: { field: "radial_a" }, axial: { field: "thrust" } } }),
  ],
  charts: [LIFE_AGAINST_THRUST_CHART],
  keywords: BEARING_KEYWORDS,
  verdict: (solved) => bearingVerdictOn(pairRatings(solved)),
  criteria: pairCriteria,
  remarks: BEARING_REMARKS,
  notes: whyNoneListed,
};
