import { DocumentTable24Regular } from "@fluentui/react-icons";
import { number } from "../../../../functions/cells/number-quantity.js";
import { GEAR_TOLERANCES } from "../../../../functions/elements/gear/accuracy/gear-tolerances.js";
import { GEAR_DRAWING } from "../../../../functions/elements/gear/drawing/gear-drawing.js";
import { gearSheet } from "../../../../functions/elements/gear/drawing/sheet.js";
import type { GearNumber } from "../../../../functions/elements/gear/per-gear.js";
import { grade } from "../../../../functions/elements/gear/rating/options.js";
import { text, type Text, verbatim } from "../../../../functions/language.js";
import { type Phrase, phrase } from "../../../../functions/messages/phrase.js";
import { attempt } from "../../../model/attempt.js";
import { askedValue, criteriaOn, hasStep } from "../../../model/criterion.js";
import { holdsValue } from "../../../model/fields.js";
import type { Action, Criterion, Job, Step, Verdict } from "../../../model/job.js";
import type { Solved } from "../../../model/solved.js";
import { isMet } from "../../../model/verdict.js";
import { GearSketch } from "../gear-sketch.js";
import { LOCOMOTIVE, PAIR_GROUP } from "../jobs/gear-groups.js";
import { missedCentre } from "../jobs/required-centre.js";
import { GEAR_KEYWORDS, GEAR_PAIR, GEAR_REMARKS } from "../subject.js";
import { cutTeethChart, FIELDS_CHART } from "./charts.js";
import { dxfFile } from "./dxf-file.js";

const LEAST_BACKLASH = number({
  name: "aim.backlash",
  symbol: "j_min",
  unit: "µm",
  solverUnit: "µm",
  range: { above: 0, max: 20_000 },
  needsUnit: { above: 0, below: 2, meant: "mm" },
  optional: true,
  label: text("Least backlash needed"),
  help: text("For heat and oil, on the working circle."),
});

const WORDS = {
  jams: text("The teeth may jam."),
  tooTight: text("The least backlash is less than you need."),
  free: text("The teeth run free within all limits."),
  unknown: text("The backlash is not known: the teeth or the centre distance have no limits."),
  alone: text("One gear is drawn. To find the backlash, give `z2`."),
  coarser: text(
    "The strength is rated at `grade` = {rated}, and the drawing allows {drawn}. Check the pair again at that grade.",
  ),
  offCentre: text("The pair is drawn for {aw} mm, and the required centre distance is {wanted} mm."),
};

const OF_EACH_GEAR = [
  ...["As", "span", "chord"].flatMap((size) => [`${size}_upper`, `${size}_lower`]),
  ...["Fr", "fpt", "Fp", "Falpha", "Fbeta"],
];

const tableStep = (gear: GearNumber): string => `table${gear}`;

const table = (gear: GearNumber, title: Text): Step => ({
  id: tableStep(gear),
  calls: GEAR_DRAWING,
  title,
  inputs: { gear: { value: gear } },
  show: ["item", "symbol", "value"],
  layout: "plate",
  ...(gear === 2 && { needs: ["z2"] }),
});

const download = (gear: GearNumber, label: Text): Action => ({
  label,
  run: async (solved) => ({
    file: await dxfFile(gearSheet(solved.input(GEAR_DRAWING, {}, tableStep(gear)), solved.language)),
  }),
});

const criteria = (solved: Solved): Criterion[] =>
  criteriaOn(solved, GEAR_TOLERANCES)("backlash_min", "≥", askedValue(solved, LEAST_BACKLASH));

function verdict(solved: Solved): Verdict {
  if (!hasStep(solved, "backlash")) return { tone: "advice", words: WORDS.alone };
  const { backlash } = solved.result(GEAR_TOLERANCES);
  if (!backlash) return { tone: "advice", words: WORDS.unknown };
  if (backlash.min <= 0) return { tone: "fail", words: WORDS.jams };
  return criteria(solved).every(isMet) ? { tone: "pass", words: WORDS.free } : { tone: "fail", words: WORDS.tooTight };
}

/** Where the drawing is not of the pair that the other jobs checked. */
function warnings(solved: Solved): Phrase[] {
  const { accuracy } = solved.input(GEAR_DRAWING);
  const drawn =
    accuracy.system === "iso" ? Math.max(...accuracy.grades) : accuracy.system === "gost" ? accuracy.smoothness : 0;
  const isRated = holdsValue(solved.givens.material1);
  const rated = isRated ? attempt(() => askedValue(solved, grade)) : undefined;
  const missed = attempt(() => missedCentre(solved));
  return [
    ...(rated !== undefined && drawn > rated ? [phrase(WORDS.coarser, { rated, drawn })] : []),
    ...(missed ? [phrase(WORDS.offCentre, missed)] : []),
  ];
}

export const DRAWING_JOB: Job = {
  id: "gear-drawing",
  subject: GEAR_PAIR,
  title: text("Tolerances and drawing"),
  blurb: text("Backlash, each gear's data table, and its outline as DXF."),
  icon: DocumentTable24Regular,
  sketch: GearSketch,
  asks: [LEAST_BACKLASH],
  groups: [
    PAIR_GROUP,
    { title: text("Accuracy"), fields: ["accuracy", LEAST_BACKLASH.name] },
    { title: text("Drawings"), fields: ["hand", "gauge", "drawing1", "drawing2"] },
  ],
  example: { ...LOCOMOTIVE, accuracy: "7-B js9", hand: "right" },
  steps: [
    table(1, text("The pinion's table")),
    table(2, text("The wheel's table")),
    {
      id: "backlash",
      calls: GEAR_TOLERANCES,
      title: text("Backlash"),
      needs: ["z2"],
      show: ["backlash_min", "backlash_max", "normal_backlash_min", "normal_backlash_max", "centre_tolerance"],
      headline: ["backlash_min", "backlash_max"],
    },
    {
      id: "tolerances",
      calls: GEAR_TOLERANCES,
      title: text("Tolerances"),
      needs: ["z2"],
      show: [1, 2].flatMap((gear) => OF_EACH_GEAR.map((name) => `${name}${gear}`)),
    },
  ],
  charts: [
    FIELDS_CHART,
    cutTeethChart(1, tableStep(1), text("The pinion as it is cut")),
    cutTeethChart(2, tableStep(2), text("The wheel as it is cut")),
  ],
  actions: [download(1, text("Download the pinion as DXF")), download(2, text("Download the wheel as DXF"))],
  keywords: {
    ...GEAR_KEYWORDS,
    right: text("Right-hand"),
    left: text("Left-hand"),
    gost: text("GOST 2.403"),
    iso: verbatim("ISO"),
    span: text("Span"),
    pins: text("Size over or between pins"),
    constant_chord: text("Constant chord"),
    chord: text("Chordal thickness"),
    mean: text("middle of the field"),
    thickest: text("upper limit"),
    thinnest: text("lower limit"),
    en: verbatim("English"),
    uk: verbatim("Українська"),
    ru: verbatim("Русский"),
  },
  // The table takes a gauge that can be measured, so the others' obstacles only inform.
  remarks: [
    ...GEAR_REMARKS,
    "gostOneSource",
    "dinOneSource",
    "centreToleranceAssumed",
    "spanInHelicalRing",
    "noSpanOnFlank",
    "pinOffFlank",
    "pinBelowTips",
  ],
  criteria,
  verdict,
  warnings,
  notes: () => [text("The backlash is theoretical: heat, runout and skewed axes take some of it.")],
};
