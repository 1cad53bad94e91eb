import { Button, Link, ProgressBar } from "@fluentui/react-components";
import { Play20Regular } from "@fluentui/react-icons";
import { type ReactElement, useSyncExternalStore } from "react";
import { problemOf } from "../../functions/cells/problem.js";
import { type Phrase, say } from "../../functions/messages/phrase.js";
import type { ScreenProps } from "../screens.js";
import { CopyButton } from "../shell/copy-button.js";
import { Message } from "../shell/message.js";
import { wordsIn } from "../words.js";
import type { Workbook } from "../workbook/workbook.js";
import { describeExcel, reportText, tally } from "./report.js";
import { CHECKS, type Result, runChecks } from "./run.js";
import { WORDS } from "./words.js";

interface Run {
  readonly isRunning: boolean;
  readonly excel: readonly string[];
  readonly results: readonly Result[];
  readonly failure?: Phrase;
}

const TONES = { passed: "pass", failed: "fail", skipped: "note" } as const;

// A run outlives its screen, so that leaving it neither loses the report nor lets a second run start.
let latest: Run = { isRunning: false, excel: [], results: [] };
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function show(run: Run): void {
  latest = run;
  for (const listener of listeners) listener();
}

async function start(workbook: Workbook): Promise<void> {
  show({ isRunning: true, excel: [], results: [] });
  try {
    const excel = await describeExcel();
    await runChecks(workbook, (result) => show({ ...latest, excel, results: [...latest.results, result] }));
    show({ ...latest, isRunning: false });
  } catch (error) {
    show({ ...latest, isRunning: false, failure: problemOf(error).words });
  }
}

export function SelfTest({ workbook, language }: ScreenProps): ReactElement {
  const { isRunning, excel, results, failure } = useSyncExternalStore(subscribe, () => latest);
  const isDone = !isRunning && results.length > 0;
  return (
    <>
      <section>
        <p>{WORDS.about[language]}</p>
        <div className="buttons">
          <Button
            appearance="primary"
            icon={<Play20Regular />}
            disabledFocusable={isRunning}
            onClick={() => void start(workbook)}
            data-action="run-checks"
          >
            {WORDS.start[language]}
          </Button>
        </div>
        {isRunning && <ProgressBar value={results.length / CHECKS.length} aria-label={WORDS.running[language]} />}
        <div role="status">
          {failure && <Message tone="fail">{say(failure, language)}</Message>}
          {isDone && <strong data-tally>{say(tally(results), language)}</strong>}
        </div>
        {isDone && <CopyButton label={WORDS.copy} copied={reportText(excel, results)} />}
      </section>
      <section>
        {results.map(({ is, title, detail }) => (
          <Message key={title.en} tone={TONES[is]}>
            {title[language]}. {detail && <span className="muted">{wordsIn(detail, language)}</span>}
          </Message>
        ))}
        <Link href="help/excel-checklist.html" target="_blank">
          {WORDS.byHand[language]}
        </Link>
      </section>
    </>
  );
}
