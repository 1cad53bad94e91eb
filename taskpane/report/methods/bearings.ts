import { BEARING_RATING } from "../../../functions/catalogue/bearing/bearing-rating.js";
import { text } from "../../../functions/language.js";
import type { Definition, Derivation } from "../method.js";

/** Of two bodies of one material. */
export const COMPLIANCE: Definition = {
  name: "eta",
  symbol: "η",
  unit: "1/MPa",
  label: text("Elastic constant"),
  formula: "2*(1 - nu^2)/E",
};

const PRESSURE_SCALE: Definition = {
  name: "B",
  symbol: "B",
  label: text("The method's size of contact"),
  formula: "sqrt(8*pi*ball_load*eta*ball_diameter/3)",
};

const BALL_LOAD = "ball_load = load/balls or table";

export const BALL_CONTACT: Derivation = {
  title: text("Contact of a ball"),
  basis: text(
    "Hertz's contact, or the model chosen, under the most loaded ball. An eccentric load is shared by Sjövall's integrals.",
  ),
  symbols: { groove: "f_g" },
  lines: [
    BALL_LOAD,
    "Rx = ball_diameter/2 or table",
    "Ry = groove*ball_diameter/(2*groove - 1) or table",
    "pmax = 3*ball_load/(2*pi*semi_major*semi_minor) or table",
  ],
};

export const RACE_WEAR: Derivation = {
  title: text("Wear of the race"),
  basis: text("Kuzmenko's calculation-and-test method: a power law of wear, integrated from a flat track."),
  // BEARING_WEAR has no limit, and the figures here don't depend on one.
  lenders: [{ calls: BEARING_RATING, changes: () => ({ wear_limit: 0.001 }) }],
  lines: [
    BALL_LOAD,
    COMPLIANCE,
    "a_flat = cbrt(3*ball_load*ball_diameter*eta/8)",
    "path = 2*a_flat*slip*balls*60*speed*hours",
    PRESSURE_SCALE,
    "half_width = ((ball_load/(pi*B))^m*kw*ball_diameter*path*((m + 4)/4))^(2/(m + 4))",
    "wear = half_width^2/ball_diameter",
  ],
};

export const WEAR_SCATTER: Derivation = {
  title: text("Reliability against wear"),
  basis: text("Load, wear coefficient and friction path scatter independently. Φ is the normal distribution function."),
  lenders: [{ calls: BEARING_RATING }],
  lines: [
    "variation = 4/(m + 4)*sqrt((m*vQ/2)^2 + vk^2 + vs^2) or table",
    "wear_margin = wear_limit/wear",
    "reliability = Phi((wear_margin - 1)/{variation|sqrt((wear_margin*v_limit)^2 + variation^2)})" +
      " or Phi(ln(wear_margin)/sqrt(ln(1 + variation^2) + ln(1 + v_limit^2)))",
    "fatigue_reliability = 0.9^((max(0, hours/L10h - 0.05)/0.95)^1.5)",
    "total_reliability = reliability*fatigue_reliability",
  ],
};

export const FATIGUE: Derivation = {
  title: text("Fatigue life"),
  basis: text("ISO 281 and ISO 76 (GOST 18855 and 18854), for a contact angle of 90°."),
  givenAs: { C: "bearing", C0: "bearing" },
  lines: [
    "C = 1.3*146.2*(ball_diameter/pitch_diameter)^0.3*balls^(2/3)*{ball_diameter^1.8|3.647*ball_diameter^1.4}",
    "C0 = 61.6*balls*ball_diameter^2",
    "equivalent_load = load or table",
    "L10 = (C/equivalent_load)^3",
    "L10h = 1e6*L10/(60*speed)",
    "a1 = 0.95*(ln(reliability)/ln(0.9))^(2/3) + 0.05",
    "life = a1*L10h",
    "static_safety = C0/load or table",
  ],
};

export const WEAR_FIT: Derivation = {
  title: text("The law of wear"),
  basis: text(
    "The readings are fitted to a = C·s^β by least squares on their logarithms. Kuzmenko's law follows from C and β.",
  ),
  lines: [
    "r2",
    "m = (2 - 4*beta)/beta",
    COMPLIANCE,
    PRESSURE_SCALE,
    "kw = 2*beta*C^(1/beta)/ball_diameter*(pi*B/ball_load)^m",
  ],
};

export const WEAR_LIFE: Derivation = {
  title: text("Life against wear"),
  basis: text("The hours at which the reliability against wear falls to the probability asked for."),
  lines: ["wear_life"],
};
