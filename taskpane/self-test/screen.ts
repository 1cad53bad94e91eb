import { Stethoscope24Regular } from "@fluentui/react-icons";
import { lazy } from "react";
import { text } from "../../functions/language.js";
import type { Screen } from "../screens.js";

export const SELF_TEST_SCREEN: Screen = {
  id: "self-test",
  title: text("Check this Excel"),
  blurb: text("Try the functions and the pane here, and get a report."),
  icon: Stethoscope24Regular,
  needsExcel: true,
  Body: lazy(async () => ({ default: (await import("./self-test.js")).SelfTest })),
};
