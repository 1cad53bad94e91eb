import type { ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { CONVENTIONS } from "../../functions/languages/index.js";
import { VERSION } from "../../functions/version.js";
import { attempt } from "../model/attempt.js";
import { titleOf } from "../model/sections.js";
import { solveParts } from "../model/solve.js";
import type { SolvedStep } from "../model/solve-step.js";
import type { Solved } from "../model/solved.js";
import { comparedWarnings, warningsOf } from "../model/warnings.js";
import { Said } from "../shell/said.js";
import { CHARTS, INPUTS, RESULTS, WARNINGS } from "../words.js";
import { DefaultList, defaultsOf, FigureEntries, givenFields, GivenList, isUnconfirmed, Rows } from "./figures.js";
import { printedWorking } from "./printed-working.js";
import { REPORT_STYLE } from "./style.js";
import { SummaryPage, Warnings } from "./summary-page.js";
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
  /** The design's. */
  readonly name?: string | undefined;
  readonly charts: readonly ReportChart[];
  readonly date: Date;
}

/** The file runs nothing and fetches nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

function Outcome({ step: solvedStep, solved }: { step: SolvedStep; solved: Solved }): ReactElement {
  const { step, figures, table, problem, isCompared } = solvedStep;
  const { language } = solved;
  return (
    <div className={isCompared ? "compared" : undefined}>
      {step.title && <h3>{titleOf(solvedStep)[language]}</h3>}
      {problem && (
        <p className={isCompared ? "basis" : "box fail"}>
          <Said words={problem.words} solved={solved} from={step} />
        </p>
      )}
      {isCompared && !problem && <p className="basis">{step.compared?.[language]}</p>}
      {figures.length > 0 && <FigureEntries figures={figures} solved={solved} />}
      {table && <p className="basis">{step.calls.summary[language]}</p>}
      {table && <Rows step={step} table={table} solved={solved} />}
      {isCompared && <Warnings warnings={comparedWarnings(solvedStep, solved)} solved={solved} />}
    </div>
  );
}

function Report({ solved, name, charts, date }: Props): ReactElement {
  const { job, steps, language } = solved;
  const parts = solveParts(solved);
  const sections = printedWorking({ steps: [...steps, ...parts] });
  const notes = attempt(() => job.notes?.(solved)) ?? [];
  const defaults = defaultsOf(solved);
  const { used, unused } = givenFields(solved);
  const warnings = warningsOf(solved);
  const measures = [
    ...defaults,
    ...steps.flatMap(({ figures }) => figures.map(({ measure }) => measure)),
    ...sections.flatMap(({ lines }) => lines.map(({ figure }) => figure.measure)),
  ];
  const functions = [...new Set([...steps, ...parts].map(({ step }) => step.calls.name))];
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
            <p>
              {job.title[language]}
              {name && <b>: {name}</b>}
            </p>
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
          <div className="first-page">
            <SummaryPage solved={solved} used={used} />
          </div>
          {warnings.length > 0 && <h2>{WARNINGS[language]}</h2>}
          <Warnings warnings={warnings} solved={solved} />
          <h2>{INPUTS[language]}</h2>
          <GivenList fields={used} solved={solved} />
          {unused.length > 0 && <h3>{WORDS.unused[language]}</h3>}
          <GivenList fields={unused} solved={solved} />
          {defaults.length > 0 && <h3>{WORDS.assumed[language]}</h3>}
          <DefaultList solved={solved} />
          <h2>{RESULTS[language]}</h2>
          {[...steps, ...parts, ...solved.declined.filter(({ isCompared }) => isCompared)].map((step) => (
            <Outcome key={step.step.id} step={step} solved={solved} />
          ))}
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
            <p key={i}>
              <Said words={note} solved={solved} />
            </p>
          ))}
        </main>
        <footer>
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
