import type { NewSheet } from "../../files/xlsx/index.js";
import { BEARING_DATA } from "../../functions/elements/bearing/bearing-data.js";
import { BEARING_FATIGUE } from "../../functions/elements/bearing/bearing-fatigue.js";
import { BEARING_LIFE } from "../../functions/elements/bearing/bearing-life.js";
import { BEARING_RATING } from "../../functions/elements/bearing/bearing-rating.js";
import { Page } from "./page.js";

export function bearingLife(): NewSheet[] {
  const page = new Page("The life of a thrust ball bearing", ["Bearing 1", "Bearing 2", "Bearing 3"]);
  page.notes(
    "Three sizes under one duty. Type a GOST or an ISO designation, and the balls are looked up.",
    "The default wear constants come from run-in tests: they rank designs, but overstate steady wear.",
  );
  page.heading("Inputs");
  page.inputs(BEARING_DATA, { designation: [8204, 8206, 8208] });
  page.inputs(BEARING_RATING, { load: 1765, speed: 1000, hours: 1000, wear_limit: 0.04 });
  page.inputs(BEARING_LIFE, { probability: 0.9 });
  page.heading("Bearing");
  page.outputs(BEARING_DATA, { bore: "0", outer: "0", balls: "0", ball_diameter: "0.000", pitch_diameter: "0.0" });
  page.heading("Wear");
  page.outputs(BEARING_RATING, { wear: "0.0000", reliability: "0.0%" });
  page.result(BEARING_LIFE.result, "#,##0", (design) => page.call(BEARING_LIFE, design));
  page.heading("Fatigue");
  page.outputs(BEARING_FATIGUE, { C: "#,##0", L10h: "#,##0", static_safety: "0.0" });
  return [page.sheet("Bearing life", 13)];
}
