import { describeRange, type NumberSpec } from "../../functions/cells/number-quantity.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import { type Language, type Text, verbatim } from "../../functions/language.js";
import { phrase, type Phrase, say } from "../../functions/messages/phrase.js";
import { type Expression, operandsOf } from "../../functions/working/expression.js";
import { inputId, type LinkedWorking } from "../../functions/working/link.js";
import { expressionsOf } from "./specialise.js";
import { type Block, call, choose, logical, op, type Slot, type Term, type Value } from "./terms.js";
import type { Binding } from "./translate.js";
import { SHEET_WORDS } from "./words.js";

// A working's inputs as cells, and the checks that the add-in would make of them.

export interface Input {
  readonly quantity: Quantity;
  readonly cell: Slot | Block;
  /** The words that it may be. It may be a number too, if the quantity has a range. */
  readonly keywords: readonly string[];
  readonly isText: boolean;
}

const everyNode = (node: Expression): Expression[] => [node, ...operandsOf(node).flatMap(everyNode)];

/** The words that a working tells apart in each input, by the input's id. */
export function keywordsRead({ lines }: LinkedWorking): Map<string, string[]> {
  const found = new Map<string, string[]>();
  function note(operand: Expression | undefined, keys: readonly unknown[] = []): void {
    if (operand?.kind !== "name") return;
    const words = keys.filter((key) => typeof key === "string");
    found.set(operand.name, [...new Set([...(found.get(operand.name) ?? []), ...words])]);
  }
  for (const node of lines.flatMap(expressionsOf).flatMap(everyNode)) {
    if (node.kind === "compare" && node.right.kind === "constant") note(node.left, [node.right.value]);
    if (node.kind !== "lookup") continue;
    note(node.operands[0], node.table.rows.keys);
    note(node.operands[1], node.table.columns?.keys);
  }
  return found;
}

/** `present` is what the cell holds now, which the add-in has accepted. */
export function toInput(
  quantity: Quantity,
  cell: Slot | Block,
  read: ReadonlyMap<string, string[]>,
  present?: Value,
): Input {
  const told = read.get(inputId(quantity.name)) ?? [];
  const isWord = typeof present === "string" && present !== "";
  const keywords = quantity.choices ?? (isWord && told.length > 0 ? [...new Set([...told, present])] : told);
  return { quantity, cell, keywords, isText: !quantity.range && (isWord || keywords.length > 0) };
}

/** A part of a quantity, such as a material's hardness, is there only if the whole is. */
const mayBeEmpty = ({ required, mayBeBlank, default: usual, name }: Quantity): boolean =>
  usual === undefined && (!required || !!mayBeBlank || name.includes("."));

export function bindingOfInput(input: Input): Binding {
  const { quantity, cell, keywords, isText } = input;
  // A keyword such as 87 becomes a number when it is typed.
  const term = isText && keywords.some((each) => /^\d/.test(each)) ? op(cell, "&", "") : cell;
  return { term, isText, isInput: true, lack: cell.kind === "slot" && mayBeEmpty(quantity) ? "empty" : undefined };
}

function withinRange(cell: Slot, { range, signed, whole, needsUnit: slip }: Partial<NumberSpec>): Term {
  if (!range) return true;
  const size = signed ? call("ABS", cell) : cell;
  return logical("AND", [
    "min" in range ? op(size, ">=", range.min) : op(size, ">", range.above),
    "max" in range ? op(size, "<=", range.max) : op(size, "<", range.below),
    whole ? op(cell, "=", call("INT", cell)) : true,
    slip ? logical("OR", [op(cell, "<=", slip.above), op(cell, ">=", slip.below)]) : true,
  ]);
}

function demandOf(input: Input, language: Language): Phrase {
  const { quantity, keywords, cell } = input;
  const spec: Partial<NumberSpec> = quantity;
  const { name, range } = quantity;
  const demand = (words: Text, values: Phrase["values"] = {}): Phrase => phrase(words, { name, ...values });
  if (cell.kind === "block") return demand(SHEET_WORDS.mustBeNumbers);
  if (!range)
    return demand(SHEET_WORDS.mustBeOneOf, {
      choices: keywords.slice(0, 12).join(", ") + (keywords.length > 12 ? ", …" : ""),
    });
  const slip = spec.needsUnit ? `, ≠ ${spec.needsUnit.above}…${spec.needsUnit.below}` : "";
  return demand(spec.whole ? SHEET_WORDS.mustBeWhole : SHEET_WORDS.mustBe, {
    range: verbatim(describeRange({ ...spec, name, range }, language) + slip),
  });
}

/** The condition under which an input is acceptable, and what to say otherwise. */
export function checkOf(input: Input, language: Language): readonly [isValid: Term, message: string] {
  const { quantity, cell, keywords } = input;
  const message = say(demandOf(input, language), language);
  if (cell.kind === "block") {
    const isFull = op(call("COUNT", cell), "=", cell.cells.length);
    const takesNegative = cell.cells.some(([value]) => Number(value) < 0);
    return [logical("AND", [isFull, takesNegative || op(call("MIN", cell), ">=", 0)]), message];
  }
  if (!quantity.range && keywords.length === 0) return [true, message];
  const { term } = bindingOfInput(input);
  const isPart = quantity.name.includes(".") && quantity.required && cell.value !== null;
  const emptyIsZero = !!quantity.emptyIsZero || quantity.default === 0;
  const isEmpty = (mayBeEmpty(quantity) && !isPart) || emptyIsZero ? op(cell, "=", "") : false;
  const isKeyword = logical("OR", [isEmpty, ...keywords.map((each) => op(term, "=", each))]);
  return [input.isText ? isKeyword : choose(call("ISNUMBER", cell), withinRange(cell, quantity), isKeyword), message];
}
