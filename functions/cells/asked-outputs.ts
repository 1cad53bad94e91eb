import { keywordTest } from "../languages/vocabulary.js";
import { INPUT_MESSAGES } from "../messages/input.js";
import { quoted } from "../messages/phrase.js";
import { type Cell, isBlank, isCellError, isSingle, type Matrix } from "./cell.js";
import { hintFor } from "./hints.js";
import type { Measure } from "./measure.js";
import type { NameIndex } from "./names.js";
import { wrongUnit } from "./number-quantity.js";
import { InputError, PassedError } from "./problem.js";
import { findUnit, type Unit, unitOf } from "./units.js";

/** An output that `what` names, in the unit that it asks for. */
export interface Asked<Item> {
  readonly output: Item;
  readonly unit: Unit;
}

/** A place in `what`: an output, a blank header cell, or a header cell that names none. */
export type Slot<Item> = Asked<Item> | { readonly output?: undefined; readonly error?: unknown };

/** The outputs asked for, and the way their cells run. Names in one text can run either way. */
export interface Request<Item> {
  readonly slots: readonly Slot<Item>[];
  readonly runs: "across" | "down" | "either";
}

/** Finds an output by its written name, or throws. */
export type OutputFinder<Item> = (name: string) => Item;

export function outputFinder<Item extends Measure>(functionName: string, index: NameIndex<Item>): OutputFinder<Item> {
  return (name) => {
    const found = index.find(name);
    if (found) return found;
    const values = {
      value: quoted(name.trim()),
      function: functionName,
      hint: hintFor(name, "result", index, functionName),
    };
    throw new InputError(INPUT_MESSAGES.unknownOutput, "what", values);
  };
}

const isAllWord = keywordTest("all");

/** "all [US]" gives American units. */
const IN_US_UNITS = /\s{0,5}[[(]US[\])]\s{0,5}$/i;

const loneText = (what: Matrix | null | undefined): string => {
  const cell = what && isSingle(what) ? what[0]?.[0] : undefined;
  return typeof cell === "string" ? cell : "";
};

export const asksForAll = (what: Matrix | null | undefined): boolean =>
  isAllWord(loneText(what).replace(IN_US_UNITS, ""));

export const asksForUsUnits = (what: Matrix | null | undefined): boolean => IN_US_UNITS.test(loneText(what));

/** Reads `what`: one name, several in a text, or a row or column of header cells. */
export function readRequest<Item extends Measure>(
  what: Matrix | null | undefined,
  find: OutputFinder<Item>,
  example: string,
): Request<Item> {
  const cells = what?.flat() ?? [];
  const nothingAsked = (): InputError => new InputError(INPUT_MESSAGES.noOutputAsked, "what", { example });
  if (!what || cells.every(isBlank)) throw nothingAsked();
  if (isSingle(what)) {
    const names = textOf(cells[0])
      .split(/[;,\n]/)
      .filter((name) => name.trim() !== "");
    if (names.length === 0) throw nothingAsked();
    return { slots: names.map((name) => readName(name, find)), runs: "either" };
  }
  if (what.length > 1 && cells.length > what.length) throw new InputError(INPUT_MESSAGES.outputsInGrid, "what");
  return { slots: cells.map((cell) => headerSlot(cell, find)), runs: what.length > 1 ? "down" : "across" };
}

function textOf(cell: Cell): string {
  if (isCellError(cell)) throw new PassedError(cell, "what");
  if (typeof cell === "object") throw new InputError(INPUT_MESSAGES.notAValue, "what");
  return String(cell);
}

function headerSlot<Item extends Measure>(cell: Cell, find: OutputFinder<Item>): Slot<Item> {
  try {
    return isBlank(cell) ? {} : readName(textOf(cell), find);
  } catch (error) {
    return { error };
  }
}

/** "pmax", "pmax [psi]" or "pmax (psi)"; and "pmax, psi" in a header cell. */
function readName<Item extends Measure>(written: string, find: OutputFinder<Item>): Asked<Item> {
  const split = written.search(/[[(,]/);
  const output = find(split < 0 ? written : written.slice(0, split));
  const own = unitOf(output.unit);
  if (split < 0) return { output, unit: own };
  const unit = findUnit(
    written
      .slice(split + 1)
      .trim()
      .replace(/[\])]$/, ""),
    own.kind,
  );
  if (!unit) throw wrongUnit({ ...output, name: "what" }, written.trim());
  return { output, unit };
}
