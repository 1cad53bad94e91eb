import { formatNumber, type Language, languageOf } from "../../functions/language.js";
import type { Finding } from "../../src/findings.js";
import { type Typed, typedCell } from "../model/fields.js";

// A design as it is stored in the workbook. Jobs are views of it.

/** A field's cell, or its range. */
export interface Link {
  readonly mark: string;
  /** That of a plain number there, where it isn't the usual one. */
  readonly unit?: string | undefined;
}

/** Where a value came from, if the user didn't type it. It holds for as long as the field's text is `typed`. */
export interface Origin {
  readonly typed: string;
  /** A row of a table, or another job's result. */
  readonly from: "example" | "row" | "job";
  readonly doubts?: readonly Finding[] | undefined;
}

/** What Insert wrote for one job. */
export interface PlacedBlock {
  /** The job's id, and for a chart's block a slash and the name of its function. */
  readonly id: string;
  /** Those of its labels, names and values, and then of each table beside them. */
  readonly marks: readonly string[];
  readonly inputs: Readonly<Record<string, Link>>;
  /** From `knownOf`, as it was written. */
  readonly known: readonly string[];
  /** How many cells under the first mark it filled. */
  readonly filled: number;
}

export interface Design {
  readonly id: string;
  readonly subject: string;
  readonly name: string;
  /** That of `typed`, whose numbers have its decimal mark. */
  readonly language: string;
  /** For a field that follows the sheet, its last known value. */
  readonly typed: Typed;
  readonly origins: Readonly<Record<string, Origin>>;
  readonly links: Readonly<Record<string, Link>>;
  /** The linked fields in which another value is being tried. */
  readonly trials: readonly string[];
  readonly blocks: readonly PlacedBlock[];
  /** Set while it is only a look at a row or a formula: the next such look takes its place. */
  readonly isGlance?: boolean | undefined;
}

export const newId = (): string =>
  crypto.getRandomValues(new Uint32Array(2)).reduce((id, part) => id + part.toString(36), "m");

export function without<Value>(
  record: Readonly<Record<string, Value>>,
  names: readonly string[],
): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([name]) => !names.includes(name)));
}

export const isInBlock = ({ blocks }: Design, name: string): boolean => blocks.some(({ inputs }) => name in inputs);

export function marksOf({ links, blocks }: Design): string[] {
  const linked = [links, ...blocks.map(({ inputs }) => inputs)].flatMap((each) => Object.values(each));
  return [...new Set([...linked.map(({ mark }) => mark), ...blocks.flatMap(({ marks }) => marks)])];
}

/** Sets fields. In one that follows the sheet, the value is a trial until it is written there. */
export function withTyped(design: Design, typed: Typed, origin?: Omit<Origin, "typed">): Design {
  const names = Object.keys(typed);
  const origins = Object.entries(typed).flatMap(([name, text]) =>
    origin && text !== "" ? [[name, { ...origin, typed: text }] as const] : [],
  );
  return {
    ...design,
    typed: { ...design.typed, ...typed },
    origins: { ...without(design.origins, names), ...Object.fromEntries(origins) },
    trials: [...new Set([...design.trials, ...names.filter((name) => name in design.links)])],
  };
}

/** With no link, the field keeps its last value. */
export function withLink(design: Design, name: string, link: Link | undefined): Design {
  const links = { ...without(design.links, [name]), ...(link && { [name]: link }) };
  return { ...design, links, trials: design.trials.filter((each) => each !== name) };
}

/** The same values under another name, following no cell. */
export const copyOf = (design: Design, name: string): Design => ({
  ...design,
  id: newId(),
  name,
  links: {},
  trials: [],
  blocks: [],
  isGlance: undefined,
});

/** "24,5" that was typed in Ukrainian is "24.5" to a colleague who works in English. */
export function inLanguage(design: Design, language: Language): Design {
  const typedIn = languageOf(design.language);
  if (typedIn === language) return design;
  const translate = (text: string): string =>
    text.replace(/[^\n;\t|]+/g, (piece) => {
      const cell = typedCell(piece, typedIn);
      return typeof cell === "number" ? formatNumber(cell, language, 15) : piece;
    });
  const typed = Object.entries(design.typed).map(([name, text]) => [name, translate(text)] as const);
  const origins = Object.entries(design.origins).map(
    ([name, each]) => [name, { ...each, typed: translate(each.typed) }] as const,
  );
  return { ...design, language, typed: Object.fromEntries(typed), origins: Object.fromEntries(origins) };
}
