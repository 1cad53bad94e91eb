import { type GearPair, type Rack, STANDARD_RACK } from "../../../src/gear/pair.js";
import { DEGREE } from "../../../src/numerics/angles.js";
import { choice, flag } from "../../cells/choice-quantity.js";
import { LIMITS } from "../../cells/limits.js";
import { number } from "../../cells/number-quantity.js";
import type { Inputs, Quantity } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { keywordTest } from "../../languages/vocabulary.js";
import { orCircularPitch } from "./circular-pitch.js";
import { type GearNumber, ofGear, perGear } from "./per-gear.js";

// The quantities that describe a gear pair's shape.

export const z1 = number({
  name: "z1",
  symbol: "z_1",
  range: { min: 3, max: LIMITS.teeth },
  whole: true,
  defining: true,
  label: text("Pinion teeth"),
  help: text("The pinion drives."),
});

export const z2 = number({
  name: "z2",
  symbol: "z_2",
  range: { min: 3, max: LIMITS.teeth },
  signed: true,
  whole: true,
  defining: true,
  label: text("Wheel teeth"),
  help: text("Negative for an internal wheel."),
});

const TRANSVERSE_MODULE = {
  symbol: "m_t",
  label: text("Transverse module"),
  inUs: { symbol: "P_d", unit: "DP", label: text("Transverse diametral pitch") },
} as const;

const isTransverseWord = keywordTest("transverse");

export const module: Quantity<"module", number> = {
  ...orCircularPitch(
    number({
      name: "module",
      symbol: "m_n",
      unit: "mm",
      reciprocalKind: "diametralPitch",
      range: { min: 0.01, max: 200 },
      defining: true,
      label: text("Normal module"),
      inUs: { symbol: "P_nd", unit: "DP", label: text("Normal diametral pitch") },
      help: text('Or a diametral pitch, as "8 DP", or a circular one, as "10 CP".'),
    }),
  ),
  labelAs(typed) {
    const plane = typed(modulePlane.name);
    return typeof plane === "string" && isTransverseWord(plane) ? TRANSVERSE_MODULE : undefined;
  },
};

export const modulePlane = choice({
  name: "module_plane",
  isShownByLabel: true,
  values: { normal: [], transverse: [] },
  default: "normal",
  label: text("Plane of the module or pitch"),
  help: text("The rack's angle, its depths and the shifts stay those of the normal plane."),
});

export const helix = number({
  name: "helix",
  symbol: "β",
  unit: "°",
  range: { min: 0, max: 60 },
  signed: true,
  emptyIsZero: true,
  label: text("Helix angle"),
  help: text("0 for spur gears; 24°31' is understood."),
});

export const width = number({
  name: "width",
  symbol: "b",
  unit: "mm",
  range: { min: 0.01, max: 10_000 },
  label: text("Face width"),
  help: text("The width in contact."),
});

const ownWidth = <Gear extends GearNumber>(gear: Gear): Quantity<`width${Gear}`, number | undefined> =>
  number({
    ...ofGear<"width", Gear>({ name: "width", symbol: "b", unit: "mm", label: width.label }, gear),
    range: { min: 0.01, max: 10_000 },
    optional: true,
    help: text("The gear's own. No more than the narrower gear's is in contact."),
  });

export const SHIFT_RANGE = { min: -10, max: 10 };

export const x1 = number({
  name: "x1",
  symbol: "x_1",
  unit: "modules",
  range: SHIFT_RANGE,
  default: 0,
  label: text("Pinion profile shift"),
});

export const x2 = number({
  name: "x2",
  symbol: "x_2",
  unit: "modules",
  range: SHIFT_RANGE,
  default: 0,
  label: text("Wheel profile shift"),
  help: text(
    "For an internal wheel it has ISO's sign: negative moves the teeth outward. GOST and KHK print the opposite sign.",
  ),
});

export const alpha = number({
  name: "alpha",
  symbol: "α",
  unit: "°",
  range: { min: 10, max: 45 },
  default: Math.round(STANDARD_RACK.alpha / DEGREE),
  label: text("Normal pressure angle"),
});

export const ha = perGear({
  name: "ha",
  symbol: "h_a*",
  unit: "modules",
  range: { min: 0.3, max: 2 },
  default: STANDARD_RACK.addendum,
  label: text("Addendum of the rack"),
});

export const c = perGear({
  name: "c",
  symbol: "c*",
  unit: "modules",
  range: { min: 0, max: 1 },
  default: STANDARD_RACK.clearance,
  label: text("Clearance of the rack"),
});

