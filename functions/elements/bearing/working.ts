import { equivalentThrust } from "../../../src/bearing/ball-load.js";
import { text } from "../../language.js";
import {
  type Branch,
  equation,
  type Line,
  refusal,
  search,
  SEARCH,
  type Section,
  term,
  warning,
  type Working,
} from "../../working/equation.js";
import { BEARING_CONTACT } from "./bearing-contact.js";
import { BEARING_FATIGUE } from "./bearing-fatigue.js";
import { BEARING_FIT } from "./bearing-fit.js";
import { BEARING_LIFE } from "./bearing-life.js";
import { BEARING_RATING } from "./bearing-rating.js";
import { BEARING_RELIABILITY } from "./bearing-reliability.js";
import { BEARING_SLIP } from "./bearing-slip.js";
import { BEARING_WEAR } from "./bearing-wear.js";
import { type LoadedBallsInput, toLoadedBalls } from "./duty.js";
import { slip } from "./wear-case.js";
import { WEAR_RELIABILITY } from "./wear-reliability.js";
import { BALLS, fromSize, inferredSet, SIZES, STEEL_LINES } from "./working-balls.js";
import { CONTACT } from "./working-contact.js";

const KUZMENKO = "Kuzmenko";

const PRESSURE_SCALE = equation(
  term("B", "B", text("The method's size of contact")),
  "sqrt(8*pi*ball_load*eta*ball_diameter/3)",
);
const HALF_LAW = text("The wear law's `m` and `kw` go together. Give both, or neither.");

const WEAR_LAW: Section = {
  title: text("Wear of the race"),
  basis: text("Kuzmenko's calculation-and-test method: a power law of wear, integrated from a flat track."),
  source: KUZMENKO,
  measures: BEARING_RATING.outputs,
  lines: [
    refusal("(given(m) or given(kw)) and not (given(m) and given(kw))", HALF_LAW),
    equation("race", { when: "not given(m)" }, []),
    equation("m", [
      ["race = 'hardened'", "10"],
      ["else", "13.3"],
    ]),
    equation("kw", [
      ["race = 'hardened'", "1.9e-23/9.80665^10"],
      ["else", "1.65e-23/9.80665^13.3"],
    ]),
    ...STEEL_LINES,
    equation("a_flat", "cbrt(3*ball_load*ball_diameter*eta/8)"),
    PRESSURE_SCALE,
    equation(
      term("growth", "G", text("Logarithm of the groove's growth")),
      "m*ln(ball_load/(pi*B)) + ln(kw) + ln(ball_diameter*(m + 4)/4)",
    ),
    warning("not given(m)", "runInConstants"),
    warning("not given(m) and (ball_load < 5*9.80665 or ball_load > 30*9.80665)", "outsideTestedLoads", {
      value: "ball_load/9.80665",
      low: "5",
      high: "30",
    }),
  ],
};

const WORN: Section = {
  ...WEAR_LAW,
  lines: [
    ...WEAR_LAW.lines,
    equation("path", "2*a_flat*slip*balls*60*speed*hours"),
    equation("half_width", "exp(2*(growth + ln(path))/(m + 4))"),
    refusal("half_width >= ball_diameter/2", "wornThrough", { value: "half_width", limit: "ball_diameter/2" }),
    equation("wear", "half_width^2/ball_diameter"),
    equation("sigma", "ball_load/(pi*B*sqrt(half_width))"),
    warning("half_width > ball_diameter/4", "wideWearGroove", { value: "half_width" }),
  ],
};

const REACHABLE = refusal("wear_limit >= ball_diameter/4", "wearLimitPastBall", {
  value: "wear_limit",
  limit: "ball_diameter/4",
});

const VARIATION = equation("variation", [
  ["distribution = 'normal'", "4/(m + 4)*sqrt((m*vQ/2)^2 + vk^2 + vs^2)"],
  ["else", "sqrt(exp((4/(m + 4))^2*((m/2)^2*ln(1 + vQ^2) + ln(1 + vk^2) + ln(1 + vs^2))) - 1)"],
]);

const LOG_SPREAD = "sqrt(ln(1 + variation^2) + ln(1 + v_limit^2))";

const reliabilityAt = (margin: string): Branch[] => [
  [`variation = 0 and v_limit = 0 and ${margin} > 1`, "1"],
  ["variation = 0 and v_limit = 0", "0"],
  ["distribution = 'normal'", `Phi((${margin} - 1)/sqrt((${margin}*v_limit)^2 + variation^2))`],
  ["else", `Phi(ln(${margin})/${LOG_SPREAD})`],
];

const RELIABILITY_LINES = [
  equation("wear_margin", "wear_limit/wear"),
  equation("reliability", reliabilityAt("wear_margin")),
];

