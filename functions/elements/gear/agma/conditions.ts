import { USUAL_AGMA_CONDITIONS } from "../../../../src/gear/agma/case.js";
import { choice, flag } from "../../../cells/choice-quantity.js";
import { number } from "../../../cells/number-quantity.js";
import { text } from "../../../language.js";
import { perGear } from "../per-gear.js";
import { factor, gearFactor, gearFactors } from "../rating/factors.js";
import { LOAD_FACTOR_RANGE, SF_MIN, SH_MIN } from "../rating/options.js";
import { inBending, inContact, Kv, LIFE, RIM, SIZE, ZE, ZR } from "../rating/shared-factors.js";

// What AGMA 2101 asks about a drive, and its factors. Each factor is an output, and an option that overrides it.

export const Av = number({
  name: "Av",
  symbol: "A_v",
  range: { min: 1, max: 14 },
  whole: true,
  optional: true,
  label: text("AGMA accuracy number"),
  help: text("The class of the pitch deviation. Unless given, it is `grade`."),
});

const Qv = number({
  name: "Qv",
  symbol: "Q_v",
  range: { min: 3, max: 16 },
  whole: true,
  optional: true,
  label: text("Old AGMA quality number"),
  help: text("17 less `Av`."),
});

export const Ko = number({
  name: "Ko",
  symbol: "K_o",
  range: LOAD_FACTOR_RANGE,
  optional: true,
  label: text("Overload factor"),
  help: text("Unless given, it is `KA`."),
});

export const Ks = perGear({ name: "Ks", symbol: "K_s", range: LOAD_FACTOR_RANGE, default: 1, label: SIZE });

const gearbox = choice({
  name: "gearbox",
  values: { open: [], commercial: [], precision: [], extra_precision: ["extra precision", "extra-precision"] },
  default: USUAL_AGMA_CONDITIONS.gearbox,
  label: text("Class of the housing"),
});

export const materialGrade = perGear({
  name: "material_grade",
  symbol: "G",
  range: { min: 1, max: 3 },
  whole: true,
  default: 1,
  label: text("AGMA material grade"),
  help: text("2 and 3 need AGMA's controls of the steel and its heat treatment."),
});

const reliability = number({
  name: "reliability",
  symbol: "R",
  range: { min: 0.5, max: 0.9999 },
  default: USUAL_AGMA_CONDITIONS.reliability,
  label: text("Reliability of the teeth"),
});

const thinning = number({
  name: "thinning",
  symbol: "Δ_s",
  unit: "modules",
  range: { min: 0, max: 0.3 },
  default: USUAL_AGMA_CONDITIONS.thinning,
  label: text("Thinning for backlash"),
});

const tipLoaded = flag({
  name: "tip_loaded",
  default: "no",
  label: text("One pair carries the load to the tip"),
  help: text("For teeth too coarsely cut to share it."),
});

const critical = flag({
  name: "critical",
  default: "no",
  label: text("Critical service"),
  help: text("Takes the lower of AGMA's life curves."),
});

const hardening = choice({
  name: "hardening",
  values: { root: [], flanks: [] },
  optional: true,
  label: text("Induction hardening covers"),
});

export const AGMA_CONDITIONS = [
  ...([Av, Qv, Ko, gearbox, reliability, thinning, tipLoaded, critical, hardening] as const),
  ...Ks.options,
  ...materialGrade.options,
  number({ ...SH_MIN, default: USUAL_AGMA_CONDITIONS.SHmin }),
  number({ ...SF_MIN, default: USUAL_AGMA_CONDITIONS.SFmin }),
] as const;

const GEOMETRY_FACTOR = text("Geometry factor");

export const I = factor("I", "I", inContact(GEOMETRY_FACTOR), { min: 0.001, max: 2 });
export const J = gearFactor("J", "J", inBending(GEOMETRY_FACTOR), { min: 0.01, max: 2 });
export const KH = factor("KH", "K_H", text("Load distribution factor"), LOAD_FACTOR_RANGE);
export const YZ = factor("YZ", "Y_Z", text("Reliability factor"));
export const Ytheta = factor("Ytheta", "Y_θ", text("Temperature factor"), LOAD_FACTOR_RANGE);
export const KB = gearFactor("KB", "K_B", RIM, LOAD_FACTOR_RANGE);
export const ZW = gearFactor("ZW", "Z_W", text("Hardness ratio factor"));
export const ZN = gearFactor("ZN", "Z_N", inContact(LIFE));
export const YN = gearFactor("YN", "Y_N", inBending(LIFE));

export const GEAR_FACTORS = gearFactors(J, KB, ZW, ZN, YN);

export const AGMA_FACTORS = [I, Kv, KH, ZE, ZR, YZ, Ytheta, ...GEAR_FACTORS.options] as const;
