import { Input, Select } from "@fluentui/react-components";
import { Search16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import type { Quantity } from "../../functions/cells/quantity.js";
import { text } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import type { Draft } from "../model/draft.js";
import { asGiven, type Givens, toTyped } from "../model/fields.js";
import type { FieldValues, Picker } from "../model/job.js";
import { faultyField, type Solved } from "../model/solve.js";
import { usePane } from "../shell/pane-context.js";
import { FocusedField } from "../sketches/sketch.js";
import { wordsIn } from "../words.js";
import type { SheetArea } from "../workbook/workbook.js";
import { Field, needRoom } from "./field.js";
import "./form.css";

const WORDS = {
  more: text("More options"),
  set: text(" ({count} set)"),
  find: text("Find an option"),
  other: text("other"),
};

/** More options than this get a search box. */
const FEW = 12;

function PickerField(props: { picker: Picker; draft: Draft; onPick: (values: FieldValues) => void }): ReactElement {
  const { language } = usePane();
  const { label, choices } = props.picker;
  const chosen = choices.findIndex(({ values }) =>
    Object.entries(toTyped(values, language)).every(([name, value]) => (props.draft.typed[name] ?? "") === value),
  );
  const labels = choices.map((choice) => wordsIn(choice.label, language));
  return (
    <label className={needRoom(labels) ? "field wide" : "field"}>
      <span>{label[language]}</span>
      <Select
        size="small"
        className="control"
        value={chosen}
        onChange={(_, { value }) => props.onPick(choices[Number(value)]?.values ?? {})}
      >
        {chosen < 0 && <option value={-1}>{WORDS.other[language]}</option>}
        {labels.map((words, i) => (
          <option key={i} value={i}>
            {words}
          </option>
        ))}
      </Select>
    </label>
  );
}

interface Props {
  readonly solved: Solved;
  readonly draft: Draft;
  /** Newer than the solved ones while a slow job catches up. */
  readonly givens: Givens;
  readonly onChange: (name: string, content: string | SheetArea) => void;
  readonly onPick: (values: FieldValues) => void;
}

/** A job's sketch and fields. */
export function Form({ solved, draft, givens, onChange, onPick }: Props): ReactElement {
  const { job, fields, steps, language } = solved;
  const [focused, setFocused] = useState<string>();
  const [unfolded, setUnfolded] = useState(false);
  const [search, setSearch] = useState("");

  function problemAt(name: string): string | undefined {
    const problem = steps.find((step) => faultyField(step) === name)?.problem;
    return problem && say(problem.words, language);
  }

  const field = (quantity: Quantity): ReactElement => (
    <Field
      key={quantity.name}
      quantity={asGiven(quantity, givens)}
      keywords={job.keywords}
      typed={draft.typed[quantity.name] ?? ""}
      bound={givens[quantity.name]?.source && givens[quantity.name]}
      problem={problemAt(quantity.name)}
      onChange={onChange}
    />
  );

  const folded = fields.filter(({ name }) => !job.groups.some((group) => group.fields.includes(name)));
  const count = folded.filter(({ name }) => givens[name]).length;
  const isFound = ({ name, label }: Quantity): boolean =>
    `${name} ${label[language]}`.toLowerCase().includes(search.trim().toLowerCase());
  // A field at fault is never hidden, and doesn't vanish from under the cursor once it is mended.
  const shown = folded.filter(
    (quantity) => (unfolded && isFound(quantity)) || quantity.name === focused || problemAt(quantity.name),
  );
  const fieldOf = (target: Element): string | undefined => target.closest<HTMLElement>("[data-field]")?.dataset.field;

  return (
    <form
      className="form"
      onSubmit={(event) => event.preventDefault()}
      onFocus={({ target }) => setFocused(fieldOf(target))}
    >
      {job.sketch && (
        <FocusedField value={focused}>
          <job.sketch />
        </FocusedField>
      )}
      {job.groups.map(({ title, fields: names, picker }) => (
        <section key={title.en}>
          <h2>{title[language]}</h2>
          {picker && <PickerField picker={picker} draft={draft} onPick={onPick} />}
          {names.flatMap((name) => fields.find((quantity) => quantity.name === name) ?? []).map(field)}
        </section>
      ))}
      {folded.length > 0 && (
        <section>
          <details onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}>
            <summary>
              {WORDS.more[language]}
              {count > 0 && say(phrase(WORDS.set, { count }), language)}
            </summary>
            {folded.length > FEW && (
              <Input
                type="search"
                size="small"
                className="find"
                contentBefore={<Search16Regular />}
                placeholder={WORDS.find[language]}
                aria-label={WORDS.find[language]}
                value={search}
                onChange={(_, { value }) => setSearch(value)}
              />
            )}
          </details>
          {shown.map(field)}
        </section>
      )}
    </form>
  );
}
