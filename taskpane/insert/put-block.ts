import { joinTokens, tokenize } from "../../files/xlsx/formula-tokens.js";
import { cellCount } from "../../functions/cells/address.js";
import { caughtUp, type Contents, contentsOf, liveBlocks } from "../designs/contents.js";
import { type Design, type Link, newId, type PlacedBlock } from "../designs/design.js";
import type { Library } from "../designs/library.js";
import { readLinked } from "../designs/linked-cells.js";
import { JOBS } from "../elements/index.js";
import { referencesIn, referenceTo, repeatedCell } from "../workbook/references.js";
import { type Entry, placeName, type SheetArea, type Workbook } from "../workbook/workbook.js";
import { knownOf } from "./behind.js";
import { blockOf } from "./block.js";
import { awaitedInput, type Block, entryOf, VALUE } from "./layout.js";
import { isWithin, type Request, type Standing, type Survey } from "./survey.js";

// Writes a block in place of those that a survey found, and has the design's fields follow its cells.

/** The formula that a user had put in an input's cell, with its references to the old block's inputs moved along. */
function carriedFormula(
  formula: string,
  sheet: string,
  contents: Contents,
  replaced: readonly Standing[],
): string | undefined {
  const fieldAt = (area: SheetArea): string | undefined =>
    Object.keys(contents.fields).find((name) => {
      const cell = contents.fields[name]?.linked?.area;
      return cell && placeName(cell) === placeName(area);
    });
  const pieces = tokenize(formula).map((token) => {
    const written = joinTokens([token]);
    const [area] = referencesIn(written, sheet);
    if (!area || !isWithin(replaced, area)) return written;
    const field = fieldAt(area);
    return field && awaitedInput(field);
  });
  return pieces.includes(undefined) ? undefined : pieces.join("");
}

/** The block, with the inputs that lay in the replaced ones made its own. */
function newBlock({ contents, solved }: Request, { anchor, replaced }: Survey): Block {
  const formulas: Record<string, string> = {};
  const givens = { ...solved.givens };
  for (const [name, given] of Object.entries(solved.givens)) {
    if (!given?.source || !isWithin(replaced, given.source)) continue;
    givens[name] = { ...given, source: undefined };
    const { formula } = contents.linked[contents.fields[name]?.linked?.link.mark ?? ""]?.cells[0]?.[0] ?? {};
    const carried =
      formula && cellCount(given.source) === 1 && carriedFormula(formula, anchor.sheet, contents, replaced);
    if (carried) formulas[name] = carried;
  }
  return blockOf({ ...solved, givens }, anchor, { name: contents.design.name, formulas });
}

/** Other blocks' inputs that repeat a replaced cell get the new one, or else keep its value. */
function mendings(contents: Contents, replaced: readonly Standing[], block?: Block): [SheetArea, Entry][] {
  const inputs = liveBlocks(contents).flatMap((each) => Object.entries(each.inputs));
  return inputs.flatMap(([name, { mark, unit }]): [SheetArea, Entry][] => {
    const { area, cells = [] } = contents.linked[mark] ?? {};
    const { formula, value = null } = cells[0]?.[0] ?? {};
    const repeated = area && formula && repeatedCell(formula, area.sheet);
    if (!area || !repeated || isWithin(replaced, area) || !isWithin(replaced, repeated)) return [];
    const moved = block?.inputs[name];
    return [
      [area, moved && moved.unit === unit ? { formula: `=${referenceTo(moved.area, area.sheet)}` } : entryOf(value)],
    ];
  });
}

/** A design whose replaced blocks are gone. Their fields keep their values, or follow another block. */
function withoutReplaced(contents: Contents, replaced: readonly Standing[]): Design {
  const design = caughtUp(contents);
  const blocks = liveBlocks(contents).filter(
    ({ marks }) => !replaced.some(({ block }) => block?.marks[0] === marks[0]),
  );
  const stands = (link: Link | undefined): link is Link => {
    const area = link && contents.linked[link.mark]?.area;
    return !!area && !isWithin(replaced, area);
  };
  const links = Object.keys(design.links).flatMap((name) => {
    const link = [design.links[name], ...blocks.map(({ inputs }) => inputs[name])].find(stands);
    return link ? [[name, link] as const] : [];
  });
  // A block that took a series straight from a replaced one has lost it.
  const lostSeries = (block: PlacedBlock): boolean =>
    block.known.some((name) => name in design.links && !(name in block.inputs) && !stands(design.links[name]));
  return {
    ...design,
    blocks: blocks.map((block) => (lostSeries(block) ? { ...block, known: [] } : block)),
    links: Object.fromEntries(links),
    trials: design.trials.filter((name) => links.some(([each]) => each === name)),
  };
}

export async function putBlock(workbook: Workbook, library: Library, request: Request, found: Survey): Promise<Block> {
  const { contents, solved } = request;
  const { replaced } = found;
  const block = newBlock(request, found);

  const others: Contents[] = [];
  for (const design of new Set(replaced.flatMap((each) => each.design ?? []))) {
    const job = JOBS.find(({ subject }) => subject.id === design.subject);
    if (job && design.id !== contents.design.id)
      others.push(contentsOf(design, job, await readLinked(workbook, design), solved.language, library.lastSeen));
  }
  const mended = [...mendings(contents, replaced, block), ...others.flatMap((each) => mendings(each, replaced))];

  // The values are kept as soon as their cells are cleared, in case the sheet then refuses to be written.
  const design = { ...withoutReplaced(contents, replaced), isGlance: undefined };
  for (const part of replaced.flatMap(({ parts }) => parts)) await workbook.clear(part);
  for (const each of others) library.save(withoutReplaced(each, replaced));
  if (replaced.length > 0) library.save(design);

  // Formats go first: in a cell that was formatted as text, Excel would keep a formula as text.
  await workbook.format(block.styles);
  await workbook.write(block.area, block.entries);
  for (const [area, entry] of mended) await workbook.write(area, [[entry]]);

  const marks: Record<string, SheetArea> = {};
  const marking = (area: SheetArea): string => {
    const mark = newId();
    marks[mark] = area;
    return mark;
  };
  const inputs = Object.fromEntries(
    Object.entries(block.inputs).map(([name, { area, unit }]) => [name, { mark: marking(area), unit }]),
  );
  const strip = block.entries.flatMap((row) => row.slice(0, VALUE + 1));
  const placed: PlacedBlock = {
    id: solved.job.id,
    marks: block.parts.map(marking),
    inputs,
    known: knownOf(solved),
    filled: strip.filter((entry) => entry !== null).length,
  };
  await workbook.mark(marks);
  library.open({
    ...design,
    links: { ...inputs, ...design.links },
    trials: design.trials.filter((name) => !(name in inputs)),
    blocks: [...design.blocks, placed],
  });
  return block;
}
