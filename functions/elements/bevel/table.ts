import { number } from "../../cells/number-quantity.js";
import type { Quantity } from "../../cells/quantity.js";
import { type Text, text } from "../../language.js";
import { remark } from "../../languages/vocabulary.js";
import { type Phrase, phrase } from "../../messages/phrase.js";
import { about, type Column, columnFor } from "../../tables/column.js";
import { type Assumption, type Circumstances, createFamily, type Mentions } from "../../tables/family.js";
import { headerText, numberIn } from "../../tables/field.js";
import { TABLE_MESSAGES } from "../../tables/messages.js";
import { derived, type Design, direct, type Role } from "../../tables/role.js";
import { wholeTableFunction } from "../../tables/whole-table-function.js";
import { doubtPitch, doubtSpeed } from "../gear/table/doubts.js";
import { GEARS } from "../gear/table/family.js";
import { GEAR_PARTS } from "../gear/table/pairs-in.js";
import { gearChecks, settleLoads } from "../gear/table/relations.js";
import { GEAR_ROLES, GEAR_WORDINGS, withoutHand } from "../gear/table/roles.js";
import { designsOfType, objectionToType } from "../gear/table/types.js";
import { doubtUnits } from "../gear/table/units.js";
import { BEVEL_GEOMETRY } from "./bevel-geometry.js";
import { BEVEL_RATING } from "./bevel-rating.js";
import { module, offset, shaftAngle, spiral } from "./pair.js";

const MESSAGES = {
  takenAsStraight: text(
    'No column gives the spiral angle, so the teeth were taken as straight. Confirm it with "spiral=0" in options.',
  ),
  whichModule: text(
    'Column {header} was read as the outer transverse module. Confirm it in options with "module={mapped}", or use "mean_module={mapped}" for the mean normal one.',
  ),
  hypoidSheet: text(
    'The sheet speaks of hypoid gears, which are not covered. If these have no offset, add "offset=0" to options.',
  ),
  hypoidRow: text("Column {header} says {value}, and hypoid gears are not covered."),
  spiralRow: text("Column {header} says {value}, but the spiral angle is 0. Give `spiral`."),
};

const moduleNamed = (name: string, label: Text): Quantity<string, number> =>
  number({ name, label, unit: "mm", range: { min: 0.01, max: 200 } });

/** The heel's module from the transverse one at mid-face: de1 = dm1 + b·sin δ1. */
function atHeel(mean: number, design: Design): number {
  const [z1, between] = [design("z1"), design(shaftAngle.name)];
  const delta1 = Math.atan2(Math.sin(between), design("z2") / z1 + Math.cos(between));
  return mean + (design("width") * Math.sin(delta1)) / z1;
}

const NOT_AS_FOR_PAIRS = /^(?:module|transverse_module|circular_pitch|helix|alpha|tangential_force|x2|KH|centre)$/;

const ROLES: readonly Role[] = [
  derived(moduleNamed("outer_module", module.label), module, { symbols: "me mte met mt" }),
  direct(module, { symbols: "m", words: "module", allows: "transverse teeth", otherKinds: ["diametralPitch"] }),
  ...GEAR_ROLES.filter(({ name }) => !NOT_AS_FOR_PAIRS.test(name)).map((role) =>
    // A bevel gear's diametral pitch is the heel's, whichever way it is headed.
    role.name === "transverse_pitch" ? { ...role, derive: (pitch: number) => 1 / pitch } : role,
  ),
  derived(
    moduleNamed("mean_module", text("Mean normal module")),
    module,
    { symbols: "mn mnm mmn", words: "module normal", allows: "pitch teeth" },
    (size, design) => atHeel(size / Math.cos(design(spiral.name)), design),
  ),
  derived(
    moduleNamed("mean_transverse_module", text("Mean transverse module")),
    module,
    { symbols: "mtm mmt", words: "module pitch", allows: "transverse teeth" },
    atHeel,
  ),
  direct(spiral, {
    symbols: "β βm βn ψ",
    vague: "ψ",
    words: "helix",
    allows: "angle teeth pitch normal",
    tidy: withoutHand,
  }),
  direct(shaftAngle, { symbols: "Σ", words: "angle", allows: "centre sum" }),
  ...GEAR_ROLES.flatMap((role) => (role.name === "alpha" ? { ...role, words: "pressure angle|profile angle" } : [])),
  direct(offset, { symbols: "a", vague: "a", words: "shift" }),
];

