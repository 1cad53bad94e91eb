import { Button, Input, Link, ProgressBar } from "@fluentui/react-components";
import { TableAdd20Regular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useId, useState } from "react";
import { areaAddress, columnLetters } from "../../functions/cells/address.js";
import { isCellError } from "../../functions/cells/cell.js";
import { formatNumber } from "../../functions/language.js";
import { phrase, quoted, say } from "../../functions/messages/phrase.js";
import { headerText, numberIn } from "../../functions/tables/field.js";
import { type Stage, useChange } from "../insert/use-change.js";
import { showNumber } from "../model/figures.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import { cellAt, type SheetArea } from "../workbook/workbook.js";
import { compare, type Comparison } from "./compare.js";
import type { Connection } from "./connection.js";
import { type Changer, type KeptConnection, marking } from "./kept.js";
import { plainText } from "./pointers.js";
import { readSource, type Source } from "./source.js";
import { useDesigns } from "./use-designs.js";
import { firstSentence, WORDS } from "./words.js";
import { isCurrent, writeResults } from "./write-results.js";

interface Props {
  readonly source: Source;
  readonly connection: Connection;
}

const FIRST_ITEMS = 5;
const MORE_ITEMS = 100;

/** The start of a long list, and a link that shows more of it. */
function Shortened<Item>(props: {
  items: readonly Item[];
  children: (shown: readonly Item[]) => ReactNode;
}): ReactElement {
  const { language } = usePane();
  const [limit, setLimit] = useState(FIRST_ITEMS);
  const count = props.items.length - limit;
  return (
    <>
      {props.items.length > 0 && props.children(props.items.slice(0, limit))}
      {count > 0 && (
        <Link onClick={() => setLimit(limit + MORE_ITEMS)}>{say(phrase(WORDS.showMore, { count }), language)}</Link>
      )}
    </>
  );
}

/** Names a design's row or column, and selects it in the sheet. */
function DesignLink({ source: { area }, connection, line }: Props & { readonly line: number }): ReactElement {
  const { workbook, language } = usePane();
  const isDown = connection.table.runs === "down";
  const design = isDown
    ? { ...area, row: area.row + line, rows: 1 }
    : { ...area, column: area.column + line, columns: 1 };
  const place = isDown ? String(design.row + 1) : columnLetters(design.column);
  return (
    // Excel refuses to select while a cell is being edited, and then nothing need happen.
    <Link inline onClick={() => void workbook.select(design).catch(() => undefined)}>
      {say(phrase(isDown ? WORDS.row : WORDS.column, { place }), language)}
    </Link>
  );
}

