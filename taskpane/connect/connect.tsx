import { Button, Link, Select } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef, useState, useSyncExternalStore } from "react";
import { FAMILIES } from "../../functions/catalogue.js";
import { type Phrase, phrase, say } from "../../functions/messages/phrase.js";
import type { ScreenProps } from "../screens.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import { followWorkbook } from "../workbook/follow.js";
import { cellAt, type Marks, placeName } from "../workbook/workbook.js";
import { type Changer, connectionsIn, keepConnection, type KeptConnection, marksOfConnection } from "./kept.js";
import { connectionAt, connectSelection, firstChoices } from "./selection.js";
import { readSource, type Source } from "./source.js";
import { Steps } from "./steps.js";
import { failureWords, WORDS } from "./words.js";
import "./connect.css";

/** A connection's table, as it is edited and moved; or why it can't be read. */
function useSource(kept: KeptConnection): Source | Phrase | undefined {
  const { workbook } = usePane();
  const [source, setSource] = useState<Source | Phrase>();
  const latest = useRef(kept);
  latest.current = kept;
  const marks = marksOfConnection(kept).join();
  useEffect(
    () =>
      followWorkbook(workbook, ["cells"], () => readSource(workbook, latest.current).catch(failureWords), setSource),
    [workbook, marks],
  );
  return source;
}

function Table({ kept }: { kept: KeptConnection }): ReactElement | undefined {
  const pane = usePane();
  const { language, library } = pane;
  const source = useSource(kept);
  const change: Changer = (made) => {
    const now = connectionsIn(library.store.records).find(({ id }) => id === kept.id) ?? kept;
    keepConnection(pane, kept.id, { ...made(now), isGlance: undefined });
  };
  if (!source) return undefined;
  const forget = !kept.isGlance && (
    <Link data-action="forget" onClick={() => keepConnection(pane, kept.id, undefined)}>
      {WORDS.forget[language]}
    </Link>
  );
  if (!("cells" in source)) {
    return (
      <section>
        <Message tone="fail">{say(source, language)}</Message>
        {forget}
      </section>
    );
  }
  const { cells } = source;

  function chooseFamily(name: string): void {
    const family = FAMILIES.find((each) => each.name === name);
    if (family) change((now) => ({ ...now, family: name, ...firstChoices(family, cells) }));
  }

  return (
    <>
      <section>
        <div className="connect-source">
          <strong data-source>{placeName(source.area)}</strong>
          {forget}
        </div>
        <div className="connect-source">
          <label htmlFor="connect-family">{WORDS.contents[language]}</label>
          <Select id="connect-family" size="small" value={kept.family} onChange={(_, { value }) => chooseFamily(value)}>
            {FAMILIES.map(({ name, label }) => (
              <option key={name} value={name}>
                {label[language]}
              </option>
            ))}
          </Select>
        </div>
      </section>
      <Steps key={kept.family} kept={kept} source={source} onChange={change} />
    </>
  );
}

export function Connect({ workbook, language }: ScreenProps): ReactElement {
  const pane = usePane();
  const { store } = pane.library;
  const connections = connectionsIn(useSyncExternalStore(store.subscribe, () => store.records));
  const [chosen, setChosen] = useState<string>();
  const [failure, setFailure] = useState<Phrase>();
  const [marks, setMarks] = useState<Marks>({});
  const tables = connections.map(({ table }) => table).join();
  useEffect(
    () => followWorkbook(workbook, ["cells"], () => workbook.marks().catch(() => ({})), setMarks),
    [workbook, tables],
  );
  const opening = useRef(pane);
  useEffect(() => {
    // Excel has no selected range while a chart or a picture is selected.
    void workbook
      .selection()
      .then((area) => connectionAt(opening.current, cellAt(area)))
      .then(
        (here) => setChosen((already) => already ?? here?.id),
        () => undefined,
      );
  }, [workbook]);

  async function read(): Promise<void> {
    try {
      setChosen(await connectSelection(pane));
      setFailure(undefined);
    } catch (error) {
      setFailure(failureWords(error));
    }
  }

  const kept = connections.find(({ id }) => id === chosen);
  const others = connections.flatMap((each) => {
    const area = marks[each.table];
    return area && each !== kept && !each.isGlance ? { id: each.id, place: placeName(cellAt(area)) } : [];
  });
  return (
    <>
      <section>
        {!kept && <p>{WORDS.prompt[language]}</p>}
        <div className="buttons">
          <Button
            appearance={kept ? "secondary" : "primary"}
            size={kept ? "small" : "medium"}
            onClick={() => void read()}
            data-action="read"
          >
            {WORDS.use[language]}
          </Button>
        </div>
        <div role="status">{failure && <Message tone="fail">{say(failure, language)}</Message>}</div>
        {others.map(({ id, place }) => (
          <Link key={id} data-action="reopen" onClick={() => setChosen(id)}>
            {say(phrase(WORDS.reopen, { place }), language)}
          </Link>
        ))}
      </section>
      {kept && <Table key={kept.id} kept={kept} />}
    </>
  );
}
