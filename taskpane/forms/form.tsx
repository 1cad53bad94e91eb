import { Input } from "@fluentui/react-components";
import { Search16Regular } from "@fluentui/react-icons";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { text } from "../../functions/language.js";
import { isInBlock } from "../designs/design.js";
import type { DesignInHand } from "../designs/use-design.js";
import { asGiven, type Field, fullLabel, groupsUnder, holdsValue, ownName } from "../model/fields.js";
import type { PicturedChoice } from "../model/job.js";
import { awaitedFields, faultyField, isWaiting } from "../model/solve.js";
import type { SolvedStep } from "../model/solve-step.js";
import type { Solved } from "../model/solved.js";
import { isUs } from "../model/us-view.js";
import { spokenText } from "../model/voice.js";
import { Said } from "../shell/said.js";
import { FocusedField } from "../sketches/sketch.js";
import { FieldRow } from "./field.js";
import { PickerField } from "./picker-field.js";
import { useUnused } from "./use-unused.js";
import "./form.css";

const WORDS = {
  more: text("More options"),
  find: text("Find an option"),
};

/** More options than this get a search box. */
const FEW = 12;

interface Props {
  readonly solved: Solved;
  /** Its contents are newer than the solved ones while a slow job catches up. */
  readonly inHand: DesignInHand;
  /** The field that a message has led to. */
  readonly sought: { readonly name: string } | undefined;
}

/** A job's sketch and fields. */
export function Form({ solved, inHand, sought }: Props): ReactElement {
  const { job, fields, steps, language } = solved;
  const { contents, change } = inHand;
  const { givens } = contents;
  const [focused, setFocused] = useState<string>();
  const [unfolded, setUnfolded] = useState(false);
  const [search, setSearch] = useState("");
  const unused = useUnused(solved);
  const awaited = awaitedFields(solved).map(({ name }) => name);
  // By the newest choice: a number typed before the results catch up is already in the chosen units.
  const isInUsUnits = isUs({ job, givens: { ...solved.givens, ...givens } });
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    const row = form.current?.querySelector(`[data-field="${sought?.name}"]`);
    row?.querySelector<HTMLElement>(":checked:is(input), input, select, textarea")?.focus({ preventScroll: true });
    row?.scrollIntoView({ block: "center" });
  }, [sought]);

  const failureAt = (name: string): SolvedStep | undefined =>
    steps.find((step) => faultyField(step) === name && !isWaiting(step, solved));

  function row(field: Field, pictures?: readonly PicturedChoice[]): ReactElement {
    const { name } = field;
    const { text = "", linked, isOpen, isLost } = contents.fields[name] ?? {};
    const failed = failureAt(name);
    return (
      <FieldRow
        key={name}
        field={asGiven(field, givens)}
        keywords={job.keywords}
        pictures={pictures}
        text={text}
        source={linked?.area}
        sheetText={isOpen ? linked?.text : undefined}
        isInBlock={!!linked && isInBlock(contents.design, name)}
        is={isLost ? "lost" : awaited.includes(name) ? "awaited" : (givens[name]?.is ?? solved.givens[name]?.is)}
        isUs={isInUsUnits}
        isUnused={unused.includes(name)}
        help={field.help && spokenText(field.help, solved)}
        problem={failed?.problem && <Said words={failed.problem.words} solved={solved} from={failed.step} />}
        onChange={change}
      />
    );
  }

  const groups = groupsUnder(job, solved.givens);
  const folded = fields.filter(({ name }) => !groups.some((group) => group.fields.includes(name)));
  const isFound = (field: Field): boolean =>
    `${field.name} ${fullLabel(field)[language]}`.toLowerCase().includes(search.trim().toLowerCase());
  // An option that is set, perhaps in another job, is never hidden, and none vanishes from under the cursor.
  const isSet = ({ name }: Field): boolean => holdsValue(givens[name]) && givens[name].is !== "usual";
  const shown = folded.filter(
    (field) =>
      (unfolded && isFound(field)) ||
      isSet(field) ||
      [focused, sought?.name].includes(field.name) ||
      failureAt(field.name) ||
      awaited.includes(field.name),
  );
  const fieldOf = (target: Element): string | undefined => target.closest<HTMLElement>("[data-field]")?.dataset.field;

  return (
    <form
      ref={form}
      className="form"
      onSubmit={(event) => event.preventDefault()}
      onFocus={({ target }) => setFocused(fieldOf(target))}
    >
      {job.sketch && (
        <FocusedField value={focused && ownName(focused)}>
          <job.sketch />
        </FocusedField>
      )}
      {groups.map(({ title, fields: names, picker, pictures }) => {
        const listed = names.flatMap((name) => fields.find((field) => field.name === name) ?? []);
        return (
          listed.length > 0 && (
            <section key={title.en}>
              <h2>{title[language]}</h2>
              {picker && <PickerField picker={picker} inHand={inHand} />}
              {listed.map((field) => row(field, pictures?.[field.name]))}
            </section>
          )
        );
      })}
      {folded.length > 0 && (
        <section>
          <details onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}>
            <summary>{WORDS.more[language]}</summary>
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
          {shown.map((field) => row({ ...field, label: fullLabel(field) }))}
        </section>
      )}
    </form>
  );
}
