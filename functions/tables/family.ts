import type { Matrix } from "../cells/cell.js";
import { resultsOf } from "../cells/calculation.js";
import type { WorksheetFunction } from "../cells/declaration.js";
import { hintFor } from "../cells/hints.js";
import type { Measure } from "../cells/measure.js";
import type { NamedFunction } from "../cells/named-function.js";
import { foldName, NameIndex } from "../cells/names.js";
import type { Output } from "../cells/output.js";
import { InputError } from "../cells/problem.js";
import type { Quantity } from "../cells/quantity.js";
import type { ValueFunction } from "../cells/value-function.js";
import type { Text } from "../language.js";
import { type Phrase, quoted } from "../messages/phrase.js";
import type { Column } from "./column.js";
import { TABLE_MESSAGES } from "./messages.js";
import type { PartsSpec } from "./parts.js";
import type { MappedSection } from "./read-table.js";
import { direct, type Role, type Wording } from "./role.js";

/** A function that gives a result for each design. */
export type RowFunction = NamedFunction | ValueFunction;

/** A result that a table can ask for, under the name that asks for it. */
export interface TableOutput extends Measure {
  /** Undefined for the `warnings` of the table as a whole. */
  readonly source?: { readonly calculation: RowFunction; readonly output: Output };
}

/** Whether any text near either end of the table matches. */
export type Mentions = (words: RegExp) => boolean;

export interface Circumstances {
  readonly calculation: RowFunction;
  /** The names of the roles that supply an input. */
  rolesFor(name: string): string[];
  readonly mentions: Mentions;
}

export interface Assumption {
  /** An optional input keeps its default. */
  readonly value?: unknown;
  readonly warning?: Text | undefined;
}

/** Says what is doubtful about the design on a line. */
export type Check = (line: number) => Phrase | undefined;

export interface FamilySpec {
  /** That of its whole-table function. */
  readonly name: string;
  /** What its designs are, in the plural. */
  readonly label: Text;
  /** Families of one group may share a sheet, and are rated together. */
  readonly group: string;
  /** The functions that it draws on, and the prefix of each. */
  readonly sources: readonly (readonly [calculation: WorksheetFunction, prefix: string])[];
  /** Which function, by its name, has a shared output name without a prefix. */
  owner(name: string, sharing: readonly string[]): string | undefined;
  readonly roles: readonly Role[];
  readonly wordings: Readonly<Record<string, Wording>>;
  /** The inputs without which a row is no design. */
  readonly defining: readonly string[];
  /** The inputs that tell a table of this family from any other. */
  readonly usual: readonly string[];
  /** The results that are offered first. */
  readonly usualOutputs: readonly string[];
  /** The function whose warnings stand for those of a function that gives one number. */
  readonly warner: string;
  /** What stands in for an input that no column gives. */
  assume(name: string, table: Circumstances): Assumption | undefined;
  /** Two far-apart values for an input that a function needs, but only for some of its results. */
  standIns?(name: string, calculation: RowFunction): readonly [unknown, unknown] | undefined;
  /** How designs are made up from a list of their parts. */
  readonly parts?: PartsSpec;
  /** Words without which a sheet holds none of its designs. With them, it has the first claim on a design in its group. */
  readonly signs?: RegExp;
  /**
   * For a family whose tables look like its kin's: those of a section's designs that the sheet says are its own. When
   * a whole sheet is searched, it has no others.
   */
  claims?(section: MappedSection, cells: Matrix): readonly number[];
  /** Compares the columns that follow from one another. */
  checks?(columns: readonly Column[]): Check[];
  /** Doubts a design that no one would build, from the inputs of a function, whichever results are asked for. */
  readonly plausibility?: { readonly of: RowFunction; doubt(inputs: never): Phrase | undefined };
  /** Why a table can't be rated as one of this family, whatever its columns. */
  refusal?(columns: readonly Column[], mentions: Mentions): Phrase | undefined;
  /** Corrects the columns by what they imply of one another. */
  reconsider?(columns: readonly Column[], designs: readonly number[], mentions: Mentions): void;
  /** Why a design whose type is written so can't be rated with these inputs. */
  objectionTo?(type: string, inputs: Readonly<Record<string, unknown>>): Text | undefined;
}

/** One kind of design: every result of its functions, and every role that a column can have. */
export interface Family extends FamilySpec {
  readonly calculations: readonly RowFunction[];
  /** Each under its shortest name. */
  readonly outputs: readonly TableOutput[];
  /** Roles with no targets, for the user's own results. */
  readonly resultRoles: readonly Role[];
  findOutput(name: string): TableOutput;
}

export const inputsOf = ({ parameters, options }: WorksheetFunction): Quantity[] => [...parameters, ...options];

function firstOfEachName<Item extends Measure>(items: readonly Item[]): Item[] {
  const seen = new Set<string>();
  return items.filter(({ name }) => !seen.has(name) && seen.add(name));
}

export function createFamily(spec: FamilySpec): Family {
  const calculations = spec.sources.map(([calculation]) => calculation as RowFunction);
  const prefixed = calculations.flatMap((calculation, i) =>
    resultsOf(calculation).map((output) => ({
      ...output,
      name: `${spec.sources[i]?.[1]}.${output.name}`,
      source: { calculation, output },
    })),
  );
  const byBareName = new Map<string, typeof prefixed>();
  for (const each of prefixed) {
    const key = foldName(each.source.output.name);
    byBareName.set(key, [...(byBareName.get(key) ?? []), each]);
  }
  const outputs = [...byBareName.values()].flatMap((sharing): TableOutput[] => {
    const names = sharing.map(({ source }) => source.calculation.name);
    return sharing.flatMap((each, index): TableOutput | [] => {
      const { name, label } = each.source.output;
      if (name === "warnings") return index === 0 ? { name, label } : [];
      return names.length === 1 || spec.owner(name, names) === names[index] ? { ...each, name } : each;
    });
  });
  // Where two functions share a prefix too, as GOST_SIGMAH and GOST_RATING do, the later one has it.
  const index = new NameIndex<TableOutput>([...prefixed, ...outputs]);

  function findOutput(name: string): TableOutput {
    const found = index.find(name);
    if (found) return found;
    const sharing = byBareName.get(foldName(name));
    const value = quoted(name.trim());
    if (!sharing)
      throw new InputError(TABLE_MESSAGES.unknownOutput, "what", {
        value,
        hint: hintFor(name, "result", index, spec.name),
      });
    const choices = [...new Set(sharing.map((each) => each.name))].join(", ");
    throw new InputError(TABLE_MESSAGES.sharedOutput, "what", { value, choices });
  }

  const declared = firstOfEachName(
    calculations.flatMap((each) => [...each.parameters, ...each.plan.options.index.items]),
  );
  const others = declared.filter(({ name }) => !spec.roles.some((role) => role.name === name));
  const results = firstOfEachName(prefixed.map(({ source }) => source.output));
  return {
    ...spec,
    calculations,
    outputs: firstOfEachName(outputs),
    roles: [...spec.roles, ...others.map((quantity) => direct(quantity, spec.wordings[quantity.name] ?? {}))],
    resultRoles: results.map((output) => direct(output, { ...spec.wordings[output.name], targets: [] })),
    findOutput,
  };
}
