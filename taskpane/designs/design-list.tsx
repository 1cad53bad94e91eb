import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { JOBS } from "../elements/index.js";
import { fieldsOf } from "../model/fields.js";
import type { Job } from "../model/job.js";
import { usePane } from "../shell/pane-context.js";
import type { Design } from "./design.js";
import { useLibrary } from "./use-design.js";
import { DESIGN_WORDS as WORDS } from "./words.js";

/** The job that a design was last inserted from, or else the first that it has all the inputs for. */
function jobOf(design: Design): Job | undefined {
  const jobs = JOBS.filter(({ subject }) => subject.id === design.subject);
  const isFilled = (job: Job): boolean =>
    fieldsOf(job).every(
      ({ name, required, mayBeBlank, emptyIsZero }) =>
        !required || mayBeBlank || emptyIsZero || design.typed[name] || design.links[name],
    );
  return jobs.find(({ id }) => id === design.blocks.at(-1)?.id) ?? jobs.find(isFilled) ?? jobs[0];
}

/** The workbook's designs, on the home screen. Those in hand, which the jobs below will show, are marked. */
export function DesignList(): ReactElement | undefined {
  const { language, go } = usePane();
  const library = useLibrary();
  const listed = library.designs.flatMap((design) => {
    const job = jobOf(design);
    return job ? { design, job } : [];
  });
  if (listed.length === 0) return undefined;
  return (
    <section>
      <h2>{WORDS.designs[language]}</h2>
      <div className="design-list">
        {listed.map(({ design, job }) => (
          <Button
            key={design.id}
            size="small"
            appearance={library.current(job.subject) === design ? "primary" : "secondary"}
            aria-current={library.current(job.subject) === design}
            title={job.subject.title[language]}
            data-design={design.name}
            onClick={() => go(job.id, design)}
          >
            <span className="design-name">{design.name}</span>
          </Button>
        ))}
      </div>
    </section>
  );
}
