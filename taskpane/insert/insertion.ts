import { areaAddress } from "../../functions/cells/address.js";
import { InputError } from "../../functions/cells/problem.js";
import { type Language, text } from "../../functions/language.js";
import { phrase } from "../../functions/messages/phrase.js";
import { caughtUp, type Contents, contentsOf, liveBlocks } from "../designs/contents.js";
import { copyOf, type PlacedBlock } from "../designs/design.js";
import type { Library } from "../designs/library.js";
import type { Job } from "../model/job.js";
import { hasProblem, solveJob } from "../model/solve.js";
import { someCells } from "../share/some-cells.js";
import {
  type Anchor,
  cellAt,
  containsOnSheet,
  placeName,
  type SheetArea,
  type Workbook,
} from "../workbook/workbook.js";
import { blocksBehind, jobOfBlock, reunions } from "./behind.js";
import type { Block } from "./layout.js";
import { putBlock } from "./put-block.js";
import { type Request, survey } from "./survey.js";
import type { Stage } from "./use-change.js";
import { writeTrials } from "./write-trials.js";

// The steps of Insert, and of bringing the sheet up to date. Nothing of the user's is replaced before they have agreed.

const WORDS = {
  occupied: text("{range} is not empty."),
  holdsInput: text("{range} holds a cell that a field follows."),
  atTable: text(
    "{range} touches the table {table}. Excel would extend that over it, and a table can't hold results that spill.",
  ),
  dependents: text("The rows of {range} will move, and formulas refer to them: {cells}."),
  standing: text("This design is in {range} already."),
  unsolved: text("The block of “{job}” can't be written as the design now stands. Open that job to see why."),
  below: text("Insert below the data"),
  replace: text("Replace"),
  asNew: text("Insert here, as a new design"),
};

export interface Insertion {
  readonly workbook: Workbook;
  readonly library: Library;
  readonly language: Language;
  /** The design as it is now. */
  readonly fresh: () => Promise<Contents>;
  readonly job: Job;
  /** What to add once the block is in the sheet. */
  readonly afterwards?: (block: Block) => Promise<void>;
}

/** An answer may come long after its question, so each step reads the design and the sheet again. */
async function requestOf({ library, language, fresh, job }: Insertion): Promise<Request> {
  const { design, linked } = await fresh();
  const contents = contentsOf(design, job, linked, language, library.lastSeen);
  const solved = solveJob(job, contents.givens, language);
  if (hasProblem(solved)) throw new InputError(WORDS.unsolved, undefined, { job: job.title });
  return { contents, solved };
}

async function below({ workbook }: Insertion, { solved }: Request, sheet: string): Promise<Anchor> {
  const tables = ((await workbook.tables?.()) ?? []).map(({ area }) => area);
  const areas = [
    ...(await workbook.usedAreas()),
    ...tables,
    ...Object.values(solved.givens).map((given) => given?.source),
  ];
  const ends = areas.map((area) => (area?.sheet === sheet ? area.row + area.rows : 0));
  return { sheet, row: Math.max(0, ...ends) + 1, column: 0 };
}

async function insertAt(insertion: Insertion, anchor: Anchor, isAgreed = false): Promise<Stage> {
  const { workbook, library, afterwards } = insertion;
  const request = await requestOf(insertion);
  const found = await survey(workbook, library, request, anchor);
  const { area, isOccupied, holdsInput, table, dependents } = found;
  const obstacle = holdsInput ? WORDS.holdsInput : table === undefined ? undefined : WORDS.atTable;
  if (!obstacle && (isAgreed || (!isOccupied && dependents.length === 0))) {
    const block = await putBlock(workbook, library, request, found);
    await afterwards?.(block);
    if (!afterwards) await workbook.select(cellAt(block.area));
    return { is: "done", area: block.area };
  }
  const moveDown = async (): Promise<Stage> => insertAt(insertion, await below(insertion, request, anchor.sheet));
  const words = obstacle ?? (dependents.length > 0 ? WORDS.dependents : WORDS.occupied);
  return {
    is: "asking",
    words: phrase(words, { range: areaAddress(area), table, cells: someCells(dependents.map(placeName)) }),
    answers: [
      ...(obstacle || isOccupied ? [{ action: "below", label: WORDS.below, next: moveDown }] : []),
      ...(obstacle ? [] : [{ action: "replace", label: WORDS.replace, next: () => insertAt(insertion, anchor, true) }]),
    ],
  };
}

const partsOfBlock = ({ linked }: Contents, block: PlacedBlock | undefined): SheetArea[] =>
  block?.marks.flatMap((mark) => linked[mark]?.area ?? []) ?? [];

/** At the selection; or over this design's earlier block, if that is what the user wants. */
export async function insert(insertion: Insertion): Promise<Stage> {
  const { workbook, library, job } = insertion;
  const [contents, selected] = [await insertion.fresh(), cellAt(await workbook.selection())];
  const parts = partsOfBlock(
    contents,
    liveBlocks(contents).find(({ id }) => id === job.id),
  );
  const [strip] = parts;
  if (!strip) return insertAt(insertion, selected);
  if (parts.some((part) => containsOnSheet(part, selected))) return insertAt(insertion, strip);

  function asNew(): Promise<Stage> {
    const copy = copyOf(caughtUp(contents), library.freeName(contents.design.name));
    const fresh = (): Promise<Contents> => Promise.resolve({ ...contents, design: copy, linked: {} });
    return insertAt({ ...insertion, fresh }, selected);
  }
  return {
    is: "asking",
    words: phrase(WORDS.standing, { range: placeName(strip) }),
    answers: [
      { action: "replace", label: WORDS.replace, next: () => insertAt(insertion, strip) },
      { action: "as-new", label: WORDS.asNew, next: asNew },
    ],
  };
}

/** Writes the values that are being tried, and then each block that lacks something. */
export async function updateSheet(insertion: Insertion): Promise<Stage | undefined> {
  const { workbook, library, language, fresh, job } = insertion;
  const before = await fresh();
  if (before.trials.length > 0) library.save(await writeTrials(workbook, before));
  for (const [area, entry] of reunions(await fresh())) await workbook.write(area, [[entry]]);
  const written = new Set<string>();
  for (;;) {
    const contents = await fresh();
    const block = blocksBehind(contents, solveJob(job, contents.givens, language)).find(({ id }) => !written.has(id));
    const [[strip], blockJob] = [partsOfBlock(contents, block), block && jobOfBlock(block)];
    if (!strip || !blockJob) return undefined;
    written.add(blockJob.id);
    const stage = await insertAt({ ...insertion, job: blockJob }, strip);
    if (stage.is !== "done") return stage;
  }
}
