import { GEAR_CONTACT } from "../../../../functions/elements/gear/gear-contact.js";
import { GOST_RATING } from "../../../../functions/elements/gear/gost/gost-rating.js";
import { ISO_RATING } from "../../../../functions/elements/gear/iso/iso-rating.js";
import { toMaterial } from "../../../../functions/elements/gear/rating/materials.js";
import { GEAR_CHECK } from "../../../../functions/elements/gear/rules/gear-check.js";
import { inEveryLanguage, type Text, text } from "../../../../functions/language.js";
import { type Phrase, phrase } from "../../../../functions/messages/phrase.js";
import { gostMargin } from "../../../../src/gear/gost/rating.js";
import type { Solved } from "../../../model/solve.js";
import { describeSteels } from "./gear-groups.js";
import type { Verdict } from "../../../model/job.js";

const STANDARDS = [
  {
    calls: GOST_RATING,
    name: text("GOST"),
    passes: (solved: Solved) => gostMargin(solved.result(GOST_RATING).rating) >= 0,
  },
  {
    calls: ISO_RATING,
    name: text("ISO"),
    passes: (solved: Solved) => solved.result(ISO_RATING).passes,
  },
] as const;

type Standard = (typeof STANDARDS)[number];

const WORDS = {
  and: text(" and "),
  weak: text("Too weak to {names}."),
  strong: text("Strong enough to {names}."),
  ifStiff: text("Strong enough to {names}, if the shafts don't tilt."),
  giveTilt: text(
    "The gear is not midway between its bearings, but the ratings allow for no tilt. Give the misalignment under load, or `KHbeta`.",
  ),
  partly: text("{strong} Not rated to {names}."),
  unrated: text("Strength is not rated."),
  broken: text("{strength} Rules broken: {count}."),
  declined: text("Not rated to {name}. {why}"),
  toRate: text("To rate the strength, give the service life and both materials."),
  ownFactors: text(
    "The contact figures and the charts are for `KH` = {KH}. The ratings work out their own load factors, so their stresses differ.",
  ),
};

const ratedBy = ({ steps }: Solved): Standard[] =>
  STANDARDS.filter(({ calls }) => steps.some(({ step }) => step.calls === calls));

const namesOf = (standards: readonly Standard[]): Text =>
  inEveryLanguage((language) => standards.map(({ name }) => name[language]).join(WORDS.and[language]));

/** `supports` serves the design rules alone: neither standard turns it into a load factor. */
function ignoresTilt(solved: Solved): boolean {
  const { supports = "symmetric" } = solved.input(GEAR_CHECK);
  const { misalignment, KHbeta } = solved.input(ISO_RATING);
  return supports !== "symmetric" && !misalignment && KHbeta === undefined;
}

function strengthVerdict(solved: Solved): Verdict {
  const rated = ratedBy(solved);
  const failed = rated.filter(({ passes }) => !passes(solved));
  if (failed.length > 0) return { tone: "fail", words: phrase(WORDS.weak, { names: namesOf(failed) }) };
  if (rated.length === 0) return { tone: "advice", words: WORDS.unrated };
  if (ignoresTilt(solved)) return { tone: "advice", words: phrase(WORDS.ifStiff, { names: namesOf(rated) }) };
  const strong = phrase(WORDS.strong, { names: namesOf(rated) });
  const unrated = STANDARDS.filter((standard) => !rated.includes(standard));
  if (unrated.length === 0) return { tone: "pass", words: strong };
  return { tone: "advice", words: phrase(WORDS.partly, { strong, names: namesOf(unrated) }) };
}

/** A pair passes only if both standards pass it and it fails no rule. */
export function gearPairVerdict(solved: Solved): Verdict {
  const strength = strengthVerdict(solved);
  const count = solved.result(GEAR_CHECK).rows.filter(({ verdict }) => verdict === "fail").length;
  return count === 0 ? strength : { tone: "fail", words: phrase(WORDS.broken, { strength: strength.words, count }) };
}

export function gearPairWarnings(solved: Solved): (Text | Phrase)[] {
  const declined = STANDARDS.flatMap(({ calls, name }) => {
    const why = solved.declined.find(({ step }) => step.calls === calls)?.problem?.words;
    return why ? phrase(WORDS.declined, { name, why }) : [];
  });
  return ratedBy(solved).length > 0 && ignoresTilt(solved) ? [...declined, WORDS.giveTilt] : declined;
}

export function gearPairNotes(solved: Solved): (Text | Phrase)[] {
  if (ratedBy(solved).length === 0) return solved.declined.length > 0 ? [] : [WORDS.toRate];
  const input = solved.input(ISO_RATING);
  return [
    describeSteels(toMaterial(input, 1), toMaterial(input, 2)),
    phrase(WORDS.ownFactors, { KH: solved.input(GEAR_CONTACT).KH }),
  ];
}
