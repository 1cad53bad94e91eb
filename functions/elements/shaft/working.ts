import { filletRadius, USUAL_YIELD_SHARE } from "../../../src/shaft/fatigue.js";
import { KEY_DIAMETERS } from "../../../src/shaft/key.js";
import { keywayLoss, NOTCH_FACTORS, SHARP_FILLET, SIZE_FACTORS } from "../../../src/shaft/raisers.js";
import { AT_A_GEAR, BEARING_SLOPES, LEAST_YIELD_SAFETY, USUAL_BEARING_SLOPE } from "../../../src/shaft/rating.js";
import { MOST_GEARS } from "../../../src/shaft/shaft.js";
import { text, type Text } from "../../language.js";
import {
  type Branch,
  equation,
  type Equation,
  refusal,
  SEARCH,
  type Section,
  stated,
  term,
  warning,
  type Working,
} from "../../working/equation.js";
import { columnTable, exact, linear, type LookupTable } from "../../working/lookup-table.js";
import { KEY_CHECK } from "./key-check.js";
import { upToCount } from "./loads.js";
import { SHAFT_CHECK } from "./shaft-check.js";
import { KEY_SECTION, KEY_TABLE } from "./working-key.js";
import { ofWeakest, STATICS_SECTIONS } from "./working-statics.js";

/** A table for each column of figures but the first, which holds the keys. */
function tablesOf(title: Text, data: Readonly<Record<string, readonly number[]>>): LookupTable[] {
  const [[, keys] = ["", []], ...columns] = Object.entries(data);
  return columns.map(([name, values]) => columnTable(name, title, linear(keys), values));
}

const TWINS = [
  { kind: "sigma", letter: "σ", column: "Sigma" },
  { kind: "tau", letter: "τ", column: "Tau" },
] as const;

const RAISERS = [
  ["fillet", "has(D)", text("Notch factor of the fillet")],
  ["keyway", "keyed = 1", text("Notch factor of the keyway")],
  ["press_fit", "fitted = 1", text("Notch factor of the press fit")],
] as const;

/** One branch for each set of raisers that a section can have, the fullest first. */
function highestOfRaisers(kind: string): Branch[] {
  return [7, 6, 5, 3, 4, 2, 1].map((set): Branch => {
    const present = RAISERS.filter((_, place) => set & (1 << place));
    const factors = present.map(([raiser]) => `${raiser}_${kind}`).join(", ");
    return [present.map(([, condition]) => condition).join(" and "), present.length > 1 ? `max(${factors})` : factors];
  });
}

const notch = (raiser: number, kind: string, letter: string, body: string | readonly Branch[]): Equation => {
  const [name, when, label] = RAISERS[raiser] ?? RAISERS[0];
  return equation(term(`${name}_${kind}`, `K_${letter}${raiser + 1}`, label), { when }, body);
};

const AT_SHOULDER = { when: "has(D)", source: "DIN 743-2" };
const ROUND = "pi*(diameter^4 - d0^4)";

