import type { Finding } from "../../../src/findings.js";
import { bevelSizer } from "../../../src/gearbox/bevel-sizing.js";
import { gearboxRatio, gearboxTemperatureRise } from "../../../src/gearbox/check.js";
import { cylindricalSizer } from "../../../src/gearbox/cylindrical-sizing.js";
import { designingGearboxes, type Merit } from "../../../src/gearbox/design.js";
import type { AnyStage } from "../../../src/gearbox/given.js";
import { planetarySizer } from "../../../src/gearbox/planetary-sizing.js";
import { MOST_STAGES } from "../../../src/gearbox/splits.js";
import type { TrainRequest } from "../../../src/gearbox/train.js";
import { wormSizer } from "../../../src/gearbox/worm-sizing.js";
import { atOnce, type Pausing } from "../../../src/pausing.js";
import { choice } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import { type Output, output } from "../../cells/output.js";
import type { Inputs, Quantity } from "../../cells/quantity.js";
import { tableFunction } from "../../cells/table-function.js";
import { warningsOutput } from "../../cells/warnings.js";
import { headed, STAGE_COUNT, TOTAL_RATIO } from "../../labels.js";
import { text, type Text } from "../../language.js";
import { hours } from "../../quantities.js";
import { COUNT, RATIO, RATIO_ERROR, ratioError } from "../gear/design/columns.js";
import { centre, helix } from "../gear/pair.js";
import { spectrum } from "../gear/spectrum/spectrum.js";
import { planets } from "../planetary/set.js";
import { toBevelConditions, toPlanetaryConditions, toWormConditions, wheelSteel } from "./conditions.js";
import { GEARBOX_LOAD, GEARBOX_OPTIONS, toDuty, toPractice, toStageStandards, warningsOf } from "./duty.js";
import { KINDS, STAGE_NUMBERS, USUAL_PLANETS } from "./gears-table.js";
import { GEARBOX_MATERIALS } from "./materials.js";
import {
  BEVEL_WHEEL,
  GEARBOX_RESULTS,
  type GearboxResult,
  listedCentre,
  listedCone,
  partTitle,
  TABLE_RESULTS,
  TEMPERATURE_RISE,
  whole,
} from "./results.js";

const ratio = number({
  ...RATIO,
  range: { min: 1, max: 1000 },
  label: TOTAL_RATIO,
  help: text("The input's speed over the output's."),
});

const fixedCentre = <const Number extends 1 | 2 | 3>(stage: Number): Quantity<`centre${Number}`, number | undefined> =>
  number({
    name: `centre${stage}`,
    symbol: `a_w${stage}`,
    unit: "mm",
    range: { min: 20, max: 5000 },
    optional: true,
    label: headed(partTitle("stage", stage - 1), centre.label),
    help: text("Of the standard series, unless given. For a bevel stage it is the wheel's outer pitch diameter."),
  });

export const SEARCH_OPTIONS = [
  choice({
    name: "type",
    values: { ...KINDS, bevel: ["bevel-helical"], worm: ["worm-helical"] },
    default: "cylindrical",
    label: text("Type of reducer"),
    help: text(
      "A bevel or a worm stage is the first, and any after it are helical. A planetary reducer's are all planetary.",
    ),
  }),
  { ...planets, required: false, default: USUAL_PLANETS },
  number({
    name: "stages",
    range: { min: 1, max: MOST_STAGES },
    whole: true,
    optional: true,
    label: STAGE_COUNT,
    help: text("The usual number unless given."),
  }),
  number({
    name: "helix",
    symbol: "β",
    unit: "°",
    range: { min: 0, max: 30 },
    optional: true,
    label: helix.label,
    help: text("0 for spur gears. Unless given, the search chooses it."),
  }),
  number({
    name: "width_ratio",
    symbol: "ψ_ba",
    range: { min: 0.16, max: 0.8 },
    optional: true,
    label: text("Greatest b/aw"),
    help: text("Unless given, designs are tried with 0.4 and with 0.5."),
  }),
  ratioError,
  ...([fixedCentre(1), fixedCentre(2), fixedCentre(3)] as const),
  number({ ...COUNT, range: { min: 1, max: 20 }, default: 4 }),
] as const;

