import type { WormCase } from "../../../src/worm/case.js";
import { choice } from "../../cells/choice-quantity.js";
import type { Measure } from "../../cells/measure.js";
import { number } from "../../cells/number-quantity.js";
import { InputError } from "../../cells/problem.js";
import type { Inputs, Quantity } from "../../cells/quantity.js";
import { text, type Text } from "../../language.js";
import { FRICTION, hours } from "../../quantities.js";
import { loadKind, pinionTorque, power as pinionPower, speed as pinionSpeed } from "../gear/load.js";
import { width as faceWidth } from "../gear/pair.js";
import { sigmaFP, sigmaHP } from "../gear/rating/measures.js";
import { grade, KA, reversing } from "../gear/rating/options.js";
import { regime } from "../gear/spectrum/duty.js";
import { material } from "./material.js";
import { toWormGeometry, WORM, WORM_OPTIONS, x } from "./pair.js";

// What a worm pair's rating takes, beyond its shape.

const WORM_TORQUE = text("Worm torque");

const power: typeof pinionPower = {
  ...pinionPower,
  help: text('At the worm. Or its torque, as "25 Nm".'),
  readAs(typed) {
    const asTorque = pinionPower.readAs?.(typed);
    return asTorque && { ...asTorque, label: WORM_TORQUE };
  },
};

export const speed = { ...pinionSpeed, label: text("Worm speed") };

export const RATED_WORM = [
  ...WORM,
  { ...faceWidth, symbol: "b_2", label: text("Wheel width"), help: undefined },
  power,
  speed,
  material,
  x,
] as const;

const factor = <Name extends string>(
  name: Name,
  symbol: string,
  label: Text,
  max: number,
): Quantity<Name, number | undefined> =>
  number({ name, symbol, label, range: { min: max / 1000, max }, optional: true });

const stress = <Name extends string>(measure: Measure<Name>): Quantity<Name, number | undefined> =>
  number({ ...measure, range: { min: 1, max: 2000 }, optional: true });

export const FACTORS = {
  Cs: factor("Cs", "C_s", text("Material factor"), 2000),
  Cm: factor("Cm", "C_m", text("Ratio factor"), 2),
  Cv: factor("Cv", "C_v", text("Sliding speed factor"), 2),
  Kbeta: factor("Kbeta", "K_β", text("Load concentration factor"), 10),
  Kv: factor("Kv", "K_v", text("Dynamic factor"), 10),
  YF: factor("YF", "Y_F", text("Form factor"), 10),
  sigmaHP: stress(sigmaHP),
  sigmaFP: stress(sigmaFP),
};

const COEFFICIENT = { range: { above: 0, max: 0.5 }, optional: true } as const;

export const friction = number({ ...FRICTION, ...COEFFICIENT });

export const reducedFriction = number({
  ...COEFFICIENT,
  name: "reduced_friction",
  symbol: "f′",
  label: text("Reduced coefficient of friction"),
  help: text("As handbooks give it: `friction` over the cosine of the pressure angle."),
});

export const area = number({
  name: "area",
  symbol: "A",
  range: { min: 0.001, max: 100 },
  optional: true,
  label: text("Cooled area of the housing, m²"),
  help: text("Unless given, that of AGMA's least housing."),
});

export const TEMPERATURE = { unit: "°C", solverUnit: "°C" } as const;

export const lubricant = choice({
  name: "lubricant",
  values: { mineral: [], PAO: [], PAG: [] },
  default: "mineral",
  label: text("Kind of oil"),
});

export const RATING_OPTIONS = [
  ...WORM_OPTIONS,
  { ...loadKind, help: text("With `load=torque`, a plain number for `power` is in N·m on the worm.") },
  KA,
  lubricant,
  choice({
    name: "friction_model",
    values: { "6134": [], "6034": [], handbook: [] },
    default: "6134",
    label: text("Source of the friction"),
    help: text("AGMA 6134, AGMA 6034, or the handbook's table."),
  }),
  friction,
  reducedFriction,
  number({ ...hours, range: { min: 1e-3, max: 1e7 }, default: 25_000 }),
  { ...regime, help: text("It counts in the handbook's stresses only. `power` is the highest lasting load.") },
  reversing,
  number({ ...grade, range: { min: 6, max: 9 }, default: 7 }),
  number({
    name: "HRC1",
    symbol: "HRC_1",
    range: { min: 15, max: 68 },
    default: 58,
    label: text("Worm's hardness, HRC"),
  }),
  area,
  number({
    name: "Kt",
    symbol: "K_t",
    range: { min: 1, max: 1000 },
    default: 13,
    label: text("Heat transfer, W/(m²·K)"),
    help: text("12 to 13 with no fan."),
  }),
  number({
    name: "frame_heat",
    symbol: "ψ",
    range: { min: 0, max: 1 },
    default: 0,
    label: text("Share of heat lost to the frame"),
    help: text("Up to 0.25 on a metal frame."),
  }),
  number({
    ...TEMPERATURE,
    name: "air_temperature",
    symbol: "t_0",
    range: { min: -60, max: 80 },
    default: 20,
    label: text("Air temperature"),
  }),
  number({
    ...TEMPERATURE,
    name: "oil_limit",
    symbol: "t_P",
    range: { min: 30, max: 200 },
    default: 95,
    label: text("Allowed oil temperature"),
  }),
  ...([
    FACTORS.Cs,
    FACTORS.Cm,
    FACTORS.Cv,
    FACTORS.Kbeta,
    FACTORS.Kv,
    FACTORS.YF,
    FACTORS.sigmaHP,
    FACTORS.sigmaFP,
  ] as const),
] as const;

export const TWO_FRICTIONS = text("Give `friction` or `reduced_friction`, not both.");

export function toWormCase(input: Inputs<typeof RATED_WORM> & Inputs<typeof RATING_OPTIONS>): WormCase {
  if (input.friction && input.reduced_friction) throw new InputError(TWO_FRICTIONS, friction.name);
  return {
    ...input,
    geometry: toWormGeometry(input),
    torque: pinionTorque(input),
    bronze: input.material,
    frictionModel: input.friction_model,
    reducedFriction: input.reduced_friction,
    life: input.hours,
    wormHRC: input.HRC1,
    cooling: {
      area: input.area,
      heatTransfer: input.Kt,
      frameShare: input.frame_heat,
      air: input.air_temperature,
      oilLimit: input.oil_limit,
    },
    given: input,
  };
}
