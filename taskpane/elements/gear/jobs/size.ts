import { Ruler24Regular } from "@fluentui/react-icons";
import type { Calculation } from "../../../../functions/cells/calculation.js";
import { fromSolver, unitOf } from "../../../../functions/cells/units.js";
import { GEAR_SIZE } from "../../../../functions/elements/gear/design/gear-size.js";
import { GEAR_STAGES } from "../../../../functions/elements/gear/design/gear-stages.js";
import { type Text, text } from "../../../../functions/language.js";
import { type Phrase, phrase } from "../../../../functions/messages/phrase.js";
import type { Stage } from "../../../../src/gear/design/stages.js";
import { attempt } from "../../../model/attempt.js";
import { firstCell } from "../../../model/fields.js";
import type { FieldValues, Job, Step, Verdict } from "../../../model/job.js";
import { solveJob } from "../../../model/solve.js";
import type { Solved } from "../../../model/solved.js";
import { SIZE_MARGINS_CHART } from "../charts/size-margins.js";
import { SPECTRUM_CHART } from "../charts/spectrum.js";
import { GearSketch } from "../gear-sketch.js";
import { RESERVE, type Standard, standardOf, STANDARDS } from "../standards.js";
import { GEAR_KEYWORDS, GEAR_PAIR, GEAR_REMARKS, REQUIRED_CENTRE, TO_REQUIRED_CENTRE } from "../subject.js";
import {
  describeSteels,
  DUTY_GROUP,
  LAYOUT_GROUPS,
  MATERIALS_GROUP,
  RULES_GROUP,
  SETTINGS_GROUP,
  VARYING_LOAD_GROUP,
} from "./gear-groups.js";
import { CHECK_LISTED_PAIR, describePair } from "./listed-pair.js";
import { ratingCriteria, ratingStep, ratingWarnings } from "./rating-step.js";

const VERDICTS = {
  smallest: text("aw = {aw} mm: {pair}."),
  giveStages: text("Too much for one stage: give the number of stages."),
  chooseStage: text("Choose a stage to size."),
};

const NOTES = {
  checked: text(
    "Each design passes {standard} and fails no design rule. Scuffing, wear, shafts and bearings are not checked.",
  ),
  verified: text(
    "If the contact pattern will be verified on assembly, aw = {aw} mm will do: choose `pattern=favourable`.",
  ),
  other: text("To {standard} the smallest has aw = {aw} mm. {why}"),
};

const SIZED = ["z1", "z2", "module", "helix", "width", "x1", "x2"];

/** What the rules of practice take, whatever the standard. */
const RULES = ["supports"];

function notTakenBy(one: Calculation, other: Calculation): string[] {
  const names = ({ parameters, options }: Calculation): string[] => [...parameters, ...options].map(({ name }) => name);
  return names(other).filter((name) => !names(one).includes(name));
}

/** The options of the search that only other standards take. */
const ofOtherStandards = ({ calls }: Standard): string[] =>
  STANDARDS.flatMap((other) => notTakenBy(calls, other.calls)).filter((name) => !RULES.includes(name));

/** The search, and the rating of its first design, which sets the required figures beside the achieved ones. */
function sizingSteps(standard: Standard): Step[] {
  const rating = ratingStep(standard);
  const id = `${standard.key}-size`;
  return [
    {
      id,
      calls: GEAR_SIZE,
      title: text("Designs, the smallest first"),
      under: rating.under,
      inputs: {
        ...rating.inputs,
        ...TO_REQUIRED_CENTRE,
        standard: { value: standard.key },
        helix: { field: "size.helix" },
      },
      omit: ofOtherStandards(standard),
      outOfScope: ["stageRatioTooHigh"],
      show: ["aw", "z1", "z2", "module", "helix", "width", "margin", "x1", "x2", "eps_beta", "ratio_error"],
      details: ["x1", "x2", "eps_beta", "ratio_error"],
      rowAction: CHECK_LISTED_PAIR,
    },
    {
      ...rating,
      title: text("The smallest design"),
      show: RESERVE,
      inputs: { ...rating.inputs, ...Object.fromEntries(SIZED.map((result) => [result, { step: id, result }])) },
      omit: ["centre", ...notTakenBy(GEAR_SIZE, standard.calls).filter((name) => !SIZED.includes(name))],
    },
  ];
}

const needsStages = ({ declined }: Solved): boolean => declined.some(({ step }) => step.calls === GEAR_SIZE);

