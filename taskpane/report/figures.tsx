import type { ReactElement, ReactNode } from "react";
import { type Cell, isBlank } from "../../functions/cells/cell.js";
import type { Measure } from "../../functions/cells/measure.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import { usMeasure, usValue } from "../../functions/cells/us-units.js";
import { labelWithUnit } from "../../functions/help.js";
import { withNote } from "../../functions/labels.js";
import { formatNumber, type Language } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import { asGiven, type Field, fieldFor, fieldsTakenBy, fullLabel, type Given, holdsValue } from "../model/fields.js";
import { unitLabel } from "../model/figures.js";
import { hasNoEffect, optionalFieldsSet } from "../model/no-effect.js";
import { shownRows } from "../model/rows.js";
import type { Figure, SolvedStep, SolvedTable } from "../model/solve-step.js";
import type { Solved } from "../model/solved.js";
import { isUs, viewed } from "../model/us-view.js";
import { Value } from "../results/value.js";
import { Said } from "../shell/said.js";
import { MathSymbol, ShortLabel } from "../shell/symbol.js";
import { keywordIn } from "../words.js";
import { REPORT_WORDS } from "./words.js";

// The report's lists of inputs, defaults and results.

/** More would fill pages that nobody reads; the sheet gets them all. */
const MOST_ROWS = 40;

/** A table longer than this is a curve, whose first rows say nothing. */
const CURVE_ROWS = 200;

export const isUnconfirmed = ({ label }: Pick<Measure, "label">): boolean => label.en.includes("unconfirmed");

export function Label({ measure, language }: { measure: Measure; language: Language }): ReactElement {
  return <>{measure.label[language] + (isUnconfirmed(measure) ? "\u00a0†" : "")}</>;
}

export function Unit({ measure, language }: { measure: Pick<Measure, "unit">; language: Language }): ReactElement {
  const unit = unitLabel(measure, language);
  return <span className="unit">{unit === "°" || unit === "" ? unit : `\u00a0${unit}`}</span>;
}

function Entry(props: { measure: Measure; language: Language; hasUnit: boolean; children: ReactNode }): ReactElement {
  const { measure, language, hasUnit, children } = props;
  return (
    <div>
      <dt>
        <Label measure={measure} language={language} /> {measure.symbol && <MathSymbol symbol={measure.symbol} />}
      </dt>
      <dd>
        <b>{children}</b>
        {hasUnit && <Unit measure={measure} language={language} />}
      </dd>
    </div>
  );
}

function written(cell: Cell, { language, job }: Solved): string {
  if (typeof cell === "number") return formatNumber(cell, language, 10).replace(/^-/, "−");
  return typeof cell === "object" || cell === undefined ? "—" : keywordIn(String(cell), language, job.keywords);
}

/** An input as it was typed: text keeps its own unit. */
function Typed({
  quantity,
  cells,
  solved,
}: {
  quantity: Measure;
  cells: readonly Cell[];
  solved: Solved;
}): ReactElement {
  const { language } = solved;
  const isPlain = cells.some(
    (cell) => typeof cell === "number" || (typeof cell === "string" && /^[-\d\s.,]+$/.test(cell)),
  );
  const isConverted = isUs(solved) && (!isPlain || cells.every((cell) => typeof cell === "number"));
  const inUs = (cell: Cell): Cell => (typeof cell === "number" ? Number(usValue(quantity, cell).toPrecision(6)) : cell);
  return (
    <Entry measure={isConverted ? usMeasure(quantity) : quantity} language={language} hasUnit={isPlain}>
      {cells.map((cell) => written(isConverted ? inUs(cell) : cell, solved)).join("; ")}
    </Entry>
  );
}

/** The fields that hold something of the user's or the example's, by whether the results depend on them. */
export function givenFields(solved: Solved): { used: Field[]; unused: Field[] } {
  const { job, fields, steps, givens } = solved;
  const taken = [
    ...steps.flatMap(({ step }) => fieldsTakenBy(step)),
    ...(job.asks ?? []),
    ...(job.subject.settings ?? []),
  ];
  const given = fields.filter(({ name }) => holdsValue(givens[name]) && givens[name].is !== "usual");
  const optional = optionalFieldsSet(solved);
  const isUsed = (field: Field): boolean =>
    taken.some(({ name }) => name === field.name) && !(optional.includes(field) && hasNoEffect(field, solved));
  const used = given.filter(isUsed);
  return { used, unused: given.filter((field) => !used.includes(field)) };
}

const filledRows = (given: Given | undefined): (readonly Cell[])[] =>
  given?.cells.filter((row) => !row.every(isBlank)) ?? [];

