import { type Cell, isCellError } from "../../../cells/cell.js";
import { remark, wholeWords } from "../../../languages/vocabulary.js";
import { closesTable } from "../../../tables/design-lines.js";
import {
  type Field,
  headerText,
  isEmpty,
  isLabel,
  isNumeric,
  mayBeDate,
  numberIn,
  sampleOf,
  type Section,
} from "../../../tables/field.js";
import type { Reader } from "../../../tables/parts.js";
import { FIT, type Recogniser } from "../../../tables/recognise.js";
import { narrowed } from "../../../tables/settle.js";
import { namesSeries } from "../../../tables/stages.js";
import { statedFields } from "../../../tables/stated.js";
import { type GearName, readName } from "./gear-names.js";

// A list with a line for each gear: which of its fields say what, and what they say of each gear.

export interface ListedGear extends GearName {
  readonly line: number;
  /** Its place in the list. */
  readonly index: number;
  readonly name: string;
  /** The texts and numbers by which another line may refer to it. */
  readonly labels: readonly string[];
  /** As written, whatever the unit. NaN where it isn't given. */
  readonly teeth: number;
  readonly module: number;
  readonly helix: number;
  readonly width: number;
  readonly ratio: number;
  readonly centre: number;
  readonly speed: number;
  /** From a column of stages or pairs. */
  readonly pair: string | undefined;
  readonly mates: readonly string[];
}

export interface GearList {
  readonly gears: readonly ListedGear[];
  readonly teeth: Field;
  /** The fields that name the gears. */
  readonly names: readonly Field[];
  /** The fields that count a gearbox's speeds or a train's stages. */
  readonly numbering: readonly Field[];
  /** The names in the column of mates are those of the drivers. */
  readonly matesDrive: boolean;
  /** Its teeth are headed by a letter with other meanings, or another column may hold the mates' teeth. */
  readonly isVague: boolean;
  readonly namesStages: boolean;
}

const MATE = wholeWords("<mate>");
const DRIVEN_BY = remark("<drivenBy>");
const COMMENT = wholeWords("<comment>");
const SHAFT = remark(String.raw`^\W*(?:<header.filler>\W+)*<shaft>(?:\W+<header.filler>)*\W*$`);
const PAIR = remark(
  String.raw`^[^\p{L}]*(?:(?:<header.filler>|номер|gear)[^\p{L}]+)*(?:<stage>|<mesh>|<gearNumber>)(?:[^\p{L}]+(?:<header.filler>|id))*[^\p{L}]*$`,
);
const SUMMARY = wholeWords("^(?:<least>|<most>|<mean>)");
const GENERIC_GEAR = wholeWords("gears?|<header.wheel>(?=.*<header.teeth>.*<header.wheel>)");

const TEETH = ["z1", "z2"];

export function countsTeeth(header: readonly string[], recogniser: Recogniser): "part" | "member" | undefined {
  const own = recogniser.matches(header).filter(({ role }) => TEETH.includes(role.name));
  const isSpeed = own.every(({ small, usualCase }) => small && !usualCase);
  return own.length === 0 || isSpeed ? undefined : own.length > 1 ? "part" : "member";
}

