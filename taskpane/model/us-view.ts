import type { Measure } from "../../functions/cells/measure.js";
import { parseNumber } from "../../functions/cells/number-text.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import type { UnitSymbol } from "../../functions/cells/unit-table.js";
import { unitOf } from "../../functions/cells/units.js";
import { US_UNITS, usMeasure, usValue } from "../../functions/cells/us-units.js";
import { formatNumber, type Language } from "../../functions/language.js";
import { firstCell, isSeries, typedCell } from "./fields.js";
import type { Criterion } from "./job.js";
import type { Solved } from "./solved.js";

// American units are only a view of a design. What is typed in them is stored with its unit, so the design means the
// same to a colleague who works in millimetres.

type Viewed = Pick<Solved, "job" | "givens">;

export const isUs = ({ job, givens }: Viewed): boolean =>
  Object.entries(job.subject.isUsUnder ?? {}).some(([name, choice]) => firstCell(givens[name]) === choice);

/** A figure as this design shows it. */
export function viewed<Figure extends { readonly measure: Measure; readonly value: unknown }>(
  solved: Viewed,
  figure: Figure,
): Figure {
  if (!isUs(solved)) return figure;
  const { measure, value } = figure;
  return { ...figure, measure: usMeasure(measure), value: typeof value === "number" ? usValue(measure, value) : value };
}

export const viewedCriterion = (solved: Viewed, criterion: Criterion): Criterion =>
  isUs(solved) ? { ...viewed(solved, criterion), limit: usValue(criterion.measure, criterion.limit) } : criterion;

/** The unit that a plain number in a field stands for in American units, if it has another there. */
export function usUnitOf(field: Quantity): UnitSymbol | undefined {
  const { unit } = usMeasure(field);
  return unit === field.unit || isSeries(field) ? undefined : unit;
}

/** A field under its American label and unit, with its default in that unit. */
export function usField<Kind extends Quantity>(field: Kind): Kind {
  if (!usUnitOf(field)) return field;
  const usual =
    typeof field.default === "number" ? { default: Number(usValue(field, field.default).toPrecision(4)) } : {};
  return { ...usMeasure(field), ...usual };
}

/** What a field in American units stores for what is typed in it. */
export const storedFromUs = (field: Quantity, typed: string): string =>
  usUnitOf(field) && parseNumber(typed)?.unit === "" ? `${typed} ${usUnitOf(field)}` : typed;

/** What it shows for what is stored. */
export function shownInUs(field: Quantity, stored: string, language: Language): string {
  const unit = usUnitOf(field);
  if (!unit) return stored;
  const bare = stored.slice(0, -unit.length - 1);
  if (stored.endsWith(` ${unit}`) && parseNumber(bare)?.unit === "") return bare;
  const cell = typedCell(stored, language);
  if (typeof cell === "number") return cell === 0 ? stored : formatNumber(usValue(field, cell), language, 6);
  // Such as "1,500", which must not pass for inches.
  return parseNumber(stored)?.unit === "" ? `${stored} ${field.unit}` : stored;
}

/** Words in which each metric figure is followed by its American one. */
export function withUsFigures(words: string, language: Language): string {
  const units = (Object.keys(US_UNITS) as UnitSymbol[]).map((unit) => ({ unit, label: unitOf(unit).label[language] }));
  const labels = units.map(({ label }) => label).join("|");
  const figure = new RegExp(String.raw`(?<![\d.,+eE−-])([−-]?\d+(?:[.,]\d+)?)\s(${labels})(?![\p{L}/²·])`, "gu");
  return words.replace(figure, (whole, number: string, label: string) => {
    const metric = { unit: units.find((each) => each.label === label)?.unit };
    const value = usValue(metric, Number(number.replace(",", ".").replace("−", "-")));
    return `${whole} (${formatNumber(value, language, 4)}\u00a0${unitOf(usMeasure(metric).unit).label[language]})`;
  });
}
