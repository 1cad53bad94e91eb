import type { ReactElement } from "react";
import { text } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import { unitLabel } from "../model/figures.js";
import type { Figure } from "../model/solve-step.js";
import type { Solved } from "../model/solved.js";
import { Value, VERDICTS } from "./value.js";

const WORDS = {
  passed: text("Passed: {count}"),
  unchecked: text("Not checked: {count}"),
};

function ListItem({ row: [title, ...rest], solved }: { row: Figure[]; solved: Solved }): ReactElement {
  const verdict = rest.find(({ value }) => VERDICTS.includes(value));
  const others = rest.filter((figure) => figure !== verdict && figure.value !== "");
  return (
    <li>
      <span>{title && <Value {...title} solved={solved} />}</span>
      {verdict && <Value {...verdict} solved={solved} />}
      <p className="muted">
        {others.map(({ measure, value, words }) => (
          <span key={measure.name} className={typeof value === "number" ? "number" : "words"}>
            {typeof value === "number" && `${measure.label[solved.language]}: `}
            <Value measure={measure} value={value} words={words} solved={solved} />{" "}
            {unitLabel(measure, solved.language)}
          </span>
        ))}
      </p>
    </li>
  );
}

/** The rows that need attention come first, the worst at the top; the rest are folded away. */
export function ResultList({ rows, solved }: { rows: Figure[][]; solved: Solved }): ReactElement {
  const marked = (verdict: string): Figure[][] => rows.filter((row) => row.some(({ value }) => value === verdict));
  const folds = [
    { words: WORDS.passed, held: marked("pass") },
    { words: WORDS.unchecked, held: marked("not checked") },
  ].filter(({ held }) => held.length > 0);
  const open = [...new Set([...marked("fail"), ...rows])].filter(
    (row) => !folds.some(({ held }) => held.includes(row)),
  );
  const items = (some: Figure[][]): ReactElement => (
    <ul className="result-list">
      {some.map((row, i) => (
        <ListItem key={i} row={row} solved={solved} />
      ))}
    </ul>
  );
  return (
    <div>
      {open.length > 0 && items(open)}
      {folds.map(({ words, held }) => (
        <details key={words.en}>
          <summary>{say(phrase(words, { count: held.length }), solved.language)}</summary>
          {items(held)}
        </details>
      ))}
    </div>
  );
}
