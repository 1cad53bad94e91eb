import { Input } from "@fluentui/react-components";
import { type ReactElement, useDeferredValue, useMemo } from "react";
import { cellCount, enclose } from "../../functions/cells/address.js";
import { plainHost } from "../../functions/cells/cell.js";
import { problemOf } from "../../functions/cells/problem.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import { type Phrase, phrase, say } from "../../functions/messages/phrase.js";
import { mainSection } from "../../functions/tables/best-reading.js";
import { TABLE_MESSAGES } from "../../functions/tables/messages.js";
import { Control } from "../forms/control.js";
import { attempt } from "../model/attempt.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import { containsOnSheet, type SheetArea } from "../workbook/workbook.js";
import { ColumnList } from "./column-list.js";
import { connect, type Connection, type Reading } from "./connection.js";
import { InputList } from "./input-list.js";
import { type Changer, corrected, type Correction, familyOf, type KeptConnection, marking } from "./kept.js";
import { OutputList } from "./output-list.js";
import { pointedCells } from "./pointers.js";
import { Review } from "./review.js";
import { MOST_TABLE_CELLS, type Source, tooLarge } from "./source.js";
import { WORDS } from "./words.js";

interface Props {
  readonly kept: KeptConnection;
  readonly source: Source;
  readonly onChange: Changer;
}

/** The column of the sheet that a reading is, where `options` can name it only by its position. */
function positionOf(
  { column: { mapped, field } }: Reading,
  { table }: Connection,
  { area }: Source,
): SheetArea | undefined {
  const line = table.sections.find(({ columns }) => columns.some((each) => each.field === field))?.designs[0];
  const place = line === undefined ? undefined : field.place?.(line);
  const isStraight = table.runs === "down" && mapped.startsWith("#") && place?.column === field.number - 1;
  return isStraight ? { ...area, column: area.column + place.column, columns: 1 } : undefined;
}

function Values({ kept, absent, onChange }: Omit<Props, "source"> & { absent: readonly Quantity[] }): ReactElement {
  const { language } = usePane();
  return (
    <section>
      {absent.length > 0 && <h3>{WORDS.absent[language]}</h3>}
      {absent.map((quantity) => (
        <div key={quantity.name} className={quantity.unit || quantity.range ? "connect-value" : "connect-value wide"}>
          <label htmlFor={`connect-${quantity.name}`}>{quantity.label[language]}</label>
          <Control
            id={`connect-${quantity.name}`}
            quantity={quantity}
            keywords={undefined}
            readOnly={false}
            value={kept.values[quantity.name] ?? ""}
            onChange={(value) => onChange((now) => ({ ...now, values: { ...now.values, [quantity.name]: value } }))}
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
          placeholder={familyOf(kept).roles.some(({ name }) => name === "slip") ? "slip=5%" : "alpha=25"}
          value={kept.more}
          onChange={(_, { value }) => onChange((now) => ({ ...now, more: value }))}
        />
      </div>
    </section>
  );
}

/** One table: how it is read, which results it gets, and how they come out. */
export function Steps({ kept, source, onChange }: Props): ReactElement {
  const { workbook, language } = usePane();
  const family = familyOf(kept);
  const settled = useDeferredValue(kept);
  const outcome = useMemo((): Connection | Phrase => {
    try {
      return connect(familyOf(settled), source, settled, plainHost(language));
    } catch (error) {
      const { words } = problemOf(error);
      return words.text === TABLE_MESSAGES.noTable ? phrase(WORDS.noTable) : words;
    }
  }, [source, settled, language]);
  const connection = "table" in outcome ? outcome : undefined;

  async function correct(reading: Reading, correction: Correction): Promise<void> {
    const position = reading.pointer || !connection ? undefined : positionOf(reading, connection, source);
    const target = position
      ? ({ mark: await marking(workbook, position), kind: "position" } as const)
      : (reading.pointer ?? reading.column.mapped);
    onChange((now) => corrected(now, target, correction));
  }

  async function point(input: string): Promise<void> {
    const { table } = connection ?? {};
    const lines = table?.runs === "down" ? mainSection(table).designs : [];
    const { area, kind } = pointedCells(
      await workbook.selection(),
      source,
      lines.map((line) => source.area.row + line),
    );
    const wider = { ...area, ...enclose(source.range, area) };
    if (cellCount(wider) > MOST_TABLE_CELLS && !containsOnSheet(source.range, area)) throw tooLarge();
    const mark = await marking(workbook, area);
    const range = containsOnSheet(source.range, area) ? kept.table : await marking(workbook, wider);
    onChange((now) => corrected({ ...now, table: range }, { mark, kind }, { input }));
  }

  return (
    <>
      <section>
        <h2>1. {WORDS.mapping[language]}</h2>
        {"table" in outcome ? (
          <ColumnList
            connection={outcome}
            source={source}
            onCorrect={(...choice) => void correct(...choice).catch(console.error)}
          />
        ) : (
          <Message tone="advice">{say(outcome, language)}</Message>
        )}
        <InputList
          family={family}
          source={source}
          pointers={kept.pointers}
          connection={connection}
          onPoint={point}
          onRelease={(pointer) => onChange((now) => corrected(now, pointer, {}))}
        />
      </section>
      <section>
        <h2>2. {WORDS.outputs[language]}</h2>
        <OutputList
          family={family}
          ticked={kept.outputs.filter((name) => attempt(() => family.findOutput(name)))}
          onChange={(outputs) => onChange((now) => ({ ...now, outputs }))}
        />
      </section>
      <Values kept={kept} absent={connection?.absent ?? []} onChange={onChange} />
      {connection && <Review kept={kept} source={source} connection={connection} onChange={onChange} />}
    </>
  );
}
