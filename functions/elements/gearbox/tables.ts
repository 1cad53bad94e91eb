import { wholeNumbers } from "../../../src/gear/design/teeth.js";
import { gearPair } from "../../../src/gear/pair.js";
import type { Material } from "../../../src/gear/rating/material.js";
import type { Gearbox } from "../../../src/gearbox/check.js";
import type { CylindricalStage } from "../../../src/gearbox/cylindrical.js";
import type { GivenPair } from "../../../src/gearbox/cylindrical-gearbox.js";
import type { GivenShaft } from "../../../src/gearbox/shaft-sizes.js";
import { MOST_STAGES } from "../../../src/gearbox/splits.js";
import { DEGREE } from "../../../src/numerics/angles.js";
import { LIMITS } from "../../cells/limits.js";
import { number } from "../../cells/number-quantity.js";
import { InputError } from "../../cells/problem.js";
import { type Inputs, optional, type Quantity } from "../../cells/quantity.js";
import { tableQuantity } from "../../cells/table-quantity.js";
import { formatNumber, type Language, text, type Text } from "../../language.js";
import { hand } from "../gear/drawing/options.js";
import { centre, helix, module, width, x1, x2, z1, z2 } from "../gear/pair.js";
import { material1, material2 } from "../gear/rating/materials.js";
import { bearing } from "./bearing.js";
import { type GearboxInput, toStageStandards } from "./duty.js";

// A gearbox as two small tables, of its stages' gears and of its shafts: how they are read, and how they are written.

