import { wholeNumbers } from "../../../src/gear/design/teeth.js";
import { BEVEL_EFFICIENCY } from "../../../src/gearbox/bevel.js";
import { text } from "../../language.js";
import { type Branch, type Section, equation, type Line, SEARCH, type Working } from "../../working/equation.js";
import { GEARBOX_CHECK } from "./gearbox-check.js";
import { STAGE_NUMBERS } from "./gears-table.js";

// The power's way through a gearbox. Each part's own working is that of the function which rates it.

const hasStage = (stage: number): string => `given(gears.z1_${stage})`;

/** A figure of the whole, from those of as many stages as there are. */
const byStages = (formula: (count: number) => string): Branch[] =>
  [...STAGE_NUMBERS].reverse().map((count) => [count === 1 ? "else" : hasStage(count), formula(count)]);

const productOf = (name: string, count: number): string =>
  wholeNumbers(1, count)
    .map((stage) => `${name}${stage}`)
    .join("*");

const AT_OUTPUT = "load_at = 'output'";

function shaftAfter(stage: number): Line[] {
  const [shaft, when] = [stage + 1, hasStage(stage)];
  return [
    equation(`speed${shaft}`, { when }, `speed${stage}/u${stage}`),
    equation(
      `power${shaft}`,
      { when },
      `power${stage}*efficiency${stage}*bearing_efficiency${stage === 1 ? "^2" : ""}`,
    ),
    equation(`torque${shaft}`, { when }, `30000*power${shaft}/(pi*speed${shaft})`),
  ];
}

const POWER_FLOW: Section = {
  title: text("Speeds, powers and torques"),
  basis: text(
    "Each mesh loses what its own working gives. A bevel mesh, and each shaft's bearings and seals, lose a fixed share (unconfirmed). The first stage bears the loss at the input.",
  ),
  source: "",
  lines: [
    ...STAGE_NUMBERS.flatMap((stage) => [
      equation(`u${stage}`, { when: hasStage(stage) }, [
        [`given(gears.ring_${stage})`, `1 + abs(gears.ring_${stage})/gears.z1_${stage}`],
        ["else", `gears.z2_${stage}/gears.z1_${stage}`],
      ]),
      equation(`efficiency${stage}`, { when: hasStage(stage) }, [
        ...(stage === 1 ? [["gears.kind_1 = 'bevel'", `${BEVEL_EFFICIENCY}`] as const] : []),
        ["else", SEARCH],
      ]),
    ]),
    equation(
      "ratio",
      byStages((count) => productOf("u", count)),
    ),
    equation(
      "efficiency",
      byStages((count) => `${productOf("efficiency", count)}*bearing_efficiency^${count + 1}`),
    ),
    equation("speed1", "speed"),
    equation("power1", [
      [`${AT_OUTPUT} and load = 'torque'`, "pi*power*speed/(30000*ratio*efficiency)"],
      [AT_OUTPUT, "power/efficiency"],
      ["load = 'torque'", "pi*power*speed/30000"],
      ["else", "power"],
    ]),
    equation("torque1", "30000*power1/(pi*speed1)"),
    ...STAGE_NUMBERS.flatMap(shaftAfter),
    equation("input_power", "power1"),
    equation(
      "output_speed",
      byStages((count) => `speed${count + 1}`),
    ),
    equation(
      "output_torque",
      byStages((count) => `torque${count + 1}`),
    ),
    equation("loss", "power1*(1 - efficiency)"),
  ],
};

const WHOLE: Section = {
  title: text("The gearbox as a whole"),
  basis: text(
    "From the layout, and from the checks of its parts. The housing is of cast iron, in the handbooks' proportions.",
  ),
  source: "",
  lines:
    "housing_length housing_width housing_height mass temperature_rise eps_gamma margin weakest verdict gears shafts"
      .split(" ")
      .map((name) => equation(name, { givenAs: [] }, SEARCH)),
};

export const GEARBOX_WORKINGS: readonly Working[] = [{ calls: GEARBOX_CHECK, sections: [POWER_FLOW, WHOLE] }];
