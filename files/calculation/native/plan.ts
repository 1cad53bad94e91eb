import { workingOf } from "../../../functions/catalogue.js";
import { cellAddress, type Place } from "../../../functions/cells/address.js";
import { asksForAll, outputFinder, readRequest, type Request } from "../../../functions/cells/asked-outputs.js";
import { type Calculation, isCalculation } from "../../../functions/cells/calculation.js";
import { isCellError, plainHost, type ResultCell } from "../../../functions/cells/cell.js";
import { callFunction } from "../../../functions/cells/declaration.js";
import { Designs } from "../../../functions/cells/designs.js";
import type { Measure } from "../../../functions/cells/measure.js";
import { layOut } from "../../../functions/cells/named-function.js";
import { NameIndex } from "../../../functions/cells/names.js";
import { InputError, PassedError } from "../../../functions/cells/problem.js";
import { unitOf } from "../../../functions/cells/units.js";
import type { Language } from "../../../functions/language.js";
import { linkWorking } from "../../../functions/working/link.js";
import { argumentsAt, functionAt } from "../../xlsx/formula-calls.js";
import { joinTokens, type Token, tokenize } from "../../xlsx/formula-tokens.js";
import { type Names, qualifiedAddress } from "../../xlsx/names.js";
import type { Formula } from "../../xlsx/read-sheet.js";
import type { Sheet } from "../../xlsx/read.js";
import type { Addresses } from "../page.js";
import { type Fed, fedBy } from "./arguments.js";
import { Feeds, valuesIn } from "./feeds.js";
import { Register } from "./register.js";
import { NotCompiled } from "./words.js";

// Gives each call in a formula its rows of working.

/** One cell of a call's result: where its row gives it, and what the add-in does. A blank header has no place. */
export interface PlannedCell {
  readonly place: Place | undefined;
  readonly name: string;
  readonly answer: ResultCell;
}

export interface PlannedCall {
  readonly register: Register;
  readonly cells: readonly (readonly PlannedCell[])[];
}

/** A formula as the stretches of text between its calls, and those calls. */
export type PlannedFormula = readonly (string | PlannedCall)[];

const callCount = (tokens: readonly Token[]): number => tokens.filter(functionAt).length;

export class Plan {
  readonly registers = new Map<Calculation, Register>();
  private readonly finders = new Map<Calculation, (name: string) => Measure>();

  constructor(
    private readonly names: Names,
    private readonly addresses: Addresses,
    private readonly language: Language,
  ) {}

  /** Throws `NotCompiled`. Undefined for a formula that doesn't call Gearsheet. */
  add(formula: Formula, sheet: Sheet): PlannedFormula | undefined {
    const own = tokenize(formula.text);
    const isPlain = own.every((token) =>
      token.kind === "function" ? functionAt(token) : token.kind !== "name" && token.kind !== "table",
    );
    const expanded = isPlain ? own : this.names.expand(formula.text, sheet, formula);
    if (callCount(expanded) === 0) return undefined;
    // The user's names stay, unless one of them hides a call.
    const tokens = this.names.fixSpills(callCount(own) === callCount(expanded) ? own : expanded, sheet);
    const pieces: (string | PlannedCall)[] = [];
    let from = 0;
    for (let at = 0; at < tokens.length; at++) {
      const calls = functionAt(tokens[at]);
      if (!calls) continue;
      if (!isCalculation(calls) || calls.kind === "table") throw new NotCompiled("table");
      const { args, end } = argumentsAt(tokens, at);
      const fed = args.map((argument) => this.fed(argument, formula, sheet));
      pieces.push(
        joinTokens(tokens.slice(from, at)),
        this.call(calls, fed, qualifiedAddress(sheet, cellAddress(formula))),
      );
      [from, at] = [end, end - 1];
    }
    return [...pieces, joinTokens(tokens.slice(from))].filter((piece) => piece !== "");
  }

  private fed(argument: readonly Token[], formula: Formula, sheet: Sheet): Fed[][] | undefined {
    const hasNames = argument.some(({ kind }) => kind === "name" || kind === "table");
    const tokens = hasNames ? this.names.expand(joinTokens(argument), sheet, formula) : argument;
    return fedBy(
      tokens.filter(({ text }) => text.trim() !== ""),
      (reference) => this.names.sheetOf(reference, sheet),
    );
  }

  private request(calls: Calculation, what: Fed[][] | undefined): Request<Measure> {
    if (calls.kind === "value")
      return { slots: [{ output: calls.result, unit: unitOf(calls.result.unit) }], runs: "either" };
    if (calls.kind !== "named" || asksForAll(what && valuesIn(what))) throw new NotCompiled("table");
    const find = this.finders.get(calls) ?? outputFinder<Measure>(calls.name, new NameIndex(calls.outputs));
    this.finders.set(calls, find);
    return readRequest(what && valuesIn(what), find, "");
  }

  private call(calls: Calculation, fed: readonly (Fed[][] | undefined)[], usedIn: string): PlannedCall {
    const declared = workingOf(calls);
    if (!declared) throw new NotCompiled("search");
    const working = linkWorking(declared);
    const register = this.registers.get(calls) ?? new Register(calls, working, this.addresses.claim(calls.name));
    this.registers.set(calls, register);
    const [what, ...args] = calls.kind === "named" ? fed : [undefined, ...fed];
    try {
      const request = this.request(calls, what);
      const { slots } = request;
      if (
        slots.some((each) =>
          each.output ? !working.results.has(each.output.name) && each.output.name !== "warnings" : each.error,
        )
      )
        throw new NotCompiled("search");
      const designs = new Designs(
        calls.plan,
        args.map((each) => each && valuesIn(each)),
      );
      const answers = callFunction(
        calls,
        fed.map((each) => each && valuesIn(each)),
        plainHost(this.language),
      );
      const spelt = (each: Fed | undefined): unknown => each && (each.formula ?? [each.cell]);
      // A range is told by its corners.
      const key = JSON.stringify(
        args.map(
          (each) => each && (each[0]?.[0]?.formula ? [spelt(each[0][0]), spelt(each.at(-1)?.at(-1))] : valuesIn(each)),
        ),
      );

      const cellsOf = (row: number, column: number): Omit<PlannedCell, "answer">[] =>
        slots.map((slot, i) => {
          if (!slot.output) return { place: undefined, name: "" };
          const wanted = { measure: slot.output, unit: slot.unit };
          const place = register.placeFor(
            `${key} ${row} ${column}`,
            usedIn,
            () => new Feeds(calls, args, { row, column }, designs),
            wanted,
          );
          const header = what?.flat()[what.flat().length > 1 ? i : 0];
          if (header) register.feedsAt(place)?.keep(header, true);
          return { place, name: slot.output.name };
        });
      const laidOut = layOut(request, designs, cellsOf);
      if (laidOut.length !== answers.length || laidOut[0]?.length !== answers[0]?.length)
        throw new NotCompiled(isCellError(answers[0]?.[0]) ? "unread" : "shape");
      return {
        register,
        cells: laidOut.map((row, i) => row.map((cell, j) => ({ ...cell, answer: answers[i]?.[j] ?? "" }))),
      };
    } catch (error) {
      throw error instanceof InputError || error instanceof PassedError ? new NotCompiled("unread") : error;
    }
  }
}
