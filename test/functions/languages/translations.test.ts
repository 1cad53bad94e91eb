import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { LANGUAGES, translated } from "../../../functions/language.js";
import { CONVENTIONS } from "../../../functions/languages/index.js";
import { phrase, say } from "../../../functions/messages/phrase.js";
import { entriesOf, isFuzzy, poModule } from "../../../scripts/translations/compile.js";
import { sourceTexts } from "../../../scripts/translations/extract.js";
import { updatedPo } from "../../../scripts/translations/update.js";
import { REPORT_WORDS } from "../../../taskpane/report/words.js";

const TEXTS = sourceTexts();
const TRANSLATED = LANGUAGES.filter((language) => language !== "en");

/** Its gaps, and the names that it quotes. */
const fixedParts = (words) => [...new Set(words.match(/\{[^}]*\}|`[^`]*`/g))].sort().join(" ");

describe.each(TRANSLATED)("locales/%s.po", (language) => {
  const source = readFileSync(`locales/${language}.po`, "utf8");
  const entries = entriesOf(source);

  test("lists the source's texts and no others: if not, run `npm run translations`", () => {
    expect(updatedPo(source, TEXTS) === source).toBe(true);
  });

  test("has a current translation of each, with every plural form", () => {
    const lacks = (entry) =>
      isFuzzy(entry) ||
      entry.msgstr.includes("") ||
      (entry.msgid_plural && entry.msgstr.length !== CONVENTIONS[language].plurals.length);
    expect(entries.filter(lacks).map(({ msgid }) => msgid)).toEqual([]);
  });

  test("keeps every gap and name", () => {
    const differs = ({ msgid, msgid_plural = msgid, msgstr }) =>
      msgstr.some((form) => fixedParts(form) !== fixedParts(msgid_plural));
    expect(entries.filter(differs).map(({ msgid }) => msgid)).toEqual([]);
  });

  test("gives one English term one translation, whatever its case", () => {
    const seen = new Map();
    const clashes = entries.filter(({ msgid, msgstr: [words] }) => {
      if (!msgid.includes(" ")) return false;
      const key = msgid.toLowerCase();
      return (seen.get(key) ?? seen.set(key, words.toLowerCase()).get(key)) !== words.toLowerCase();
    });
    expect(clashes.map(({ msgid }) => msgid)).toEqual([]);
    expect(source).not.toContain("msgctxt");
  });
});

test("Ukrainian and Russian keep to their own letters", () => {
  const withLetters = (language, letters) =>
    entriesOf(readFileSync(`locales/${language}.po`, "utf8"))
      .filter(({ msgstr }) => letters.test(msgstr.join()))
      .map(({ msgid }) => msgid);
  expect([...withLetters("uk", /[ыэъё]/), ...withLetters("ru", /[іїєґ]/)]).toEqual([]);
});

test("every number in a message is shown in a unit that exists", () => {
  const values = new Proxy({}, { get: (_, name) => (name === "treatment" ? "improved" : 1) });
  expect(TEXTS.filter(({ english }) => /[{}]/.test(say(phrase(translated(english), values), "en")))).toEqual([]);
});

test("a reworded text keeps its old translation only as a stale one, which is not used", () => {
  const source = readFileSync("locales/uk.po", "utf8");
  const reworded = [{ english: "Normal pressure angles", files: new Set(["functions/x.ts"]), notes: new Set() }];
  const updated = updatedPo(source, reworded);
  expect(entriesOf(updated).map((entry) => [entry.msgstr[0], isFuzzy(entry)])).toEqual([
    [translated("Normal pressure angle").uk, true],
  ]);
  expect(poModule(updated)).toBe("export default {};");
});

test.each([
  [1, "1 рядок"],
  [22, "22 рядки"],
  [11, "11 рядків"],
])("a count of %i takes its own form", (count, words) => {
  expect(say(phrase(REPORT_WORDS.moreRows(count), { count }), "uk")).toContain(words);
});
