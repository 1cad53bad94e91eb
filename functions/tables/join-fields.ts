import type { Cell } from "../cells/cell.js";
import { remark } from "../languages/vocabulary.js";
import { type Field, isEmpty, isLabel, numberIn, sampleOf, type Section, withUnit } from "./field.js";
import { isUnit } from "./header.js";
import type { Recogniser } from "./recognise.js";

// A quantity may take up more or less than one column.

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
        isComposed: true,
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
  return { ...section, fields: joined };
}

const isDitto = (cell: Cell): boolean => typeof cell === "string" && DITTO.test(cell);

/** A ditto mark stands for the cell of the design before. */
function followingDittos(field: Field): Field {
  const from = (line: number): number => {
    while (isDitto(field.cell(line))) line--;
    return line;
  };
  return { ...field, cell: (line) => field.cell(from(line)), place: (line) => field.place?.(from(line)) };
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
    isComposed: true,
    cell(line) {
      const cell = field.cell(line);
      const halves = typeof cell === "string" ? cell.split("/") : [];
      return halves.length === 2 ? halves[half] : isEmpty(cell) || typeof cell === "object" ? cell : `${cell}/?`;
    },
  }));
}
