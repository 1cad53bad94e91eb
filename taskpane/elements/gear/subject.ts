import type { Quantity } from "../../../functions/cells/quantity.js";
import { centre } from "../../../functions/elements/gear/pair.js";
import { sizeSeries } from "../../../functions/elements/gear/rules/conditions.js";
import { text, type Text } from "../../../functions/language.js";
import type { FindingCode } from "../../../src/findings.js";
import type { Subject } from "../../model/job.js";
import { STANDARD, STANDARDS } from "./standards.js";

/** It also gives the searches and the rules of practice their `series`. */
export const UNITS = { ...sizeSeries, label: text("Units and standard sizes"), help: undefined };

/** All the gear jobs are views of one pair and its duty. */
export const GEAR_PAIR: Subject = {
  id: "pair",
  title: text("Gear pair"),
  defaults: { factors: "charts", load_floor: "yes", sharing: "iso", oil_load: "rated" },
  settings: [STANDARD, UNITS],
  isUsUnder: { [UNITS.name]: "inch" },
};

/** The centre distance that the housing has. `centre` is the one that a given pair works at. */
export const REQUIRED_CENTRE: Quantity<string, number | undefined> = {
  ...centre,
  name: "aim.centre",
  required: false,
  label: text("Required centre distance"),
  help: undefined,
};

/** For a step that looks for a pair or its shifts. */
export const TO_REQUIRED_CENTRE = { centre: { field: REQUIRED_CENTRE.name } };

/** Warnings that say how the method works, or how to do better, and cast no doubt on a verdict. */
export const GEAR_REMARKS: readonly FindingCode[] = ["isoUnmodified", "peakNearBaseCircle", "spanTooWide"];

export const GEAR_KEYWORDS: Readonly<Record<string, Text>> = {
  ...Object.fromEntries(STANDARDS.map(({ key, name }) => [key, name])),

  0: text("0, constant"),
  I: text("I, heavy"),
  II: text("II, medium and even"),
  III: text("III, medium about a mean"),
  IV: text("IV, light"),
  V: text("V, very light"),
  unknown: text("not verified"),
  favourable: text("favourable"),
  optimal: text("optimal"),
  none: text("no modification"),
  adjusted: text("adjusted or lapped"),
  end_relief: text("end relief"),
  crowned: text("crowning"),
  corrected: text("helix correction"),
  corrected_crowned: text("helix correction and crowning"),
  formula: text("the standard's formulas"),
  charts: text("the standard's charts"),
  even: text("even"),
  nominal: text("nominal"),
  rated: text("with the rating's factors"),
  reducer: text("reducer"),
  fast: text("high-speed"),
  truck: text("truck gearbox"),
  open: text("open"),
  hand: text("hand drive"),
  instrument: text("instrument"),
  symmetric: text("symmetric"),
  asymmetric: text("asymmetric"),
  overhung: text("overhung"),
  steady: text("steady"),
  varying: text("varying"),
  light: text("light"),
  medium: text("medium"),
  heavy: text("heavy"),
  contact: text("contact"),
  bending: text("bending"),
  metric: text("metric"),
  inch: text("inch, hp and psi"),
  normal: text("normal"),
  transverse: text("transverse"),
  commercial: text("commercial"),
  precision: text("precision"),
  extra_precision: text("extra precision"),
  root: text("the flanks and the root"),
  flanks: text("the flanks only"),
  roller: text("roller"),
  ball: text("ball"),
};