function ComparisonView({ comparison, ...place }: Props & { readonly comparison: Comparison }): ReactElement {
  const { language } = usePane();
  const { column, unit, compared, differences } = comparison;
  const values = { header: quoted(headerText(column.field)), count: differences.length, total: compared };
  const [tone, words] =
    compared === 0
      ? (["note", WORDS.uncompared] as const)
      : differences.length > 0
        ? (["advice", WORDS.differ] as const)
        : (["pass", WORDS.agree] as const);
  const percent = (share: number): string =>
    Number.isFinite(share) ? `${share > 0 ? "+" : "−"}${formatNumber(Math.abs(100 * share), language, 3)}%` : "—";
  return (
    <>
      <Message tone={tone}>{say(phrase(words, values), language)}</Message>
      <Shortened items={differences}>
        {(shown) => (
          <div className="result-table">
            <table data-differences>
              <thead>
                <tr>
                  {[WORDS.where[language], WORDS.theirs[language], "Gearsheet", WORDS.difference[language]].map(
                    (heading) => (
                      <th key={heading} scope="col">
                        {heading}
                      </th>
                    ),
                  )}
                </tr>
              </thead>
              <tbody>
                {shown.map(({ line, theirs, ours }) => (
                  <tr key={line}>
                    <td>
                      <DesignLink {...place} line={line} />
                    </td>
                    <td>{formatNumber(theirs, language)}</td>
                    <td>{showNumber(ours, language, { unit: unit.symbol })}</td>
                    <td>{percent(theirs / ours - 1)}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        )}
      </Shortened>
    </>
  );
}

/** How the designs came out, where they differ from the user's own results, and the button that inserts them. */
export function Review({
  kept,
  onChange,
  ...props
}: Props & { kept: KeptConnection; onChange: Changer }): ReactElement {
  const { source, connection } = props;
  const { workbook, language } = usePane();
  const { designs, share } = useDesigns(connection);
  const [tolerance, setTolerance] = useState("1");
  const id = useId();
  const { start, notice } = useChange(
    `${plainText(connection.optionsFor(source.area), source.area)} ${source.area.row} ${source.area.rows} ${connection.slots.map(({ output }) => output.name).join()}`,
  );

  const { problem, slots, ratings } = connection;
  const obstacle = problem
    ? firstSentence(problem.words, language)
    : (slots.length === 0 ? WORDS.tickOne : designs?.length === 0 ? WORDS.noDesigns : undefined)?.[language];
  const ready = obstacle ? undefined : designs;
  const failures =
    ready?.flatMap(({ line, cells }) =>
      cells
        .filter(isCellError)
        .slice(0, 1)
        .map((error) => ({ line, error })),
    ) ?? [];
  const comparisons = ready ? compare(connection, ready, (numberIn(tolerance) ?? 0) / 100) : [];
  const assumptions = new Set(
    ratings.flatMap(({ rating }) => rating.assumptions.map((each) => firstSentence(each, language))),
  );

  const doubted = ready?.flatMap(({ line, doubts }) => doubts.map((doubt) => ({ line, doubt }))) ?? [];

  async function write(last: SheetArea | undefined): Promise<Stage> {
    const insertion = { connection, source, designs: ready ?? [], grows: kept.grows, last };
    const { area, range } = await writeResults(workbook, insertion);
    // The table keeps its mark, so that Undo leaves it connected.
    await workbook.mark({ [kept.table]: range });
    const results = await marking(workbook, cellAt(area));
    onChange((now) => ({ ...now, results, isFound: undefined }));
    return { is: "done", area };
  }

  async function insert(): Promise<Stage> {
    // The pane's view of the sheet may be a moment old.
    const last = (await readSource(workbook, kept)).results?.area;
    if (!last || !kept.isFound) return write(last);
    return {
      is: "asking",
      words: phrase(WORDS.found, { range: areaAddress(last) }),
      answers: [
        { action: "keep-both", label: WORDS.keepBoth, next: () => write(undefined) },
        { action: "replace", label: WORDS.replace, next: () => write(last) },
      ],
    };
  }

  return (
    <section data-settled={designs !== undefined}>
      <h2>3. {WORDS.review[language]}</h2>
      {obstacle && <Message tone="fail">{obstacle}</Message>}
      {!obstacle && !designs && <ProgressBar value={share} aria-label={WORDS.calculating[language]} />}
      {[...assumptions].map((words) => (
        <Message key={words} tone="advice">
          {words}
        </Message>
      ))}
      {ready && (
        <Message tone={failures.length + doubted.length > 0 ? "advice" : "pass"}>
          {say(phrase(WORDS.rated, { count: ready.length - failures.length, total: ready.length }), language)}
        </Message>
      )}
      <Shortened items={failures}>
        {(shown) =>
          shown.map(({ line, error }, index) => (
            <Message key={index} tone="fail">
              <DesignLink {...props} line={line} />: {error.message ?? error.code}
            </Message>
          ))
        }
      </Shortened>
      <Shortened items={doubted}>
        {(shown) =>
          shown.map(({ line, doubt }, index) => (
            <Message key={index} tone="advice">
              <DesignLink {...props} line={line} />: {say(doubt, language)}
            </Message>
          ))
        }
      </Shortened>
      {comparisons.length > 0 && (
        <div className="connect-value">
          <label htmlFor={id}>{WORDS.tolerance[language]}</label>
          <Input
            id={id}
            name="tolerance"
            size="small"
            inputMode="decimal"
            contentAfter="%"
            value={tolerance}
            onChange={(_, { value }) => setTolerance(value)}
          />
        </div>
      )}
      {comparisons.map((comparison, index) => (
        <ComparisonView key={index} comparison={comparison} {...props} />
      ))}
      {ready && source.results && !kept.isFound && !isCurrent(connection, source) && (
        <Message tone="advice">
          {say(phrase(WORDS.behind, { range: areaAddress(source.results.area) }), language)}
        </Message>
      )}
      <Button
        appearance="primary"
        icon={<TableAdd20Regular />}
        disabled={!ready}
        onClick={() => start(insert)}
        data-action="insert"
      >
        {WORDS.insert[language]}
      </Button>
      {notice}
    </section>
  );
}
