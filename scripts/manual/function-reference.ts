import { CATALOGUE } from "../../functions/catalogue.js";
import { isCalculation, resultsOf } from "../../functions/cells/calculation.js";
import { isCellError, plainHost, type ResultCell, toMatrix } from "../../functions/cells/cell.js";
import { callFunction, type Parameter, type WorksheetFunction } from "../../functions/cells/declaration.js";
import type { Measure } from "../../functions/cells/measure.js";
import { describeRange } from "../../functions/cells/number-quantity.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import { exampleFormula } from "../../functions/help.js";
import { formatNumber } from "../../functions/language.js";
import { code, generatedPage, markdownTable } from "./markdown.js";

/** How much of a spilled example is shown. */
const EXAMPLE_ROWS = 4;

const meaning = ({ label, help }: Measure): string => (help ? `${label.en}. ${help.en}` : label.en);

function inputRow(input: Parameter & Partial<Quantity>): string[] {
  const { name, unit = "", range, choices } = input;
  const allowed = choices?.join(", ") ?? (range ? describeRange({ ...input, unit: undefined, range }, "en") : "");
  return [code(name), meaning(input), unit, String(input.default ?? ""), allowed];
}

function shown(cell: ResultCell): string {
  if (isCellError(cell)) throw new Error(`An example fails: ${cell.message ?? cell.code}`);
  return typeof cell === "number" ? formatNumber(cell, "en", 5) : cell;
}

function exampleOf(each: WorksheetFunction): string {
  const [first = [], ...rest] = callFunction(each, each.example.map(toMatrix), plainHost()).map((row) =>
    row.map(shown),
  );
  const formula = `    ${exampleFormula(each)}\n\n`;
  if (rest.length === 0) return `${formula}gives ${first.map(code).join(", ")}.`;
  const more = rest.length > EXAMPLE_ROWS ? `, here cut to ${EXAMPLE_ROWS} of its ${rest.length} rows` : "";
  return `${formula}spills this table${more}:\n\n${markdownTable(first, rest.slice(0, EXAMPLE_ROWS))}`;
}

function resultsTable(each: WorksheetFunction): string | false {
  if (!isCalculation(each) || each.kind === "value") return false;
  const rows = resultsOf(each).map((result) => [code(result.name), meaning(result), result.unit ?? ""]);
  return markdownTable([each.kind === "named" ? "result" : "column", "meaning", "unit"], rows);
}

const INPUT_COLUMNS = ["meaning", "unit", "default", "allowed"];

/** An option is described under the first function that takes it, and only named under the later ones. */
function optionsOf(each: WorksheetFunction): (string | false)[] {
  const firstUser = (option: Quantity): WorksheetFunction | undefined =>
    CATALOGUE.find(({ options }) => options.includes(option));
  const own = each.options.filter((option) => firstUser(option) === each);
  const borrowed = CATALOGUE.filter((other) => other !== each).flatMap((other) => {
    const names = each.options.filter((option) => firstUser(option) === other).map(({ name }) => code(name));
    return names.length > 0 ? `${names.join(" ")} as in ${link(other)}` : [];
  });
  return [
    own.length > 0 && markdownTable(["option", ...INPUT_COLUMNS], own.map(inputRow)),
    borrowed.length > 0 && `Options ${borrowed.join("; ")}.`,
  ];
}

const link = ({ name }: WorksheetFunction): string => `[${name}](#${name.toLowerCase()})`;

function entry(each: WorksheetFunction): (string | false)[] {
  const signature = each.signature.map(({ name, required }) => (required ? name : `[${name}]`)).join(", ");
  return [
    `## ${each.name}`,
    code(`${each.name}(${signature})`),
    each.summary.en,
    exampleOf(each),
    each.signature.length > 0 && markdownTable(["argument", ...INPUT_COLUMNS], each.signature.map(inputRow)),
    ...optionsOf(each),
    resultsTable(each),
  ];
}

export function functionReference(): string {
  const firstSentence = ({ summary }: WorksheetFunction): string => summary.en.replace(/(?<=\.) [A-Z].*/, "");
  return generatedPage([
    "# Functions",
    "[Typing input](input.md) explains units, ranges, `what` and `options`. In Ukrainian and Russian Excel, put `;` between arguments and write decimal commas.",
    markdownTable(
      ["function", "gives"],
      CATALOGUE.map((each) => [link(each), firstSentence(each)]),
    ),
    ...CATALOGUE.flatMap(entry),
  ]);
}
