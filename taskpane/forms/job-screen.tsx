import { Spinner } from "@fluentui/react-components";
import { type ReactElement, useCallback, useEffect, useMemo, useState } from "react";
import { ChartList } from "../charts/chart-view.js";
import type { Contents } from "../designs/contents.js";
import { DesignBar } from "../designs/design-bar.js";
import { type DesignInHand, useDesign } from "../designs/use-design.js";
import { inPieces } from "../model/in-pieces.js";
import type { Job } from "../model/job.js";
import { solveJob, solvingJob } from "../model/solve.js";
import { Results } from "../results/results.js";
import { usePane } from "../shell/pane-context.js";
import { LeadToField } from "../shell/said.js";
import { LOADING } from "../words.js";
import { Form } from "./form.js";
import { JobFoot } from "./job-foot.js";
import { OtherJobs } from "./other-jobs.js";
import { Parts } from "./parts.js";

/** Long enough to type the next digit, so that a slow job is solved once for a number. */
const TYPING_PAUSE_MILLISECONDS = 150;

/** The contents once typing has paused, and their steps' answers are kept ready. Another design is shown at once. */
function useSettled(job: Job, contents: Contents): Contents {
  const { language } = usePane();
  const [settled, setSettled] = useState(contents);
  useEffect(
    () => inPieces(solvingJob(job, contents.givens, language), TYPING_PAUSE_MILLISECONDS, () => setSettled(contents)),
    [job, contents, language],
  );
  return settled.design.id === contents.design.id ? settled : contents;
}

function JobPage({ job, inHand }: { job: Job; inHand: DesignInHand }): ReactElement {
  const { language } = usePane();
  const { contents, fresh, take } = inHand;
  const settled = useSettled(job, contents);
  const solved = useMemo(() => solveJob(job, settled.givens, language), [job, settled, language]);
  const design = useMemo(() => ({ fresh, take }), [fresh, take]);
  const [sought, setSought] = useState<{ readonly name: string }>();
  const leadTo = useCallback((name: string) => setSought({ name }), []);

  return (
    <LeadToField value={leadTo}>
      <DesignBar job={job} inHand={inHand} />
      <Parts settled={settled === contents}>
        <Form solved={solved} inHand={inHand} sought={sought} />
        <>
          <Results solved={solved} onValues={take} />
          <OtherJobs job={job} isUntouched={inHand.isUntouched} />
        </>
        <ChartList solved={solved} design={design} />
      </Parts>
      <JobFoot solved={solved} inHand={inHand} settled={settled} />
    </LeadToField>
  );
}

export function JobScreen({ job }: { job: Job }): ReactElement {
  const { language } = usePane();
  const inHand = useDesign(job);
  const [isSearching, setSearching] = useState(job.steps.some(({ calls }) => "solveInPieces" in calls));
  const givens = inHand?.contents.givens;
  useEffect(
    () =>
      isSearching && givens ? inPieces(solvingJob(job, givens, language), 0, () => setSearching(false)) : undefined,
    [isSearching, job, givens, language],
  );
  return inHand && !isSearching ? (
    <JobPage job={job} inHand={inHand} />
  ) : (
    <Spinner className="page-body" size="small" aria-label={LOADING[language]} />
  );
}
