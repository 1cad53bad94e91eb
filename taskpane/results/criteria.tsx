import type { ReactElement } from "react";
import { labelWithUnit } from "../../functions/help.js";
import { formatNumber, type Language, text } from "../../functions/language.js";
import { showNumber, unitLabel } from "../model/figures.js";
import type { Criterion } from "../model/job.js";
import type { Solved } from "../model/solved.js";
import { isMet } from "../model/verdict.js";
import { MathSymbol, ShortLabel } from "../shell/symbol.js";

const WORDS = {
  title: text("What the verdict rests on"),
  achieved: text("Achieved"),
  required: text("Required"),
};

/** With as many digits as it takes for a figure that just fails not to look like its limit. */
export function shownPair({ measure, value, limit }: Criterion, language: Language): [value: string, limit: string] {
  const [one, other] = [showNumber(value, language, measure), showNumber(limit, language, measure)];
  const required = Number(limit.toPrecision(3)) === limit ? formatNumber(limit, language) : other;
  return one === other && value !== limit
    ? [formatNumber(value, language, 7), formatNumber(limit, language, 7)]
    : [one, required];
}

/** "σH 512 ≤ 560 MPa", or with the sign turned where it fails. */
export function InlineCriterion({ criterion, language }: { criterion: Criterion; language: Language }): ReactElement {
  const { measure, must } = criterion;
  const [value, limit] = shownPair(criterion, language);
  return (
    <span className="inline" title={measure.label[language]}>
      <ShortLabel measure={measure} language={language} /> <strong>{value}</strong>{" "}
      {isMet(criterion) ? must : must === "≤" ? ">" : "<"} {limit}{" "}
      <span className="muted">{unitLabel(measure, language)}</span>
    </span>
  );
}

/** Each achieved figure beside the required one. */
export function Criteria({ criteria, solved }: { criteria: readonly Criterion[]; solved: Solved }): ReactElement {
  const { language } = solved;
  return (
    <section>
      <h2>{WORDS.title[language]}</h2>
      <table className="criteria">
        <thead>
          <tr>
            <td />
            <th>{WORDS.achieved[language]}</th>
            <th>{WORDS.required[language]}</th>
          </tr>
        </thead>
        <tbody>
          {criteria.map((criterion, i) => {
            const { measure, must } = criterion;
            const [value, limit] = shownPair(criterion, language);
            return (
              <tr key={i} className={isMet(criterion) ? "pass" : "fail"} data-criterion={measure.name}>
                <th scope="row">
                  {labelWithUnit(measure, language)} {measure.symbol && <MathSymbol symbol={measure.symbol} />}
                </th>
                <td>
                  <span className="badge">
                    {isMet(criterion) ? "✓" : "✗"} {value}
                  </span>
                </td>
                <td>
                  {must} {limit}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}
