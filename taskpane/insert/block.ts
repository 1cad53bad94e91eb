import type { Quantity } from "../../functions/cells/quantity.js";
import { text } from "../../functions/language.js";
import { fieldsTakenAs } from "../model/fields.js";
import type { Step } from "../model/job.js";
import { sectionsOf } from "../model/sections.js";
import type { Solved } from "../model/solve.js";
import { warningsWithoutFormula } from "../model/warnings.js";
import type { Anchor } from "../workbook/workbook.js";
import { type Block, Layout } from "./layout.js";

// What Insert writes for a job, and in what order.

const FIXED_WARNINGS = text("Warnings at the time of insertion");

/** The fields that go in the sheet: those given, and those that a formula needs or that are up front with a default. */
function writtenFields({ job, fields, givens, steps }: Solved): Quantity[] {
  const takenAs = (kind: "parameters" | "options", name: string): Quantity[] =>
    steps.flatMap(({ step }) => fieldsTakenAs(step, kind).filter((each) => each.name === name));
  const isUpFront = (name: string): boolean => job.groups.some((group) => group.fields.includes(name));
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

/** Labelled inputs, and live formulas that refer to them. */
export function blockOf(solved: Solved, { sheet, row, column }: Anchor): Block {
  const { job, givens, language } = solved;
  const layout = new Layout({ sheet, row, column }, solved);
  layout.heading(job.title[language]);
  for (const quantity of writtenFields(solved)) layout.input(quantity, givens[quantity.name]);
  const written = new Map(solved.steps.map(({ step }) => [step, layout.argumentsOf(step)]));
  const args = (step: Step): string[] => written.get(step) ?? [];
  for (const { step, table } of solved.steps) if (table) layout.table(step, table, args(step));
  for (const { title, steps } of sectionsOf(solved.steps)) {
    const listed = steps.filter(({ figures }) => figures.length > 0);
    if (listed.length > 0) layout.heading(title[language]);
    for (const each of listed) layout.results(each, args(each.step));
    for (const { step } of listed) if (step.calls.kind === "named") layout.warnings(step, args(step));
  }
  const warnings = warningsWithoutFormula(solved);
  if (warnings.length > 0) layout.heading(FIXED_WARNINGS[language]);
  for (const warning of warnings) layout.prose(warning);
  return layout.block();
}
