import { BoxMultiple24Regular, ClipboardTaskListLtr24Regular } from "@fluentui/react-icons";
import { GEARBOX_CHECK } from "../../../functions/elements/gearbox/gearbox-check.js";
import { GEARBOX_DESIGN, type ListedGearbox } from "../../../functions/elements/gearbox/gearbox-design.js";
import {
  GEARBOX_GEARS,
  GEARBOX_PARTS,
  GEARBOX_SHAFTS,
  type StageRow,
} from "../../../functions/elements/gearbox/gearbox-lists.js";
import { gearRows } from "../../../functions/elements/gearbox/gears-table.js";
import { partTitle } from "../../../functions/elements/gearbox/results.js";
import { shaftRows, tableText } from "../../../functions/elements/gearbox/tables.js";
import { text, type Text } from "../../../functions/language.js";
import type { FindingCode } from "../../../src/findings.js";
import type { Gearbox } from "../../../src/gearbox/check.js";
import type { AnyStage } from "../../../src/gearbox/given.js";
import type { FieldGroup, FieldValues, Job, RowAction, Step } from "../../model/job.js";
import type { Solved } from "../../model/solved.js";
import { MATERIALS_GROUP, STANDARD_GROUP } from "../gear/jobs/gear-groups.js";
import { GEAR_REMARKS } from "../gear/subject.js";
import { CHOICE_CHART, USAGE_CHART } from "./charts/margins.js";
import { PLAN_CHART, SIDE_CHART } from "./charts/views.js";
import { partCalls } from "./part-calls.js";
import { checkedGearbox, stageValues } from "./stage-values.js";
import { CONVEYOR, EXAMPLE_DUTIES, GEARBOX_KEYWORDS, GEARBOX_SUBJECT } from "./subject.js";
import { gearboxCriteria, gearboxNotes, gearboxVerdict } from "./verdict.js";

const CHECK_TITLE = text("Check a gearbox");

/** A gearbox's two tables, as the form holds them. */
const tablesOf = (gearbox: Gearbox<AnyStage>, { language }: Solved): FieldValues => ({
  gears: tableText(gearRows(gearbox), language),
  shafts: tableText(shaftRows(gearbox), language),
});

const OPEN_STAGE: RowAction<StageRow> = {
  label: text("Check this stage on its own"),
  opens: ({ stage: { kind } }) => (kind === "cylindrical" ? "gear-pair" : kind),
  values: ({ index }, solved) => stageValues(solved, index),
  names: ({ index }) => partTitle("stage", index),
};

const STAGE_DETAILS = ["kind", "de2", "q", "ring", "planets", "helix", "hand", "x1", "x2", "u"];

/** Each takes the raw inputs, so that none of their formulas waits for another. */
const checkSteps = (title: Text, inputs: Step["inputs"] = {}): Step[] => [
  {
    id: "gearbox",
    calls: GEARBOX_CHECK,
    title,
    inputs,
    show: [
      ...["verdict", "margin", "weakest", "ratio", "output_speed", "output_torque", "input_power", "efficiency"],
      ...["temperature_rise", "housing_length", "housing_width", "housing_height", "mass"],
    ],
  },
  {
    id: "gears",
    calls: GEARBOX_GEARS,
    title: text("Stages"),
    inputs,
    show: ["stage", "aw", "z1", "z2", "module", "width", "margin", ...STAGE_DETAILS],
    details: STAGE_DETAILS,
    rowAction: OPEN_STAGE,
  },
  {
    id: "shafts",
    calls: GEARBOX_SHAFTS,
    title: text("Shafts"),
    inputs,
    show: ["shaft", "speed", "torque", "power", "bearing", "journal", "seat", "key", "end", "end_key", "keys", "span"],
    details: ["journal", "seat", "key", "end", "end_key", "keys", "span"],
  },
  {
    id: "parts",
    calls: GEARBOX_PARTS,
    title: text("Every check"),
    inputs,
    show: ["description", "verdict", "value", "limit", "margin"],
    layout: "list",
  },
];

const dutyGroup = (...more: string[]): FieldGroup => ({
  title: text("Duty"),
  fields: ["power", "load_at", "speed", ...more, "hours", "KA", "spectrum"],
});

