import { Button, Input, Select } from "@fluentui/react-components";
import { type ReactElement, useDeferredValue, useEffect, useMemo, useState } from "react";
import { FAMILIES } from "../../functions/catalogue.js";
import { areaAddress } from "../../functions/cells/address.js";
import { plainHost } from "../../functions/cells/cell.js";
import { InputError, problemOf } from "../../functions/cells/problem.js";
import { type Phrase, phrase, say } from "../../functions/messages/phrase.js";
import { bestReading } from "../../functions/tables/best-reading.js";
import { inputRole } from "../../functions/tables/column.js";
import type { Family } from "../../functions/tables/family.js";
import { readTable } from "../../functions/tables/read-table.js";
import { Control } from "../forms/control.js";
import type { ScreenProps } from "../screens.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import { followWorkbook } from "../workbook/follow.js";
import { readCells } from "../workbook/read-cells.js";
import { ColumnList } from "./column-list.js";
import { type Choices, connect, type Connection, corrected, ownResult } from "./connection.js";
import { OutputList } from "./output-list.js";
import { Review } from "./review.js";
import { selectedSource, type Source } from "./source.js";
import { WORDS } from "./words.js";
import "./connect.css";

/** The family's first result, and each that the table has values of its own for. */
function firstChoices(family: Family, { cells }: Source): Choices {
  const own = readTable(family, cells).sections.flatMap(({ columns }) =>
    columns.flatMap((column) => (inputRole(column, columns) ? [] : (ownResult(family, column).result ?? []))),
  );
  // One that needs more inputs than the first would stop the whole table until they are typed in.
  const offered = own.filter((name) => {
    const needs = family.findOutput(name).source?.calculation.parameters ?? [];
    return needs.every((each) => !each.required || family.usual.includes(each.name));
  });
  return {
    corrections: new Map(),
    values: {},
    more: "",
    outputs: [...new Set([...family.usualOutputs.slice(0, 1), ...offered])],
  };
}

function Steps({ source, family, first }: { source: Source; family: Family; first: Choices }): ReactElement {
  const { workbook, language } = usePane();
  const [cells, setCells] = useState(source.cells);
  const [choices, setChoices] = useState(first);
  const settled = useDeferredValue(choices);
  useEffect(() => {
    const read = (): Promise<Source["cells"]> => readCells(workbook, source.area).catch(() => []);
    return followWorkbook(workbook, ["cells"], read, setCells);
  }, [workbook, source]);
  const outcome = useMemo((): Connection | Phrase => {
    try {
      return connect(family, cells, settled, plainHost(language));
    } catch (error) {
      return problemOf(error).words;
    }
  }, [family, cells, settled, language]);

  if (!("table" in outcome)) return <Message tone="fail">{say(outcome, language)}</Message>;
  return (
    <>
      <section>
        <h2>1. {WORDS.mapping[language]}</h2>
        <ColumnList
          connection={outcome}
          onCorrect={(name, correction) => setChoices(corrected(choices, name, correction))}
        />
      </section>
      <section>
        <h2>2. {WORDS.outputs[language]}</h2>
        <OutputList
          family={family}
          ticked={choices.outputs}
          onChange={(outputs) => setChoices({ ...choices, outputs })}
        />
      </section>
      <section>
        {outcome.absent.length > 0 && <h3>{WORDS.absent[language]}</h3>}
        {outcome.absent.map((quantity) => (
          <div key={quantity.name} className={quantity.unit || quantity.range ? "connect-value" : "connect-value wide"}>
            <label htmlFor={`connect-${quantity.name}`}>{quantity.label[language]}</label>
            <Control
              id={`connect-${quantity.name}`}
              quantity={quantity}
              keywords={undefined}
              readOnly={false}
              value={choices.values[quantity.name] ?? ""}
              onChange={(value) => setChoices({ ...choices, values: { ...choices.values, [quantity.name]: value } })}
            />
          </div>
        ))}
        <div className="connect-value wide">
          <label htmlFor="connect-more">{WORDS.more[language]}</label>
          <Input
            id="connect-more"
            name="more"
            size="small"
            spellCheck={false}
            placeholder={family === FAMILIES[0] ? "alpha=25; KH=1.3" : "slip=5%"}
            value={choices.more}
            onChange={(_, { value }) => setChoices({ ...choices, more: value })}
          />
        </div>
      </section>
      <Review area={source.area} connection={outcome} />
    </>
  );
}

interface Opened {
  /** Tells one reading of a table from the next, so that each starts afresh. */
  readonly turn: number;
  readonly source: Source;
  readonly family: Family;
  readonly first: Choices;
}

export function Connect({ workbook, language }: ScreenProps): ReactElement {
  const [opened, setOpened] = useState<Opened>();
  const [failure, setFailure] = useState<Phrase>();

  async function open(reading: Promise<Source> | Source, chosen?: Family): Promise<void> {
    try {
      const source = await reading;
      const family = chosen ?? bestReading(FAMILIES, source.cells).family;
      const first = firstChoices(family, source);
      setOpened((last) => ({ turn: (last?.turn ?? 0) + 1, source, family, first }));
      setFailure(undefined);
    } catch (error) {
      const detail = error instanceof Error ? error.message : String(error);
      setFailure(error instanceof InputError ? error.words : phrase(WORDS.unreadable, { detail }));
    }
  }

  return (
    <>
      <section>
        {!opened && <p>{WORDS.prompt[language]}</p>}
        <div className={opened ? "connect-source" : "buttons"}>
          {opened && (
            <strong>
              {opened.source.area.sheet}!{areaAddress(opened.source.area)}
            </strong>
          )}
          <Button
            appearance={opened ? "secondary" : "primary"}
            size={opened ? "small" : "medium"}
            onClick={() => void open(selectedSource(workbook))}
            data-action="read"
          >
            {WORDS.use[language]}
          </Button>
        </div>
        <div role="status">{failure && <Message tone="fail">{say(failure, language)}</Message>}</div>
        {opened && (
          <div className="connect-source">
            <label htmlFor="connect-family">{WORDS.contents[language]}</label>
            <Select
              id="connect-family"
              size="small"
              value={opened.family.name}
              onChange={(_, { value }) =>
                void open(
                  opened.source,
                  FAMILIES.find(({ name }) => name === value),
                )
              }
            >
              {FAMILIES.map(({ name, label }) => (
                <option key={name} value={name}>
                  {label[language]}
                </option>
              ))}
            </Select>
          </div>
        )}
      </section>
      {opened && <Steps key={opened.turn} source={opened.source} family={opened.family} first={opened.first} />}
    </>
  );
}
