import { Combobox, Input, Option, Select, Textarea } from "@fluentui/react-components";
import { type AriaAttributes, type ReactElement, useRef } from "react";
import type { Quantity } from "../../functions/cells/quantity.js";
import { formatNumber, text } from "../../functions/language.js";
import { isSeries } from "../model/fields.js";
import { hasOwnUnit, unitLabel } from "../model/figures.js";
import type { Job } from "../model/job.js";
import { usePane } from "../shell/pane-context.js";
import { keywordIn, wordsIn } from "../words.js";

const ONE_TO_A_LINE = text("One value to a line");
const AUTOMATIC = text("auto");

export interface ControlProps extends AriaAttributes {
  readonly id: string;
  readonly quantity: Quantity;
  readonly keywords: Job["keywords"];
  readonly value: string;
  /** Set for a bound field, which shows its cell. */
  readonly readOnly: boolean;
  readonly onChange: (value: string) => void;
}

/** The box in which a quantity is typed or chosen. Left empty, it shows the default. */
export function Control({ quantity, keywords, value, readOnly, onChange, ...rest }: ControlProps): ReactElement {
  const { language } = usePane();
  // A list highlights an entry unasked, and Tab would take it: the oil 10 would become 100.
  const hasArrowed = useRef(false);
  const shown = readOnly && quantity.choices ? keywordIn(value, language, keywords) : value;
  const shared = { ...rest, name: quantity.name, value: shown, size: "small", className: "control" } as const;
  const { choices, default: usual } = quantity;
  const unit = unitLabel(quantity, language);

  if (isSeries(quantity)) {
    return (
      <Textarea
        {...shared}
        readOnly={readOnly}
        rows={6}
        resize="vertical"
        placeholder={ONE_TO_A_LINE[language]}
        onChange={(_, data) => onChange(data.value)}
      />
    );
  }
  if (choices && !quantity.range && !readOnly) {
    const others = [...new Set([...choices, value])].filter((choice) => choice !== usual && choice !== "");
    const blank = quantity.required ? "" : AUTOMATIC[language];
    return (
      <Select {...shared} value={value === usual ? "" : value} onChange={(_, data) => onChange(data.value)}>
        <option value="">{usual === undefined ? blank : keywordIn(String(usual), language, keywords)}</option>
        {others.map((choice) => (
          <option key={choice} value={choice}>
            {keywordIn(choice, language, keywords)}
          </option>
        ))}
      </Select>
    );
  }
  const placeholder =
    typeof usual === "number" ? formatNumber(usual, language) : (usual ?? (quantity.required ? undefined : "—"));
  const suggestions = quantity.suggestions?.();
  if (suggestions && !readOnly) {
    return (
      <Combobox
        {...shared}
        freeform
        placeholder={placeholder}
        selectedOptions={[value]}
        positioning={{ align: "end", matchTargetSize: undefined }}
        listbox={{ className: "suggestions" }}
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={({ key }) => {
          if (!["Enter", "Tab"].includes(key)) hasArrowed.current = /^(Arrow|Page)(Up|Down)$/.test(key);
        }}
        onFocus={() => (hasArrowed.current = false)}
        onOptionSelect={({ type }, { optionValue }) => {
          if (optionValue !== undefined && (type === "click" || hasArrowed.current)) onChange(optionValue);
        }}
      >
        {suggestions.map((suggestion) => {
          const written = wordsIn(suggestion.value, language);
          return (
            <Option key={written} value={written} text={written}>
              <span>
                {written} {suggestion.note && <small>{suggestion.note[language]}</small>}
              </span>
            </Option>
          );
        })}
      </Combobox>
    );
  }
  return (
    <Input
      {...shared}
      readOnly={readOnly}
      appearance={readOnly ? "filled-darker" : "outline"}
      autoComplete="off"
      spellCheck={false}
      placeholder={placeholder}
      contentAfter={unit && !hasOwnUnit(value) ? <span className="muted">{unit}</span> : undefined}
      onChange={(_, data) => onChange(data.value)}
    />
  );
}
