import { text } from "../functions/language.js";

export const PREVIEW_WORDS = {
  notSaved: text("This browser has no room to keep the sheet, so a reload would lose your changes."),
  unreadable: text(
    "The saved sheet is damaged or from a newer Gearsheet. It has been set aside untouched, and the example is open.",
  ),
  changedElsewhere: text("The sheet was changed in another tab. Reload to see that; editing here replaces it."),
};
