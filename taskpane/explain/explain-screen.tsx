import { Button, Select } from "@fluentui/react-components";
import { Lightbulb24Regular } from "@fluentui/react-icons";
import { Fragment, type ReactElement, useEffect, useMemo, useState } from "react";
import { cellAddress } from "../../functions/cells/address.js";
import { text } from "../../functions/language.js";
import { phrase, quoted, say } from "../../functions/messages/phrase.js";
import { ChartList } from "../charts/chart-view.js";
import { Results } from "../results/results.js";
import type { Screen, ScreenProps } from "../screens.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import { Said } from "../shell/said.js";
import { detailOf } from "../words.js";
import { followWorkbook } from "../workbook/follow.js";
import { cellAt, placeName } from "../workbook/workbook.js";
import { BlockButton, useBlockHere } from "./block-opener.js";
import { explain } from "./explanation.js";
import { Inputs } from "./inputs.js";
import { designOfCall } from "./open-design.js";
import { type ReadCall, type ReadCell, readFormulaCell } from "./read-cell.js";
import "./explain.css";

const WORDS = {
  prompt: text("Select a cell with a Gearsheet formula. Its inputs, warnings and charts appear here."),
  unread: text("The cell could not be read: {detail}"),
  which: text("Function to explain"),
  unworkable: text("The pane can't work out {argument}. Put it in a cell of its own, and refer to that cell."),
  partial: text("The cell holds a larger formula. What follows is this function's own result."),
  design: text("Design {index} of {count}."),
  unused: text("The inputs are blank, so the result is left empty."),
  stale: text("The cell doesn't hold what these inputs give. Recalculate the sheet."),
  blocked: text("The result needs more cells, and some of them are not empty."),
  leftOut: text("The form has no place for `{names}`, so its results may differ from this cell's."),
  open: text("Open in the form"),
};

interface Props {
  readonly cell: ReadCell;
  /** A block has its own way to the form, with all of its design. */
  readonly isInBlock: boolean;
}

function CallView({ call, cell, isInBlock }: Props & { call: ReadCall }): ReactElement | undefined {
  const pane = usePane();
  const { language, go } = pane;
  const explanation = useMemo(() => explain(call, cell, language), [call, cell, language]);
  if (!explanation) return undefined;
  const { calls, error, solved, opening, leftOut = [], doubts = [], note, design, isUnused, isStale } = explanation;
  const job = isInBlock ? undefined : explanation.job;
  return (
    <>
      <section>
        <p>
          {calls.summary[language]} {design && <strong>{say(phrase(WORDS.design, design), language)}</strong>}
        </p>
        {error && <Message tone="fail">{error}</Message>}
        {cell.value === "#SPILL!" && <Message tone="fail">{WORDS.blocked[language]}</Message>}
        {isStale && <Message tone="advice">{WORDS.stale[language]}</Message>}
        {isUnused && <Message tone="note">{WORDS.unused[language]}</Message>}
        {note && <Message tone="note">{note[language]}</Message>}
        {doubts.map((doubt) => (
          <Message key={doubt} tone="advice">
            {doubt}
          </Message>
        ))}
        {call.unworkable.map((argument, i) => (
          <Message key={i} tone="note">
            {say(phrase(WORDS.unworkable, { argument: quoted(argument) }), language)}
          </Message>
        ))}
        {solved && !call.isWhole && !opening && <Message tone="note">{WORDS.partial[language]}</Message>}
      </section>
      {solved && (
        <>
          <Results solved={solved} />
          <Inputs solved={solved} />
          {job && leftOut.length > 0 && (
            <Message tone="advice">
              <Said words={phrase(WORDS.leftOut, { names: leftOut.join(", ") })} solved={solved} />
            </Message>
          )}
          {job && (
            <Button
              data-action="open-in-form"
              onClick={() =>
                void designOfCall(pane, job, opening ?? solved, placeName(cellAt(cell.cell))).then(
                  (made) => go(job.id, made),
                  console.error,
                )
              }
            >
              {WORDS.open[language]}
            </Button>
          )}
          <ChartList solved={solved} />
        </>
      )}
    </>
  );
}

function CellView({ cell, isInBlock }: Props): ReactElement {
  const { language } = usePane();
  const [chosen, setChosen] = useState(0);
  const call = cell.calls[chosen];
  return (
    <>
      <section>
        <h2 aria-live="polite">
          {cell.cell.sheet}!{cellAddress(cell.cell)}
        </h2>
        <code className="formula">
          {cell.formula?.split(/(?<=[,(])/).map((piece, i) => (
            <Fragment key={i}>
              {piece}
              <wbr />
            </Fragment>
          ))}
        </code>
        {cell.calls.length > 1 && (
          <Select
            size="small"
            aria-label={WORDS.which[language]}
            value={chosen}
            onChange={(_, { value }) => setChosen(Number(value))}
          >
            {cell.calls.map(({ name }, i) => (
              <option key={i} value={i}>
                {i + 1}. {name}
              </option>
            ))}
          </Select>
        )}
      </section>
      {call && <CallView call={call} cell={cell} isInBlock={isInBlock} />}
    </>
  );
}

function Explain({ workbook, language }: ScreenProps): ReactElement {
  // A string says why the cell could not be read.
  const [cell, setCell] = useState<ReadCell | string>();
  const here = useBlockHere();
  useEffect(() => {
    // Excel has no selected range while a chart or a picture is selected.
    const read = (): Promise<ReadCell | string | undefined> =>
      workbook.selection().then(
        (area) => readFormulaCell(workbook, area, language).catch(detailOf),
        () => undefined,
      );
    return followWorkbook(workbook, ["selection", "cells"], read, setCell);
  }, [workbook, language]);
  if (typeof cell === "string")
    return <Message tone="fail">{say(phrase(WORDS.unread, { detail: cell }), language)}</Message>;
  return (
    <>
      {here && <BlockButton here={here} />}
      {cell?.calls.length ? (
        <CellView key={cell.formula} cell={cell} isInBlock={!!here} />
      ) : (
        <Message tone="note">{WORDS.prompt[language]}</Message>
      )}
    </>
  );
}

export const EXPLAIN_SCREEN: Screen = {
  id: "explain",
  title: text("Explain this cell"),
  blurb: text("A formula's inputs and charts, or why it fails."),
  icon: Lightbulb24Regular,
  Body: Explain,
};
