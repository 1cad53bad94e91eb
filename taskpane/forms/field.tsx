import { ToggleButton } from "@fluentui/react-components";
import { Link16Filled, Link16Regular } from "@fluentui/react-icons";
import { memo, type ReactElement, useId, useState } from "react";
import { areaAddress } from "../../functions/cells/address.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import { labelWithUnit } from "../../functions/help.js";
import { text } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import { type Given, givenText, isSeries } from "../model/fields.js";
import { unitLabel } from "../model/figures.js";
import type { Job } from "../model/job.js";
import { Labelled } from "../shell/labelled.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import { keywordIn } from "../words.js";
import { MOST_CELLS } from "../workbook/read-cells.js";
import type { SheetArea } from "../workbook/workbook.js";
import { Control } from "./control.js";

const WORDS = {
  bind: text("Take from the selected cell: {label}"),
  follows: text("Follows {sheet}!{range}"),
  oneCell: text("Select one cell first."),
  tooMany: text("Select only the cells that hold the values."),
};

/** Whether some choice would be cut off in a box beside its label. */
export const needRoom = (choices: readonly string[] = []): boolean => choices.some(({ length }) => length > 9);

interface Props {
  readonly quantity: Quantity;
  readonly keywords: Job["keywords"];
  readonly typed: string;
  /** Set while the field is bound. */
  readonly bound: Given | undefined;
  readonly problem: string | undefined;
  /** Text unbinds the field, and an area binds it. */
  readonly onChange: (name: string, content: string | SheetArea) => void;
}

/** A quantity's label, its box, the button that binds it to the sheet, and what is wrong with it. */
export const Field = memo(function Field({ quantity, keywords, typed, bound, problem, onChange }: Props): ReactElement {
  const { workbook, language } = usePane();
  const id = useId();
  const [unbindable, setUnbindable] = useState(false);
  const { name, label, help } = quantity;
  const series = isSeries(quantity);
  const value = bound ? givenText(bound, language) : typed;
  const bind = say(phrase(WORDS.bind, { label }), language);

  async function toggleBinding(): Promise<void> {
    if (bound) return onChange(name, value);
    const area = await workbook.selection().catch(() => undefined);
    const fits = area !== undefined && area.rows * area.columns <= (series ? MOST_CELLS : 1);
    setUnbindable(!fits);
    if (fits) onChange(name, area);
  }

  const takesWords = !quantity.range && !quantity.choices && !!quantity.suggestions;
  const isWide = takesWords || needRoom(quantity.choices?.map((choice) => keywordIn(choice, language, keywords)));
  // A list or a column of values has no room for the unit inside its box.
  const unit = (series || !!quantity.suggestions) && unitLabel(quantity, language);
  return (
    <div className={series ? "field wide series" : isWide ? "field wide" : "field"} data-field={name}>
      <label htmlFor={id}>
        <Labelled measure={quantity} />
        {unit && `,\u00a0${unit}`}
      </label>
      <Control
        id={id}
        quantity={quantity}
        keywords={keywords}
        value={value}
        readOnly={!!bound}
        onChange={(written) => onChange(name, written)}
        aria-label={labelWithUnit(quantity, language)}
        aria-invalid={problem !== undefined}
        aria-describedby={problem === undefined ? help && `${id}-help` : `${id}-problem`}
      />
      <ToggleButton
        appearance="subtle"
        size="small"
        className="bind"
        checked={!!bound}
        icon={bound ? <Link16Filled /> : <Link16Regular />}
        aria-label={bind}
        title={bind}
        onClick={() => void toggleBinding()}
        onBlur={() => setUnbindable(false)}
      />
      {bound?.source && (
        <p className="muted source">
          {say(phrase(WORDS.follows, { sheet: bound.source.sheet, range: areaAddress(bound.source) }), language)}
        </p>
      )}
      {unbindable && (
        <div role="alert">
          <Message tone="advice">{(series ? WORDS.tooMany : WORDS.oneCell)[language]}</Message>
        </div>
      )}
      {problem !== undefined && (
        <Message tone="fail" id={`${id}-problem`}>
          {problem}
        </Message>
      )}
      {help && problem === undefined && (
        <p className="help" id={`${id}-help`}>
          {help[language]}
        </p>
      )}
    </div>
  );
});
