import { text } from "../../../language.js";
import { remark } from "../../../languages/vocabulary.js";
import { type Assumption, type Circumstances, createFamily, type FamilySpec } from "../../../tables/family.js";
import { wholeTableFunction } from "../../../tables/whole-table-function.js";
import { AGMA_RATING } from "../agma/agma-rating.js";
import { GEAR_LIMITS } from "../durability/gear-limits.js";
import { GEAR_SCUFFING } from "../durability/gear-scuffing.js";
import { GEAR_WEAR } from "../durability/gear-wear.js";
import { GEAR_CONTACT } from "../gear-contact.js";
import { GEAR_GEOMETRY } from "../gear-geometry.js";
import { GEAR_PMAX } from "../gear-pmax.js";
import { GEAR_SHIFT } from "../gear-shift.js";
import { GOST_SIGMAH } from "../gost-sigmah.js";
import { GOST_RATING } from "../gost/gost-rating.js";
import { ISO_RATING } from "../iso/iso-rating.js";
import { GEAR_MESH } from "../mesh/gear-mesh.js";
import { objectionTo, reconsider, refusal, SAYS_SPUR } from "./doubts.js";
import { GEAR_TABLE_MESSAGES } from "./messages.js";
import { GEAR_PARTS } from "./pairs-in.js";
import { doubtStress, gearChecks } from "./relations.js";
import { GEAR_ROLES, GEAR_WORDINGS } from "./roles.js";

/** These have a shared name without a prefix, unless GEAR_SHIFT gives it a value of another kind. */
const OWNERS = ["GEAR_PMAX", "GOST_SIGMAH", "GEAR_GEOMETRY", "GEAR_CONTACT"];

/** Names that one function had to itself in 1.0.0, and so keeps. */
const FIRST_OWNERS: Readonly<Record<string, string>> = { life: "GEAR_WEAR", allowed_power: "GEAR_LIMITS" };

/** A name that one function had before AGMA's rating came, such as ISO's Kv, stays that function's. */
function besideAgma(sharing: readonly string[]): string | undefined {
  const [only, more] = sharing.filter((each) => each !== AGMA_RATING.name);
  return more ? undefined : only;
}

/** Given a torque, these don't depend on the speed. */
const SPEEDLESS = ["GEAR_PMAX", "GOST_SIGMAH"];

/** A title or a note such as "14½° pressure angle". */
const RARER_PRESSURE_ANGLE = remark(
  String.raw`^(?=.*<pressureAngle>).*\b(?:14|15|17|22|25|28)(?:[.,]5|½| 1/2)? ?<degrees>`,
);
const SAYS_HELICAL = remark("<helical>|<herringbone>");

function assume(name: string, table: Circumstances): Assumption | undefined {
  if (name === "helix" && !table.mentions(SAYS_HELICAL)) {
    return { value: 0, warning: table.mentions(SAYS_SPUR) ? undefined : GEAR_TABLE_MESSAGES.takenAsSpur };
  }
  if (name === "alpha" && table.mentions(RARER_PRESSURE_ANGLE))
    return { warning: GEAR_TABLE_MESSAGES.usualPressureAngle };
  const hasTorque = table.rolesFor("power").every((role) => /torque|force/.test(role));
  return name === "speed" && hasTorque && SPEEDLESS.includes(table.calculation.name) ? { value: 1 } : undefined;
}

/** Most of these functions' results need no width, and their forces and speeds need only a part of the load. */
const PARTLY_NEEDY = ["GEAR_GEOMETRY", "GEAR_SHIFT", "GEAR_CONTACT"];

/** In the solver's units. The widths make no whole overlap of any usual pair. */
const STAND_INS: Readonly<Record<string, readonly [unknown, unknown]>> = {
  width: [3.7, 911.3],
  speed: [1, 100],
  power: [
    { kind: "torque", value: 1e-3 },
    { kind: "torque", value: 1e3 },
  ],
};

const standIns: FamilySpec["standIns"] = (name, calculation) =>
  PARTLY_NEEDY.includes(calculation.name) ? STAND_INS[name] : undefined;

export const GEARS = createFamily({
  name: "GEAR_TABLE",
  label: text("gear pairs"),
  group: "gears",
  sources: [
    [GEAR_PMAX, "contact"],
    [GOST_SIGMAH, "gost"],
    [GEAR_GEOMETRY, "geometry"],
    [GEAR_CONTACT, "contact"],
    [GOST_RATING, "gost"],
    [ISO_RATING, "iso"],
    [AGMA_RATING, "agma"],
    [GEAR_SHIFT, "shift"],
    [GEAR_MESH, "mesh"],
    [GEAR_WEAR, "wear"],
    [GEAR_SCUFFING, "scuffing"],
    [GEAR_LIMITS, "limits"],
  ],
  owner: (name, sharing) =>
    ["alpha_w", "x1", "x2", "x_sum"].includes(name)
      ? undefined
      : (FIRST_OWNERS[name] ?? OWNERS.find((each) => sharing.includes(each)) ?? besideAgma(sharing)),
  roles: GEAR_ROLES,
  wordings: GEAR_WORDINGS,
  defining: ["z1", "z2", "module"],
  usual: ["z1", "z2", "module", "helix", "width", "power", "speed"],
  usualOutputs: ["pmax", "sigma_H", "aw", "eps_alpha", "gost.verdict", "iso.verdict", "warnings"],
  warner: "GEAR_GEOMETRY",
  assume,
  standIns,
  parts: GEAR_PARTS,
  checks: gearChecks,
  plausibility: { of: GEAR_PMAX, doubt: doubtStress },
  refusal,
  reconsider,
  objectionTo,
});

export const GEAR_TABLE = wholeTableFunction(GEARS, {
  summary: text(
    "Results for every gear pair of an existing table, lined up with it. Its own headers and units are read; a prefix picks a method, as in iso.sigma_H.",
  ),
  example: [
    "pmax; sigma_H",
    [
      ["z1", "z2", "Module", "Helix", "Width", "kW", "rpm"],
      [23, 88, 10, 24.517, 100, 670, 800],
    ],
  ],
});
