import type { Language } from "../../functions/language.js";
import type { FieldValues, Job } from "./job.js";
import type { SheetArea } from "../workbook/workbook.js";
import { type Givens, givenText, toTyped, type Typed } from "./fields.js";

/** A form as its user has filled it. A bound field follows its cells, whatever was typed in it before. */
export interface Draft {
  readonly typed: Typed;
  readonly bound: Readonly<Record<string, SheetArea>>;
}

export const EMPTY_DRAFT: Draft = { typed: {}, bound: {} };

export const exampleDraft = (job: Job, language: Language): Draft => withValues(EMPTY_DRAFT, job.example, language);

const only = <Value>(record: Readonly<Record<string, Value>>, keep: (name: string) => boolean): Record<string, Value> =>
  Object.fromEntries(Object.entries(record).filter(([name]) => keep(name)));

/** Sets fields, and unbinds them. */
export function withValues({ typed, bound }: Draft, values: FieldValues, language: Language): Draft {
  return { typed: { ...typed, ...toTyped(values, language) }, bound: only(bound, (name) => !(name in values)) };
}

export function withBinding(draft: Draft, name: string, area: SheetArea): Draft {
  return { ...draft, bound: { ...draft.bound, [name]: area } };
}

/** A form for a design that was read from the sheet. What came from a cell stays bound to it. */
export function draftOf(givens: Givens, language: Language): Draft {
  const entries = Object.entries(givens).flatMap(([name, given]) => (given ? { name, given } : []));
  return {
    typed: Object.fromEntries(entries.map(({ name, given }) => [name, givenText(given, language)])),
    bound: Object.fromEntries(entries.flatMap(({ name, given }) => (given.source ? [[name, given.source]] : []))),
  };
}