const FATIGUE: Section = {
  title: text("Fatigue of the shaft"),
  basis: text(
    "A handbook estimate for an unlimited life, not confirmed against GOST 25.504. Bending reverses with each turn. Where stress raisers coincide, the highest factor is taken.",
  ),
  source: "handbook",
  tables: [
    ...tablesOf(text("Size factor in bending"), SIZE_FACTORS),
    ...tablesOf(text("Notch factor in bending"), NOTCH_FACTORS),
    KEY_TABLE,
  ],
  lines: [
    equation("yield", { source: "unconfirmed" }, `${USUAL_YIELD_SHARE}*strength`),
    refusal("yield > strength", "yieldOverStrength", { value: "yield", limit: "strength" }),
    equation("sigma_1", "0.43*strength"),
    equation("tau_1", "0.58*sigma_1"),
    equation("psi_tau", "0.01 + 0.0001*strength"),
    equation("KF_sigma", { source: "DIN 743-2" }, "1 - 0.22*lg(max(1, Rz))*(lg(strength/20) - 1)"),
    equation("KF_tau", { source: "DIN 743-2" }, "0.575*KF_sigma + 0.425"),
    equation(
      term("d0", "d_0", text("Bore"), "mm"),
      ofWeakest(({ step }) => step.bore ?? 0),
    ),
    equation(
      term("keyed", "δ_k", text("1 where the section has a keyway")),
      ofWeakest(({ keyway }) => Number(keyway)),
    ),
    equation(
      term("fitted", "δ_p", text("1 where the section has a press fit")),
      ofWeakest(({ pressFit }) => Number(pressFit)),
    ),
    equation(
      term("D", "D", text("Diameter of the shoulder"), "mm"),
      ofWeakest(({ shoulder }) => shoulder),
    ),
    equation(
      term("r", "r", text("Shoulder radius"), "mm"),
      { when: "has(D)" },
      ofWeakest(({ step }) => filletRadius(step)),
    ),
    ...TWINS.map(({ kind, letter }) =>
      equation(
        term(`own_${kind}`, `K_${letter}`),
        ofWeakest(({ step }) => step[`K_${kind}`]),
      ),
    ),
    equation(term("c", "c", text("Loss of section modulus to the keyway")), [
      ["keyed = 0", "0"],
      [
        `diameter >= ${KEY_DIAMETERS.least} and diameter <= ${KEY_DIAMETERS.most}`,
        "KEY[diameter, 'b']*KEY[diameter, 't1']*(diameter - KEY[diameter, 't1'])^2/(2*diameter)",
      ],
      ["else", ofWeakest(({ step }) => keywayLoss(step.diameter))],
    ]),
    equation(term("W", "W", text("Section modulus in bending, mm³")), `${ROUND}/(32*diameter) - c`),
    equation(term("Wk", "W_k", text("Section modulus in torsion, mm³")), `${ROUND}/(16*diameter) - c`),
    equation("sigma_a", "1000*M/W"),
    equation("tau_a", [
      ["given(rotation) and rotation = 'both'", "1000*T/Wk"],
      ["else", "500*T/Wk"],
    ]),
    equation("Kd_sigma", [
      ["alloy = 'yes'", "alloy[diameter]"],
      ["else", "carbon[diameter]"],
    ]),
    equation("Kd_tau", "alloy[diameter]"),
    equation(term("steep", "ρ"), AT_SHOULDER, "2*r/(D - diameter)"),
    equation(term("w", "w"), AT_SHOULDER, "r/diameter*(1 + 2*r/diameter)^2"),
    equation(
      term("alpha_sigma", "α_σ", text("Stress concentration factor")),
      AT_SHOULDER,
      "1 + 1/sqrt(0.62*steep + 11.6*w + 0.2*steep^3*diameter/D)",
    ),
    equation(
      term("alpha_tau", "α_τ", text("Stress concentration factor")),
      AT_SHOULDER,
      "1 + 1/sqrt(3.4*steep + 38*w + steep^2*diameter/D)",
    ),
    equation(
      term("fit_by_size", "k_d", text("Kσ/Kdσ of the press fit")),
      { when: "fitted = 1", source: "unconfirmed" },
      "(0.38 + 1.48*lg(min(diameter, 150)))*(0.305 + 0.0014*strength)",
    ),
    equation(
      term("fit", "k_p", text("Kσ/Kdσ of the press fit")),
      { when: "fitted = 1" },
      "max(pressFit[strength], fit_by_size)",
    ),
    ...TWINS.flatMap(({ kind, letter, column }) => [
      notch(0, kind, letter, [
        [`r <= ${SHARP_FILLET}*diameter`, `max(1 + q*(alpha_${kind} - 1), fillet${column}[strength])`],
        ["else", `1 + q*(alpha_${kind} - 1)`],
      ]),
      notch(1, kind, letter, `keyway${column}[strength]`),
      notch(2, kind, letter, kind === "sigma" ? "max(1, fit*Kd_sigma)" : "max(1, (0.4 + 0.6*fit)*Kd_tau)"),
      equation(`K_${kind}`, { givenAs: [] }, [
        [`has(own_${kind})`, `own_${kind}`],
        [`given(K_${kind})`, `K_${kind}`],
        ...highestOfRaisers(kind),
        ["else", "1"],
      ]),
    ]),
    equation("raiser", [
      ["has(own_sigma) or given(K_sigma)", "'given'"],
      ...RAISERS.map(([raiser, condition]): Branch => [
        `${condition} and K_sigma = ${raiser}_sigma and K_sigma > 1`,
        `'${raiser}'`,
      ]),
      ["else", "'none'"],
    ]),
    equation("KD_bending", "(K_sigma/Kd_sigma + 1/KF_sigma - 1)/KV"),
    equation("KD_torsion", "(K_tau/Kd_tau + 1/KF_tau - 1)/KV"),
    equation("S_sigma", { when: "M > 0" }, "sigma_1/(KD_bending*sigma_a)"),
    equation("S_tau", { when: "T > 0" }, [
      ["given(rotation) and rotation = 'both'", "tau_1/(KD_torsion*tau_a)"],
      ["else", "tau_1/(KD_torsion*tau_a + psi_tau*tau_a)"],
    ]),
    equation("safety", [
      ["T = 0", "S_sigma"],
      ["M = 0", "S_tau"],
      ["else", "S_sigma*S_tau/sqrt(S_sigma^2 + S_tau^2)"],
    ]),
    warning(
      `strength < ${NOTCH_FACTORS.strength[0]} or strength > ${NOTCH_FACTORS.strength[3]}`,
      "strengthPastTables",
      {
        value: "strength",
        low: String(NOTCH_FACTORS.strength[0]),
        high: String(NOTCH_FACTORS.strength[3]),
      },
    ),
    warning(`diameter > ${SIZE_FACTORS.diameter[6]}`, "shaftPastTables", {
      value: "diameter",
      limit: String(SIZE_FACTORS.diameter[6]),
    }),
    equation("moment_max", SEARCH),
    equation("stress_max", SEARCH),
    equation("yield_safety", "yield/(peak*stress_max)"),
  ],
};

