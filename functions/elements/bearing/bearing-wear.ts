import { raceWear } from "../../../src/bearing/wear.js";
import type { Measure } from "../../cells/measure.js";
import { valueFunction } from "../../cells/value-function.js";
import { text } from "../../language.js";
import { toLoadedBalls } from "./duty.js";
import { BEARING_OPTIONS } from "./options.js";
import { CLUTCH_BEARING, toWearCase, WEAR_DUTY, WEAR_OPTIONS, wearDutyWarnings } from "./wear-case.js";

export const wear: Measure<"wear"> = {
  name: "wear",
  symbol: "u",
  unit: "mm",
  label: text("Wear depth of a race"),
};

export const BEARING_WEAR = valueFunction({
  name: "BEARING_WEAR",
  summary: text(
    "The wear depth of one race of a thrust ball bearing, in mm. The default constants come from run-in tests and overstate steady wear: use them to rank designs, and your own m and kw for an absolute figure.",
  ),
  parameters: WEAR_DUTY,
  options: WEAR_OPTIONS,
  ignoredOptions: BEARING_OPTIONS,
  example: CLUTCH_BEARING,
  result: wear,
  solve: (input) => raceWear(toWearCase(input, toLoadedBalls(input), input.hours)).depth,
  warnings: wearDutyWarnings,
});
