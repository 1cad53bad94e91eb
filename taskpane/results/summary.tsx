import { Link } from "@fluentui/react-components";
import type { MouseEvent, ReactElement } from "react";
import { text } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import { faultyField, type Solved } from "../model/solve.js";
import { warningsOf } from "../model/warnings.js";
import { Message } from "../shell/message.js";
import { Inline } from "./value.js";

const WORDS = {
  check: text("Check this field:"),
  warnings: text("Warnings: {count}"),
};

function reveal({ currentTarget }: MouseEvent, selector: string): void {
  const target = currentTarget.closest(".pane")?.querySelector<HTMLElement>(selector);
  target?.focus({ preventScroll: true });
  target?.scrollIntoView({ block: "center" });
}

/** What stays in view as the form scrolls: the main figures, and the verdict or the field at fault. */
export function Summary({ solved }: { solved: Solved }): ReactElement {
  const { job, steps, fields, verdict, language } = solved;
  const headlines = steps.flatMap(({ step, figures }) =>
    figures.filter(({ measure }) => step.headline?.includes(measure.name)),
  );
  const failed = steps.find((step) => step.problem);
  const problem = failed?.problem;
  const faulty = fields.find(({ name }) => name === (failed && faultyField(failed)));
  const count = warningsOf(solved).length;
  return (
    <div role="status" className="summary">
      {(headlines.length > 0 || count > 0) && (
        <div className="headlines">
          {headlines.length > 0 && job.headlineTitle && <span className="muted">{job.headlineTitle[language]}</span>}
          {headlines.map((figure, i) => (
            <Inline key={i} figure={figure} solved={solved} />
          ))}
          {count > 0 && (
            <Link className="to-warnings" onClick={(event) => reveal(event, ".warnings")}>
              {say(phrase(WORDS.warnings, { count }), language)}
            </Link>
          )}
        </div>
      )}
      {problem && (
        <Message tone="fail">
          {faulty ? (
            <>
              {WORDS.check[language]}{" "}
              <Link inline onClick={(event) => reveal(event, `[name="${faulty.name}"]`)}>
                {faulty.label[language]}
              </Link>
            </>
          ) : (
            say(problem.words, language)
          )}
        </Message>
      )}
      {verdict && <Message tone={verdict.tone}>{say(verdict.words, language)}</Message>}
    </div>
  );
}
