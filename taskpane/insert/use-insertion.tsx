import { Button } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import { areaAddress } from "../../functions/cells/address.js";
import { text } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import type { Solved } from "../model/solve.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import { detailOf } from "../words.js";
import { type Anchor, cellAt, overlapOnSheet, type SheetArea } from "../workbook/workbook.js";
import { blockOf } from "./block.js";
import type { Block } from "./layout.js";

const WORDS = {
  occupied: text("{range} is not empty."),
  holdsInput: text("{range} holds a cell that a field follows."),
  below: text("Insert below the data"),
  replace: text("Replace"),
  cancel: text("Cancel"),
  inserted: text("Inserted in {range}."),
  failed: text("It could not be inserted: {detail}"),
};

/** A job to write, and what to add once it is in the sheet. */
interface Request {
  readonly solved: Solved;
  readonly afterwards?: (block: Block) => Promise<void>;
}

type Stage =
  | { readonly is: "asking"; readonly request: Request; readonly area: SheetArea; readonly holdsInput: boolean }
  | { readonly is: "done"; readonly area: SheetArea }
  | { readonly is: "failed"; readonly detail: string };

export interface Insertion {
  /** Writes a job at the selection, or asks first if that would overwrite something. */
  readonly insert: (request: Request) => void;
  /** Runs any other change to the sheet, and reports it in the same way. */
  readonly run: (change: () => Promise<SheetArea>) => void;
  /** The question or the outcome. It is dropped once `subject` changes. */
  readonly notice: ReactElement;
  readonly isAsking: boolean;
}

export function useInsertion(subject: unknown): Insertion {
  const { workbook, language } = usePane();
  const [state, setState] = useState<{ readonly subject: unknown; readonly stage?: Stage }>();
  const opener = useRef<Element>(null);
  const busy = useRef(false);
  const stage = state && state.subject === subject ? state.stage : undefined;

  function advance(step: () => Promise<Stage | undefined>): void {
    if (busy.current) return;
    busy.current = true;
    void step()
      .catch((error: unknown): Stage => ({
        is: "failed",
        detail: detailOf(error),
      }))
      .then((next) => {
        busy.current = false;
        setState({ subject, stage: next });
      });
  }

  async function write({ solved, afterwards }: Request, anchor: Anchor): Promise<Stage> {
    const block = blockOf(solved, anchor);
    // Formats go first: in a cell that was formatted as text, Excel would keep a formula as text.
    await workbook.format(block.styles);
    await workbook.write(block.area, block.entries);
    await afterwards?.(block);
    await workbook.select(cellAt(block.area));
    return { is: "done", area: block.area };
  }

  async function writeIfFree(request: Request, anchor: Anchor): Promise<Stage> {
    const { area } = blockOf(request.solved, anchor);
    const holdsInput = Object.values(request.solved.givens).some(
      (given) => given?.source && overlapOnSheet(given.source, area),
    );
    const cells = (await workbook.read(area)).flat();
    const isFree = !holdsInput && cells.every(({ value, formula }) => value === null && !formula);
    return isFree ? write(request, anchor) : { is: "asking", request, area, holdsInput };
  }

  async function writeBelow(request: Request, { sheet }: SheetArea): Promise<Stage> {
    const areas = [
      ...(await workbook.usedAreas()),
      ...Object.values(request.solved.givens).map((given) => given?.source),
    ];
    const ends = areas.map((area) => (area?.sheet === sheet ? area.row + area.rows : 0));
    return writeIfFree(request, { sheet, row: Math.max(0, ...ends) + 1, column: 0 });
  }

  function answer(step: () => Promise<Stage | undefined>): void {
    if (opener.current instanceof HTMLElement) opener.current.focus();
    advance(step);
  }

  const cancel = (): void => answer(() => Promise.resolve(undefined));
  const range = stage && stage.is !== "failed" ? areaAddress(stage.area) : "";
  const question =
    stage?.is === "asking" && say(phrase(stage.holdsInput ? WORDS.holdsInput : WORDS.occupied, { range }), language);
  const notice = (
    <>
      <div role="status" className="outcome">
        {stage?.is === "done" && <Message tone="pass">{say(phrase(WORDS.inserted, { range }), language)}</Message>}
        {stage?.is === "failed" && (
          <Message tone="fail">{say(phrase(WORDS.failed, { detail: stage.detail }), language)}</Message>
        )}
      </div>
      {stage?.is === "asking" && (
        <section
          role="alertdialog"
          aria-label={question || undefined}
          onKeyDown={({ key }) => key === "Escape" && cancel()}
        >
          <Message tone="advice">{question}</Message>
          <div className="buttons">
            <Button
              autoFocus
              size="small"
              appearance="primary"
              data-action="below"
              onClick={() => answer(() => writeBelow(stage.request, stage.area))}
            >
              {WORDS.below[language]}
            </Button>
            {!stage.holdsInput && (
              <Button size="small" onClick={() => answer(() => write(stage.request, stage.area))}>
                {WORDS.replace[language]}
              </Button>
            )}
            <Button size="small" onClick={cancel}>
              {WORDS.cancel[language]}
            </Button>
          </div>
        </section>
      )}
    </>
  );

  return {
    insert(request) {
      opener.current = document.activeElement;
      advance(async () => writeIfFree(request, await workbook.selection()));
    },
    run: (change) => advance(async () => ({ is: "done", area: await change() })),
    notice,
    isAsking: stage?.is === "asking",
  };
}
