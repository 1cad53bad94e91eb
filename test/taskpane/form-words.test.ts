import { expect, test } from "vitest";
import { CATALOGUE } from "../../functions/catalogue.js";
import { resultsOf } from "../../functions/cells/calculation.js";
import { translated } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import { FINDING_TEMPLATES } from "../../src/elements.js";
import { JOBS } from "../../taskpane/elements/index.js";
import { fieldsOf } from "../../taskpane/model/fields.js";
import { spoken } from "../../taskpane/model/voice.js";
import { solve } from "../support/jobs.js";

// In the pane a message names a field by its label. That works only for names that its text has in backticks.

const NAMES = new Set(
  CATALOGUE.flatMap((each) => [each, ...(each.parameters ?? []), ...(each.options ?? []), ...resultsOf(each)]).map(
    ({ name }) => name,
  ),
);
const findings = Object.values(FINDING_TEMPLATES).map(translated);
const helps = JOBS.flatMap((job) => fieldsOf(job).flatMap(({ help }) => help ?? []));

/** In Ukrainian, a word in small Latin letters is code. A symbol such as KHv or d1 may stand bare. */
function bareCode({ uk }) {
  const words = uk.replace(/`[^`]*`|\{[^}]*\}|«[^»]*»|"[^"]*"/g, " ").match(/[A-Za-z]\w*/g) ?? [];
  return words.filter((word) => word === "options" || (NAMES.has(word) && /_|^[a-z]{4}/.test(word)));
}

test("no finding, and no field's help, leaves a name bare", () => {
  const bare = [...new Set([...findings, ...helps])].filter((each) => bareCode(each).length > 0);
  expect([...new Set(bare.map(({ en, uk, ru }) => `${en}|${uk}|${ru}`))]).toEqual([]);
});

test("every name in backticks is an input's, a result's or a function's", () => {
  const marked = [...findings, ...helps].flatMap(({ en }) => en.match(/`[^`]*`/g) ?? []);
  const names = marked.map((code) =>
    code
      .slice(1, -1)
      .replace(/=.*/, "")
      .replace(/\{(gear|mate)\}/, "1"),
  );
  expect([...new Set(names.filter((name) => !name.includes("{") && !NAMES.has(name)))]).toEqual([]);
});

test("a cell names the option, and the form its label, its choice and the job to go to", () => {
  const solved = solve(
    JOBS.find(({ id }) => id === "gear-pair"),
    {},
  );
  const words = phrase(
    translated("Use `herringbone=no`, `{name}` or `GEAR_MESH`: {value} is over {limit}, and {near} over 1."),
    {
      ...{ name: "x1", value: 12.3456789, limit: 11.9876543, near: 1.00004321 },
    },
  );
  expect(say(words, "en")).toBe("Use herringbone=no, x1 or GEAR_MESH: 12.3457 is over 11.9877, and 1.00004 over 1.");
  const parts = spoken(words, solved);
  expect(parts.map((part) => part.label ?? part).join("")).toMatch(
    /^Use Herringbone[^:]*: no, Pinion profile shift or Choose relief and crowning: 12.35 is over 11.99, and 1.00004 over 1.$/,
  );
  expect(parts.flatMap((part) => part.field ?? part.job?.id ?? [])).toEqual(["herringbone", "x1", "loaded-mesh"]);
});
