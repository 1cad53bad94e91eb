import { Link } from "@fluentui/react-components";
import { Fragment, type MouseEvent, type ReactElement } from "react";
import { text } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import { clearing, keepingExample, withExample } from "../designs/carry.js";
import type { DesignInHand } from "../designs/use-design.js";
import { exampleFields, hasOwnValues } from "../model/example.js";
import { awaitedFields, faultyField, isWaiting } from "../model/solve.js";
import type { Solved } from "../model/solved.js";
import { viewed } from "../model/us-view.js";
import { usageOf } from "../model/verdict.js";
import { warningsOf } from "../model/warnings.js";
import { Message } from "../shell/message.js";
import { Said } from "../shell/said.js";
import { WARNING_COUNT } from "../words.js";
import { InlineCriterion } from "./criteria.js";
import { Inline } from "./value.js";

const WORDS = {
  check: text("Check this field: `{name}`"),
  fill: text("To go on, fill in: `{names}`."),
  fromExample: text("Take them from the example"),
  keep: text("Keep them"),
  clear: text("Clear them"),
};

/** There is room for so many figures, and so many names. */
const FEW = { criteria: 2, names: 4 };

function showWarnings({ currentTarget }: MouseEvent): void {
  const target = currentTarget.closest(".pane")?.querySelector<HTMLElement>(".warnings");
  target?.focus({ preventScroll: true });
  target?.scrollIntoView({ block: "center" });
}

interface Props {
  readonly solved: Solved;
  readonly onChange: DesignInHand["change"];
}

function Trouble({ solved, onChange }: Props): ReactElement | undefined {
  const { job, steps, language } = solved;
  const failed = steps.find((step) => step.problem && !isWaiting(step, solved));
  if (failed?.problem) {
    const name = solved.fields.find((field) => field.name === faultyField(failed))?.name;
    return (
      <Message tone="fail">
        <Said
          words={name ? phrase(WORDS.check, { name }) : failed.problem.words}
          solved={solved}
          from={name ? undefined : failed.step}
        />
      </Message>
    );
  }
  const awaited = awaitedFields(solved).map(({ name }) => name);
  if (awaited.length === 0) return undefined;
  const names = [...awaited.slice(0, FEW.names), ...(awaited.length > FEW.names ? ["…"] : [])].join(", ");
  return (
    <Message tone="note">
      <Said words={phrase(WORDS.fill, { names })} solved={solved} />{" "}
      <Link
        inline
        data-action="fill-example"
        onClick={() => onChange((design) => withExample(design, job, language, awaited))}
      >
        {WORDS.fromExample[language]}
      </Link>
    </Message>
  );
}

/** What stays in view as the form scrolls: the main figures, and the verdict or the field at fault. */
export function Summary({ solved, onChange }: Props): ReactElement {
  const { job, steps, verdict, language } = solved;
  const governing = [...(verdict?.criteria ?? [])].sort((p, q) => usageOf(q) - usageOf(p)).slice(0, FEW.criteria);
  const headlines =
    governing.length > 0
      ? []
      : steps.flatMap(({ step, figures, isCompared }) =>
          figures.filter(({ measure }) => !isCompared && step.headline?.includes(measure.name)),
        );
  const count = warningsOf(solved).length;
  const mixed = hasOwnValues(solved.givens) ? exampleFields(solved).map(({ name }) => name) : [];

  return (
    <div role="status" className="summary" data-tone={verdict?.tone}>
      {headlines.length + governing.length + count > 0 && (
        <div className="headlines">
          {headlines.length > 0 && job.headlineTitle && <span className="muted">{job.headlineTitle[language]}</span>}
          {headlines.map((figure, i) => (
            <Inline key={i} figure={viewed(solved, figure)} solved={solved} />
          ))}
          {governing.map((criterion, i) => (
            <InlineCriterion key={i} criterion={criterion} language={language} />
          ))}
          {count > 0 && (
            <Link className="to-warnings" onClick={showWarnings}>
              {say(phrase(WARNING_COUNT, { count }), language)}
            </Link>
          )}
        </div>
      )}
      <Trouble solved={solved} onChange={onChange} />
      {verdict && (
        <Message tone={verdict.tone}>
          {[verdict.words, ...verdict.provisos].map((words, i) => (
            <Fragment key={i}>
              <Said words={words} solved={solved} />{" "}
            </Fragment>
          ))}
          {mixed.length > 0 && (
            <span className="answers">
              <Link
                inline
                data-action="keep-example"
                onClick={() => onChange((design) => keepingExample(design, mixed))}
              >
                {WORDS.keep[language]}
              </Link>
              <Link inline data-action="clear-example" onClick={() => onChange((design) => clearing(design, mixed))}>
                {WORDS.clear[language]}
              </Link>
            </span>
          )}
        </Message>
      )}
    </div>
  );
}
