import { workingOf } from "../../functions/catalogue.js";
import { headed } from "../../functions/labels.js";
import type { Text } from "../../functions/language.js";
import type { TermValue } from "../../functions/working/evaluate.js";
import { namesIn } from "../../functions/working/expression.js";
import { formulasOf, inputId, isRoot } from "../../functions/working/link.js";
import { agree, solverResult, workSolved } from "../../functions/working/solved.js";
import type { Worked, WorkedFigure } from "../../functions/working/work.js";
import type { SolvedStep } from "../model/solve-step.js";
import type { Solved } from "../model/solved.js";

// Which lines of a job's working the report prints.

export interface PrintedLine extends WorkedFigure {
  readonly worked: Worked;
  /** Set if the solver's figure is another: a fault of ours. That figure is then printed, with no formula. */
  readonly solverSays?: TermValue;
}

export interface PrintedSection {
  readonly title: Text;
  readonly basis: Text;
  readonly lines: readonly PrintedLine[];
}

/** The figures that some results rest on, along the branches that were taken. */
function neededFor({ figures, working }: Worked, names: readonly string[]): WorkedFigure[] {
  const needed = new Set(names.map((name) => working.results.get(name)?.id));
  return [...figures]
    .reverse()
    .filter(({ figure, branch: { condition, way }, value }) => {
      if (!needed.has(figure.id) || value === undefined) return false;
      for (const name of [condition, ...(isRoot(way) ? [way.solves] : formulasOf(way))].flatMap(namesIn))
        needed.add(name);
      return true;
    })
    .reverse();
}

function linesOf({ step: { calls, show }, input, result }: SolvedStep): PrintedLine[] {
  const working = workingOf(calls);
  if (!working) return [];
  const worked = workSolved(working, input, result);
  const { results } = worked.working;
  return neededFor(worked, show ?? [...results.keys()]).flatMap((line) => {
    const { measure, declared } = line.figure;
    // An input that only passes through is listed with the inputs.
    const { way } = line.branch;
    const isPassedOn = "name" in way && way.name === inputId(measure.name) && line.branch.place !== undefined;
    if (declared.branches.length === 0 || isPassedOn) return [];
    const solvers = results.get(measure.name) === line.figure ? solverResult(calls, result, measure.name) : undefined;
    return { ...line, worked, ...(solvers !== undefined && !agree(line.value, solvers) && { solverSays: solvers }) };
  });
}

/** The calculation behind a solved job. What several steps work out for one part of the design is printed once. */
export function printedWorking({ steps }: Pick<Solved, "steps">): PrintedSection[] {
  const printed = new Set<string>();
  const sections: (PrintedSection & { key: string; lines: PrintedLine[] })[] = [];
  for (const solvedStep of steps.filter(({ problem, isCompared }) => !problem && !isCompared)) {
    const { part } = solvedStep.step;
    for (const line of linesOf(solvedStep)) {
      const { section, measure, declared } = line.figure;
      const title = [section.scope?.title, part?.title].reduce<Text>(
        (words, of) => (of ? headed(of, words) : words),
        section.title,
      );
      const statement = JSON.stringify([
        title.en,
        measure.name,
        line.value,
        declared.branches[line.branch.place ?? -1],
      ]);
      if (printed.has(statement)) continue;
      printed.add(statement);
      const last = sections.at(-1);
      if (last?.key === title.en) last.lines.push(line);
      else sections.push({ key: title.en, title, basis: section.basis, lines: [line] });
    }
  }
  return sections;
}
