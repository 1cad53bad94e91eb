import { CommandType, ICommandService, type IMutation } from "@univerjs/core";
import { IDefinedNamesService } from "@univerjs/engine-formula";
import { isMark, MARK_PREFIX, markedArea, markFormula } from "../files/xlsx/pane-data.js";
import type { Workbook } from "../taskpane/workbook/workbook.js";
import type { Grid } from "./grid.js";

// What the pane keeps in the grid's workbook. None of it is a step for Undo to take back.

/** Univer's name for the scope of a name that serves every sheet. */
export const WHOLE_WORKBOOK = "AllDefaultWorkbook";

/** It does nothing but tell those who watch for edits that there is something to save. */
export const KEPT_MUTATION: IMutation<object> = {
  id: "sheet.mutation.keep-pane",
  type: CommandType.MUTATION,
  handler: () => true,
};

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

export function gridKept(grid: Grid): Pick<Workbook, "kept" | "keep" | "marks" | "mark"> {
  const commands = grid.univer.__getInjector().get(ICommandService);
  commands.registerCommand(KEPT_MUTATION);
  const changed = (): Promise<void> => Promise.resolve(void commands.syncExecuteCommand(KEPT_MUTATION.id));
  return {
    kept: () => Promise.resolve(keptText(grid)),

    keep(text) {
      const workbook = grid.api.getActiveWorkbook()?.getWorkbook();
      workbook?.setCustomMetadata({ ...workbook.getCustomMetadata(), pane: text });
      return changed();
    },

    marks: () =>
      Promise.resolve(
        Object.fromEntries(
          [...markNames(grid)].map(([name, formula]) => [name.slice(MARK_PREFIX.length), markedArea(formula)]),
        ),
      ),

    mark(marks) {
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
      return changed();
    },
  };
}
