import { USUAL_ISO_CONDITIONS } from "../../../../src/gear/iso/case.js";
import { choice, flag } from "../../../cells/choice-quantity.js";
import { number } from "../../../cells/number-quantity.js";
import { text } from "../../../language.js";
import { LIMITS } from "../../../cells/limits.js";
import { SHIFT_RANGE, SIZE_RANGE } from "../pair.js";
import { perGear } from "../per-gear.js";
import { leadModification, LOAD_FACTOR_RANGE, rim, SF_MIN, SH_MIN } from "../rating/options.js";

// What ISO 6336 asks about a drive, beyond what the two ratings share.

const SHmin = number({ ...SH_MIN, default: USUAL_ISO_CONDITIONS.SHmin });
const SFmin = number({ ...SF_MIN, default: USUAL_ISO_CONDITIONS.SFmin });

const Kgamma = number({
  name: "Kgamma",
  symbol: "K_γ",
  range: LOAD_FACTOR_RANGE,
  default: 1,
  label: text("Mesh load factor"),
});

export const quality = choice({
  name: "quality",
  values: { ML: [], MQ: [], ME: [] },
  default: USUAL_ISO_CONDITIONS.quality,
  label: text("Material quality, ISO 6336-5"),
});

export const limitedPitting = flag({
  name: "limited_pitting",
  default: "no",
  label: text("Some pitting is allowed"),
});

const pattern = choice({
  name: "pattern",
  values: { unknown: ["unverified"], favourable: ["favorable"], optimal: ["optimum", "ideal"] },
  default: "unknown",
  label: text("Contact pattern"),
  help: text("favourable is verified on assembly; optimal is even under load, with the helix fully modified."),
});

const keyed = flag({
  name: "keyed",
  default: "no",
  label: text("The pinion is keyed or shrunk on"),
  help: text("It then doesn't stiffen its shaft. This matters only off the middle of the shaft."),
});

const suitableRelief = flag({
  name: "suitable_relief",
  default: "no",
  label: text("The tip relief suits this load"),
  help: text("Half the pitch deviation then counts between the teeth."),
});

const loadFloor = flag({
  name: "load_floor",
  default: "no",
  label: text("Load factors at 100 N/mm or more"),
  help: text("A lighter load takes the factors of 100 N/mm, as is usual with DIN 3990."),
});

const LENGTH = { unit: "mm", range: SIZE_RANGE, optional: true } as const;

const layout = choice({
  name: "layout",
  values: { a: [], b: [], c: ["overhung"], d: [], e: [] },
  default: USUAL_ISO_CONDITIONS.layout,
  label: text("Shaft layout, ISO 6336-1"),
  help: text("Between the bearings, a is nearer the torque and b farther; c is overhung."),
});

const offset = number({
  name: "offset",
  symbol: "s",
  unit: "mm",
  range: { min: 0, max: SIZE_RANGE.max },
  default: 0,
  label: text("Pinion's offset from mid-span"),
});

const bearingSpan = number({
  ...LENGTH,
  name: "bearing_span",
  symbol: "l",
  label: text("Bearing span"),
});

const shaftDiameter = number({
  ...LENGTH,
  name: "shaft_diameter",
  symbol: "d_sh",
  label: text("Shaft diameter"),
});

export const cutterTeeth = number({
  name: "cutter_teeth",
  symbol: "z_0",
  range: { min: 6, max: LIMITS.teeth },
  whole: true,
  optional: true,
  label: text("Teeth of the ring's shaper"),
});

export const cutterShift = number({
  name: "cutter_shift",
  symbol: "x_0",
  unit: "modules",
  range: SHIFT_RANGE,
  optional: true,
  label: text("Shift of the ring's shaper"),
});

export const xE = perGear({
  name: "xE",
  symbol: "x_E",
  unit: "modules",
  range: SHIFT_RANGE,
  label: text("Generating shift"),
});

export const web = perGear({
  name: "web",
  symbol: "b_s",
  unit: "mm",
  range: SIZE_RANGE,
  label: text("Web thickness"),
});

export const protuberance = perGear({
  name: "protuberance",
  symbol: "s_pr",
  unit: "modules",
  range: { min: 0, max: 0.3 },
  label: text("Undercut left by the hob's protuberance"),
});

export const jominy = perGear({
  name: "jominy",
  symbol: "J_12",
  range: { min: 10, max: 65 },
  label: text("Jominy hardness HRC at 12 mm"),
});

export const yieldStrength = perGear({
  name: "yield",
  symbol: "σ_0.2",
  unit: "MPa",
  range: { min: 100, max: 2500 },
  label: text("Yield strength, by default from HB (unconfirmed)"),
});

export const contacts = perGear({
  name: "contacts",
  symbol: "n_w",
  range: { min: 1, max: 30 },
  whole: true,
  label: text("Loadings of a flank in one turn"),
  help: text("1 unless given. A gear that drives several mates has one for each."),
});

export const ISO_CONDITIONS = [
  SHmin,
  SFmin,
  quality,
  Kgamma,
  limitedPitting,
  pattern,
  leadModification,
  suitableRelief,
  loadFloor,
  keyed,
  layout,
  offset,
  bearingSpan,
  shaftDiameter,
  cutterTeeth,
  cutterShift,
  ...xE.options,
  ...protuberance.options,
  ...rim.options,
  ...web.options,
  ...jominy.options,
  ...yieldStrength.options,
  ...contacts.options,
] as const;
