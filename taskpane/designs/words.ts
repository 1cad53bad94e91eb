import { text } from "../../functions/language.js";

export const DESIGN_WORDS = {
  designs: text("Designs in this workbook"),
  example: text("Example"),
  startEmpty: text("Start empty"),
  fromExample: text("Open the example"),
  duplicate: text("Duplicate"),
  rename: text("Rename"),
  name: text("Name of the design"),
  remove: text("Delete"),
  sure: text("Delete {design}? What it has put in the sheet stays there."),
  newer: text(
    "This workbook's designs were saved by a later Gearsheet. They are left as they are, and nothing that you do in the pane is saved. Update Gearsheet.",
  ),
  unsaved: text("Your designs could not be saved in the workbook: {detail}"),
};
