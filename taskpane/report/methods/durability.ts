import { text } from "../../../functions/language.js";
import type { Derivation } from "../method.js";
import { contactAt, CURVATURE, ELASTICITY, LINE_LOAD, OF_GEOMETRY } from "./gear-pair.js";

const SLIDING = "abs(v_roll1 - v_roll2)";

function wearOf(gear: 1 | 2, title: Derivation["title"]): Derivation {
  const share = gear === 1 ? "" : "*(wear_ratio/u)";
  return {
    title,
    basis: text(
      "Archard's law, or the abrasive law, at the point that wears fastest. The profile is taken as unworn throughout.",
    ),
    lenders: [OF_GEOMETRY, contactAt(`wear${gear}_at`)],
    symbols: {
      wear1_at: "φ_1",
      wear2_at: "φ_2",
      wear_rate1: "I_1",
      wear_rate2: "I_2",
      life: "L",
      wear_ratio: "k_21",
      abrasive_exponent: "n_A",
    },
    lines: [
      `wear${gear}_at`,
      LINE_LOAD,
      `wear_rate${gear} = 60000*coefficient*speed*line_load*${SLIDING}/v_roll${gear}${share}` +
        ` or 3.6e9*coefficient*abrasive^abrasive_exponent*pressure^2*${SLIDING}${share}`,
      `wear${gear} = wear_rate${gear}*hours/1000`,
      ...(gear === 2 ? ["life = 1000*wear_limit/max(wear_rate1, wear_rate2)"] : []),
    ],
  };
}

export const PINION_WEAR = wearOf(1, text("Wear of the pinion"));
export const WHEEL_WEAR = wearOf(2, text("Wear of the wheel, and life"));

const THERMAL = "({BM|BM1}*sqrt(v_roll1) + {BM|BM2}*sqrt(v_roll2))";

export const SCUFFING: Derivation = {
  title: text("Scuffing"),
  basis: text(
    "Blok's flash temperature at the hottest point. Friction, bulk and scuffing temperature are estimates after ISO/TS 6336-20 (unconfirmed).",
  ),
  lenders: [OF_GEOMETRY, contactAt("flash_at")],
  symbols: { flash_at: "φ", mean_flash: "Θ_flm", margin: "ΔΘ" },
  lines: [
    "flash_at",
    ...CURVATURE,
    LINE_LOAD,
    ELASTICITY,
    "half_width = 2*sqrt(line_load*rho)/(pi*ZE)",
    `flash = 1110*friction*line_load*${SLIDING}/(sqrt(2*half_width/1000)*${THERMAL})`,
    "bulk_temperature = oil_temperature + 0.47*{|1.2*}mean_flash",
    "contact_temperature = bulk_temperature + flash",
    "scuffing_temperature = 80 + 2.25*fzg^2/oil_viscosity^0.05",
    "margin = scuffing_temperature - contact_temperature",
  ],
};

export const OIL_FILM: Derivation = {
  title: text("Oil film"),
  basis: text(
    "Dowson and Higginson's least film, or Grubin's, where it is thinnest. The oil enters at the teeth's bulk temperature.",
  ),
  lenders: [OF_GEOMETRY, contactAt("film_at")],
  symbols: { film_at: "φ" },
  lines: [
    "film_at",
    ...CURVATURE,
    LINE_LOAD,
    {
      name: "modulus",
      symbol: "E′",
      unit: "MPa",
      label: text("Reduced modulus"),
      formula: "2/((1 - nu1^2)/E1 + (1 - nu2^2)/E2)",
    },
    {
      name: "U",
      symbol: "U",
      label: text("Speed parameter"),
      formula: "bulk_viscosity*(v_roll1 + v_roll2)/(2e6*modulus*rho)",
    },
    {
      name: "W",
      symbol: "W",
      label: text("Load parameter"),
      formula: "line_load/(modulus*rho)",
    },
    "film = 2650*rho*(alpha_p*modulus)^0.54*U^0.7/W^0.13 or 1950*rho*(alpha_p*modulus*U)^(8/11)/W^(1/11)",
    "lambda = film/sqrt(Rq1^2 + Rq2^2)",
  ],
};

export const POWER_LIMITS: Derivation = {
  title: text("Power limits"),
  basis: text(
    "Each is the highest power at which its own check still passes at this speed: strength to GOST 21354-87, the least λ, and the least margin against scuffing.",
  ),
  symbols: { strength_power: "P_σ", film_power: "P_λ", scuffing_power: "P_Θ" },
  lines: ["allowed_power = min(strength_power, film_power, scuffing_power) or table"],
};
