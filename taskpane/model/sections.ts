import type { Text } from "../../functions/language.js";
import { RESULTS } from "../words.js";
import type { SolvedStep } from "./solve-step.js";

interface Section {
  readonly title: Text;
  readonly steps: SolvedStep[];
}

/** Steps under their headings, without the sections that have nothing to show. */
export function sectionsOf(steps: readonly SolvedStep[]): Section[] {
  const sections: Section[] = [];
  for (const each of steps) {
    const current = each.step.title ? undefined : sections.at(-1);
    if (current) current.steps.push(each);
    else sections.push({ title: each.step.title ?? RESULTS, steps: [each] });
  }
  return sections.filter((section) => section.steps.some(({ figures, table }) => figures.length > 0 || table));
}
