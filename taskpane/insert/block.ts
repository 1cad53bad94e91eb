import type { Quantity } from "../../functions/cells/quantity.js";
import { text } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import { exampleFields, hasOwnValues } from "../model/example.js";
import { type Field, fieldsTakenAs, groupsUnder, ownName } from "../model/fields.js";
import type { Step } from "../model/job.js";
import { sectionsOf } from "../model/sections.js";
import type { Solved } from "../model/solved.js";
import { warningsWithoutFormula } from "../model/warnings.js";
import type { Anchor } from "../workbook/workbook.js";
import { type Block, Layout } from "./layout.js";

// What Insert writes for a job, and in what order.

export const FIXED_WARNINGS = text("Warnings at the time of insertion");
const EXAMPLE_VALUES = text("These were still the example's: `{names}`.");

/** The fields that go in the sheet: those given, and those that a formula needs or that are up front with a default. */
function writtenFields({ job, fields, givens, steps }: Solved): Field[] {
  const takenAs = (kind: "parameters" | "options", name: string): Quantity[] =>
    steps.flatMap(({ step }) => fieldsTakenAs(step, kind).filter((each) => each.name === name));
  const isUpFront = (name: string): boolean => groupsUnder(job, givens).some((group) => group.fields.includes(name));
  const written = fields.filter(({ name }) => {
    const uses = [...takenAs("parameters", name), ...takenAs("options", name)];
    const sharesDefault = uses.every((each) => each.default !== undefined && each.default === uses[0]?.default);
    return (
      uses.length > 0 && (givens[name] || uses.some(({ required }) => required) || (isUpFront(name) && sharesDefault))
    );
  });
  // Options go last, the most widely shared first, so that most steps find theirs in one range.
  const rank = ({ name }: Quantity): number => -(takenAs("options", name).length || steps.length + 1);
  return written.sort((p, q) => rank(p) - rank(q));
}

interface Extras {
  /** The design's. */
  readonly name?: string;
  /** By field: see `Layout.input`. */
  readonly formulas?: Readonly<Record<string, string>>;
}

/** Labelled inputs, and live formulas that refer to them. */
export function blockOf(solved: Solved, { sheet, row, column }: Anchor, { name, formulas = {} }: Extras = {}): Block {
  const { job, givens, language } = solved;
  const layout = new Layout({ sheet, row, column }, solved);
  layout.heading(name ? `${job.title[language]}: ${name}` : job.title[language]);
  for (const field of writtenFields(solved)) layout.input(field, givens[field.name], formulas[field.name]);
  const written = new Map(solved.steps.map(({ step }) => [step, layout.argumentsOf(step)]));
  const args = (step: Step): string[] => written.get(step) ?? [];
  for (const { step, table } of solved.steps) if (table) layout.table(step, table, args(step));
  for (const { title, steps } of sectionsOf(solved.steps)) {
    const listed = steps.filter(({ figures }) => figures.length > 0);
    if (listed.length > 0) layout.heading(title[language]);
    for (const each of listed) layout.results(each, args(each.step));
    for (const { step } of listed) if (step.calls.kind === "named") layout.warnings(step, args(step));
  }
  const names = hasOwnValues(givens)
    ? exampleFields(solved)
        .map((each) => ownName(each.name))
        .join(", ")
    : "";
  const warnings = [
    ...(names ? [phrase(EXAMPLE_VALUES, { names })] : []),
    ...warningsWithoutFormula(solved).map(({ words }) => words),
  ];
  if (warnings.length > 0) layout.heading(FIXED_WARNINGS[language]);
  for (const warning of warnings) layout.prose(say(warning, language));
  return layout.block();
}
