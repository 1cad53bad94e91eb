import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { problemOf } from "../../functions/cells/problem.js";
import { say } from "../../functions/messages/phrase.js";
import { download } from "../download.js";
import type { Action, FieldValues } from "../model/job.js";
import type { Solved } from "../model/solve.js";
import { Message } from "../shell/message.js";

interface Props {
  readonly solved: Solved;
  readonly onValues: (values: FieldValues, opens?: string) => void;
}

/** A job's buttons, and why the last one failed. */
export function Actions({ solved, onValues }: Props): ReactElement {
  const { job, language } = solved;
  const [failure, setFailure] = useState<{ readonly of: Solved; readonly words: string }>();

  async function run(action: Action): Promise<void> {
    try {
      const result = await action.run(solved);
      if ("file" in result) download(result.file.name, result.file.type, result.file.content);
      else onValues(result.values, result.opens);
    } catch (error) {
      setFailure({ of: solved, words: say(problemOf(error).words, language) });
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
      {failure?.of === solved && (
        <div role="alert">
          <Message tone="fail">{failure.words}</Message>
        </div>
      )}
    </section>
  );
}
