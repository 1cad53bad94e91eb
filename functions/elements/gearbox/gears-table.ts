import { wholeNumbers } from "../../../src/gear/design/teeth.js";
import { gearPair } from "../../../src/gear/pair.js";
import { bevelStage } from "../../../src/gearbox/bevel.js";
import type { Gearbox, RatedStage } from "../../../src/gearbox/check.js";
import { type AnyStage, givenPair, givenSet, type GivenStage } from "../../../src/gearbox/given.js";
import { MOST_STAGES } from "../../../src/gearbox/splits.js";
import type { StageKind } from "../../../src/gearbox/stage.js";
import { wormStage } from "../../../src/gearbox/worm.js";
import { DEGREE } from "../../../src/numerics/angles.js";
import { choice } from "../../cells/choice-quantity.js";
import { LIMITS } from "../../cells/limits.js";
import { number } from "../../cells/number-quantity.js";
import { InputError } from "../../cells/problem.js";
import { type Inputs, optional, type Quantity } from "../../cells/quantity.js";
import { tableQuantity } from "../../cells/table-quantity.js";
import { text } from "../../language.js";
import { hand } from "../gear/drawing/options.js";
import { centre, helix, module, width, x1, x2, z1, z2 } from "../gear/pair.js";
import { planets, ring } from "../planetary/set.js";
import { q } from "../worm/pair.js";
import { toBevelConditions, toPlanetaryConditions, toWormConditions, wheelSteel } from "./conditions.js";
import { type GearboxInput, toStageStandards } from "./duty.js";
import { GEARBOX_MATERIALS, requireSteel } from "./materials.js";
import type { TableRows } from "./tables.js";

// The table of a gearbox's stages: how it is read, and how it is written.

/** With the text that it was read from, for whatever passes the stage on to a rating. */
function ownMaterial<Name extends string, Material>(
  each: Quantity<Name, Material>,
): Quantity<Name, { material: Material; written: string } | undefined> {
  const { name, label } = each;
  return {
    name,
    label,
    required: false,
    takesZero: false,
    read: (cell, reading) => ({ material: each.read(cell, reading), written: String(cell) }),
  };
}

export const KINDS = { cylindrical: ["helical", "spur"], bevel: [], worm: [], planetary: [] } as const;

export const kind = choice({ name: "kind", values: KINDS, default: "cylindrical", label: text("Kind of stage") });

const TEETH_RANGE = { range: { min: 1, max: LIMITS.teeth }, whole: true } as const;

const GEAR_COLUMNS = [
  number({ ...TEETH_RANGE, name: "z1", symbol: "z_1", label: z1.label }),
  number({ ...TEETH_RANGE, name: "z2", symbol: "z_2", label: z2.label }),
  module,
  number({ name: "helix", symbol: "β", unit: "°", range: { min: 0, max: 45 }, emptyIsZero: true, label: helix.label }),
  optional(width),
  ...([x1, x2, hand, centre, ownMaterial(GEARBOX_MATERIALS[0]), ownMaterial(GEARBOX_MATERIALS[1])] as const),
  ...([kind, optional(q), optional(ring), optional(planets)] as const),
] as const;

export type GearRow = Inputs<typeof GEAR_COLUMNS>;

export const USUAL_PLANETS = 3;

/** For each kind, the fewest teeth on its pinion and its wheel, the column that it can't do without, and those that it has no use for. */
const RULES: Readonly<Record<StageKind, { fewest: [number, number]; needs?: "q" | "ring"; lacks: (keyof GearRow)[] }>> =
  {
    cylindrical: { fewest: [3, 3], lacks: ["q", "ring", "planets"] },
    bevel: { fewest: [5, 5], lacks: ["x2", "centre", "q", "ring", "planets"] },
    worm: { fewest: [1, 10], needs: "q", lacks: ["helix", "x1", "centre", "ring", "planets"] },
    planetary: { fewest: [3, 3], needs: "ring", lacks: ["helix", "hand", "q"] },
  };

export const STAGE_NUMBERS = wholeNumbers(1, MOST_STAGES);

/** As the working names them: `gears.z1_2` is the second stage's pinion. */
const PARTS = STAGE_NUMBERS.flatMap((stage) =>
  [z1, z2, ring, kind].map((column) => ({ stage, column, name: `gears.${column.name}_${stage}` })),
);

const isUsualIn =
  ({ name }: Quantity) =>
  (typed: (column: string) => string): boolean =>
    !Object.entries(RULES).some(
      ([each, { lacks }]) => each === (typed(kind.name) || kind.default) && lacks.includes(name as never),
    );

export const gears: Quantity<"gears", readonly GearRow[] | undefined> = {
  ...tableQuantity({
    name: "gears",
    label: text("Gears of each stage"),
    help: text(
      'A row for each stage, the fastest first: "z1, z2, module, helix, width, x1, x2, hand, centre, material1, material2, kind, q, ring, planets". A blank width or hand is chosen.',
    ),
    columns: GEAR_COLUMNS,
    mostRows: MOST_STAGES,
  }),
  columns: GEAR_COLUMNS.map((column) => ({ ...column, isUsualIn: isUsualIn(column) })),
  parts: PARTS.map(({ stage, column, name }) => ({
    ...optional<string, unknown>(column),
    name,
    symbol: `${column.symbol ?? "k_"},${stage}`,
  })),
  spell: (rows: readonly GearRow[]) =>
    Object.fromEntries(PARTS.map(({ stage, column, name }) => [name, rows[stage - 1]?.[column.name]])),
};

