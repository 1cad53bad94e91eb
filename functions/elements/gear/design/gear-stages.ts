import { splitRatio, type Stage } from "../../../../src/gear/design/stages.js";
import { number } from "../../../cells/number-quantity.js";
import { type Output, output } from "../../../cells/output.js";
import { tableFunction } from "../../../cells/table-function.js";
import { warningsOutput } from "../../../cells/warnings.js";
import { type Text, text } from "../../../language.js";
import { STAGE_COUNT, RATIO_OF_STAGE } from "../../../labels.js";
import { totalRatio } from "../rules/conditions.js";
import { RATIO } from "./columns.js";

const stages = number({
  name: "stages",
  range: { min: 1, max: 8 },
  whole: true,
  optional: true,
  label: STAGE_COUNT,
  help: text("The usual number unless given."),
});

const STEP = { min: 0.5, max: 3 };
const OVER_THE_ONE_BEFORE = text("Each stage's over that of the stage before.");

const centreStep = number({
  name: "centre_step",
  range: STEP,
  optional: true,
  label: text("Step of centre distance"),
  help: text(
    "Each stage's over that of the stage before; 1 if coaxial. Unless given, as near 1.6 (unconfirmed) as usual ratios allow.",
  ),
});

const widthStep = number({
  name: "width_step",
  range: STEP,
  default: 1,
  label: text("Step of b/aw"),
  help: OVER_THE_ONE_BEFORE,
});

const stressStep = number({
  name: "stress_step",
  range: STEP,
  default: 1,
  label: text("Step of allowed contact stress"),
  help: OVER_THE_ONE_BEFORE,
});

const column = (name: string, label: Text, get: (stage: Stage) => number): Output<Stage> =>
  output({ name, label }, get);

export const GEAR_STAGES = tableFunction({
  name: "GEAR_STAGES",
  summary: text("Splits a reducer's total ratio over its stages, for equal contact strength."),
  parameters: [number({ ...RATIO, range: { min: 1, max: 1e6 }, label: totalRatio.label }), stages],
  options: [centreStep, widthStep, stressStep],
  example: [20],
  solve: (input) => {
    const rows = splitRatio({
      ratio: input.ratio,
      stages: input.stages,
      centreStep: input.centre_step,
      widthStep: input.width_step,
      stressStep: input.stress_step,
    });
    return { rows, warnings: rows.flatMap(({ warnings }) => warnings) };
  },
  columns: [
    column("stage", text("Stage"), ({ stage }) => stage),
    output<Stage>({ ...RATIO, label: RATIO_OF_STAGE }, ({ ratio }) => ratio),
    column("total", text("Ratio so far"), ({ total }) => total),
    output<Stage>(
      {
        name: "standard_ratio",
        symbol: "u_nom",
        label: text("Standard ratio"),
      },
      ({ standardRatio }) => standardRatio,
    ),
    column("standard_total", text("Standard ratio so far"), ({ standardTotal }) => standardTotal),
    output<Stage>(
      {
        name: "centre_ratio",
        symbol: "a/a_1",
        label: text("Centre distance over the first stage's"),
      },
      ({ centre }) => centre,
    ),
    warningsOutput<Stage>(({ warnings }) => warnings),
  ],
});
