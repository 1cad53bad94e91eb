import { Share24Regular } from "@fluentui/react-icons";
import { lazy } from "react";
import { text } from "../../functions/language.js";
import type { Screen } from "../screens.js";

export const SHARE_SCREEN: Screen = {
  id: "share",
  title: text("Share"),
  blurb: text("Make a copy that needs no add-in, or mend #NAME?."),
  icon: Share24Regular,
  Body: lazy(async () => ({ default: (await import("./share.js")).Share })),
};
