import type { MappedSection, MappedTable } from "./read-table.js";

/**
 * For each section, which group of result columns it has, from 0. Tables side by side share their rows, and cards one
 * under another their column, so each needs a group of its own.
 */
export function lanesOf(sections: readonly MappedSection[]): number[] {
  const lanes: [number, number][][] = [];
  return sections.map(({ headerLine, designs }) => {
    const ends = [headerLine, designs[0] ?? headerLine, designs.at(-1) ?? headerLine];
    const [first, last] = [Math.min(...ends), Math.max(...ends)];
    const free = lanes.findIndex((spans) => spans.every(([from, to]) => to < first || from > last));
    const lane = free < 0 ? lanes.length : free;
    (lanes[lane] ??= []).push([first, last]);
    return lane;
  });
}

/** What tells a section from the others of its table. */
export const sectionName = (section: MappedSection, all: readonly MappedSection[]): string =>
  section.title && all.every((other) => other === section || other.title !== section.title)
    ? section.title
    : `#${all.indexOf(section) + 1}`;

/** How many of a table's lines it takes to reach its last design or header. */
export const resultLength = ({ sections }: MappedTable): number =>
  Math.max(...sections.map(({ designs, headerLine }) => Math.max(designs.at(-1) ?? 0, headerLine))) + 1;
