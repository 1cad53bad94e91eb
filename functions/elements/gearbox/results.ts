import type { Finding } from "../../../src/findings.js";
import type { RatedLoad } from "../../../src/gear/spectrum/load.js";
import { type Gearbox, gearboxRatio, leastTeethInContact } from "../../../src/gearbox/check.js";
import type { PartCheck } from "../../../src/gearbox/checks.js";
import type { AnyStage } from "../../../src/gearbox/given.js";
import { shaftHeading, stageHeading } from "../../../src/gearbox/headings.js";
import { at } from "../../../src/gearbox/lists.js";
import { type Part, weakestPart } from "../../../src/gearbox/parts.js";
import { powerOf, totalEfficiency } from "../../../src/gearbox/power-flow.js";
import type { Stage } from "../../../src/gearbox/stage.js";
import type { Measure } from "../../cells/measure.js";
import { type Output, output, type OutputValue } from "../../cells/output.js";
import { qualified, TOTAL_RATIO, unconfirmed } from "../../labels.js";
import { inEveryLanguage, text, type Text } from "../../language.js";
import { describeFinding } from "../../messages/findings.js";
import { say } from "../../messages/phrase.js";
import { leastMargin } from "../gear/rating/measures.js";
import { INPUT_POWER, OUTPUT_TORQUE } from "./duty.js";
import { gearRows, gears } from "./gears-table.js";
import { shaftRows, shafts, tableText } from "./tables.js";

// What is said of a gearbox as a whole, by a search and by a check alike.

export interface GearboxResult {
  readonly gearbox: Gearbox<AnyStage>;
  readonly warnings: () => readonly Finding[];
}

/** Each check's figure, and the words for it after its stage or shaft. */
export const CHECK_MEASURES: Readonly<Record<PartCheck, Omit<Measure, "name">>> = {
  contact: { symbol: "σ_H", unit: "MPa", label: text("contact stress") },
  bending: { symbol: "σ_F", unit: "MPa", label: text("bending stress") },
  wear: { symbol: "F_t2", unit: "N", label: text("force against wear") },
  planet_bearing: { symbol: "C", unit: "N", label: text("rating of the planets' rollers") },
  deflection: { symbol: "f", unit: "mm", label: text("deflection of the worm") },
  peak: { symbol: "σ/σ_P", label: text("stress at the peak load") },
  rules: { symbol: "n", label: text("design rules broken") },
  rim: { symbol: "s_R", unit: "mm", label: text("wheel's rim over the keyway") },
  clearance: { symbol: "Δ", unit: "mm", label: text("room about the wheel's shaft") },
  fatigue: { symbol: "S", label: text("fatigue safety") },
  yield: { symbol: "S_T", label: text("safety against yield") },
  slope: { symbol: "θ", unit: "rad", label: text("slope at the bearings") },
  bearing_life: { symbol: "L_h", unit: "h", label: text("life of the bearings") },
  bearing_static: { symbol: "s_0", label: text("static safety of the bearings") },
  wheel_key: { symbol: "p", unit: "MPa", label: text("pressure on the wheel's key") },
  end_key: { symbol: "p", unit: "MPa", label: text("pressure on the end's key") },
};

/** "Stage 2". */
export const partTitle = (of: Part["of"], index: number): Text =>
  inEveryLanguage((language) => say(describeFinding((of === "stage" ? stageHeading : shaftHeading)(index)), language));

/** Its name is a keyword, such as `stage2_contact`. */
export function partMeasure({ of, index, check }: Pick<Part, "of" | "index" | "check">): Measure {
  const { label, ...measure } = CHECK_MEASURES[check];
  return { ...measure, name: `${of}${index + 1}_${check}`, label: qualified(partTitle(of, index), label) };
}

export const whole = (
  measure: Measure,
  get: (gearbox: GearboxResult["gearbox"]) => OutputValue,
): Output<GearboxResult> => output(measure, ({ gearbox }: GearboxResult) => get(gearbox));

/** To a hundredth, which is past the rounding of a listed helix. */
export const listedSize = ({ centre }: Stage): number => Number(centre.toFixed(2));

/** A bevel stage has its wheel's diameter in place of a centre distance. */
export const listedCentre = (stage: Stage): number | undefined =>
  stage.kind === "bevel" ? undefined : listedSize(stage);
export const listedCone = (stage: Stage): number | undefined =>
  stage.kind === "bevel" ? listedSize(stage) : undefined;

export const BEVEL_WHEEL: Measure = {
  name: "de2",
  symbol: "d_e2",
  unit: "mm",
  label: text("Outer pitch diameter of the bevel wheel"),
};

export const TEMPERATURE_RISE: Measure = {
  name: "temperature_rise",
  symbol: "Δt",
  unit: "K",
  label: unconfirmed(text("Oil's rise over the air")),
};

const outputLoad = ({ shafts }: Gearbox): RatedLoad => at(shafts, -1).load;

const housingSize = (name: "length" | "width" | "height", symbol: string, label: Text): Output<GearboxResult> =>
  whole({ name: `housing_${name}`, symbol, unit: "mm", label }, ({ housing }) => Math.round(housing[name]));

export const GEARBOX_RESULTS: readonly Output<GearboxResult>[] = [
  whole({ name: "ratio", symbol: "u", label: TOTAL_RATIO }, gearboxRatio),
  whole(
    { name: "output_speed", symbol: "n_out", unit: "rpm", label: text("Output speed") },
    (each) => outputLoad(each).speed,
  ),
  whole(
    { name: "output_torque", symbol: "T_out", unit: "N·m", label: OUTPUT_TORQUE },
    (each) => outputLoad(each).torque,
  ),
  whole({ name: "input_power", symbol: "P_in", unit: "kW", label: INPUT_POWER }, ({ shafts }) =>
    powerOf(at(shafts, 0).load),
  ),
  whole({ name: "efficiency", symbol: "η", label: text("Efficiency") }, ({ stages, duty }) =>
    totalEfficiency(
      stages.map(({ stage }) => stage),
      duty,
    ),
  ),
  whole({ name: "mass", symbol: "m", unit: "kg", label: text("Estimated mass") }, ({ mass }) =>
    Number(mass.toPrecision(3)),
  ),
  housingSize("length", "L", text("Length of the housing")),
  housingSize("width", "B", text("Width of the housing")),
  housingSize("height", "H", text("Height of the housing")),
  whole({ name: "eps_gamma", symbol: "ε_γ", label: text("Least total contact ratio") }, leastTeethInContact),
  whole(leastMargin, (each) => weakestPart(each).margin),
  whole({ name: "weakest", label: text("Weakest part") }, (each) => partMeasure(weakestPart(each)).name),
];

/** The two tables, as text that `gears` and `shafts` take. */
export const TABLE_RESULTS: readonly Output<GearboxResult>[] = [
  whole({ name: gears.name, label: gears.label }, (each) => tableText(gearRows(each))),
  whole({ name: shafts.name, label: shafts.label }, (each) => tableText(shaftRows(each))),
];
