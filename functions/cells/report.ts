import { type Language, text } from "../language.js";
import { phrase, say } from "../messages/phrase.js";
import type { Host, ResultCell, Results } from "./cell.js";
import type { Designs } from "./designs.js";
import type { Measure } from "./measure.js";
import { type Output, outputCell } from "./output.js";
import { errorCell } from "./problem.js";
import type { Quantity } from "./quantity.js";
import { unitOf } from "./units.js";

const HEADER = [text("name"), text("value"), text("unit"), text("description")];

const ASSUMED = text("{label} (default)");

/** The quantities that a call for one design left to a fixed default. */
export function assumedDefaults(quantities: readonly Quantity[], designs: Designs<unknown>): Quantity[] {
  return quantities.filter((quantity) => quantity.default !== undefined && !designs.isGiven(quantity));
}

function line({ name, unit }: Measure, value: ResultCell, description: string, language: Language): ResultCell[] {
  return [name, value, unitOf(unit).label[language], description];
}

/** What `"all"` gives: every output that the design has, then every default that it relied on. */
export function report<Result>(
  outputs: readonly Output<Result>[],
  result: Result,
  assumed: readonly Quantity[],
  host: Host,
): Results {
  const { language } = host;
  const rows: Results = [HEADER.map((word) => word[language])];
  for (const output of outputs) {
    const label = assumed.some(({ name }) => name === output.name)
      ? say(phrase(ASSUMED, { label: output.label }), language)
      : output.label[language];
    try {
      const value = output.get(result);
      if (value !== undefined) rows.push(line(output, outputCell(output, value, language), label, language));
    } catch (error) {
      rows.push(line(output, errorCell(error, host), label, language));
    }
  }
  for (const quantity of assumed) {
    if (outputs.some(({ name }) => name === quantity.name)) continue;
    rows.push(
      line(quantity, quantity.default ?? "", say(phrase(ASSUMED, { label: quantity.label }), language), language),
    );
  }
  return rows;
}
