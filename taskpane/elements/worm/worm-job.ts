import { RotateLeft24Regular } from "@fluentui/react-icons";
import { describeBronze } from "../../../functions/elements/worm/material.js";
import { WORM_GEOMETRY } from "../../../functions/elements/worm/worm-geometry.js";
import { WORM_RATING } from "../../../functions/elements/worm/worm-rating.js";
import { text } from "../../../functions/language.js";
import { phrase } from "../../../functions/messages/phrase.js";
import { criteriaOn } from "../../model/criterion.js";
import type { Criterion, Job } from "../../model/job.js";
import type { Solved } from "../../model/solved.js";
import { isMet } from "../../model/verdict.js";
import { WORM_EFFICIENCY_CHART, WORM_POWER_CHART } from "./charts.js";
import { WormSketch } from "./worm-sketch.js";

const WORDS = {
  wears: text("The wheel wears out too soon."),
  weak: text("The wheel is overstressed."),
  hot: text("The teeth will do, but the oil overheats."),
  sound: text("The wheel bears the load."),
  bronze: text("The wheel: {bronze}."),
  unchecked: text("The worm's shaft, the bearings and peak loads are not checked."),
};

/** The least housing is only a guess at the user's, so its heat is a warning and no criterion. */
function heatCriteria(solved: Solved): Criterion[] {
  const { area, oilLimit } = solved.result(WORM_RATING).rated.cooling;
  return criteriaOn(solved, WORM_RATING)("temperature", "≤", area && oilLimit);
}

function criteria(solved: Solved): Criterion[] {
  const { wear, rated } = solved.result(WORM_RATING);
  const holds = criteriaOn(solved, WORM_RATING);
  const teeth = wear
    ? holds("Ft2", "≤", wear.allowedForce / rated.KA)
    : [...holds("sigma_H", "≤", "sigma_HP"), ...holds("sigma_F", "≤", "sigma_FP")];
  return [...teeth, ...heatCriteria(solved)];
}

export const WORM_JOB: Job = {
  id: "worm",
  subject: { id: "worm", title: text("Worm pair") },
  title: text("Check a worm pair"),
  blurb: text("Sizes, efficiency, self-locking, wear and heat."),
  icon: RotateLeft24Regular,
  sketch: WormSketch,
  groups: [
    { title: text("Gears"), fields: ["z1", "z2", "module", "q", "width", "x"] },
    { title: text("Load"), fields: ["power", "speed", "hours", "KA"] },
    { title: text("Bronze, oil and cooling"), fields: ["material", "lubricant", "area", "air_temperature"] },
  ],
  // A conveyor's reducer of 200 mm.
  example: {
    z1: 2,
    z2: 40,
    module: 8,
    q: 10,
    width: 70,
    power: 5.5,
    speed: 960,
    hours: 20_000,
    material: "БрО10Ф1 chill",
    area: 1.1,
  },
  steps: [
    {
      id: "rating",
      calls: WORM_RATING,
      title: text("Rating"),
      show: [
        "verdict",
        "allowed_power",
        "T2",
        "T2_allowed",
        "speed2",
        "efficiency",
        "back_efficiency",
        "self_locking",
        "temperature",
        "thermal_power",
        "vs",
        "Ft1",
        "Ft2",
        "Fr",
        "sigma_H",
        "sigma_HP",
        "sigma_F",
        "sigma_FP",
      ],
      headline: ["efficiency"],
    },
    {
      id: "geometry",
      calls: WORM_GEOMETRY,
      title: text("Geometry"),
      show: ["aw", "u", "gamma", "d1", "da1", "df1", "b1_min", "d2", "da2", "df2", "daM2", "b2_max"],
    },
  ],
  charts: [WORM_POWER_CHART, WORM_EFFICIENCY_CHART],
  keywords: { uncertain: text("uncertain"), mineral: text("mineral") },
  criteria,
  remarks: ["wormNoBrake"],
  verdict(solved) {
    const { reserve, wear } = solved.result(WORM_RATING);
    if (reserve < 1) return { tone: "fail", words: wear ? WORDS.wears : WORDS.weak };
    return heatCriteria(solved).every(isMet)
      ? { tone: "pass", words: WORDS.sound }
      : { tone: "fail", words: WORDS.hot };
  },
  notes: (solved) => [
    phrase(WORDS.bronze, { bronze: describeBronze(solved.result(WORM_RATING).rated.bronze) }),
    WORDS.unchecked,
  ],
};
