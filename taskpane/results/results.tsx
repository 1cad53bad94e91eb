import { Fragment, memo, type ReactElement } from "react";
import { say } from "../../functions/messages/phrase.js";
import { attempt } from "../model/attempt.js";
import { unitLabel } from "../model/figures.js";
import type { FieldValues } from "../model/job.js";
import { sectionsOf } from "../model/sections.js";
import type { Solved } from "../model/solve.js";
import type { Figure } from "../model/solve-step.js";
import { warningsOf } from "../model/warnings.js";
import { Labelled } from "../shell/labelled.js";
import { Message } from "../shell/message.js";
import { Actions } from "./actions.js";
import { ResultTable } from "./result-table.js";
import { Value } from "./value.js";
import "./results.css";

/** Longer words go under their label, not beside it. */
const FEW_LETTERS = 30;

function FigureList({ figures, solved }: { figures: readonly Figure[]; solved: Solved }): ReactElement {
  const { language } = solved;
  return (
    <dl className="figures">
      {figures.map(({ measure, value }, i) => (
        <div key={i} data-figure={measure.name} data-value={JSON.stringify(value)}>
          <dt>
            <Labelled measure={measure} />
          </dt>
          <dd className={typeof value === "string" && value.length > FEW_LETTERS ? "sentence" : typeof value}>
            <strong>
              <Value value={value} measure={measure} solved={solved} />
            </strong>
            {measure.unit !== "°" && " "}
            {typeof value === "number" && <span className="muted">{unitLabel(measure, language)}</span>}
          </dd>
          {typeof value === "object" && <dd className="muted why">{value.message}</dd>}
        </div>
      ))}
    </dl>
  );
}

interface Props {
  readonly solved: Solved;
  /** Without it there are no buttons. */
  readonly onValues?: (values: FieldValues, opens?: string) => void;
}

/** A job's warnings, figures, tables, notes and buttons. */
export const Results = memo(function Results({ solved, onValues }: Props): ReactElement {
  const { job, language } = solved;
  const warnings = warningsOf(solved);
  const notes = attempt(() => job.notes?.(solved)) ?? [];
  const sections = sectionsOf(solved.steps);
  return (
    <>
      {warnings.length > 0 && (
        <section className="warnings" tabIndex={-1}>
          {warnings.map((warning) => (
            <Message key={warning} tone="advice">
              {warning}
            </Message>
          ))}
        </section>
      )}
      {sections.map(({ title, steps }) => (
        <section key={title.en} className="results">
          <h2>{title[language]}</h2>
          {steps.some(({ figures }) => figures.length > 0) && (
            <FigureList figures={steps.flatMap(({ figures }) => figures)} solved={solved} />
          )}
          {steps.map(({ step, table }, i) => (
            <Fragment key={i}>
              {table && <ResultTable step={step} table={table} solved={solved} onValues={onValues} />}
            </Fragment>
          ))}
        </section>
      ))}
      {notes.length > 0 && sections.length > 0 && (
        <section>
          {notes.map((note, i) => (
            <Message key={i} tone="note">
              {say(note, language)}
            </Message>
          ))}
        </section>
      )}
      {job.actions && onValues && sections.length > 0 && <Actions solved={solved} onValues={onValues} />}
    </>
  );
});
