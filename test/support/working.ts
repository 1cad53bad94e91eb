import { resultsOf } from "../../functions/cells/calculation.js";
import { toMatrix } from "../../functions/cells/cell.js";
import { Designs } from "../../functions/cells/designs.js";
import { InputError } from "../../functions/cells/problem.js";
import { linkWorking } from "../../functions/working/link.js";
import { agree, solverResult, workSolved } from "../../functions/working/solved.js";
import { spellInputs, work } from "../../functions/working/work.js";
import { Refusal } from "../../src/findings.js";
import { argumentsFor } from "./seeded/index.js";

/** A design as the solver and as the working see it. Undefined if its cells can't be read at all. */
export function bothSides(working, design) {
  const { calls } = working;
  const args = argumentsFor(calls, design).slice(calls.kind === "named" ? 1 : 0);
  let input;
  try {
    input = new Designs(calls.plan, args.map(toMatrix)).at(0, 0);
    const solved = calls.solve(input);
    return { design, input, solved, worked: workSolved(working, input, solved) };
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof InputError)) throw error;
    return input && { design, refused: error, worked: workRefused(working, input) };
  }
}

/** No search has an answer for a design that the solver refuses. */
const workRefused = (working, input) => work(linkWorking(working), spellInputs(working.calls, input), () => undefined);

/** Each result on which the two sides differ. */
export function disagreements({ solved, worked }) {
  const { calls, results } = worked.working;
  const isGiven = (id) => worked.figures.some(({ figure, branch }) => figure.id === id && branch.place === undefined);
  return [...results].flatMap(([name, { id }]) => {
    const [ours, solvers] = [worked.values.get(id), solverResult(calls, solved, name)];
    // The working may need a figure, such as a Rockwell hardness under 20, that no cell shows.
    const isHidden =
      solvers === undefined && (isGiven(id) || resultsOf(calls).find((each) => each.name === name).needs);
    return isHidden || agree(ours, solvers) ? [] : `${name} is ${ours} in the working, and ${solvers} in the solver`;
  });
}

/** One name for a branch, whichever gear, point or function it serves. */
export function branchName({ declared }, { place }) {
  return JSON.stringify(declared.branches[place])
    .replace(/(?<=[a-z_A-Z])[12]\b/g, "#")
    .replace(/_(?:[A-E]|usual)(?=\b|#)|(?<=rho)#/g, "");
}
