import { describe, expect, test } from "vitest";
import { isError } from "../../../files/calculation/calculate.js";
import { workbookOf } from "../../../files/calculation/calculation-sheet.js";
import { COMPILED, faultsOf, hasList, seededCases, typedOver } from "../../support/calculation-sheets.js";
import { needLibreOffice, shownByLibreOffice, withoutStoredValues } from "../../support/libreoffice.js";
import { branchName } from "../../support/working.js";

const DESIGNS = Number(process.env.RUNS ?? 500);
/** A design with a list needs a sheet of its own. */
const WITH_LISTS = 25;
const sampleOf = (faults) => [...new Map(faults.map((fault) => [fault.split(" ")[0], fault])).values()].slice(0, 4);

/** Few designs, which between them take every branch, and meet every refusal, that any of the designs does. */
function covering(cases, covered) {
  const features = ({ worked, refused }) =>
    refused
      ? [worked.refusal?.declared.condition]
      : worked.figures.map(({ figure, branch }) => (branch.place === undefined ? "given" : branchName(figure, branch)));
  let left = cases.map((each) => ({ each, features: features(each) }));
  const chosen = [cases.find(({ refused }) => !refused)];
  while (
    (left = left.filter((one) => (one.features = one.features.filter((name) => !covered.has(name))).length > 0))
      .length > 0
  ) {
    const best = left.reduce((most, one) => (one.features.length > most.features.length ? one : most));
    best.features.forEach((name) => covered.add(name));
    chosen.push(best.each);
  }
  return [...new Set([...chosen, ...cases.slice(0, 3)])];
}

/** A branch that several functions share is tried in the first. */
const covered = new Set();

describe.each(COMPILED)("the sheet of $name", (tried) => {
  let known;
  const cases = () => (known ??= seededCases(tried, DESIGNS));

  test("stores the add-in's results and refusals, whatever is typed in it", () => {
    const faults = [];
    for (const each of typedOver(cases().filter((one, i) => i < WITH_LISTS || !hasList(one)))) {
      each.calculate();
      const { program, working } = each.part;
      const refusal = program.refusal.value ?? "";
      const shown = (name) => {
        const { term } = program.bindingOf(working.results.get(name).id);
        const value = term.kind === "slot" ? term.value : term;
        return refusal || isError(value) ? "—" : value;
      };
      faults.push(...faultsOf(each, refusal, shown));
    }
    expect(sampleOf(faults)).toEqual([]);
  });

  test("gives them in LibreOffice too, along every branch", { timeout: 900_000 }, (context) => {
    needLibreOffice(context);
    const typed = Array.from(typedOver(covering(cases(), covered)), (each) => ({
      each,
      bytes: withoutStoredValues(workbookOf(each.pages)),
    }));
    const sheets = shownByLibreOffice(Object.fromEntries(typed.map(({ bytes }, i) => [`design${i}`, bytes])));
    const faults = typed.flatMap(({ each }, i) => {
      const rows = sheets[`design${i}`];
      const [refusal, ...below] = rows.slice(rows.findIndex(([label]) => label === "Results") + 1);
      const shown = (name) => {
        const written = below.find((row) => row[6] === name)?.[3] ?? "—";
        return /^-?[\d.]+(?:E[-+]\d+)?$/.test(written) &&
          typeof each.worked.values.get(each.worked.working.results.get(name).id) !== "string"
          ? Number(written)
          : written;
      };
      return faultsOf(each, refusal[0], shown);
    });
    expect(sampleOf(faults)).toEqual([]);
  });
});
