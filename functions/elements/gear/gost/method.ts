import { GOST_SCHEMES } from "../../../../src/gear/gost/method.js";
import { choice } from "../../../cells/choice-quantity.js";
import { number } from "../../../cells/number-quantity.js";
import { text, type Text } from "../../../language.js";

export const factors = choice({
  name: "factors",
  values: { formula: ["formulas"], charts: ["chart"], handbook: [] },
  optional: true,
  label: text("Source of the load factors"),
  help: text(
    "The usual practice is `factors=charts`. A formula that gives no `scheme` takes `factors=formula` unless told.",
  ),
});

export const scheme = number({
  name: "scheme",
  range: { min: 1, max: GOST_SCHEMES.length },
  whole: true,
  optional: true,
  label: text("Layout scheme"),
  help: text("1–2 overhung, 3–5 off-centre, 6–7 midway between the bearings. Unless given, `supports` sets it."),
});

/** What each of schemes 1 to 7 depicts. */
export const SCHEME_NAMES: readonly Text[] = [
  text("Overhung, on ball bearings"),
  text("Overhung, on roller bearings"),
  text("Both gears off-centre: the first of two stages"),
  text("Wheel off-centre: the slow stage of a coaxial reducer"),
  text("Pinion off-centre: the second of two stages"),
  text("Midway between the bearings: a single stage"),
  text("Midway on short, stiff shafts, with no thrust"),
];