/** With the text that it was read from, for whatever passes the stage on to a rating. */
function ownMaterial<Name extends string>(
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

const GEAR_COLUMNS = [
  z1,
  number({ name: "z2", symbol: "z_2", range: { min: 3, max: LIMITS.teeth }, whole: true, label: z2.label }),
  module,
  number({ name: "helix", symbol: "β", unit: "°", range: { min: 0, max: 45 }, emptyIsZero: true, label: helix.label }),
  optional(width),
  ...([x1, x2, hand, centre, ownMaterial(material1), ownMaterial(material2)] as const),
] as const;

type GearRow = Inputs<typeof GEAR_COLUMNS>;

export const STAGE_NUMBERS = wholeNumbers(1, MOST_STAGES);
export const SHAFT_NUMBERS = wholeNumbers(1, MOST_STAGES + 1);

/** As the working names them: `gears.z1_2` is the second stage's pinion. */
const TEETH = STAGE_NUMBERS.flatMap((stage) =>
  [z1, z2].map((teeth) => ({ stage, teeth, name: `gears.${teeth.name}_${stage}` })),
);

export const gears: Quantity<"gears", readonly GearRow[] | undefined> = {
  ...tableQuantity({
    name: "gears",
    label: text("Gears of each stage"),
    help: text(
      'A row for each stage, the fastest first: "z1, z2, module, helix, width, x1, x2, hand, centre, material1, material2". A blank width or hand is chosen.',
    ),
    columns: GEAR_COLUMNS,
    mostRows: MOST_STAGES,
  }),
  parts: TEETH.map(({ stage, teeth, name }) => ({ ...optional(teeth), name, symbol: `${teeth.symbol},${stage}` })),
  spell: (rows: readonly GearRow[]) =>
    Object.fromEntries(TEETH.map(({ stage, teeth, name }) => [name, rows[stage - 1]?.[teeth.name]])),
};

const size = <const Name extends string>(name: Name, symbol: string, label: Text): Quantity<Name, number | undefined> =>
  number({ name, symbol, label, unit: "mm", range: { min: 6, max: 5000 }, optional: true });
const rating = <const Name extends string>(
  name: Name,
  symbol: string,
  label: Text,
): Quantity<Name, number | undefined> =>
  number({ name, symbol, label, unit: "N", range: { min: 100, max: 1e8 }, optional: true });

export const shaftNumber = number({
  name: "shaft",
  range: { min: 1, max: MOST_STAGES + 1 },
  whole: true,
  label: text("Shaft"),
});

export const SHAFT_SIZES = {
  journal: size("journal", "d_b", text("Diameter in the bearings")),
  seat: size("seat", "d_s", text("Diameter between the bearings")),
  key: size("key", "l_k", text("Length of the wheel's key")),
  end: size("end", "d_e", text("Diameter of the end")),
  endKey: size("end_key", "l_ke", text("Length of the end's key")),
  keys: number({
    name: "keys",
    symbol: "n_k",
    range: { min: 1, max: 2 },
    whole: true,
    optional: true,
    label: text("Keys in each joint"),
  }),
  span: size("span", "l", text("Span between the bearings' middles")),
} as const;

const { journal, seat, key, end, endKey, keys, span } = SHAFT_SIZES;

export const shafts = tableQuantity({
  name: "shafts",
  label: text("Shafts, bearings and keys"),
  help: text(
    'A row for each shaft that has something fixed, 1 being the input: "shaft, bearing, journal, seat, key, end, end_key, keys, span, C, C0". Each blank is chosen.',
  ),
  columns: [
    ...([shaftNumber, bearing, journal, seat, key, end, endKey, keys, span] as const),
    rating("C", "C", text("Dynamic load rating")),
    rating("C0", "C_0", text("Static load rating")),
  ],
  mostRows: MOST_STAGES + 1,
  optional: true,
});

const WORDS = {
  twice: text("`{name}` has two rows for shaft {shaft}. Keep one."),
  noSuchShaft: text("`{name}` has a row for shaft {shaft}, and these stages have {count} shafts. Remove it."),
  noSuchPart: text("`{name}` gives `{column}` for shaft {shaft}, which has no such part. Leave it blank."),
};

export function toGivenShafts(rows: ReturnType<typeof shafts.read> = [], count: number): GivenShaft[] {
  const given: GivenShaft[] = [];
  for (const { shaft, end_key, ...sizes } of rows) {
    if (shaft > count) throw new InputError(WORDS.noSuchShaft, shafts.name, { shaft, count });
    if (given[shaft - 1]) throw new InputError(WORDS.twice, shafts.name, { shaft });
    const lacking = shaft === 1 ? { key: sizes.key } : shaft < count ? { end: sizes.end, end_key } : {};
    const [column] = Object.entries(lacking).find(([, value]) => value !== undefined) ?? [];
    if (column) throw new InputError(WORDS.noSuchPart, shafts.name, { shaft, column });
    given[shaft - 1] = { ...sizes, endKey: end_key };
  }
  return given;
}

export function toGivenPairs(rows: readonly GearRow[], input: GearboxInput): GivenPair[] {
  return rows.map(({ width: given, hand: own, material1: pinion, material2: wheel, ...teeth }) => ({
    pair: gearPair({ ...teeth, width: 1 }),
    width: given,
    hand: own,
    standards: toStageStandards({
      ...input,
      material1: pinion?.material ?? input.material1,
      material2: wheel?.material ?? input.material2,
    }),
  }));
}

export type TableRows = readonly (readonly (number | string | undefined)[])[];

export function gearRows({ stages }: Gearbox<CylindricalStage>): TableRows {
  return stages.map(
    ({
      stage: {
        geometry: { pair },
        hasThrust,
      },
      hand: own,
    }) => {
      return [
        pair.z1,
        pair.z2,
        pair.module,
        pair.helix / DEGREE,
        pair.width,
        pair.x1,
        pair.x2,
        hasThrust ? own : undefined,
      ];
    },
  );
}

/** A bearing's name fixes its journal, which is left blank so that the bearing can be changed alone. */
export function shaftRows({ shafts: all }: Gearbox): TableRows {
  return all.map(({ sizes }, index) => {
    const { designation, isScaled } = sizes.bearing;
    return [
      index + 1,
      designation,
      isScaled ? sizes.journal : undefined,
      sizes.seat,
      sizes.key,
      sizes.end,
      sizes.endKey,
      sizes.keys,
    ];
  });
}

/** A table as one cell holds it. */
export function tableText(rows: TableRows, language: Language = "en"): string {
  const written = (cell: TableRows[number][number] = ""): string =>
    typeof cell === "number" ? formatNumber(cell, language, 10) : cell;
  return rows.map((row) => row.map(written).join("|")).join(";");
}
