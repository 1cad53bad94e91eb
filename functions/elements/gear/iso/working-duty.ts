import { text } from "../../../language.js";
import { equation, type EquationNotes, SEARCH, term, warning } from "../../../working/equation.js";
import { leastMargin } from "../rating/measures.js";
import { ALLOWED_LOAD, HAS_SPECTRUM, lifeLines } from "../spectrum/working.js";
import { gearSection } from "../working/section.js";

// Each step of a spectrum, and the peak, is a whole rating of its own, so their figures are the solver's.

/** The condition under which the safety factors are those of Miner's sum. */
export const BY_MINER = `(${HAS_SPECTRUM} or regime <> '0')`;

const AT_PEAK = { when: "given(peak)" };
const OWN_CURVE = (factor: string): EquationNotes => ({ when: `not (given(${factor}#) or given(${factor}))` });

export const ISO_DUTY = gearSection({
  title: text("Peak load, reserve and life to ISO"),
  basis: text(
    "Each load is rated with load factors of its own. The damage is Miner's sum, on the strength curves with no safety factor.",
  ),
  source: "ISO 6336-6",
  lines: [
    warning(`${BY_MINER} and KA > 1`, "isoSpectrumAndKA", { value: "KA" }),
    warning(
      `load_floor = 'no' and w >= 100 and w*min((min(SH1, SH2)/SHmin)^2, min(SF1, SF2)/SFmin) < 100`,
      "isoLightReserve",
      { limit: "100" },
    ),
    equation("sigma_Hmax#", AT_PEAK, SEARCH),
    equation("sigma_Hmax", AT_PEAK, "max(sigma_Hmax1, sigma_Hmax2)"),
    equation("sigma_HPmax#", SEARCH),
    equation("sigma_HPmax", "min(sigma_HPmax1, sigma_HPmax2)"),
    equation("sigma_Fmax#", AT_PEAK, SEARCH),
    equation("sigma_FPmax#", SEARCH),
    equation(
      "margin_peak",
      AT_PEAK,
      "100*(1 - max(sigma_Hmax1/sigma_HPmax1, sigma_Hmax2/sigma_HPmax2, sigma_Fmax1/sigma_FPmax1, sigma_Fmax2/sigma_FPmax2))",
    ),
    equation(
      term("margin_S", "Δ_S", leastMargin.label, "%"),
      "100*(1 - max(SHmin/min(SH1, SH2), SFmin/min(SF1, SF2)))",
    ),
    equation("margin", { symbol: "Δ" }, [
      ["given(peak)", "min(margin_S, margin_peak)"],
      ["else", "margin_S"],
    ]),
    equation("verdict", [
      ["margin >= 0", "'pass'"],
      ["else", "'fail'"],
    ]),
    equation("reserve", SEARCH),
    ...ALLOWED_LOAD,
    equation("damage_H#", OWN_CURVE("ZNT"), SEARCH),
    equation("damage_F#", OWN_CURVE("YNT"), SEARCH),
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
    equation("worst_row", { when: HAS_SPECTRUM }, SEARCH),
    equation("worst_share", { when: HAS_SPECTRUM }, SEARCH),
    equation("KA_equivalent", { when: BY_MINER, source: "ISO 6336-6, annex A" }, SEARCH),
  ],
});
