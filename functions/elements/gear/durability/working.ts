import { type Text, text } from "../../../language.js";
import {
  equation,
  type Line,
  SEARCH,
  type Section,
  stated,
  term,
  warning,
  type Working,
} from "../../../working/equation.js";
import { GEAR_CONTACT } from "../gear-contact.js";
import { Ra } from "../rating/options.js";
import { HARDNESS } from "../rating/working.js";
import { contactUnder, ELASTIC_CONSTANTS, LOADED_FLANKS, reducedRadiusAt } from "../working/contact.js";
import { each, gearSection } from "../working/section.js";
import { GEAR_LIMITS } from "./gear-limits.js";
import { GEAR_SCUFFING } from "./gear-scuffing.js";
import { GEAR_WEAR } from "./gear-wear.js";
import { BM } from "./lubrication.js";
import { APPROACH_FACTOR, FRICTION_LOAD, SHARED_LINE_LOAD, SHARING } from "./working-sharing.js";

const searched = (...names: string[]): Line[] => names.map((name) => equation(name, { givenAs: [] }, SEARCH));

/** The contact at the roll angle that a figure gives. */
const contactAt = (roll: string): Line[] => [
  equation("rho1", `rho_A + db1*rad(${roll})/2`),
  ...contactUnder(SHARED_LINE_LOAD),
];

const SLIDING = "abs(v_roll1 - v_roll2)";

function wearOf(gear: 1 | 2, title: Text): Section {
  const share = gear === 1 ? "" : "*wear_ratio/u";
  return gearSection({
    title,
    basis: text(
      "Archard's law, or the abrasive law, at the point that wears fastest. The profile is taken as unworn throughout.",
    ),
    source: "Archard",
    measures: GEAR_CONTACT.outputs,
    lines: [
      ...searched(`wear${gear}_at`),
      ...contactAt(`wear${gear}_at`),
      equation(`wear${gear}_dy`, `dy${gear}`),
      equation(term(`unit_rate${gear}`, `I′_${gear}`, text("Wear rate for a coefficient of 1")), [
        ["law = 'archard'", `60000*speed*line_load*${SLIDING}/v_roll${gear}${share}`],
        ["else", `3.6e9*abrasive^abrasive_exponent*pressure^2*${SLIDING}${share}`],
      ]),
    ],
  });
}

const ABRASIVE = { when: "law = 'abrasive'" };

const WEAR_LAW = gearSection({
  title: text("The law of wear"),
  basis: text("The abrasive law was found for 0.5–2 % of abrasive in the oil."),
  source: "Archard",
  lines: [equation("abrasive", ABRASIVE, "1"), equation("abrasive_exponent", { ...ABRASIVE, symbol: "n_A" }, "1")],
});

const WEAR_LIFE = gearSection({
  ...WEAR_LAW,
  title: text("Wear and life"),
  basis: text("Wear grows in step with the running time."),
  lines: [
    equation("measured_on", { when: "given(measured)" }, "'pinion'"),
    equation("coefficient", [
      ["measured_on = 'pinion'", "1000*measured/(measured_hours*unit_rate1)"],
      ["else", "1000*measured/(measured_hours*unit_rate2)"],
    ]),
    equation("wear_rate#", { symbol: "I_#" }, "coefficient*unit_rate#"),
    equation("wear#", "wear_rate#*hours/1000"),
    equation("wear_limit", "0.3*module"),
    equation("life", { symbol: "L" }, "1000*wear_limit/max(wear_rate1, wear_rate2)"),
    warning("hours > life", "wornPastLimit", { value: "hours", limit: "life", allowedDepth: "wear_limit" }),
    warning("law = 'abrasive' and (abrasive < 0.5 or abrasive > 2)", "abrasiveOutOfRange", {
      value: "abrasive",
      lowest: "0.5",
      highest: "2",
    }),
    equation("verdict", [
      ["hours <= life", "'pass'"],
      ["else", "'fail'"],
    ]),
  ],
});

/** mPa·s at a temperature: log log(ν + 0.7) is linear in the logarithm of the kelvins. */
const viscosityAt = (name: string, temperature: string): Line[] => {
  const [held, along, kinematic] = [`min(${temperature}, 250)`, `${name}_along`, `${name}_kinematic`];
  const source = { source: "ASTM D341, ISO 6336-1, (147)–(154)" };
  return [
    equation(term(along, "t"), source, `ln((${held} + 273.15)/313.15)/ln(373.15/313.15)`),
    equation(
      term(kinematic, "ν", text("Kinematic viscosity"), "mm²/s"),
      source,
      `exp(ln(oil + 0.7)^(1 - ${along})*ln(nu100 + 0.7)^${along}) - 0.7`,
    ),
    equation(name, source, `${kinematic}*(oil_density - 0.7*(${held} - 15))/1000`),
  ];
};

const OIL = gearSection({
  title: text("Oil"),
  basis: text("The viscosity at 100 °C follows from the viscosity index, to ASTM D2270."),
  source: "ISO/TS 6336-20",
  lines: [
    equation("nu100", { source: "ASTM D2270" }, SEARCH),
    ...searched("VI"),
    ...viscosityAt("oil_viscosity", "oil_temperature"),
    equation("scuffing_temperature", "80 + (0.85 + 1.4*XW)*fzg^2/oil_viscosity^0.05"),
    stated(each(Ra)),
    equation("Rq#", "1.25*Ra#"),
  ],
});

const HOTTER = "max(bulk_temperature, oil_temperature)";
const WORKING_SPEED = "v_sum/(2*sin(alpha_w))";

