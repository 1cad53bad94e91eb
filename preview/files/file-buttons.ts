import { XLSX_TYPE } from "../../files/xlsx/file-name.js";
import type { Language, Text } from "../../functions/language.js";
import { type Phrase, phrase, say } from "../../functions/messages/phrase.js";
import { download } from "../../taskpane/saving/download.js";
import { causeOf } from "../../taskpane/share/cause.js";
import type { WorkbookFile } from "../../taskpane/share/workbook-files.js";
import { ask, withText } from "./dialog.js";
import type { GridDocument } from "./grid-document.js";
import { readFile } from "./read-file.js";
import { FILE_WORDS as WORDS } from "./words.js";

/** The bar's Open and Save. Nothing is replaced or lost before the user has agreed to it. */
export function fileButtons(
  gridDocument: GridDocument,
  language: Language,
  notify: (notice?: Phrase) => void,
): HTMLElement[] {
  const said = (words: Phrase | Text): string => say(words, language);
  const naming = (words: Text, name: string): string => said(phrase(words, { name }));
  const inform = (title: string, points: string[]): Promise<boolean> =>
    ask({ title, points, dismiss: said(WORDS.close) });
  const confirm = (title: string, points: string[], accept: Text): Promise<boolean> =>
    ask({ title, points, dismiss: said(WORDS.cancel), accept: said(accept) });

  async function open(file: File): Promise<unknown> {
    notify(phrase(WORDS.opening, { name: file.name }));
    try {
      const imported = await readFile(file, gridDocument.knows);
      if ("refusal" in imported) return await inform(naming(WORDS.notOpened, file.name), [said(imported.refusal)]);
      if (gridDocument.unsaved && !(await confirm(said(WORDS.replace), [said(WORDS.unsaved)], WORDS.openAnyway)))
        return;
      const notes = await gridDocument.open(file.name, imported);
      if (notes.length > 0) return await inform(naming(WORDS.about, file.name), notes.map(said));
    } catch (error) {
      return await inform(naming(WORDS.notOpened, file.name), [causeOf(error, language)]);
    } finally {
      notify();
    }
  }

  async function save(write: () => Promise<WorkbookFile>, type: string): Promise<void> {
    try {
      const { name, bytes, losses } = await write();
      if (losses.length > 0 && !(await confirm(naming(WORDS.wouldLose, name), losses.map(said), WORDS.saveAnyway)))
        return;
      download(name, type, bytes);
      if (losses.length === 0) gridDocument.unsaved = false;
      notify(phrase(WORDS.saved, { name }));
    } catch (error) {
      await inform(said(WORDS.notSaved), [causeOf(error, language)]);
    }
  }

  /** One thing at a time: a second file must not arrive while the first is being read. */
  async function whileBusy(work: Promise<unknown>): Promise<void> {
    for (const button of buttons) button.ariaDisabled = "true";
    await work;
    for (const button of buttons) button.ariaDisabled = null;
  }

  const chooser = Object.assign(withText("input"), {
    type: "file",
    accept: ".xlsx,.xlsm,.csv,.tsv,.txt",
    hidden: true,
  });
  chooser.addEventListener("change", () => {
    const file = chooser.files?.[0];
    // Otherwise choosing the same file again would be no change.
    chooser.value = "";
    if (file) void whileBusy(open(file));
  });
  const actions: [Text, () => unknown][] = [
    [WORDS.open, () => chooser.click()],
    [WORDS.saveXlsx, () => whileBusy(save(() => gridDocument.asXlsx(), XLSX_TYPE))],
    [WORDS.saveCsv, () => whileBusy(save(() => gridDocument.asCsv(language), "text/csv"))],
  ];
  const buttons = actions.map(([label, act]) => {
    const button = withText("button", said(label));
    button.addEventListener("click", () => button.ariaDisabled ?? act());
    return button;
  });
  return [chooser, ...buttons];
}
