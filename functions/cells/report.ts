import { text } from "../language.js";
import { phrase, say } from "../messages/phrase.js";
import type { Host, ResultCell, Results } from "./cell.js";
import type { Designs } from "./designs.js";
import type { Measure } from "./measure.js";
import { type Output, outputCell } from "./output.js";
import { errorCell } from "./problem.js";
import type { Quantity } from "./quantity.js";
import { unitOf } from "./units.js";
import { usMeasure, usValue } from "./us-units.js";

const HEADER = [text("name"), text("value"), text("unit"), text("description")];

const ASSUMED = text("{label} (default)");

/** The quantities that a call for one design left to a fixed default. */
export function assumedDefaults(quantities: readonly Quantity[], designs: Designs<unknown>): Quantity[] {
  return quantities.filter((quantity) => quantity.default !== undefined && !designs.isGiven(quantity));
}

/** What `"all"` gives: every output that the design has, then every default that it relied on. */
export function report<Result>(
  outputs: readonly Output<Result>[],
  result: Result,
  assumed: readonly Quantity[],
  host: Host,
  isUs = false,
): Results {
  const { language } = host;
  const rows: Results = [HEADER.map((word) => word[language])];
  function list(measure: Measure, value: ResultCell): void {
    const { name, unit, label } = isUs ? usMeasure(measure) : measure;
    const isAssumed = assumed.some((each) => each.name === name);
    const shown = isUs && typeof value === "number" ? usValue(measure, value) : value;
    rows.push([
      name,
      shown,
      unitOf(unit).label[language],
      say(isAssumed ? phrase(ASSUMED, { label }) : label, language),
    ]);
  }
  for (const output of outputs) {
    try {
      const value = output.get(result);
      if (value !== undefined) list(output, outputCell(output, value, language));
    } catch (error) {
      list(output, errorCell(error, host));
    }
  }
  for (const quantity of assumed)
    if (!outputs.some(({ name }) => name === quantity.name)) list(quantity, quantity.default ?? "");
  return rows;
}