export interface ListedGearbox extends GearboxResult {
  readonly merits: readonly Merit[];
  readonly ratioError: number;
}

const ofStages = (
  name: string,
  symbol: string,
  label: Text,
  get: (stage: AnyStage) => number | undefined,
): Output<ListedGearbox>[] =>
  STAGE_NUMBERS.map((stage) =>
    whole(
      {
        name: `${name}${stage}`,
        symbol: `${symbol}${stage}`,
        unit: "mm",
        label: headed(partTitle("stage", stage - 1), label),
      },
      ({ stages }) => {
        const rated = stages[stage - 1];
        return rated && get(rated.stage);
      },
    ),
  );

const PARAMETERS = [...GEARBOX_LOAD, ratio, hours, ...GEARBOX_MATERIALS, spectrum] as const;
const OPTIONS = [...SEARCH_OPTIONS, ...GEARBOX_OPTIONS] as const;

type Input = Inputs<typeof PARAMETERS> & Inputs<typeof OPTIONS>;

function sizersFor(input: Input): Pick<TrainRequest<AnyStage>, "type" | "sizer" | "firstSizer"> {
  const { type, helix: angle, width_ratio: widthRatio } = input;
  if (type === "planetary")
    return { type, sizer: planetarySizer(toPlanetaryConditions(input), input.planets, widthRatio) };
  const standards = toStageStandards(input, wheelSteel(input, type === "worm"));
  const sizer = cylindricalSizer({ standards, helix: angle, widthRatio });
  if (type === "cylindrical") return { type, sizer };
  if (type === "worm") return { type, sizer, firstSizer: wormSizer(toWormConditions(input)) };
  return { type, sizer, firstSizer: bevelSizer(toBevelConditions(input), angle === 0 ? 0 : undefined) };
}

function* listing(input: Input): Pausing<{ rows: ListedGearbox[]; warnings: readonly Finding[] }> {
  const designs = yield* designingGearboxes({
    duty: toDuty(input),
    practice: toPractice(input),
    ...sizersFor(input),
    ratio: input.ratio,
    ratioError: input.ratio_error,
    stages: input.stages,
    centres: [input.centre1, input.centre2, input.centre3],
    count: input.count,
  });
  const rows = designs.map(({ gearbox, merits }): ListedGearbox => ({
    gearbox,
    merits,
    ratioError: gearboxRatio(gearbox) / input.ratio - 1,
    warnings: () => warningsOf(gearbox, input),
  }));
  return { rows, warnings: rows[0]?.warnings() ?? [] };
}

export const GEARBOX_DESIGN = tableFunction({
  name: "GEARBOX_DESIGN",
  summary: text(
    "Lists whole reducers for a duty, the lightest first. Every gear, shaft, bearing and key in each passes.",
  ),
  parameters: PARAMETERS,
  options: OPTIONS,
  example: [11, 1460, 4, 20_000, "25ХГМ carburised 58 HRC", "25ХГМ carburised 58 HRC", "regime=II; count=3"],
  solve: (input) => atOnce(listing(input)),
  solveInPieces: listing,
  columns: [
    output<ListedGearbox>({ name: "merit", label: text("Merit") }, ({ merits }) => merits.join("+")),
    whole({ name: "stages", label: STAGE_COUNT }, ({ stages }) => stages.length),
    ...ofStages("aw", "a_w", centre.label, listedCentre),
    ...GEARBOX_RESULTS,
    output<ListedGearbox>(RATIO_ERROR, (row) => row.ratioError),
    ...TABLE_RESULTS,
    warningsOutput<ListedGearbox>((row) => row.warnings()),
  ],
  occasionalColumns: [
    whole(BEVEL_WHEEL, ({ stages: [first] }) => first && listedCone(first.stage)),
    whole(TEMPERATURE_RISE, (each) =>
      each.stages[0]?.stage.kind === "worm" ? gearboxTemperatureRise(each) : undefined,
    ),
  ],
});
