// Reads a pair's accuracy as drawings write it.

import {
  type Accuracy,
  type GostAccuracy,
  type IsoAccuracy,
  type ThicknessCode,
  USUAL_TOLERANCE,
} from "../../../../src/gear/accuracy/accuracy.js";
import { ALLOWANCE_SERIES, STANDARD_TOLERANCE, THICKNESS_TOLERANCE } from "../../../../src/gear/accuracy/din-tables.js";
import { MATING_TYPES, TOLERANCE_TYPES } from "../../../../src/gear/accuracy/gost-tables.js";
import { InputError } from "../../../cells/problem.js";
import { type Text, text } from "../../../language.js";
import { keywordTest } from "../../../languages/vocabulary.js";
import { quoted } from "../../../messages/phrase.js";

const MESSAGES = {
  unread: text(
    '`{name}` = {value} is not an accuracy code. Write "8-B" or "8-7-7-Ba" for GOST 1643, "ISO 6 cd25 js6" for ISO 1328-1 with DIN 3967, or none.',
  ),
  isoClass: text("`{name}` = {value}: ISO 1328-1 has classes from 1 to 11."),
  gostGrade: text("`{name}` = {value}: GOST 1643 has grades from 3 to 12, and only the contact grade may be N here."),
  series: text("`{name}` = {value}: DIN 3967 has the allowance series a to h, and the tolerance series 21 to 30."),
  js: text("`{name}` = {value}: use js5 to js11 for the centre distance, or give `fa`."),
  centreClass: text(
    "`{name}` = {value}: Gearsheet lacks GOST's classes of centre distance. Leave that part out, and give `fa`.",
  ),
  otherStandard: text(
    "`{name}` = {value}: the grades of DIN 3961, AGMA 2000 and ISO 1328-1:1995 are not those of ISO 1328-1:2013. Write the class that you want after ISO.",
  ),
};

/** Cyrillic letters that are typed for the codes' Latin ones. */
const LATIN: Readonly<Record<string, string>> = { а: "a", в: "b", с: "c", д: "d", е: "e", н: "h", х: "x", у: "y" };

const LONGEST = 120;

const GOST_NAME = /(?:по |за )?(?:gost|гост)(?: ?1643(?:-(?:19)?81)?(?!\d))?/g;
const ISO_NAME = /(?:din )?(?:iso|[иі]со)(?: ?1328(?:-1(?!\d))?(?:[:-] ?2013)?(?!\d))?/g;
const FILLERS = /din ?3967(?!\d)|\b(?:class|grade|quality)\b|класс?|степень|ступінь|[,;:]/g;
const CENTRE_FIELD = /js ?(\d+)/;

const GOST_CODE = /^(\d+|n)(?:-(\d+|n)-(\d+|n))?-?([a-z])-?([a-z])?(\/.*)?$/;
const THICKNESS = String.raw`[a-z]+ ?\d+|\d+ ?[a-z]+`;
const ISO_CODE = new RegExp(
  String.raw`^[aq]? ?(\d+)(?!\d)(?:/(\d+)(?!\d))?(?:[ -]?(${THICKNESS})(?:/(${THICKNESS}))?)?$`,
);

const isNone = keywordTest("none", "no");

type Refuse = (message: Text) => never;

function readGost(code: string, refuse: Refuse): GostAccuracy | undefined {
  const [, first, second = first, third = first, letter = "", small, centreClass] =
    GOST_CODE.exec(code.replaceAll(" ", "-")) ?? [];
  const mating = MATING_TYPES.find((type) => type === letter.toUpperCase());
  const tolerance = small ? TOLERANCE_TYPES.find((type) => type === small) : mating && USUAL_TOLERANCE[mating];
  if (!mating || !tolerance) return undefined;
  if (centreClass) refuse(MESSAGES.centreClass);
  const grade = (written: string | undefined): number =>
    Number(written) >= 3 && Number(written) <= 12 ? Number(written) : refuse(MESSAGES.gostGrade);
  return {
    system: "gost",
    kinematic: grade(first),
    smoothness: grade(second),
    contact: third === "n" ? undefined : grade(third),
    mating,
    tolerance,
  };
}

function readThickness(code: string, refuse: Refuse): ThicknessCode {
  const series = ALLOWANCE_SERIES.find((each) => each === code.replace(/[\d ]/g, ""));
  const tolerance = Number(code.replace(/\D/g, ""));
  return series && THICKNESS_TOLERANCE.columns.includes(tolerance) ? { series, tolerance } : refuse(MESSAGES.series);
}

function readIso(code: string, isNamed: boolean, refuse: Refuse): IsoAccuracy | undefined {
  const [, first, second = first, thin1, thin2 = thin1] = ISO_CODE.exec(code) ?? [];
  // A bare grade could be either standard's.
  if (!first || !(isNamed || thin1)) return undefined;
  const grade = (written: string | undefined): number =>
    Number(written) >= 1 && Number(written) <= 11 ? Number(written) : refuse(MESSAGES.isoClass);
  const thickness =
    thin1 && thin2 ? ([readThickness(thin1, refuse), readThickness(thin2, refuse)] as const) : undefined;
  return { system: "iso", grades: [grade(first), grade(second)], thickness };
}

/** "8-B", "8-7-7-Ва ГОСТ 1643-81", "ISO 6 cd25 js6", "ISO 6/7 25cd/26cd" or "none". */
export function parseAccuracy(written: string, name: string): Accuracy {
  const refuse: Refuse = (message) => {
    throw new InputError(message, name, { value: quoted(written) });
  };
  if (written.length > LONGEST) refuse(MESSAGES.unread);
  const plain = written
    .toLowerCase()
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/\s+/g, " ")
    .replace(/ ?([-/]) ?/g, "$1");
  if (/agma|1995|din(?! ?(?:3967|iso))/.test(plain)) refuse(MESSAGES.otherStandard);

  const field = CENTRE_FIELD.exec(plain)?.[1];
  const js = field === undefined ? undefined : Number(field);
  if (js !== undefined && !STANDARD_TOLERANCE.columns.includes(js)) refuse(MESSAGES.js);
  const rest = plain.replace(CENTRE_FIELD, " ");
  if (isNone(rest)) return { system: "none", js };

  const [saysGost, saysIso] = [rest.search(GOST_NAME) >= 0, rest.search(ISO_NAME) >= 0];
  const code = [GOST_NAME, ISO_NAME, FILLERS]
    .reduce((left, words) => left.replace(words, " "), rest)
    .replace(/[а-я]/g, (letter) => LATIN[letter] ?? letter)
    .replace(/ +/g, " ")
    .replace(/^[ -]+|[ -]+$/g, "");
  const accuracy =
    (saysIso ? undefined : readGost(code, refuse)) ?? (saysGost ? undefined : readIso(code, saysIso, refuse));
  return { ...(accuracy ?? refuse(MESSAGES.unread)), js };
}
