import { type Cell, type CellValue, isCellError, type Matrix } from "../../functions/cells/cell.js";
import { parseNumber } from "../../functions/cells/number-text.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import { headed } from "../../functions/labels.js";
import { formatNumber, type Language, type Text } from "../../functions/language.js";
import { CONVENTIONS } from "../../functions/languages/index.js";
import type { Phrase } from "../../functions/messages/phrase.js";
import type { SheetArea } from "../workbook/workbook.js";
import type { FieldGroup, FieldValues, Job, Source, Step, Subject } from "./job.js";

/** What is typed in each field, by its quantity's name. A series has a value on each line. */
export type Typed = Readonly<Record<string, string>>;

/** A field's content, as the cells that it is or would be. A blank field has none. */
export interface Given {
  readonly cells: Matrix;
  /** Set for a field that is bound to the sheet. */
  readonly source?: SheetArea | undefined;
  /** The unit of a plain number in that cell, where it isn't the usual one. `cells` has it too. */
  readonly unit?: string | undefined;
  /** The headers of the columns that it was worked out from. */
  readonly from?: string | undefined;
  /** Set where the user didn't give it: it is the example's, or the pane's own default, or a setting. */
  readonly is?: "example" | "usual" | "setting" | undefined;
  readonly doubts?: readonly Phrase[] | undefined;
}

export type Givens = Readonly<Record<string, Given | undefined>>;

/** A quantity under the name of its field. */
export interface Field extends Quantity {
  /** Of the part that it belongs to, for where its group's heading doesn't show that. */
  readonly partTitle?: Text;
}

/** The quantity's name, which a field's may have a part's key before. */
export const ownName = (field: string): string => field.slice(field.lastIndexOf(".") + 1);

export const isSeries = (quantity: Quantity): boolean => quantity.readRange !== undefined;

/** Where a step takes a quantity from; undefined if it leaves it out. */
export function sourceOf({ inputs, omit, part }: Step, name: string): Source | undefined {
  if (omit?.includes(name)) return undefined;
  return inputs?.[name] ?? { field: part && !part.shares?.includes(name) ? `${part.key}.${name}` : name };
}

/** The field that a step takes a quantity from, if any. */
export function fieldFor(step: Step, name: string | undefined): string | undefined {
  const source = name === undefined ? undefined : sourceOf(step, name);
  return source && "field" in source ? source.field : undefined;
}

/** A step's arguments or options, each under the name of its field. */
export function fieldsTakenAs(step: Step, kind: "parameters" | "options"): Field[] {
  return step.calls[kind].flatMap((quantity) => {
    const source = sourceOf(step, quantity.name);
    if (!source || !("field" in source)) return [];
    const { field: name, title } = source;
    if (name === quantity.name) return quantity;
    const partTitle = title ?? (step.part && name.startsWith(`${step.part.key}.`) ? step.part.title : undefined);
    return { ...quantity, name, ...(partTitle && { partTitle }) };
  });
}

export const fieldsTakenBy = (step: Step): Field[] => [
  ...fieldsTakenAs(step, "parameters"),
  ...fieldsTakenAs(step, "options"),
];

/** A field's label, with that of its part. */
export const fullLabel = ({ label, partTitle }: Field): Text => (partTitle ? headed(partTitle, label) : label);

export const firstCell = (given: Given | undefined): Cell => given?.cells[0]?.[0];

/** A bound field is given even while its cells are blank. This says whether it holds anything. */
export const holdsValue = (given: Given | undefined): given is Given =>
  !!given && given.cells.some((row) => row.some((cell) => cell !== null && cell !== undefined && cell !== ""));

/** Whether the choices that a step belongs to are those that are made. */
export const isChosen = ({ under = {} }: Pick<Step, "under">, givens: Givens): boolean =>
  Object.entries(under).every(([name, choices]) => choices.some((choice) => choice === firstCell(givens[name])));

/** The steps that these choices call for, those for comparison last. */
export const stepsUnder = ({ steps }: Pick<Job, "steps">, givens: Givens): Step[] => [
  ...steps.filter((step) => isChosen(step, givens)),
  ...steps.filter((step) => step.compared && !isChosen(step, givens)),
];

/** The groups that these choices put up front. */
export const groupsUnder = ({ groups }: Pick<Job, "groups">, givens: Givens): FieldGroup[] =>
  groups.filter((group) => isChosen(group, givens));

/** The step of a job that stands for a call with these inputs. Of several, the first is the function's own default. */
export function stepForCall({ steps }: Job, calls: Step["calls"] | undefined, givens: Givens): Step | undefined {
  const calling = steps.filter((step) => step.calls === calls);
  return calling.find((step) => isChosen(step, givens)) ?? calling[0];
}

