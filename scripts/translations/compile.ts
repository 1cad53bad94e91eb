import { type GetTextTranslation, po } from "gettext-parser";
import { messageId } from "../../functions/languages/message-id.js";

export const entriesOf = (source: string): GetTextTranslation[] =>
  Object.values(po.parse(source).translations[""] ?? {}).filter(({ msgid }) => msgid !== "");

/** gettext's mark for a translation that was made for an earlier wording. */
export const isFuzzy = ({ comments }: GetTextTranslation): boolean => /\bfuzzy\b/.test(comments?.flag ?? "");

/** A PO file as a module whose default export is its `Translations`. `usedIn` keeps the texts of some files only. */
export function poModule(source: string, usedIn = /./): string {
  const translations = new Map<string, string | string[]>();
  for (const entry of entriesOf(source)) {
    const { msgid, msgid_plural, msgstr, comments } = entry;
    const isWanted = (comments?.reference ?? "").split(/\s/).some((path) => usedIn.test(path));
    if (!isWanted || isFuzzy(entry) || msgstr.includes("")) continue;
    const id = messageId(msgid);
    if (translations.has(id)) throw new Error(`"${msgid}" has the key of another text. Reword it.`);
    translations.set(id, msgid_plural ? msgstr : msgstr.join());
  }
  return `export default ${JSON.stringify(Object.fromEntries(translations))};`;
}