const END_FORCES: FieldGroup = { title: text("Forces on the shafts' ends"), fields: ["input_force", "output_force"] };

/** What is always said of such a stage, and has its place in the manual. */
const KIND_REMARKS: readonly FindingCode[] = [
  ...(["wormNoBrake", "wormPastHandbook", "isoCutterAssumed", "lossFactorOutOfRange"] as const),
  ...(["bevelPitchAssumed", "bevelStraightUnconfirmed", "bevelSteelUnconfirmed", "bevelDrawnIn"] as const),
];

const COMMON = {
  subject: GEARBOX_SUBJECT,
  keywords: GEARBOX_KEYWORDS,
  remarks: [...GEAR_REMARKS, ...KIND_REMARKS],
  partCalls,
  verdict: gearboxVerdict,
  criteria: gearboxCriteria,
  notes: gearboxNotes,
} satisfies Partial<Job>;

export const CHECK_GEARBOX_JOB: Job = {
  ...COMMON,
  id: "gearbox-check",
  title: CHECK_TITLE,
  blurb: text("Enter or change its gears, shafts and bearings, and find the weakest part."),
  icon: ClipboardTaskListLtr24Regular,
  groups: [
    STANDARD_GROUP,
    dutyGroup(),
    MATERIALS_GROUP,
    { title: text("Layout"), fields: ["arrangement", "gears", "shafts"] },
    END_FORCES,
  ],
  example: { ...CONVEYOR, gears: "24|97|2|14.5337|30;25|92|3|12.8386|45" },
  steps: checkSteps(text("The gearbox")),
  charts: [PLAN_CHART, SIDE_CHART, USAGE_CHART],
  actions: [
    { label: text("Choose the shafts afresh"), run: () => ({ values: { shafts: "" } }) },
    {
      label: text("Fill in what was chosen"),
      run: (solved) => ({ values: { shafts: tableText(shaftRows(checkedGearbox(solved)), solved.language) } }),
    },
  ],
};

const TAKE_DESIGN: RowAction<ListedGearbox> = {
  label: text("Take this design, to check or change it"),
  opens: CHECK_GEARBOX_JOB.id,
  values: ({ gearbox }, solved) => tablesOf(gearbox, solved),
};

export const DESIGN_GEARBOX_JOB: Job = {
  ...COMMON,
  id: "gearbox",
  title: text("Design a gearbox"),
  blurb: text("From a duty to a whole helical, bevel, worm or planetary reducer."),
  icon: BoxMultiple24Regular,
  groups: [
    STANDARD_GROUP,
    {
      title: text("Layout"),
      fields: ["type", "stages", "arrangement"],
      picker: { label: text("Examples"), choices: EXAMPLE_DUTIES, ofExamples: true },
    },
    dutyGroup("ratio"),
    MATERIALS_GROUP,
    { title: text("Worm stage"), fields: ["lubricant", "heat_transfer", "worm_handbook"], under: { type: ["worm"] } },
    {
      title: text("Planetary stages"),
      fields: ["planets", "ring_material", "sharing_level"],
      under: { type: ["planetary"] },
    },
    END_FORCES,
  ],
  example: CONVEYOR,
  steps: [
    {
      id: "designs",
      calls: GEARBOX_DESIGN,
      title: text("Designs, the lightest first"),
      show: [
        "aw1",
        "aw2",
        "aw3",
        "ratio",
        "mass",
        "eps_gamma",
        "merit",
        "de2",
        "temperature_rise",
        "housing_length",
        "housing_width",
        "housing_height",
      ],
      details: ["merit", "de2", "temperature_rise", "housing_length", "housing_width", "housing_height"],
      rowAction: TAKE_DESIGN,
    },
    ...checkSteps(text("The lightest design"), {
      gears: { step: "designs", result: "gears" },
      shafts: { step: "designs", result: "shafts" },
    }),
  ],
  charts: [PLAN_CHART, SIDE_CHART, USAGE_CHART, CHOICE_CHART],
  actions: [
    {
      label: CHECK_TITLE,
      run: (solved) => ({ values: tablesOf(checkedGearbox(solved), solved), opens: CHECK_GEARBOX_JOB.id }),
    },
  ],
};
