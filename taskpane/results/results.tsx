import { Fragment, memo, type ReactElement } from "react";
import { phrase, say } from "../../functions/messages/phrase.js";
import type { Carrying } from "../designs/carry.js";
import { attempt } from "../model/attempt.js";
import { unitLabel } from "../model/figures.js";
import { sectionsOf, titleOf } from "../model/sections.js";
import type { Figure, SolvedStep } from "../model/solve-step.js";
import type { Solved } from "../model/solved.js";
import { viewed } from "../model/us-view.js";
import { comparedWarnings, type Warning, warningsOf } from "../model/warnings.js";
import { Labelled } from "../shell/labelled.js";
import { Message } from "../shell/message.js";
import { Said } from "../shell/said.js";
import { WARNING_COUNT } from "../words.js";
import { Actions } from "./actions.js";
import { Criteria } from "./criteria.js";
import { ResultTable } from "./result-table.js";
import { Value } from "./value.js";
import "./results.css";

/** Longer words go under their label, not beside it. */
const FEW_LETTERS = 30;

function FigureList({ figures, solved }: { figures: readonly Figure[]; solved: Solved }): ReactElement {
  const { language } = solved;
  return (
    <dl className="figures">
      {figures
        .map((figure) => viewed(solved, figure))
        .map(({ measure, value, words }, i) => (
          <div key={i} data-figure={measure.name} data-value={JSON.stringify(value)}>
            <dt>
              <Labelled measure={measure} />
            </dt>
            <dd className={typeof value === "string" && value.length > FEW_LETTERS ? "sentence" : typeof value}>
              <strong>
                <Value value={value} measure={measure} words={words} solved={solved} />
              </strong>
              {measure.unit !== "°" && " "}
              {typeof value === "number" && <span className="muted">{unitLabel(measure, language)}</span>}
            </dd>
            {typeof value === "object" && words && (
              <dd className="muted why">
                <Said words={words} solved={solved} />
              </dd>
            )}
          </div>
        ))}
    </dl>
  );
}

function WarningList({ warnings, solved }: { warnings: readonly Warning[]; solved: Solved }): ReactElement[] {
  return warnings.map(({ words, step, isDoubt }, i) => (
    <Message key={i} tone={isDoubt ? "advice" : "note"}>
      <Said words={words} solved={solved} from={step?.step} />
    </Message>
  ));
}

/** Why a comparison's figures differ, or why it has none; and its own warnings, folded away. */
function Comparison({ step, solved }: { step: SolvedStep; solved: Solved }): ReactElement {
  const { language } = solved;
  const warnings = comparedWarnings(step, solved);
  const why = step.problem?.words ?? step.step.compared;
  return (
    <>
      <p className="muted">{why && <Said words={why} solved={solved} from={step.step} />}</p>
      {warnings.length > 0 && (
        <details>
          <summary>{say(phrase(WARNING_COUNT, { count: warnings.length }), language)}</summary>
          <section>
            <WarningList warnings={warnings} solved={solved} />
          </section>
        </details>
      )}
    </>
  );
}

interface Props {
  readonly solved: Solved;
  /** Without it there are no buttons. */
  readonly onValues?: (carrying: Carrying) => void;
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
          <WarningList warnings={warnings} solved={solved} />
        </section>
      )}
      {solved.verdict && solved.verdict.criteria.length > 0 && (
        <Criteria solved={solved} criteria={solved.verdict.criteria} />
      )}
      {sections.map(({ title, steps }) => (
        <section key={title.en} className={steps[0]?.isCompared ? "results compared" : "results"}>
          <h2>{title[language]}</h2>
          {steps.some(({ figures }) => figures.length > 0) && (
            <FigureList figures={steps.flatMap(({ figures }) => figures)} solved={solved} />
          )}
          {steps.map(({ step, table }, i) => (
            <Fragment key={i}>
              {table && <ResultTable step={step} table={table} solved={solved} onValues={onValues} />}
            </Fragment>
          ))}
          {steps[0]?.isCompared && <Comparison step={steps[0]} solved={solved} />}
        </section>
      ))}
      {solved.declined.map(
        (step) =>
          step.isCompared && (
            <section key={step.step.id} className="results compared">
              <h2>{titleOf(step)[language]}</h2>
              <Comparison step={step} solved={solved} />
            </section>
          ),
      )}
      {notes.length > 0 && sections.length > 0 && (
        <section>
          {notes.map((note, i) => (
            <Message key={i} tone="note">
              <Said words={note} solved={solved} />
            </Message>
          ))}
        </section>
      )}
      {job.actions && onValues && sections.length > 0 && <Actions solved={solved} onValues={onValues} />}
    </>
  );
});
