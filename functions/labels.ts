import { inEveryLanguage, type Text, text } from "./language.js";

/** "Size factor, contact". */
export const qualified = (label: Text, kind: Text): Text =>
  inEveryLanguage((language) => `${label[language]}, ${kind[language]}`);

/** "Stage 1: Geometry". */
export const headed = (heading: Text, label: Text): Text =>
  inEveryLanguage((language) => `${heading[language]}: ${label[language]}`);

/** "Ball diameter (inferred)". */
export const withNote = (label: Text, note: Text): Text =>
  inEveryLanguage((language) => `${label[language]} (${note[language]})`);

const UNCONFIRMED = text("unconfirmed");
export const unconfirmed = (label: Text): Text => withNote(label, UNCONFIRMED);

// Labels of quantities that differ between functions in name, range or formula.
export const GEAR_RATIO = text("Gear ratio");
export const TOTAL_RATIO = text("Ratio of the whole gearbox");
export const RATIO_OF_STAGE = text("Ratio of the stage");
export const STAGE_COUNT = text("Number of stages");
export const VIRTUAL_TEETH = text("Virtual teeth");
export const TIP_DIAMETER = text("Tip diameter");
export const ROOT_DIAMETER = text("Root diameter");
export const TIP_THICKNESS = text("Tip thickness");
export const GREATEST_WIDTH = text("Greatest face width");
