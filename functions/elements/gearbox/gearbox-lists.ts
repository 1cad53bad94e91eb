import type { RatedLoad } from "../../../src/gear/spectrum/load.js";
import type { RatedStage } from "../../../src/gearbox/check.js";
import type { AnyStage } from "../../../src/gearbox/given.js";
import type { Part } from "../../../src/gearbox/parts.js";
import type { RatedShaft } from "../../../src/gearbox/shaft-rating.js";
import { middleOf } from "../../../src/gearbox/shape.js";
import { sheetValue } from "../../cells/measure.js";
import { type Output, output } from "../../cells/output.js";
import { tableFunction } from "../../cells/table-function.js";
import { unitOf } from "../../cells/units.js";
import { qualified, RATIO_OF_STAGE } from "../../labels.js";
import { text, type Text } from "../../language.js";
import { MARGIN } from "../gear/design/columns.js";
import { hand } from "../gear/drawing/options.js";
import { misalignment } from "../gear/gost/factors.js";
import { scheme } from "../gear/gost/method.js";
import { centre, PAIR, SHIFTS } from "../gear/pair.js";
import { verdict, verdictOf } from "../gear/rating/measures.js";
import { planets, ring } from "../planetary/set.js";
import { q } from "../worm/pair.js";
import { bearing } from "./bearing.js";
import { EXAMPLE_GEARBOX, GIVEN_GEARBOX, SHAFT_LOADS, solveGearbox } from "./gearbox-check.js";
import { kind, listedStage } from "./gears-table.js";
import { BEVEL_WHEEL, listedCentre, listedCone, partMeasure } from "./results.js";
import { SHAFT_SIZES, shaftNumber } from "./tables.js";

// A given gearbox's stages, shafts and checks, a row for each.

export interface StageRow extends RatedStage<AnyStage> {
  readonly index: number;
}

/** With the shifts that a row of `gears` may leave to its kind. */
function figuresOf(row: StageRow): ReturnType<typeof listedStage> {
  const { stage } = row;
  if (stage.kind === "planetary") return { ...listedStage(row), x2: stage.geometry.sunMesh.wheel.x };
  const x1 = stage.kind === "bevel" ? stage.geometry.proportions.x1 : undefined;
  return { ...listedStage(row), ...(x1 !== undefined && { x1, x2: -x1 }) };
}

const ofPairs = (get: (row: StageRow) => number) => (row: StageRow) =>
  row.stage.kind === "cylindrical" ? get(row) : undefined;

const loadColumns = <Row extends { readonly load: RatedLoad }>(): Output<Row>[] =>
  SHAFT_LOADS.map((each) =>
    output({ ...each, symbol: each.symbol?.replace("_", "") }, ({ load }: Row) => each.get(load)),
  );

export const GEARBOX_GEARS = tableFunction({
  name: "GEARBOX_GEARS",
  summary: text("Lists a reducer's stages, each with the load on its pinion and all else that its rating takes."),
  ...GIVEN_GEARBOX,
  example: EXAMPLE_GEARBOX,
  solve: (input) => ({
    rows: solveGearbox(input).gearbox.stages.map((each, index): StageRow => ({
      ...each,
      index,
    })),
  }),
  columns: [
    output<StageRow>({ name: "stage", symbol: "№", label: text("Stage") }, ({ index }) => index + 1),
    ...[...PAIR, ...SHIFTS].map((each) => output<StageRow>(each, (row) => figuresOf(row)[each.name])),
    output<StageRow>(hand, (row) => (row.stage.hasThrust ? row.hand : undefined)),
    output<StageRow>({ ...centre, name: "aw" }, ({ stage }) => listedCentre(stage)),
    output<StageRow>({ name: "u", symbol: "u", label: RATIO_OF_STAGE }, ({ stage }) => stage.ratio),
    output<StageRow>({ name: "pinion_width", symbol: "b_1", unit: "mm", label: text("Pinion width") }, ({ stage }) =>
      stage.kind === "bevel" ? stage.geometry.pair.width : stage.pinion.width,
    ),
    ...loadColumns<StageRow>(),
    output<StageRow>(
      scheme,
      ofPairs(({ mounting }) => mounting.scheme),
    ),
    output<StageRow>(misalignment, ({ rating }) => rating.misalignment),
    output<StageRow>(MARGIN, ({ rating }) => rating.margin),
  ],
  occasionalColumns: [
    ...[kind, q, ring, planets].map((each) => output<StageRow>(each, (row) => listedStage(row)[each.name])),
    output<StageRow>(BEVEL_WHEEL, ({ stage }) => listedCone(stage)),
  ],
});

