import { Fragment, type ReactElement } from "react";
import type { Language } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import { type Field, isSeries } from "../model/fields.js";
import type { Criterion } from "../model/job.js";
import type { Solved } from "../model/solved.js";
import { usageOf } from "../model/verdict.js";
import { spokenText } from "../model/voice.js";
import { type Warning, warningsOf } from "../model/warnings.js";
import { Criteria } from "../results/criteria.js";
import { Said } from "../shell/said.js";
import { RESULTS, WARNINGS } from "../words.js";
import { FigureEntries, GivenList } from "./figures.js";
import { REPORT_WORDS as WORDS } from "./words.js";

// The report's first page: all that someone needs in order to sign. It must fit on that page.

const MOST = { criteria: 10, inputs: 22 };
/** Lines of text that the page has for criteria, inputs and warnings, and how many each takes, in a wide font. */
const LINES = { page: 37, criterion: 1.4, input: 0.85, lettersInOne: 95 };

export function Warnings({ warnings, solved }: { warnings: readonly Warning[]; solved: Solved }): ReactElement {
  return (
    <ul>
      {warnings.map(({ words, step }, i) => (
        <li key={i}>
          <Said words={words} solved={solved} from={step?.step} />
        </li>
      ))}
    </ul>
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

/** The criteria that are nearest to failing, in the job's own order. */
function governing(criteria: readonly Criterion[]): Criterion[] {
  const nearest = [...criteria].sort((p, q) => usageOf(q) - usageOf(p)).slice(0, MOST.criteria);
  return criteria.filter((each) => nearest.includes(each));
}

/** The first warnings, as many as fit in so many lines. */
function fitting(warnings: readonly Warning[], lines: number, solved: Solved): Warning[] {
  let left = lines;
  return warnings.filter(
    ({ words }) => (left -= Math.ceil(spokenText(words, solved).length / LINES.lettersInOne)) >= 0,
  );
}

interface Props {
  readonly solved: Solved;
  /** The inputs that the results depend on. */
  readonly used: readonly Field[];
}

export function SummaryPage({ solved, used }: Props): ReactElement {
  const { verdict, steps, language } = solved;
  const warnings = warningsOf(solved);
  const inputs = used.filter((field) => !isSeries(field) || field.columns).slice(0, MOST.inputs);
  const headlines = steps.flatMap(({ step, figures, isCompared }) =>
    figures.filter(({ measure }) => !isCompared && step.headline?.includes(measure.name)),
  );
  const criteria = governing(verdict?.criteria ?? []);
  const taken = LINES.criterion * (criteria.length || headlines.length) + LINES.input * inputs.length;
  const told = fitting(warnings, LINES.page - taken, solved);
  const untold = warnings.length - told.length;
  return (
    <>
      {verdict && (
        <div className={`box ${verdict.tone}`}>
          <strong>
            <Said words={verdict.words} solved={solved} />
          </strong>
          {verdict.provisos.map((words, i) => (
            <Fragment key={i}> {say(words, language)}</Fragment>
          ))}
        </div>
      )}
      {criteria.length > 0 ? (
        <Criteria criteria={criteria} solved={solved} />
      ) : (
        headlines.length > 0 && (
          <>
            <h2>{RESULTS[language]}</h2>
            <FigureEntries figures={headlines} solved={solved} />
          </>
        )
      )}
      <h2>{WORDS.mainInputs[language]}</h2>
      <GivenList fields={inputs} solved={solved} inBrief />
      {warnings.length > 0 && (
        <div className="box advice">
          <b>{WARNINGS[language]}</b>
          <Warnings warnings={told} solved={solved} />
          {untold > 0 && <p>{say(phrase(WORDS.moreWarnings(untold), { count: untold }), language)}</p>}
        </div>
      )}
      <Signatures language={language} />
    </>
  );
}
