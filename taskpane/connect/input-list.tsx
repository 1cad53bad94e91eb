import { Select, ToggleButton } from "@fluentui/react-components";
import { Link16Filled, Link16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { areaAddress, cellAddress } from "../../functions/cells/address.js";
import { type Phrase, phrase, say } from "../../functions/messages/phrase.js";
import type { Family } from "../../functions/tables/family.js";
import { headerText } from "../../functions/tables/field.js";
import type { Role } from "../../functions/tables/role.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import { roleLabel } from "./column-list.js";
import type { Connection } from "./connection.js";
import type { Pointer } from "./kept.js";
import type { Source } from "./source.js";
import { failureWords, WORDS } from "./words.js";

interface Props {
  readonly family: Family;
  readonly source: Source;
  readonly pointers: readonly Pointer[];
  /** Missing while no table is recognised. */
  readonly connection: Connection | undefined;
  /** Takes the selection for an input. Rejects with what is wrong with it. */
  readonly onPoint: (input: string) => Promise<void>;
  readonly onRelease: (pointer: Pointer) => void;
}

function InputRow({ role, source, pointers, connection, onPoint, onRelease }: Props & { role: Role }): ReactElement {
  const { language } = usePane();
  const [refusal, setRefusal] = useState<Phrase>();
  const pointer = pointers.find(({ input, kind }) => input === role.name && kind !== "position");
  const marked = pointer && source.marks[pointer.mark];
  const reading = connection?.readings.find(({ input }) =>
    connection.table.family.roles.some(
      ({ name, targets }) => name === input && (name === role.name || targets.includes(role.name)),
    ),
  );
  const label = roleLabel(role, language);
  const words = say(phrase(WORDS.take, { label }), language);

  function whence(): string {
    if (!marked) return reading ? headerText(reading.column.field) : "–";
    const address = areaAddress(marked);
    if (pointer.kind === "column") return say(phrase(WORDS.downFrom, { address: cellAddress(marked) }), language);
    return reading?.column.field.shared ? say(phrase(WORDS.forAll, { address }), language) : address;
  }

  function toggle(): void {
    setRefusal(undefined);
    if (marked) onRelease(pointer);
    else onPoint(role.name).catch((error: unknown) => setRefusal(failureWords(error)));
  }

  return (
    <li data-input={role.name}>
      <span>{label}</span>
      <span className={marked ? undefined : "muted"}>{whence()}</span>
      <ToggleButton
        appearance="subtle"
        size="small"
        checked={!!marked}
        icon={marked ? <Link16Filled /> : <Link16Regular />}
        aria-label={words}
        title={words}
        onClick={toggle}
        onBlur={() => setRefusal(undefined)}
      />
      {refusal && (
        <div role="alert">
          <Message tone="advice">{say(refusal, language)}</Message>
        </div>
      )}
    </li>
  );
}

/** Each input, with a button that takes it from the selected cells. It is unfolded while the table can't be read. */
export function InputList(props: Props): ReactElement {
  const { family, pointers, connection } = props;
  const { language } = usePane();
  const [added, setAdded] = useState<readonly string[]>([]);
  const needsHelp = !connection || !!connection.problem || pointers.some(({ kind }) => kind !== "position");
  // It doesn't fold itself away under the pointer.
  const [isOpen, setOpen] = useState(needsHelp);
  if (needsHelp && !isOpen) setOpen(true);
  const names = new Set([
    ...family.usual,
    ...(connection?.absent.map(({ name }) => name) ?? []),
    ...pointers.flatMap(({ input }) => input ?? []),
    ...added,
  ]);
  const listed = [...names].flatMap((name) => family.roles.find((role) => role.name === name) ?? []);
  return (
    <details className="connect-pointing" open={isOpen}>
      <summary>{WORDS.point[language]}</summary>
      <p className="muted">{WORDS.howToPoint[language]}</p>
      <ul>
        {listed.map((role) => (
          <InputRow key={role.name} role={role} {...props} />
        ))}
      </ul>
      <Select
        size="small"
        name="another-input"
        aria-label={WORDS.another[language]}
        value=""
        onChange={(_, { value }) => setAdded([...added, value])}
      >
        <option value="">{WORDS.another[language]}</option>
        {family.roles
          .filter(({ name }) => !names.has(name))
          .map((role) => (
            <option key={role.name} value={role.name}>
              {roleLabel(role, language)} ({role.name})
            </option>
          ))}
      </Select>
    </details>
  );
}
