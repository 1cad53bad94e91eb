import { type GetTextTranslation, po } from "gettext-parser";
import { messageId } from "../../functions/languages/message-id.js";

export const entriesOf = (source: string): GetTextTranslation[] =>
  Object.values(po.parse(source).translations[""] ?? {}).filter(({ msgid }) => msgid !== "");

/** gettext's mark for a translation that was made for an earlier wording. */
export const isFuzzy = ({ comments }: GetTextTranslation): boolean => /\bfuzzy\b/.test(comments?.flag ?? "");

/** Whether a text is only a function's summary or an input's help, by the notes that say where it stands. */
const isHelp = ({ comments }: GetTextTranslation): boolean =>
  (comments?.extracted ?? "").split("\n").every((note) => /^(?:help|summary)\b/.test(note));

/**
 * A PO file as a module whose default export is its `Translations`. With `inCellsOf`, it keeps only what a cell can
 * show of the texts of some files. Excel takes its help from the metadata.
 */
export function poModule(source: string, inCellsOf?: RegExp): string {
  const translations = new Map<string, string | string[]>();
  for (const entry of entriesOf(source)) {
    const { msgid, msgid_plural, msgstr, comments } = entry;
    const paths = (comments?.reference ?? "").split(/\s/);
    const isWanted = !inCellsOf || (paths.some((path) => inCellsOf.test(path)) && !isHelp(entry));
    if (!isWanted || isFuzzy(entry) || msgstr.includes("")) continue;
    const id = messageId(msgid);
    if (translations.has(id)) throw new Error(`"${msgid}" has the key of another text. Reword it.`);
    translations.set(id, msgid_plural ? msgstr : msgstr.join());
  }
  return `export default ${JSON.stringify(Object.fromEntries(translations))};`;
}
