import { text, type Text } from "../../../../functions/language.js";
import { type Phrase, phrase } from "../../../../functions/messages/phrase.js";
import { hasStep } from "../../../model/criterion.js";
import type { Criterion, Step } from "../../../model/job.js";
import type { Solved } from "../../../model/solved.js";
import { ownFactors, type Standard, standardOf, strengthCriteria } from "../standards.js";

// The step that rates the design's pair to the chosen standard, in whichever job.

const GIVE_TILT = text(
  "The gear is not midway between its bearings, but the rating allows for no tilt. Give its `offset` on the shaft, or the `misalignment` under load.",
);
const DECLINED = text("Not rated to {standard}. {why}");

const idOf = ({ key }: Standard): string => `${key}-rating`;

export const ratingStep = (standard: Standard): Step => ({
  id: idOf(standard),
  calls: standard.calls,
  title: standard.title,
  show: standard.show,
  inputs: ownFactors(standard),
  needs: ["hours", "material1", "material2"],
  under: { standard: [standard.key] },
  outOfScope: standard.outOfScope,
});

export const ratingId = (solved: Solved): string => idOf(standardOf(solved));

export const isRated = (solved: Solved): boolean => hasStep(solved, ratingId(solved));

export const ratingCriteria = (solved: Solved): Criterion[] =>
  isRated(solved) ? strengthCriteria(solved, ratingId(solved)) : [];

/** Why there is no rating, or why it may flatter the pair. */
export function ratingWarnings(solved: Solved): (Text | Phrase)[] {
  const standard = standardOf(solved);
  const why = solved.declined.find(({ step }) => step.id === idOf(standard))?.problem?.words;
  if (why) return [phrase(DECLINED, { standard: standard.name, why })];
  return isRated(solved) && standard.ignoresTilt?.(solved, idOf(standard)) ? [GIVE_TILT] : [];
}
