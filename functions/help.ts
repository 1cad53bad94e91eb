import type { Parameter, WorksheetFunction } from "./cells/declaration.js";
import { unitOf } from "./cells/units.js";
import { formatNumber, type Language, text } from "./language.js";
import { CONVENTIONS } from "./languages/index.js";
import { phrase, say } from "./messages/phrase.js";

const DEFAULT = text("Default: {value}.");
const CHOICES = text("One of: {value}.");
const EXAMPLE = text("Example: {value}");

/** "Face width, mm". */
export function labelWithUnit({ label, unit }: Pick<Parameter, "label" | "unit">, language: Language): string {
  return unit && unit !== "modules" ? `${label[language]}, ${unitOf(unit).label[language]}` : label[language];
}

/** An argument's help, as Excel and the preview show it while a formula is typed. */
export function describeParameter(parameter: Parameter, language: Language): string {
  const { label, unit, help, choices } = parameter;
  return [
    unit ? `${label[language]}, ${unitOf(unit).label[language]}.` : `${label[language]}.`,
    help && say(help, language),
    choices && say(phrase(CHOICES, { value: choices.join(", ") }), language),
    parameter.default !== undefined && say(phrase(DEFAULT, { value: parameter.default }), language),
  ]
    .filter(Boolean)
    .join(" ");
}

/** A constant as a formula writes it, in a language's own Excel. */
export function formulaLiteral(value: unknown, language: Language = "en"): string {
  if (Array.isArray(value)) {
    const rows = (value as unknown[][]).map((row) => row.map((cell) => formulaLiteral(cell, language)));
    return `{${rows.map((row) => row.join(CONVENTIONS[language].arrayColumnSeparator)).join(";")}}`;
  }
  if (typeof value === "number") return formatNumber(value, language, 15);
  return typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value).toUpperCase();
}

export function exampleFormula({ name, example }: WorksheetFunction, language: Language = "en"): string {
  return `=${name}(${example.map((value) => formulaLiteral(value, language)).join(`${CONVENTIONS[language].listSeparator} `)})`;
}

/** `syntax` is the language whose separators the example is written with. */
export function describeFunction(worksheetFunction: WorksheetFunction, language: Language, syntax = language): string {
  const example = say(phrase(EXAMPLE, { value: exampleFormula(worksheetFunction, syntax) }), language);
  return `${worksheetFunction.summary[language]} ${example}`;
}
