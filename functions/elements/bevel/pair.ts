import { type BevelGeometry, bevelGeometry } from "../../../src/bevel/geometry.js";
import { choice } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import type { Inputs } from "../../cells/quantity.js";
import { text } from "../../language.js";
import * as cylindrical from "../gear/pair.js";

// The quantities that describe a bevel pair's shape.

const TEETH = { range: { min: 5, max: 1000 }, whole: true, defining: true } as const;

export const z1 = number({
  ...TEETH,
  name: "z1",
  symbol: "z_1",
  label: text("Pinion teeth"),
  help: text("The pinion drives."),
});
export const z2 = number({ ...TEETH, name: "z2", symbol: "z_2", label: text("Wheel teeth") });

export const module = {
  ...cylindrical.module,
  symbol: "m_e",
  label: text("Outer transverse module"),
  help: text('At the heel: the pitch diameter there over the teeth. Or a diametral pitch, as "8 DP".'),
};

export const spiral = number({
  name: "spiral",
  symbol: "β_m",
  unit: "°",
  range: { min: 0, max: 60 },
  emptyIsZero: true,
  label: text("Mean spiral angle"),
  help: text("0 for straight teeth."),
});

export const width = { ...cylindrical.width, help: text("Along the pitch cone.") };

export const x1 = number({
  name: "x1",
  symbol: "x_1",
  unit: "modules",
  range: { min: -1, max: 1 },
  optional: true,
  label: text("Pinion profile shift"),
  help: text("The wheel's is its negative. Left out, it is the system's own; a blank cell is 0."),
});

export const shaftAngle = number({
  name: "shaft_angle",
  symbol: "Σ",
  unit: "°",
  range: { min: 10, max: 170 },
  default: 90,
  label: text("Shaft angle"),
});

export const offset = number({
  name: "offset",
  symbol: "a",
  unit: "mm",
  range: { min: 0, max: 1e4 },
  signed: true,
  default: 0,
  label: text("Hypoid offset"),
  help: text("Only 0 is covered."),
});

const BY_SYSTEM = text("Unless given, the system's own.");

export const addendum = number({
  name: "ha",
  symbol: "h_a*",
  unit: "modules",
  range: { min: 0.5, max: 1.5 },
  optional: true,
  label: text("Addendum of the rack"),
  help: BY_SYSTEM,
});

export const clearance = number({
  name: "c",
  symbol: "c*",
  unit: "modules",
  range: { min: 0.05, max: 0.5 },
  optional: true,
  label: text("Clearance of the rack"),
  help: BY_SYSTEM,
});

export const xt = number({
  name: "xt",
  symbol: "x_t",
  unit: "modules",
  range: { min: -0.5, max: 0.5 },
  default: 0,
  label: text("Pinion thickness shift"),
  help: text("What the pinion's teeth gain from the wheel's. It is twice ISO's xsmn."),
});

export const BEVEL = [z1, z2, module, spiral, width] as const;

export const BEVEL_OPTIONS = [
  choice({
    name: "system",
    values: { gleason: [], gost: [], iso: [], plain: [] },
    default: "gleason",
    label: text("Tooth system"),
    help: text(
      "It sets the depths and the shift. `system=gost` is GOST 19624, for straight teeth; `system=plain` has no shift.",
    ),
  }),
  shaftAngle,
  cylindrical.alpha,
  addendum,
  clearance,
  choice({
    name: "constant_clearance",
    values: { yes: ["true"], no: ["false"] },
    optional: true,
    label: text("The clearance is constant"),
    help: text("With no, a standard taper's tip cones meet at the apex. Unless given, only `system=plain` has that."),
  }),
  choice({
    name: "taper",
    values: { standard: [], uniform: [], slot: ["duplex"] },
    default: "standard",
    label: text("Taper of the depth"),
    help: text(
      "`taper=standard` runs to the apex, `taper=uniform` has none, and `taper=slot` keeps the slots' width constant.",
    ),
  }),
  xt,
  number({
    name: "backlash",
    symbol: "j_en",
    unit: "mm",
    range: { min: 0, max: 5 },
    default: 0,
    label: text("Normal backlash at the heel"),
    help: text("Each gear's teeth are thinned by half of it."),
  }),
  number({
    name: "cutter_radius",
    symbol: "r_c",
    unit: "mm",
    range: { min: 1, max: 1e4 },
    optional: true,
    label: text("Cutter radius"),
    help: text("Of the face mill: half its nominal diameter."),
  }),
  offset,
] as const;

export const toBevelGeometry = (
  input: Inputs<[...typeof BEVEL, typeof x1]> & Inputs<typeof BEVEL_OPTIONS>,
): BevelGeometry =>
  bevelGeometry({
    z1: input.z1,
    z2: input.z2,
    module: input.module,
    spiral: input.spiral,
    width: input.width,
    shaftAngle: input.shaft_angle,
    offset: input.offset,
    alpha: input.alpha,
    system: input.system,
    taper: input.taper,
    x1: input.x1,
    addendum: input.ha,
    clearance: input.c,
    constantClearance: input.constant_clearance && input.constant_clearance === "yes",
    xt: input.xt,
    backlash: input.backlash,
    cutterRadius: input.cutter_radius,
  });
