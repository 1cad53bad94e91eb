import { GEAR_CONTACT } from "../../../../functions/elements/gear/gear-contact.js";
import { ISO_RATING } from "../../../../functions/elements/gear/iso/iso-rating.js";
import { toMaterial } from "../../../../functions/elements/gear/rating/materials.js";
import { GEAR_CHECK } from "../../../../functions/elements/gear/rules/gear-check.js";
import { text, type Text } from "../../../../functions/language.js";
import { phrase, type Phrase } from "../../../../functions/messages/phrase.js";
import type { Verdict } from "../../../model/job.js";
import type { Solved } from "../../../model/solved.js";
import { isMet } from "../../../model/verdict.js";
import { standardOf } from "../standards.js";
import { describeSteels } from "./gear-groups.js";
import { isRated, ratingCriteria } from "./rating-step.js";
import { missedCentre } from "./required-centre.js";

const WORDS = {
  weak: text("Too weak to {standard}."),
  strong: text("Strong enough to {standard}."),
  unrated: text("Strength is not rated."),
  broken: text("{strength} Rules broken: {count}."),
  offCentre: text("{strength} The centre distance is {aw} mm, not the required {wanted}."),
  toRate: text("To rate the strength, give `hours`, `material1` and `material2`."),
  ownFactors: text(
    "The contact figures and the charts are for `KH` = {KH}. The ratings work out their own load factors, so their stresses differ.",
  ),
};

function strengthVerdict(solved: Solved): Verdict {
  if (!isRated(solved)) return { tone: "advice", words: WORDS.unrated };
  const passes = ratingCriteria(solved).every(isMet);
  return {
    tone: passes ? "pass" : "fail",
    words: phrase(passes ? WORDS.strong : WORDS.weak, { standard: standardOf(solved).name }),
  };
}

/** A pair passes if it is strong enough, fails no rule, and fits the centre distance that is required of it. */
export function gearPairVerdict(solved: Solved): Verdict {
  const { words: strength, tone } = strengthVerdict(solved);
  const missed = missedCentre(solved);
  if (missed) return { tone: "fail", words: phrase(WORDS.offCentre, { strength, ...missed }) };
  const count = solved.result(GEAR_CHECK).rows.filter(({ verdict }) => verdict === "fail").length;
  return count === 0 ? { tone, words: strength } : { tone: "fail", words: phrase(WORDS.broken, { strength, count }) };
}

export function gearPairNotes(solved: Solved): (Text | Phrase)[] {
  if (!isRated(solved)) return solved.declined.length > 0 ? [] : [WORDS.toRate];
  const input = solved.input(ISO_RATING);
  return [
    describeSteels(toMaterial(input, 1), toMaterial(input, 2)),
    phrase(WORDS.ownFactors, { KH: solved.input(GEAR_CONTACT).KH }),
  ];
}
