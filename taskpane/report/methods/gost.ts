import { ZE, Zeps, ZH } from "../../../functions/catalogue/rating/shared-factors.js";
import { text } from "../../../functions/language.js";
import type { Derivation } from "../method.js";
import { ELASTICITY_FORMULA, OF_PAIR } from "./gear-pair.js";
import { betweenTeeth, CYCLES, flexibility, LOAD_TERM, SHARING, unevenness, ZONE } from "./pitch-point.js";

export const FORM_FACTOR = "3.47 + (13.2 - 29.7*x#)/z_virtual# + 0.092*x#^2";
export const HELIX_FACTOR = "max(0.7, 1 - eps_beta*helix/120)";

const PINION = "{d1|d2|(2*d1)|(2*d2)}";
const PITCH_ERROR = "sqrt(fpb1^2 + fpb2^2)";

/** Spur pairs have none: their factor is 1 by rule. */
const contactUnevenness = (share: number): string =>
  `0.4*c_gamma*width*max(0, ${share}*${PITCH_ERROR} - y_alpha)/(Ft*KA*KHv*KHbeta) if 0 < eps_beta`;

const GOST = text("GOST 21354-87.");

export const GOST_PITCH_STRESS: Derivation = {
  title: text("Contact stress at the pitch point"),
  basis: text("GOST 21354, in the edition chosen."),
  lenders: OF_PAIR,
  lines: [
    { ...ZH, formula: ZONE },
    { ...Zeps, formula: SHARING },
    { ...ZE, formula: ELASTICITY_FORMULA },
    `sigma_H = {190|ZE|275/sqrt(2)}*ZH*{Zeps|sqrt(1/eps_alpha)|sqrt((4 - eps_alpha)/3)}*sqrt(KH*${LOAD_TERM})` +
      " or {270|310}{|*ZE/190}/aw*sqrt(1000*T1*KH*(u {+|-} 1)^3/({|pairs*}width*u))",
  ],
};

export const GOST_CONTACT: Derivation = {
  title: text("Contact strength to GOST"),
  basis: GOST,
  lenders: OF_PAIR,
  symbols: { HB1: "H_HB1", HB2: "H_HB2", HRC1: "H_HRC1", HRC2: "H_HRC2", HV1: "H_HV1", HV2: "H_HV2", margin_H: "Δ_H" },
  lines: [
    `ZE = ${ELASTICITY_FORMULA} or table`,
    `ZH = ${ZONE}`,
    `Zeps = ${SHARING}`,
    `sigma_H0 = ZE*ZH*Zeps*sqrt(${LOAD_TERM})`,
    "KHv = 1 + {delta_H*g0*v*sqrt(aw/u)|delta_H*g0*v*sqrt(aw*u)|w_max}*width/(Ft*KA)",
    "z_virtual# = z#/cos(helix)^3",
    ...flexibility(
      "0.05139 + (0.1425 - 0.1027*x1)/z_virtual1",
      "(0.186 + 0.3762*x2)/z_virtual2",
      "0.00734*x1^2 - 0.01*x1 - 0.00054*x2^2 + 0.00455*x2",
    ),
    "stiffness = 1/(q_z + q_x) or table",
    "Fbeta = (2*sqrt({width|width/2}) + 10)*1.4^(grade - 8)",
    "fky = misalignment + {0.3|0.5}*Fbeta",
    `K0 = 1 + 0.4*width*fky*stiffness*cos(alpha_t)/(Ft*KA*KHv*Zeps^2) {+ 0.14|- 0.08}*(width/${PINION})^2 or table`,
    "KHw = 1 - 20/((0.01*{HV1|HV2} + 2)^2*(v + 4)^0.25) or table",
    "KHbeta = 1 + (K0 - 1)*KHw",
    "c_gamma = stiffness*(0.75*eps_alpha + 0.25)",
    "fpb# = 0.94*(1.25*module + 0.31*sqrt(d#) + 16)*1.4^(grade - 8) or table",
    unevenness("A_H", `${contactUnevenness(0.3)} if 350 < min(HV1, HV2) or ${contactUnevenness(0.2)}`),
    `KHalpha = ${betweenTeeth("A_H")} or eps_gamma/(eps_alpha*Zeps^2) or table`,
    "KH = KA*KHv*KHbeta*KHalpha",
    "sigma_H = sigma_H0*sqrt(KH)",
    "sigma_Hlim# = 2*HB# + 70 or 17*HRC# + 200 or 23*HRC# or table",
    CYCLES,
    "NHlim# = min(30*HB#^2.4, 1.2e8)",
    "ZN# = (NHlim#/cycles#)^(1/{6|20}) or table",
    "Zv# = 0.85*v^0.1 or 0.925*v^0.05 or table",
    "ZX# = sqrt(1.07 - d#/10000) or table",
    "sigma_HP# = sigma_Hlim#*ZN#*ZR*Zv#*ZL*ZX#/SH#",
    "sigma_HP = {|1.25*}min(sigma_HP1, sigma_HP2) or 0.45*(sigma_HP1 + sigma_HP2)",
    "margin_H = 100*(1 - sigma_H/sigma_HP)",
  ],
};

export const GOST_BENDING: Derivation = {
  title: text("Bending strength to GOST"),
  basis: GOST,
  lenders: OF_PAIR,
  symbols: { ...GOST_CONTACT.symbols, margin_F1: "Δ_F1", margin_F2: "Δ_F2" },
  lines: [
    "KFv = 1 + {delta_F*g0*v*sqrt(aw/u)|delta_F*g0*v*sqrt(aw*u)|w_max}*width/(Ft*KA)",
    {
      name: "r",
      symbol: "r",
      label: text("Width over the working depth"),
      formula: "width/(2*module) if 0 < eps_beta or width*eps_alpha/(2*module)",
    },
    "KFbeta = K0^(r^2/(r^2 + r + 1)) or table",
    unevenness("A_F", `0.16*c_gamma*width*${PITCH_ERROR}/(Ft*KA*KFv*KFbeta) if 0 < eps_beta`),
    `KFalpha = ${betweenTeeth("A_F")} or eps_gamma or table`,
    "KF = KA*KFv*KFbeta*KFalpha",
    `YFS# = ${FORM_FACTOR}`,
    `Ybeta = ${HELIX_FACTOR}`,
    "Yeps = 1/eps_alpha or 0.2 + 0.8/eps_alpha or table",
    "sigma_F# = Ft/(width*module)*KF*YFS#*Ybeta*Yeps",
    "sigma_Flim# = 1.75*HB# or table",
    "YN# = (4e6/cycles#)^(1/qF#) or table",
    "Ydelta = 1.082 - 0.172*lg(module)",
    "YX# = 1.05 - 0.000125*d#",
    "sigma_FP# = sigma_Flim#*YN#*Ydelta*YR#*YX#*YZ#*YA#/SF#",
    "margin_F# = 100*(1 - sigma_F#/sigma_FP#)",
  ],
};