const force = (name: string, symbol: string, label: Text, get: (row: RatedShaft) => number): Output<RatedShaft> =>
  output({ name, symbol, unit: "N", label }, get);

export const GEARBOX_SHAFTS = tableFunction({
  name: "GEARBOX_SHAFTS",
  summary: text("Lists a reducer's shafts from the input on: their loads, sizes, bearings, keys and reactions."),
  ...GIVEN_GEARBOX,
  example: EXAMPLE_GEARBOX,
  solve: (input) => ({ rows: solveGearbox(input).gearbox.shafts }),
  columns: [
    output<RatedShaft>({ ...shaftNumber, symbol: "№" }, ({ index }) => index + 1),
    ...loadColumns<RatedShaft>(),
    output<RatedShaft>(bearing, ({ sizes }) => sizes.bearing.designation),
    ...(["journal", "seat", "key", "end", "endKey", "keys"] as const).map((each) =>
      output<RatedShaft>(SHAFT_SIZES[each], ({ sizes }) => sizes[each]),
    ),
    output<RatedShaft>(SHAFT_SIZES.span, ({ shape: { bearings } }) => middleOf(bearings[1]) - middleOf(bearings[0])),
    force("radial_a", "R_A", text("Reaction on the input's side"), ({ reactions }) => reactions.a.radial),
    force("radial_b", "R_B", text("Reaction on the output's side"), ({ reactions }) => reactions.b.radial),
    force("thrust", "F_a", text("Net thrust"), ({ reactions }) => reactions.thrust),
    output<RatedShaft>(
      { name: "safety", symbol: "S", label: text("Fatigue safety") },
      ({ rating }) => rating.weakest.safety,
    ),
    output<RatedShaft>(
      { name: "life", symbol: "L_h", unit: "h", label: text("Life of the bearings") },
      ({ bearings }) => bearings.life,
    ),
  ],
});

const inOwnUnit = (part: Part, figure: number): number => sheetValue(partMeasure(part), figure);

export const GEARBOX_PARTS = tableFunction({
  name: "GEARBOX_PARTS",
  summary: text("Lists every check of a reducer's parts, with the figure, its limit and the margin."),
  ...GIVEN_GEARBOX,
  example: EXAMPLE_GEARBOX,
  solve: (input) => ({ rows: solveGearbox(input).gearbox.parts }),
  columns: [
    output<Part>({ name: "part", label: text("Part") }, (part) => partMeasure(part).name),
    output<Part>(verdict, ({ margin }) => verdictOf(margin >= 0)),
    output<Part>({ name: "value", label: text("Achieved") }, (part) => inOwnUnit(part, part.value)),
    output<Part>({ name: "limit", label: text("Required") }, (part) => inOwnUnit(part, part.limit)),
    output<Part>({ name: "margin", unit: "%", label: text("Margin") }, ({ check, margin }) =>
      check === "rules" ? undefined : margin,
    ),
    output<Part>({ name: "description", label: text("Check") }, (part) => {
      const measure = partMeasure(part);
      return measure.unit ? qualified(measure.label, unitOf(measure.unit).label) : measure.label;
    }),
  ],
});
