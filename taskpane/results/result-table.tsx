import { Button, Link } from "@fluentui/react-components";
import { ArrowRight16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { text } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import type { Carrying } from "../designs/carry.js";
import { unitLabel } from "../model/figures.js";
import type { Step } from "../model/job.js";
import { shownRows, type TableFigure } from "../model/rows.js";
import type { SolvedTable } from "../model/solve-step.js";
import type { Solved } from "../model/solved.js";
import { MathSymbol, ShortLabel } from "../shell/symbol.js";
import { ResultList } from "./result-list.js";
import { ResultPlate } from "./result-plate.js";
import { Inline, Value } from "./value.js";

const WORDS = {
  more: text("Show more ({count} left)"),
  none: text("Nothing was found."),
};

const FIRST_ROWS = 8;
const MORE_ROWS = 50;

interface Props {
  readonly step: Step;
  readonly table: SolvedTable;
  readonly solved: Solved;
  readonly onValues?: (carrying: Carrying) => void;
}

export function ResultTable({ step, table, solved, onValues }: Props): ReactElement {
  const { language } = solved;
  const [limit, setLimit] = useState(FIRST_ROWS);
  const rows = shownRows(step, table, solved);
  const action = onValues && step.rowAction;
  if (rows.length === 0) return <p className="muted">{WORDS.none[language]}</p>;
  if (step.layout === "list") return <ResultList rows={rows} solved={solved} />;
  if (step.layout === "plate") return <ResultPlate rows={rows} solved={solved} />;
  const isDetail = ({ measure }: TableFigure): boolean => step.details?.includes(measure.name) ?? false;
  const inColumns = (row: readonly TableFigure[] = []): TableFigure[] => row.filter((figure) => !isDetail(figure));
  return (
    <>
      <div className="result-table" role="group" aria-label={(step.title ?? solved.job.title)[language]} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {inColumns(rows[0]).map(({ measure }) => (
                <th key={measure.name} scope="col" title={measure.label[language]}>
                  <ShortLabel measure={measure} language={language} />
                  <div className="muted">{unitLabel(measure, language) || "\u00a0"}</div>
                </th>
              ))}
              {action && <td className="row-action" />}
            </tr>
          </thead>
          {rows.slice(0, limit).map((row, i) => (
            <tbody key={i}>
              <tr>
                {inColumns(row).map((figure) => (
                  <td key={figure.measure.name}>
                    <Value {...figure} solved={solved} />
                  </td>
                ))}
                {action && (
                  <td className="row-action" rowSpan={step.details && 2}>
                    <Button
                      size="small"
                      appearance="subtle"
                      icon={<ArrowRight16Regular />}
                      title={action.label[language]}
                      aria-label={`${action.label[language]} (${i + 1})`}
                      onClick={() =>
                        onValues({
                          values: action.values(table.rows[i], solved),
                          doubts: action.doubts?.(table.rows[i], solved),
                          opens: typeof action.opens === "function" ? action.opens(table.rows[i]) : action.opens,
                          name: action.names?.(table.rows[i], solved),
                          from: "row",
                        })
                      }
                    />
                  </td>
                )}
              </tr>
              {step.details && (
                <tr>
                  <td className="details muted" colSpan={inColumns(row).length}>
                    {row
                      .filter((figure) => isDetail(figure) && figure.value !== "")
                      .map((figure) => (
                        <Inline key={figure.measure.name} figure={figure} solved={solved} />
                      ))}
                  </td>
                </tr>
              )}
            </tbody>
          ))}
        </table>
      </div>
      {rows.length > limit && (
        <Link className="more-rows" onClick={() => setLimit(limit + MORE_ROWS)}>
          {say(phrase(WORDS.more, { count: rows.length - limit }), language)}
        </Link>
      )}
      <p className="muted table-key">
        {rows[0]?.map(
          ({ measure: { name, symbol, label } }) =>
            symbol && (
              <span key={name}>
                <MathSymbol symbol={symbol} /> {label[language]}
              </span>
            ),
        )}
        {action && (
          <span>
            <ArrowRight16Regular /> {action.label[language]}
          </span>
        )}
      </p>
    </>
  );
}
