import { type Cell, isBlank, isCellError } from "../../functions/cells/cell.js";
import { type Language, text } from "../../functions/language.js";
import { CONVENTIONS } from "../../functions/languages/index.js";
import { describeFinding } from "../../functions/messages/findings.js";
import { phrase } from "../../functions/messages/phrase.js";
import { FINDING_TEMPLATES } from "../../src/elements.js";
import { JOBS } from "../elements/index.js";
import { unitFor } from "../insert/own-unit.js";
import { type Field, fieldsOf, firstCell, type Given, type Givens, givenText, typedGiven } from "../model/fields.js";
import type { Job } from "../model/job.js";
import { toCell } from "../workbook/read-cells.js";
import { placeName, type SheetArea } from "../workbook/workbook.js";
import type { Design, Link, PlacedBlock } from "./design.js";
import type { LinkedCells } from "./linked-cells.js";

// What a job sees of a design: what was typed, and what the sheet now holds.

/** One field, as the form shows it. */
export interface FieldContent {
  readonly text: string;
  /** Set while it follows the sheet. */
  readonly linked?: { readonly link: Link; readonly area: SheetArea; readonly text: string } | undefined;
  /** Whether another value than the sheet's may be typed. */
  readonly isOpen?: boolean;
  /** Whether the cell that it followed has gone. */
  readonly isLost?: boolean;
}

export interface Contents {
  readonly design: Design;
  readonly linked: LinkedCells;
  readonly fields: Readonly<Record<string, FieldContent | undefined>>;
  readonly givens: Givens;
  /** The fields whose value is not the sheet's. */
  readonly trials: readonly string[];
}

const WORDS = {
  carried: text("`{name}` comes from a calculation that warned: {why}"),
  twoValues: text("The sheet holds different values for `{name}`, in {cells}."),
};

const FIELDS = new Map<string, Map<string, Field>>();

/** The fields of all of a subject's jobs. */
export function subjectFields(subject: string): ReadonlyMap<string, Field> {
  const fields =
    FIELDS.get(subject) ??
    new Map(JOBS.flatMap((job) => (job.subject.id === subject ? fieldsOf(job) : [])).map((each) => [each.name, each]));
  FIELDS.set(subject, fields);
  return fields;
}

export const liveBlocks = ({ design, linked }: Pick<Contents, "design" | "linked">): PlacedBlock[] =>
  design.blocks.filter(({ marks: [first = ""] }) => linked[first]);

function linkedGiven({ mark, unit }: Link, linked: LinkedCells): Given | undefined {
  const found = linked[mark];
  const withUnit = (cell: Cell): Cell => (unit && !isBlank(cell) && !isCellError(cell) ? `${cell} ${unit}` : cell);
  return found && { cells: found.cells.map((row) => row.map(toCell).map(withUnit)), source: found.area, unit };
}

/** A table comes back from the sheet with a line for each row, and its empty last cells. */
const unpadded = (text: string | undefined): string | undefined => text?.replaceAll(";", "\n").replace(/\|+$/gm, "");

function textOf(given: Given, field: Field, language: Language): string {
  const text = givenText(given, language, field);
  if (!given.unit) return text;
  return text
    .replace(".", CONVENTIONS[language].decimalMark)
    .replace(given.unit, unitFor(field, given.unit)?.label[language] ?? given.unit);
}

/** `lastSeen` is kept up to date, and stands in for a cell that has gone. A job follows its own block first. */
export function contentsOf(
  design: Design,
  { id, subject }: Pick<Job, "id" | "subject">,
  linked: LinkedCells,
  language: Language,
  lastSeen = new Map<string, string>(),
): Contents {
  const blocks = liveBlocks({ design, linked });
  const fields: Record<string, FieldContent> = {};
  const givens: Record<string, Given | undefined> = {};
  const trials: string[] = [];
  for (const name of new Set([...Object.keys(design.typed), ...Object.keys(design.links)])) {
    const field = subjectFields(subject.id).get(name);
    if (!field) continue;
    const links = [
      blocks.find((each) => each.id === id)?.inputs[name],
      design.links[name],
      ...blocks.map(({ inputs }) => inputs[name]),
    ];
    const homes = links.flatMap((link) => {
      const given = link && linkedGiven(link, linked);
      return link && given?.source ? { link, given, area: given.source, text: textOf(given, field, language) } : [];
    });
    const [home] = homes;
    const mark = design.links[name]?.mark ?? "";
    if (home) lastSeen.set(mark, home.text);

    const isOpen = design.trials.includes(name);
    const typed = design.typed[name] ?? "";
    const text = isOpen ? typed : (home?.text ?? lastSeen.get(mark) ?? typed);
    const own = typedGiven(field, text, language);
    const isTrial =
      home && text !== home.text && JSON.stringify(own?.cells ?? [[null]]) !== JSON.stringify(home.given.cells);
    if (isTrial) trials.push(name);
    fields[name] = { text, linked: home, isOpen, isLost: !home && !isOpen && name in design.links };

    const given = home && !isTrial ? home.given : own;
    const origin = unpadded(design.origins[name]?.typed) === unpadded(text) ? design.origins[name] : undefined;
    const other = homes.find((each) => each.text !== home?.text);
    const doubts = [
      ...(origin?.doubts ?? []).flatMap((each) =>
        each.code in FINDING_TEMPLATES ? phrase(WORDS.carried, { name, why: describeFinding(each) }) : [],
      ),
      ...(home && other
        ? [phrase(WORDS.twoValues, { name, cells: `${placeName(home.area)}, ${placeName(other.area)}` })]
        : []),
    ];
    const isUsual = firstCell(given) === field.default && home && !(name in design.typed);
    const isSetting = subject.settings?.some((each) => each.name === name);
    const is = isSetting ? "setting" : origin?.from === "example" ? "example" : isUsual ? "usual" : undefined;
    givens[name] = given && { ...given, is, doubts };
  }
  return { design, linked, fields, givens, trials };
}

/** The design with what the sheet holds as its last known values, ready to be changed or copied. */
export function caughtUp({ design, fields, givens }: Contents): Design {
  const known = Object.entries(fields).filter(([name]) => givens[name]?.is !== "usual");
  return {
    ...design,
    typed: { ...design.typed, ...Object.fromEntries(known.map(([name, each]) => [name, each?.text ?? ""])) },
  };
}