/** What a setting is until someone chooses. */
export const usualSetting = (setting: Quantity, language: Language): string =>
  CONVENTIONS[language].settings[setting.name] ?? String(setting.default);

/** With the pane's own defaults in the fields that are empty. */
export function withDefaults({ defaults = {}, settings = [] }: Subject, givens: Givens, language: Language): Givens {
  const assumed = (name: string, value: FieldValues[string], is: Given["is"]): [string, Given][] =>
    givens[name] ? [] : [[name, { cells: [value].flat().map((cell) => [cell]), is }]];
  const entries = [
    ...Object.entries(defaults).flatMap(([name, value]) => assumed(name, value, "usual")),
    ...settings.flatMap((each) => assumed(each.name, usualSetting(each, language), "setting")),
  ];
  return { ...givens, ...Object.fromEntries(entries) };
}

/**
 * A job's fields: those up front in their order, then the other arguments, then the options. With `givens`, only those
 * of the steps that its choices call for.
 */
export function fieldsOf(job: Pick<Job, "steps" | "groups" | "subject" | "asks">, givens?: Givens): Field[] {
  const { groups, subject, asks = [] } = job;
  const steps = givens ? stepsUnder(job, givens) : job.steps;
  const taken = (["parameters", "options"] as const).flatMap((kind) =>
    steps.flatMap((step) => fieldsTakenAs(step, kind)),
  );
  const byName = new Map(groups.flatMap(({ fields }) => fields).map((name): [string, Field[]] => [name, []]));
  const own = [...(subject.settings ?? []), ...asks].filter(({ name }) => byName.has(name));
  for (const field of [...own, ...taken]) byName.set(field.name, [...(byName.get(field.name) ?? []), field]);
  return [...byName.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const usual = subject.defaults?.[first.name];
    if (usual !== undefined && typeof usual !== "object") return { ...first, default: usual, required: false };
    // Where the steps have defaults of their own, the field promises none.
    return others.some((each) => each.default !== first.default) ? { ...first, default: undefined } : first;
  });
}

export function toTyped(values: FieldValues, language: Language): Typed {
  const write = (value: number | string): string =>
    typeof value === "number" ? formatNumber(value, language, 10) : value;
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "object" ? value.map(write).join("\n") : write(value),
    ]),
  );
}

/**
 * A plain number becomes a number, as it would in a cell of that language's Excel. Anything else, such as
 * "8 DP", or "1,500" in English, stays text for the function to read or refuse.
 */
export function typedCell(typed: string, language: Language): CellValue | null {
  const number = parseNumber(typed);
  const isPlain = number?.unit === "" && Number.isFinite(number.value);
  if (isPlain && (number.grouped === undefined || number.mark === "." || CONVENTIONS[language].decimalMark === ","))
    return number.value;
  return typed.trim() === "" ? null : typed.trim();
}

/** In a table's text, rows stand on lines of their own. */
export const COLUMN_SEPARATOR = "|";

export function typedGiven(quantity: Quantity, typed: string, language: Language): Given | undefined {
  const rows = quantity.columns
    ? typed.split(/[\n;]/).map((line) => line.split(COLUMN_SEPARATOR))
    : (isSeries(quantity) ? typed.trimEnd().split(/[\n;\t]/) : [typed]).map((line) => [line]);
  const width = Math.max(...rows.map(({ length }) => length));
  const given = {
    cells: rows.map((row) => Array.from({ length: width }, (_, i) => typedCell(row[i] ?? "", language))),
  };
  return holdsValue(given) ? given : undefined;
}

export function typedGivens(fields: readonly Quantity[], typed: Typed, language: Language): Givens {
  return Object.fromEntries(fields.map((each) => [each.name, typedGiven(each, typed[each.name] ?? "", language)]));
}

/** Cells as they would be typed in a field. */
export function givenText({ cells }: Given, language: Language, quantity?: Quantity): string {
  const written = (cell: Cell): string => {
    if (isCellError(cell)) return cell.code;
    return typeof cell === "number" ? formatNumber(cell, language, 15) : String(cell ?? "");
  };
  const lines = quantity?.columns
    ? cells.map((row) => row.map(written).join(COLUMN_SEPARATOR))
    : cells.flat().map(written);
  return lines.join("\n").replace(/(?:\n\|*)+$/, "");
}

/** A quantity with the label and unit of what its field holds, so that a torque is never shown as kilowatts. */
export function asGiven(quantity: Field, givens: Givens): Field {
  const prefix = quantity.name.slice(0, quantity.name.lastIndexOf(".") + 1);
  const changes = (quantity.readAs ?? quantity.labelAs)?.(
    (name) => (givens[prefix + name] ?? givens[name])?.cells[0]?.[0],
  );
  return changes ? { ...quantity, ...changes } : quantity;
}
