import { setImmediate } from "node:timers/promises";
import { beforeAll, describe, expect, test } from "vitest";
import { resultsOf } from "../../../functions/cells/calculation.js";
import { WORKINGS } from "../../../functions/elements/index.js";
import { isSearch, linkWorking } from "../../../functions/working/link.js";
import { constant } from "../../../functions/working/simplify.js";
import { solverResult } from "../../../functions/working/solved.js";
import { spellInputs, work } from "../../../functions/working/work.js";
import { FINDING_TEMPLATES } from "../../../src/elements.js";
import { seededDesigns } from "../../support/seeded/index.js";
import { bothSides, branchName, disagreements } from "../../support/working.js";

// The working is followed from the raw inputs, with no figure from the solver but those that it calls a search.

const DESIGNS = Number(process.env.RUNS ?? 500);
const SLOW = ["GEAR_MESH", "GEAR_LIMITS", "GEAR_SMOOTH"];

const TRIED = WORKINGS.flat().map((working) => ({ name: working.calls.name, working, cases: [] }));

/** Some take a minute, and Vitest's worker must answer meanwhile. */
async function tryDesigns({ name, working, cases }) {
  if (cases.length > 0) return;
  for (const design of seededDesigns(name, SLOW.includes(name) ? DESIGNS / 5 : DESIGNS, "working")) {
    const tried = bothSides(working, design);
    if (tried) cases.push(tried);
    await setImmediate();
  }
}

const solvedCases = (cases) => cases.filter(({ refused }) => !refused);
const told = (faults, { design }) => faults.map((fault) => `${fault}: ${JSON.stringify(design)}`);
const sampleOf = (faults) => [...new Map(faults.map((fault) => [fault.split(" ")[0], fault])).values()].slice(0, 4);

describe.each(TRIED)("$name", (tried) => {
  const { working, cases } = tried;
  const { calls, lines, results } = linkWorking(working);
  beforeAll(() => tryDesigns(tried));

  test("every result is the solver's", () => {
    expect(solvedCases(cases).length).toBeGreaterThan(0.6 * cases.length);
    expect(sampleOf(solvedCases(cases).flatMap((each) => told(disagreements(each), each)))).toEqual([]);
  });

  test("every figure or keyword that the solver gives has a line", () => {
    const isFigure = ({ name }) =>
      solvedCases(cases).some(({ solved }) => /^[^\s]+$/.test(solverResult(calls, solved, name) ?? ""));
    expect(
      resultsOf(calls)
        .filter((each) => !results.has(each.name) && isFigure(each))
        .map(({ name }) => name),
    ).toEqual([]);
  });

  test("no condition reads a figure that has no value", () => {
    const undecided = ({ worked }) =>
      worked.undecided.map(({ declared }) => JSON.stringify(declared.condition ?? declared.result));
    expect(sampleOf(solvedCases(cases).flatMap((each) => told(undecided(each), each)))).toEqual([]);
  });

  test("it refuses what the solver refuses, and nothing else", () => {
    const hasSearched = ({ figures }) => figures.some(({ branch }) => isSearch(branch.way));
    const faults = cases.flatMap((each) => {
      const { refused, worked } = each;
      if (!!refused === !!worked.refusal || (refused && hasSearched(worked))) return [];
      return told([refused?.message ?? worked.refusal.declared.condition], each);
    });
    expect(sampleOf(faults)).toEqual([]);
  });

  test("its warnings are the solver's", () => {
    const known = new Set(lines.filter(({ kind }) => kind === "warning").map(({ words }) => words));
    const faults = solvedCases(cases).flatMap((each) => {
      if (!calls.warnings) return [];
      const solvers = calls.warnings(calls.kind === "value" ? each.input : each.solved).map(({ code }) => code);
      const ours = each.worked.warnings.map(({ words }) => words);
      const codes = [...known].filter((code) => typeof code === "string");
      return told(
        codes.filter((code) => ours.includes(code) !== solvers.includes(code)),
        each,
      );
    });
    expect(sampleOf(faults)).toEqual([]);
  });

  test("each gap in a message has a formula", () => {
    const unfilled = lines
      .filter(({ kind }) => kind !== "figure")
      .flatMap(({ words, values }) =>
        [...(words.en ?? FINDING_TEMPLATES[words]).matchAll(/\{(\w+)/g)]
          .filter(([, gap]) => !values[gap])
          .map(([, gap]) => `${gap} in ${words.en ?? words}`),
      );
    expect(unfilled).toEqual([]);
  });
});

test("the designs reach every branch", async () => {
  for (const tried of TRIED) await tryDesigns(tried);
  const reached = new Set();
  const written = new Set();
  for (const { working, cases } of TRIED) {
    for (const line of linkWorking(working).lines)
      for (const branch of line.branches ?? []) if (branch.place !== undefined) written.add(branchName(line, branch));
    for (const { worked } of solvedCases(cases))
      for (const { figure, branch } of worked.figures)
        if (branch.place !== undefined) reached.add(branchName(figure, branch));
  }
  expect([...written].filter((name) => !reached.has(name))).toEqual([]);
});

/** One only starts a root, and the other only tries the usual pin, by the formulas that the pin in use is held to. */
const MOVES_NO_RESULT = /^(?:k_F|rho_M_usual)\d$/;

// A figure that is no result is still held to the solver, through the results that rest on it.
test("a slip in any formula shows in some result", async () => {
  for (const tried of TRIED) await tryDesigns(tried);
  const caught = new Set();
  const written = new Set();
  for (const { working, cases } of TRIED) {
    await setImmediate();
    const tries = new Map();
    for (const each of solvedCases(cases)) {
      for (const { figure, branch, value } of each.worked.figures) {
        const name = branch.place === undefined ? "" : branchName(figure, branch);
        if (!name || !value || typeof value !== "number" || isSearch(branch.way) || caught.has(name)) continue;
        if (MOVES_NO_RESULT.test(figure.measure.name)) continue;
        written.add(name);
        tries.set(name, (tries.get(name) ?? 0) + 1);
        if (tries.get(name) <= 100 && isCaught(working, each, figure, value)) caught.add(name);
      }
    }
  }
  expect([...written].filter((name) => !caught.has(name))).toEqual([]);
});

function isCaught(working, { worked, solved, input }, figure, value) {
  const linked = linkWorking(working);
  return [1.02, 0.5, 3, -1].some((times) => {
    const spoiled = { ...figure, branches: [{ condition: constant(true), way: constant(value * times) }] };
    const lines = linked.lines.map((line) => (line === figure ? spoiled : line));
    const found = (measure) => worked.figures.findLast((each) => each.figure.measure === measure)?.value;
    const again = work({ ...linked, lines }, spellInputs(working.calls, input), found);
    const warned = ({ warnings }) => warnings.map(({ declared }) => declared.condition).join();
    return again.refusal || warned(again) !== warned(worked) || disagreements({ solved, worked: again }).length > 0;
  });
}
