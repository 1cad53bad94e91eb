import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { gearsheetFunctionsIn } from "../../files/xlsx/formula-spelling.js";
import { type Language, text } from "../../functions/language.js";
import { phrase, quoted, say } from "../../functions/messages/phrase.js";
import type { Design } from "../designs/design.js";
import type { Library } from "../designs/library.js";
import { VALUE } from "../insert/layout.js";
import { blockAround, type UnmarkedBlock } from "../insert/unmarked-block.js";
import { fieldsOf, isSeries } from "../model/fields.js";
import { type Pane, usePane } from "../shell/pane-context.js";
import { followWorkbook } from "../workbook/follow.js";
import { cellAt, type Workbook } from "../workbook/workbook.js";
import { explain } from "./explanation.js";
import { adopt, designOfCall, markedBlockAt } from "./open-design.js";
import { readFormulaCell } from "./read-cell.js";

const OPEN = text("Open {design} in the form");

/** What the selected cell is part of: a block of one of the workbook's designs, or one that has no marks. */
export type BlockHere = { readonly job: string; readonly design?: string; readonly name: string };

async function blockAtSelection(
  workbook: Workbook,
  library: Library,
  language: Language,
): Promise<BlockHere | undefined> {
  const cell = cellAt(await workbook.selection());
  const marked = await markedBlockAt(workbook, library, cell);
  if (marked) return { job: marked.job.id, design: marked.design.id, name: marked.design.name };
  const block = await blockAround(workbook, cell);
  return block && { job: block.job.id, name: block.name || block.job.title[language] };
}

export function useBlockHere(): BlockHere | undefined {
  const { workbook, library, language } = usePane();
  const [here, setHere] = useState<BlockHere>();
  useEffect(() => {
    // Excel has no selected range while a chart or a picture is selected.
    const read = (): Promise<BlockHere | undefined> =>
      blockAtSelection(workbook, library, language).catch(() => undefined);
    return followWorkbook(workbook, ["selection", "cells"], read, setHere);
  }, [workbook, library, language]);
  return here;
}

/** The series that an unmarked block's first formula takes. */
async function seriesOf(pane: Pane, { job, parts: [strip] }: UnmarkedBlock): Promise<Design | undefined> {
  const { workbook, language } = pane;
  if (!strip || !fieldsOf(job).some(isSeries)) return undefined;
  const row = (await workbook.read(strip)).findIndex(
    (line) => gearsheetFunctionsIn(line[VALUE]?.formula ?? "").length > 0,
  );
  if (row < 0) return undefined;
  const cell = await readFormulaCell(
    workbook,
    { ...strip, row: strip.row + row, column: strip.column + VALUE },
    language,
  );
  const solved = cell.calls[0] && explain(cell.calls[0], cell, language)?.solved;
  return solved && designOfCall(pane, job, { ...solved, fields: solved.fields.filter(isSeries) }, "");
}

export function BlockButton({ here }: { here: BlockHere }): ReactElement {
  const pane = usePane();
  const { workbook, library, language, go } = pane;

  async function open(): Promise<void> {
    if (here.design) return go(here.job, library.find(here.design));
    const block = await blockAround(workbook, cellAt(await workbook.selection()));
    if (block) go(here.job, await adopt(pane, block, await seriesOf(pane, block)));
  }

  return (
    <Button appearance="primary" data-action="open-in-form" onClick={() => void open().catch(console.error)}>
      {say(phrase(OPEN, { design: quoted(here.name) }), language)}
    </Button>
  );
}

/** Leads from any cell of a block to its whole design. */
export function BlockOpener(): ReactElement | undefined {
  const here = useBlockHere();
  return here && <BlockButton here={here} />;
}
