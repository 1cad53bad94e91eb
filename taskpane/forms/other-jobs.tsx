import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { text } from "../../functions/language.js";
import { JOBS } from "../elements/index.js";
import type { Job } from "../model/job.js";
import { usePane } from "../shell/pane-context.js";

const GO_ON = text("Go on with this design");

/** The other views of the same design. */
export function OtherJobs({ job, isUntouched }: { job: Job; isUntouched: boolean }): ReactElement | undefined {
  const { language, go } = usePane();
  const hasButton = ({ title }: Job): boolean => !!job.actions?.some(({ label }) => label.en === title.en);
  const others = JOBS.filter((each) => each.subject === job.subject && each !== job && !hasButton(each));
  if (others.length === 0 || isUntouched) return undefined;
  return (
    <section>
      <h2>{GO_ON[language]}</h2>
      <div className="buttons">
        {others.map((each) => (
          <Button key={each.id} size="small" data-goes-to={each.id} onClick={() => go(each.id)}>
            {each.title[language]}
          </Button>
        ))}
      </div>
    </section>
  );
}