/** The one field of teeth, if there is no other and it names neither gear of a pair. */
function teethField(
  { fields, lines }: Section,
  { recogniser, settings }: Reader,
): { field: Field; isVague: boolean } | undefined {
  const [first, second] = TEETH.map((name) => statedFields(name, fields, settings)[0]);
  if (first && first === second) return { field: first, isVague: false };
  if (settings.some(({ role }) => role?.targets.some((name) => TEETH.includes(name)) && role.name !== "ratio"))
    return undefined;
  const ignored = statedFields(undefined, fields, settings);
  const numeric = fields.filter(
    (field) => !ignored.includes(field) && sampleOf(field, lines).some((cell) => numberIn(cell)),
  );
  const counting = numeric.filter(({ parts }) => countsTeeth(parts, recogniser));
  const isOnlyTeeth = ({ parts }: Field): boolean =>
    recogniser.matches(parts).every(({ role }) => TEETH.includes(role.name));
  const [field, other] = narrowed(counting, isOnlyTeeth);
  if (!field || other || field.shared) return undefined;
  const isLarge = (each: Field): boolean =>
    sampleOf(each, lines).every((cell) => Number.isInteger(cell) && Number(cell) > 9);
  const isNamed = countsTeeth(field.parts, recogniser) === "member";
  // "Gear teeth" may be any gear's, unless the pinion's are under a bare "Pinion" or N.
  if (
    isNamed &&
    (counting.length > 1 || !field.parts.some((part) => GENERIC_GEAR.test(part)) || /\d/.test(headerText(field)))
  )
    return undefined;
  const unknown = numeric.filter(
    (each) => each !== field && recogniser.matches(each.parts).length === 0 && isLarge(each),
  );
  if (unknown.some(({ parts }) => recogniser.gearNamed(parts.join(" ")) === 1)) return undefined;
  const mayBeMates = (each: Field): boolean =>
    Math.abs(each.number - field.number) === 1 &&
    each.parts.every((part) => recogniser.tokens(part).every(({ meaning }) => meaning !== "other")) &&
    lines.slice(0, 30).every((line) => !(Number(each.cell(line)) <= Number(field.cell(line))));
  return { field, isVague: !isOnlyTeeth(field) || unknown.some(mayBeMates) };
}

const textOf = (cell: Cell): string => (isEmpty(cell) || typeof cell === "object" ? "" : String(cell).trim());

/** "4:1" and "1:4" are both 4. */
function ratioIn(cell: Cell): number {
  const [first = NaN, second = 1] = textOf(cell)
    .split(/[:/]/)
    .map((part) => numberIn(part) ?? NaN);
  return first / second || NaN;
}

