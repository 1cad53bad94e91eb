import { DURABILITY_FUNCTIONS } from "../catalogue/durability/index.js";
import { GEAR_FUNCTIONS } from "../catalogue/gear/index.js";
import { GOST_FUNCTIONS } from "../catalogue/gost/index.js";
import { ISO_FUNCTIONS } from "../catalogue/iso/index.js";
import { MESH_FUNCTIONS } from "../catalogue/mesh/index.js";
import { remark } from "../languages/vocabulary.js";
import { TABLE_MESSAGES } from "../messages/tables.js";
import { type Assumption, type Circumstances, createFamily } from "./family.js";
import { objectionTo, reconsider, SAYS_SPUR } from "./gear-doubts.js";
import { GEAR_ROLES, GEAR_WORDINGS } from "./gear-roles.js";

/** These have a shared name without a prefix, unless GEAR_SHIFT gives it a value of another kind. */
const OWNERS = ["GEAR_PMAX", "GOST_SIGMAH", "GEAR_GEOMETRY", "GEAR_CONTACT"];

/** Given a torque, these don't depend on the speed. */
const SPEEDLESS = ["GEAR_PMAX", "GOST_SIGMAH"];

/** A title or a note such as "14½° pressure angle". */
const RARER_PRESSURE_ANGLE = remark(
  String.raw`^(?=.*<pressureAngle>).*\b(?:14|15|17|22|25|28)(?:[.,]5|½| 1/2)? ?<degrees>`,
);
const SAYS_HELICAL = remark("<helical>|<herringbone>");

function assume(name: string, table: Circumstances): Assumption | undefined {
  if (name === "helix" && !table.mentions(SAYS_HELICAL)) {
    return { value: 0, warning: table.mentions(SAYS_SPUR) ? undefined : TABLE_MESSAGES.takenAsSpur };
  }
  if (name === "alpha" && table.mentions(RARER_PRESSURE_ANGLE)) return { warning: TABLE_MESSAGES.usualPressureAngle };
  const hasTorque = table.rolesFor("power").every((role) => /torque|force/.test(role));
  return name === "speed" && hasTorque && SPEEDLESS.includes(table.calculation.name) ? { value: 1 } : undefined;
}

export const GEARS = createFamily({
  name: "GEAR_TABLE",
  prefixes: {
    GEAR_PMAX: "contact",
    GOST_SIGMAH: "gost",
    GEAR_GEOMETRY: "geometry",
    GEAR_CONTACT: "contact",
    GOST_RATING: "gost",
    ISO_RATING: "iso",
    GEAR_SHIFT: "shift",
    GEAR_MESH: "mesh",
    GEAR_WEAR: "wear",
    GEAR_SCUFFING: "scuffing",
    GEAR_LIMITS: "limits",
  },
  functions: [...GEAR_FUNCTIONS, ...GOST_FUNCTIONS, ...ISO_FUNCTIONS, ...MESH_FUNCTIONS, ...DURABILITY_FUNCTIONS],
  owner: (name, sharing) =>
    ["alpha_w", "x1", "x2", "x_sum"].includes(name) ? undefined : OWNERS.find((each) => sharing.includes(each)),
  roles: GEAR_ROLES,
  wordings: GEAR_WORDINGS,
  defining: ["z1", "z2", "module"],
  usual: ["z1", "z2", "module", "helix", "width", "power", "speed"],
  usualOutputs: ["pmax", "sigma_H", "aw", "eps_alpha", "gost.verdict", "iso.verdict", "warnings"],
  warner: "GEAR_GEOMETRY",
  assume,
  reconsider,
  objectionTo,
});
