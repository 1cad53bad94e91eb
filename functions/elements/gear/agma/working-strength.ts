import {
  FLANK_STRETCHES,
  LIFE_KNOTS,
  MOST_CYCLES,
  RELIABILITY_FACTORS,
  ROOT_STRETCHES,
  type Stretch,
} from "../../../../src/gear/agma/life.js";
import { REVERSED_SHARE } from "../../../../src/gear/agma/rating.js";
import { THROUGH_HB, WORK_HARDENING } from "../../../../src/gear/agma/steels.js";
import { HOTTEST_OIL } from "../../../../src/gear/agma/warnings.js";
import { text } from "../../../language.js";
import { type Branch, equation, SEARCH, stated, term, warning } from "../../../working/equation.js";
import { columnTable, linear } from "../../../working/lookup-table.js";
import { Ra } from "../rating/options.js";
import { REVERSED } from "../rating/shared-factors.js";
import { CYCLES, IS_CASED } from "../rating/working.js";
import { BY_MINER } from "../spectrum/working.js";
import { each, gearSection, isGiven } from "../working/section.js";
import { FULL_OVERLAP } from "./working-geometry.js";
import { HARD_ROOT, missed, ofGear, reaches, UNCONFIRMED, within } from "./working-terms.js";

const along = ({ scale, exponent }: Stretch, cycles: string): string => `${scale}*${cycles}^-${exponent}`;

export const shortFlank = (cycles: string): Branch[] => [
  ["class# = 'nitrided'", along(FLANK_STRETCHES.nitrided, cycles)],
  ["else", along(FLANK_STRETCHES.short, cycles)],
];

export const shortRoot = (cycles: string): Branch[] => [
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

export const AGMA_STRENGTH = gearSection({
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
