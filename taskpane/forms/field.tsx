import { Link } from "@fluentui/react-components";
import { memo, type ReactElement, type ReactNode, useId } from "react";
import { labelWithUnit } from "../../functions/help.js";
import { text } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import { keepingExample } from "../designs/carry.js";
import { withLink, withTyped } from "../designs/design.js";
import type { DesignInHand } from "../designs/use-design.js";
import { type Field, type Given, isSeries } from "../model/fields.js";
import { unitLabel } from "../model/figures.js";
import type { Job, PicturedChoice } from "../model/job.js";
import { NO_EFFECT } from "../model/no-effect.js";
import { shownInUs, storedFromUs, usField, usUnitOf } from "../model/us-view.js";
import { Labelled } from "../shell/labelled.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import { keywordIn } from "../words.js";
import { placeName, type SheetArea } from "../workbook/workbook.js";
import { Control } from "./control.js";
import { LinkButton } from "./link-button.js";
import { PictureChoice } from "./picture-choice.js";
import { TableEditor } from "./table-editor.js";

const WORDS = {
  follows: text("Follows {place}"),
  tryAnother: text("Try another value"),
  inSheet: text("{place} holds {value}"),
  example: text("example"),
  keep: text("This value is the example's. Click to keep it as your own."),
  lost: text("Its cell is gone. This is its last value."),
};

/** Whether some choice would be cut off in a box beside its label. */
export const needRoom = (choices: readonly string[] = []): boolean => choices.some(({ length }) => length > 9);

/** A number whose exponent would be cut off there: 1.2345e-13 would pass for 1.2345. */
const LONG_WITH_EXPONENT = /^(?=.{10}).*\d[eE]/;

interface Props {
  readonly field: Field;
  readonly keywords: Job["keywords"];
  readonly pictures: readonly PicturedChoice[] | undefined;
  readonly text: string;
  /** The cells that it follows, and what they hold while another value is being tried. */
  readonly source: SheetArea | undefined;
  readonly sheetText: string | undefined;
  readonly isInBlock: boolean;
  readonly is: Given["is"] | "lost" | "awaited";
  readonly isUnused: boolean;
  readonly isUs: boolean;
  readonly help: string | undefined;
  readonly problem: ReactNode;
  readonly onChange: DesignInHand["change"];
}

/** A field's label, its box, its link to the sheet, and what there is to know of its value. */
export const FieldRow = memo(function FieldRow(props: Props): ReactElement {
  const { keywords, pictures, text: stored, source, sheetText, is, isUs, help, problem, onChange } = props;
  const { language, library } = usePane();
  const field = isUs ? usField(props.field) : props.field;
  const shown = (written: string): string => (isUs ? shownInUs(props.field, written, language) : written);
  const value = shown(stored);
  const id = useId();
  const { name } = field;
  const isFollowing = !!source && sheetText === undefined;

  function type(written: string): void {
    // A setting is never left to its default, which is another for a colleague in another language.
    const typed =
      is === "setting" && written === "" ? String(field.default) : isUs ? storedFromUs(props.field, written) : written;
    if (is === "setting") library.choose(name, typed);
    onChange((design) => withTyped(is === "lost" ? withLink(design, name, undefined) : design, { [name]: typed }));
  }

  function tryAnother(): void {
    onChange((design) => ({ ...design, typed: { ...design.typed, [name]: stored }, trials: [...design.trials, name] }));
    setTimeout(() => document.getElementById(id)?.focus());
  }

  const takesWords = !field.range && !field.choices && !!field.suggestions;
  const isLong = LONG_WITH_EXPONENT.test(value);
  const isWide =
    takesWords || isLong || needRoom(field.choices?.map((choice) => keywordIn(choice, language, keywords)));
  const kind =
    field.columns || pictures ? "field whole" : isSeries(field) ? "field wide series" : isWide ? "field wide" : "field";
  // A list or a column of values has no room for the unit inside its box.
  const unit = !field.columns && (isSeries(field) || !!field.suggestions) && unitLabel(field, language);
  const box = {
    id,
    quantity: field,
    keywords,
    value,
    readOnly: isFollowing,
    onChange: type,
    "aria-label": labelWithUnit(field, language),
    "aria-invalid": !!problem,
    "aria-describedby": problem ? `${id}-problem` : help && `${id}-help`,
  };
  const place = source && placeName(source);

  return (
    <div className={kind} data-field={name} data-is={is}>
      <div>
        <label htmlFor={id}>
          <Labelled measure={field} />
          {unit && `,\u00a0${unit}`}
        </label>
        {is === "example" && (
          <button
            type="button"
            className="tag"
            tabIndex={-1}
            title={WORDS.keep[language]}
            onClick={() => onChange((design) => keepingExample(design, [name]))}
          >
            {WORDS.example[language]}
          </button>
        )}
      </div>
      {pictures ? (
        <PictureChoice {...box} choices={pictures} />
      ) : field.columns ? (
        <TableEditor {...box} />
      ) : (
        <Control {...box} />
      )}
      {is === "setting" ? (
        <span />
      ) : (
        <LinkButton
          field={field}
          unit={isUs ? usUnitOf(props.field) : undefined}
          source={source}
          isInBlock={props.isInBlock}
          onChange={onChange}
        />
      )}
      {place && (
        <p className="muted source">
          <span>
            {say(
              isFollowing || isSeries(field)
                ? phrase(WORDS.follows, { place })
                : phrase(WORDS.inSheet, { place, value: shown(sheetText ?? "") || "—" }),
              language,
            )}
          </span>
          {isFollowing && (
            <Link data-action="try" onClick={tryAnother}>
              {WORDS.tryAnother[language]}
            </Link>
          )}
        </p>
      )}
      {is === "lost" && <Message tone="advice">{WORDS.lost[language]}</Message>}
      {props.isUnused && <p className="muted unused">{NO_EFFECT[language]}</p>}
      {problem && (
        <Message tone="fail" id={`${id}-problem`}>
          {problem}
        </Message>
      )}
      {help && !problem && (
        <p className="help" id={`${id}-help`}>
          {help}
        </p>
      )}
    </div>
  );
});
