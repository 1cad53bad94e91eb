import { closest, distance } from "fastest-levenshtein";
import { type GetTextTranslation, po } from "gettext-parser";
import { entriesOf } from "./compile.js";
import type { SourceText } from "./extract.js";

/** A text that differs from a dropped one by under this share is taken for its rewording. */
const REWORDED = 0.3;

/**
 * A PO file brought in line with the source, as msgmerge would: a new text gets an empty translation, a reworded one
 * keeps the old translation marked fuzzy, and one that is gone is dropped.
 */
export function updatedPo(source: string, texts: readonly SourceText[]): string {
  const { headers, translations } = po.parse(source);
  const pluralForms = Number(/nplurals=(\d+)/.exec(headers["Plural-Forms"] ?? "")?.[1] ?? 2);
  const old = new Map(entriesOf(source).map((entry) => [entry.msgid, entry]));
  const current = new Set(texts.map(({ english }) => english));
  const dropped = [...old.keys()].filter((english) => !current.has(english));

  function earlier(english: string): GetTextTranslation | undefined {
    const kept = old.get(english);
    if (kept || dropped.length === 0) return kept;
    const near = old.get(closest(english, dropped));
    const isNear = near && distance(near.msgid, english) < REWORDED * english.length;
    return isNear ? { ...near, comments: { ...near.comments, flag: "fuzzy" } } : undefined;
  }

  const entries = texts.map(({ english, plural, files, notes }): [string, GetTextTranslation] => {
    const { msgstr = [], comments } = earlier(english) ?? {};
    const entry = {
      msgid: english,
      ...(plural && { msgid_plural: plural }),
      msgstr: Array.from({ length: plural ? pluralForms : 1 }, (_, form) => msgstr[form] ?? ""),
      comments: { ...comments, extracted: [...notes].join("\n"), reference: [...files].join("\n") },
    };
    return [english, entry];
  });
  const header = translations[""]?.[""];
  const merged = { "": { ...(header && { "": header }), ...Object.fromEntries(entries) } };
  return po.compile({ charset: "utf-8", headers, translations: merged }, { foldLength: 0 }).toString();
}
