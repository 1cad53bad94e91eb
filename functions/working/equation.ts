import type { FindingCode } from "../../src/findings.js";
import type { MethodStep } from "../../src/steps.js";
import type { WorksheetFunction } from "../cells/declaration.js";
import type { Measure } from "../cells/measure.js";
import type { UnitSymbol } from "../cells/unit-table.js";
import { type Text, text } from "../language.js";
import type { LookupTable } from "./lookup-table.js";

// A function's working: the same method as the solver's, as equations that a person can read. The report prints
// them, the open calculation sheet is compiled from them, and a test holds them and the solver to each other.
//
// A name means the latest figure of that name before the line, or else the function's input.

/** The figure at which an equation such as "inv(alpha_w) = inv_w" holds, by so many of Newton's steps. */
export interface Root<Formula = string> {
  readonly solves: Formula;
  readonly start: Formula;
  /** Of the equation's left side less its right, against the figure. */
  readonly slope?: Formula | undefined;
  /** In place of a slope too long to write: a second start, so that each step takes the slope of the last two. */
  readonly next?: Formula | undefined;
  readonly steps: number;
}

/** A figure that only the solver can find, by a search or an integral. */
export interface Search {
  /** Finds it from the function's input, in the solver's units. Without this it is the output of its name. */
  readonly search: ((input: never) => number | undefined) | undefined;
}

export const search = (find: Search["search"]): Search => ({ search: find });
export const SEARCH = search(undefined);

export type Way<Formula = string> = Formula | Root<Formula> | Search;

/** The first whose condition holds is taken. "else" always holds. With none, the figure has no value. */
export type Branch = readonly [condition: string, way: Way];

export interface EquationNotes {
  /** The standard and its clause, where the section's own isn't exact enough. */
  readonly source?: string;
  /** The figure has a value only under this condition. */
  readonly when?: string;
  /** The inputs that replace it when they are given. By default, the one of its own name. */
  readonly givenAs?: readonly string[];
  /** For a figure that has none, or whose own would be mistaken here. */
  readonly symbol?: string;
}

export interface Equation extends EquationNotes {
  readonly kind: "equation";
  /** An output or an input by its name, or a figure of the working's own. */
  readonly result: Measure | string;
  readonly branches: readonly Branch[];
}

/** What the solver refuses or warns of. */
export interface Check {
  readonly kind: "refusal" | "warning";
  readonly condition: string;
  /** A finding's code, or words of its own where the solver's need a search. */
  readonly words: FindingCode | Text;
  /** A formula for each gap in the words, in the unit that the words show. */
  readonly values: Readonly<Record<string, string>>;
}

export type Line = Equation | Check;

type Body = Way | readonly Branch[];

const isBranches = (body: Body): body is readonly Branch[] => Array.isArray(body);

export function equation(result: Measure | string, body: Body): Equation;
export function equation(result: Measure | string, notes: EquationNotes, body: Body): Equation;
export function equation(result: Measure | string, ...rest: [Body] | [EquationNotes, Body]): Equation {
  const [notes, body] = rest.length === 1 ? [{}, ...rest] : rest;
  return { kind: "equation", result, ...notes, branches: isBranches(body) ? body : [["else", body]] };
}

/** A figure that is simply one of some inputs. */
export const stated = (result: Measure | string, notes: EquationNotes = {}): Equation => equation(result, notes, []);

export function refusal(condition: string, words: Check["words"], values: Check["values"] = {}): Check {
  return { kind: "refusal", condition, words, values };
}

export function warning(condition: string, words: Check["words"], values: Check["values"] = {}): Check {
  return { kind: "warning", condition, words, values };
}

/** The twin of `stepWarnings`. `value` is a formula for the design's own figure, where its name won't do. */
export function stepWarning(step: MethodStep, when?: string, value = step.figure): Check {
  const near = `abs(${value} - ${step.at}) < ${step.within}`;
  return warning(when ? `(${when}) and ${near}` : near, "nearStep", {
    figure: `'${step.figure}'`,
    value,
    limit: String(step.at),
    result: `'${step.result}'`,
  });
}

const AUXILIARY = text("Auxiliary value");

/** A figure of the working's own. Its symbol is its name unless given. */
export function term(name: string, symbol = name, label = AUXILIARY, unit?: UnitSymbol): Measure {
  return { name, symbol, label, ...(unit && { unit }) };
}

/** The angle whose involute is a figure. */
export function inverseInvoluteOf(value: string, angle: string): Root {
  return {
    solves: `inv(${angle}) = ${value}`,
    slope: `rad(tan(${angle})^2)`,
    start: `deg(min(cbrt(3*${value}), rad(arctan(${value} + pi/2))))`,
    steps: 6,
  };
}

/** Another function's working, used for a part of the design. */
export interface Scope {
  /** From outside, its figures are named `prefix.name`. */
  readonly prefix: string;
  readonly title: Text;
  readonly calls: WorksheetFunction;
  /** A formula for each of that function's inputs. Any other keeps its default. */
  readonly inputs: Readonly<Record<string, string>>;
}

export interface Section {
  readonly title: Text;
  /** The method that it follows, and what it assumes. */
  readonly basis: Text;
  /** The source of each equation that names none. */
  readonly source: string;
  /** Where lines find the measures that they name, beyond the function's own. */
  readonly measures?: readonly Measure[];
  readonly tables?: readonly LookupTable[];
  readonly lines: readonly Line[];
  readonly scope?: Scope;
}

export const inScope = (scope: Scope, sections: readonly Section[]): Section[] =>
  sections.map((section) => ({ ...section, scope }));

export interface Working {
  readonly calls: WorksheetFunction;
  readonly sections: readonly Section[];
}

export function mapRoot<From, To>(root: Root<From>, change: (formula: From) => To): Root<To> {
  const { solves, start, slope, next, steps } = root;
  const ifAny = (formula: From | undefined): To | undefined => (formula === undefined ? undefined : change(formula));
  return { solves: change(solves), start: change(start), slope: ifAny(slope), next: ifAny(next), steps };
}

/** For a scope whose checks are not the outer function's. */
export const withoutChecks = (section: Section): Section => ({
  ...section,
  lines: section.lines.filter(({ kind }) => kind === "equation"),
});
