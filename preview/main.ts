import type { FUniver } from "@univerjs/presets";
import { languageOf, type Text } from "../functions/language.js";
import { type Phrase, say } from "../functions/messages/phrase.js";
import { mountPane } from "../taskpane/mount.js";
import type { Workbook } from "../taskpane/workbook/workbook.js";
import { autosave } from "./autosave.js";
import { exampleWorkbook } from "./example-sheet.js";
import { fileButtons } from "./files/file-buttons.js";
import { GridDocument } from "./files/grid-document.js";
import { createGrid } from "./grid.js";
import { gridWorkbook } from "./grid-workbook.js";
import "./preview.css";
import { loadSheet } from "./saved-sheet.js";
import { PREVIEW_WORDS } from "./words.js";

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

function notify(notice?: Phrase | Text): void {
  element("notice").textContent = notice ? say(notice, language) : "";
}

const saved = loadSheet(localStorage);
if (saved === "unreadable") notify(PREVIEW_WORDS.unreadable);

const grid = createGrid(element("grid"), typeof saved === "string" ? exampleWorkbook(language) : saved, language);
autosave(grid.api, notify);

const gridDocument = new GridDocument(grid, typeof saved !== "string");
element("files").append(...fileButtons(gridDocument, language, notify));
gridDocument.watch(() => {
  element("name").textContent = gridDocument.name;
  element("doubts").textContent = gridDocument
    .doubts()
    .map((doubt) => say(doubt, language))
    .join(" ");
});

window.preview = { api: grid.api, workbook: gridWorkbook(grid, { current: () => gridDocument.asXlsx() }) };
const restartPane = mountPane(element("pane"), window.preview.workbook, language);
// Another workbook has been opened in its place, with designs of its own.
grid.api.addEvent(grid.api.Event.WorkbookDisposed, () => queueMicrotask(restartPane));
