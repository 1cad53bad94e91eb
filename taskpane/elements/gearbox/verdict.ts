import { sheetValue } from "../../../functions/cells/measure.js";
import { ISO_SIZING } from "../../../functions/elements/gear/iso/sizing.js";
import { GEARBOX_CHECK } from "../../../functions/elements/gearbox/gearbox-check.js";
import { partMeasure } from "../../../functions/elements/gearbox/results.js";
import { plural, text, type Text } from "../../../functions/language.js";
import { phrase, type Phrase } from "../../../functions/messages/phrase.js";
import { PART_CHECKS, type PartCheck, weakestPart } from "../../../src/gearbox/parts.js";
import type { Criterion, Verdict } from "../../model/job.js";
import type { Solved } from "../../model/solved.js";
import { describeSteels } from "../gear/jobs/gear-groups.js";
import { checkedGearbox } from "./part-calls.js";

const WORDS = {
  passes: text("Every part passes. The weakest, with {margin} % to spare: {part}."),
  fails: plural("{count} check fails: {part}.", "{count} checks fail. The worst: {part}."),
};

export function gearboxVerdict(solved: Solved): Verdict {
  const gearbox = checkedGearbox(solved);
  const weakest = weakestPart(gearbox);
  const part = partMeasure(weakest).label;
  const count = gearbox.parts.filter(({ margin }) => margin < 0).length;
  return count > 0
    ? { tone: "fail", words: phrase(WORDS.fails(count), { count, part }) }
    : { tone: "pass", words: phrase(WORDS.passes, { part, margin: Math.floor(1000 * weakest.margin) / 10 }) };
}

const MAIN_CHECKS: readonly PartCheck[] = ["contact", "bending", "fatigue", "bearing_life"];

/** The main checks of each part, the weakest, and any that fail. The table of checks has them all. */
export function gearboxCriteria(solved: Solved): Criterion[] {
  const gearbox = checkedGearbox(solved);
  const weakest = weakestPart(gearbox);
  return gearbox.parts
    .filter((part) => part === weakest || part.margin < 0 || MAIN_CHECKS.includes(part.check))
    .map((part) => {
      const measure = partMeasure(part);
      return {
        measure,
        value: sheetValue(measure, part.value),
        must: PART_CHECKS[part.check].must,
        limit: sheetValue(measure, part.limit),
      };
    });
}

const NOTES = {
  shafts: text(
    "Shafts, bearings and keys are rated under the highest lasting torque times `KA`, with `input_force` and `output_force` in their worst directions. The shafts' fatigue is a handbook estimate.",
  ),
  unchecked: text(
    "The housing's sizes and the mass are estimates. Its strength, the seals, lubrication and scuffing are not checked.",
  ),
  iso: text(
    "ISO 6336 makes much of accuracy. Catalogue reducers owe their size to ground, crowned teeth: see `grade`, `lead_modification` and `pattern`.",
  ),
};

export function gearboxNotes(solved: Solved): (Text | Phrase)[] {
  const { material1, material2, standard } = solved.input(GEARBOX_CHECK);
  return [
    describeSteels(material1, material2),
    NOTES.shafts,
    NOTES.unchecked,
    ...(standard.includes(ISO_SIZING) ? [NOTES.iso] : []),
  ];
}
