import { partMeasure } from "../../../functions/elements/gearbox/results.js";
import { SHAFT_NUMBERS } from "../../../functions/elements/gearbox/tables.js";
import { TYPE_WORDS } from "../../../functions/elements/radial-bearing/designation.js";
import { qualified } from "../../../functions/labels.js";
import { text, type Text } from "../../../functions/language.js";
import { PART_CHECKS, type PartCheck } from "../../../src/gearbox/checks.js";
import type { Merit } from "../../../src/gearbox/design.js";
import type { FieldValues, Subject } from "../../model/job.js";
import { STANDARD } from "../gear/standards.js";
import { GEAR_KEYWORDS } from "../gear/subject.js";

/** Both gearbox jobs are views of one reducer and its duty. */
export const GEARBOX_SUBJECT: Subject = { id: "gearbox", title: text("Gearbox"), settings: [STANDARD] };

/** A belt conveyor on a four-pole motor, which runs full for a fifth of the time. */
export const CONVEYOR: FieldValues = {
  ...{ power: 11, speed: 1460, ratio: 20, hours: 20_000, spectrum: "100%|20%;70%|50%;40%|30%" },
  ...{ material1: "25ХГМ carburised 58 HRC", material2: "25ХГМ carburised 58 HRC", grade: 7, standard: "gost" },
};

/** A duty for each type of reducer. */
export const EXAMPLE_DUTIES: readonly { readonly label: Text; readonly values: FieldValues }[] = [
  { label: text("A conveyor's helical reducer"), values: { ...CONVEYOR, type: "cylindrical" } },
  { label: text("A conveyor's bevel-helical reducer"), values: { ...CONVEYOR, type: "bevel", ratio: 14 } },
  {
    label: text("A feeder's worm reducer"),
    values: { ...CONVEYOR, type: "worm", power: 2.2, ratio: 31.5, hours: 10_000, material2: "БрО10Ф1 chill" },
  },
  { label: text("A winch's planetary reducer"), values: { ...CONVEYOR, type: "planetary", ratio: 31.5, grade: 6 } },
];

const MERITS: readonly (readonly [Merit, Text])[] = [
  ["lightest", text("lightest")],
  ["shortest", text("shortest")],
  ["quietest", text("quietest")],
];

/** A design may be the best at several things. */
const MERIT_KEYWORDS = MERITS.reduce<(readonly [string, Text])[]>(
  (sets, [merit, word]) => [
    ...sets,
    [merit, word],
    ...sets.map(([keys, words]) => [`${keys}+${merit}`, qualified(words, word)] as const),
  ],
  [],
);

const PART_KEYWORDS = SHAFT_NUMBERS.flatMap((number) =>
  (Object.keys(PART_CHECKS) as PartCheck[]).flatMap((check) =>
    (["stage", "shaft"] as const).map((of) => partMeasure({ of, index: number - 1, check })),
  ),
).map(({ name, label }) => [name, label] as const);

export const GEARBOX_KEYWORDS: Readonly<Record<string, Text>> = {
  ...GEAR_KEYWORDS,
  ...Object.fromEntries([...MERIT_KEYWORDS, ...PART_KEYWORDS]),
  cylindrical: text("spur or helical"),
  bevel: text("bevel"),
  worm: text("worm gear"),
  planetary: text("planetary"),
  mineral: text("mineral"),
  inline: text("side by side"),
  coaxial: text("coaxial"),
  input: text("input"),
  output: text("output"),
  either: text("either way"),
  cw: text("clockwise"),
  ccw: text("anticlockwise"),
  left: text("left"),
  right: text("right"),
  deep_groove: TYPE_WORDS.deep_groove,
  tapered: TYPE_WORDS.tapered,
};
