import { Button, Input, Link, Select } from "@fluentui/react-components";
import { Dismiss12Regular } from "@fluentui/react-icons";
import { type ClipboardEvent, type ReactElement, useState } from "react";
import type { Quantity } from "../../functions/cells/quantity.js";
import { labelWithUnit } from "../../functions/help.js";
import { text } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import { COLUMN_SEPARATOR } from "../model/fields.js";
import { usePane } from "../shell/pane-context.js";
import { keywordIn } from "../words.js";
import type { ControlProps } from "./control.js";

const WORDS = {
  add: text("Add a row"),
  remove: text("Remove row {row}"),
  cell: text("{column}, row {row}"),
  more: text("More columns"),
};

/** More columns than this don't fit side by side, so each row becomes a card. */
const MOST_IN_LINE = 4;

/** A small table of inputs, such as a load spectrum. Cells that are copied from a sheet can be pasted in. */
export function TableEditor({
  id,
  quantity,
  keywords,
  value,
  readOnly,
  onChange,
  ...rest
}: ControlProps): ReactElement {
  const { language } = usePane();
  const [showsAll, setShowsAll] = useState(false);
  const columns = quantity.columns ?? [];
  const blank = columns.map(() => "");
  const padded = (line: string, separator: string): string[] => blank.map((_, i) => line.split(separator)[i] ?? "");
  const rows = value === "" ? [] : value.split(/[\n;]/).map((line) => padded(line, COLUMN_SEPARATOR));
  // A range from the sheet may bring headers of its own, in another order.
  const hasHeader = rows[0]?.some(Boolean) && !rows[0].some((cell) => /\d/.test(cell)) && readOnly;
  const write = (changed: readonly (readonly string[])[]): void =>
    onChange(changed.map((row) => row.map((cell) => cell.replace(/[|;\n]/g, " ")).join(COLUMN_SEPARATOR)).join("\n"));

  function paste(event: ClipboardEvent, at: number): void {
    const pasted = event.clipboardData.getData("text/plain").trimEnd();
    if (readOnly || !/[\t\n]/.test(pasted)) return;
    event.preventDefault();
    const lines = pasted.split(/\r?\n/).map((line) => padded(line, "\t"));
    write([...rows.slice(0, at), ...lines, ...rows.slice(at + lines.length)]);
  }

  function cell(column: Quantity, row: number, place: number): ReactElement {
    const set = (typed: string): void =>
      write(rows.map((each, i) => each.map((old, j) => (i === row && j === place ? typed : old))));
    const shared = {
      id: row + place === 0 ? id : undefined,
      name: `${quantity.name}.${row}.${column.name}`,
      size: "small",
      value: rows[row]?.[place] ?? "",
      "aria-label": say(phrase(WORDS.cell, { column: column.label, row: row + 1 }), language),
    } as const;
    if (!column.choices || column.range || readOnly)
      return (
        <Input
          {...shared}
          readOnly={readOnly}
          appearance={readOnly ? "filled-darker" : "outline"}
          autoComplete="off"
          placeholder={String(column.default ?? "")}
          onPaste={(event) => paste(event, row)}
          onChange={(_, data) => set(data.value)}
        />
      );
    return (
      <Select {...shared} onChange={(_, data) => set(data.value)}>
        {[...new Set(["", ...column.choices, shared.value])].map((choice) => (
          <option key={choice} value={choice}>
            {keywordIn(choice || String(column.default ?? ""), language, keywords)}
          </option>
        ))}
      </Select>
    );
  }

  const isWanted = (row: readonly string[], place: number): boolean => {
    const typed = (name: string): string => row[columns.findIndex((column) => column.name === name)] ?? "";
    return showsAll || !!row[place]?.trim() || (columns[place]?.isUsualIn?.(typed) ?? true);
  };
  const inAnyRow = columns.map((_, place) => rows.some((row) => isWanted(row, place)));
  const asCards = inAnyRow.filter(Boolean).length > MOST_IN_LINE;
  const isShown = (row: readonly string[], place: number): boolean =>
    asCards ? isWanted(row, place) : !!inAnyRow[place];
  const foldsAny = rows.some((row) => row.some((_, place) => !isShown(row, place)));
  const head = (column: Quantity): ReactElement => <span className="muted">{labelWithUnit(column, language)}</span>;
  return (
    <div
      className={asCards ? "control table-editor cards" : "control table-editor"}
      role="group"
      aria-label={rest["aria-label"]}
      aria-describedby={rest["aria-describedby"]}
    >
      {rows.map((cells, row) => (
        <div key={row} className="table-row">
          {columns.map(
            (column, place) =>
              isShown(cells, place) && (
                <div key={column.name} className={column.choices ? "words" : undefined}>
                  {!hasHeader && (asCards || row === 0) && head(column)}
                  {cell(column, row, place)}
                </div>
              ),
          )}
          {!readOnly && (
            <Button
              appearance="subtle"
              size="small"
              icon={<Dismiss12Regular />}
              aria-label={say(phrase(WORDS.remove, { row: row + 1 }), language)}
              onClick={() => write(rows.filter((_, i) => i !== row))}
            />
          )}
        </div>
      ))}
      {!readOnly && (
        <Link data-action="add-row" onClick={() => write([...rows, blank])}>
          {WORDS.add[language]}
        </Link>
      )}
      {!readOnly && foldsAny && (
        <Link data-action="more-columns" onClick={() => setShowsAll(true)}>
          {WORDS.more[language]}
        </Link>
      )}
    </div>
  );
}
