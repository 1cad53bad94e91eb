import { text } from "../../../language.js";

/** What is said about wear inputs that don't go together. */
export const WEAR_INPUT_MESSAGES = {
  noCoefficient: text(
    "`coefficient` is blank, and no value suits every gear. Give one, or give `measured` and `measured_hours`.",
  ),
  coefficientTwice: text("`coefficient` and `measured` each set the wear coefficient. Leave one of them blank."),
};
