import type { ReactElement } from "react";
import { phrase, say } from "../../functions/messages/phrase.js";
import { CopyButton } from "../shell/copy-button.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import type { Saved } from "./save-file.js";
import { SAVED_WORDS } from "./words.js";

/** Says where a file went. */
export function SavedNotice({ saved }: { readonly saved: Saved | undefined }): ReactElement {
  const { language } = usePane();
  return (
    <div role="status" className="saved" data-saved={saved?.how}>
      {saved && (
        <Message tone={saved.how === "passed" ? "note" : "pass"}>
          {say(phrase(SAVED_WORDS[saved.how], { name: saved.name }), language)}
        </Message>
      )}
      {saved?.how === "passed" && <CopyButton key={saved.link} label={SAVED_WORDS.copyLink} copied={saved.link} />}
    </div>
  );
}
