import { FAMILIES } from "../../functions/catalogue.js";
import type { Family } from "../../functions/tables/family.js";
import { newId } from "../designs/design.js";
import type { Store } from "../designs/store.js";
import type { Pane } from "../shell/pane-context.js";
import type { SheetArea, Workbook } from "../workbook/workbook.js";

// A connection as it is stored in the workbook: one of the pane's records, whose cells are known by marks.

/** What the user says some cells are: an input, their own result, or with neither, nothing. */
export interface Correction {
  readonly input?: string | undefined;
  readonly result?: string | undefined;
  readonly unit?: string | undefined;
}

export interface Pointer extends Correction {
  readonly mark: string;
  /** Just its `cells`; a `column` of them, to the table's end; or the table's column at that `position`. */
  readonly kind: "cells" | "column" | "position";
}

/** All that the user has chosen. */
export interface Choices {
  /** By the name that `options` gives the column. */
  readonly corrections: Readonly<Record<string, Correction>>;
  readonly pointers: readonly Pointer[];
  /** As typed, for the inputs that no column gives. */
  readonly values: Readonly<Record<string, string>>;
  /** Further options, as typed. */
  readonly more: string;
  readonly outputs: readonly string[];
}

export interface KeptConnection extends Choices {
  readonly id: string;
  /** The name of its whole-table function. */
  readonly family: string;
  /** The mark of the cells that are read. */
  readonly table: string;
  /** Whether rows that are added under those join them. They don't if the user chose a part of a longer table. */
  readonly grows: boolean;
  /** The mark of its formula's cell. */
  readonly results?: string | undefined;
  /** That formula was found beside the table, so it may be the user's own work. */
  readonly isFound?: boolean | undefined;
  /** Set until something is chosen or inserted: the next table that is read takes its place. */
  readonly isGlance?: boolean | undefined;
}

/** Changes a connection as it is by then, since marking cells takes a while. */
export type Changer = (change: (now: KeptConnection) => KeptConnection) => void;

const KEY = "connection ";

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;
const areTexts = (values: readonly unknown[]): boolean => values.every((each) => typeof each === "string");

function isConnection(record: unknown): record is KeptConnection {
  if (!isObject(record)) return false;
  const { id, family, table, more, corrections, pointers, values, outputs } = record;
  return (
    areTexts([id, table, more]) &&
    FAMILIES.some(({ name }) => name === family) &&
    isObject(corrections) &&
    Object.values(corrections).every(isObject) &&
    Array.isArray(pointers) &&
    pointers.every((each) => isObject(each) && areTexts([each.mark])) &&
    isObject(values) &&
    areTexts(Object.values(values)) &&
    Array.isArray(outputs) &&
    areTexts(outputs)
  );
}

export const familyOf = ({ family }: KeptConnection): Family => FAMILIES.find(({ name }) => name === family) as Family;

export const connectionsIn = (records: Store["records"]): KeptConnection[] =>
  Object.entries(records).flatMap(([key, record]) => (key.startsWith(KEY) && isConnection(record) ? record : []));

export const marksOfConnection = ({ table, results, pointers }: KeptConnection): string[] => [
  table,
  ...(results ? [results] : []),
  ...pointers.map(({ mark }) => mark),
];

/** Stores a connection, or with no `next` forgets it. Marks that it no longer needs are removed. */
export function keepConnection({ workbook, library }: Pane, id: string, next: KeptConnection | undefined): void {
  const before = connectionsIn(library.store.records).filter((each) => each.id === id);
  const needed = next ? marksOfConnection(next) : [];
  const dropped = before.flatMap(marksOfConnection).filter((mark) => !needed.includes(mark));
  library.store.put({ [KEY + id]: next });
  // A mark that stays behind is hidden, and does no harm.
  if (dropped.length > 0) workbook.mark(Object.fromEntries(dropped.map((mark) => [mark, null]))).catch(console.error);
}

export async function marking(workbook: Workbook, area: SheetArea): Promise<string> {
  const mark = newId();
  await workbook.mark({ [mark]: area });
  return mark;
}

/** The choices with one column corrected, or some cells pointed at. An input can come from only one place. */
export function corrected<Kept extends Choices>(
  choices: Kept,
  target: string | Pick<Pointer, "mark" | "kind">,
  correction: Correction,
): Kept {
  const isOther = ({ input }: Correction): boolean => !input || input !== correction.input;
  const corrections = Object.fromEntries(Object.entries(choices.corrections).filter(([, each]) => isOther(each)));
  const pointers = choices.pointers.filter((each) => isOther(each) && each.mark !== (target as Pointer).mark);
  if (typeof target === "string") corrections[target] = correction;
  else if (correction.input || target.kind === "position")
    pointers.push({ mark: target.mark, kind: target.kind, ...correction });
  const { result } = correction;
  const outputs = result && !choices.outputs.includes(result) ? [...choices.outputs, result] : choices.outputs;
  return { ...choices, corrections, pointers, outputs };
}