const SAYS_HYPOID = remark("<hypoid>");
const SAYS_CURVED = remark("<curvedTeeth>");
const SAYS_STRAIGHT = remark("<straightTeeth>");
const SAYS_OFFSET = remark("<hypoid>|offset");
const SAYS_AXES = remark("<betweenAxes>");

function assume(name: string, table: Circumstances): Assumption | undefined {
  if (name !== spiral.name) return name === "alpha" ? GEARS.assume(name, table) : undefined;
  if (table.mentions(SAYS_CURVED)) return undefined;
  return { value: 0, warning: table.mentions(SAYS_STRAIGHT) ? undefined : MESSAGES.takenAsStraight };
}

/** "Offset" heads a profile shift in some offices, and the word for a shift heads a hypoid's offset in others. */
function settleOffset(column: Column): void {
  if (column.stated || !column.roles.some(({ name }) => name === offset.name) || column.roles.length < 2) return;
  const isOffset = SAYS_OFFSET.test(headerText(column.field));
  column.roles = column.roles.filter(({ name }) => (name === offset.name) === isOffset);
  if (column.roles.length === 1) Object.assign(column, { fault: undefined, spare: false });
}

function reconsider(columns: readonly Column[], designs: readonly number[], mentions: Mentions): void {
  doubtSpeed(columns);
  doubtPitch(columns);
  columns.forEach(settleOffset);
  const [size, curved, between] = [module, spiral, shaftAngle].map(({ name }) => columnFor(columns, name));
  // Straight teeth are always given by the heel's module. Spiral ones are as often given by the mean normal one.
  if (size && !size.stated && curved?.sample.some(numberIn)) size.doubt = about(size, MESSAGES.whichModule);
  if (between && !between.stated && !SAYS_AXES.test(headerText(between.field)))
    between.doubt = about(between, TABLE_MESSAGES.doubtful);
  doubtUnits(
    columns.filter(({ field }) => field.number > 0),
    mentions,
  );
  settleLoads(columns, designs);
}

/** Where a column tells which rows are hypoids, only those are refused. */
function refusal(columns: readonly Column[], mentions: Mentions): Phrase | undefined {
  const tells = ({ isType, sample }: Column): boolean =>
    !!isType && sample.some((cell) => typeof cell === "string" && SAYS_HYPOID.test(cell));
  const isTold = !!columnFor(columns, offset.name) || columns.some(tells);
  return mentions(SAYS_HYPOID) && !isTold ? phrase(MESSAGES.hypoidSheet) : undefined;
}

function objectionTo(type: string, inputs: Readonly<Record<string, unknown>>): Text | undefined {
  if (SAYS_HYPOID.test(type)) return MESSAGES.hypoidRow;
  return SAYS_CURVED.test(type) && inputs.spiral === 0 ? MESSAGES.spiralRow : objectionToType("bevel", type);
}

export const BEVEL_PAIRS = createFamily({
  name: "BEVEL_TABLE",
  label: text("bevel pairs"),
  group: GEARS.group,
  signs: remark("<bevel>|<hypoid>|<curvedTeeth>"),
  claims: (section, cells) => designsOfType("bevel", section, cells),
  sources: [
    [BEVEL_GEOMETRY, "geometry"],
    [BEVEL_RATING, "iso"],
  ],
  owner: () => BEVEL_GEOMETRY.name,
  roles: ROLES,
  wordings: { KA: GEAR_WORDINGS.KA, grade: GEAR_WORDINGS.grade, sigma_H: GEAR_WORDINGS.sigma_H, u: GEAR_WORDINGS.u },
  defining: ["z1", "z2", "module"],
  usual: ["z1", "z2", "module", "spiral", "width", "power", "speed"],
  usualOutputs: ["Re", "delta1", "dae1", "dae2", "verdict", "SH1", "SF1", "warnings"],
  warner: BEVEL_GEOMETRY.name,
  assume,
  parts: GEAR_PARTS,
  checks: gearChecks,
  refusal,
  reconsider,
  objectionTo,
});

export const BEVEL_TABLE = wholeTableFunction(BEVEL_PAIRS, {
  summary: text(
    "Results for every bevel pair of an existing table, lined up with it. Its own headers and units are read.",
  ),
  example: [
    "delta1; Re; dae1",
    [
      ["z1", "z2", "me", "Spiral angle", "Face width"],
      [20, 40, 3, 35, 20],
    ],
  ],
});
