import { text } from "../../../functions/language.js";
import type { Definition, Derivation } from "../method.js";
import { ELASTICITY_FORMULA, OF_PAIR } from "./gear-pair.js";
import {
  betweenTeeth,
  CYCLES,
  flexibility,
  FULL_OVERLAP,
  LOAD_TERM,
  SHARING,
  SPUR,
  unevenness,
  ZONE,
} from "./pitch-point.js";

const ISO_LOAD = "Ft*KA*Kgamma";
const PITCH_ERROR = "max(fpb1, fpb2, ffa1, ffa2)";
const ROOT_RZ = "(6*{Ra_root#|Ra_root} + 1)";
const WEAKER = "min(sigma_Hlim1, sigma_Hlim2)";

/** The share of a deviation that running in wears off: two hard gears, two soft ones, or one of each. */
const WORN = "{0.075|(80/sigma_Hlim1 + 80/sigma_Hlim2)|(0.0375 + 80/sigma_Hlim2)|(0.0375 + 80/sigma_Hlim1)}";

const virtualTeeth = (gear: 1 | 2): Definition => ({
  name: `zn${gear}`,
  symbol: `z_n${gear}`,
  label: text("Virtual number of teeth"),
  formula: `z${gear}/(cos(helix)*cos(beta_b)^2)`,
});

/** M1 or M2. It holds while one or two pairs are in contact. */
function singleContact(own: 1 | 2, mate: 1 | 2): Definition {
  const roll = (gear: number): string => `sqrt((da${gear}/db${gear})^2 - 1)`;
  return {
    name: `M${own}`,
    symbol: `M_${own}`,
    label: text("Curvature in single contact"),
    formula: `tan(alpha_w)/sqrt((${roll(own)} - 2*pi/z${own})*(${roll(mate)} - 2*pi*(eps_alpha - 1)/z${mate})) if eps_alpha < 2`,
  };
}

const roughness = (sign: string): string => `3*({Ra1|Ra} + {Ra2|Ra})*cbrt(20*(db2 ${sign} db1)/(db1*db2*tan(alpha_w)))`;

const singlePairFactor = (M: string): string =>
  `sqrt(fZCa) ${FULL_OVERLAP} or max(1, ${M}) ${SPUR} or max(1, ${M})*(1 - eps_beta) + eps_beta*sqrt(fZCa) or table`;

export const ISO_LOAD_FACTORS: Derivation = {
  title: text("Load factors to ISO"),
  basis: text(
    "ISO 6336-1:2019: method B, and method C across the face. Tolerances are those of ISO 1328-1:2013. Unless offset or fsh is given, the pinion is taken as midway between its bearings.",
  ),
  lenders: OF_PAIR,
  lines: [
    {
      name: "w",
      symbol: "w_A",
      unit: "N/mm",
      label: text("Line load"),
      formula: `${ISO_LOAD}/width`,
    },
    virtualTeeth(1),
    virtualTeeth(2),
    ...flexibility(
      "0.04723 + (0.15551 - 0.11654*x1)/zn1",
      "(0.25791 - 0.24188*x2)/zn2",
      "0.00529*x1^2 - 0.00635*x1 + 0.00182*x2^2 - 0.00193*x2",
    ),
    {
      name: "CB",
      symbol: "C_B",
      label: text("Basic rack factor"),
      formula: "(1 + 0.5*(1.2 - ha - c))*(1 - 0.02*(20 - alpha))",
    },
    "stiffness = 0.8*CB*cos(helix)/(q_z + q_x){|*(w/100)^0.25}{|*E1*E2/(103000*(E1 + E2))}",
    "mred = pi*7.83e-6/(128*{(db1^2/(da1 + df1)^4 + db2^2/(da2 + df2)^4)|db1^2/(da1 + df1)^4})",
    "mesh_stiffness = stiffness*(0.75*eps_alpha + 0.25)",
    "resonance = 30000/(pi*z1)*sqrt(mesh_stiffness/mred)",
    "N = speed/resonance",
    "fpb# = fpt#*cos(alpha_t)",
    `Bp = stiffness*max(fpb1, fpb2)*(1 - ${WORN})/w or table`,
    `Bf = stiffness*max(ffa1, ffa2)*(1 - ${WORN})/w or table`,
    "Bk = abs(1 - stiffness*relief/w) if 0 < relief or table",
    "Kv = 1 + N*(0.32*Bp + 0.34*Bf + 0.23*Bk) or 1 + N*(0.32*Bp + 0.57*Bf/(eps_gamma - 0.3) + 0.096*Bk/(eps_gamma - 1.56))" +
      " or 1 + 0.32*Bp + 0.34*Bf + 0.9*Bk or table",
    "fsh = 0.023*w*Kv*(width/{d1|d2})^2 or 0.069*w*Kv*(width/(2*{d1|d2}))^2 or table",
    "fma = sqrt(fHbeta1^2 + fHbeta2^2)",
    "Fbetax = 1.33*B1*fsh + B2*fma{| + abs(misalignment)} or max(0.005*w*Kv, fHbeta1/2, fHbeta2/2)",
    `y_beta = 2*${WORN}*Fbetax or table`,
    "KHbeta = 1 + 0.85*mesh_stiffness*(Fbetax - y_beta)/(2*w*Kv) or sqrt(2*0.85*mesh_stiffness*(Fbetax - y_beta)/(w*Kv))",
    {
      name: "h",
      symbol: "h",
      unit: "mm",
      label: text("Tooth depth"),
      formula: "max(da1 - df1, da2 - df2)/2 if 0 < z2 or max(da1 - df1, df2 - da2)/2",
    },
    "NF = 1/(1 + h/width + (h/width)^2) or 1/(1 + 2*h/width + (2*h/width)^2) or table",
    "KFbeta = KHbeta^NF",
    `Zeps = ${SHARING}`,
    `y_alpha = ${WORN}*${PITCH_ERROR} or table`,
    unevenness("A", `0.4*mesh_stiffness*(${PITCH_ERROR} - y_alpha)/(w*Kv*KHbeta)`),
    `KHalpha = ${betweenTeeth("A")} or eps_gamma/(eps_alpha*Zeps^2) or table`,
    `KFalpha = KHalpha or ${betweenTeeth("A")} or eps_gamma/(0.25*eps_alpha + 0.75) or table`,
  ],
};

