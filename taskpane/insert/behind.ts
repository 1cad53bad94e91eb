import { cellCount } from "../../functions/cells/address.js";
import type { Chart } from "../charts/chart.js";
import { type Contents, liveBlocks } from "../designs/contents.js";
import type { PlacedBlock } from "../designs/design.js";
import { JOBS } from "../elements/index.js";
import { fieldsTakenBy, type Givens, givenText, holdsValue, stepsUnder } from "../model/fields.js";
import type { Job } from "../model/job.js";
import { hasProblem } from "../model/solve.js";
import type { Solved } from "../model/solved.js";
import { referenceTo, repeatedCell } from "../workbook/references.js";
import type { Entry, SheetArea } from "../workbook/workbook.js";

// A block follows its own cells, but not an option that was set in the pane afterwards. It is then behind its design.

/** The settings and the inputs that a job's formulas must know of. */
function inputsKnown(job: Job, givens: Givens): string[] {
  const taken = stepsUnder(job, givens).flatMap(fieldsTakenBy);
  const settings = (job.subject.settings ?? []).filter(({ name }) => job.steps.some(({ under = {} }) => name in under));
  return [
    ...settings.map(({ name }) => `${name}=${givenText(givens[name] ?? { cells: [] }, "en")}`),
    ...new Set(taken.flatMap(({ name }) => (holdsValue(givens[name]) && givens[name].is !== "usual" ? name : []))),
  ];
}

/** What a block of this job has to have been written with. */
export const knownOf = ({ job, givens, steps }: Pick<Solved, "job" | "givens" | "steps">): string[] => [
  ...inputsKnown(job, givens),
  ...steps.map(({ step }) => `step ${step.id}`),
];

/** A chart's block is its job cut down to the one table that holds the curves. */
export function chartJob(job: Job, { title, native }: Chart): Job | undefined {
  if (!native) return undefined;
  const step = job.steps.find(({ calls }) => calls === native.table) ?? { id: native.table.name, calls: native.table };
  return {
    ...job,
    id: `${job.id}/${native.table.name}`,
    steps: [{ ...step, title }],
    verdict: undefined,
    warnings: undefined,
  };
}

export const jobOfBlock = ({ id }: Pick<PlacedBlock, "id">): Job | undefined =>
  JOBS.flatMap((job) => [job, ...job.charts.flatMap((chart) => chartJob(job, chart) ?? [])]).find(
    (job) => job.id === id,
  );

/** Whether a cell that repeated another block's input now has a value of its own, so that the two are different designs. */
function hasStrayed({ inputs }: PlacedBlock, { design, linked }: Contents): boolean {
  return Object.entries(inputs).some(([name, { mark }]) => {
    const [own, followed] = [linked[mark], linked[design.links[name]?.mark ?? mark]];
    const { formula, value } = own?.cells[0]?.[0] ?? {};
    if (!own || !followed || (formula && repeatedCell(formula, own.area.sheet))) return false;
    return JSON.stringify(value) !== JSON.stringify(followed.cells[0]?.[0]?.value);
  });
}

/** For each cell of another block that holds a value other than the pane's, a formula that repeats the pane's cell. */
export function reunions({ design, linked, fields }: Contents): [SheetArea, Entry][] {
  const inputs = liveBlocks({ design, linked }).flatMap((block) => Object.entries(block.inputs));
  return inputs.flatMap(([name, { mark, unit }]): [SheetArea, Entry][] => {
    const [own, home] = [linked[mark], fields[name]?.linked];
    const [cell, shown] = [own?.cells[0]?.[0], linked[home?.link.mark ?? ""]?.cells[0]?.[0]];
    if (!own || !home || cellCount(own.area) > 1 || cell?.formula || unit !== home.link.unit) return [];
    const differs = JSON.stringify(cell?.value) !== JSON.stringify(shown?.value);
    return differs ? [[own.area, { formula: `=${referenceTo(home.area, own.area.sheet)}` }]] : [];
  });
}

/** The design's blocks that lack something or have strayed, this job's own first. */
export function blocksBehind(contents: Contents, solved: Solved): PlacedBlock[] {
  const isOwn = ({ id }: PlacedBlock): boolean => id === solved.job.id;
  const behind = liveBlocks(contents).filter((block) => {
    const job = jobOfBlock(block);
    if (!job) return false;
    const needed = isOwn(block) && !hasProblem(solved) ? knownOf(solved) : inputsKnown(job, solved.givens);
    const isThere = (name: string): boolean => !!contents.linked[block.inputs[name]?.mark ?? ""];
    return (
      block.known.length === 0 ||
      hasStrayed(block, contents) ||
      needed.some((each) => (each in block.inputs ? !isThere(each) : !block.known.includes(each)))
    );
  });
  return [...behind.filter(isOwn), ...behind.filter((block) => !isOwn(block))];
}
