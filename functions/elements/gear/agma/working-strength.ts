import {
  FLANK_STRETCHES,
  LIFE_KNOTS,
  MOST_CYCLES,
  RELIABILITY_FACTORS,
  ROOT_STRETCHES,
  type Stretch,
} from "../../../../src/gear/agma/life.js";
import { REVERSED_SHARE } from "../../../../src/gear/agma/rating.js";
import {
  AGMA_STRENGTHS,
  INDUCTION,
  LEAST_HARDNESS,
  NITRIDED_CORE_HB,
  THROUGH_HB,
  WORK_HARDENING,
} from "../../../../src/gear/agma/steels.js";
import { HOTTEST_OIL, NEAR_AGMA_STEP } from "../../../../src/gear/agma/warnings.js";
import { text } from "../../../language.js";
import {
  type Branch,
  equation,
  type Line,
  SEARCH,
  stated,
  term,
  warning,
  type Working,
} from "../../../working/equation.js";
import { columnTable, exact, linear, type LookupTable } from "../../../working/lookup-table.js";
import { Ra } from "../rating/options.js";
import { REVERSED } from "../rating/shared-factors.js";
import { conversionFrom, CYCLES, IS_CASED, RATED_PAIR_SECTIONS, SAFETY_VERDICT } from "../rating/working.js";
import { ALLOWED_LOAD, BY_MINER, minerLines, underVaryingLoad } from "../spectrum/working.js";
import { NOMINAL_LOAD } from "../working/contact.js";
import { each, gearSection } from "../working/section.js";
import { AGMA_RATING } from "./agma-rating.js";
import { AGMA_BENDING_GEOMETRY, AGMA_CONTACT_GEOMETRY, FULL_OVERLAP } from "./working-geometry.js";
import { AGMA_STRESSES } from "./working-load.js";

const UNCONFIRMED = { source: "AGMA 2101, unconfirmed" };

const strengthTable = (name: string, figure: keyof (typeof AGMA_STRENGTHS)["nitrided"][0]): LookupTable => ({
  name,
  title: text("AGMA's strengths, by class and grade"),
  rows: exact(Object.keys(AGMA_STRENGTHS)),
  columns: exact([1, 2, 3]),
  cells: Object.values(AGMA_STRENGTHS).map((grades) => [0, 1, 2].map((grade) => grades[grade]?.[figure])),
});

const reaches = (hardness: string, least: number): string => `${hardness} >= ${least} - 1e-6`;
const within = (hardness: string, { lowest, highest }: typeof THROUGH_HB): string =>
  `(${reaches(hardness, lowest)} and ${hardness} <= ${highest} + 1e-6)`;
const isGiven = (name: string): string => `(given(${name}#) or given(${name}))`;
const ofGear = (gear: number, formula: string): string => formula.replaceAll("#", `${gear}`);

const INDUCED = "material#.treatment = 'induction-hardened'";
const THROUGH = "class# = 'through-hardened'";
const STOPS_SHORT = `(${INDUCED} and given(hardening) and hardening = 'flanks')`;
const HARD_ROOT = `(not ${THROUGH} and not ${STOPS_SHORT})`;
const OWN_STRENGTH = `not (${isGiven("sigma_Hlim")} and ${isGiven("sigma_Flim")})`;
const MATERIAL = { quantity: "'material#'", gear: "#" };

function missed(when: string, figure: string, value: string, at: string, result: string, side = "-"): Line {
  const by = side === "-" ? `1 - ${value}/(${at})` : `${value}/(${at}) - 1`;
  const values = { figure: `'${figure}'`, value, limit: at, result: `'${result}'` };
  return warning(`${when} and ${by} > 1e-7 and ${by} < ${NEAR_AGMA_STEP}`, "agmaMissedStep", values);
}

const outside = (when: string, range: typeof THROUGH_HB): Line =>
  warning(`${OWN_STRENGTH} and ${when} and not ${within("HB_core#", range)}`, "agmaOutsideHardness", {
    ...MATERIAL,
    value: "HB_core#",
    lowest: `${range.lowest}`,
    highest: `${range.highest}`,
  });

