import { resultsOf } from "./cells/calculation.js";
import type { WorksheetFunction } from "./cells/declaration.js";
import { hintFrom } from "./cells/hints.js";
import { ELEMENTS, WORKINGS } from "./elements/index.js";
import { GEARSHEET_VERSION } from "./gearsheet-version.js";
import type { Family } from "./tables/family.js";
import type { Working } from "./working/equation.js";

/** Every worksheet function. Excel's metadata, the preview and the command line all read this list. */
export const CATALOGUE: readonly WorksheetFunction[] = [
  ...ELEMENTS.flatMap(({ functions }) => functions),
  GEARSHEET_VERSION,
];

hintFrom(() => CATALOGUE.map((each) => ({ name: each.name, option: each.options, result: resultsOf(each) })));

/** Every kind of table that can be read. */
export const FAMILIES: readonly Family[] = ELEMENTS.flatMap(({ tables = [] }) => tables);

export function findFunction(name: string): WorksheetFunction | undefined {
  return CATALOGUE.find((each) => each.name === name.toUpperCase());
}

export function workingOf(calls: WorksheetFunction): Working | undefined {
  return WORKINGS.flat().find((working) => working.calls === calls);
}
