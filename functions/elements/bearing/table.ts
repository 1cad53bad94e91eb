import { text } from "../../language.js";
import { hours } from "../../quantities.js";
import { createFamily } from "../../tables/family.js";
import { direct } from "../../tables/role.js";
import { wholeTableFunction } from "../../tables/whole-table-function.js";
import { BEARING_CONTACT } from "./bearing-contact.js";
import { BEARING_DATA } from "./bearing-data.js";
import { BEARING_FATIGUE } from "./bearing-fatigue.js";
import { BEARING_LIFE, probability } from "./bearing-life.js";
import { BEARING_RATING } from "./bearing-rating.js";
import { BEARING_RELIABILITY } from "./bearing-reliability.js";
import { BEARING_WEAR } from "./bearing-wear.js";
import { bearing } from "./designation.js";
import { ballDiameter, balls, load, pitchDiameter, ringSpeed } from "./duty.js";
import { wearLimit } from "./scatter.js";

/** A name that two functions share, and the one that has it without a prefix. */
const OWNERS: Readonly<Record<string, string>> = {
  wear: "BEARING_WEAR",
  reliability: "BEARING_RELIABILITY",
  variation: "BEARING_RATING",
  half_width: "BEARING_RATING",
  ball_load: "BEARING_CONTACT",
  pmax: "BEARING_CONTACT",
  L10: "BEARING_FATIGUE",
  L10h: "BEARING_FATIGUE",
  life: "BEARING_FATIGUE",
  balls: "BEARING_DATA",
  ball_diameter: "BEARING_DATA",
  pitch_diameter: "BEARING_DATA",
};

export const BEARINGS = createFamily({
  name: "BEARING_TABLE",
  label: text("thrust bearings"),
  group: "bearings",
  sources: [
    [BEARING_WEAR, "rating"],
    [BEARING_RELIABILITY, "rating"],
    [BEARING_LIFE, "rating"],
    [BEARING_RATING, "rating"],
    [BEARING_FATIGUE, "fatigue"],
    [BEARING_CONTACT, "contact"],
    [BEARING_DATA, "data"],
  ],
  owner: (name) => OWNERS[name],
  roles: [
    direct(load, { symbols: "Fa F Q P A", words: "load|force|axial", allows: "working bearing", knownByUnit: true }),
    direct(balls, { symbols: "z Nb", words: "ball" }),
    direct(ballDiameter, { symbols: "Dw dш Db dк dт", words: "ball diameter|ball" }),
    direct(pitchDiameter, {
      symbols: "dm Dpw D0 dср PCD",
      words: "pitch diameter|centre diameter",
      allows: "ball bearing",
    }),
    direct(ringSpeed, { symbols: "n", words: "speed|rotation", allows: "ring working bearing", knownByUnit: true }),
    direct(hours, { symbols: "t T th Lh τ", words: "life", allows: "service working" }),
    direct(wearLimit, { symbols: "u* uдоп ulim", words: "allowed wear", allows: "other" }),
    direct(probability, { symbols: "P γ", words: "probability", allows: "service", usuallyResult: true }),
    direct(bearing, {
      words: "bearing|designation",
      allows: "grade",
      targets: [bearing.name, "designation"],
      excusedBy: balls.name,
    }),
  ],
  wordings: { wear: { words: "wear", allows: "other" }, reliability: { words: "probability", allows: "service" } },
  defining: ["load", "balls", "bearing"],
  usual: ["load", "balls", "ball_diameter", "speed", "hours", "wear_limit"],
  usualOutputs: ["wear", "reliability", "pmax", "L10h", "warnings"],
  warner: "BEARING_CONTACT",
  assume: (name, table) =>
    [balls, ballDiameter].some((each) => each.name === name) && table.rolesFor(bearing.name).length > 0
      ? {}
      : undefined,
});

export const BEARING_TABLE = wholeTableFunction(BEARINGS, {
  summary: text(
    "Results for every thrust ball bearing of an existing table, lined up with it. Its own headers and units are read; a prefix picks a method, as in fatigue.C.",
  ),
  example: [
    "wear",
    [
      ["Load, kgf", "Balls", "Ball diameter", "rpm", "Hours"],
      [180, 12, 7.14, 1000, 1000],
    ],
  ],
});