const AGMA_STEELS = gearSection({
  title: text("Steels to AGMA 2101"),
  basis: text(
    "Published examples confirm grade 1 through-hardened steel and grade 2 carburised steel. The other strengths are from a transcription.",
  ),
  source: "AGMA 2101",
  tables: [
    strengthTable("FLANK", "flank"),
    strengthTable("FLANK_PER_HB", "flankPerHB"),
    strengthTable("ROOT", "root"),
    strengthTable("ROOT_PER_HB", "rootPerHB"),
    conversionFrom("HRC"),
  ],
  lines: [
    equation("class#", [
      [`${INDUCED} and ${reaches("HRC#", LEAST_HARDNESS.inductionHRC)}`, "'induction-hardened'"],
      [`material#.treatment = 'nitrided' and ${reaches("HV#", LEAST_HARDNESS.nitridedHV)}`, "'nitrided'"],
      [
        `material#.treatment in ('carburised', 'nitrocarburised') and ${reaches("HRC#", LEAST_HARDNESS.carburisedHRC)}`,
        "'carburised'",
      ],
      ["else", "'through-hardened'"],
    ]),
    stated(term("G_asked#", "G′", text("AGMA material grade")), { givenAs: ["material_grade#", "material_grade"] }),
    equation("material_grade#", { givenAs: [] }, [
      [
        `class# = 'carburised' and (material#.treatment = 'nitrocarburised' or not ${reaches("HRC#", LEAST_HARDNESS.betterCarburisedHRC)})`,
        "1",
      ],
      ["class# in ('carburised', 'nitrided')", "G_asked#"],
      ["else", "min(2, G_asked#)"],
    ]),
    equation(term("HB_core#", "H_cHB", text("Hardness under the flank, HB")), [
      [IS_CASED, "FROM_HRC[core_HRC#, 'HB']"],
      ["else", "HB#"],
    ]),
    equation(term("HB_root#", "H_FHB", text("Hardness credited to the root, HB")), [
      ["class# = 'nitrided'", `min(HB_core#, ${NITRIDED_CORE_HB.highest})`],
      ["else", `min(HB_core#, ${THROUGH_HB.highest})`],
    ]),
    equation("sigma_Hlim#", [
      [
        THROUGH,
        `FLANK[class#, material_grade#] + FLANK_PER_HB[class#, material_grade#]*min(HB#, ${THROUGH_HB.highest})`,
      ],
      [
        `class# = 'induction-hardened' and ${reaches("HRC#", LEAST_HARDNESS.harderInductionHRC)}`,
        `FLANK[class#, material_grade#] + ${INDUCTION.harderFlank}`,
      ],
      ["else", "FLANK[class#, material_grade#]"],
    ]),
    equation("sigma_Flim#", [
      [STOPS_SHORT, `${INDUCTION.softRoot}`],
      [
        "class# in ('through-hardened', 'nitrided')",
        "ROOT[class#, material_grade#] + ROOT_PER_HB[class#, material_grade#]*HB_root#",
      ],
      ["else", "ROOT[class#, material_grade#]"],
    ]),
    warning(`${OWN_STRENGTH} and ${THROUGH} and ${IS_CASED}`, "agmaSoftCase", MATERIAL),
    outside(`not ${IS_CASED}`, THROUGH_HB),
    outside("class# = 'nitrided'", NITRIDED_CORE_HB),
    warning(`${OWN_STRENGTH} and material_grade# < G_asked#`, "agmaLowerGrade", {
      ...MATERIAL,
      value: "material_grade#",
    }),
    warning(
      `${OWN_STRENGTH} and material#.treatment = 'nitrocarburised' and not ${THROUGH}`,
      "agmaNitrocarburised",
      MATERIAL,
    ),
    warning(`${INDUCED} and not given(hardening) and not ${isGiven("sigma_Flim")}`, "agmaRootAssumed", MATERIAL),
    missed("class# = 'induction-hardened'", "HRC#", "HRC#", `${LEAST_HARDNESS.harderInductionHRC}`, "sigma_Hlim#"),
  ],
});

