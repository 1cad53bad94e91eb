import { wormMesh } from "../../../src/worm/mesh.js";
import { number } from "../../cells/number-quantity.js";
import { text } from "../../language.js";
import { remark } from "../../languages/vocabulary.js";
import { type Column, columnFor } from "../../tables/column.js";
import { type Check, createFamily, inputsOf, type Mentions } from "../../tables/family.js";
import { headerText } from "../../tables/field.js";
import { checkOf, figuresIn, ownFigures } from "../../tables/redundancy.js";
import { derived, type Design, direct, type Role } from "../../tables/role.js";
import { wholeTableFunction } from "../../tables/whole-table-function.js";
import { type Duty, pinionTorque } from "../gear/load.js";
import { doubtPitch, doubtSpeed } from "../gear/table/doubts.js";
import { GEARS } from "../gear/table/family.js";
import { GEAR_TABLE_MESSAGES } from "../gear/table/messages.js";
import { asDuty, GEAR_ROLES, GEAR_WORDINGS, typedTorque } from "../gear/table/roles.js";
import { designsOfType, objectionToType } from "../gear/table/types.js";
import { doubtUnits } from "../gear/table/units.js";
import { toWormCase } from "./conditions.js";
import { material } from "./material.js";
import { module, q, x, z1, z2 } from "./pair.js";
import { WORM_GEOMETRY } from "./worm-geometry.js";
import { WORM_RATING } from "./worm-rating.js";

/** Roles that are headed as a gear pair's are, or with the worm's name too. */
const asForPairs = (name: string, changes: Partial<Role> = {}): Role[] =>
  GEAR_ROLES.filter((role) => role.name === name).map((role) => ({
    ...role,
    allows: `${role.allows ?? ""} worm`,
    ...changes,
  }));

/** The efficiency doesn't depend on the load, so any will do to find it. */
function efficiencyOf(design: Design): number {
  const inputs = inputsOf(WORM_RATING).map(({ name }) => [name, name === "power" ? asDuty(1) : design(name)]);
  return wormMesh(toWormCase(Object.fromEntries(inputs) as Parameters<typeof toWormCase>[0])).efficiency;
}

const wormDiameter = number({
  name: "worm_diameter",
  unit: "mm",
  range: { above: 0, max: 1e4 },
  label: text("Worm's reference diameter"),
});

const ROLES: readonly Role[] = [
  direct(z1, { symbols: "z1 Nw", words: "starts|worm teeth", allows: "worm teeth", gears: [0, 1] }),
  direct(z2, { symbols: "z N", words: "teeth", allows: "worm", gears: [2] }),
  direct(z2, { name: "teeth", symbols: "z", words: "teeth", gears: [0] }),
  ...asForPairs("ratio"),
  direct(module, { symbols: "m mx ms", words: "module", allows: "axial worm teeth", otherKinds: ["diametralPitch"] }),
  ...asForPairs("diametral_pitch", { allows: "pitch transverse teeth worm" }),
  ...asForPairs("circular_pitch", { symbols: "px CP", words: "axial pitch|circular", allows: "axial pitch worm" }),
  direct(q, { symbols: "q", words: "diameter factor", allows: "worm" }),
  derived(
    wormDiameter,
    q,
    { symbols: "d1", words: "worm pitch diameter", gears: [0, 1], usuallyResult: true },
    (diameter, design) => diameter / design("module"),
  ),
  direct(x, { symbols: "x ξ", words: "shift", allows: "profile factor worm" }),
  // The worm's own length is b1.
  ...asForPairs("width2", { joins: undefined }),
  ...asForPairs("width", { joins: undefined, allows: "teeth working" }),
  ...asForPairs("power"),
  ...asForPairs("torque"),
  ...asForPairs("wheel_torque", {
    derive: (torque: number, design) => asDuty((torque * design("z1")) / design("z2") / efficiencyOf(design)),
  }),
  ...asForPairs("wheel_power", {
    typed: typedTorque,
    derive: (power: Duty, design) =>
      asDuty(pinionTorque({ power, speed: design("speed"), load: "power" }) / efficiencyOf(design)),
  }),
  ...["speed", "angular_speed", "wheel_speed", "hours", "alpha"].flatMap((name) =>
    asForPairs(name, name === "alpha" ? { words: "pressure angle|profile angle" } : {}),
  ),
  // "Worm material" is its steel, and no input.
  direct(material, { name: "wheel_material", words: "material", allows: "grade worm face", gears: [2] }),
  direct(material, { words: "material", allows: "grade face", gears: [0] }),
];

const SAYS_WORM = remark("<worm>");

function reconsider(columns: readonly Column[], _: readonly number[], mentions: Mentions): void {
  doubtSpeed(columns);
  doubtPitch(columns);
  const torque = columnFor(columns, "torque");
  if (torque?.doubt?.text === GEAR_TABLE_MESSAGES.whoseTorque && SAYS_WORM.test(headerText(torque.field)))
    torque.doubt = undefined;
  doubtUnits(
    columns.filter(({ field }) => field.number > 0),
    mentions,
  );
}

/** A sheet often gives the centre distance and leaves out the shift that makes it. */
function checks(columns: readonly Column[]): Check[] {
  const [size, factor, shift] = [module, q, x].map(({ name }) => figuresIn(columns, name));
  const teeth = figuresIn(columns, z2.name) ?? figuresIn(columns, "teeth");
  const given = ownFigures(columns, "aw", "mm");
  if (!given || !size || !factor || !teeth) return [];
  const wanted = (line: number): number =>
    (size.at(line) * (factor.at(line) + teeth.at(line) + 2 * (shift?.at(line) || 0))) / 2;
  const others = [size, factor, teeth, ...(shift ? [shift] : [])];
  return [checkOf({ given, others, wanted, allows: (share) => Math.abs(share - 1) < 0.001 })];
}

export const WORM_PAIRS = createFamily({
  name: "WORM_TABLE",
  label: text("worm pairs"),
  group: GEARS.group,
  signs: remark(String.raw`<worm>|^\s*q\s*$`),
  claims: (section, cells) => designsOfType("worm", section, cells),
  sources: [
    [WORM_GEOMETRY, "geometry"],
    [WORM_RATING, "rating"],
  ],
  owner: () => WORM_GEOMETRY.name,
  roles: ROLES,
  wordings: { KA: GEAR_WORDINGS.KA, aw: GEAR_WORDINGS.aw, sigma_H: GEAR_WORDINGS.sigma_H, u: GEAR_WORDINGS.u },
  defining: ["z1", "z2", "module"],
  usual: ["z1", "z2", "module", "q", "width", "power", "speed", "material"],
  usualOutputs: ["aw", "gamma", "verdict", "efficiency", "T2", "temperature", "warnings"],
  warner: WORM_GEOMETRY.name,
  assume: (name, table) => (name === "alpha" ? GEARS.assume(name, table) : undefined),
  checks,
  reconsider,
  objectionTo: (type) => objectionToType("worm", type),
});

export const WORM_TABLE = wholeTableFunction(WORM_PAIRS, {
  summary: text(
    "Results for every worm pair of an existing table, lined up with it. Its own headers and units are read.",
  ),
  example: [
    "aw; gamma; da2",
    [
      ["Starts", "Wheel teeth", "Module", "q"],
      [2, 40, 8, 10],
    ],
  ],
});
