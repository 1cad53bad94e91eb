import { AGMA_CLASSES, ALIGNMENT_CURVES, BACKUP_RATIO, WIDEST_FACE } from "../../../../src/gear/agma/load-factors.js";
import { AGMA_STEEL_ZE } from "../../../../src/gear/agma/rating.js";
import { text } from "../../../language.js";
import { equation, refusal, stated, term, warning } from "../../../working/equation.js";
import { recordTable } from "../../../working/lookup-table.js";
import { E1, E2, nu1, nu2 } from "../elasticity.js";
import { rim } from "../rating/options.js";
import { ELASTIC_CONSTANTS, ELASTICITY_FORMULA } from "../working/contact.js";
import { each, gearSection } from "../working/section.js";
import { TWO_ACCURACIES } from "./agma-case.js";
import { UNCONFIRMED } from "./working-terms.js";

const OWN_KV = { when: "not given(Kv)" };
const OWN_KH = { when: "not given(KH)" };
const ELASTIC = ["E", "nu", "E1", "E2", "nu1", "nu2"].map((name) => `given(${name})`).join(" or ");
const OWN_ELASTICITY = `(${ELASTIC} or method = 'chernets')`;
const HAS_RIM = "has(rim#) and not (given(KB#) or given(KB))";

export const AGMA_STRESSES = gearSection({
  title: text("Stresses to AGMA 2101"),
  basis: text("The force and the speed are those at the working circle."),
  source: "AGMA 2101",
  measures: [E1, E2, nu1, nu2],
  tables: [recordTable("ALIGNMENT", text("Mesh alignment factor"), ALIGNMENT_CURVES)],
  lines: [
    equation("Ft", "2000*T1/dw1"),
    equation("v", "pi*dw1*speed/60000"),
    equation("Ko", "KA"),
    refusal("given(Av) and given(Qv) and Av + Qv <> 17", TWO_ACCURACIES),
    equation("Av", [
      ["given(Qv)", "17 - Qv"],
      ["else", "grade"],
    ]),
    refusal(`not given(Kv) and Av > ${AGMA_CLASSES.coarsest}`, "agmaTooCoarse", { value: "Av" }),
    equation(term("B_v", "B"), OWN_KV, `0.25*(max(Av, ${AGMA_CLASSES.finest}) - 5)^0.667`),
    equation(term("C_v", "C"), OWN_KV, "50 + 56*(1 - B_v)"),
    equation(
      term("v_max", "v_max", text("Highest speed for this accuracy"), "m/s"),
      { ...OWN_KV, ...UNCONFIRMED },
      `(C_v + 14 - max(Av, ${AGMA_CLASSES.finest}))^2/196.85`,
    ),
    equation(term("v_top", "v_top", text("Pitch-line speed of the fastest step"), "m/s"), OWN_KV, [
      [
        "given(spectrum.speed)",
        "pi*dw1*highest((spectrum.speed + spectrum.rated*n_0)*min(1, ceil(spectrum.load)))/60000",
      ],
      ["else", "v"],
    ]),
    refusal("not given(Kv) and v_top > v_max", "agmaTooFast", { value: "v_top", limit: "v_max" }),
    equation("Kv", "(1 + sqrt(196.85*v)/C_v)^B_v"),
    refusal("not given(KH) and given(scheme) and scheme <= 2", "agmaOverhung"),
    equation(term("mounting", "", text("Place between the bearings")), OWN_KH, [
      ["given(scheme) and scheme <= 5", "'asymmetric'"],
      ["not given(scheme) and given(supports)", "supports"],
      ["else", "'symmetric'"],
    ]),
    refusal("not given(KH) and mounting = 'overhung'", "agmaOverhung"),
    refusal(`not given(KH) and (b > ${WIDEST_FACE.aspect}*dw1 or b >= ${WIDEST_FACE.width})`, "agmaFaceTooWide", {
      value: "b",
      limit: `min(${WIDEST_FACE.aspect}*dw1, ${WIDEST_FACE.width})`,
    }),
    equation("Cpf", [
      ["b <= 25", "max(0.05, b/(10*dw1)) - 0.025"],
      ["b <= 432", "max(0.05, b/(10*dw1)) - 0.0375 + 0.000492*b"],
      ["else", "max(0.05, b/(10*dw1)) - 0.1109 + 0.000815*b - 3.53e-7*b^2"],
    ]),
    equation("Cma", "ALIGNMENT[gearbox, 'a'] + ALIGNMENT[gearbox, 'b']*b - ALIGNMENT[gearbox, 'c']*b^2"),
    equation(term("Cmc", "C_mc", text("Lead correction factor")), OWN_KH, [
      ["lead_modification in ('crowned', 'corrected', 'corrected_crowned')", "0.8"],
      ["else", "1"],
    ]),
    equation(term("Cpm", "C_pm", text("Factor of the pinion's place")), OWN_KH, [
      ["mounting = 'asymmetric'", "1.1"],
      ["else", "1"],
    ]),
    equation(term("Ce", "C_e", text("Factor of adjustment at assembly")), { ...OWN_KH, ...UNCONFIRMED }, [
      ["lead_modification = 'adjusted'", "0.8"],
      ["else", "1"],
    ]),
    equation("KH", "1 + Cmc*(Cpf*Cpm + Cma*Ce)"),
    stated("Ks#"),
    stated(each(rim)),
    refusal(`${HAS_RIM} and rim# <= ${BACKUP_RATIO.least}*h#`, "agmaRimTooThin", {
      quantity: "'rim#'",
      value: "rim#",
      limit: `${BACKUP_RATIO.least}*h#`,
    }),
    warning(`${HAS_RIM} and rim# < ${BACKUP_RATIO.doubtful}*h#`, "agmaThinRim", { quantity: "'rim#'", value: "rim#" }),
    equation("KB#", UNCONFIRMED, [
      ["has(rim#) and rim# < 1.2*h#", "1.6*ln(2.242*h#/rim#)"],
      ["else", "1"],
    ]),
    ...ELASTIC_CONSTANTS.map((line) => ({ ...line, when: OWN_ELASTICITY })),
    equation("ZE", [
      [OWN_ELASTICITY, ELASTICITY_FORMULA],
      ["else", `${AGMA_STEEL_ZE}`],
    ]),
    equation("ZR", "1"),
    equation(term("w_t#", "w", text("Load on each mm of the face"), "N/mm"), "Ft*Ko*Kv*Ks#*KH/width"),
    equation("sigma_H#", "ZE*sqrt(w_t#*ZR/(dw1*I))"),
    equation("sigma_H", "max(sigma_H1, sigma_H2)"),
    equation("sigma_F#", "w_t#*KB#*cos(beta)/(module*J#)"),
  ],
});
