import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type Text, text } from "../../functions/language.js";
import type { Solved } from "../model/solved.js";
import { SavedNotice } from "../saving/saved-notice.js";
import { useSaving } from "../saving/use-saving.js";
import type { ToolProps } from "../screens.js";
import { Message } from "../shell/message.js";

const WORDS = {
  // Translators: a short label on a button, for "calculation sheet".
  sheet: text("Sheet"),
  hint: text("A calculation sheet of ordinary formulas, which stays live with no add-in"),
  none: text("This job is a search, and has no equations to put in a sheet."),
  failed: text("The sheet could not be made. Reload the pane and try again."),
};

export function SheetButton({ solved, disabled, issued }: ToolProps): ReactElement {
  const { language } = solved;
  const [failure, setFailure] = useState<{ readonly of: Solved; readonly words: Text }>();
  const { save, saved } = useSaving(solved);

  async function issue(): Promise<void> {
    setFailure(undefined);
    try {
      const { sheetFile } = await import("./sheet-file.js");
      const job = await issued();
      const file = job && sheetFile(job);
      if (file) await save(file);
      else if (job) setFailure({ of: solved, words: WORDS.none });
    } catch (error) {
      console.error(error);
      setFailure({ of: solved, words: WORDS.failed });
    }
  }

  return (
    <>
      <Button
        disabled={disabled}
        title={WORDS.hint[language]}
        data-action="calculation-sheet"
        onClick={() => void issue()}
      >
        {WORDS.sheet[language]}
      </Button>
      <SavedNotice saved={saved} />
      {failure?.of === solved && (
        <div role="alert">
          <Message tone="fail">{failure.words[language]}</Message>
        </div>
      )}
    </>
  );
}
