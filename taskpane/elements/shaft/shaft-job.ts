import { AlignCenterHorizontal24Regular } from "@fluentui/react-icons";
import type { Quantity } from "../../../functions/cells/quantity.js";
import { BEARING_PAIR, SIDES } from "../../../functions/elements/radial-bearing/bearing-pair.js";
import { TYPE_WORDS } from "../../../functions/elements/radial-bearing/designation.js";
import { loads, upToCount } from "../../../functions/elements/shaft/loads.js";
import { EXAMPLE_SHAFT } from "../../../functions/elements/shaft/shaft.js";
import { SHAFT_CHECK, SHAFT_SECTIONS } from "../../../functions/elements/shaft/shaft-check.js";
import { SHAFT_DIAGRAM } from "../../../functions/elements/shaft/shaft-diagram.js";
import { steps } from "../../../functions/elements/shaft/steps.js";
import { text } from "../../../functions/language.js";
import { phrase, type Phrase } from "../../../functions/messages/phrase.js";
import { BEARING_SLOPES, LEAST_YIELD_SAFETY, type ShaftRating, USUAL_SHAFT_PEAK } from "../../../src/shaft/rating.js";
import { MOST_GEARS } from "../../../src/shaft/shaft.js";
import { criteriaOn, hasStep } from "../../model/criterion.js";
import { COLUMN_SEPARATOR, firstCell } from "../../model/fields.js";
import type { Action, Criterion, Job, Source, Verdict } from "../../model/job.js";
import type { Solved } from "../../model/solved.js";
import {
  BEARING_REMARKS,
  bearingVerdictOn,
  PAIR_RESULTS,
  pairCriteria,
  pairRatings,
} from "../radial-bearing/judging.js";
import { BEARING_KEYWORDS } from "../radial-bearing/keywords.js";
import { BEARING_PAIR_JOB } from "../radial-bearing/pair-job.js";
import { DEFLECTION_CHART, MOMENTS_CHART } from "./charts/diagrams.js";
import { RAISER_WORDS, SECTION_SAFETY_CHART } from "./charts/safety.js";
import { ShaftSketch } from "./sketches.js";

const WORDS = {
  fatigue: text("The safety against fatigue is too low at {at} mm."),
  yield: text("The shaft is too near to yielding under the peak load."),
  slope: text("The shaft tilts too much in a bearing."),
  sound: text("The shaft is strong and stiff enough."),
  withBearings: text("The shaft and its bearings will do."),
  bearings: text("The shaft will do. Its bearings: {verdict}"),
  estimate: text(
    "The safety against fatigue is a handbook estimate: its factors are not confirmed against GOST 25.504.",
  ),
  tighter: text("The slope at {support} is more than a {type} allows. Set `bearings` to match it."),
  otherBore: text("{name} has a bore of {bore} mm, and no step of that diameter is near support {support}."),
};

function verdict(solved: Solved): Verdict {
  const { passes, governs, weakest } = solved.result(SHAFT_CHECK);
  if (!passes) return { tone: "fail", words: phrase(WORDS[governs], { at: weakest.section.at }) };
  if (!hasStep(solved, "pair")) return { tone: "pass", words: WORDS.sound };
  const { tone, words } = bearingVerdictOn(pairRatings(solved));
  return { tone, words: tone === "pass" ? WORDS.withBearings : phrase(WORDS.bearings, { verdict: words }) };
}

function criteria(solved: Solved): Criterion[] {
  const state = criteriaOn(solved, SHAFT_CHECK);
  return [
    ...state("safety", "≥", "Smin"),
    ...state("yield_safety", "≥", LEAST_YIELD_SAFETY),
    ...SIDES.flatMap((side) => state(`slope_${side}`, "≤", "allowed_slope")),
    ...pairCriteria(solved),
  ];
}

/** The diameters of the steps within a reach of a place. */
const diametersNear = ({ shaft, spans }: ShaftRating, at: number, reach: number): number[] =>
  spans.flatMap(({ from, to, step }) =>
    from <= at + reach && to >= at - reach ? (shaft.steps[step]?.diameter ?? []) : [],
  );

/** Where the bearings that are named don't suit the shaft that is described. */
function warnings(solved: Solved): Phrase[] {
  if (!hasStep(solved, "pair")) return [];
  const [rating, pair] = [solved.result(SHAFT_CHECK), solved.result(BEARING_PAIR)];
  return SIDES.flatMap((side) => {
    const { bearing, listed } = pair[side];
    const [support, { slope }] = [side.toUpperCase(), rating[side]];
    const isTilted =
      slope > BEARING_SLOPES[bearing.type] && slope <= rating.allowedSlope && !solved.input(SHAFT_CHECK).allowed_slope;
    const near = diametersNear(rating, rating.shaft[side === "a" ? "supportA" : "supportB"], listed?.loadCentre ?? 0);
    const isUnseated = listed && !near.some((diameter) => Math.abs(diameter - listed.bore) < 0.1);
    return [
      ...(isTilted ? [phrase(WORDS.tighter, { support, type: TYPE_WORDS[bearing.type] })] : []),
      ...(isUnseated ? [phrase(WORDS.otherBore, { name: listed.designation, bore: listed.bore, support })] : []),
    ];
  });
}

