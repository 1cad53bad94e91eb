import { Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { text } from "../../functions/language.js";
import type { DesignInHand } from "../designs/use-design.js";
import { toTyped } from "../model/fields.js";
import type { Picker } from "../model/job.js";
import { usePane } from "../shell/pane-context.js";
import { wordsIn } from "../words.js";
import { needRoom } from "./field.js";

const OTHER = text("other");

/** A list that fills several fields at once. It shows the choice that they hold. */
export function PickerField({ picker, inHand }: { picker: Picker; inHand: DesignInHand }): ReactElement {
  const { language } = usePane();
  const { label, choices, ofExamples } = picker;
  const chosen = choices.findIndex(({ values }) =>
    Object.entries(toTyped(values, language)).every(
      ([name, value]) => (inHand.contents.fields[name]?.text ?? "") === value,
    ),
  );
  const labels = choices.map((choice) => wordsIn(choice.label, language));
  return (
    <label className={needRoom(labels) ? "field wide" : "field"}>
      <span>{label[language]}</span>
      <Select
        size="small"
        className="control"
        value={chosen}
        onChange={(_, { value }) =>
          inHand.take({ values: choices[Number(value)]?.values ?? {}, from: ofExamples ? "example" : undefined })
        }
      >
        {chosen < 0 && <option value={-1}>{OTHER[language]}</option>}
        {labels.map((words, i) => (
          <option key={i} value={i}>
            {words}
          </option>
        ))}
      </Select>
    </label>
  );
}
