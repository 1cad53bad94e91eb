import { LASTING_TORQUE } from "../../../../src/gear/gost/spectrum-warnings.js";
import { REGIME_FACTORS, REGIMES } from "../../../../src/gear/spectrum/regimes.js";
import { text } from "../../../language.js";
import { type Branch, equation, SEARCH, term, warning } from "../../../working/equation.js";
import { exact, type LookupTable } from "../../../working/lookup-table.js";
import { inBending, inContact } from "../rating/shared-factors.js";
import { IS_CASED } from "../rating/working.js";
import { regime } from "../spectrum/duty.js";
import { ALLOWED_LOAD, HAS_SPECTRUM, lifeLines, overRows } from "../spectrum/working.js";
import { gearSection, isGiven } from "../working/section.js";
import { BY_FORMULA, USES_FORMULAS } from "./working-terms.js";

const EQUIVALENCE = "GOST 21354-87, appendices 3, 10";
const EXPONENTS = [3, 6, 9];

const REGIME_TABLE: LookupTable = {
  name: "REGIME",
  title: regime.label,
  rows: exact(REGIMES),
  columns: exact(EXPONENTS),
  cells: REGIMES.map((each) => EXPONENTS.map((exponent) => REGIME_FACTORS[each][exponent])),
};

const equivalence = (exponent: string): Branch[] => [
  ...overRows(({ torque, turns }) => `sum(${torque}^${exponent}*${turns})`),
  ["else", `REGIME[regime, ${exponent}]`],
];

export const EQUIVALENCE_TABLES = [REGIME_TABLE];
export const CONTACT_EQUIVALENCE = equation("muH", { source: EQUIVALENCE }, equivalence("3"));
export const BENDING_EQUIVALENCE = equation("muF#", { source: EQUIVALENCE }, equivalence("qF#"));

const FLANK_CURVES = ["ZN", "sigma_HP"]
  .flatMap((name) => [name, `${name}1`, `${name}2`])
  .map((name) => `given(${name})`);
const OWN_FLANKS = { when: `not (${FLANK_CURVES.join(" or ")})` };
const OWN_ROOT = { when: `not (${isGiven("YN")} or ${isGiven("sigma_FP")})` };
const NEEDED = text("Life factor that the stress needs");
const STATIC_END = text("Static end of the fatigue curve");
const { ofContactLimit, bendingCycles } = LASTING_TORQUE;
const isBrief = (gear: 1 | 2): string =>
  `top_share*cycles${gear} < max(${ofContactLimit}*NHlim${gear}, ${bendingCycles})`;
const BY_CONTACT = "(sigma_HP/sigma_H)^2";
const BY_BENDING = "sigma_FP1/sigma_F1, sigma_FP2/sigma_F2";

export const GOST_FATIGUE = gearSection({
  title: text("Reserve, damage and life to GOST"),
  basis: text("The damage is counted on the curves of the allowed stresses, so a pair fails where it passes 1."),
  source: "GOST 21354-87",
  lines: [
    equation(
      term("top_share", "s_max", text("Share of the cycles at the highest torque")),
      overRows(({ isHeaviest, turns }) => `sum(${isHeaviest}*${turns})`),
    ),
    equation(
      term("lighter_rows", "i_L", text("Rows with a lower load")),
      overRows(({ isHeaviest, torque }) => `sum(ceil(${torque} - 1e-9) - ${isHeaviest})`),
    ),
    warning(`${HAS_SPECTRUM} and lighter_rows > 0 and (${isBrief(1)} or ${isBrief(2)})`, "gostBriefTopLoad", {
      value: "top_share*cycles1",
    }),
    equation("reserve", [
      [USES_FORMULAS, SEARCH],
      [
        "given(peak)",
        `min(${BY_CONTACT}, ${BY_BENDING}, (sigma_HPmax/sigma_Hmax)^2, sigma_FPmax1/sigma_Fmax1, sigma_FPmax2/sigma_Fmax2)`,
      ],
      ["else", `min(${BY_CONTACT}, ${BY_BENDING})`],
    ]),
    ...ALLOWED_LOAD,
    equation(
      term("ZN_need#", "Z′_N", inContact(NEEDED)),
      { when: `beta = 0 and ${OWN_FLANKS.when}` },
      "ZN#*sigma_H/sigma_HP#",
    ),
    equation("damage_H#", OWN_FLANKS, [
      ["beta > 0", SEARCH],
      ["ZN_need# > 1", "NHE#*ZN_need#^6/NHlim#"],
      [`${BY_FORMULA} and ZN_need# > 0.75`, "NHE#*ZN_need#^20/NHlim#"],
      ["else", "0"],
    ]),
    equation(term("YN_need#", "Y′_N", inBending(NEEDED)), OWN_ROOT, "YN#*sigma_F#/sigma_FP#"),
    equation("damage_F#", OWN_ROOT, [
      ["YN_need# > 1", "NFE#*YN_need#^qF#/4e6"],
      ["else", "0"],
    ]),
    equation(term("H_top#", "σ′_HP", inContact(STATIC_END), "MPa"), OWN_FLANKS, [
      [IS_CASED, "1.8*sigma_HP#/ZN#"],
      ["else", "2.6*sigma_HP#/ZN#"],
    ]),
    equation(term("H_top", "σ′_HP", inContact(STATIC_END), "MPa"), OWN_FLANKS, [
      ["beta > 0", "min(1.25*min(H_top1, H_top2), max(min(H_top1, H_top2), 0.45*(H_top1 + H_top2)))"],
      ["else", "min(H_top1, H_top2)"],
    ]),
    equation(term("YN_top#", "Y_Nmax", inBending(STATIC_END)), OWN_ROOT, [
      ["qF# = 9", "2.5"],
      ["else", "4"],
    ]),
    ...lifeLines("sigma_H <= H_top and YN_need1 <= YN_top1 and YN_need2 <= YN_top2"),
    equation("worst_part", [
      ["margin_H <= min(margin_F1, margin_F2) and sigma_HP1 <= sigma_HP2", "'flank1'"],
      ["margin_H <= min(margin_F1, margin_F2)", "'flank2'"],
      ["margin_F1 <= margin_F2", "'root1'"],
      ["else", "'root2'"],
    ]),
    equation(term("q_w", "q_w", text("Fatigue exponent")), { when: HAS_SPECTRUM }, [
      ["worst_part = 'root1'", "qF1"],
      ["worst_part = 'root2'", "qF2"],
      ["else", "3"],
    ]),
    equation(
      term("harm", "h_max"),
      overRows(({ torque, turns }) => `highest(${torque}^q_w*${turns})`),
    ),
    equation(
      "worst_row",
      overRows(({ torque, turns }) => `highest(spectrum.row*floor(${torque}^q_w*${turns}/harm + 1e-12))`),
    ),
    equation(
      "worst_share",
      overRows(({ torque, turns }) => `100*harm/sum(${torque}^q_w*${turns})`),
    ),
  ],
});
