import { type ReactElement, useRef, useState } from "react";
import { areaAddress } from "../../functions/cells/address.js";
import { InputError } from "../../functions/cells/problem.js";
import { text } from "../../functions/language.js";
import { type Phrase, phrase, say } from "../../functions/messages/phrase.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import { type Answer, Question } from "../shell/question.js";
import { detailOf } from "../words.js";
import type { SheetArea } from "../workbook/workbook.js";

const WORDS = {
  inserted: text("Inserted in {range}."),
  failed: text("It could not be inserted: {detail}"),
};

/** Where a change to the sheet stands. An answer is its next step. */
export type Stage =
  | { readonly is: "asking"; readonly words: Phrase; readonly answers: readonly Choice[] }
  | { readonly is: "done"; readonly area: SheetArea }
  | { readonly is: "failed"; readonly words: Phrase };

export type NextStep = () => Promise<Stage | undefined>;

export interface Choice extends Omit<Answer, "run"> {
  readonly next: NextStep;
}

export interface Change {
  readonly start: (step: NextStep) => void;
  /** The question or the outcome. */
  readonly notice: ReactElement;
  readonly isAsking: boolean;
}

/**
 * Runs one change to the sheet at a time, as one step for Undo. Its question or failure is dropped once `subject`
 * changes. Its success may itself change that, so the news of it lasts until `scope` changes.
 */
export function useChange(subject: unknown, scope = subject): Change {
  const { workbook, language } = usePane();
  const [stage, setStage] = useState<Stage>();
  const [isBusy, setBusy] = useState(false);
  const [seen, setSeen] = useState({ subject, scope });
  const opener = useRef<Element>(null);
  const busy = useRef(false);
  if (seen.subject !== subject || seen.scope !== scope) {
    setSeen({ subject, scope });
    if (!isBusy && (stage?.is !== "done" || seen.scope !== scope)) setStage(undefined);
  }

  function advance(step: NextStep): void {
    if (busy.current) return;
    busy.current = true;
    setBusy(true);
    const failed = (error: unknown): Stage => ({
      is: "failed",
      words: error instanceof InputError ? error.words : phrase(WORDS.failed, { detail: detailOf(error) }),
    });
    void workbook
      .asOneUndo(step)
      .catch(failed)
      .then((next) => {
        busy.current = false;
        setBusy(false);
        setStage(next);
      });
  }

  function answer(step: NextStep): void {
    if (opener.current instanceof HTMLElement) opener.current.focus();
    advance(step);
  }

  const notice = (
    <>
      <div role="status" className="outcome">
        {stage?.is === "done" && (
          <Message tone="note">{say(phrase(WORDS.inserted, { range: areaAddress(stage.area) }), language)}</Message>
        )}
        {stage?.is === "failed" && <Message tone="fail">{say(stage.words, language)}</Message>}
      </div>
      {stage?.is === "asking" && (
        <Question
          words={say(stage.words, language)}
          answers={stage.answers.map(({ next, ...each }) => ({ ...each, run: () => answer(next) }))}
          onCancel={() => answer(() => Promise.resolve(undefined))}
        />
      )}
    </>
  );

  function start(step: NextStep): void {
    opener.current = document.activeElement;
    advance(step);
  }

  return { start, notice, isAsking: stage?.is === "asking" };
}
