import { resultsOf } from "../cells/calculation.js";
import type { WorksheetFunction } from "../cells/declaration.js";
import type { Measure } from "../cells/measure.js";
import type { Quantity } from "../cells/quantity.js";
import {
  type Check,
  type Equation,
  mapRoot,
  type Root,
  type Scope,
  type Search,
  type Section,
  type Way,
  type Working,
} from "./equation.js";
import { type Expression, parseExpression } from "./expression.js";
import { constant, isConstant, substitute } from "./simplify.js";

// Turns a working's text into trees whose names are unambiguous: `$name` for an input, and an id for each figure.

export interface LinkedBranch {
  readonly condition: Expression;
  readonly way: Way<Expression>;
  /** Its place among the equation's own branches. One that takes a given value has none. */
  readonly place?: number;
}

export interface Figure {
  readonly kind: "figure";
  readonly id: string;
  readonly measure: Measure;
  readonly source: string;
  readonly section: Section;
  readonly declared: Equation;
  readonly branches: readonly LinkedBranch[];
}

export interface LinkedCheck extends Pick<Check, "kind" | "words"> {
  readonly condition: Expression;
  readonly values: Readonly<Record<string, Expression>>;
  readonly section: Section;
  readonly declared: Check;
}

export interface LinkedWorking {
  readonly calls: WorksheetFunction;
  /** By id. A quantity that has parts stands here as those. */
  readonly inputs: ReadonlyMap<string, Quantity>;
  readonly lines: readonly (Figure | LinkedCheck)[];
  /** The figure that stands for each of the function's results. */
  readonly results: ReadonlyMap<string, Figure>;
}

export const inputId = (name: string): string => `$${name}`;

export const isRoot = <Formula>(way: Way<Formula>): way is Root<Formula> =>
  typeof way === "object" && "solves" in (way as object);

export const isSearch = (way: Way<unknown>): way is Search => typeof way === "object" && "search" in (way as object);

/** The formulas of one way to a figure. */
export const formulasOf = (way: Way<Expression>): Expression[] =>
  isSearch(way) ? [] : isRoot(way) ? [way.solves, way.start, way.slope ?? [], way.next ?? []].flat() : [way];

const termsOf = (calls: WorksheetFunction): Quantity[] =>
  [...calls.parameters, ...calls.options].flatMap((quantity) => quantity.parts ?? quantity);

/** The first of each name. */
const byName = <Item extends Measure>(items: readonly Item[]): Map<string, Item> =>
  new Map(items.toReversed().map((item) => [item.name, item]));

/** What a figure with no branch left reads as. */
const NO_VALUE = parseExpression("0/0");

/** The names of a function's own working, or of another's that it uses for a part. */
class Names {
  /** Undefined for a figure that can have no value in this function. */
  readonly figures = new Map<string, Figure | undefined>();
  private readonly terms: ReadonlyMap<string, Quantity>;
  private readonly known: ReadonlyMap<string, Measure>;

  constructor(
    readonly calls: WorksheetFunction,
    private readonly outer?: { readonly scope: Scope; readonly names: Names },
  ) {
    this.terms = byName(termsOf(calls));
    this.known = byName<Measure>([...resultsOf(calls), ...this.terms.values()]);
  }

  link(source: string, tables?: Section["tables"], own?: readonly [name: string, id: string]): Expression {
    return substitute(parseExpression(source, tables), ({ kind, name }) => {
      if (own && kind === "name" && name === own[0]) return { kind, name: own[1] };
      const isFigure = kind !== "given" && this.figures.has(name);
      const id = this.figures.get(name)?.id;
      if (isFigure) return id ? { kind, name: id } : kind === "has" ? constant(false) : NO_VALUE;
      const input = this.input(name);
      if (kind !== "name") return input?.kind === "name" ? { kind: "has", name: input.name } : constant(!!input);
      if (input || this.terms.has(name)) return input ?? NO_VALUE;
      throw new ReferenceError(`${this.calls.name} has no ${name}: ${source}`);
    });
  }

