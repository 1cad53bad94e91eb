import type { Design } from "./design.js";

// A workbook can come from anywhere, so a stored design is checked before it is used. One that fails is left as it is.

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === "string";
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;
const ifAny =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const recordOf =
  (test: Test): Test =>
  (value) =>
    isObject(value) && Object.values(value).every(test);
const shaped =
  (tests: Readonly<Record<string, Test>>): Test =>
  (value) =>
    isObject(value) && Object.entries(tests).every(([key, test]) => test(value[key]));

const LINKS = recordOf(shaped({ mark: isText, unit: ifAny(isText) }));
const DESIGN = shaped({
  id: isText,
  subject: isText,
  name: isText,
  language: isText,
  typed: recordOf(isText),
  origins: recordOf(shaped({ typed: isText, from: isText, doubts: ifAny(listOf(shaped({ code: isText }))) })),
  links: LINKS,
  trials: listOf(isText),
  blocks: listOf(shaped({ id: isText, marks: listOf(isText), inputs: LINKS, known: listOf(isText) })),
});

export const isDesign = (record: unknown): record is Design => DESIGN(record);
