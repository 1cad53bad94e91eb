import type { RatedLoad } from "../../../src/gear/spectrum/load.js";
import { gearboxLoss, gearboxTemperatureRise } from "../../../src/gearbox/check.js";
import { checkGivenGearbox } from "../../../src/gearbox/given.js";
import { type Part, weakestPart } from "../../../src/gearbox/parts.js";
import { powerOf } from "../../../src/gearbox/power-flow.js";
import type { Measure } from "../../cells/measure.js";
import { namedFunction } from "../../cells/named-function.js";
import { type Output, output } from "../../cells/output.js";
import type { Inputs } from "../../cells/quantity.js";
import { headed, RATIO_OF_STAGE } from "../../labels.js";
import { text } from "../../language.js";
import { hours, torque } from "../../quantities.js";
import { power } from "../gear/load.js";
import { verdict, verdictOf } from "../gear/rating/measures.js";
import { spectrum } from "../gear/spectrum/spectrum.js";
import { GEARBOX_LOAD, GEARBOX_OPTIONS, type GearboxInput, toDuty, toPractice, warningsOf } from "./duty.js";
import { SEARCH_OPTIONS } from "./gearbox-design.js";
import { gears, STAGE_NUMBERS, toGivenStages } from "./gears-table.js";
import { GEARBOX_MATERIALS } from "./materials.js";
import { GEARBOX_RESULTS, type GearboxResult, partTitle, TABLE_RESULTS, TEMPERATURE_RISE, whole } from "./results.js";
import { SHAFT_NUMBERS, shafts, toGivenShafts } from "./tables.js";

/** What the functions of a given gearbox have in common. */
export const GIVEN_GEARBOX = {
  parameters: [...GEARBOX_LOAD, hours, ...GEARBOX_MATERIALS, gears, shafts, spectrum],
  options: GEARBOX_OPTIONS,
  ignoredOptions: SEARCH_OPTIONS,
} as const;

export const EXAMPLE_GEARBOX = [
  11,
  1460,
  20_000,
  "25ХГМ carburised 58 HRC",
  "25ХГМ carburised 58 HRC",
  "20|103|2|10.2631|40;20|79|3.15|12.9|64",
] as const;

export function solveGearbox(input: GearboxInput & Inputs<typeof GIVEN_GEARBOX.parameters>): GearboxResult {
  const rows = input.gears ?? [];
  const gearbox = checkGivenGearbox(toGivenStages(rows, input), {
    duty: toDuty(input),
    practice: toPractice(input),
    shafts: toGivenShafts(input.shafts, rows.length + 1, rows[0]?.kind === "planetary"),
  });
  return { gearbox, warnings: () => warningsOf(gearbox, input) };
}

const NEEDS_STAGE = text("a further row of `gears`");

/** One output for each of some stages or shafts, with its number after the name. */
function numbered<Item>(
  of: Part["of"],
  items: (gearbox: GearboxResult["gearbox"]) => readonly Item[],
  { name, symbol, label, ...measure }: Measure,
  get: (item: Item) => number,
): Output<GearboxResult>[] {
  return (of === "stage" ? STAGE_NUMBERS : SHAFT_NUMBERS).map((number) =>
    whole(
      {
        ...measure,
        name: `${name}${number}`,
        symbol: `${symbol}${number}`,
        label: headed(partTitle(of, number - 1), label),
        needs: NEEDS_STAGE,
      },
      (gearbox) =>
        items(gearbox)
          .slice(number - 1, number)
          .map(get)[0],
    ),
  );
}

export const SHAFT_LOADS: readonly Output<RatedLoad>[] = [
  output({ name: "speed", symbol: "n_", unit: "rpm", label: text("Speed") }, (load) => load.speed),
  output({ name: "torque", symbol: "T_", unit: "N·m", label: torque.label }, (load) => load.torque),
  output({ name: "power", symbol: "P_", unit: "kW", label: power.label }, powerOf),
];

export const GEARBOX_CHECK = namedFunction({
  name: "GEARBOX_CHECK",
  summary: text(
    "Checks a whole reducer's gears, shafts, bearings and keys, and names the weakest part. What is left blank is chosen.",
  ),
  ...GIVEN_GEARBOX,
  example: ["verdict; weakest; margin; output_torque", ...EXAMPLE_GEARBOX],
  solve: solveGearbox,
  outputs: [
    whole(verdict, (each) => verdictOf(weakestPart(each).margin >= 0)),
    ...GEARBOX_RESULTS,
    whole({ name: "loss", symbol: "P_v", unit: "kW", label: text("Power lost") }, gearboxLoss),
    whole(TEMPERATURE_RISE, gearboxTemperatureRise),
    ...SHAFT_LOADS.flatMap((each) =>
      numbered(
        "shaft",
        ({ loads }) => loads,
        each,
        (load) => Number(each.get(load)),
      ),
    ),
    ...numbered(
      "stage",
      ({ stages }) => stages,
      { name: "u", symbol: "u_", label: RATIO_OF_STAGE },
      ({ stage }) => stage.ratio,
    ),
    ...numbered(
      "stage",
      ({ stages }) => stages,
      { name: "efficiency", symbol: "η_", label: text("Mesh efficiency") },
      ({ stage }) => stage.efficiency,
    ),
    ...TABLE_RESULTS,
  ],
  warnings: (result) => result.warnings(),
});