const SCUFFING = gearSection({
  title: text("Scuffing"),
  basis: text(
    "Blok's flash temperature at the hottest point. Friction, bulk and scuffing temperature are estimates after ISO/TS 6336-20 (unconfirmed).",
  ),
  source: "ISO/TS 6336-20",
  measures: GEAR_CONTACT.outputs,
  lines: [
    FRICTION_LOAD,
    equation(
      term("v_sum", "v_ΣC", text("Sum of the rolling speeds at the pitch point"), "m/s"),
      "pi*speed*rho_C/15000",
    ),
    equation(
      "friction",
      `0.06*(w_friction/(v_sum*${reducedRadiusAt("rho_C")}))^0.2*((Ra1 + Ra2)/2)^0.25/oil_viscosity^0.05`,
    ),
    ...searched("flash_at"),
    ...contactAt("flash_at"),
    stated(each(BM)),
    APPROACH_FACTOR,
    equation(
      "flash",
      `1110*XJ*friction*line_load*${SLIDING}/(sqrt(2*half_width/1000)*(BM1*sqrt(v_roll1) + BM2*sqrt(v_roll2)))`,
    ),
    equation("mean_flash", { symbol: "Θ_flm" }, SEARCH),
    equation("bulk_temperature", [
      ["lubrication = 'spray'", "oil_temperature + 0.47*1.2*mean_flash"],
      ["else", "oil_temperature + 0.47*mean_flash"],
    ]),
    warning(`bulk_temperature <= 250 and ${HOTTER} > 140`, "viscosityExtrapolated", { value: HOTTER, limit: "140" }),
    warning("bulk_temperature > 250", "teethTooHot", { value: "bulk_temperature", limit: "250" }),
    warning(`not given(friction) and (${WORKING_SPEED} < 1 or ${WORKING_SPEED} > 50)`, "frictionOutOfRange", {
      value: WORKING_SPEED,
      lowest: "1",
      highest: "50",
    }),
    equation("contact_temperature", "bulk_temperature + flash"),
    equation("margin", { symbol: "ΔΘ" }, "scuffing_temperature - contact_temperature"),
    warning("margin < 0", "scuffs", { value: "contact_temperature", limit: "scuffing_temperature" }),
    warning("margin >= 0 and margin < margin_min", "lowScuffingMargin", { value: "margin", limit: "margin_min" }),
    equation("load_margin", { symbol: "S_B" }, SEARCH),
    equation("verdict", [
      ["margin >= margin_min", "'pass'"],
      ["else", "'fail'"],
    ]),
  ],
});

const OIL_FILM = gearSection({
  title: text("Oil film"),
  basis: text(
    "Dowson and Higginson's least film, or Grubin's, where it is thinnest. The oil enters at the teeth's bulk temperature.",
  ),
  source: "Dowson, Higginson",
  measures: GEAR_CONTACT.outputs,
  lines: [
    ...searched("film_at"),
    ...contactAt("film_at"),
    ...viscosityAt("bulk_viscosity", "bulk_temperature"),
    equation(term("modulus", "E′", text("Reduced modulus"), "MPa"), "2*pi*ZE^2"),
    equation(term("U", "U", text("Speed parameter")), "bulk_viscosity*(v_roll1 + v_roll2)/(2e6*modulus*rho)"),
    equation(term("W", "W", text("Load parameter")), "line_load/(modulus*rho)"),
    equation("film", [
      ["film_model = 'dowson'", "2650*rho*(alpha_p*modulus)^0.54*U^0.7/W^0.13"],
      ["else", "1950*rho*(alpha_p*modulus*U)^(8/11)/W^(1/11)"],
    ]),
    equation("lambda", "film/sqrt(Rq1^2 + Rq2^2)"),
    warning("lambda < lambda_min", "thinFilm", { value: "lambda", limit: "lambda_min" }),
    equation("film_verdict", [
      ["lambda >= lambda_min", "'pass'"],
      ["else", "'fail'"],
    ]),
  ],
});

const POWER_LIMITS_SECTION = gearSection({
  title: text("Power limits"),
  basis: text(
    "Each is the highest power at which its own check still passes at this speed: strength to GOST 21354-87, the least λ, and the least margin against scuffing. The film is advice, unless it is made a limit.",
  ),
  source: "GOST 21354-87, ISO/TS 6336-20",
  lines: [
    ...ELASTIC_CONSTANTS,
    ...searched(
      "KH",
      "strength_power",
      "film_power",
      "scuffing_power",
      "scuffing_onset_power",
      "governs",
      "allowed_power",
      "verdict",
      "duty_lambda",
    ),
    equation("film_regime", [
      ["duty_lambda < 1", "'boundary'"],
      ["duty_lambda < 3", "'mixed'"],
      ["else", "'full'"],
    ]),
    ...searched("oil_needed", "Ra_needed"),
    ...searched("film_strength_speed", "strength_scuffing_speed", "film_scuffing_speed"),
  ],
});

export const DURABILITY_WORKINGS: readonly Working[] = [
  {
    calls: GEAR_WEAR,
    sections: [
      ...LOADED_FLANKS,
      SHARING,
      WEAR_LAW,
      wearOf(1, text("Wear of the pinion")),
      wearOf(2, text("Wear of the wheel")),
      WEAR_LIFE,
    ],
  },
  { calls: GEAR_SCUFFING, sections: [...LOADED_FLANKS, SHARING, OIL, SCUFFING, OIL_FILM] },
  { calls: GEAR_LIMITS, sections: [HARDNESS, OIL, POWER_LIMITS_SECTION] },
];
