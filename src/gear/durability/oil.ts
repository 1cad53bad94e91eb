import { Refusal } from "../../findings.js";
import { findRoot } from "../../numerics/roots.js";

export interface GearOil {
  /** Kinematic viscosities at 40 and 100 °C, mm²/s. */
  readonly nu40: number;
  readonly nu100: number;
  /** At 15 °C, N·s²/mm⁴. */
  readonly density: number;
  /** Barus's pressure–viscosity coefficient αp, 1/MPa. */
  readonly pressureViscosity: number;
}

/** One mPa·s in MPa·s. The empirical formulas take viscosity in mPa·s. */
export const MILLIPASCAL_SECOND = 1e-9;

/** No gear oil survives beyond this, °C, and its properties are held there. */
export const HOTTEST_OIL = 250;

/**
 * ASTM D2270's reference oils of index 0 (L) and 100 (H): the viscosity at 40 °C as a quadratic in that at
 * 100 °C, Y. Each row holds up to the Y in its first column.
 */
const REFERENCE_OILS = [
  [3.8, 1.14673, 1.7576, -0.109, 0.84155, 1.5521, -0.077],
  [4.4, 3.38095, -15.4952, 33.196, 0.78571, 1.7929, -0.183],
  [5, 2.5, -7.2143, 13.812, 0.82143, 1.5679, 0.119],
  [6.4, 0.101, 16.635, -45.469, 0.04985, 9.1613, -18.557],
  [7, 3.35714, -23.5643, 78.466, 0.22619, 7.7369, -16.656],
  [7.7, 0.01191, 21.475, -72.87, 0.79762, -0.7321, 14.61],
  [9, 0.41858, 16.1558, -56.04, 0.05794, 10.5156, -28.24],
  [12, 0.88779, 7.5527, -16.6, 0.26665, 6.7015, -10.81],
  [15, 0.7672, 10.7972, -38.18, 0.20073, 8.4658, -22.49],
  [18, 0.97305, 5.3135, -2.2, 0.28889, 5.9741, -4.93],
  [22, 0.97256, 5.25, -0.98, 0.24504, 7.416, -16.73],
  [28, 0.91413, 7.4759, -21.82, 0.20323, 9.1267, -34.23],
  [40, 0.87031, 9.7157, -50.77, 0.18411, 10.1015, -46.75],
  [55, 0.84703, 12.6752, -133.31, 0.17029, 11.4866, -80.62],
  [70, 0.85921, 11.1009, -83.19, 0.1713, 11.368, -76.94],
] as const;
const THICKEST_REFERENCE = [Infinity, 0.8353, 14.67, -216, 0.1684, 11.85, -97] as const;

/** The viscosity index to ASTM D2270 (ISO 2909, GOST 25371), not rounded. */
export function viscosityIndex(nu40: number, nu100: number): number {
  const row = REFERENCE_OILS.find((each) => nu100 <= each[0]) ?? THICKEST_REFERENCE;
  const low = (row[1] * nu100 + row[2]) * nu100 + row[3];
  const high = (row[4] * nu100 + row[5]) * nu100 + row[6];
  if (nu40 >= high) return (100 * (low - nu40)) / (low - high);
  return (10 ** (Math.log(high / nu40) / Math.log(nu100)) - 1) / 0.00715 + 100;
}

/** The viscosity at 100 °C of an oil of the given grade and viscosity index. */
export function viscosityAt100(nu40: number, index: number): number {
  return findRoot((nu100) => viscosityIndex(nu40, nu100) - index, 1.2, nu40, 1e-9);
}

export function checkOil({ nu40, nu100 }: GearOil): void {
  if (nu100 >= nu40) throw new Refusal({ code: "oilThickensWithHeat", quantity: "nu100", value: nu100, limit: nu40 });
}

const walther = (viscosity: number): number => Math.log(Math.log(viscosity + 0.7));
const logKelvin = (temperature: number): number => Math.log(temperature + 273.15);
const [LOG_40, LOG_100] = [logKelvin(40), logKelvin(100)];

/** mm²/s at a temperature in °C. ASTM D341: log log(ν + 0.7) is linear in the logarithm of the kelvins. */
export function kinematicViscosity({ nu40, nu100 }: Pick<GearOil, "nu40" | "nu100">, temperature: number): number {
  const along = (logKelvin(Math.min(temperature, HOTTEST_OIL)) - LOG_40) / (LOG_100 - LOG_40);
  return Math.exp(Math.exp(walther(nu40) * (1 - along) + walther(nu100) * along)) - 0.7;
}

/** An oil loses about 0.7 kg/m³ for each kelvin. */
const DENSITY_FALL = 0.7e-12;

/** MPa·s at a temperature in °C. */
export function dynamicViscosity(oil: GearOil, temperature: number): number {
  const density = oil.density - DENSITY_FALL * (Math.min(temperature, HOTTEST_OIL) - 15);
  return kinematicViscosity(oil, temperature) * density;
}
