import { text } from "../../../language.js";
import { equation, SEARCH, warning } from "../../../working/equation.js";
import { SAFETY_VERDICT } from "../rating/working.js";
import { ALLOWED_LOAD, BY_MINER, minerLines } from "../spectrum/working.js";
import { gearSection } from "../working/section.js";

// Each step of a spectrum, and the peak, is a whole rating of its own, so their figures are the solver's.

const AT_PEAK = { when: "given(peak)" };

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
    equation("sigma_HPmax#", SEARCH),
    equation("sigma_Fmax#", AT_PEAK, SEARCH),
    equation("sigma_FPmax#", SEARCH),
    ...SAFETY_VERDICT,
    equation("reserve", SEARCH),
    ...ALLOWED_LOAD,
    ...minerLines("ZNT", "YNT"),
    equation("KA_equivalent", { when: BY_MINER, source: "ISO 6336-6, annex A" }, SEARCH),
  ],
});
