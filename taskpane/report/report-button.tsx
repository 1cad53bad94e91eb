import { Menu, MenuButton, MenuItem, MenuList, MenuPopover, MenuTrigger } from "@fluentui/react-components";
import { ArrowDownload20Regular, Print20Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { text } from "../../functions/language.js";
import { useIssuing } from "../saving/use-issuing.js";
import type { ToolProps } from "../screens.js";

const WORDS = {
  report: text("Report"),
  print: text("Print, or save as PDF"),
  save: text("Save as HTML"),
  noDialog: text("No print dialog opened. Save the report as HTML, and print that from your browser."),
  failed: text("The report could not be made. Reload the pane and try again."),
};

export function ReportButton({ solved, disabled, issued }: ToolProps): ReactElement {
  const { language } = solved;
  const { run, notice } = useIssuing(solved, WORDS.failed);
  const issue = (how: "print" | "save"): void =>
    run(async (save) => {
      const { printReport, reportFile } = await import("./issue.js");
      const job = await issued();
      if (job && how === "save") return save(reportFile(job));
      return !job || (await printReport(job)) ? undefined : WORDS.noDialog;
    });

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
            <MenuItem icon={<Print20Regular />} onClick={() => issue("print")} data-action="print-report">
              {WORDS.print[language]}
            </MenuItem>
            <MenuItem icon={<ArrowDownload20Regular />} onClick={() => issue("save")} data-action="save-report">
              {WORDS.save[language]}
            </MenuItem>
          </MenuList>
        </MenuPopover>
      </Menu>
      {notice}
    </>
  );
}