const SCATTER: Section = {
  title: text("Reliability against wear"),
  basis: text("Load, wear coefficient and friction path scatter independently. Φ is the normal distribution function."),
  source: KUZMENKO,
  measures: BEARING_RATING.outputs,
  lines: [REACHABLE, VARIATION, ...RELIABILITY_LINES],
};

const NORMAL = "distribution = 'normal'";

const WEAR_LIFE: Section = {
  ...SCATTER,
  title: text("Life against wear"),
  basis: text("The hours at which the reliability against wear falls to the probability asked for."),
  lines: [
    REACHABLE,
    VARIATION,
    equation(term("deviate", "z_P", text("Normal deviate")), "arcPhi(probability)"),
    refusal(`${NORMAL} and deviate*variation <= -1`, "reliabilityTooLow", {
      value: "probability",
      limit: "Phi(-1/variation)",
    }),
    refusal(`${NORMAL} and deviate*v_limit >= 1`, "reliabilityTooHigh", {
      value: "probability",
      limit: "Phi(1/v_limit)",
    }),
    equation(
      term("spread", "S"),
      { when: NORMAL },
      "deviate*sqrt(variation^2 + v_limit^2 - (deviate*variation*v_limit)^2)",
    ),
    equation("wear_margin", [
      [`${NORMAL} and deviate >= 0`, "(1 + spread)/(1 - (deviate*v_limit)^2)"],
      [NORMAL, "(1 - (deviate*variation)^2)/(1 - spread)"],
      ["else", `exp(deviate*${LOG_SPREAD})`],
    ]),
    equation("wear", "wear_limit/wear_margin"),
    refusal("wear >= ball_diameter/4", "wearLimitPastBall", { value: "wear", limit: "ball_diameter/4" }),
    warning("wear > ball_diameter/16", "wideWearGroove", { value: "sqrt(wear*ball_diameter)" }),
    equation("path", "exp((m + 4)*ln(wear*ball_diameter)/4 - growth)"),
    equation("wear_life", "path/(2*a_flat*slip*balls*60*speed)"),
  ],
};

const RATED = { when: "has(pitch_diameter)" };

const FATIGUE: Section = {
  title: text("Fatigue life"),
  basis: text("ISO 281 and ISO 76 (GOST 18855 and 18854), for a contact angle of 90°."),
  source: "ISO 281",
  measures: BEARING_FATIGUE.outputs,
  lines: [
    equation(term("fc", "f_c"), RATED, "146.2*(ball_diameter/pitch_diameter)^0.3"),
    equation("C", RATED, [
      ["ball_diameter <= 25.4", "1.3*fc*balls^(2/3)*ball_diameter^1.8"],
      ["else", "3.647*1.3*fc*balls^(2/3)*ball_diameter^1.4"],
    ]),
    equation("C0", { source: "ISO 76" }, "61.6*balls*ball_diameter^2"),
    equation("equivalent_load", [
      ["eccentricity = 0", "load"],
      ["else", search((input: LoadedBallsInput) => equivalentThrust(toLoadedBalls(input).thrust))],
    ]),
    equation("L10", RATED, "(C/equivalent_load)^3"),
    equation("L10h", RATED, "1e6*L10/(60*speed)"),
    equation("static_safety", { source: "ISO 76" }, "C0/(balls*ball_load)"),
    warning("has(C) and static_safety < 1", "overStaticRating", {
      value: "static_safety",
      limit: "static_safety*load",
    }),
    warning("has(C) and equivalent_load > C/2", "heavyBearingLoad", { value: "equivalent_load", limit: "C/2" }),
    warning(
      "has(C) and not given(C) and (ball_diameter/pitch_diameter < 0.01 or ball_diameter/pitch_diameter > 0.35)",
      "outsideRatingTable",
      { value: "ball_diameter/pitch_diameter", low: "0.01", high: "0.35" },
    ),
    warning("has(C) and groove > 0.54 and not (given(C) and given(C0))", "grooveTooOpen", {
      value: "groove",
      limit: "0.54",
    }),
  ],
};

const withLines = (section: Section, ...lines: Line[]): Section => ({
  ...section,
  lines: [...section.lines, ...lines],
});

const lifeFactorAt = (reliability: string): string => `0.95*(ln(${reliability})/ln(0.9))^(2/3) + 0.05`;

const BOTH_FAILURES = withLines(
  FATIGUE,
  equation("fatigue_reliability", RATED, "0.9^((max(0, hours/L10h - 0.05)/0.95)^1.5)"),
  equation("total_reliability", RATED, "reliability*fatigue_reliability"),
  warning("has(L10h) and hours > L10h", "pastRatingLife", { limit: "L10h" }),
  equation(
    term("level", "P_c", text("Reliability at which the two lives are compared")),
    RATED,
    "min(0.9, max(0.5, min(reliability, fatigue_reliability)))",
  ),
  equation(
    term("fatigue_life", "L_f", text("Fatigue life at that reliability"), "h"),
    RATED,
    `(${lifeFactorAt("level")})*L10h`,
  ),
  equation(
    term("margin_then", "n_f", text("Allowed over expected wear at that time")),
    RATED,
    "wear_margin*(hours/fatigue_life)^(4/(m + 4))",
  ),
  equation(
    term("reliability_then", "P_w", text("Reliability by wear at that time")),
    RATED,
    reliabilityAt("margin_then"),
  ),
  equation("governs", RATED, [
    ["reliability_then > level", "'fatigue'"],
    ["else", "'wear'"],
  ]),
);

