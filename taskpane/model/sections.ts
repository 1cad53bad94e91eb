import { headed } from "../../functions/labels.js";
import { type Text, text } from "../../functions/language.js";
import { RESULTS } from "../words.js";
import type { SolvedStep } from "./solve-step.js";

interface Section {
  readonly title: Text;
  readonly steps: SolvedStep[];
}

const FOR_COMPARISON = text("For comparison");

export const titleOf = ({ step: { title = RESULTS }, isCompared }: SolvedStep): Text =>
  isCompared ? headed(FOR_COMPARISON, title) : title;

/** Steps under their headings, without the sections that have nothing to show. */
export function sectionsOf(steps: readonly SolvedStep[]): Section[] {
  const sections: Section[] = [];
  for (const each of steps) {
    const current = each.step.title ? undefined : sections.at(-1);
    if (current) current.steps.push(each);
    else sections.push({ title: titleOf(each), steps: [each] });
  }
  return sections.filter((section) => section.steps.some(({ figures, table }) => figures.length > 0 || table));
}
