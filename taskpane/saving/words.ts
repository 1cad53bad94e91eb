import { text } from "../../functions/language.js";

export const SAVED_WORDS = {
  opened: text("It is open as a new workbook. Save it under a name of its own."),
  downloaded: text("{name} is in your downloads."),
  passed: text(
    "Excel for Mac can't save files from a pane, so {name} was passed to your browser. If it didn't arrive, copy the link and open it there.",
  ),
  copyLink: text("Copy the link"),
};

export const PAGE_WORDS = {
  title: text("A file from Gearsheet"),
  about: text("The file came inside the link, and was not sent to any server. Save it only if you asked for it."),
  save: text("Save {name}"),
  cutShort: text("The link holds no whole file. In the pane, press “Copy the link”, and paste it here."),
};
