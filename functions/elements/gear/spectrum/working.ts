import { HIGHEST_LIKELY_SHARE, TIME_ROUNDING } from "../../../../src/gear/spectrum/table.js";
import { text } from "../../../language.js";
import { hours } from "../../../quantities.js";
import {
  type Branch,
  equation,
  type Line,
  refusal,
  term,
  warning,
  type Section,
  type EquationNotes,
  SEARCH,
} from "../../../working/equation.js";
import { speed } from "../load.js";
import { NOMINAL_LOAD } from "../working/contact.js";
import { gearSection } from "../working/section.js";

// The working of a load that varies, whatever the standard. It ends with the steady `T1`, `speed` and `hours` that a
// rating's own sections then take.

export const HAS_SPECTRUM = "given(spectrum.load)";
const WITH_SPECTRUM = { when: HAS_SPECTRUM };

/** The condition under which the safety factors are those of Miner's sum. */
export const BY_MINER = `(${HAS_SPECTRUM} or regime <> '0')`;

/** A row's speed, and its torque in the measure of the spectrum's loads. */
const ROW_SPEED = "(spectrum.speed + spectrum.rated*n_0)";
const ROW_LOAD = `spectrum.load*(n_0/${ROW_SPEED})^k_P`;

/** What a formula over the rows may use: a row's torque over the highest, and its turns over all the rows'. */
interface RowTerms {
  readonly torque: string;
  readonly turns: string;
  readonly isHeaviest: string;
}

const termsOf = (load: string, turns: string): RowTerms => ({
  torque: `(${load}/L_max)`,
  turns: `${turns}/turns_sum`,
  isHeaviest: `floor(${load}/L_max + 1e-9)`,
});

/** A formula over a spectrum's rows, with their speeds or without. */
export const overRows = (formula: (row: RowTerms) => string): Branch[] => {
  return [
    [`given(spectrum.speed)`, formula(termsOf(ROW_LOAD, `spectrum.time*${ROW_SPEED}`))],
    [`${HAS_SPECTRUM}`, formula(termsOf("spectrum.load", "spectrum.time"))],
  ];
};

const IN_HOURS = `${HAS_SPECTRUM} and spectrum.time_in = 'hours'`;
const TIMES = { value: "t_sum", limit: "hours" };

export const VARYING_LOAD = gearSection({
  title: text("The load to be rated"),
  basis: text("A spectrum's stresses are given at its highest torque, for the turns of all its rows."),
  source: "",
  measures: NOMINAL_LOAD.measures ?? [],
  lines: [
    refusal(`${HAS_SPECTRUM} and regime <> '0'`, "spectrumAndRegime"),
    refusal(`${HAS_SPECTRUM} and highest(spectrum.load) <= 0`, "spectrumIdle"),
    equation(term("T_0", "T_0", text("Pinion torque as given"), "N·m"), [
      ["load = 'torque'", "power"],
      ["else", "30000*power/(pi*speed)"],
    ]),
    equation(term("n_0", "n_0", speed.label, "rpm"), WITH_SPECTRUM, "speed"),
    equation(term("k_P", "k_P", text("1 where the spectrum's loads are powers")), { when: "given(spectrum.speed)" }, [
      ["spectrum.load_kind = 'power' or (spectrum.load_kind = 'rated' and load = 'power')", "1"],
      ["else", "0"],
    ]),
    equation(term("L_max", "L_max", text("The spectrum's highest load")), WITH_SPECTRUM, [
      ["given(spectrum.speed)", `highest(${ROW_LOAD})`],
      ["else", "highest(spectrum.load)"],
    ]),
    equation(term("t_sum", "t_Σ", text("Sum of the spectrum's times")), WITH_SPECTRUM, "sum(spectrum.time)"),
    equation(term("turns_sum", "N_Σ"), WITH_SPECTRUM, [
      ["given(spectrum.speed)", `sum(spectrum.time*${ROW_SPEED})`],
      ["else", "t_sum"],
    ]),
    warning(
      `${HAS_SPECTRUM} and spectrum.time_in = 'shares' and abs(t_sum - 1) > ${TIME_ROUNDING}`,
      "spectrumSharesScaled",
      {
        value: "100*t_sum",
      },
    ),
    warning(`${IN_HOURS} and t_sum/hours < 1 - ${TIME_ROUNDING}`, "spectrumRepeated", TIMES),
    warning(`${IN_HOURS} and t_sum/hours > 1 + ${TIME_ROUNDING}`, "spectrumOutlasts", TIMES),
    warning(
      `${HAS_SPECTRUM} and spectrum.load_in = 'shares' and highest(spectrum.load) > ${HIGHEST_LIKELY_SHARE}`,
      "spectrumHighShare",
      { value: "highest(spectrum.load)" },
    ),
    equation(term("t_life", "t_Σh", hours.label, "h"), WITH_SPECTRUM, [
      ["spectrum.time_in = 'hours'", "max(hours, t_sum)"],
      ["else", "hours"],
    ]),
    equation("T1", [
      [`not ${HAS_SPECTRUM}`, "load_scale*T_0"],
      ["spectrum.load_in = 'shares'", "load_scale*L_max*T_0"],
      ["spectrum.load_kind = 'torque'", "load_scale*L_max"],
      ["else", "30000*load_scale*L_max/(pi*n_0)"],
    ]),
    equation(
      term("T_max", "T_max", text("Peak torque"), "N·m"),
      { when: "given(peak)" },
      "max(peak*load_scale*T_0, T1)",
    ),
    equation("speed", { givenAs: [] }, [
      ["given(spectrum.speed)", `highest(${ROW_SPEED}*floor(${ROW_LOAD}/L_max + 1e-9))`],
      ["else", "speed"],
    ]),
    equation("hours", { givenAs: [] }, [
      ["given(spectrum.speed)", "t_life*turns_sum/(t_sum*speed)"],
      [HAS_SPECTRUM, "t_life"],
      ["else", "hours"],
    ]),
  ],
});

