import { TableLink24Regular } from "@fluentui/react-icons";
import { lazy } from "react";
import { text } from "../../functions/language.js";
import type { Screen } from "../screens.js";

export const CONNECT_SCREEN: Screen = {
  id: "connect",
  title: text("Connect my table"),
  blurb: text("Live results beside a table that you already have."),
  icon: TableLink24Regular,
  Body: lazy(async () => ({ default: (await import("./connect.js")).Connect })),
};
