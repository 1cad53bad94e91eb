import { Menu, MenuButton, MenuItem, MenuList, MenuPopover, MenuTrigger } from "@fluentui/react-components";
import { ArrowDownload20Regular, Print20Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { type Text, text } from "../../functions/language.js";
import type { Solved } from "../model/solved.js";
import { SavedNotice } from "../saving/saved-notice.js";
import { useSaving } from "../saving/use-saving.js";
import type { ToolProps } from "../screens.js";
import { Message } from "../shell/message.js";

const WORDS = {
  report: text("Report"),
  print: text("Print, or save as PDF"),
  save: text("Save as HTML"),
  noDialog: text("No print dialog opened. Save the report as HTML, and print that from your browser."),
  failed: text("The report could not be made. Reload the pane and try again."),
};

export function ReportButton({ solved, disabled, issued }: ToolProps): ReactElement {
  const { language } = solved;
  const [failure, setFailure] = useState<{ readonly of: Solved; readonly words: Text }>();
  const { save, saved } = useSaving(solved);

  async function issue(how: "print" | "save"): Promise<void> {
    setFailure(undefined);
    try {
      const { printReport, reportFile } = await import("./issue.js");
      const job = await issued();
      if (!job) return;
      if (how === "save") await save(reportFile(job));
      else if (!(await printReport(job))) setFailure({ of: solved, words: WORDS.noDialog });
    } catch (error) {
      console.error(error);
      setFailure({ of: solved, words: WORDS.failed });
    }
  }

  return (
    <>
      <Menu positioning="above-end">
        <MenuTrigger disableButtonEnhancement>
          <MenuButton disabled={disabled} data-action="report">
            {WORDS.report[language]}
          </MenuButton>
        </MenuTrigger>
        <MenuPopover>
          <MenuList>
            <MenuItem icon={<Print20Regular />} onClick={() => void issue("print")} data-action="print-report">
              {WORDS.print[language]}
            </MenuItem>
            <MenuItem icon={<ArrowDownload20Regular />} onClick={() => void issue("save")} data-action="save-report">
              {WORDS.save[language]}
            </MenuItem>
          </MenuList>
        </MenuPopover>
      </Menu>
      <SavedNotice saved={saved} />
      {failure?.of === solved && (
        <div role="alert">
          <Message tone="fail">{failure.words[language]}</Message>
        </div>
      )}
    </>
  );
}