const WORDS = {
  needs: text("`{name}`, row {row}: a stage of `kind={kind}` needs `{column}`."),
  lacks: text("`{name}`, row {row}: a stage of `kind={kind}` takes no `{column}`. Leave it blank."),
  fewTeeth: text("`{name}`, row {row}: a stage of `kind={kind}` needs `{column}` of {limit} or more."),
  wormShift: text("`{name}`, row {row}: a worm wheel's `x2` must be from −1 to 1."),
};

function requireColumns(row: GearRow, index: number): void {
  const { fewest, needs, lacks } = RULES[row.kind];
  const refuse = (words: keyof typeof WORDS, column?: string, limit?: number): never => {
    throw new InputError(WORDS[words], gears.name, { row: index + 1, kind: row.kind, column, limit });
  };
  const spare = lacks.find((column) => row[column]);
  if (spare) refuse("lacks", spare);
  if (needs && !row[needs]) refuse("needs", needs);
  if (row.z1 < fewest[0]) refuse("fewTeeth", "z1", fewest[0]);
  if (row.z2 < fewest[1]) refuse("fewTeeth", "z2", fewest[1]);
  if (row.kind === "worm" && Math.abs(row.x2) > 1) refuse("wormShift");
}

function toGivenStage(row: GearRow, common: GearboxInput, hasWorm: boolean): GivenStage {
  const { z1, z2, module, helix, width, x1, x2, centre, q = NaN, ring = NaN, planets = USUAL_PLANETS } = row;
  const material1 = row.material1?.material ?? common.material1;
  const input = { ...common, material1, material2: row.material2?.material ?? common.material2 };
  // A blank shift can't be told from 0, so where a kind has a shift of its own, both leave it to that.
  switch (row.kind) {
    case "cylindrical": {
      const wheel = row.material2 ? requireSteel(input.material2) : wheelSteel(input, hasWorm);
      return givenPair(
        gearPair({ z1, z2, module, helix, x1, x2, centre, width: 1 }),
        width,
        toStageStandards(input, wheel),
      );
    }
    case "bevel": {
      const conditions = toBevelConditions(input);
      return { make: () => bevelStage({ z1, z2, module, spiral: helix, x1: x1 || undefined }, width, conditions) };
    }
    case "worm": {
      const conditions = toWormConditions(input);
      return { make: () => wormStage({ z1, z2, module, q, x: x2 }, width, conditions) };
    }
    case "planetary": {
      const teeth = { sun: z1, planet: z2, ring: Math.abs(ring), planets, module, x1, x2: x2 || undefined, centre };
      return givenSet(teeth, width, toPlanetaryConditions(input));
    }
  }
}

export function toGivenStages(rows: readonly GearRow[], input: GearboxInput): GivenStage[] {
  rows.forEach(requireColumns);
  const hasWorm = rows.some((row) => row.kind === "worm");
  return rows.map((row) => ({ ...toGivenStage(row, input, hasWorm), hand: row.hand }));
}

type Listed = Partial<Omit<GearRow, "material1" | "material2">>;

function teethOf(stage: AnyStage): Listed {
  switch (stage.kind) {
    case "cylindrical": {
      const { z1, z2, module, helix, width, x1, x2 } = stage.geometry.pair;
      return { z1, z2, module, helix, width, x1, x2 };
    }
    case "bevel": {
      const { z1, z2, module, spiral, width, x1 } = stage.geometry.pair;
      return { z1, z2, module, helix: spiral, width, x1, kind: stage.kind };
    }
    case "worm": {
      const { z1, z2, module, q, x } = stage.geometry.pair;
      return { z1, z2, module, width: stage.wheel.width, x2: x, kind: stage.kind, q };
    }
    case "planetary": {
      const { sun, planet, ring, planets, module, width, x1, x2, centre } = stage.geometry.set;
      return { z1: sun, z2: planet, module, width, x1, x2, centre, kind: stage.kind, ring, planets };
    }
  }
}

/** A stage as a row of `gears` would give it, in the solver's units. */
export const listedStage = ({ stage, hand: own }: RatedStage<AnyStage>): Listed => ({
  ...teethOf(stage),
  hand: stage.hasThrust ? own : undefined,
});

/** A spur or helical stage's row ends at its hand. */
export function gearRows({ stages }: Gearbox<AnyStage>): TableRows {
  return stages.map(listedStage).map((row) => {
    const cells: Readonly<Record<string, number | string | undefined>> = {
      ...row,
      helix: row.helix && row.helix / DEGREE,
    };
    return GEAR_COLUMNS.slice(0, row.kind ? undefined : GEAR_COLUMNS.indexOf(hand) + 1).map(({ name }) => cells[name]);
  });
}
