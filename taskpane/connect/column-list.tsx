import { Link, Select } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";
import { areaAddress } from "../../functions/cells/address.js";
import type { Cell } from "../../functions/cells/cell.js";
import { unitOf, unitsOfKind } from "../../functions/cells/units.js";
import { formatNumber, type Language } from "../../functions/language.js";
import { type Phrase, phrase, quoted, say } from "../../functions/messages/phrase.js";
import { headerText } from "../../functions/tables/field.js";
import type { Role } from "../../functions/tables/role.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import type { Connection, Reading } from "./connection.js";
import type { Correction } from "./kept.js";
import type { Source } from "./source.js";
import { firstSentence, WORDS } from "./words.js";

interface Props {
  readonly connection: Connection;
  readonly source: Source;
  readonly onCorrect: (reading: Reading, correction: Correction) => void;
}

const shownCell = (cell: Cell, language: Language): string =>
  typeof cell === "number"
    ? formatNumber(cell, language)
    : typeof cell === "object"
      ? (cell?.code ?? "")
      : String(cell);

export function roleLabel({ name, measure }: Role, language: Language): string {
  // The two widths share one label.
  return name === measure.name ? measure.label[language] : `${measure.label[language]} ${name.slice(-1)}`;
}

function ColumnRow({ reading, connection, source, onCorrect }: Props & { readonly reading: Reading }): ReactElement {
  const { language } = usePane();
  const id = useId();
  const { column, input, result } = reading;
  const { family } = connection.table;
  const marked = reading.pointer && source.marks[reading.pointer.mark];
  const header = headerText(column.field) || (marked ? areaAddress(marked) : column.mapped);
  const role = family.roles.find(({ name }) => name === input);
  const output = result === undefined ? undefined : family.findOutput(result);
  const own = unitOf((role?.measure ?? output)?.unit);
  const units = own.kind === "number" ? [] : [own.kind, ...(role?.otherKinds ?? [])].flatMap(unitsOfKind);
  const fault = column.spare ? undefined : column.fault;
  const warning =
    connection.ratings.map(({ rating }) => rating.columnWarnings.get(column)).find(Boolean) ??
    (connection.problem && input ? column.doubt : undefined);
  // The pane's lists show labels, so its messages do too.
  const labels = column.roles.map((each) => quoted(roleLabel(each, language)));
  const note = ({ text, values }: Phrase): string =>
    firstSentence({ text, values: { ...values, name: labels[0], choices: labels.join(" / ") } }, language);
  const correct = (correction: Correction): void => onCorrect(reading, correction);
  const withUnit = (unit: string | undefined): Correction => ({ input, result, unit });

  const isMain = (each: Role): boolean => !!each.words || column.roles.includes(each) || each.derive !== undefined;
  const roleOptions = (roles: readonly Role[]): ReactElement[] =>
    roles.map((each) => (
      <option key={each.name} value={`input ${each.name}`}>
        {roleLabel(each, language)}
        {isMain(each) ? "" : ` (${each.name})`}
      </option>
    ));
  const comparable = new Set([...connection.slots.map((slot) => slot.output), ...(output ? [output] : [])]);
  function pick(value: string): void {
    const [kind, name] = value.split(" ");
    const chosen = kind === "input" ? family.roles.find((each) => each.name === name) : undefined;
    // A column whose unit was refused takes the usual one, which can then be changed.
    const unit = fault && column.roles.length === 1 && chosen?.measure.unit ? chosen.measure.unit : undefined;
    correct(kind === "result" ? { result: name } : { input: chosen?.name, unit });
  }

  return (
    <li data-column={header}>
      <label htmlFor={id}>
        <strong>{header}</strong>{" "}
        <span className="muted">{reading.examples.map((cell) => shownCell(cell, language)).join("; ")}</span>
      </label>
      <Select
        id={id}
        size="small"
        className={units.length > 1 ? undefined : "wide"}
        aria-describedby={(fault ?? warning) && `${id}-note`}
        value={fault ? "unclear" : input ? `input ${input}` : result ? `result ${result}` : ""}
        onChange={(_, { value }) => pick(value)}
      >
        {fault && (
          <option value="unclear" disabled>
            {WORDS.choose[language]}
          </option>
        )}
        <option value="">{WORDS.notUsed[language]}</option>
        <optgroup label={WORDS.usual[language]}>{roleOptions(family.roles.filter(isMain))}</optgroup>
        <optgroup label={WORDS.own[language]}>
          {[...comparable].map(
            ({ name, label, source }) =>
              source && (
                <option key={name} value={`result ${name}`}>
                  {say(phrase(WORDS.yours, { label }), language)}
                </option>
              ),
          )}
        </optgroup>
        <optgroup label={WORDS.others[language]}>{roleOptions(family.roles.filter((each) => !isMain(each)))}</optgroup>
      </Select>
      {units.length > 1 && (
        <Select
          size="small"
          aria-label={say(phrase(WORDS.unitOf, { header }), language)}
          value={reading.unit ?? own.symbol}
          onChange={(_, { value }) => correct(withUnit(value))}
        >
          {units.map(({ symbol, label }) => (
            <option key={symbol} value={symbol}>
              {label[language]}
            </option>
          ))}
        </Select>
      )}
      {fault && (
        <Message tone="fail" id={`${id}-note`}>
          {note(fault)}
        </Message>
      )}
      {!fault && warning && (
        <Message tone="advice" id={`${id}-note`}>
          {note(warning)}{" "}
          <Link
            inline
            onClick={() => correct(warning === column.doubt ? withUnit(reading.unit) : { result, unit: reading.unit })}
          >
            {(warning === column.doubt ? WORDS.confirm : WORDS.leaveOut)[language]}
          </Link>
        </Message>
      )}
    </li>
  );
}

/** Each column of the table, with what it is taken for and in which unit. */
export function ColumnList(props: Props): ReactElement {
  return (
    <ul className="connect-columns">
      {props.connection.readings.map(
        (reading, index) => !reading.isRepeat && <ColumnRow key={index} reading={reading} {...props} />,
      )}
    </ul>
  );
}
