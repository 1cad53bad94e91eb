import { USUAL_CONDITIONS } from "../../../../src/gear/rating/conditions.js";
import { choice, flag } from "../../../cells/choice-quantity.js";
import { number } from "../../../cells/number-quantity.js";
import { text } from "../../../language.js";
import { hours } from "../../../quantities.js";
import { LOAD } from "../load.js";
import { PAIR, SHIFTS, SIZE_RANGE } from "../pair.js";
import { perGear } from "../per-gear.js";
import { factor } from "./factors.js";
import { HARDNESS_OPTIONS, MATERIALS } from "./materials.js";

const MEANT_IN_MM = { above: 0, below: 0.5, meant: "mm" } as const;

// The options that the ratings share. Roughness, deviations and relief reach the solver in µm.

export const MICROMETRES = { unit: "µm", solverUnit: "µm" } as const;

/** A gap between unloaded flanks, from a modification or a misalignment. */
export const GAP = { ...MICROMETRES, range: { min: 0, max: 2000 }, needsUnit: MEANT_IN_MM } as const;

/** The arguments of a rating, after `what`. */
export const RATED_PAIR = [...PAIR, ...LOAD, hours, ...MATERIALS, ...SHIFTS] as const;

export const grade = number({
  name: "grade",
  symbol: "Q",
  range: { min: 1, max: 12 },
  whole: true,
  default: USUAL_CONDITIONS.grade,
  label: text("Accuracy grade"),
});

export const LOAD_FACTOR_RANGE = { min: 1, max: 100 };

export const KA = number({
  name: "KA",
  symbol: "K_A",
  range: LOAD_FACTOR_RANGE,
  default: USUAL_CONDITIONS.KA,
  label: text("Application factor"),
});

export const KHbeta = factor("KHbeta", "K_Hβ", text("Face load factor, contact"), LOAD_FACTOR_RANGE);

export const KFbeta = factor("KFbeta", "K_Fβ", text("Face load factor, bending"), LOAD_FACTOR_RANGE);

export const KHalpha = factor("KHalpha", "K_Hα", text("Transverse load factor, contact"), LOAD_FACTOR_RANGE);

export const KFalpha = factor("KFalpha", "K_Fα", text("Transverse load factor, bending"), LOAD_FACTOR_RANGE);

const ROUGHNESS = { ...MICROMETRES, inUs: { unit: "µin" }, range: { min: 0.01, max: 100 } } as const;

export const Ra = perGear({
  ...ROUGHNESS,
  name: "Ra",
  symbol: "R_a",
  default: USUAL_CONDITIONS.Ra,
  label: text("Flank roughness"),
});

export const RaRoot = perGear({
  ...ROUGHNESS,
  name: "Ra_root",
  symbol: "R_aF",
  default: USUAL_CONDITIONS.RaRoot,
  label: text("Root roughness"),
});

export const sigmaHlim = perGear({
  name: "sigma_Hlim",
  symbol: "σ_Hlim",
  unit: "MPa",
  range: { min: 50, max: 3000 },
  label: text("Contact endurance limit"),
});

export const sigmaFlim = perGear({
  name: "sigma_Flim",
  symbol: "σ_Flim",
  unit: "MPa",
  range: { min: 20, max: 2000 },
  label: text("Bending endurance limit"),
});

/** A tooth deviation: by default, the tolerance of the grade. */
export const DEVIATION = { ...MICROMETRES, range: { above: 0, max: 2000 }, needsUnit: MEANT_IN_MM };

export const fpb = perGear({
  ...DEVIATION,
  name: "fpb",
  symbol: "f_pb",
  label: text("Base pitch deviation"),
});

export const fpt = perGear({
  ...DEVIATION,
  name: "fpt",
  symbol: "f_pt",
  label: text("Single pitch deviation"),
});

export const ffa = perGear({
  ...DEVIATION,
  name: "ffa",
  symbol: "f_fα",
  label: text("Profile form deviation"),
});

export const fHbeta = perGear({
  ...DEVIATION,
  name: "fHbeta",
  symbol: "f_Hβ",
  label: text("Helix slope deviation"),
});

export const yAlpha = number({
  ...MICROMETRES,
  name: "y_alpha",
  symbol: "y_α",
  range: { min: 0, max: 2000 },
  optional: true,
  label: text("Running-in allowance"),
});

export const relief = number({
  ...GAP,
  name: "relief",
  symbol: "C_a",
  default: 0,
  label: text("Tip relief"),
});

export const reversing = flag({
  name: "reversing",
  default: "no",
  label: text("Teeth are loaded both ways"),
});

/** Each standard has its own default: `number({ ...SH_MIN, default: 1.1 })`. */
export const SH_MIN = {
  name: "SHmin",
  symbol: "S_Hmin",
  range: { min: 0.5, max: 10 },
  label: text("Least safety factor, contact"),
} as const;

export const SF_MIN = {
  name: "SFmin",
  symbol: "S_Fmin",
  range: SH_MIN.range,
  label: text("Least safety factor, bending"),
} as const;

/** What both ratings use. */
export const RATING_OPTIONS = [
  grade,
  KA,
  KHbeta,
  KFbeta,
  KHalpha,
  KFalpha,
  ...Ra.options,
  ...sigmaHlim.options,
  ...sigmaFlim.options,
  ...HARDNESS_OPTIONS,
  ...fpb.options,
  ...fpt.options,
  ...fHbeta.options,
  yAlpha,
  relief,
  reversing,
] as const;

export const leadModification = choice({
  name: "lead_modification",
  values: {
    none: [],
    adjusted: ["lapped"],
    end_relief: ["end relief"],
    crowned: ["crowning"],
    corrected: ["helix correction"],
    corrected_crowned: ["corrected and crowned"],
  },
  default: "none",
  label: text("Lead modification"),
  help: text("Of the depth that ISO 6336-1 advises. corrected is a helix angle corrected for this load."),
});

export const rim = perGear({
  name: "rim",
  symbol: "s_R",
  unit: "mm",
  range: SIZE_RANGE,
  label: text("Rim thickness"),
});
