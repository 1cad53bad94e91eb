import { sheetValue } from "../../../functions/cells/measure.js";
import { describeMaterial } from "../../../functions/elements/gear/rating/material-names.js";
import { ISO_SIZING } from "../../../functions/elements/gear/iso/sizing.js";
import { GEARBOX_CHECK } from "../../../functions/elements/gearbox/gearbox-check.js";
import { isBronze } from "../../../functions/elements/gearbox/materials.js";
import { partMeasure } from "../../../functions/elements/gearbox/results.js";
import { describeBronze } from "../../../functions/elements/worm/material.js";
import { plural, text, type Text } from "../../../functions/language.js";
import { phrase, type Phrase } from "../../../functions/messages/phrase.js";
import { PART_CHECKS, type PartCheck } from "../../../src/gearbox/checks.js";
import { at } from "../../../src/gearbox/lists.js";
import { weakestPart } from "../../../src/gearbox/parts.js";
import type { StageKind } from "../../../src/gearbox/stage.js";
import type { Criterion, Verdict } from "../../model/job.js";
import type { Solved } from "../../model/solved.js";
import { describeSteels } from "../gear/jobs/gear-groups.js";
import { checkedGearbox } from "./stage-values.js";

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

const MAIN_CHECKS: readonly PartCheck[] = ["contact", "bending", "wear", "planet_bearing", "fatigue", "bearing_life"];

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

const KIND_NOTES: Readonly<Record<StageKind, readonly Text[]>> = {
  cylindrical: [],
  bevel: [
    text(
      "The bevel stage is rated to ISO 10300, whatever the standard, under its highest lasting torque. Its module is the outer transverse one, and its size is the wheel's outer pitch diameter.",
    ),
  ],
  worm: [
    text(
      "The worm's wheel is rated for wear to AGMA 6034, or by the handbook if it is of aluminium bronze, under its highest lasting torque. The efficiency leaves out churning, which takes some 5 % more. Its module is the axial one.",
    ),
  ],
  planetary: [
    text(
      "Planetary stages are rated to ISO 6336, whatever the standard, with floating suns. The planets run on rollers in their own bores, whose rating is an estimate. The carriers and their splines are not checked.",
    ),
  ],
};

const MATERIALS = {
  worm: text("The worm, and any helical gears: {steel}. The worm's wheel: {bronze}."),
  planetary: text("Suns: {sun}. Planets: {planet}. Rings: {ring}."),
};

function materialNote(solved: Solved, kind: StageKind): Phrase {
  const { material1, material2, ring_material: ring } = solved.input(GEARBOX_CHECK);
  const steel = describeMaterial(material1);
  if (isBronze(material2)) return phrase(MATERIALS.worm, { steel, bronze: describeBronze(material2) });
  return kind === "planetary"
    ? phrase(MATERIALS.planetary, { sun: steel, planet: describeMaterial(material2), ring: describeMaterial(ring) })
    : describeSteels(material1, material2);
}

export function gearboxNotes(solved: Solved): (Text | Phrase)[] {
  const { kind } = at(checkedGearbox(solved).stages, 0).stage;
  const isToIso = kind === "planetary" || solved.input(GEARBOX_CHECK).standard.includes(ISO_SIZING);
  return [
    materialNote(solved, kind),
    ...KIND_NOTES[kind],
    NOTES.shafts,
    NOTES.unchecked,
    ...(isToIso ? [NOTES.iso] : []),
  ];
}