const HEAVIEST = "load*min(static_safety, C/(2*equivalent_load))";

const FATIGUE_LIFE = withLines(
  FATIGUE,
  refusal("not has(pitch_diameter)", text("Give the pitch diameter of the balls, or a bearing.")),
  equation("a1", lifeFactorAt("reliability")),
  equation("life", "a1*L10h"),
  equation("allowed_load", { when: "given(wanted_life)", symbol: "[F]" }, "load*cbrt(life/wanted_life)"),
  warning(`given(wanted_life) and allowed_load > ${HEAVIEST}`, "allowedLoadTooHeavy", {
    value: "allowed_load",
    limit: HEAVIEST,
  }),
);

const lawAt = (beta: string, m: string): string =>
  `exp(mean_y/${beta} - mean_x - ${m}*ln(ball_load/(pi*B)))*2*${beta}/ball_diameter`;

const WEAR_FIT: Section = {
  title: text("The law of wear"),
  basis: text(
    "The readings are fitted to a = C·s^β by least squares on their logarithms. Kuzmenko's law follows from C and β.",
  ),
  source: KUZMENKO,
  tables: [SIZES],
  lines: [
    inferredSet("given(bearing) and not given(ball_diameter)"),
    fromSize("ball_diameter", "ballDiameter"),
    equation("readings", { symbol: "n" }, "sum(paths/paths)"),
    equation(term("mean_x", "X"), "sum(ln(paths))/readings"),
    equation(term("mean_y", "Y"), "sum(ln(half_widths))/readings"),
    equation(term("Sxx", "S_xx"), "sum((ln(paths) - mean_x)^2)"),
    equation(term("Syy", "S_yy"), "sum((ln(half_widths) - mean_y)^2)"),
    equation(term("Sxy", "S_xy"), "sum((ln(paths) - mean_x)*(ln(half_widths) - mean_y))"),
    equation("beta", "Sxy/Sxx"),
    equation("C", "exp(mean_y - beta*mean_x)"),
    equation("r2", "Sxy^2/(Sxx*Syy)"),
    equation("m", "(2 - 4*beta)/beta"),
    ...STEEL_LINES,
    PRESSURE_SCALE,
    equation("kw", lawAt("beta", "m")),
    ...["beta_low", "beta_high", "C_low", "C_high", "m_low", "m_high"].map((name) => equation(name, SEARCH)),
    equation("kw_at_m_low", { when: "has(m_low)" }, lawAt("beta_high", "m_low")),
    equation("kw_at_m_high", { when: "has(m_high)" }, lawAt("beta_low", "m_high")),
    warning("highest(half_widths) > ball_diameter/4", "wideWearGroove", { value: "highest(half_widths)" }),
    warning("readings = 2", "twoReadings"),
    warning("readings > 2 and (r2 < 0.9 or not has(m_low) or not has(m_high))", "looseWearFit", {
      value: "r2",
      low: "beta_low",
      high: "beta_high",
    }),
  ],
};

const SLIP: Section = {
  title: slip.label,
  basis: text("A cage that doesn't slip makes half the ring's motion."),
  source: KUZMENKO,
  lines: [
    refusal("2*cage/ring > 1.000000000001", "cageLeads", { value: "cage/ring" }),
    equation("slip", "max(0, 1 - 2*cage/ring)"),
  ],
};

export const BEARING_WORKINGS: readonly Working[] = [
  { calls: BEARING_WEAR, sections: [BALLS, WORN] },
  { calls: BEARING_RELIABILITY, sections: [BALLS, WORN, SCATTER] },
  { calls: BEARING_LIFE, sections: [BALLS, WEAR_LAW, WEAR_LIFE] },
  { calls: BEARING_RATING, sections: [BALLS, WORN, SCATTER, BOTH_FAILURES] },
  { calls: BEARING_FATIGUE, sections: [BALLS, FATIGUE_LIFE] },
  { calls: BEARING_CONTACT, sections: [BALLS, CONTACT] },
  { calls: BEARING_FIT, sections: [WEAR_FIT] },
  { calls: BEARING_SLIP, sections: [SLIP] },
  { calls: WEAR_RELIABILITY, sections: [{ ...SCATTER, lines: RELIABILITY_LINES }] },
];