const along = ({ scale, exponent }: Stretch, cycles: string): string => `${scale}*${cycles}^-${exponent}`;

const shortFlank = (cycles: string): Branch[] => [
  ["class# = 'nitrided'", along(FLANK_STRETCHES.nitrided, cycles)],
  ["else", along(FLANK_STRETCHES.short, cycles)],
];

const shortRoot = (cycles: string): Branch[] => [
  ["class# = 'nitrided'", along(ROOT_STRETCHES.nitrided, cycles)],
  [HARD_ROOT, along(ROOT_STRETCHES.cased, cycles)],
  [reaches("HB_root#", 400), along(ROOT_STRETCHES.HB400, cycles)],
  [reaches("HB_root#", 250), along(ROOT_STRETCHES.HB250, cycles)],
  ["else", along(ROOT_STRETCHES.HB160, cycles)],
];

const { flank: FLANK, root: ROOT } = LIFE_KNOTS;
const SOFT_WHEEL = `not ${ofGear(2, IS_CASED)}`;
const OWN_ZW = `${SOFT_WHEEL} and not ${ofGear(2, isGiven("ZW"))}`;
const HARD_PINION = reaches("HRC1", WORK_HARDENING.leastHRC);
const MAY_BE_BRIEF = `(cycles# <= ${ROOT.knee} or ${BY_MINER} or given(peak))`;

const AGMA_STRENGTH = gearSection({
  title: text("Strength to AGMA 2101"),
  basis: text(
    "SH is a ratio of stresses, so SF compares with its square. Published examples confirm the life factors past their knees.",
  ),
  source: "AGMA 2101",
  tables: [
    columnTable("RELIABILITY", text("Reliability factor"), linear(RELIABILITY_FACTORS.nines), RELIABILITY_FACTORS.YZ),
  ],
  lines: [
    ...CYCLES,
    warning(`cycles# > ${MOST_CYCLES}`, "agmaManyCycles", { gear: "#", value: "cycles#" }),
    equation("ZN#", [
      [`cycles# > ${FLANK.knee} and critical = 'no'`, along(FLANK_STRETCHES.long, "cycles#")],
      [`cycles# > ${FLANK.knee}`, along(FLANK_STRETCHES.short, "cycles#")],
      ...shortFlank(`max(cycles#, ${FLANK.held})`),
    ]),
    equation("YN#", [
      [`cycles# > ${ROOT.knee} and critical = 'no'`, along(ROOT_STRETCHES.long, "cycles#")],
      [`cycles# > ${ROOT.knee}`, along(ROOT_STRETCHES.critical, "cycles#")],
      ...shortRoot(`max(cycles#, ${ROOT.held})`),
    ]),
    ...["250", "400"].map((at) =>
      missed(`not ${HARD_ROOT} and not ${isGiven("YN")} and ${MAY_BE_BRIEF}`, "HB#", "HB_root#", at, "YN#"),
    ),
    stated(each(Ra)),
    equation("ZW1", { givenAs: ["ZW1", "ZW"] }, "1"),
    equation("ZW2", { givenAs: ["ZW2", "ZW"] }, [
      [`not (${SOFT_WHEEL} and ${within("HB2", THROUGH_HB)})`, "1"],
      [`${HARD_PINION} and Ra1 <= ${WORK_HARDENING.roughest}`, "1 + 0.00075*exp(-0.448*Ra1)*(450 - HB2)"],
      [`${HARD_PINION} or ${ofGear(1, IS_CASED)} or not ${reaches("HB1/HB2", 1.2)}`, "1"],
      ["else", "1 + min(0.00698, 0.00898*HB1/HB2 - 0.00829)*(u - 1)"],
    ]),
    missed(`not ${FULL_OVERLAP} and not (given(J) or (given(J1) and given(J2)))`, "eps_beta", "eps_beta", "1", "J1"),
    missed(`${OWN_ZW} and ${HARD_PINION}`, "Ra1", "Ra1", `${WORK_HARDENING.roughest}`, "ZW2", "+"),
    missed(OWN_ZW, "HRC1", "HRC1", `${WORK_HARDENING.leastHRC}`, "ZW2"),
    missed(`${OWN_ZW} and not ${HARD_PINION} and u > 6`, "HB1", "HB1", "1.2*HB2", "ZW2"),
    equation("YZ", "RELIABILITY[-lg(1 - reliability)]"),
    equation("Ytheta", "1"),
    warning(`not given(Ytheta) and given(oil_temperature) and oil_temperature > ${HOTTEST_OIL}`, "agmaHotOil", {
      value: "oil_temperature",
      limit: `${HOTTEST_OIL}`,
    }),
    equation(term("YM", "Y_M", REVERSED), UNCONFIRMED, [
      ["reversing = 'yes'", `${REVERSED_SHARE}`],
      ["else", "1"],
    ]),
    warning(`${BY_MINER} and Ko > 1`, "agmaSpectrumAndKo", { value: "Ko" }),
    equation("SH#", [
      [BY_MINER, SEARCH],
      ["else", "sigma_Hlim#*ZN#*ZW#/(Ytheta*YZ*sigma_H#)"],
    ]),
    equation("SF#", [
      [BY_MINER, SEARCH],
      ["else", "sigma_Flim#*YN#*YM/(Ytheta*YZ*sigma_F#)"],
    ]),
    equation("sigma_HP#", "sigma_H#*SH#/SHmin"),
    equation("sigma_FP#", "sigma_F#*SF#/SFmin"),
  ],
});

