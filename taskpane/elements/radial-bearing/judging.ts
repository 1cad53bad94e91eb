import { SIDES } from "../../../functions/elements/radial-bearing/bearing-pair.js";
import { sheetValue } from "../../../functions/cells/measure.js";
import { BEARING_PAIR } from "../../../functions/elements/radial-bearing/bearing-pair.js";
import { BEARING_SELECT } from "../../../functions/elements/radial-bearing/bearing-select.js";
import { wantedHours } from "../../../functions/elements/radial-bearing/duty.js";
import { BEARING_FIGURES } from "../../../functions/elements/radial-bearing/figures.js";
import { text } from "../../../functions/language.js";
import type { Phrase } from "../../../functions/messages/phrase.js";
import type { FindingCode } from "../../../src/findings.js";
import type { RadialBearingRating } from "../../../src/radial-bearing/rating.js";
import type { SelectedBearing } from "../../../src/radial-bearing/select.js";
import { criteriaOn, hasStep } from "../../model/criterion.js";
import type { Criterion, Step, Verdict } from "../../model/job.js";
import type { Solved } from "../../model/solved.js";

// What the jobs for one bearing and for two have in common.

const WORDS = {
  unnamed: text("Name a bearing, or take one from the list."),
  unchecked: text("To check the life, give `hours`."),
  short: text("The life is too short."),
  dented: text("The static safety is too low."),
  lifeOnly: text("The life is enough. The static safety needs `C0`."),
  sound: text("The life and the static safety are enough."),
};

/** These only say where a figure came from. */
export const BEARING_REMARKS: readonly FindingCode[] = ["usualF0"];

export function bearingVerdictOn(ratings: readonly RadialBearingRating[]): Verdict {
  const [wanted] = ratings.map(({ duty }) => duty.wantedLife);
  if (ratings.length === 0) return { tone: "advice", words: WORDS.unnamed };
  if (ratings.some(({ life }) => life < (wanted ?? 0))) return { tone: "fail", words: WORDS.short };
  if (ratings.some(({ passes }) => !passes)) return { tone: "fail", words: WORDS.dented };
  if (wanted === undefined) return { tone: "advice", words: WORDS.unchecked };
  return ratings.every(({ C0 }) => C0)
    ? { tone: "pass", words: WORDS.sound }
    : { tone: "advice", words: WORDS.lifeOnly };
}

export function pairRatings(solved: Solved): RadialBearingRating[] {
  if (!hasStep(solved, "pair")) return [];
  const { a, b } = solved.result(BEARING_PAIR).pair;
  return [a, b];
}

export function pairCriteria(solved: Solved): Criterion[] {
  if (!hasStep(solved, "pair")) return [];
  const [state, { hours }] = [criteriaOn(solved, BEARING_PAIR), solved.input(BEARING_PAIR)];
  return [
    ...SIDES.flatMap((side) => state(`life_${side}`, "≥", hours && sheetValue(wantedHours, hours))),
    ...SIDES.flatMap((side) => state(`static_safety_${side}`, "≥", `s0_min_${side}`)),
  ];
}

export const PAIR_RESULTS = ["Fa", "P", "life", "static_safety"].flatMap((name) =>
  SIDES.map((side) => `${name}_${side}`),
);

/** The list of bearings that last. `bore` describes a bearing of the user's own, so the seat has a field to itself. */
export const choosing = (fields: readonly string[], more: Pick<Step, "inputs" | "omit">): Step => ({
  ...more,
  id: "select",
  calls: BEARING_SELECT,
  title: text("Bearings that last, lightest first"),
  inputs: { ...more.inputs, bore: { field: "seat.bore", title: text("To choose from the catalogue") } },
  needs: ["seat.bore", "hours"],
  outOfScope: ["noBearingLasts", "noBearingsOfBore"],
  show: ["designation", "type", "life", "bore", "outer", "width", "C", "static_safety"],
  details: ["bore", "outer", "width", "C", "static_safety"],
  rowAction: {
    label: text("Check this bearing"),
    values: ({ bearing }: SelectedBearing) => ({
      // Figures of another bearing would be taken for this one's.
      ...Object.fromEntries(
        BEARING_FIGURES.flatMap(({ name }) => [name, ...SIDES.map((side) => `${name}_${side}`)]).map((name) => [
          name,
          "",
        ]),
      ),
      ...Object.fromEntries(fields.map((field) => [field, bearing.designation])),
    }),
  },
});

/** Why the list is missing, if it is. */
export const whyNoneListed = ({ declined }: Solved): Phrase[] =>
  declined.flatMap(({ problem }) => problem?.words ?? []);
