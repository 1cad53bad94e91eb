import type { ReactElement, ReactNode } from "react";
import { type Cell, isBlank } from "../../functions/cells/cell.js";
import type { Measure } from "../../functions/cells/measure.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import { formatNumber, type Language } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import { asGiven, fieldFor, fieldsTakenAs } from "../model/fields.js";
import { unitLabel } from "../model/figures.js";
import { shownRows } from "../model/rows.js";
import type { Solved } from "../model/solve.js";
import type { Figure, SolvedStep, SolvedTable } from "../model/solve-step.js";
import { Value } from "../results/value.js";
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
  const { language, job } = solved;
  const write = (cell: Cell): string => {
    if (typeof cell === "number") return formatNumber(cell, language, 10).replace(/^-/, "−");
    return typeof cell === "object" || cell === undefined ? "—" : keywordIn(String(cell), language, job.keywords);
  };
  const isPlain = cells.some(
    (cell) => typeof cell === "number" || (typeof cell === "string" && /^[-\d\s.,]+$/.test(cell)),
  );
  return (
    <Entry measure={quantity} language={language} hasUnit={isPlain}>
      {cells.map(write).join("; ")}
    </Entry>
  );
}

export function GivenList({ solved }: { solved: Solved }): ReactElement {
  const { fields, steps, givens } = solved;
  const isUsed = ({ name }: Quantity): boolean =>
    !!givens[name] &&
    steps.some(({ step }) =>
      [...fieldsTakenAs(step, "parameters"), ...fieldsTakenAs(step, "options")].some((each) => each.name === name),
    );
  return (
    <dl className="figures">
      {fields.filter(isUsed).map((quantity) => {
        const cells = givens[quantity.name]?.cells.flat() ?? [];
        const isEmpty = cells.every(isBlank) && !quantity.takesZero;
        return (
          !isEmpty && <Typed key={quantity.name} quantity={asGiven(quantity, givens)} cells={cells} solved={solved} />
        );
      })}
    </dl>
  );
}

/** Each default once, however many steps relied on it. A choice that the job doesn't offer is no assumption. */
export function defaultsOf({ steps }: Solved): Quantity[] {
  const all = steps.flatMap(({ step, assumed }) =>
    assumed.filter((each) => !each.choices || fieldFor(step, each.name)),
  );
  // The load's own label says whether it is a power or a torque.
  const listed = all.filter(({ choices }) => !choices?.includes("torque"));
  return [...new Map(listed.map((quantity) => [`${quantity.name} ${quantity.default}`, quantity])).values()];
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
      {figures.map(({ measure, value }, i) => (
        <Entry key={i} measure={measure} language={solved.language} hasUnit={typeof value === "number"}>
          {typeof value === "object" ? value.message : <Value value={value} measure={measure} solved={solved} />}
        </Entry>
      ))}
    </dl>
  );
}

export function Rows(props: { step: SolvedStep["step"]; table: SolvedTable; solved: Solved }): ReactElement {
  const { step, table, solved } = props;
  const { language } = solved;
  const rows = shownRows(step, table);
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
