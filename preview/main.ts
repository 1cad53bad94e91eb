import type { FUniver } from "@univerjs/presets";
import { languageOf } from "../functions/language.js";
import { say } from "../functions/messages/phrase.js";
import { mountPane } from "../taskpane/mount.js";
import type { Workbook } from "../taskpane/workbook/workbook.js";
import { autosave, reopenLastSheet } from "./autosave.js";
import { leavesTrace } from "./edits.js";
import { exampleWorkbook } from "./example-sheet.js";
import { fileButtons } from "./files/file-buttons.js";
import { GridDocument } from "./files/grid-document.js";
import { createGrid, gridWords } from "./grid.js";
import { gridWorkbook } from "./grid-workbook.js";
import { noticesIn } from "./notices.js";
import { loadSheet } from "./saved-sheet.js";
import { PREVIEW_WORDS } from "./words.js";
import "./preview.css";

declare global {
  interface Window {
    /** The grid draws on a canvas, so scripts and tests read its cells through this. */
    preview: { readonly api: FUniver; readonly workbook: Workbook };
  }
}

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`index.html has no #${id}`);
  return found;
}

const language = languageOf(new URLSearchParams(location.search).get("lang") ?? navigator.language);
document.documentElement.lang = language;

const notify = noticesIn(element("notice"), language);

const saved = loadSheet(localStorage);
if (saved === "unreadable") notify("file", PREVIEW_WORDS.unreadable);

const first = typeof saved === "string" ? exampleWorkbook(language) : saved;
const grid = createGrid(element("grid"), first, language, await gridWords(language));
reopenLastSheet(grid.api);
// Once the sheet is edited, it is no longer the example, nor what was downloaded.
grid.api.addEvent(grid.api.Event.CommandExecuted, (command) => leavesTrace(command) && notify("file"));
autosave(grid.api, notify);

const gridDocument = new GridDocument(grid, typeof saved !== "string");
element("files").append(...fileButtons(gridDocument, language, (notice) => notify("file", notice)));
gridDocument.watch(() => {
  element("name").textContent = gridDocument.name;
  element("doubts").textContent = [...gridDocument.doubts(), ...gridDocument.endangered()]
    .map((doubt) => say(doubt, language))
    .join(" ");
});

window.preview = { api: grid.api, workbook: gridWorkbook(grid, { current: () => gridDocument.asXlsx() }) };
const restartPane = mountPane(element("pane"), window.preview.workbook, language);
// Another workbook has been opened in its place, with designs of its own.
grid.api.addEvent(grid.api.Event.WorkbookDisposed, () => queueMicrotask(restartPane));