export const ISO_PITTING: Derivation = {
  title: text("Pitting to ISO"),
  basis: text("ISO 6336-2:2019, method B. Strengths are those of ISO 6336-5:2016."),
  lenders: OF_PAIR,
  lines: [
    `ZE = ${ELASTICITY_FORMULA}`,
    `ZH = ${ZONE}`,
    "Zbeta = 1/sqrt(cos(helix))",
    `sigma_H0 = ZH*ZE*Zeps*Zbeta*sqrt(${LOAD_TERM})`,
    singleContact(1, 2),
    singleContact(2, 1),
    `ZB = ${singlePairFactor("M1")}`,
    `ZD = ${singlePairFactor("M2")}`,
    "sigma_H1 = ZB*sigma_H0*sqrt(KA*Kgamma*Kv*KHbeta*KHalpha)",
    "sigma_H2 = ZD*sigma_H0*sqrt(KA*Kgamma*Kv*KHbeta*KHalpha)",
    CYCLES,
    "ZNT# = {0.85^(lg(cycles#/5e7)/lg(200))|0.85^(lg(cycles#/2e6)/lg(5000))|1.6^(lg(5e7/cycles#)/lg(500))} or table",
    {
      name: "CZL",
      symbol: "C_ZL",
      label: text("Constant of the oil film"),
      formula: `min(0.91, max(0.83, ${WEAKER}/4375 + 0.6357))`,
    },
    "ZL = CZL + 4*(1 - CZL)/(1.2 + 134/{oil|500})^2 or table",
    "Zv = CZL + 0.02 + 2*(0.98 - CZL)/sqrt(0.8 + 32/v) or table",
    {
      name: "Rz10",
      symbol: "R_z10",
      unit: "µm",
      label: text("Relative roughness"),
      formula: `${roughness("+")} if 0 < z2 or ${roughness("-")}`,
    },
    {
      name: "CZR",
      symbol: "C_ZR",
      label: text("Exponent of the roughness"),
      formula: `min(0.15, max(0.08, 0.32 - 0.0002*${WEAKER}))`,
    },
    "ZR = (3/Rz10)^CZR",
    "ZLvR# = ZL*Zv*ZR or table",
    "sigma_HP# = sigma_Hlim#*ZNT#*ZLvR#*ZW#*ZX#/SHmin",
    "SH# = sigma_HP#*SHmin/sigma_H#",
  ],
};

export const ISO_BENDING: Derivation = {
  title: text("Root strength to ISO"),
  basis: text("ISO 6336-3:2019, method B. For an axial overlap between 0 and 1, fε is unconfirmed."),
  lenders: OF_PAIR,
  lines: [
    "f_eps = cos(beta_b)/sqrt(eps_alpha) or sqrt(1 - eps_beta + eps_beta*cos(beta_b)^2/eps_alpha) if 0 < eps_beta or table",
    "YF# = 6*hFe#*module*cos(alpha_Fen#)/(sFn#^2*cos(alpha))*f_eps",
    "qs# = sFn#/(2*rhoF#)",
    "YS# = (1.2 + 0.13*sFn#/hFe#)*qs#^(1/(1.21 + 2.3*hFe#/sFn#))",
    "Ybeta = (1 - {|eps_beta*}helix/120)/cos(helix)^3 or table",
    "YB# = 1.6*ln(1.121*(da# - df#)/{rim#|rim}) or 1.15*ln(8.324*module/{rim#|rim}) or table",
    "sigma_F0# = Ft/(width*module)*YF#*YS#*Ybeta*YB#*YDT",
    "sigma_F# = sigma_F0#*KA*Kgamma*Kv*KFbeta*KFalpha",
    "YNT# = 0.85^(lg(cycles#/3e6)/lg(1e10/3e6)) or {2.5|1.6|1.1}^(lg(3e6/cycles#)/lg({3000|300})) or table",
    "YdeltarelT# = (1 + sqrt(0.0006*(1 + 2*qs#)))/1.06 or (1 + sqrt(0.0201*(1 + 2*qs#)))/(1 + sqrt(0.1206)) or table",
    `YRrelT# = 1.674 - 0.529*${ROOT_RZ}^0.1 or 5.306 - 4.203*${ROOT_RZ}^0.01 or 4.299 - 3.259*${ROOT_RZ}^0.0058 or table`,
    "YX# = 1.05 - 0.01*module or 1.03 - 0.006*module or table",
    "sigma_FP# = 2*sigma_Flim#*YNT#*YdeltarelT#*YRrelT#*YX#*YM#/SFmin",
    "SF# = sigma_FP#*SFmin/sigma_F#",
  ],
};
