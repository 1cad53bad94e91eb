import { remark, wholeWords } from "../languages/vocabulary.js";
import { about, type Column, roleOf } from "./column.js";
import { type Field, headerText, isLabel, sampleOf, type Section } from "./field.js";
import { chainsOf } from "./grouping.js";
import { TABLE_MESSAGES } from "./messages.js";
import type { Reader } from "./parts.js";
import type { End } from "./role.js";

// One header, or one worksheet, may hold several stages of a drive.

const NUMBER = String.raw`\d{1,2}(?:-?\p{L}{1,2}(?!\p{L}))?|[IVІ]{1,3}(?!\p{L})|<ordinal>`;
const STAGE = remark(
  String.raw`(?<![\p{L}\d])(?:(${NUMBER})[ _-]?(?:<stage>|<mesh>)(?!\p{L})|(?:<stage>|<mesh>)[ _#№]*(${NUMBER}))`,
);
const IN_SERIES = wholeWords("<stage>");

export interface StageName {
  /** The same for each way of writing one stage's number. */
  readonly name: string;
  /** The text without it. */
  readonly rest: string;
  readonly isBare: boolean;
}

/** The stage that a text names, as "Stage 2" and "тихоходная ступень" do. */
export function stageOf(written: string): StageName | undefined {
  const found = STAGE.exec(written);
  if (!found) return undefined;
  const number = (found[1] ?? found[2] ?? "").toLowerCase();
  const rest = written
    .replace(found[0], " ")
    .replace(/[([]\s*[)\]]|^[\s,:_–—-]+|[\s,:_–—-]+$/g, "")
    .trim();
  return { name: /^\d+/.exec(number)?.[0] ?? number.slice(0, 3), rest, isBare: !/\p{L}/u.test(rest) };
}

export const namesSeries = (written: string | undefined): boolean => IN_SERIES.test(written ?? "");

/** A speed or a torque that is stated once for a train holds at one end only, unless the user says otherwise. */
export function keptToItsEnd(column: Column): Column {
  const { field, stated } = column;
  const { reaches } = field;
  const end = roleOf(column)?.end;
  if (!end || !reaches || stated) return column;
  const own: Field = {
    ...field,
    cell: (line) => (reaches(end, line) ? field.cell(line) : null),
    place: (line) => (reaches(end, line) ? field.place?.(line) : undefined),
  };
  return { ...column, field: own, doubt: about(column, TABLE_MESSAGES.oneStageOnly) };
}

/** Sections that drive one another, where their titles say so or `isSeries` does. */
export function asStages(
  sections: readonly Section[],
  isSeries = sections.some(({ title }) => namesSeries(title)),
): Section[] {
  if (!isSeries || sections.length < 2) return [...sections];
  return sections.map((section, index) => {
    const reaches = (end: End): boolean => index === (end === "input" ? 0 : sections.length - 1);
    return {
      ...section,
      fields: section.fields.map((field) => (field.shared || field.ofDesign ? { ...field, reaches } : field)),
    };
  });
}

/** A field, and the stage whose it is. Without one, it is common to them all. */
export interface StagedField {
  readonly field: Field;
  readonly stage?: string | undefined;
}

/** A section for each stage. */
export function byStage(section: Section, staged: readonly StagedField[], stages: readonly string[]): Section[] {
  return stages.map((name) => ({
    ...section,
    title: name,
    fields: staged.flatMap(({ field, stage }) =>
      stage === undefined ? { ...field, ofDesign: true } : stage === name ? field : [],
    ),
  }));
}

/** Parts a section whose headers name stages, as "Stage 2 pinion teeth" does. */
export function splitStages(section: Section, { recogniser, family }: Reader): Section[] {
  const titles = new Map<string, string>();
  const staged = section.fields.map((field): StagedField => {
    const source = [field.group ?? "", ...field.parts].find(stageOf);
    const stage = source === undefined ? undefined : stageOf(source);
    if (!stage || source === undefined) return { field };
    if (!titles.has(stage.name)) titles.set(stage.name, STAGE.exec(source)?.[0] ?? "");
    const parts = field.parts.map((part) => stageOf(part)?.rest ?? part).filter(Boolean);
    const group = field.group && (stageOf(field.group)?.rest ?? field.group);
    const opensGroup = !!field.opensGroup && parts.length === field.parts.length;
    return {
      field: { ...field, parts, group: group || undefined, opensGroup, alias: headerText(field) },
      stage: titles.get(stage.name),
    };
  });
  const counting = staged.filter(({ field }) => family.parts?.counts(field.parts, recogniser));
  const stages = [...new Set(counting.map(({ stage }) => stage))];
  if (counting.length < 2 || !stages.every((stage) => stage !== undefined)) return [section];
  return asStages(byStage(section, staged, stages));
}

/** Parts a header that begins again on the same line, as those of tables side by side do. */
export function splitRepeats(section: Section, { recogniser, family }: Reader): Section[] {
  const own = section.fields.filter(({ shared }) => !shared);
  const under = ({ parts, opensGroup }: Field): string[] => parts.slice(opensGroup ? 1 : 0);
  const titleOf = ({ parts, opensGroup }: Field): string | undefined => (opensGroup ? parts[0] : undefined);
  const isCount = (field: Field): boolean => !!family.parts?.counts(under(field), recogniser);
  const lead = own.slice(0, own.findIndex(isCount) + 1);
  const opener = lead
    .map((field) => under(field).join())
    .find((key) => key && own.filter((field) => under(field).join() === key).length > 1);
  if (opener === undefined) return [section];
  const [before = [], ...rest] = chainsOf(own, (_, field) => under(field).join() !== opener);
  const common = before.some(isCount) ? [] : before;
  const tables = common.length > 0 ? rest : [before, ...rest];
  const standsAlone = (fields: readonly Field[]): boolean => {
    const [first] = fields;
    if (!first || recogniser.gearNamed(titleOf(first) ?? first.group ?? "")) return false;
    // "Teeth, module, teeth, module" may as well be a pair to a row.
    const counts = fields.filter(isCount).length;
    return counts > 1 || (counts === 1 && (!!titleOf(first) || sampleOf(first, section.lines).every(isLabel)));
  };
  if (!tables.every(standsAlone)) return [section];
  const sections = tables.map((fields) => ({
    ...section,
    title: fields[0] && titleOf(fields[0]),
    fields: [
      ...common.map((field) => ({ ...field, ofDesign: true })),
      ...fields.map((field) => ({ ...field, parts: under(field), group: undefined, opensGroup: false })),
      ...section.fields.filter(({ shared }) => shared),
    ],
  }));
  return asStages(sections, true);
}