function TypedTable({ field, solved }: { field: Field; solved: Solved }): ReactElement {
  const { language, givens } = solved;
  const rows = filledRows(givens[field.name]);
  const hasHeader = !rows[0]?.some((cell) => typeof cell !== "object" && /\d/.test(String(cell)));
  // A table of many columns fits the page only without those that no row fills.
  const isFilled = (_: unknown, place: number): boolean => rows.some((row) => !isBlank(row[place]));
  return (
    <table className="rows">
      <caption>{fullLabel(field)[language]}</caption>
      <tbody>
        {!hasHeader && (
          <tr>
            {field.columns?.filter(isFilled).map((column) => (
              <th key={column.name}>{labelWithUnit(column, language)}</th>
            ))}
          </tr>
        )}
        {rows.map((row, i) => (
          <tr key={i}>
            {row.filter(isFilled).map((cell, place) => (
              <td key={place}>{written(cell, solved)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** `inBrief` gives a table's length in place of its rows. */
export function GivenList(props: { fields: readonly Field[]; solved: Solved; inBrief?: boolean }): ReactElement {
  const { fields, solved, inBrief } = props;
  const { givens, language } = solved;
  function entry(field: Field): ReactElement {
    const given = givens[field.name];
    const shown = asGiven(field, givens);
    const label = given?.is === "example" ? withNote(fullLabel(shown), REPORT_WORDS.example) : fullLabel(shown);
    const count = filledRows(given).length;
    const cells = field.columns
      ? [say(phrase(REPORT_WORDS.rowCount(count), { count }), language)]
      : (given?.cells.flat() ?? []);
    return <Typed key={field.name} quantity={{ ...shown, label }} cells={cells} solved={solved} />;
  }
  return (
    <>
      <dl className="figures">{fields.filter(({ columns }) => inBrief || !columns).map(entry)}</dl>
      {!inBrief &&
        fields.map((field) => field.columns && <TypedTable key={field.name} field={field} solved={solved} />)}
    </>
  );
}

/** Each default once, however many steps relied on it. A choice that the job doesn't offer is no assumption. */
export function defaultsOf({ steps, fields, givens }: Solved): Quantity[] {
  const counted = steps.filter(({ isCompared }) => !isCompared);
  const taken = counted.flatMap(({ step }) => fieldsTakenBy(step).map(({ name }) => name));
  const all = [
    ...fields.filter(({ name }) => givens[name]?.is === "usual" && taken.includes(name)),
    ...counted.flatMap(({ step, assumed }) => assumed.filter((each) => !each.choices || fieldFor(step, each.name))),
  ];
  return [...new Map(all.map((quantity) => [`${quantity.name} ${quantity.default}`, quantity])).values()].filter(
    ({ isShownByLabel }) => !isShownByLabel,
  );
}

export function DefaultList({ solved }: { solved: Solved }): ReactElement {
  return (
    <dl className="figures">
      {defaultsOf(solved).map((quantity, i) => (
        <Typed key={i} quantity={quantity} cells={[quantity.default]} solved={solved} />
      ))}
    </dl>
  );
}

export function FigureEntries({ figures, solved }: { figures: readonly Figure[]; solved: Solved }): ReactElement {
  return (
    <dl className="figures">
      {figures
        .map((figure) => viewed(solved, figure))
        .map(({ measure, value, words }, i) => (
          <Entry key={i} measure={measure} language={solved.language} hasUnit={typeof value === "number"}>
            {words ? <Said words={words} solved={solved} /> : <Value value={value} measure={measure} solved={solved} />}
          </Entry>
        ))}
    </dl>
  );
}

export function Rows(props: { step: SolvedStep["step"]; table: SolvedTable; solved: Solved }): ReactElement {
  const { step, table, solved } = props;
  const { language } = solved;
  const rows = shownRows(step, table, solved);
  if (rows.length > CURVE_ROWS) return <p>{say(phrase(REPORT_WORDS.longTable, { count: rows.length }), language)}</p>;
  const heads = (rows[0] ?? []).map(({ measure }, i) => ({
    measure,
    kind: rows.some((row) => typeof row[i]?.value === "number") ? "number" : undefined,
  }));
  const key = heads.flatMap(({ measure: { symbol, label } }) => (symbol ? { symbol, label } : []));
  return (
    <div className="wide">
      <table className={`rows ${step.layout ?? ""}`}>
        <thead>
          <tr>
            {heads.map(({ measure, kind }) => (
              <th key={measure.name} className={kind}>
                <ShortLabel measure={measure} language={language} />
                <div className="unit">{unitLabel(measure, language)}</div>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map((row, i) => (
            <tr key={i}>
              {row.map((figure, column) => (
                <td key={column} className={heads[column]?.kind}>
                  <Value {...figure} solved={solved} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted">
        {rows.length > MOST_ROWS &&
          `${say(phrase(REPORT_WORDS.moreRows(rows.length - MOST_ROWS), { count: rows.length - MOST_ROWS }), language)} `}
        {key.map(({ symbol, label }, i) => (
          <span key={i}>
            <MathSymbol symbol={symbol} /> {label[language]}
            {i < key.length - 1 ? "; " : "."}
          </span>
        ))}
      </p>
    </div>
  );
}
