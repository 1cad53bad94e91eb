import { calculator } from "../../files/calculation/calculate.js";
import { calculationPages } from "../../files/calculation/calculation-sheet.js";
import { restingOnSearch } from "../../files/calculation/part.js";
import { resultsOf } from "../../functions/cells/calculation.js";
import { WORKINGS } from "../../functions/elements/index.js";
import { inputId } from "../../functions/working/link.js";
import { solverResult } from "../../functions/working/solved.js";
import { seededDesigns } from "./seeded/index.js";
import { bothSides } from "./working.js";

/** These are searches through and through, and dear to solve. */
const SEARCHES = /^GEAR_(?:SMOOTH|MESH|LIMITS|IDENTIFY)$|^GEARBOX_/;

export const COMPILED = WORKINGS.flat()
  .map((working) => ({ name: working.calls.name, working }))
  .filter(({ name }) => !SEARCHES.test(name));

export const seededCases = ({ name, working }, count) =>
  seededDesigns(name, count, "working").flatMap((design) => bothSides(working, design) ?? []);

export const hasList = ({ worked }) => [...worked.values.values()].some(Array.isArray);

function sheetOf({ worked, input, solved }) {
  const { calls, results } = worked.working;
  const { parts, pages } = calculationPages(
    [{ title: calls.name, calls, input, result: solved, show: [...results.keys()] }],
    "en",
  );
  const [part] = parts;
  return { part, pages, calculate: calculator([part.isCurrent, ...part.program.cells]) };
}

/**
 * Each design with a sheet that holds its inputs. That is the first design's sheet, with its input cells typed over,
 * unless the design has a list, for which a sheet must have the rows. Use each before taking the next.
 */
export function* typedOver(cases) {
  const first = cases.find((each) => !each.refused && !hasList(each));
  const common = first && sheetOf(first);
  for (const each of cases) {
    if (hasList(each) || !common) {
      if (!each.refused) yield { ...each, ...sheetOf(each), isOriginal: true };
      continue;
    }
    for (const { quantity, cell } of common.part.inputs)
      cell.value = each.worked.values.get(inputId(quantity.name)) ?? null;
    yield { ...each, ...common, isOriginal: each === first };
  }
}

/** What is wrong with what a sheet shows for a design: its refusal, and its results by name. */
export function faultsOf({ design, refused, worked, solved }, refusal, shown) {
  const { calls, results } = worked.working;
  const searched = restingOnSearch(worked.figures);
  const numbers = [...results.keys()].filter((name) => typeof shown(name) === "number");
  const told = (fault) => [`${fault}: ${JSON.stringify(design)}`];
  if (refusal) {
    if (numbers.length > 0) return told(`${numbers[0]} is shown beside a refusal`);
    return refused || (searched.size > 0 && /only the add-in/.test(refusal)) ? [] : told(`refused with "${refusal}"`);
  }
  // Only a search can find some faults, and no search is made for a refused design.
  if (refused) return searched.size > 0 && !worked.refusal ? [] : told("not refused");
  return [...results].flatMap(([name, { id }]) => {
    const [ours, theirs] = [shown(name), solverResult(calls, solved, name)];
    const isHidden =
      theirs === undefined &&
      (ours === "—" ||
        resultsOf(calls).find((each) => each.name === name).needs ||
        worked.values.get(id) !== undefined);
    const isClose = typeof ours === "number" && Math.abs(ours - theirs) <= 1e-6 * Math.abs(theirs) + 1e-12;
    const isWithdrawn = ours === "add-in" && (searched.has(id) || (theirs === undefined && searched.size > 0));
    return isHidden || isClose || isWithdrawn || ours === theirs
      ? []
      : told(`${name} is ${ours}, and ${theirs} in the add-in`);
  });
}
