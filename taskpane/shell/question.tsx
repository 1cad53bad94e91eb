import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { text, type Text } from "../../functions/language.js";
import { Message } from "./message.js";
import { usePane } from "./pane-context.js";

const CANCEL = text("Cancel");

export interface Answer {
  readonly action: string;
  readonly label: Text;
  readonly run: () => void;
}

interface Props {
  readonly words: string;
  /** The first takes the focus. */
  readonly answers: readonly Answer[];
  readonly onCancel: () => void;
}

/** Asks before something is replaced or removed. Escape cancels. */
export function Question({ words, answers, onCancel }: Props): ReactElement {
  const { language } = usePane();
  return (
    <section role="alertdialog" aria-label={words} onKeyDown={({ key }) => key === "Escape" && onCancel()}>
      <Message tone="advice">{words}</Message>
      <div className="buttons">
        {answers.map(({ action, label, run }, i) => (
          <Button
            key={action}
            autoFocus={i === 0}
            size="small"
            appearance={i === 0 ? "primary" : "secondary"}
            data-action={action}
            onClick={run}
          >
            {label[language]}
          </Button>
        ))}
        <Button size="small" data-action="cancel" onClick={onCancel}>
          {CANCEL[language]}
        </Button>
      </div>
    </section>
  );
}
