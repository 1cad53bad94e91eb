import type { Measure } from "../../../cells/measure.js";
import { qualified } from "../../../labels.js";
import { text } from "../../../language.js";
import { type Branch, equation, type Line, term, warning, type Way } from "../../../working/equation.js";
import { nominalForce } from "../rating/measures.js";
import { KHalpha, KHbeta } from "../rating/options.js";
import { sigmaHPmax } from "../rating/peak.js";
import { betweenTeeth, IS_CASED, UNEVENNESS } from "../rating/working.js";
import { gearSection, isGiven } from "../working/section.js";
import { KHv } from "./factors.js";
import { BY_FORMULA, chosen, is, ofFormula, TEMPERED, USES_FORMULAS } from "./working-terms.js";

const AT_PEAK = "has(Ft_max)";
const AT_THE_PEAK = text("at the peak load");

/** A factor worked out again for the peak load. One that is given serves both loads. */
const again = (measure: Measure, body: Way | readonly Branch[], when = AT_PEAK): Line =>
  equation(
    term(`${measure.name}_max`, `${measure.symbol}max`, qualified(measure.label, AT_THE_PEAK)),
    { when, givenAs: [measure.name] },
    body,
  );

export const PEAK_LOAD = gearSection({
  title: text("Peak load to GOST"),
  basis: text("The highest torque must neither dent a flank nor break a tooth. It takes no application factor."),
  source: "GOST 21354-87",
  lines: [
    equation(
      term("Ft_max", "F_tmax", qualified(nominalForce.label, AT_THE_PEAK), "N"),
      { when: "given(peak)" },
      "Ft*T_max/T1",
    ),
    equation(
      term("w_fmax", "w_fmax", qualified(text("Line load"), AT_THE_PEAK), "N/mm"),
      { when: `${AT_PEAK} and ${USES_FORMULAS}` },
      "max(Ft_max/width, w_least)",
    ),
    again(ofFormula("KHv", KHv), "1 + w_Hv/w_fmax", `${AT_PEAK} and has(KHv_formula)`),
    again(KHv, chosen("KHv_formula_max", "KHv_table")),
    again(KHbeta, [
      [`${BY_FORMULA} and not given(K0)`, "1 + max(0, twist + skew*w_f*KHv/(w_fmax*KHv_max) - 1)*KHw"],
      ["else", "KHbeta"],
    ]),
    equation(
      term("A_Hmax", "A_Hmax", UNEVENNESS),
      { when: `${AT_PEAK} and has(A_H)` },
      "A_H*w_f*KHv*KHbeta/(w_fmax*KHv_max*KHbeta_max)",
    ),
    again(ofFormula("KHalpha", KHalpha), betweenTeeth("A_Hmax", "eps_gamma/(eps_alpha*Zeps^2)"), "has(A_Hmax)"),
    again(KHalpha, [["beta = 0", "KHalpha"], ...chosen("KHalpha_formula_max", "KHalpha_table")]),
    equation("KHmax", { when: AT_PEAK, givenAs: ["KH"] }, "KHv_max*KHbeta_max*KHalpha_max"),
    equation("sigma_Hmax", { when: AT_PEAK }, "sigma_H*sqrt(Ft_max*KHmax/(Ft*KH))"),
    equation(term("sigma_HSt#", "σ_HSt", sigmaHPmax.label, "MPa"), [
      [is("'nitrided'"), "3*HV#"],
      [IS_CASED, "44*HRC#"],
      ["else", "2.8*yield#"],
    ]),
    equation("sigma_HPmax", "min(sigma_HSt1, sigma_HSt2)"),
    equation("sigma_Fmax#", { when: AT_PEAK }, [
      ["given(KF)", "sigma_F#*Ft_max/Ft"],
      ["else", "sigma_F#*Ft_max/(Ft*KA)"],
    ]),
    equation("sigma_FSt#", { source: "GOST 21354-87, tables 18, 19" }, [
      [TEMPERED, "6.5*HB#"],
      ["qF# = 9", "3*sigma_Flim#*YT#*Yg#"],
      ["else", "5.2*sigma_Flim#*YT#*Yg#"],
    ]),
    equation("sigma_FPmax#", "sigma_FSt#*YX#*YZ#/1.75"),
    equation(
      "margin_peak",
      { when: AT_PEAK },
      "100*(1 - max(sigma_Hmax/sigma_HPmax, sigma_Fmax1/sigma_FPmax1, sigma_Fmax2/sigma_FPmax2))",
    ),
    warning(
      `${is("'normalised'")} and ${AT_PEAK} and not ${isGiven("yield")} and not given(sigma_HPmax)`,
      "gostYieldAssumed",
      {
        quantity: "'yield#'",
        value: "yield#",
      },
    ),
    equation("margin", { symbol: "Δ" }, [
      [AT_PEAK, "min(margin_H, margin_F1, margin_F2, margin_peak)"],
      ["else", "min(margin_H, margin_F1, margin_F2)"],
    ]),
    equation("verdict", [
      ["margin >= 0", "'pass'"],
      ["else", "'fail'"],
    ]),
  ],
});
