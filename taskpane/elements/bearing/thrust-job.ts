import { CircleHint24Regular } from "@fluentui/react-icons";
import { BEARING_CONTACT } from "../../../functions/elements/bearing/bearing-contact.js";
import { BEARING_FATIGUE } from "../../../functions/elements/bearing/bearing-fatigue.js";
import { BEARING_LIFE } from "../../../functions/elements/bearing/bearing-life.js";
import { BEARING_RATING, totalReliability } from "../../../functions/elements/bearing/bearing-rating.js";
import { text } from "../../../functions/language.js";
import { phrase, type Phrase } from "../../../functions/messages/phrase.js";
import { bearingFatigue, staticSafety } from "../../../src/bearing/fatigue.js";
import { criteriaOn, hasStep } from "../../model/criterion.js";
import type { Criterion, Job, Verdict } from "../../model/job.js";
import type { Solved } from "../../model/solved.js";
import { BALL_LOADS_CHART } from "./charts/ball-loads.js";
import { RELIABILITY_CHART, WEAR_CHART } from "./charts/service.js";
import { ThrustBearingSketch } from "./thrust-bearing-sketch.js";

const VERDICTS = {
  dented: text("The load dents the races."),
  short: text("Reliability is under {wanted}."),
  met: text("Reliability is over {wanted}."),
  metByWear: text("Wear is acceptable; fatigue needs the pitch diameter."),
  ranksOnly: text("{verdict} That is by run-in constants, which only rank designs."),
};

const NOT_ITS_OWN = text(
  "`{name}` is not that of the `bearing` {size}, and is used in its place. Clear one or the other.",
);

/** A typed figure comes before the table's, so the bearing that is named would not be the one that is rated. */
function warnings(solved: Solved): Phrase[] {
  const { bearing, balls, ball_diameter, pitch_diameter } = solved.input(BEARING_RATING);
  const pairs = {
    balls: [balls, bearing?.balls],
    ball_diameter: [ball_diameter, bearing?.ballDiameter],
    pitch_diameter: [pitch_diameter, bearing?.pitchDiameter],
  };
  const names = Object.entries(pairs).flatMap(([name, [own, listed]]) =>
    own && listed && Math.abs(own / listed - 1) > 1e-3 ? name : [],
  );
  return names.length > 0 ? [phrase(NOT_ITS_OWN, { name: names.join(", "), size: String(bearing?.gost) })] : [];
}

function criteria(solved: Solved): Criterion[] {
  const wanted = solved.input(BEARING_LIFE).probability;
  const hasFatigue = hasStep(solved, "fatigue");
  return [
    ...criteriaOn(solved, BEARING_RATING)(hasFatigue ? "total_reliability" : "reliability", "≥", wanted),
    ...(hasFatigue ? criteriaOn(solved, BEARING_FATIGUE)("static_safety", "≥", 1) : []),
  ];
}

function verdict(solved: Solved): Verdict {
  const rating = solved.result(BEARING_RATING);
  const wanted = solved.input(BEARING_LIFE).probability;
  const fatigue = rating.fatigueCase && bearingFatigue(rating.fatigueCase);
  if (fatigue && staticSafety(rating.loaded.thrust, fatigue) < 1) return { tone: "fail", words: VERDICTS.dented };
  const isMet = totalReliability(rating) >= wanted;
  if (isMet && !fatigue) return { tone: "advice", words: VERDICTS.metByWear };
  const words = phrase(isMet ? VERDICTS.met : VERDICTS.short, { wanted });
  if (rating.race === undefined) return { tone: isMet ? "pass" : "fail", words };
  // The published constants only rank designs, so they can't pass one.
  return { tone: isMet ? "advice" : "fail", words: phrase(VERDICTS.ranksOnly, { verdict: words }) };
}

export const THRUST_BEARING_JOB: Job = {
  id: "thrust-bearing",
  subject: { id: "thrust-bearing", title: text("Thrust bearing") },
  title: text("Thrust bearing"),
  blurb: text("Ball loads, wear, fatigue and life at a reliability."),
  icon: CircleHint24Regular,
  sketch: ThrustBearingSketch,
  groups: [
    {
      title: text("Bearing"),
      fields: ["bearing"],
    },
    { title: text("Or your own ball set"), fields: ["balls", "ball_diameter", "pitch_diameter"] },
    {
      title: text("Duty"),
      fields: ["load", "eccentricity", "speed", "hours", "wear_limit", "probability"],
    },
    { title: text("Wear law"), fields: ["race", "m", "kw"] },
  ],
  // Kuzmenko's clutch bearing, 8204 under 180 kgf.
  example: {
    bearing: 8204,
    load: 1765,
    speed: 1000,
    hours: 1000,
    wear_limit: 0.1,
    probability: 0.9,
  },
  steps: [
    {
      id: "rating",
      calls: BEARING_RATING,
      title: text("Wear and reliability"),
      show: ["wear", "half_width", "variation", "reliability", "fatigue_reliability", "total_reliability", "governs"],
      headline: ["wear", "total_reliability"],
    },
    { id: "life", calls: BEARING_LIFE },
    {
      id: "fatigue",
      calls: BEARING_FATIGUE,
      title: text("Fatigue, to ISO 281 and ISO 76"),
      show: ["C", "C0", "L10h", "static_safety", "allowed_load"],
      omit: ["reliability"],
      needs: [["pitch_diameter", "bearing"]],
    },
    {
      id: "contact",
      calls: BEARING_CONTACT,
      title: text("The most loaded ball"),
      show: ["ball_load", "pmax", "semi_major", "semi_minor"],
      omit: ["ring", "race_radius"],
    },
  ],
  charts: [BALL_LOADS_CHART, WEAR_CHART, RELIABILITY_CHART],
  keywords: {
    wear: text("wear"),
    fatigue: text("fatigue"),
    hardened: text("hardened"),
    unhardened: text("unhardened"),
    normal: text("normal"),
    lognormal: text("lognormal"),
    hertz: text("exact Hertz"),
    flat: text("ball on a plane"),
    reduced: text("reduced radius"),
    quasi: text("quasi-Hertz"),
    conformal: text("no gap"),
  },
  verdict,
  criteria,
  warnings,
  remarks: ["runInConstants"],
};
