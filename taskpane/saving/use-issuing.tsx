import { type ReactElement, useState } from "react";
import type { Text } from "../../functions/language.js";
import type { Solved } from "../model/solved.js";
import { Message } from "../shell/message.js";
import { SavedNotice } from "./saved-notice.js";
import { type Saving, useSaving } from "./use-saving.js";

/** Makes something of a job. It gives the reason, if it couldn't. */
type Work = (save: Saving["save"]) => Promise<Text | undefined | void>;

/** For a button that gives a job out as a file or on paper: a way to run its work, and a notice of how that went. */
export function useIssuing(solved: Solved, failed: Text): { run: (work: Work) => void; notice: ReactElement } {
  const [failure, setFailure] = useState<{ readonly of: Solved; readonly words: Text }>();
  const { save, saved } = useSaving(solved);

  async function attempt(work: Work): Promise<void> {
    setFailure(undefined);
    const words = await work(save).catch((error: unknown) => {
      console.error(error);
      return failed;
    });
    if (words) setFailure({ of: solved, words });
  }
  const notice = (
    <>
      <SavedNotice saved={saved} />
      {failure?.of === solved && (
        <div role="alert">
          <Message tone="fail">{failure.words[solved.language]}</Message>
        </div>
      )}
    </>
  );
  return { run: (work) => void attempt(work), notice };
}
