import { CircleHint24Regular } from "@fluentui/react-icons";
import { BEARING_CONTACT } from "../../../functions/elements/bearing/bearing-contact.js";
import { BEARING_FATIGUE } from "../../../functions/elements/bearing/bearing-fatigue.js";
import { BEARING_LIFE } from "../../../functions/elements/bearing/bearing-life.js";
import { BEARING_RATING, totalReliability } from "../../../functions/elements/bearing/bearing-rating.js";
import { inferredBallSet } from "../../../functions/elements/bearing/designation.js";
import { text } from "../../../functions/language.js";
import { describeFinding } from "../../../functions/messages/findings.js";
import { phrase } from "../../../functions/messages/phrase.js";
import { bearingFatigue, staticSafety } from "../../../src/bearing/fatigue.js";
import { BEARING_SIZES } from "../../../src/bearing/sizes.js";
import { BALL_LOADS_CHART } from "./charts/ball-loads.js";
import { RELIABILITY_CHART, WEAR_CHART } from "./charts/service.js";
import type { Solved } from "../../model/solve.js";
import { ThrustBearingSketch } from "./thrust-bearing-sketch.js";
import type { Job, Picker, Verdict } from "../../model/job.js";

const SIZES: Picker = {
  label: text("Standard size"),
  choices: BEARING_SIZES.map(({ gost, iso, balls, ballDiameter, pitchDiameter }) => ({
    label: `${gost}/${iso}`,
    values: {
      balls: balls ?? "",
      ball_diameter: ballDiameter ?? "",
      pitch_diameter: pitchDiameter,
      // Named only so that the empty fields can say why. Beside typed ball data it would do nothing in the sheet.
      bearing: balls === undefined ? gost : "",
      C: "",
      C0: "",
    },
  })),
};

const VERDICTS = {
  dented: text("The load dents the races"),
  short: text("Reliability is under {wanted}"),
  met: text("Reliability is over {wanted}"),
  metByWear: text("Wear is acceptable; fatigue needs the pitch diameter"),
  ranksOnly: text("{verdict}, by run-in constants"),
};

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
  title: text("Thrust bearing"),
  blurb: text("Ball loads, wear, fatigue and life at a reliability."),
  icon: CircleHint24Regular,
  sketch: ThrustBearingSketch,
  groups: [
    {
      title: text("Bearing"),
      fields: ["balls", "ball_diameter", "pitch_diameter"],
      picker: SIZES,
    },
    {
      title: text("Duty"),
      fields: ["load", "eccentricity", "speed", "hours", "wear_limit", "probability"],
    },
    { title: text("Wear law"), fields: ["race", "m", "kw"] },
  ],
  // Kuzmenko's clutch bearing, 8204 under 180 kgf, with the load moved off its axis.
  example: {
    balls: 12,
    ball_diameter: 7.144,
    pitch_diameter: 30,
    load: 1765,
    eccentricity: 3,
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
      needs: ["pitch_diameter"],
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
  warnings(solved) {
    const { thrust, ballDiameter, pitchDiameter, inferredFrom } = solved.result(BEARING_RATING).loaded;
    const picked = BEARING_SIZES.find(
      (size) =>
        size.balls === thrust.balls && size.ballDiameter === ballDiameter && size.pitchDiameter === pitchDiameter,
    );
    // A designation brings its own warning.
    return picked && !inferredFrom ? [describeFinding(inferredBallSet(picked))] : [];
  },
};
