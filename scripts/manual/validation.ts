import { readdirSync, readFileSync } from "node:fs";
import { findFunction } from "../../functions/catalogue.js";
import { plainHost, toMatrix } from "../../functions/cells/cell.js";
import { callFunction } from "../../functions/cells/declaration.js";
import { formatNumber } from "../../functions/language.js";
import { code, generatedPage, markdownTable } from "./markdown.js";

const CASES_FOLDER = "test/cases";

/** A case of the tests. One whose figures are published has a `source`. */
interface ReferenceCase {
  readonly about: string;
  readonly fn: string;
  readonly args: readonly unknown[];
  readonly expect: unknown;
  readonly source?: string;
  /** What each figure is, where the first argument doesn't name it. */
  readonly shows?: string | readonly string[];
  /** The published figures, where they are not the right ones, and why. */
  readonly printed?: unknown;
  readonly slip?: string;
  readonly unconfirmed?: string;
  /** Why our figures still differ from published ones that are right. */
  readonly gap?: string;
}

function readCases(): ReferenceCase[] {
  const files = readdirSync(CASES_FOLDER).filter((name) => name.endsWith(".json"));
  return files.sort().flatMap((name) => JSON.parse(readFileSync(`${CASES_FOLDER}/${name}`, "utf8")) as ReferenceCase[]);
}

function labelsOf({ shows, args, fn }: ReferenceCase): readonly string[] {
  if (shows) return [shows].flat();
  const [what] = args;
  return typeof what === "string" && findFunction(fn)?.signature[0]?.name === "what" ? what.split(/; */) : [fn];
}

function difference(ours: number, printed: number): string {
  if (printed === 0) return formatNumber(Number(ours.toFixed(6)), "en", 2);
  const percent = (100 * (ours - printed)) / Math.abs(printed);
  return Math.abs(percent) < 0.005 ? "0.00 %" : `${percent > 0 ? "+" : "−"}${Math.abs(percent).toFixed(2)} %`;
}

function rowsOf(published: ReferenceCase): string[][] {
  const { fn, args, about, slip, unconfirmed, gap } = published;
  const worksheetFunction = findFunction(fn);
  if (!worksheetFunction) throw new Error(`${fn} is not a function`);
  const ours = callFunction(
    worksheetFunction,
    args.map((each) => (each === null ? null : toMatrix(each))),
    plainHost(),
  ).flat();
  const labels = labelsOf(published);
  const figures = [published.printed ?? published.expect].flat(2).flatMap((printed, i) => {
    const value = ours[i];
    if (typeof printed !== "number" || typeof value !== "number") return [];
    return [[labels[i % labels.length] ?? "", String(printed), formatNumber(value, "en"), difference(value, printed)]];
  });
  const notes = [slip && `Slip: ${slip}`, unconfirmed && `Unconfirmed: ${unconfirmed}`, gap && `Left: ${gap}`]
    .filter(Boolean)
    .join(" ");
  return figures.map((cells, i) => (i === 0 ? [`${about} (${code(fn)})`, ...cells, notes] : ["", ...cells, ""]));
}

export function validationPage(): string {
  const cases = readCases();
  const sources = [...new Set(cases.flatMap(({ source }) => source ?? []))];
  const others = cases.filter(({ source }) => !source).length;
  return generatedPage([
    "# Validation",
    `Published figures beside Gearsheet's. Each is a test, with its full input in \`${CASES_FOLDER}/\`; ${others} more cases there check independent calculations and bad input. Where a publication slipped, the test holds the correct value and the note says what went wrong: no formula is tuned to a printed figure.`,
    "The standards themselves were not to hand. Their formulas and examples come from public transcriptions, and each method's page marks what is unconfirmed. Second-hand figures come from someone else's copy of a report, not from the report itself.",
    ...sources.flatMap((source) => [
      `## ${source}`,
      markdownTable(
        ["case", "figure", "printed", "ours", "difference", "note"],
        cases.filter((each) => each.source === source).flatMap(rowsOf),
      ),
    ]),
  ]);
}
