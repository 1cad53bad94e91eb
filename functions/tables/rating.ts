import type { Slot } from "../cells/asked-outputs.js";
import { type Host, isCellError, type ResultCell } from "../cells/cell.js";
import { slotCell } from "../cells/named-function.js";
import { errorCell } from "../cells/problem.js";
import { describeFinding } from "../messages/findings.js";
import { type Phrase, say } from "../messages/phrase.js";
import { inputsIfAny, unusedColumn } from "./advice.js";
import { about, type Column, roleOf } from "./column.js";
import { type Check, inputsOf, type RowFunction, type TableOutput } from "./family.js";
import { headerText, isEmpty } from "./field.js";
import { type Lack, TableInputs } from "./inputs.js";
import { TABLE_MESSAGES } from "./messages.js";
import type { MappedSection, MappedTable } from "./read-table.js";
import { asksForWarnings } from "./request.js";
import { finality } from "./trials.js";

/** The results asked of one section of a table. */
export class Rating {
  /** About the mapping, and so about every design. */
  readonly warnings: readonly Phrase[];
  /** Those of them that are about no one column. */
  readonly assumptions: readonly Phrase[];
  readonly columnWarnings = new Map<Column, Phrase>();
  /** The columns that the results depend on. */
  readonly used: ReadonlySet<Column>;
  readonly inputs = new Map<RowFunction, TableInputs>();
  /** By line, what is doubtful about each design that has been calculated, if anything is. */
  readonly doubts = new Map<number, readonly Phrase[]>();
  private readonly warningTexts: readonly string[];
  private readonly checks: readonly Check[];
  private readonly wantsWarnings: boolean;

  /** Throws if a column that the results need is missing or unclear. */
  constructor(
    table: MappedTable,
    section: MappedSection,
    private readonly slots: readonly Slot<TableOutput>[],
    private readonly host: Host,
  ) {
    const { family } = table;
    this.wantsWarnings = slots.some(asksForWarnings);
    const calculations = new Set(slots.flatMap(({ output }) => output?.source?.calculation ?? []));
    const warner = family.calculations.find(({ name }) => name === family.warner);
    if (warner && this.wantsWarnings && ![...calculations].some(({ kind }) => kind === "named"))
      calculations.add(warner);
    for (const each of calculations) this.inputs.set(each, new TableInputs(table, section, each));
    for (const [each, inputs] of this.inputs) this.requireEnough(each, inputs, section.designs);
    this.checks = [...section.checks, ...plausibilityCheck(table, section, this.inputs)];

    const all = [...this.inputs.values()];
    const lists = all.flatMap(({ sources }) => [...sources.values()]);
    // A second source of an input is used only in the rows where the first is blank.
    this.used = new Set(
      lists.flatMap((sources) =>
        sources
          .filter(({ column, role }, index) => {
            const earlier = sources.slice(0, role.joins ? 0 : index).map((source) => source.column.field);
            const isRead = (line: number): boolean =>
              earlier.every((field) => isEmpty(field.cell(line))) && !isEmpty(column.field.cell(line));
            return earlier.length === 0 || section.designs.some(isRead);
          })
          .map(({ column }) => column),
      ),
    );
    const taken = new Set([...calculations].flatMap(inputsOf).map(({ name }) => name));
    const harmless = new Set([
      ...family.usual,
      ...[...calculations].flatMap(({ ignoredOptions = [] }) => ignoredOptions.map(({ name }) => name)),
    ]);
    const fixed = new Set(
      [...this.used].flatMap(({ field, roles }) => (field.number === 0 && roles[0]?.targets) || []),
    );
    for (const column of section.columns) {
      const warning = this.used.has(column) ? column.doubt : unusedWarning(column, section, taken, harmless, fixed);
      if (warning) this.columnWarnings.set(column, warning);
    }
    this.assumptions = [
      ...(section.doubt ? [section.doubt] : []),
      ...new Map(all.flatMap((each) => each.assumptions).map((words) => [words.text, words])).values(),
    ];
    this.warnings = [...this.assumptions, ...this.columnWarnings.values()];
    this.warningTexts = this.warnings.map((words) => say(words, host.language));
  }

  /** A result's header, marked so that a doubt shows to someone who didn't ask for warnings. Calculate the designs first. */
  flagged(header: string): string {
    const isDoubted = this.warnings.length + this.doubts.size > 0;
    return isDoubted ? `${header} ${TABLE_MESSAGES.seeWarnings[this.host.language]}` : header;
  }

  /**
   * The results of the design on a line. Each function is solved once, and its failure spoils its own results.
   * `warnings` takes in what the functions themselves say of it.
   */
  cellsAt(line: number, warnings: string[] | undefined = this.wantsWarnings ? [] : undefined): ResultCell[] {
    const { slots, host } = this;
    const cells = slots.map((slot): ResultCell => (!slot.output && slot.error ? errorCell(slot.error, host) : ""));
    for (const [calculation, inputs] of this.inputs) {
      try {
        const values = inputs.at(line);
        if (inputs.lacks.length === 0) this.solve(calculation, values, cells, warnings);
        else this.solveLacking(calculation, inputs, cells, warnings);
      } catch (error) {
        const failed = errorCell(error, host);
        for (const index of this.slotsOf(calculation)) if (cells[index] === "") cells[index] = failed;
        warnings?.push(failed.message ?? failed.code);
      }
    }
    let doubts: Phrase[] | undefined;
    for (const check of this.checks) {
      const doubt = check(line);
      if (doubt) (doubts ??= []).push(doubt);
    }
    if (doubts) this.doubts.set(line, doubts);
    if (!warnings) return cells;
    const all = new Set([
      ...this.warningTexts,
      ...(doubts ?? []).map((words) => say(words, host.language)),
      ...warnings,
    ]);
    return cells.map((cell, index) => (slots[index] && asksForWarnings(slots[index]) ? [...all].join(" ") : cell));
  }

