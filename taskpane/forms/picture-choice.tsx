import type { ReactElement } from "react";
import type { PicturedChoice } from "../model/job.js";
import { usePane } from "../shell/pane-context.js";
import type { ControlProps } from "./control.js";

/** A choice among small pictures. The words of the chosen one stand under them. */
export function PictureChoice(props: ControlProps & { choices: readonly PicturedChoice[] }): ReactElement {
  const { id, quantity, choices, value, readOnly, onChange } = props;
  const { language } = usePane();
  const chosen = choices.find((choice) => choice.value === (value.trim() || String(quantity.default)));
  return (
    <div className="control pictured" role="radiogroup" aria-label={props["aria-label"]} aria-readonly={readOnly}>
      {choices.map((choice) => (
        <label key={choice.value} title={choice.label[language]}>
          <input
            type="radio"
            id={choice === (chosen ?? choices[0]) ? id : undefined}
            name={quantity.name}
            value={choice.value}
            checked={choice === chosen}
            aria-label={`${choice.value}: ${choice.label[language]}`}
            onChange={() => readOnly || onChange(choice.value)}
          />
          <choice.Picture />
          <span>{choice.value}</span>
        </label>
      ))}
      <p className="muted">{chosen?.label[language] ?? value}</p>
    </div>
  );
}
