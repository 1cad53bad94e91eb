import { text } from "../../functions/language.js";

export const WORDS = {
  about: text(
    "This adds a sheet, tries Gearsheet on it, and removes it. It takes about a minute, and sends nothing anywhere. Your cells are not changed, but Excel then forgets what it could undo.",
  ),
  start: text("Run the checks"),
  running: text("Checking"),
  noSheet: text("A sheet could not be added: {detail} Try it in a new workbook."),
  sheetLeft: text("The sheet {sheet} could not be removed: {detail} Delete it yourself."),
  tally: text("Passed: {passed}. Failed: {failed}. Not checked: {skipped}."),
  copy: text("Copy the report"),
  byHand: text("What is left to check by hand"),
};

/** What a check has to say. */
export const FINDINGS = {
  differs: text("{cell} holds {found}, and should hold {expected}."),
  gave: text("Excel gave {found}, and not {expected}."),
  inFunction: text("{name}: {problem}"),
  noFunctions: text("It needs the functions, which don't answer."),
  noAnswer: text("Excel never answered."),
  noFile: text("This Excel doesn't give its file to an add-in."),
  noMerging: text("This Excel can't merge steps, so an insertion takes several to undo."),
  seconds: text("{seconds} s"),
  store: text("For workbooks that are written for this office, use --store {store}"),
};
