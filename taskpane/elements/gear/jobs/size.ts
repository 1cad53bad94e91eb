import { Ruler24Regular } from "@fluentui/react-icons";
import type { Calculation } from "../../../../functions/cells/calculation.js";
import { fromSolver, unitOf } from "../../../../functions/cells/units.js";
import { GEAR_SIZE } from "../../../../functions/elements/gear/design/gear-size.js";
import { GEAR_STAGES } from "../../../../functions/elements/gear/design/gear-stages.js";
import { GOST_RATING } from "../../../../functions/elements/gear/gost/gost-rating.js";
import { type Text, text } from "../../../../functions/language.js";
import { type Phrase, phrase } from "../../../../functions/messages/phrase.js";
import type { Stage } from "../../../../src/gear/design/stages.js";
import type { FieldValues, Job, Verdict } from "../../../model/job.js";
import type { Solved } from "../../../model/solved.js";
import { SIZE_MARGINS_CHART } from "../charts/size-margins.js";
import { GearSketch } from "../gear-sketch.js";
import { GOST_FACTORS } from "../standards.js";
import { GEAR_KEYWORDS, GEAR_PAIR, GEAR_REMARKS, REQUIRED_CENTRE, TO_REQUIRED_CENTRE } from "../subject.js";
import { describeSteels, DUTY_GROUP, LAYOUT_GROUP, MATERIALS_GROUP, STANDARD_GROUP } from "./gear-groups.js";
import { CHECK_LISTED_PAIR, describePair } from "./listed-pair.js";

const VERDICTS = {
  smallest: text("aw = {aw} mm: {pair}."),
  giveStages: text("Too much for one stage: give the number of stages."),
  chooseStage: text("Choose a stage to size."),
};

const CHECKED = text(
  "Each design passes GOST 21354 and fails no design rule. Scuffing, wear, shafts and bearings are not checked.",
);

const SIZED = ["z1", "z2", "module", "helix", "width", "x1", "x2"];

function notTakenBy(one: Calculation, other: Calculation): string[] {
  const names = ({ parameters, options }: Calculation): string[] => [...parameters, ...options].map(({ name }) => name);
  return names(other).filter((name) => !names(one).includes(name));
}

const needsStages = ({ declined }: Solved): boolean => declined.length > 0;

function verdict(solved: Solved): Verdict | undefined {
  if (solved.givens.stages && (needsStages(solved) || solved.result(GEAR_STAGES).rows.length > 1)) {
    return { tone: "advice", words: VERDICTS.chooseStage };
  }
  if (needsStages(solved)) return { tone: "fail", words: VERDICTS.giveStages };
  const geometry = solved.result(GEAR_SIZE).rows[0]?.geometry;
  return (
    geometry && { tone: "pass", words: phrase(VERDICTS.smallest, { aw: geometry.aw, pair: describePair(geometry) }) }
  );
}

function notes(solved: Solved): (Text | Phrase)[] {
  const materials = solved.result(GEAR_SIZE).rows[0]?.materials;
  return materials ? [describeSteels(...materials), CHECKED] : [];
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
    STANDARD_GROUP,
    DUTY_GROUP,
    { title: text("Ratio"), fields: ["ratio", "stages"] },
    MATERIALS_GROUP,
    { ...LAYOUT_GROUP, fields: [...LAYOUT_GROUP.fields, "size.helix", REQUIRED_CENTRE.name] },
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
    ...{ supports: "symmetric", duty: "varying" },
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
    {
      id: "size",
      calls: GEAR_SIZE,
      title: text("Designs, the smallest first"),
      inputs: { ...GOST_FACTORS, ...TO_REQUIRED_CENTRE, helix: { field: "size.helix" } },
      outOfScope: ["stageRatioTooHigh"],
      show: ["aw", "z1", "z2", "module", "helix", "width", "margin", "x1", "x2", "eps_beta", "ratio_error"],
      details: ["x1", "x2", "eps_beta", "ratio_error"],
      rowAction: CHECK_LISTED_PAIR,
    },
    {
      id: "smallest",
      calls: GOST_RATING,
      title: text("The smallest design"),
      inputs: { ...GOST_FACTORS, ...Object.fromEntries(SIZED.map((result) => [result, { step: "size", result }])) },
      omit: ["centre", ...notTakenBy(GEAR_SIZE, GOST_RATING).filter((name) => !SIZED.includes(name))],
      show: ["sigma_H", "sigma_HP", "sigma_F1", "sigma_FP1", "sigma_F2", "sigma_FP2"],
    },
  ],
  charts: [SIZE_MARGINS_CHART],
  keywords: GEAR_KEYWORDS,
  remarks: GEAR_REMARKS,
  verdict,
  notes,
};
