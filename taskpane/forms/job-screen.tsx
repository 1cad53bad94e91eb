import { type ReactElement, Suspense, useCallback, useEffect, useMemo, useRef, useState } from "react";
import { ChartList } from "../charts/chart-view.js";
import { InsertButton } from "../insert/insert-button.js";
import { JOBS } from "../elements/index.js";
import type { FieldValues, Job } from "../model/job.js";
import { type Draft, withBinding, withValues } from "../model/draft.js";
import { fieldsOf, type Givens } from "../model/fields.js";
import { type Solved, solveJob } from "../model/solve.js";
import { Results } from "../results/results.js";
import { Summary } from "../results/summary.js";
import { JOB_TOOLS } from "../screens.js";
import { usePane } from "../shell/pane-context.js";
import type { SheetArea } from "../workbook/workbook.js";
import { Form } from "./form.js";
import { Parts } from "./parts.js";
import { useGivens } from "./use-givens.js";

/** Long enough to type the next digit, so that a slow job is solved once for a number. */
const TYPING_PAUSE_MILLISECONDS = 150;

function useSolved(job: Job, givens: Givens): Solved {
  const { language } = usePane();
  const [settled, setSettled] = useState(givens);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(givens), TYPING_PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [givens]);
  return useMemo(() => solveJob(job, settled, language), [job, settled, language]);
}

export function JobScreen({ job, draft }: { job: Job; draft: Draft }): ReactElement {
  const { language, openJob } = usePane();
  const fields = useMemo(() => fieldsOf(job), [job]);
  const givens = useGivens(fields, draft);
  const solved = useSolved(job, givens);

  // The handlers stay the same from one keystroke to the next, so that only the edited field is drawn again.
  const latest = useRef(draft);
  useEffect(() => void (latest.current = draft), [draft]);
  const setFields = useCallback(
    (values: FieldValues, opens?: string) => {
      const other = JOBS.find(({ id }) => id === opens);
      if (other && job.amendsOthers) return openJob(other, (own) => withValues(own, values, language));
      // The other job's own fields start empty, since its example is another design. What it has no field for stays
      // in the draft, so that a pair comes back from a visit to its shifts with its steels and load factors.
      openJob(other ?? job, withValues(latest.current, values, language));
    },
    [job, language, openJob],
  );
  const change = useCallback(
    (name: string, content: string | SheetArea) =>
      typeof content === "string"
        ? setFields({ [name]: content })
        : openJob(job, withBinding(latest.current, name, content)),
    [job, openJob, setFields],
  );

  return (
    <>
      <Parts settled={solved.givens === givens}>
        <Form solved={solved} draft={draft} givens={givens} onChange={change} onPick={setFields} />
        <Results solved={solved} onValues={setFields} />
        <ChartList solved={solved} onPick={setFields} />
      </Parts>
      <div className="page-foot">
        <Summary solved={solved} />
        <InsertButton solved={solved} givens={givens}>
          {JOB_TOOLS.map((Tool, i) => (
            <Suspense key={i}>
              <Tool solved={solved} />
            </Suspense>
          ))}
        </InsertButton>
      </div>
    </>
  );
}
