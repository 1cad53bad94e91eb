import { cellCount } from "../../functions/cells/address.js";
import { isBlank } from "../../functions/cells/cell.js";
import { InputError } from "../../functions/cells/problem.js";
import { text } from "../../functions/language.js";
import { caughtUp, type Contents, subjectFields } from "../designs/contents.js";
import { type Design, isInBlock, withLink, without } from "../designs/design.js";
import { fieldsTakenAs, firstCell, isSeries } from "../model/fields.js";
import { optionCell } from "../model/solve-step.js";
import { repeatedCell } from "../workbook/references.js";
import { type Entry, placeName, type SheetArea, type Workbook } from "../workbook/workbook.js";
import { jobOfBlock } from "./behind.js";
import { entryOf } from "./layout.js";
import { rowUnit, splitUnit } from "./own-unit.js";

const WORDS = {
  formula: text("{cell} holds a formula, so the value isn't written there. Change it in the sheet."),
  noRoom: text("{cell} has no room for these values. Change them in the sheet."),
};

/** More steps than this from one cell to the one that it repeats are a circle. */
const LONGEST_CHAIN = 20;

/** The cells where a field's value is really typed. */
async function origin(workbook: Workbook, area: SheetArea): Promise<SheetArea> {
  let at = area;
  for (let step = 0; step < LONGEST_CHAIN; step++) {
    const { formula } = (await workbook.read(at)).flat().find((cell) => cell.formula) ?? {};
    if (!formula && !(await workbook.spillAround(at))) return at;
    const repeated = formula && cellCount(at) === 1 && repeatedCell(formula, at.sheet);
    if (!repeated) break;
    at = repeated;
  }
  throw new InputError(WORDS.formula, undefined, { cell: placeName(at) });
}

/** A trial as the entries of its field's cells, if they can hold it as they are laid out. */
function entriesFor({ design, fields, givens }: Contents, name: string): Entry[][] | undefined {
  const [field, given, linked] = [subjectFields(design.subject).get(name), givens[name], fields[name]?.linked];
  if (!field || !linked) return undefined;
  const { area, link } = linked;
  const inBlock = isInBlock(design, name);
  if (isSeries(field)) {
    const cells = given?.cells ?? [];
    const rows = field.columns || area.columns === 1 ? cells : [cells.flat()];
    if (rows.length > area.rows || rows.some((row) => row.slice(area.columns).some((cell) => !isBlank(cell))))
      return undefined;
    return Array.from({ length: area.rows }, (_, row) =>
      Array.from({ length: area.columns }, (_, i) => entryOf(rows[row]?.[i])),
    );
  }
  if (!inBlock && !link.unit) return [[entryOf(firstCell(given))]];
  const split = splitUnit(field, firstCell(given));
  const unit = rowUnit(field, split?.unit)?.symbol;
  if (!given || unit !== link.unit) return undefined;
  const isOption = design.blocks.some((block) =>
    jobOfBlock(block)?.steps.some((step) => fieldsTakenAs(step, "options").some((each) => each.name === name)),
  );
  return [[entryOf(split ? split.value : isOption ? optionCell(field, given) : firstCell(given))]];
}

/** A field no longer follows the blocks, which must be written again. */
function released(design: Design, name: string): Design {
  const blocks = design.blocks.map((block) =>
    name in block.inputs ? { ...block, inputs: without(block.inputs, [name]), known: [] } : block,
  );
  return withLink({ ...design, blocks }, name, undefined);
}

/** Writes the values that are being tried into their cells: all of them, or none. Gives the design as it then is. */
export async function writeTrials(workbook: Workbook, contents: Contents): Promise<Design> {
  let design = caughtUp(contents);
  const writes: [SheetArea, Entry[][]][] = [];
  for (const name of contents.trials) {
    const area = contents.fields[name]?.linked?.area as SheetArea;
    const [target, entries] = [await origin(workbook, area), entriesFor(contents, name)];
    if (entries) writes.push([target, entries]);
    else if (isInBlock(design, name)) design = released(design, name);
    else throw new InputError(WORDS.noRoom, undefined, { cell: placeName(area) });
  }
  for (const [area, entries] of writes) await workbook.write(area, entries);
  return { ...design, trials: design.trials.filter((name) => !contents.fields[name]?.linked) };
}
