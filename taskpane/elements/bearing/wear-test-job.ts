import { DataScatter24Regular } from "@fluentui/react-icons";
import { BEARING_FIT } from "../../../functions/elements/bearing/bearing-fit.js";
import { text } from "../../../functions/language.js";
import { phrase } from "../../../functions/messages/phrase.js";
import { circleRadius } from "../../../src/hertz.js";
import { WEAR_FIT_CHART } from "./charts/wear-fit.js";
import { showNumber } from "../../model/figures.js";
import { WearTestSketch } from "./wear-test-sketch.js";
import type { Job } from "../../model/job.js";
import { THRUST_BEARING_JOB } from "./thrust-job.js";

const WORDS = {
  sound: text("The readings follow the wear law."),
  unsure: text("The readings don't settle the law."),
  path: text("At this load the friction path is {contact} mm × slip × balls × turns of the ring."),
  scope: text("`m` and `kw` hold only as a pair, and for the steel and lubricant of this test."),
};

export const WEAR_TEST_JOB: Job = {
  id: "wear-test",
  subject: { id: "wear-test", title: text("Wear test") },
  title: text("Fit a wear test"),
  blurb: text("Your own wear constants, from a worn track's width."),
  icon: DataScatter24Regular,
  sketch: WearTestSketch,
  groups: [
    { title: text("Test"), fields: ["ball_load", "ball_diameter"] },
    { title: text("Readings"), fields: ["paths", "half_widths"] },
  ],
  // Not measured: the published law for hardened races of 8204 at 15 kgf a ball, with some scatter added.
  example: {
    ball_load: 147,
    ball_diameter: 7.144,
    paths: [3e3, 1e4, 3e4, 1e5, 3e5, 1e6],
    half_widths: [0.16, 0.2, 0.225, 0.275, 0.31, 0.375],
  },
  steps: [
    {
      id: "fit",
      calls: BEARING_FIT,
      title: text("Wear law"),
      show: ["m", "kw", "beta", "C", "r2", "m_low", "m_high"],
      headline: ["m", "r2"],
    },
  ],
  charts: [WEAR_FIT_CHART],
  actions: [
    {
      label: text("Rate a bearing with these constants"),
      run(solved) {
        // The law's pressure depends on the elastic constants, so they go with it.
        const { E = "", nu = "" } = solved.input(BEARING_FIT);
        const fitted = solved.result(BEARING_FIT);
        // A pressure of thousands is raised to the power m, so m needs more digits than kw.
        const [m, kw] = [Number(fitted.fit.law.m.toPrecision(6)), Number(fitted.fit.law.kw.toPrecision(4))];
        return { values: { m, kw, E, nu }, doubts: BEARING_FIT.warnings(fitted), opens: THRUST_BEARING_JOB.id };
      },
    },
  ],
  verdict(solved) {
    const warnings = BEARING_FIT.warnings(solved.result(BEARING_FIT));
    const isLoose = warnings.some(({ code }) => code === "twoReadings" || code === "looseWearFit");
    return isLoose ? { tone: "advice", words: WORDS.unsure } : { tone: "pass", words: WORDS.sound };
  },
  notes(solved) {
    const { ballLoad, ballRadius, compliance } = solved.result(BEARING_FIT).test;
    const contact = showNumber(2 * circleRadius(ballLoad, ballRadius, compliance), solved.language);
    return [phrase(WORDS.path, { contact }), WORDS.scope];
  },
};
