import { Button } from "@fluentui/react-components";
import { Checkmark16Regular, Copy16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { type Text, text } from "../../functions/language.js";
import { usePane } from "./pane-context.js";

const COPIED = text("Copied");
const BY_HAND = text("The clipboard refused it. Copy it from here.");

/** Excel on the web denies its panes the Clipboard API, so the older command is tried first. */
async function copy(copied: string): Promise<void> {
  function supply(event: ClipboardEvent): void {
    event.clipboardData?.setData("text/plain", copied);
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  window.addEventListener("copy", supply, true);
  const isDone = document.execCommand("copy");
  window.removeEventListener("copy", supply, true);
  if (!isDone) await navigator.clipboard.writeText(copied);
}

export function CopyButton({ label, copied }: { readonly label: Text; readonly copied: string }): ReactElement {
  const { language } = usePane();
  const [outcome, setOutcome] = useState<"copied" | "refused">();
  if (outcome === "refused") {
    return (
      <label className="by-hand">
        {BY_HAND[language]}
        <textarea readOnly autoFocus value={copied} onFocus={({ target }) => target.select()} />
      </label>
    );
  }
  return (
    <Button
      size="small"
      icon={outcome ? <Checkmark16Regular /> : <Copy16Regular />}
      data-action="copy-text"
      onClick={() =>
        void copy(copied).then(
          () => setOutcome("copied"),
          () => setOutcome("refused"),
        )
      }
    >
      {(outcome ? COPIED : label)[language]}
    </Button>
  );
}