  private slotsOf(calculation: RowFunction): number[] {
    return this.slots.flatMap(({ output }, index) => (output?.source?.calculation === calculation ? index : []));
  }

  private solve(calculation: RowFunction, values: unknown, cells: ResultCell[], warnings: string[] | undefined): void {
    const { slots, host } = this;
    const result = calculation.solve(values);
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      if (!slot?.output || slot.output.source?.calculation !== calculation) continue;
      cells[index] = slotCell({ output: slot.output.source.output, unit: slot.unit }, result, host);
    }
    if (warnings && calculation.kind === "named")
      warnings.push(...calculation.warnings(result).map((finding) => say(describeFinding(finding), host.language)));
  }

  /** Gives what stays the same whatever stands in for the lacking inputs. Returns whether that is all that was asked for. */
  private solveLacking(
    calculation: RowFunction,
    inputs: TableInputs,
    cells: ResultCell[],
    warnings?: string[],
  ): boolean {
    const own = this.slotsOf(calculation);
    const [one, other] = ([0, 1] as const).map((which) => {
      const trial = { cells: [] as ResultCell[], warnings: warnings && ([] as string[]) };
      try {
        this.solve(calculation, inputs.withStandIns(which), trial.cells, trial.warnings);
      } catch (error) {
        const failed = errorCell(error, this.host);
        for (const index of own) trial.cells[index] = failed;
        trial.warnings?.push(failed.message ?? failed.code);
      }
      return trial;
    });
    warnings?.push(...(one?.warnings ?? []).filter((each) => other?.warnings?.includes(each)));
    const dependent = own.filter((index) => !isSame(one?.cells[index], other?.cells[index]));
    for (const index of own)
      cells[index] = dependent.includes(index)
        ? errorCell(inputs.lacks[0]?.error, this.host)
        : (one?.cells[index] ?? "");
    return dependent.length === 0;
  }

  /** Throws what the table lacks, if its first design's results depend on that. */
  private requireEnough(calculation: RowFunction, inputs: TableInputs, designs: readonly number[]): void {
    const isEnough = (): boolean => {
      try {
        inputs.at(designs[0] ?? -1);
      } catch {
        return true;
      }
      return inputs.lacks.length > inputs.absent.length || this.solveLacking(calculation, inputs, []);
    };
    if (inputs.absent.length === 0 || isEnough()) return;
    // The one to name is one without which the results still vary when all the others are held.
    const matters = (lack: Lack): boolean => {
      inputs.lacks = inputs.absent.map((each) =>
        each === lack ? each : { ...each, standIns: [each.standIns[0], each.standIns[0]] },
      );
      return !this.solveLacking(calculation, inputs, []);
    };
    throw (inputs.absent.find(matters) ?? inputs.absent[0])?.error;
  }
}

const ROUNDING = 1e-12;

function isSame(one: ResultCell | undefined, other: ResultCell | undefined): boolean {
  if (typeof one === "number" && typeof other === "number") return Math.abs(one - other) <= ROUNDING * Math.abs(one);
  return isCellError(one) && isCellError(other) ? one.message === other.message : one === other;
}

/** It uses the inputs that were read for a result, where those are enough. */
function plausibilityCheck(
  table: MappedTable,
  section: MappedSection,
  read: ReadonlyMap<RowFunction, TableInputs>,
): Check[] {
  const { plausibility } = table.family;
  if (!plausibility) return [];
  const known = read.get(plausibility.of);
  const inputs = known ?? inputsIfAny(table, { ...section, admits: () => false }, plausibility.of);
  if (!inputs) return [];
  const check: Check = (line) => {
    try {
      return plausibility.doubt(inputs.at(line) as never);
    } catch {
      return undefined;
    }
  };
  return [check];
}

/** `fixed` are the inputs to which `options` gives a value. */
function unusedWarning(
  column: Column,
  section: MappedSection,
  taken: ReadonlySet<string>,
  harmless: ReadonlySet<string>,
  fixed: ReadonlySet<string>,
): Phrase | undefined {
  const [role] = column.roles;
  if (!role) return column.caution;
  if (column.sample.length === 0 || column.field.number === 0 || role.excusedBy || column.isConfirmed) return undefined;
  if (role.targets.some((name) => taken.has(name))) {
    const onlyRepeats = role.usuallyResult && role.derive !== undefined;
    if (onlyRepeats) return undefined;
    if (role.targets.some((name) => fixed.has(name))) return about(column, TABLE_MESSAGES.replaced);
    const isTrial =
      column.spare && finality(headerText(column.field)) < 0 && section.columns.some((other) => roleOf(other) === role);
    return isTrial ? undefined : unusedColumn(column, section);
  }
  const isInput = roleOf(column) && !role.targets.every((name) => harmless.has(name));
  return isInput ? about(column, TABLE_MESSAGES.notTaken) : undefined;
}