export const rootRadius = perGear({
  name: "root_radius",
  symbol: "ρ_f*",
  unit: "modules",
  range: { min: 0, max: 0.8 },
  default: STANDARD_RACK.rootRadius,
  label: text("Root radius of the rack"),
});

export const shorten = flag({
  name: "shorten",
  default: "yes",
  label: text("Shorten the tips"),
  help: text("Keeps the rack's clearance in a shifted external pair."),
});

/** Any diameter or distance of a gear. */
export const SIZE_RANGE = { above: 0, max: 1e7 };

export const da1 = number({
  name: "da1",
  symbol: "d_a1",
  unit: "mm",
  range: SIZE_RANGE,
  optional: true,
  label: text("Pinion tip diameter"),
});

export const da2 = number({
  name: "da2",
  symbol: "d_a2",
  unit: "mm",
  range: SIZE_RANGE,
  optional: true,
  label: text("Wheel tip diameter"),
});

export const centre = number({
  name: "centre",
  symbol: "a_w",
  unit: "mm",
  range: SIZE_RANGE,
  optional: true,
  label: text("Centre distance"),
});

export const rounding = number({
  name: "rounding",
  unit: "modules",
  range: { min: 0, max: 1 },
  optional: true,
  label: text("Tip rounding"),
  help: text("Taken off each active tip radius: none unless given, or 0.2 with `method=chernets`."),
});

export const herringbone = flag({
  name: "herringbone",
  default: "no",
  label: text("Herringbone"),
  help: text("The width is then both halves together."),
});

export const method = choice({
  name: "method",
  values: { rigid: ["exact"], chernets: [] },
  default: "rigid",
  label: text("Pressure method"),
  help: text("chernets is the published form, which reads about 30 % low for helical gears."),
});

/** What `method=chernets` assumes unless told otherwise. */
export const CHERNETS = { rounding: 0.2, E: 210_000, pairs: 2 };

export const PAIR = [z1, z2, module, helix, width] as const;
export const SHIFTS = [x1, x2] as const;
export const RACK_OPTIONS = [alpha, ha.options[0], c.options[0], rootRadius.options[0]] as const;

/** Where the gears are cut to different racks. */
// prettier-ignore
export const OWN_RACK_OPTIONS = [
  ha.options[1], ha.options[2], c.options[1], c.options[2], rootRadius.options[1], rootRadius.options[2],
] as const;

const SHARED_OPTIONS = [...RACK_OPTIONS, shorten, da1, da2, centre, rounding, herringbone, method] as const;
const OWN_OPTIONS = [ownWidth(1), ownWidth(2), ...OWN_RACK_OPTIONS, modulePlane] as const;
export const PAIR_OPTIONS = [...SHARED_OPTIONS, ...OWN_OPTIONS] as const;

type PairInput = Inputs<[...typeof PAIR, ...typeof SHIFTS, ...typeof SHARED_OPTIONS]> &
  Partial<Inputs<typeof OWN_OPTIONS>>;

function ownRack(rack: Rack, addendum?: number, clearance?: number, radius?: number): Rack | undefined {
  if ((addendum ?? clearance ?? radius) === undefined) return undefined;
  return {
    alpha: rack.alpha,
    addendum: addendum ?? rack.addendum,
    clearance: clearance ?? rack.clearance,
    rootRadius: radius ?? rack.rootRadius,
  };
}

export const normalModule = (input: Pick<PairInput, "module" | "helix" | "module_plane">): number =>
  input.module_plane === "transverse" ? input.module * Math.cos(input.helix) : input.module;

export function toPair(input: PairInput): GearPair {
  const rack = { alpha: input.alpha, addendum: input.ha, clearance: input.c, rootRadius: input.root_radius };
  const hasOwnWidths = (input.width1 ?? input.width2) !== undefined;
  const { width1 = input.width, width2 = input.width } = input;
  return {
    z1: input.z1,
    z2: input.z2,
    module: normalModule(input),
    helix: input.helix,
    width: Math.min(input.width, width1, width2),
    width1: hasOwnWidths ? width1 : undefined,
    width2: hasOwnWidths ? width2 : undefined,
    x1: input.x1,
    x2: input.x2,
    rack,
    rack1: ownRack(rack, input.ha1, input.c1, input.root_radius1),
    rack2: ownRack(rack, input.ha2, input.c2, input.root_radius2),
    shorten: input.shorten,
    rounding: input.rounding ?? (input.method === "chernets" ? CHERNETS.rounding : 0),
    herringbone: input.herringbone,
    da1: input.da1,
    da2: input.da2,
    centre: input.centre,
  };
}
