import { DEGREE, TURN } from "../../src/numerics/angles.js";
import { INCH, KGF } from "../../src/units.js";

const POUND_FORCE = 4.4482216152605;
const PSI = POUND_FORCE / INCH ** 2;
const WATT = 1000;

/**
 * A unit's size in the solver's units (N, mm, s, radians, °C); its other English spellings,
 * split by "|"; and the solver's value at its zero. Spaces, dots and product signs in
 * a spelling are ignored, and so is case unless it tells two units apart.
 */
type Row = readonly [size: number, spellings?: string, zero?: number];

/** Every unit that is read or shown, by kind. No library reads kgf/mm² or об/хв. */
export const UNIT_TABLE = {
  number: {
    "": [1, "-|–|—|pcs|teeth"],
    "%": [0.01, "percent"],
  },
  modules: {
    modules: [1, "module|mn"],
  },
  length: {
    mm: [1, "millimetre|millimetres|millimeter|millimeters"],
    µm: [1e-3, "um|micron|microns"],
    cm: [10],
    m: [1e3],
    km: [1e6],
    in: [INCH, "inch|inches|ins|\"|''"],
    thou: [INCH / 1000, "mil|mils"],
    µin: [INCH / 1e6, "uin"],
    ft: [12 * INCH, "feet"],
  },
  diametralPitch: {
    DP: [1 / INCH, "1/in|in-1|teeth/in"],
  },
  angle: {
    "°": [DEGREE, "deg|degree|degrees"],
    rad: [1, "radian|radians"],
  },
  force: {
    N: [1],
    daN: [10],
    kN: [1e3],
    kgf: [KGF, "kg|kp"],
    tf: [1000 * KGF],
    lbf: [POUND_FORCE, "lb|lbs"],
  },
  torque: {
    "N·m": [1e3],
    "N·mm": [1],
    "kN·m": [1e6],
    "daN·m": [1e4],
    "kgf·m": [1e3 * KGF, "kg m"],
    "kgf·cm": [10 * KGF, "kg cm"],
    "kgf·mm": [KGF],
    "lbf·ft": [12 * INCH * POUND_FORCE, "lb ft|ft lb|ft lbf|ft lbs|lbs ft"],
    "lbf·in": [INCH * POUND_FORCE, "lb in|in lb|in lbf|in lbs|lbs in"],
  },
  power: {
    kW: [1e3 * WATT, "kilowatts"],
    W: [WATT, "watts"],
    mW: [1e-3 * WATT],
    MW: [1e6 * WATT],
    hp: [550 * 12 * INCH * POUND_FORCE, "bhp|horsepower"],
    PS: [75 * KGF * 1000, "CV"],
  },
  frequency: {
    Hz: [1],
    kHz: [1e3],
  },
  rotation: {
    rpm: [TURN / 60, "1/min|min-1|r/min|rev/min|U/min"],
    "rev/s": [TURN, "rps|Hz"],
    "rad/s": [1],
  },
  stress: {
    MPa: [1, "N/mm2"],
    GPa: [1e3, "kN/mm2"],
    kPa: [1e-3],
    Pa: [1e-6, "N/m2"],
    bar: [0.1],
    "kgf/mm²": [KGF, "kg/mm2"],
    "kgf/cm²": [KGF / 100, "kg/cm2"],
    psi: [PSI, "lbf/in2"],
    ksi: [1000 * PSI, "kpsi"],
  },
  time: {
    h: [3600, "hr|hrs|hour|hours"],
    kh: [3.6e6, "thousand hours"],
    min: [60, "minutes"],
    s: [1, "sec|seconds"],
  },
  velocity: {
    "m/s": [1e3],
    "mm/s": [1],
    "m/min": [1e3 / 60],
    "ft/min": [(12 * INCH) / 60, "fpm"],
  },
  temperature: {
    "°C": [1, "C|degC|°"],
    "°F": [5 / 9, "F|degF", -160 / 9],
  },
  temperatureRise: {
    K: [1, "°C"],
  },
  lineLoad: {
    "N/mm": [1, "kN/m"],
    "kgf/mm": [KGF],
    "kgf/cm": [KGF / 10],
    "lbf/in": [POUND_FORCE / INCH, "lb/in"],
  },
  stiffness: {
    "N/(mm·µm)": [1e3, "N/mm/µm|N/(mm um)|N/mm/um"],
  },
  rootOfStress: {
    "√MPa": [1],
  },
  perStress: {
    "mm²/N": [1, "mm3/(N mm)"],
    "1/MPa": [1, "MPa-1"],
    "1/GPa": [1e-3, "GPa-1"],
    "mm³/(N·m)": [1e-3, "mm3/Nm"],
    "m²/N": [1e6, "1/Pa"],
  },
  kinematicViscosity: {
    "mm²/s": [1, "cSt"],
  },
  dynamicViscosity: {
    "mPa·s": [1e-9, "cP"],
    "Pa·s": [1e-6],
  },
  mass: {
    kg: [1],
  },
  density: {
    "kg/m³": [1e-12],
    "g/cm³": [1e-9, "g/ml|kg/l"],
  },
  thermalContact: {
    "W·√s/(m²·K)": [1e-3],
  },
  wearRate: {
    "µm/h": [1e-3 / 3600, "um/h"],
    "mm/h": [1 / 3600],
  },
  turns: {
    "million turns": [1e6, "Mrev"],
    turns: [1, "rev"],
  },
} as const satisfies Record<string, Record<string, Row>>;

export type UnitKind = keyof typeof UNIT_TABLE;
export type UnitSymbol = { [Kind in UnitKind]: keyof (typeof UNIT_TABLE)[Kind] }[UnitKind];

export const UNIT_ROWS: Readonly<Record<UnitKind, Readonly<Record<string, Row>>>> = UNIT_TABLE;
