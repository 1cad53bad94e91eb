import { Refusal } from "../../../src/findings.js";
import { kinematicViscosity, viscosityAt100 } from "../../../src/gear/durability/oil.js";
import { REGIME_FACTORS } from "../../../src/gear/spectrum/regimes.js";
import type { BearingLubrication } from "../../../src/radial-bearing/lubrication.js";
import type { BearingDuty } from "../../../src/radial-bearing/rating.js";
import { choice } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import { type Inputs, optional, type Quantity } from "../../cells/quantity.js";
import { text, type Text } from "../../language.js";
import { hours } from "../../quantities.js";
import { wantedReliability } from "../bearing/options.js";
import { oil } from "../gear/durability/oil.js";
import { regime as gearRegime } from "../gear/spectrum/duty.js";
import { speed } from "./loads.js";
import { type bearingSpectrum, toSteps } from "./spectrum.js";

// How a radial bearing runs: the handbooks' factors, the varying load and the oil.

const loadFactor = <const Name extends string>(
  name: Name,
  symbol: string,
  label: Text,
  help: Text,
): Quantity<Name, number> => number({ name, symbol, range: { min: 1, max: 5 }, default: 1, label, help });

export const Kb = loadFactor("Kb", "K_b", text("Service factor"), text("The handbooks take 1.3 to 1.5 for a reducer."));
const V = loadFactor("V", "V", text("Rotation factor"), text("The handbooks take 1.2 if the outer ring turns."));
const KT = loadFactor("KT", "K_T", text("Temperature factor"), text("1 up to 100 °C."));

export const a23 = number({
  name: "a23",
  symbol: "a_23",
  range: { min: 0.01, max: 50 },
  optional: true,
  label: text("Life factor for steel and lubrication"),
  help: text(
    "The handbooks take 0.7 to 0.8 for balls, 0.6 to 0.7 for tapered rollers and 0.5 to 0.6 for cylindrical ones.",
  ),
});

const regime = {
  ...gearRegime,
  help: text(
    "0 constant, I heavy, II and III medium, IV light, V very light. The given loads are the highest lasting ones.",
  ),
};

export const KE = number({
  name: "KE",
  symbol: "K_E",
  range: { min: 0.01, max: 10 },
  optional: true,
  label: text("Equivalent steady load over the given one"),
});

const peak = number({
  name: "peak",
  symbol: "K_max",
  range: { min: 1, max: 100 },
  default: 1,
  label: text("Highest load over the given one"),
  help: text("The static safety is found under it."),
});

export const leastStaticSafety = number({
  name: "s0_min",
  symbol: "[s_0]",
  range: { min: 0.1, max: 100 },
  optional: true,
  label: text("Required static safety"),
  help: text("1 unless given. With a peak it is 1.5 for balls and 2.5 for rollers."),
});

const oilTemperature = number({
  name: "oil_temperature",
  symbol: "Θ_oil",
  unit: "°C",
  range: { min: -40, max: 200 },
  default: 80,
  label: text("Oil temperature"),
});

export const viscosity = number({
  name: "viscosity",
  symbol: "ν",
  unit: "mm²/s",
  range: { min: 0.1, max: 1e6 },
  optional: true,
  label: text("Viscosity at the working temperature"),
});

export const kappa = number({
  name: "kappa",
  symbol: "κ",
  range: { min: 0.001, max: 1000 },
  optional: true,
  label: text("Viscosity ratio"),
});

const cleanliness = choice({
  name: "cleanliness",
  values: { high: [], normal: [], slight: [], typical: [], severe: [] },
  default: "typical",
  label: text("Cleanliness of the oil"),
  help: text(
    "high is sealed or finely filtered, normal is shielded or filtered, and typical is a gearbox's bath with wear debris.",
  ),
});

export const eC = number({
  name: "eC",
  symbol: "e_C",
  range: { above: 0, max: 1 },
  optional: true,
  label: text("Contamination factor"),
});

export const wantedHours = { ...hours, label: text("Required life") };

export const DUTY_OPTIONS = [
  Kb,
  V,
  KT,
  a23,
  wantedReliability,
  regime,
  KE,
  peak,
  leastStaticSafety,
  optional(oil),
  oilTemperature,
  viscosity,
  kappa,
  cleanliness,
  eC,
] as const;

export type BearingDutyInput = Inputs<[...typeof DUTY_OPTIONS, typeof speed, typeof bearingSpectrum]> & {
  readonly hours: number | undefined;
};

/** Of a mineral oil of viscosity index 95. */
export const viscosityAt100C = (grade: number): number => viscosityAt100(grade, 95);

function toLubrication(input: BearingDutyInput): BearingLubrication | undefined {
  const { oil: grade, kappa: ratio, cleanliness: level, eC: factor } = input;
  const working =
    input.viscosity ??
    (grade && kinematicViscosity({ nu40: grade, nu100: viscosityAt100C(grade) }, input.oil_temperature));
  if (ratio ?? working) return { viscosity: working, kappa: ratio, cleanliness: level, eC: factor };
  if (factor) throw new Refusal({ code: "needsBearingOil", quantity: "oil" });
  return undefined;
}

export function toBearingDuty(input: BearingDutyInput): BearingDuty {
  const { spectrum, regime: typical } = input;
  if (spectrum && typical !== "0") throw new Refusal({ code: "spectrumAndRegime", quantity: "regime" });
  return {
    speed: input.speed,
    wantedLife: input.hours,
    steps: spectrum && toSteps(spectrum, input.speed),
    KE: input.KE ?? (spectrum ? undefined : Math.cbrt(REGIME_FACTORS[typical][3] ?? NaN)),
    peak: input.peak,
    leastStaticSafety: input.s0_min,
    Kb: input.Kb,
    V: input.V,
    KT: input.KT,
    reliability: input.reliability,
    a23: input.a23,
    lubrication: toLubrication(input),
  };
}
