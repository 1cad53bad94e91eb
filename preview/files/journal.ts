import { CommandType, type ICommandInfo, ICommandService, type IRange, UndoCommand } from "@univerjs/presets";
import type { Move } from "../../files/xlsx/moves.js";
import { leavesTrace } from "../edits.js";
import type { Grid } from "../grid.js";
import { KEPT_MUTATION_ID } from "../grid-kept.js";
import { changeOrigin, originOf } from "./origin.js";

// Notes in the workbook's origin each edit that its file must follow, or can't.

const EDITS_CELLS = /\.(set-range-values|set-row-data|numfmt|reorder-range)$/;
/** A save finds these by comparing the grid with the file. */
const IS_COMPARED =
  /\.(set-worksheet-(col-width|row-height|row-is-auto-height|name|order)|set-(row|col)-(hidden|visible)|set-col-data|(add|remove)-worksheet-merge|set-frozen|(insert|remove)-sheet|copy-worksheet-end|keep-pane)$/;
const MOVES = /\.(insert|remove)-(row|col)s?$/;

function moveOf({ id, params }: ICommandInfo): (Move & { sheet: string }) | undefined {
  const [, verb, line] = MOVES.exec(id) ?? [];
  if (!verb) return undefined;
  const { subUnitId, range } = params as { subUnitId: string; range: IRange };
  const [at, last] = line === "row" ? [range.startRow, range.endRow] : [range.startColumn, range.endColumn];
  return {
    sheet: subUnitId,
    axis: line === "row" ? "row" : "column",
    at,
    count: (last - at + 1) * (verb === "insert" ? 1 : -1),
  };
}

/** Calls back after each step that changed the workbook, with whether that changed more than its cells. */
export function keepJournal({ api, univer }: Grid, onStep: (isStructural: boolean) => void): void {
  let step: ICommandInfo[] = [];
  let isUndoing = false;
  const commands = univer.__getInjector().get(ICommandService);
  commands.beforeCommandExecuted(({ id, type }) => {
    if (type === CommandType.COMMAND && step.length === 0) isUndoing = id === UndoCommand.id;
  });

  function record(): void {
    const [edits, workbook] = [step, api.getActiveWorkbook()];
    step = [];
    if (!workbook) return;
    const origin = originOf(workbook);
    const moves = [...(origin.moves ?? [])];
    for (const move of edits.flatMap((edit) => moveOf(edit) ?? [])) {
      const last = moves.at(-1);
      // Undoing a deletion brings back the comments and rules of those cells too.
      if (isUndoing && last && JSON.stringify(last) === JSON.stringify({ ...move, count: -move.count })) moves.pop();
      else moves.push(move);
    }
    const others = edits.filter(({ id }) => !EDITS_CELLS.test(id) && !IS_COMPARED.test(id) && !MOVES.test(id));
    // Names follow their cells by themselves, in the grid as in the file.
    const namesFollow = edits.some(({ id }) => MOVES.test(id) || id.endsWith("set-worksheet-name"));
    const breaks = others.some(({ id }) => !namesFollow || !id.endsWith("-defined-name"));
    changeOrigin(workbook, {
      moves,
      breaks: Math.max((origin.breaks ?? 0) + (breaks ? (isUndoing ? -1 : 1) : 0), 0),
      isEdited: origin.isEdited || edits.some(({ id }) => EDITS_CELLS.test(id) || MOVES.test(id)),
    });
    onStep(edits.some(({ id }) => !EDITS_CELLS.test(id) && id !== KEPT_MUTATION_ID));
  }

  api.addEvent(api.Event.CommandExecuted, (command) => {
    if (!leavesTrace(command)) return;
    if (step.push(command) === 1) queueMicrotask(record);
  });
}
