import { type FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { attempt } from "../taskpane/model/attempt.js";
import { isEdit } from "./edits.js";
import type { Notify } from "./notices.js";
import { saveSheet, SHEET_KEY } from "./saved-sheet.js";
import { PREVIEW_WORDS } from "./words.js";

const QUIET_MILLISECONDS = 1000;

/** Saves the open workbook after a pause in editing, and as the page closes. */
export function autosave(api: FUniver, notify: Notify): void {
  let pending: number | undefined;
  let unsaved = false;

  function save(): void {
    const workbook = api.getActiveWorkbook();
    if (!unsaved || !workbook) return;
    try {
      saveSheet(localStorage, workbook.save());
      unsaved = false;
      notify("storage");
      notify("otherTab");
    } catch {
      notify("storage", PREVIEW_WORDS.notSaved);
    }
  }

  function saveSoon(): void {
    unsaved = true;
    clearTimeout(pending);
    pending = window.setTimeout(save, QUIET_MILLISECONDS);
  }

  api.addEvent(api.Event.CommandExecuted, (command) => isEdit(command) && saveSoon());
  // Another workbook has been opened in its place.
  api.addEvent(api.Event.WorkbookDisposed, saveSoon);
  document.addEventListener("visibilitychange", save);
  window.addEventListener("beforeunload", (event) => {
    save();
    if (unsaved) event.preventDefault();
  });
  window.addEventListener("storage", ({ key }) => {
    if (key === SHEET_KEY) notify("otherTab", PREVIEW_WORDS.changedElsewhere);
  });
}

const ACTIVE_SHEET_KEY = "gearsheet.active-sheet";

/** Shows the sheet that was last on show, and notes each next one. Turning to a sheet is no edit, so it has its own key. */
export function reopenLastSheet(api: FUniver): void {
  const where = (sheet: FWorksheet): string => `${sheet.getWorkbook().getUnitId()} ${sheet.getSheetId()}`;
  const last = localStorage.getItem(ACTIVE_SHEET_KEY);
  const sheets = api.getActiveWorkbook()?.getSheets() ?? [];
  sheets.find((sheet) => where(sheet) === last && !sheet.isSheetHidden())?.activate();
  api.addEvent(api.Event.ActiveSheetChanged, ({ activeSheet }) =>
    attempt(() => localStorage.setItem(ACTIVE_SHEET_KEY, where(activeSheet))),
  );
}