const STEEPER = "max(slope_a, slope_b)";

const STIFFNESS: Section = {
  title: text("Stiffness of the shaft"),
  basis: text(
    "The curvature M/(E·I) is integrated along the steps in each plane. Shear and the bearings' own give are left out.",
  ),
  source: "",
  tables: [
    columnTable(
      "SLOPE",
      text("Allowed slope at a bearing"),
      exact(Object.keys(BEARING_SLOPES)),
      Object.values(BEARING_SLOPES),
    ),
  ],
  lines: [
    ...["deflection_max", "slope_a", "slope_b"].map((name) => equation(name, SEARCH)),
    ...upToCount(MOST_GEARS).flatMap((n) => {
      const [gear, allowed] = [String(n), `${AT_A_GEAR.deflection}*load${n}.module`];
      return [
        ...["deflection", "slope", "misalignment"].map((name) =>
          equation(name + gear, { when: `given(load${n}.sense)` }, SEARCH),
        ),
        warning(`has(slope${n}) and slope${n} > ${AT_A_GEAR.slope}`, "gearTilted", {
          gear,
          value: `slope${n}`,
          limit: String(AT_A_GEAR.slope),
        }),
        warning(`has(deflection${n}) and given(load${n}.module) and deflection${n} > ${allowed}`, "gearDeflected", {
          gear,
          value: `deflection${n}`,
          limit: allowed,
        }),
      ];
    }),
    equation("allowed_slope", { source: "NTN" }, [
      ["given(bearings)", "SLOPE[bearings]"],
      ["else", String(USUAL_BEARING_SLOPE)],
    ]),
    stated("Smin"),
    equation(
      term("k_strength", "k_S", text("Least of achieved over required")),
      `min(safety/Smin, yield_safety/${LEAST_YIELD_SAFETY})`,
    ),
    equation("reserve", [
      [`${STEEPER}*k_strength > allowed_slope`, `allowed_slope/${STEEPER}`],
      ["else", "k_strength"],
    ]),
    equation("governs", [
      ["reserve < k_strength", "'slope'"],
      ["reserve = safety/Smin", "'fatigue'"],
      ["else", "'yield'"],
    ]),
    equation("verdict", [
      ["reserve >= 1", "'pass'"],
      ["else", "'fail'"],
    ]),
  ],
};

export const SHAFT_WORKINGS: readonly Working[] = [
  { calls: SHAFT_CHECK, sections: [...STATICS_SECTIONS, FATIGUE, STIFFNESS] },
  { calls: KEY_CHECK, sections: [KEY_SECTION] },
];