const isTorque = (line: Line): boolean => line.kind === "equation" && line.result === "T1";

/** A rating's sections, with the varying load in place of their steady torque. */
export const underVaryingLoad = (sections: readonly Section[]): Section[] =>
  sections.flatMap((section) =>
    section === NOMINAL_LOAD
      ? [VARYING_LOAD, { ...section, lines: section.lines.filter((line) => !isTorque(line)) }]
      : section,
  );

/** From the figure `reserve`. */
export const ALLOWED_LOAD = [
  equation("allowed_torque", "reserve*load_scale*T_0"),
  equation("allowed_power", [
    [HAS_SPECTRUM, "pi*allowed_torque*n_0/30000"],
    ["else", "pi*allowed_torque*speed/30000"],
  ]),
];

const DAMAGES = ["damage_H1", "damage_H2", "damage_F1", "damage_F2"];

/** From the four damages. `withinStatic` is the condition that no stress is over the static end of its curve. */
export const lifeLines = (withinStatic: string): Line[] => [
  equation(
    term("damage", "U", text("Damage")),
    { when: DAMAGES.map((name) => `has(${name})`).join(" and ") },
    `max(${DAMAGES.join(", ")})`,
  ),
  equation("life", { when: `has(damage) and ${withinStatic}` }, [
    ["damage = 0", "1e9"],
    [HAS_SPECTRUM, "min(1e9, t_life/damage)"],
    ["else", "min(1e9, hours/damage)"],
  ]),
];

const ownCurve = (factor: string): EquationNotes => ({ when: `not (given(${factor}#) or given(${factor}))` });

/** Damage and life by Miner's sum, for a standard that has safety factors. The arguments name its life factors. */
export const minerLines = (ofFlank: string, ofRoot: string): Line[] => [
  equation("damage_H#", ownCurve(ofFlank), SEARCH),
  equation("damage_F#", ownCurve(ofRoot), SEARCH),
  ...lifeLines(
    "min(sigma_HPmax1/sigma_H1, sigma_HPmax2/sigma_H2)*SHmin >= 1 and min(sigma_FPmax1/sigma_F1, sigma_FPmax2/sigma_F2)*SFmin >= 1",
  ),
  equation(term("S_least", "S/S_min"), "min(SH1/SHmin, SH2/SHmin, SF1/SFmin, SF2/SFmin)"),
  equation("worst_part", [
    ["SH1/SHmin = S_least", "'flank1'"],
    ["SH2/SHmin = S_least", "'flank2'"],
    ["SF1/SFmin = S_least", "'root1'"],
    ["else", "'root2'"],
  ]),
  equation("worst_row", WITH_SPECTRUM, SEARCH),
  equation("worst_share", WITH_SPECTRUM, SEARCH),
];