function verdict(solved: Solved): Verdict | undefined {
  if (solved.givens.stages && (needsStages(solved) || solved.result(GEAR_STAGES).rows.length > 1)) {
    return { tone: "advice", words: VERDICTS.chooseStage };
  }
  if (needsStages(solved)) return { tone: "fail", words: VERDICTS.giveStages };
  const geometry = solved.result(GEAR_SIZE).rows[0]?.geometry;
  return (
    geometry && {
      tone: "pass",
      words: phrase(VERDICTS.smallest, { aw: geometry.aw, pair: describePair(geometry, solved) }),
    }
  );
}

/** The first centre distance that would be listed with some fields changed. */
function smallestWith(
  { job, givens, language }: Solved,
  changes: Readonly<Record<string, string>>,
): number | undefined {
  const changed = Object.entries({ ...changes, count: 1 }).map(
    ([name, value]) => [name, { cells: [[value]] }] as const,
  );
  const other = solveJob(job, { ...givens, ...Object.fromEntries(changed) }, language);
  return attempt(() => other.result(GEAR_SIZE).rows[0]?.geometry.aw);
}

/** The method decides the size as much as the duty does, so the user is told what else there is. */
function otherSizes(solved: Solved, listed: number): Phrase[] {
  const { givens, fields } = solved;
  const isUnverified =
    fields.some(({ name }) => name === "pattern") && (firstCell(givens.pattern) ?? "unknown") === "unknown";
  const verified = isUnverified ? smallestWith(solved, { pattern: "favourable" }) : undefined;
  const others = STANDARDS.filter((each) => each !== standardOf(solved) && each.differs);
  return [
    ...(verified && Math.round(verified) < Math.round(listed) ? [phrase(NOTES.verified, { aw: verified })] : []),
    ...others.flatMap(({ key, name: standard, differs: why }) => {
      const aw = smallestWith(solved, { standard: key });
      return aw ? phrase(NOTES.other, { standard, aw, why }) : [];
    }),
  ];
}

function notes(solved: Solved): (Text | Phrase)[] {
  const [first] = solved.result(GEAR_SIZE).rows;
  if (!first) return [];
  return [
    ...otherSizes(solved, first.geometry.aw),
    describeSteels(...first.materials),
    phrase(NOTES.checked, { standard: standardOf(solved).name }),
  ];
}

/** Five digits are what a field has room to show. */
const rounded = (value: number): number => Number(value.toPrecision(5));

/** The duty at one stage's pinion, with no losses in the stages before it. */
function stageDuty({ standardRatio, standardTotal }: Stage, solved: Solved): FieldValues {
  const { power, speed, load } = solved.input(GEAR_SIZE);
  const before = standardTotal / standardRatio;
  const isTorque = (power.kind === "plain" ? load : power.kind) === "torque";
  return {
    ratio: standardRatio,
    stages: "",
    speed: rounded(fromSolver(speed, unitOf("rpm")) / before),
    ...(isTorque && { power: rounded(power.value * before), load: "torque" }),
  };
}

export const SIZE_JOB: Job = {
  id: "size",
  subject: GEAR_PAIR,
  asks: [REQUIRED_CENTRE],
  title: text("Size a new pair"),
  blurb: text("From power, speed and ratio to standard designs that pass."),
  icon: Ruler24Regular,
  sketch: GearSketch,
  groups: [
    SETTINGS_GROUP,
    DUTY_GROUP,
    { title: text("Ratio"), fields: ["ratio", "stages"] },
    MATERIALS_GROUP,
    ...LAYOUT_GROUPS,
    VARYING_LOAD_GROUP,
    { ...RULES_GROUP, fields: [...RULES_GROUP.fields, "size.helix", REQUIRED_CENTRE.name] },
  ],
  // A conveyor's reducer on a four-pole motor.
  example: {
    ...{
      power: 15,
      speed: 1460,
      ratio: 4,
      hours: 20_000,
      material1: "40ХН improved 285 HB",
      material2: "40Х improved 250 HB",
    },
    ...{ supports: "symmetric", duty: "varying", pattern: "favourable", grade: 7 },
  },
  steps: [
    {
      id: "stages",
      calls: GEAR_STAGES,
      title: text("Stages"),
      needs: ["stages"],
      show: ["stage", "ratio", "standard_ratio", "centre_ratio"],
      rowAction: { label: text("Size this stage"), values: stageDuty },
    },
    ...STANDARDS.flatMap(sizingSteps),
  ],
  charts: [SIZE_MARGINS_CHART, SPECTRUM_CHART],
  criteria: ratingCriteria,
  warnings: ratingWarnings,
  keywords: GEAR_KEYWORDS,
  remarks: GEAR_REMARKS,
  verdict,
  notes,
};
