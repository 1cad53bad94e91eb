import { LIFE_KNOTS } from "../../../../src/gear/agma/life.js";
import { text } from "../../../language.js";
import { equation, term } from "../../../working/equation.js";
import { SAFETY_VERDICT } from "../rating/working.js";
import { ALLOWED_LOAD, minerLines } from "../spectrum/working.js";
import { gearSection } from "../working/section.js";
import { shortFlank, shortRoot } from "./working-strength.js";
import { UNCONFIRMED } from "./working-terms.js";

const AT_PEAK = { when: "given(peak)" };
const IN_FATIGUE = "(min(SH1, SH2)/SHmin)^2, min(SF1, SF2)/SFmin";

export const AGMA_DUTY = gearSection({
  title: text("Peak load, reserve and life to AGMA"),
  basis: text(
    "The peak is held against the level ends of the life curves, which is our own check. The damage is Miner's sum, at the rating's reliability.",
  ),
  source: "",
  lines: [
    equation(
      term("ZN_0#", "Z_N0", text("Life factor at the level end, contact")),
      UNCONFIRMED,
      shortFlank(`${LIFE_KNOTS.flank.held}`),
    ),
    equation(
      term("YN_0#", "Y_N0", text("Life factor at the level end, bending")),
      UNCONFIRMED,
      shortRoot(`${LIFE_KNOTS.root.held}`),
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
