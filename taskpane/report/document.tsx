import { Fragment, type ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import type { Language } from "../../functions/language.js";
import { CONVENTIONS } from "../../functions/languages/index.js";
import { say } from "../../functions/messages/phrase.js";
import { VERSION } from "../../functions/version.js";
import { attempt } from "../model/attempt.js";
import type { Solved } from "../model/solve.js";
import { warningsOf } from "../model/warnings.js";
import { CHARTS, INPUTS, RESULTS, WARNINGS } from "../words.js";
import { DefaultList, defaultsOf, FigureEntries, GivenList, isUnconfirmed, Rows } from "./figures.js";
import { printedWorking } from "./printed-working.js";
import { REPORT_STYLE } from "./style.js";
import { REPORT_WORDS as WORDS } from "./words.js";
import { WorkingSection } from "./working.js";

export interface ReportChart {
  readonly title: string;
  /** Serialised from the DOM, so its text is escaped already. */
  readonly svg: string;
  readonly caption: string | undefined;
}

interface Props {
  readonly solved: Solved;
  readonly charts: readonly ReportChart[];
  readonly date: Date;
}

/** The file runs nothing and fetches nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

function Findings({ solved }: { solved: Solved }): ReactElement {
  const { verdict, language } = solved;
  const warnings = warningsOf(solved);
  return (
    <>
      {verdict && (
        <div className={`box ${verdict.tone}`}>
          <strong>{say(verdict.words, language)}</strong>
        </div>
      )}
      {warnings.length > 0 && (
        <div className="box advice">
          <b>{WARNINGS[language]}</b>
          <ul>
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}

function Outcome({ solved }: { solved: Solved }): ReactElement {
  const { steps, language } = solved;
  return (
    <>
      {steps.map(({ step, figures, table, problem }, i) => (
        <Fragment key={i}>
          {step.title && <h3>{step.title[language]}</h3>}
          {problem && <p className="box fail">{say(problem.words, language)}</p>}
          {figures.length > 0 && <FigureEntries figures={figures} solved={solved} />}
          {table && <p className="basis">{step.calls.summary[language]}</p>}
          {table && <Rows step={step} table={table} solved={solved} />}
        </Fragment>
      ))}
    </>
  );
}

function Signatures({ language }: { language: Language }): ReactElement {
  return (
    <table className="signatures">
      <thead>
        <tr>
          <td />
          {WORDS.blanks.map((blank) => (
            <th key={blank.en}>{blank[language]}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {WORDS.roles.map((role) => (
          <tr key={role.en}>
            <th>{role[language]}</th>
            {WORDS.blanks.map((blank) => (
              <td key={blank.en} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Report({ solved, charts, date }: Props): ReactElement {
  const { job, steps, language } = solved;
  const sections = printedWorking(solved);
  const notes = attempt(() => job.notes?.(solved)) ?? [];
  const defaults = defaultsOf(solved);
  const measures = [
    ...defaults,
    ...steps.flatMap(({ figures }) => figures.map(({ measure }) => measure)),
    ...sections.flatMap(({ lines }) => lines.map(({ figure }) => figure.measure)),
  ];
  const functions = [...new Set(steps.map(({ step }) => step.calls.name))];
  return (
    <html lang={language}>
      <head>
        <meta charSet="utf-8" />
        <meta httpEquiv="Content-Security-Policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${WORDS.report[language]}: ${job.title[language]}`}</title>
        <style dangerouslySetInnerHTML={{ __html: REPORT_STYLE }} />
      </head>
      <body>
        <header>
          <div>
            <h1>{WORDS.report[language]}</h1>
            <p>{job.title[language]}</p>
            <p className="muted">
              Gearsheet {VERSION} · {date.toLocaleDateString(CONVENTIONS[language].locale, { dateStyle: "long" })}
            </p>
          </div>
          <div>
            <div className="blank">{WORDS.project[language]}</div>
            <div className="blank">{WORDS.document[language]}</div>
          </div>
        </header>
        <main>
          <Findings solved={solved} />
          <h2>{INPUTS[language]}</h2>
          <GivenList solved={solved} />
          {defaults.length > 0 && <h3>{WORDS.assumed[language]}</h3>}
          <DefaultList solved={solved} />
          <h2>{RESULTS[language]}</h2>
          <Outcome solved={solved} />
          {charts.length > 0 && <h2>{CHARTS[language]}</h2>}
          <div className="charts">
            {charts.map(({ title, svg, caption }) => (
              <figure key={title}>
                <h3>{title}</h3>
                <div dangerouslySetInnerHTML={{ __html: svg }} />
                {caption && <figcaption>{caption}</figcaption>}
              </figure>
            ))}
          </div>
          {sections.length > 0 && <h2>{WORDS.calculation[language]}</h2>}
          {sections.length > 0 && <p className="basis">{WORDS.units[language]}</p>}
          {sections.map((section, i) => (
            <WorkingSection key={i} section={section} solved={solved} />
          ))}
          {notes.length > 0 && <h2>{WORDS.notes[language]}</h2>}
          {notes.map((note, i) => (
            <p key={i}>{say(note, language)}</p>
          ))}
        </main>
        <footer>
          <Signatures language={language} />
          {measures.some(isUnconfirmed) && <p>{WORDS.unconfirmed[language]}</p>}
          <p className="muted">
            {WORDS.standards[language]} Gearsheet {VERSION}: {functions.join(", ")}.
          </p>
        </footer>
      </body>
    </html>
  );
}

/** A job's calculation report, as one HTML file that needs nothing else. */
export function reportHtml(props: Props): string {
  return `<!doctype html>${renderToStaticMarkup(<Report {...props} />)}`;
}
