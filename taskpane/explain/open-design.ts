import type { Language } from "../../functions/language.js";
import { contentsOf, liveBlocks } from "../designs/contents.js";
import { type Design, type Link, newId, type PlacedBlock } from "../designs/design.js";
import type { Library } from "../designs/library.js";
import { readLinked } from "../designs/linked-cells.js";
import { JOBS } from "../elements/index.js";
import { knownOf } from "../insert/behind.js";
import { rowUnit, unitFor } from "../insert/own-unit.js";
import type { UnmarkedBlock } from "../insert/unmarked-block.js";
import {
  fieldFor,
  fieldsOf,
  fieldsTakenBy,
  fullLabel,
  givenText,
  isSeries,
  ownName,
  stepForCall,
  toTyped,
  type Typed,
} from "../model/fields.js";
import type { Job } from "../model/job.js";
import { solveJob } from "../model/solve.js";
import type { Solved } from "../model/solved.js";
import { type Anchor, cellAt, containsOnSheet, type SheetArea, type Workbook } from "../workbook/workbook.js";

// From a cell back to the form: the whole design if the cell is in a block, and otherwise that of its formula.

export interface Opening {
  readonly job: Job;
  readonly design: Design;
}

/** The design and the job whose block a cell is part of. */
export async function markedBlockAt(workbook: Workbook, library: Library, cell: Anchor): Promise<Opening | undefined> {
  const marks = await workbook.marks();
  for (const design of library.designs) {
    const isHere = ({ marks: own }: PlacedBlock): boolean =>
      own.some((mark) => marks[mark] && containsOnSheet(marks[mark], cellAt(cell)));
    if (!design.blocks.some(isHere)) continue;
    const block = liveBlocks({ design, linked: await readLinked(workbook, design) }).find(isHere);
    const job = JOBS.find(({ id }) => id === block?.id.split("/")[0]);
    if (job) return { job, design };
  }
  return undefined;
}

/** A formula that names no method has the function's own default, which the pane's must not replace. */
function functionsDefaults(job: Job, language: Language): Typed {
  const own = job.steps
    .flatMap(fieldsTakenBy)
    .filter(({ name, default: usual }) => usual !== undefined && name in (job.subject.defaults ?? {}));
  return toTyped(Object.fromEntries(own.map(({ name, default: usual }) => [name, usual ?? ""])), language);
}

interface Maker {
  readonly workbook: Workbook;
  readonly library: Library;
  readonly language: Language;
}

/** A design of one call's inputs. What came from a cell goes on following it. */
export async function designOfCall(
  { workbook, library, language }: Maker,
  job: Job,
  call: Solved,
  name: string,
): Promise<Design> {
  const step = stepForCall(job, call.job.steps[0]?.calls, call.givens);
  const blank = library.blank(job.subject);
  const choices = Object.entries(step?.under ?? {}).map(([field, [first]]) => [field, String(first)] as const);
  const typed: Record<string, string> = {
    ...blank.typed,
    ...functionsDefaults(job, language),
    ...Object.fromEntries(choices),
  };
  const [links, marks]: [Record<string, Link>, Record<string, SheetArea>] = [{}, {}];
  for (const quantity of call.fields) {
    const [given, field] = [call.givens[quantity.name], step ? fieldFor(step, quantity.name) : quantity.name];
    if (!given || !field) continue;
    typed[field] = givenText(given, language, quantity);
    const mark = newId();
    if (given.source) [links[field], marks[mark]] = [{ mark, unit: given.unit }, given.source];
  }
  await workbook.mark(marks);
  return { ...blank, name, typed, links, isGlance: true };
}

/** Makes a design of a block that has no marks, and marks it. `series` has what the block's formulas take from beside it. */
export async function adopt(maker: Maker, block: UnmarkedBlock, series: Design | undefined): Promise<Design> {
  const { workbook, library, language } = maker;
  const { job, parts, filled } = block;
  const marks: Record<string, SheetArea> = {};
  const marking = (area: SheetArea): string => {
    const mark = newId();
    marks[mark] = area;
    return mark;
  };
  const inputs: Record<string, Link> = {};
  for (const { label, name, area } of block.inputs) {
    const named = fieldsOf(job).filter((each) => ownName(each.name) === name && !(each.name in inputs));
    const field =
      named.find((each) => Object.values(fullLabel(each)).some((words) => label.startsWith(words))) ?? named[0];
    if (!field) continue;
    const unit =
      label.includes(", ") && field.unit ? unitFor(field, label.slice(label.lastIndexOf(", ") + 2)) : undefined;
    inputs[field.name] = { mark: marking(area), unit: rowUnit(field, unit)?.symbol };
  }
  const placed = { id: job.id, marks: parts.map(marking), inputs, filled };
  await workbook.mark(marks);
  const blank = library.blank(job.subject);
  const isBeside = (name: string): boolean => fieldsOf(job).some((each) => each.name === name && isSeries(each));
  const links = {
    ...Object.fromEntries(Object.entries(series?.links ?? {}).filter(([name]) => isBeside(name))),
    ...inputs,
  };
  const design = {
    ...blank,
    name: block.name ? library.freeName(block.name) : blank.name,
    typed: {
      ...blank.typed,
      ...functionsDefaults(job, language),
      ...Object.fromEntries(Object.keys(links).map((name) => [name, ""])),
    },
    links,
    blocks: [{ ...placed, known: [] }],
  };
  const { givens } = contentsOf(design, job, await readLinked(workbook, design), language);
  return { ...design, blocks: [{ ...placed, known: knownOf(solveJob(job, givens, language)) }] };
}
