import { workingOf } from "../../functions/catalogue.js";
import type { Calculation } from "../../functions/cells/calculation.js";
import type { Language } from "../../functions/language.js";
import type { TermValue } from "../../functions/working/evaluate.js";
import { namesIn } from "../../functions/working/expression.js";
import { type Figure, formulasOf, inputId, isSearch, type LinkedWorking } from "../../functions/working/link.js";
import { workSolved } from "../../functions/working/solved.js";
import type { WorkedFigure } from "../../functions/working/work.js";
import { calculator } from "./calculate.js";
import { type Input, keywordsRead, toInput } from "./inputs.js";
import { Program } from "./program.js";
import { expressionsOf, linesBehind, specialised } from "./specialise.js";
import type { Tables } from "./tables.js";
import { asTyped, type Block, call, choose, joined, logical, op, slot, type Slot, type Term } from "./terms.js";

// One solved call, compiled for a sheet of its own.

export interface SolvedCall {
  readonly title: string;
  readonly calls: Calculation;
  readonly input: unknown;
  readonly result: unknown;
  /** The results to head the sheet. By default, the first few. */
  readonly show?: readonly string[] | undefined;
  /** A keyword in words, to stand beside its drop-down list. */
  readonly keywordIn?: (keyword: string) => string;
  /** Inputs of one key and one value are typed once, on the first sheet that has them. */
  readonly keyOf?: (name: string) => string | undefined;
}

export interface PartInput extends Input {
  /** The earlier part whose cell it follows. */
  readonly follows?: Part | undefined;
}

export interface Part extends SolvedCall {
  readonly working: LinkedWorking;
  readonly inputs: readonly PartInput[];
  readonly program: Program;
  /** Whether the inputs are still those for which the searches were made. */
  readonly isCurrent: Slot;
  /** The figures that rest on a search, in the design as it stands. */
  readonly searched: ReadonlySet<Figure>;
}

/** The inputs that the parts so far have, by their keys. */
export type SharedInputs = Map<string, { readonly cell: Slot; readonly part: Part }>;

function cellFor(value: TermValue): Slot | Block {
  if (typeof value === "object") return { kind: "block", cells: value.map((each) => [asTyped(each)]) };
  return slot(undefined, typeof value === "number" ? asTyped(value) : (value ?? null));
}

function unchanged(inputs: readonly Input[]): Term {
  const cells = inputs.map(({ cell }) => cell);
  const empty = cells.filter((cell) => cell.kind === "slot" && (cell.value === null || cell.value === ""));
  const same = (cell: Slot | Block): Term[] =>
    cell.kind === "slot"
      ? [op(cell, "=", cell.value ?? "")]
      : cell.cells.map(([value], row) => op(call("INDEX", cell, row + 1), "=", value ?? ""));
  const filled = cells.filter((cell) => !empty.includes(cell)).flatMap(same);
  // A product, since AND takes only 255 operands.
  const all = filled.reduce<Term>(
    (product, each) => op(product, "*", each),
    logical("AND", [empty.length === 0 || op(joined(empty), "=", "")]),
  );
  return call("IFERROR", op(op(all, "*", 1), "=", 1), false);
}

/** The ids of the figures that a search gave, or that were worked out or chosen by one of those. */
export function restingOnSearch(figures: readonly WorkedFigure[]): Set<string> {
  const ids = new Set<string>();
  for (const { figure, branch } of figures) {
    const tried = figure.branches.slice(0, figure.branches.indexOf(branch) + 1).map(({ condition }) => condition);
    const read = [...tried, ...formulasOf(branch.way)].flatMap(namesIn);
    if (isSearch(branch.way) || read.some((name) => ids.has(name))) ids.add(figure.id);
  }
  return ids;
}

/** Undefined for a function that has no working. */
export function compilePart(
  solved: SolvedCall,
  shared: SharedInputs,
  tables: Tables,
  language: Language,
): Part | undefined {
  const declared = workingOf(solved.calls);
  if (!declared) return undefined;
  const { working, values, figures } = workSolved(declared, solved.input, solved.result);
  // A sheet has no rows for a list that the design lacks.
  const lists = [...solved.calls.parameters, ...solved.calls.options].filter((each) => each.readRange !== undefined);
  const absent = lists
    .flatMap((list) => list.parts ?? list)
    .map(({ name }) => inputId(name))
    .filter((id) => values.get(id) === undefined);
  const results = new Set([...working.results.values()].map(({ id }) => id));
  const lines = linesBehind(
    specialised(working, new Map(absent.map((id) => [id, undefined])), false),
    (line) => line.kind !== "figure" || results.has(line.id),
  );
  const read = new Set(lines.flatMap(expressionsOf).flatMap(namesIn));
  const keywords = keywordsRead(working);
  const keyOf = (name: string): string =>
    `${solved.keyOf?.(name) ?? `${solved.title} ${name}`}=${String(values.get(inputId(name)))}`;
  const inputs = [...working.inputs].flatMap(([id, quantity]): PartInput | [] => {
    if (absent.includes(id) || !(read.has(id) || (quantity.required && values.get(id) !== undefined))) return [];
    const cell = cellFor(values.get(id));
    const input = toInput(quantity, cell, keywords, cell.kind === "slot" ? cell.value : undefined);
    const earlier = shared.get(keyOf(quantity.name));
    if (!earlier || cell.kind === "block") return input;
    cell.formula = choose(
      op(earlier.cell, "=", ""),
      quantity.emptyIsZero || quantity.default === 0 ? 0 : "",
      earlier.cell,
    );
    return { ...input, follows: earlier.part };
  });

  const found = figures
    .filter(({ branch }) => isSearch(branch.way))
    .map(({ figure, value }) => [figure.id, value] as const);
  const isCurrent = slot(unchanged(inputs), false);
  const program = new Program({ lines, inputs, tables, language, searched: { values: new Map(found), isCurrent } });
  const inputCells = inputs.flatMap(({ cell }) => (cell.kind === "slot" ? cell : []));
  const stale = restingOnSearch(figures);
  calculator([...inputCells, isCurrent, ...program.cells])();
  const searched = new Set(lines.flatMap((line) => (line.kind === "figure" && stale.has(line.id) ? line : [])));
  const part = { ...solved, working, inputs, program, isCurrent, searched };
  for (const { quantity, cell, follows } of inputs)
    if (cell.kind === "slot" && !follows) shared.set(keyOf(quantity.name), { cell, part });
  return part;
}