/** Undefined unless the section lists two gears or more. */
export function readGearList(section: Section, reader: Reader): GearList | undefined {
  const found = teethField(section, reader);
  if (!found) return undefined;
  const { recogniser, settings } = reader;
  const { lines } = section;
  const teeth = found.field;
  const ignored = statedFields(undefined, section.fields, settings);
  const fields = section.fields.filter((field) => !ignored.includes(field) && field !== teeth);
  const own = fields.filter(({ shared }) => !shared);
  const headed = (words: RegExp): Field[] => own.filter((field) => words.test(headerText(field)));
  const mates = headed(MATE).find((field) => countsTeeth(field.parts, recogniser) === undefined);
  const [shafts] = headed(SHAFT);
  const isNumbering = (field: Field): boolean =>
    sampleOf(field, lines).every((cell) => !isNumeric(cell) || Number(cell) < 30);
  const numbering = headed(PAIR).filter((field) => field !== shafts && isNumbering(field));
  const fieldFor = (...names: string[]): Field | undefined =>
    names.map((name) => statedFields(name, fields, settings)[0]).find(Boolean) ??
    narrowed(
      fields.filter(
        (field) =>
          !numbering.includes(field) &&
          recogniser.matches(field.parts).some(({ role, fit }) => fit > FIT.badUnit && names.includes(role.name)),
      ),
      ({ parts, shared }) => !shared && recogniser.matches(parts).every(({ role }) => names.includes(role.name)),
    )[0];
  const pitch =
    fieldFor("module") ?? fieldFor("diametral_pitch", "transverse_module", "transverse_pitch", "circular_pitch");
  const [helix, width, ratio, centre, speed] = ["helix", "width", "ratio", "centre", "speed"].map((name) =>
    fieldFor(name),
  );
  const labelling = own.filter(
    (field) =>
      field !== mates &&
      recogniser
        .matches(field.parts)
        .every(({ role, fit }) => fit < FIT.fair || (!role.words && !!role.measure && role.targets.length > 0)) &&
      !COMMENT.test(headerText(field)),
  );
  const names = labelling.filter((field) => field !== shafts && sampleOf(field, lines).some(isLabel));
  const groups = numbering.filter((field) => !sampleOf(field, lines).some((cell) => isLabel(cell) && sideNamed(cell)));
  const telling = names.filter((field) => !groups.includes(field) || names.length === 1);

  const known = new Map<string, GearName>();
  const nameOf = (written: string): GearName =>
    known.get(written) ?? (known.set(written, readName(written)).get(written) as GearName);
  const gears: ListedGear[] = [];
  let heading = headingOf(section.title, recogniser);
  /** A name that is merged over several gears reaches only the first. */
  const carried = new Map<Field, string>();
  const carry = (field: Field, line: number): string => {
    const written = textOf(field.cell(line));
    return written ? (carried.set(field, written), written) : (carried.get(field) ?? "");
  };
  for (const line of lines) {
    const labels = labelling.map((field) => textOf(field.cell(line))).filter(Boolean);
    const count = teeth.cell(line);
    const figure = (field: Field | undefined): number => numberIn(field?.cell(line)) || NaN;
    const isGear =
      (!Number.isNaN(figure(teeth)) && !mayBeDate(count)) ||
      isCellError(count) ||
      (!isEmpty(count) && !pitch?.shared && figure(pitch) > 0);
    if (labels.slice(0, 2).some((label) => closesTable(label) || SUMMARY.test(label))) continue;
    if (!isGear) {
      const [only, more] = [...own, teeth].map((field) => textOf(field.cell(line))).filter(Boolean);
      if (only && !more) heading = headingOf(only, recogniser);
      continue;
    }
    const name = telling
      .map((field) => textOf(field.cell(line)))
      .filter(Boolean)
      .join(" ");
    const read = nameOf(name);
    const shaft = shafts && carry(shafts, line);
    const ofShaft = shaft ? nameOf(shaft) : undefined;
    gears.push({
      ...read,
      bySize: read.bySize || (heading?.bySize ?? 0),
      byDrive: read.byDrive || (heading?.byDrive ?? 0) || (ofShaft?.byDrive ?? 0),
      shaft: shaft || (read.shaft ?? heading?.shaft),
      stage: read.stage ?? heading?.stage,
      line,
      index: gears.length,
      name: name || labels[0] || `z = ${textOf(count)}`,
      labels,
      teeth: figure(teeth),
      module: figure(pitch),
      helix: Math.abs(figure(helix)),
      width: figure(width),
      ratio: ratio?.shared ? NaN : ratioIn(ratio?.cell(line)),
      centre: figure(centre),
      speed: speed?.shared ? NaN : figure(speed),
      pair: groups.map((field) => carry(field, line)).join("|") || undefined,
      mates: textOf(mates?.cell(line))
        .split(/[,;&+]/)
        .map((each) => each.trim())
        .filter(Boolean),
    });
  }
  const matesDrive = !!mates && DRIVEN_BY.test(headerText(mates));
  const namesStages =
    numbering.some((field) => namesSeries(headerText(field))) ||
    gears.slice(0, 30).some(({ name }) => namesSeries(name)) ||
    lines.slice(0, 30).some((line) => names.some((field) => namesSeries(textOf(field.cell(line)))));
  return gears.length > 1
    ? { gears, teeth, names, numbering, matesDrive, isVague: found.isVague, namesStages }
    : undefined;
}

const sideNamed = (written: string): boolean => {
  const { bySize, byDrive, restByDrive } = readName(written);
  return bySize === 1 || (byDrive > 0 && restByDrive !== "") || (bySize + byDrive > 0 && restByDrive === "");
};

/** What a heading says of the gears under it. A title such as "Gears of the motor drive" says nothing. */
function headingOf(written: string | undefined, recogniser: Recogniser): GearName | undefined {
  if (written === undefined) return undefined;
  const name = readName(written);
  const isShort = written.split(" ").length < 4;
  const isSide = !name.stage && isShort && recogniser.gearNamed(written) > 0;
  return {
    ...name,
    bySize: isSide && name.bySize === 1 ? 1 : 0,
    byDrive: isSide ? name.byDrive : 0,
    shaft: isShort ? name.shaft : undefined,
  };
}
