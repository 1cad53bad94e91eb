import { Button } from "@fluentui/react-components";
import { TableAdd20Regular } from "@fluentui/react-icons";
import { type ReactElement, Suspense } from "react";
import { text } from "../../functions/language.js";
import { phrase } from "../../functions/messages/phrase.js";
import type { Contents } from "../designs/contents.js";
import type { DesignInHand } from "../designs/use-design.js";
import { blocksBehind } from "../insert/behind.js";
import { insert, updateSheet } from "../insert/insertion.js";
import { useChange } from "../insert/use-change.js";
import { hasProblem, solveJob } from "../model/solve.js";
import type { Solved } from "../model/solved.js";
import { Summary } from "../results/summary.js";
import { type Issued, JOB_TOOLS } from "../screens.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import { Said } from "../shell/said.js";

const WORDS = {
  insert: text("Insert"),
  hint: text("Writes the inputs and live formulas at the selected cell"),
  trying: text("The sheet has another value for `{names}`."),
  behind: text("A block in the sheet lacks some of this design's inputs, or has other values."),
  update: text("Update the sheet"),
  revert: text("Back to the sheet's"),
};

interface Props {
  readonly solved: Solved;
  readonly inHand: DesignInHand;
  /** What was solved: just after a keystroke, `inHand` is newer. */
  readonly settled: Contents;
}

/** What stays in view under a job: its verdict, whether the sheet agrees, and the ways out to the sheet and to paper. */
export function JobFoot({ solved, inHand, settled }: Props): ReactElement {
  const { workbook, library, language } = usePane();
  const { job } = solved;
  const { contents, fresh, change } = inHand;
  const { trials } = contents;
  const { start, notice, isAsking } = useChange(
    JSON.stringify([
      contents.design.id,
      Object.entries(contents.fields).flatMap(([name, each]) =>
        contents.givens[name]?.is === "usual" || !each?.text ? [] : [name, each.text],
      ),
    ]),
    `${contents.design.id} ${trials.join()}`,
  );
  const insertion = { workbook, library, language, fresh, job };
  const behind = blocksBehind(settled, solved);
  const differs = trials.length > 0 || behind.some(({ id }) => id === job.id);

  /** Undefined unless the pane and the sheet agree at this very moment. */
  async function issued(): Promise<Issued | undefined> {
    const now = await fresh();
    const current = solveJob(job, now.givens, language);
    return hasProblem(current) || now.trials.length > 0
      ? undefined
      : { solved: current, name: inHand.isUntouched ? undefined : now.design.name };
  }

  return (
    <div className="page-foot">
      <Summary solved={solved} onChange={change} />
      {notice}
      {(trials.length > 0 || behind.length > 0) && !isAsking && (
        <section className="differs">
          <Message tone="advice">
            <Said
              words={trials.length > 0 ? phrase(WORDS.trying, { names: trials.join(", ") }) : WORDS.behind}
              solved={solved}
            />
          </Message>
          <div className="buttons">
            <Button
              size="small"
              appearance="primary"
              data-action="update"
              onClick={() => start(() => updateSheet(insertion))}
            >
              {WORDS.update[language]}
            </Button>
            {trials.length > 0 && (
              <Button size="small" data-action="revert" onClick={() => change((design) => ({ ...design, trials: [] }))}>
                {WORDS.revert[language]}
              </Button>
            )}
          </div>
        </section>
      )}
      <div className="buttons" hidden={differs}>
        <Button
          appearance={isAsking || behind.length > 0 ? "secondary" : "primary"}
          icon={<TableAdd20Regular />}
          title={WORDS.hint[language]}
          disabled={differs || hasProblem(solved)}
          onClick={({ detail }) => detail < 2 && start(() => insert(insertion))}
          data-action="insert"
        >
          {WORDS.insert[language]}
        </Button>
        {JOB_TOOLS.map((Tool, i) => (
          <Suspense key={i}>
            <Tool solved={solved} disabled={differs || hasProblem(solved)} issued={issued} />
          </Suspense>
        ))}
      </div>
    </div>
  );
}
