import { type WormGeometry, wormGeometry } from "../../../src/worm/geometry.js";
import { choice, flag } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import type { Inputs } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { alpha as normalAlpha, module as normalModule } from "../gear/pair.js";

// The quantities that describe a worm and its wheel.

export const z1 = number({
  name: "z1",
  symbol: "z_1",
  range: { min: 1, max: 12 },
  whole: true,
  defining: true,
  label: text("Worm's starts"),
});

export const z2 = number({
  name: "z2",
  symbol: "z_2",
  range: { min: 10, max: 170 },
  whole: true,
  defining: true,
  label: text("Wheel teeth"),
});

export const module = { ...normalModule, symbol: "m", label: text("Axial module") };

export const q = number({
  name: "q",
  symbol: "q",
  range: { min: 3, max: 60 },
  label: text("Diameter factor"),
  help: text("The worm's reference diameter over the module. It need not be standard."),
});

export const x = number({
  name: "x",
  symbol: "x",
  unit: "modules",
  range: { min: -1, max: 1 },
  default: 0,
  label: text("Wheel profile shift"),
});

export const ground = flag({ name: "ground", default: "yes", label: text("The worm is ground") });

export const WORM = [z1, z2, module, q] as const;

export const WORM_OPTIONS = [
  choice({
    name: "form",
    values: { ZA: [], ZN: [], ZI: [] },
    default: "ZI",
    label: text("Form of the thread"),
    help: text("ZA, Archimedean, has `alpha` in the axial section; ZN and ZI have it in the normal one."),
  }),
  { ...normalAlpha, label: text("Pressure angle") },
  number({
    name: "c",
    symbol: "c*",
    range: { min: 0.05, max: 0.5 },
    default: 0.2,
    label: text("Clearance of the rack"),
  }),
  ground,
] as const;

export const toWormGeometry = (input: Inputs<[...typeof WORM, typeof x]> & Inputs<typeof WORM_OPTIONS>): WormGeometry =>
  wormGeometry({ ...input, clearance: input.c });
