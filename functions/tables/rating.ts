import type { Slot } from "../cells/asked-outputs.js";
import type { Host, ResultCell } from "../cells/cell.js";
import { slotCell } from "../cells/named-function.js";
import { errorCell } from "../cells/problem.js";
import { describeFinding } from "../messages/findings.js";
import { type Phrase, say } from "../messages/phrase.js";
import { TABLE_MESSAGES } from "./messages.js";
import { about, type Column, roleOf } from "./column.js";
import { type RowFunction, inputsOf, type TableOutput } from "./family.js";
import { isEmpty } from "./field.js";
import { TableInputs } from "./inputs.js";
import type { MappedSection, MappedTable } from "./read-table.js";
import { asksForWarnings } from "./request.js";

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
  private readonly warningTexts: readonly string[];

  /** Throws if a column that the results need is missing or unclear. */
  constructor(
    table: MappedTable,
    section: MappedSection,
    private readonly slots: readonly Slot<TableOutput>[],
    private readonly host: Host,
  ) {
    const { family, mentions, reading } = table;
    const calculations = new Set(slots.flatMap(({ output }) => output?.source?.calculation ?? []));
    const warner = family.calculations.find(({ name }) => name === family.warner);
    if (warner && slots.some(asksForWarnings) && ![...calculations].some(({ kind }) => kind === "named"))
      calculations.add(warner);
    for (const each of calculations)
      this.inputs.set(each, new TableInputs(family, each, section.columns, mentions, reading));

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
      const warning = this.used.has(column) ? column.doubt : unusedWarning(column, taken, harmless, fixed);
      if (warning) this.columnWarnings.set(column, warning);
    }
    this.assumptions = [
      ...new Map(all.flatMap((each) => each.assumptions).map((words) => [words.text, words])).values(),
    ];
    this.warnings = [...this.assumptions, ...this.columnWarnings.values()];
    this.warningTexts = this.warnings.map((words) => say(words, host.language));
  }

  /** A result's header, marked so that a doubt about the mapping shows to someone who didn't ask for warnings. */
  flagged(header: string): string {
    return this.warnings.length > 0 ? `${header} ${TABLE_MESSAGES.seeWarnings[this.host.language]}` : header;
  }

  /** The results of the design on a line. Each function is solved once, and its failure spoils its own results. */
  cellsAt(line: number): ResultCell[] {
    const { slots, host } = this;
    const cells = slots.map((slot): ResultCell => (!slot.output && slot.error ? errorCell(slot.error, host) : ""));
    const warnings = slots.some(asksForWarnings) ? new Set(this.warningTexts) : undefined;
    for (const [calculation, inputs] of this.inputs) {
      try {
        const result = calculation.solve(inputs.at(line));
        for (const [index, slot] of slots.entries()) {
          if (!slot.output || slot.output.source?.calculation !== calculation) continue;
          cells[index] = slotCell({ output: slot.output.source.output, unit: slot.unit }, result, host);
        }
        if (!warnings || calculation.kind !== "named") continue;
        for (const finding of calculation.warnings(result)) warnings.add(say(describeFinding(finding), host.language));
      } catch (error) {
        const failed = errorCell(error, host);
        for (const [index, { output }] of slots.entries()) {
          if (output?.source?.calculation === calculation && cells[index] === "") cells[index] = failed;
        }
        warnings?.add(failed.message ?? failed.code);
      }
    }
    if (!warnings) return cells;
    return cells.map((cell, index) => (slots[index] && asksForWarnings(slots[index]) ? [...warnings].join(" ") : cell));
  }
}

/** `fixed` are the inputs to which `options` gives a value. */
function unusedWarning(
  column: Column,
  taken: ReadonlySet<string>,
  harmless: ReadonlySet<string>,
  fixed: ReadonlySet<string>,
): Phrase | undefined {
  const [role] = column.roles;
  if (!role) return column.caution;
  if (column.sample.length === 0 || column.field.number === 0 || role.excusedBy) return undefined;
  if (role.targets.some((name) => taken.has(name))) {
    const onlyRepeats = role.usuallyResult && role.derive !== undefined;
    if (onlyRepeats) return undefined;
    return about(
      column,
      role.targets.some((name) => fixed.has(name)) ? TABLE_MESSAGES.replaced : TABLE_MESSAGES.unused,
    );
  }
  const isInput = roleOf(column) && !role.targets.every((name) => harmless.has(name));
  return isInput ? about(column, TABLE_MESSAGES.notTaken) : undefined;
}