  input(name: string): Expression | undefined {
    const quantity = this.terms.get(name);
    if (!quantity || !this.outer) return quantity && { kind: "name", name: inputId(name) };
    const { scope, names } = this.outer;
    const [whole = "", part] = name.split(".");
    const bound = scope.inputs[name] ?? (part && scope.inputs[whole] && `${scope.inputs[whole]}.${part}`);
    return bound ? names.link(bound) : quantity.default === undefined ? undefined : constant(quantity.default);
  }

  measure({ result, symbol }: Equation, section: Section): Measure {
    const measure =
      typeof result === "string"
        ? (section.measures?.find(({ name }) => name === result) ?? this.known.get(result))
        : result;
    if (!measure) throw new ReferenceError(`${this.calls.name} has no ${result as string}`);
    return symbol ? { ...measure, symbol } : measure;
  }
}

function linkBranches(line: Equation, name: string, id: string, section: Section, names: Names): LinkedBranch[] {
  const link = (source: string): Expression => names.link(source, section.tables);
  const whenever = (condition: string): Expression =>
    link(
      [line.when, condition].flatMap((each) => (each && each !== "else" ? `(${each})` : [])).join(" and ") || "0 = 0",
    );
  const branches: LinkedBranch[] = [];
  const isOpen = (): boolean => !branches.some(({ condition }) => isConstant(condition, true));

  for (const input of line.givenAs ?? [name]) {
    const way = names.input(input);
    if (way && isOpen()) branches.push({ condition: whenever(`given(${input})`), way });
  }
  for (const [place, [written, way]] of line.branches.entries()) {
    const condition = isOpen() ? whenever(written) : constant(false);
    if (isConstant(condition, false)) continue;
    const withOwn = (source: string): Expression => names.link(source, section.tables, [name, id]);
    if (typeof way === "string") branches.push({ condition, place, way: link(way) });
    else if (isSearch(way)) branches.push({ condition, place, way });
    else {
      branches.push({ condition, place, way: mapRoot(way, withOwn) });
    }
  }
  return branches.filter(({ condition }) => !isConstant(condition, false));
}

function linkCheck(declared: Check, section: Section, names: Names): LinkedCheck[] {
  const condition = names.link(declared.condition, section.tables);
  if (isConstant(condition, false)) return [];
  const values = Object.entries(declared.values).map(
    ([gap, source]) => [gap, names.link(source, section.tables)] as const,
  );
  return [{ ...declared, condition, values: Object.fromEntries(values), section, declared }];
}

function linkAfresh({ calls, sections }: Working): LinkedWorking {
  const own = new Names(calls);
  const scopes = new Map<Scope, Names>();
  const lines: (Figure | LinkedCheck)[] = [];
  for (const section of sections) {
    const { scope } = section;
    if (scope && !scopes.has(scope)) scopes.set(scope, new Names(scope.calls, { scope, names: own }));
    const names = (scope && scopes.get(scope)) ?? own;
    for (const declared of section.lines) {
      if (declared.kind !== "equation") {
        lines.push(...linkCheck(declared, section, names));
        continue;
      }
      const measure = names.measure(declared, section);
      const outerName = scope ? `${scope.prefix}.${measure.name}` : measure.name;
      const id = `${outerName}:${lines.length}`;
      const branches = linkBranches(declared, measure.name, id, section, names);
      const source = declared.source ?? section.source;
      const figure: Figure | undefined = branches[0] && {
        kind: "figure",
        id,
        measure,
        source,
        section,
        declared,
        branches,
      };
      if (figure) lines.push(figure);
      names.figures.set(measure.name, figure);
      own.figures.set(outerName, figure);
    }
  }
  const results = resultsOf(calls).flatMap(({ name }) => {
    const figure = own.figures.get(name);
    return figure ? [[name, figure] as const] : [];
  });
  const inputs = new Map(termsOf(calls).map((quantity) => [inputId(quantity.name), quantity]));
  return { calls, inputs, lines, results: new Map(results) };
}

const linked = new WeakMap<Working, LinkedWorking>();

export function linkWorking(working: Working): LinkedWorking {
  const known = linked.get(working) ?? linkAfresh(working);
  linked.set(working, known);
  return known;
}
