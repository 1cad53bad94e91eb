import { viscosityAt100 } from "../../../../src/gear/durability/oil.js";
import { type Lubrication, type OiledMesh, oiledMesh } from "../../../../src/gear/durability/scuffing.js";
import { choice } from "../../../cells/choice-quantity.js";
import { number } from "../../../cells/number-quantity.js";
import type { Inputs, Quantity } from "../../../cells/quantity.js";
import { text } from "../../../language.js";
import { KH, LOAD } from "../load.js";
import { friction, LOADED_PAIR_OPTIONS } from "../loaded-pair.js";
import { PAIR, SHIFTS } from "../pair.js";
import { perGear } from "../per-gear.js";
import { MICROMETRES, Ra } from "../rating/options.js";
import { oil } from "./oil.js";
import { SHARING_OPTIONS, toRunningPair } from "./sharing.js";

// The quantities that describe how a pair is oiled.

/** A blank cell reaches us as 0, and oil at 0 °C would look very safe. So a bare 0 means "not given". */
const blankIsNotZero = <Name extends string, Value>(quantity: Quantity<Name, Value>): Quantity<Name, Value> => ({
  ...quantity,
  takesZero: false,
});

export const oilTemperature = blankIsNotZero(
  number({
    name: "oil_temperature",
    symbol: "Θ_oil",
    unit: "°C",
    range: { min: -40, max: 200 },
    label: text("Oil temperature"),
    help: text('In the sump or at the jet. Write zero as "0 °C".'),
  }),
);

const fzg = number({
  name: "fzg",
  symbol: "S_FZG",
  range: { min: 1, max: 16 },
  default: 10,
  label: text("Oil's FZG failure stage"),
  help: text("From its data sheet; EP gear oils reach 12."),
});

const structuralFactor = number({
  name: "XW",
  symbol: "X_W",
  range: { min: 0.1, max: 3 },
  default: 1,
  label: text("Structural factor of the steel"),
  help: text("1 for through-hardened and carburised steel, 1.25 if phosphated, 1.5 if nitrided or copper-plated."),
});

const supply = choice({
  name: "lubrication",
  values: {
    bath: ["dip", "splash"],
    spray: ["jet", "sprayed"],
  },
  default: "bath",
  label: text("Oil supply"),
});

export const bulk = blankIsNotZero(
  number({
    name: "bulk_temperature",
    symbol: "Θ_M",
    unit: "°C",
    range: { min: -40, max: 250 },
    optional: true,
    label: text("Bulk temperature of the teeth"),
  }),
);

export const scuffingLimit = number({
  name: "scuffing_temperature",
  symbol: "Θ_S",
  unit: "°C",
  range: { min: 20, max: 1500 },
  optional: true,
  label: text("Scuffing temperature"),
});

const leastMargin = number({
  name: "margin_min",
  unit: "K",
  range: { min: 0, max: 500 },
  default: 50,
  label: text("Least scuffing margin (unconfirmed)"),
});

export const leastLambda = number({
  name: "lambda_min",
  symbol: "λ_min",
  range: { min: 0.01, max: 20 },
  default: 1,
  label: text("Least film ratio"),
});

const filmModel = choice({
  name: "film_model",
  values: { dowson: ["dowson-higginson", "dowson–higginson"], grubin: [] },
  default: "dowson",
  label: text("Film formula"),
});

export const VI = number({
  name: "VI",
  range: { min: 20, max: 300 },
  optional: true,
  label: text("Viscosity index"),
  help: text("95, a mineral oil's, unless given."),
});

export const nu100 = number({
  name: "nu100",
  symbol: "ν_100",
  unit: "mm²/s",
  range: { min: 1.5, max: 1000 },
  optional: true,
  label: text("Viscosity at 100 °C"),
  help: text("Takes the place of VI."),
});

const density = number({
  name: "oil_density",
  unit: "kg/m³",
  range: { min: 700, max: 2000 },
  default: 880,
  label: text("Oil density at 15 °C"),
});

const pressureViscosity = number({
  name: "alpha_p",
  symbol: "α_p",
  unit: "1/MPa",
  range: { min: 0.002, max: 0.1 },
  default: 0.02,
  label: text("Pressure–viscosity coefficient"),
});

export const Rq = perGear({
  ...MICROMETRES,
  name: "Rq",
  symbol: "R_q",
  range: { min: 0.01, max: 125 },
  label: text("RMS roughness"),
});

export const BM = perGear({
  name: "BM",
  symbol: "B_M",
  unit: "W·√s/(m²·K)",
  range: { min: 100, max: 50_000 },
  default: 13_600,
  label: text("Thermal contact coefficient"),
});

export const OIL = [oil, oilTemperature] as const;

/** With `Ra`, which the ratings share, these are all that film and scuffing depend on. */
export const OIL_OPTIONS = [
  fzg,
  structuralFactor,
  supply,
  VI,
  nu100,
  density,
  pressureViscosity,
  filmModel,
  ...Rq.options,
  ...BM.options,
  friction,
  bulk,
  scuffingLimit,
  leastMargin,
  leastLambda,
] as const;

type LubricationInput = Inputs<typeof OIL> & Inputs<typeof OIL_OPTIONS> & Inputs<typeof Ra.options>;

const MINERAL_INDEX = 95;

/** For a surface whose heights are normally distributed. */
const RQ_OVER_RA = 1.25;

export function toLubrication(input: LubricationInput): Lubrication {
  const [Ra1, Ra2] = [Ra.of(input, 1), Ra.of(input, 2)];
  return {
    oil: {
      nu40: input.oil,
      nu100: input.nu100 ?? viscosityAt100(input.oil, input.VI ?? MINERAL_INDEX),
      density: input.oil_density,
      pressureViscosity: input.alpha_p,
    },
    oilTemperature: input.oil_temperature,
    sprayed: input.lubrication === "spray",
    fzgStage: input.fzg,
    XW: input.XW,
    filmModel: input.film_model,
    Ra: (Ra1 + Ra2) / 2,
    Rq1: Rq.of(input, 1) ?? RQ_OVER_RA * Ra1,
    Rq2: Rq.of(input, 2) ?? RQ_OVER_RA * Ra2,
    BM1: BM.of(input, 1),
    BM2: BM.of(input, 2),
    leastMargin: input.margin_min,
    leastLambda: input.lambda_min,
    friction: input.friction,
    bulk: input.bulk_temperature,
    limit: input.scuffing_temperature,
  };
}

export const SCUFFING_ARGUMENTS = [...PAIR, ...LOAD, ...OIL, ...SHIFTS, KH] as const;
export const SCUFFING_OPTIONS = [...OIL_OPTIONS, ...Ra.options, ...SHARING_OPTIONS, ...LOADED_PAIR_OPTIONS] as const;

export function toOiledMesh(input: Inputs<typeof SCUFFING_ARGUMENTS> & Inputs<typeof SCUFFING_OPTIONS>): OiledMesh {
  return oiledMesh(toRunningPair(input), toLubrication(input));
}