/** What the bearings' own job shares with this one. */
const CARRIED = ["speed", "hours", "Kb", "regime", "peak", "bearing_a", "bearing_b", "arrangement"];

const CHOOSE_BEARINGS: Action = {
  label: text("Choose bearings for these loads"),
  run(solved) {
    const rating = solved.result(SHAFT_CHECK);
    const typed = (name: string): string | number => {
      const cell = firstCell(solved.givens[name]);
      return typeof cell === "number" || typeof cell === "string" ? cell : "";
    };
    const values = {
      ...Object.fromEntries(CARRIED.map((name) => [name, typed(name)])),
      radial_a: Math.ceil(rating.a.radial),
      radial_b: Math.ceil(rating.b.radial),
      thrust: Math.round(rating.thrust),
      reversing: rating.thrustReverses ? "yes" : "no",
      "seat.bore": Math.min(...diametersNear(rating, rating.shaft.supportA, 0)),
    };
    return { values, opens: BEARING_PAIR_JOB.id };
  },
};

/** With every column, as it reads back from a sheet: else Insert would make the example's table the user's own. */
const typedTable = ({ columns = [] }: Quantity, written: string): string =>
  written
    .split("; ")
    .map((row) => columns.map((_, place) => row.split(COLUMN_SEPARATOR)[place] ?? "").join(COLUMN_SEPARATOR))
    .join("\n");

const fromShaft = (result: string): Source => ({ step: "shaft", result });

export const SHAFT_JOB: Job = {
  id: "shaft",
  // The shaft and its bearings must be rated for one peak, and their own defaults differ. The diagram must fit a page.
  subject: { id: "shaft", title: text("Shaft"), defaults: { peak: USUAL_SHAFT_PEAK, points: 30 } },
  title: text("Check a shaft"),
  blurb: text("Reactions, moments, deflection and fatigue, with its bearings."),
  icon: AlignCenterHorizontal24Regular,
  sketch: ShaftSketch,
  groups: [
    { title: text("Shaft"), fields: ["steps", "support_a", "support_b"] },
    { title: text("Loads"), fields: ["torque", "rotation", "loads", "peak"] },
    { title: text("Steel"), fields: ["strength", "yield", "alloy"] },
    { title: text("Bearings"), fields: ["bearings", "bearing_a", "bearing_b", "arrangement", "speed", "hours", "Kb"] },
  ],
  example: {
    steps: typedTable(steps, EXAMPLE_SHAFT[0]),
    loads: typedTable(loads, EXAMPLE_SHAFT[1]),
    support_a: 17,
    support_b: 192,
    torque: 300,
    rotation: "ccw",
    strength: 900,
    yield: 750,
    bearings: "tapered",
    bearing_a: "30208",
    bearing_b: "30208",
    speed: 360,
    hours: 20_000,
    Kb: 1.3,
  },
  steps: [
    {
      id: "shaft",
      calls: SHAFT_CHECK,
      show: [
        ...["radial_a", "radial_b", "thrust", "thrust_reverses", "moment_max"],
        ...["safety", "at", "raiser", "yield_safety", "deflection_max", "slope_a", "slope_b"],
        ...upToCount(MOST_GEARS).flatMap((gear) => [`slope${gear}`, `misalignment${gear}`]),
      ],
      headline: ["safety"],
    },
    {
      id: "pair",
      calls: BEARING_PAIR,
      title: text("Bearings"),
      inputs: {
        radial_a: fromShaft("radial_a"),
        radial_b: fromShaft("radial_b"),
        thrust: fromShaft("thrust"),
        reversing: fromShaft("thrust_reverses"),
      },
      needs: [["bearing_a", "bearing_b"]],
      show: [...PAIR_RESULTS, "life"],
      headline: ["life"],
    },
    {
      id: "sections",
      calls: SHAFT_SECTIONS,
      title: text("Stress raisers"),
      show: ["at", "diameter", "raiser", "safety", "M", "T", "K_sigma"],
      details: ["M", "T", "K_sigma"],
    },
    { id: "diagram", calls: SHAFT_DIAGRAM, title: text("Along the shaft"), show: ["at", "M", "T", "deflection"] },
  ],
  charts: [MOMENTS_CHART, DEFLECTION_CHART, SECTION_SAFETY_CHART],
  actions: [CHOOSE_BEARINGS],
  keywords: {
    ...BEARING_KEYWORDS,
    ...RAISER_WORDS,
    driven_gear: text("driven gear"),
    driving_gear: text("driving gear"),
    input_coupling: text("input coupling"),
    output_coupling: text("output coupling"),
    input_pulley: text("input pulley or sprocket"),
    output_pulley: text("output pulley or sprocket"),
    force: text("force"),
    plain: text("smooth"),
    keyed_fit: text("press fit with a key"),
    right: text("right"),
    left: text("left"),
    both: text("both"),
    ccw: text("anticlockwise"),
    cw: text("clockwise"),
    fatigue: text("fatigue"),
  },
  verdict,
  criteria,
  warnings,
  remarks: [...BEARING_REMARKS, "handUnknown"],
  notes: () => [WORDS.estimate],
};
