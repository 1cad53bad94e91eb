import { CommandType, generateRandomId, ICommandService, type IMutation, IUndoRedoService } from "@univerjs/core";
import { IDefinedNamesService } from "@univerjs/engine-formula";
import { isMark, MARK_PREFIX, markedArea, markFormula } from "../files/xlsx/pane-data.js";
import type { Marks, Workbook } from "../taskpane/workbook/workbook.js";
import type { Grid } from "./grid.js";

// What the pane keeps in the grid's workbook. None of it is a step of its own for Undo to take back.

/** Univer's name for the scope of a name that serves every sheet. */
export const WHOLE_WORKBOOK = "AllDefaultWorkbook";

/** It sets any marks that it is given, and tells those who watch for edits that there is something to save. */
export const KEPT_MUTATION_ID = "sheet.mutation.keep-pane";

type MarkChanges = Parameters<Workbook["mark"]>[0];

const unitOf = ({ api }: Grid): string => api.getActiveWorkbook()?.getId() ?? "";
const namesOf = ({ univer }: Grid): IDefinedNamesService => univer.__getInjector().get(IDefinedNamesService);

export const keptText = ({ api }: Grid): string | undefined =>
  api.getActiveWorkbook()?.getWorkbook().getSnapshot().custom?.pane as string | undefined;

/** The formula of each name that is a mark. Univer leaves a name as it was when its sheet is deleted. */
export function markNames(grid: Grid): Map<string, string> {
  const names = Object.values(namesOf(grid).getDefinedNameMap(unitOf(grid)) ?? {});
  const stands = (formula: string): boolean =>
    !!grid.api.getActiveWorkbook()?.getSheetByName(markedArea(formula)?.sheet ?? "");
  return new Map(
    names.flatMap(({ name, formulaOrRefString }) => {
      const formula = formulaOrRefString.replace(/^=/, "");
      return isMark(name) && stands(formula) ? [[name, formula]] : [];
    }),
  );
}

function setMarks(grid: Grid, marks: MarkChanges): void {
  const [names, unit] = [namesOf(grid), unitOf(grid)];
  for (const [id, area] of Object.entries(marks)) {
    const name = MARK_PREFIX + id;
    const old = names.getValueByName(unit, name);
    if (old) names.removeDefinedName(unit, old.id);
    const formulaOrRefString = area && `=${markFormula(area)}`;
    if (formulaOrRefString)
      names.registerDefinedName(unit, {
        id: name,
        name,
        formulaOrRefString,
        localSheetId: WHOLE_WORKBOOK,
        hidden: true,
      });
  }
}

const marksIn = (grid: Grid): Marks =>
  Object.fromEntries(
    [...markNames(grid)].map(([name, formula]) => [name.slice(MARK_PREFIX.length), markedArea(formula)]),
  );

export function gridKept(grid: Grid): Pick<Workbook, "kept" | "keep" | "marks" | "mark" | "asOneUndo"> {
  const commands = grid.univer.__getInjector().get(ICommandService);
  const history = grid.univer.__getInjector().get(IUndoRedoService);
  const mutation: IMutation<{ readonly marks: MarkChanges }> = {
    id: KEPT_MUTATION_ID,
    type: CommandType.MUTATION,
    handler(_, { marks }) {
      setMarks(grid, marks);
      return true;
    },
  };
  commands.registerCommand(mutation);
  const changed = (marks: MarkChanges): Promise<void> =>
    Promise.resolve(void commands.syncExecuteCommand(KEPT_MUTATION_ID, { marks }));
  let isGrouping = false;
  return {
    kept: () => Promise.resolve(keptText(grid)),

    keep(text) {
      const workbook = grid.api.getActiveWorkbook()?.getWorkbook();
      workbook?.setCustomMetadata({ ...workbook.getCustomMetadata(), pane: text });
      return changed({});
    },

    marks: () => Promise.resolve(marksIn(grid)),

    mark(marks) {
      // Marks go back with the cells that they were put on, or a field would follow whatever returns there.
      if (isGrouping) {
        const now = marksIn(grid);
        const before = Object.fromEntries(Object.keys(marks).map((id) => [id, now[id] ?? null]));
        history.pushUndoRedo({
          unitID: unitOf(grid),
          undoMutations: [{ id: KEPT_MUTATION_ID, params: { marks: before } }],
          redoMutations: [{ id: KEPT_MUTATION_ID, params: { marks } }],
        });
      }
      return changed(marks);
    },

    async asOneUndo(work) {
      if (isGrouping) return work();
      const group = history.beginUndoRedoGroup(unitOf(grid), generateRandomId(), "append");
      isGrouping = true;
      try {
        return await work();
      } finally {
        isGrouping = false;
        group.dispose();
      }
    },
  };
}
