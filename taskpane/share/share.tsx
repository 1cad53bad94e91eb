import { Button, Spinner } from "@fluentui/react-components";
import { ArrowSync20Regular, DocumentCopy20Regular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useState } from "react";
import { XLSX_TYPE } from "../../files/xlsx/file-name.js";
import { qualifiedAddress } from "../../files/xlsx/names.js";
import { cellAddress } from "../../functions/cells/address.js";
import type { Language, Text } from "../../functions/language.js";
import { type Phrase, phrase, say } from "../../functions/messages/phrase.js";
import type { Tone } from "../model/job.js";
import { type Saved, saveFile } from "../saving/save-file.js";
import { SavedNotice } from "../saving/saved-notice.js";
import type { ScreenProps } from "../screens.js";
import { Message } from "../shell/message.js";
import type { Anchor } from "../workbook/workbook.js";
import { causeOf } from "./cause.js";
import { type CopyKind, makeCopy } from "./copy.js";
import "./share.css";
import { someCells } from "./some-cells.js";
import { findStuck, reenterStuck } from "./stuck.js";
import { COPY_WORDS, FAILED, STUCK_WORDS } from "./words.js";
import type { WorkbookFile } from "./workbook-files.js";

type Outcome = readonly (readonly [Tone, Phrase | Text])[];

/** Excel sends a re-entered formula to the add-in after a pause, and it keeps its old error until then. */
const CALCULATION_MILLISECONDS = 1000;

/** Runs one piece of work at a time, and shows how it went. */
function useWork(language: Language): {
  busy: boolean;
  outcome: ReactNode;
  run: (work: () => Promise<Outcome>) => void;
} {
  const [messages, setMessages] = useState<Outcome | "busy">([]);
  const busy = messages === "busy";
  const outcome = (
    <div role="status" className="outcome">
      {(busy ? [] : messages).map(([tone, words], i) => (
        <Message key={i} tone={tone}>
          {say(words, language)}
        </Message>
      ))}
    </div>
  );
  function run(work: () => Promise<Outcome>): void {
    setMessages("busy");
    work().then(setMessages, (error) => setMessages([["fail", phrase(FAILED, { cause: causeOf(error, language) })]]));
  }
  return { busy, outcome, run };
}

function Copy({ workbook, language, kind }: ScreenProps & { readonly kind: CopyKind }): ReactElement {
  const words = COPY_WORDS.kinds[kind];
  const { busy, outcome, run } = useWork(language);
  const [waiting, setWaiting] = useState<WorkbookFile>();
  const [saved, setSaved] = useState<Saved>();

  async function deliver(copy: WorkbookFile): Promise<Outcome> {
    setWaiting(undefined);
    setSaved(await saveFile(workbook.files, { name: copy.name, type: XLSX_TYPE, content: copy.bytes }, language));
    return [];
  }

  async function start(): Promise<Outcome> {
    setWaiting(undefined);
    setSaved(undefined);
    const copy = await makeCopy(workbook, language, kind);
    if (copy.losses.length === 0) return deliver(copy);
    setWaiting(copy);
    return [];
  }

  return (
    <section>
      <h2>{words.title[language]}</h2>
      <p>{words.about[language]}</p>
      <div className="buttons">
        <Button
          appearance={kind === "values" ? "primary" : "secondary"}
          icon={busy ? <Spinner size="extra-tiny" /> : <DocumentCopy20Regular />}
          disabledFocusable={busy}
          onClick={() => run(start)}
          data-action={kind === "values" ? "copy" : "copy-native"}
        >
          {words.make[language]}
        </Button>
      </div>
      {waiting && (
        <div role="alert" className="outcome">
          <Message tone="advice">
            <strong>{words.wouldLose[language]}</strong>
            {waiting.losses.map((loss, i) => (
              <span key={i} className="loss">
                {say(loss, language)}
              </span>
            ))}
          </Message>
          <div className="buttons">
            <Button onClick={() => run(() => deliver(waiting))} data-action="copy-anyway">
              {COPY_WORDS.anyway[language]}
            </Button>
            <Button appearance="subtle" onClick={() => setWaiting(undefined)}>
              {COPY_WORDS.cancel[language]}
            </Button>
          </div>
        </div>
      )}
      <SavedNotice saved={saved} />
      {outcome}
    </section>
  );
}

const addressOf = (cell: Anchor): string => qualifiedAddress({ name: cell.sheet }, cellAddress(cell));

function StuckFormulas({ workbook, language }: ScreenProps): ReactElement {
  const { busy, outcome, run } = useWork(language);

  async function reenter(): Promise<Outcome> {
    const { entered, refused, error } = await workbook.asOneUndo(() => reenterStuck(workbook));
    const done: Outcome = entered > 0 ? [["pass", phrase(STUCK_WORDS.entered, { count: entered })]] : [];
    if (refused.length > 0) {
      const cells = someCells(refused.map(addressOf));
      return [...done, ["fail", phrase(STUCK_WORDS.refused, { cells, cause: causeOf(error, language) })]];
    }
    if (entered === 0) return [["pass", STUCK_WORDS.none]];
    await new Promise((resolve) => setTimeout(resolve, CALCULATION_MILLISECONDS));
    const cells = someCells((await findStuck(workbook)).map(addressOf));
    return cells ? [...done, ["advice", phrase(STUCK_WORDS.remaining, { cells })]] : done;
  }

  return (
    <section>
      <h2>{STUCK_WORDS.title[language]}</h2>
      <p>{STUCK_WORDS.about[language]}</p>
      <div className="buttons">
        <Button
          icon={busy ? <Spinner size="extra-tiny" /> : <ArrowSync20Regular />}
          disabledFocusable={busy}
          onClick={() => run(reenter)}
          data-action="reenter"
        >
          {STUCK_WORDS.reenter[language]}
        </Button>
      </div>
      {outcome}
    </section>
  );
}

export function Share(props: ScreenProps): ReactElement {
  return (
    <div className="share">
      <Copy {...props} kind="values" />
      <Copy {...props} kind="native" />
      <StuckFormulas {...props} />
    </div>
  );
}
