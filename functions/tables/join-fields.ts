import type { Cell } from "../cells/cell.js";
import { remark } from "../languages/vocabulary.js";
import { type Field, isEmpty, isLabel, numberIn, sampleOf, type Section, withUnit } from "./field.js";
import { isUnit } from "./header.js";
import type { Recogniser } from "./recognise.js";
import { narrowed } from "./settle.js";

// A quantity may take up more or less than one column, and a design more than one line.

const SIXTIETHS = remark(String.raw`(?:^|[\s,([])(?:(<minutes>)|<seconds>)\.?[)\]]?$`);
const DITTO = remark("^[-–— ]*<ditto>[-–— ]*$");

/** Joins a heading such as "Pinion" to the fields after it, units to their values, and minutes to their degrees. */
export function joinFields(section: Section, unitLine: number | undefined, recogniser: Recogniser): Section {
  let heading: string | undefined;
  const joined: Field[] = [];
  const isAngle = ({ parts }: Field): boolean =>
    recogniser.matches(parts).some(({ role }) => role.measure.unit === "°");
  for (const field of section.fields) {
    const sample = sampleOf(field, section.lines);
    const [name = ""] = field.parts;
    const before = joined.at(-1);
    const isUnitWord = name === "" || recogniser.tokens(name).some(({ meaning }) => meaning === "unit");
    const sixtieths = SIXTIETHS.exec(field.parts.at(-1) ?? "");
    const mend = (cell: (own: Cell, next: Cell) => Cell): void => {
      if (!before) return;
      joined[joined.length - 1] = {
        ...before,
        cell: (line) => cell(before.cell(line), field.cell(line)),
        address: undefined,
      };
    };
    if (sample.length === 0 && field.parts.length === 1 && recogniser.gearNamed(name)) heading = name;
    else if (before && isUnitWord && sample.some((cell) => isLabel(cell) && isUnit(cell))) {
      mend((value, unit) => (isLabel(unit) ? withUnit(value, unit) : value));
    } else if (
      before &&
      sixtieths &&
      isAngle(before) &&
      (isBare(sixtieths) || isAngle({ ...field, parts: [headOf(sixtieths)] }))
    ) {
      mend((degrees, part) => withSixtieths(degrees, part, sixtieths[1] ? 60 : 3600));
    } else if (name !== "" || sample.length > 0) {
      const unit = unitLine === undefined ? undefined : field.cell(unitLine);
      const parts = isLabel(unit) ? [...field.parts, unit] : field.parts;
      const own = sample.some(isDitto) ? followingDittos(field) : field;
      joined.push(...splitPair({ ...own, parts, group: field.group ?? heading }));
    }
  }
  return joinGearLines({ ...section, fields: joined }, recogniser);
}

const isDitto = (cell: Cell): boolean => typeof cell === "string" && DITTO.test(cell);

/** A ditto mark stands for the cell of the design before. */
function followingDittos(field: Field): Field {
  const from = (line: number): number => {
    while (isDitto(field.cell(line))) line--;
    return line;
  };
  return { ...field, cell: (line) => field.cell(from(line)), address: undefined };
}

const headOf = ({ input, index }: RegExpExecArray): string => input.slice(0, index).replace(/[\s,]+$/, "");
const isBare = (found: RegExpExecArray): boolean => headOf(found) === "";

function withSixtieths(degrees: Cell, part: Cell, perDegree: number): Cell {
  if (isEmpty(part)) return degrees;
  const [whole, fraction] = [isEmpty(degrees) ? 0 : numberIn(degrees), numberIn(part)];
  if (whole === undefined) return degrees;
  return fraction === undefined ? part : whole + ((whole < 0 ? -1 : 1) * fraction) / perDegree;
}

/** "z1/z2" over "23/88" is two fields. */
export function splitPair(field: Field): Field[] {
  const pattern = /(?<!\p{L})(\p{L}{1,2}[1₁]) ?\/ ?(\p{L}{1,2}[2₂])/u;
  if (!field.parts.some((part) => pattern.test(part))) return [field];
  return [0, 1].map((half) => ({
    ...field,
    parts: field.parts.map((part) => part.replace(pattern, `$${half + 1}`)),
    address: undefined,
    cell(line) {
      const cell = field.cell(line);
      const halves = typeof cell === "string" ? cell.split("/") : [];
      return halves.length === 2 ? halves[half] : isEmpty(cell) || typeof cell === "object" ? cell : `${cell}/?`;
    },
  }));
}

/** A parts list has a line marked "Pinion" and then one marked "Wheel". The pair's results go beside the first. */
function joinGearLines(section: Section, recogniser: Recogniser): Section {
  const { fields, lines } = section;
  const gearOf = (cell: Cell): number => (isLabel(cell) ? recogniser.gearNamed(cell) : 0);
  const marker = fields.find((field) => {
    const sample = sampleOf(field, lines);
    return sample.length > 1 && sample.slice(0, 4).every((cell, index) => gearOf(cell) === 1 + (index % 2));
  });
  const hasBothGears = fields.some(({ parts }) =>
    recogniser.matches(parts).some(({ role, gear }) => role.name === "z2" && gear === 2),
  );
  if (!marker || hasBothGears) return section;
  const names = sampleOf(marker, lines).slice(0, 2).filter(isLabel);
  const isWheel = new Set(
    lines.filter((line) => gearOf(marker.cell(line)) === 2 && gearOf(marker.cell(line - 1)) === 1),
  );
  const ofWheel = (field: Field, line: number): Cell => (isWheel.has(line + 1) ? field.cell(line + 1) : null);
  const paired = fields.flatMap((field): Field[] => {
    const matches = recogniser.matches([...field.parts, ...names.slice(1)]);
    const isPerGear = narrowed(matches, ({ usualCase }) => usualCase).some(({ role }) => role.gears?.includes(2));
    if (isPerGear) {
      return names.map((name, gear) => ({
        ...field,
        parts: [...field.parts, name],
        ...(gear > 0 && { cell: (line: number) => ofWheel(field, line), address: undefined }),
      }));
    }
    return [{ ...field, cell: (line) => commonCell(field.cell(line), ofWheel(field, line)), address: undefined }];
  });
  return { ...section, fields: paired, lines: lines.filter((line) => !isWheel.has(line)) };
}

/** What the two gears must share. Where they don't, it is text that no quantity reads. */
function commonCell(pinion: Cell, wheel: Cell): Cell {
  if (isEmpty(pinion)) return wheel;
  const [first, second] = [numberIn(pinion), numberIn(wheel)];
  return first && second && Math.abs(first) !== Math.abs(second) ? `${first} / ${second}` : pinion;
}
