import type { ReactElement } from "react";
import type { ResultCell } from "../../functions/cells/cell.js";
import type { Measure } from "../../functions/cells/measure.js";
import { showNumber, unitLabel } from "../model/figures.js";
import type { Figure } from "../model/solve-step.js";
import type { Solved } from "../model/solved.js";
import { Said } from "../shell/said.js";
import { ShortLabel } from "../shell/symbol.js";
import { keywordIn } from "../words.js";

export const VERDICTS: readonly unknown[] = ["pass", "advice", "fail", "not checked"];

interface Props {
  readonly value: ResultCell;
  readonly measure: Measure;
  readonly solved: Solved;
  readonly words?: Figure["words"];
  /** In a table, the largest fraction of its column. */
  readonly largest?: number;
}

/** A result's number, keyword or words. A verdict is a badge. */
export function Value({ value, measure, words: sentence, solved, largest }: Props): ReactElement {
  const { language, job } = solved;
  if (typeof value === "number") return <>{showNumber(value, language, measure, largest)}</>;
  if (typeof value === "object") return <span title={value.message}>—</span>;
  if (sentence) return <Said words={sentence} solved={solved} />;
  const words = keywordIn(value, language, job.keywords);
  return VERDICTS.includes(value) ? <span className={`badge ${value}`}>{words}</span> : <>{words}</>;
}

/** A figure in a line of others: its symbol, value and unit. */
export function Inline({ figure, solved }: { figure: Figure; solved: Solved }): ReactElement {
  const { language } = solved;
  return (
    <span className="inline" title={figure.measure.label[language]}>
      <ShortLabel measure={figure.measure} language={language} />{" "}
      <strong>
        <Value {...figure} solved={solved} />
      </strong>{" "}
      <span className="muted">{unitLabel(figure.measure, language)}</span>
    </span>
  );
}
