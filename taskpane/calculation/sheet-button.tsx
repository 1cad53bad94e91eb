import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { text } from "../../functions/language.js";
import { useIssuing } from "../saving/use-issuing.js";
import type { ToolProps } from "../screens.js";

const WORDS = {
  // Translators: a short label on a button, for "calculation sheet".
  sheet: text("Sheet"),
  hint: text("A calculation sheet of ordinary formulas, which stays live with no add-in"),
  none: text("This job is a search, and has no equations to put in a sheet."),
  failed: text("The sheet could not be made. Reload the pane and try again."),
};

export function SheetButton({ solved, disabled, issued }: ToolProps): ReactElement {
  const { language } = solved;
  const { run, notice } = useIssuing(solved, WORDS.failed);
  const issue = (): void =>
    run(async (save) => {
      const { sheetFile } = await import("./sheet-file.js");
      const job = await issued();
      const file = job && sheetFile(job);
      return file ? save(file) : job && WORDS.none;
    });

  return (
    <>
      <Button disabled={disabled} title={WORDS.hint[language]} data-action="calculation-sheet" onClick={() => issue()}>
        {WORDS.sheet[language]}
      </Button>
      {notice}
    </>
  );
}
