import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { problemOf } from "../../functions/cells/problem.js";
import type { Phrase } from "../../functions/messages/phrase.js";
import type { Carrying } from "../designs/carry.js";
import type { Action } from "../model/job.js";
import type { Solved } from "../model/solved.js";
import { SavedNotice } from "../saving/saved-notice.js";
import { useSaving } from "../saving/use-saving.js";
import { Message } from "../shell/message.js";
import { Said } from "../shell/said.js";

interface Props {
  readonly solved: Solved;
  readonly onValues: (carrying: Carrying) => void;
}

/** A job's buttons, and why the last one failed. */
export function Actions({ solved, onValues }: Props): ReactElement {
  const { job, language } = solved;
  const [failure, setFailure] = useState<{ readonly of: Solved; readonly words: Phrase }>();
  const { save, saved } = useSaving(solved);

  async function run(action: Action): Promise<void> {
    try {
      const result = await action.run(solved);
      if ("file" in result) await save(result.file);
      else onValues({ ...result, from: "job" });
    } catch (error) {
      setFailure({ of: solved, words: problemOf(error).words });
    }
  }

  return (
    <section>
      <div className="buttons">
        {job.actions?.map((action) => (
          <Button key={action.label.en} onClick={() => void run(action)}>
            {action.label[language]}
          </Button>
        ))}
      </div>
      <SavedNotice saved={saved} />
      {failure?.of === solved && (
        <div role="alert">
          <Message tone="fail">
            <Said words={failure.words} solved={solved} />
          </Message>
        </div>
      )}
    </section>
  );
}