const AT_PEAK = { when: "given(peak)" };
const IN_FATIGUE = "(min(SH1, SH2)/SHmin)^2, min(SF1, SF2)/SFmin";

const AGMA_DUTY = gearSection({
  title: text("Peak load, reserve and life to AGMA"),
  basis: text(
    "The peak is held against the level ends of the life curves, which is our own check. The damage is Miner's sum, at the rating's reliability.",
  ),
  source: "",
  lines: [
    equation(
      term("ZN_0#", "Z_N0", text("Life factor at the level end, contact")),
      UNCONFIRMED,
      shortFlank(`${FLANK.held}`),
    ),
    equation(
      term("YN_0#", "Y_N0", text("Life factor at the level end, bending")),
      UNCONFIRMED,
      shortRoot(`${ROOT.held}`),
    ),
    equation("sigma_Hmax#", AT_PEAK, "sigma_H#*sqrt(T_max/(Ko*T1))"),
    equation("sigma_HPmax#", "sigma_Hlim#*ZN_0#*ZW#/(Ytheta*YZ*SHmin)"),
    equation("sigma_Fmax#", AT_PEAK, "sigma_F#*T_max/(Ko*T1)"),
    equation("sigma_FPmax#", "sigma_Flim#*YN_0#*YM/(Ytheta*YZ*SFmin)"),
    ...SAFETY_VERDICT,
    equation("reserve", [
      [
        "given(peak)",
        `min(${IN_FATIGUE}, min(sigma_HPmax1/sigma_Hmax1, sigma_HPmax2/sigma_Hmax2)^2, sigma_FPmax1/sigma_Fmax1, sigma_FPmax2/sigma_Fmax2)`,
      ],
      ["else", `min(${IN_FATIGUE})`],
    ]),
    ...ALLOWED_LOAD,
    ...minerLines("ZN", "YN"),
  ],
});

/** AGMA has a force and a speed of its own, so only the torque is taken from the nominal load. */
const PAIR_AND_TORQUE = underVaryingLoad(RATED_PAIR_SECTIONS).filter(({ title }) => title !== NOMINAL_LOAD.title);

export const AGMA_WORKING: Working = {
  calls: AGMA_RATING,
  sections: [
    ...PAIR_AND_TORQUE,
    AGMA_CONTACT_GEOMETRY,
    AGMA_BENDING_GEOMETRY,
    AGMA_STRESSES,
    AGMA_STEELS,
    AGMA_STRENGTH,
    AGMA_DUTY,
  ],
};
