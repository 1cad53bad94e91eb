import { GOST_RATING } from "../../../functions/catalogue/gost/gost-rating.js";
import { Ybeta, Zeps, ZH } from "../../../functions/catalogue/rating/shared-factors.js";
import { text } from "../../../functions/language.js";
import { type Definition, type Derivation, ofPresentPair, WAS } from "../method.js";
import { FORCES, GEOMETRY, OF_GEOMETRY, OF_PAIR } from "./gear-pair.js";
import { FORM_FACTOR, GOST_BENDING, GOST_CONTACT, HELIX_FACTOR } from "./gost.js";
import { FULL_OVERLAP, SHARING, SPUR, ZONE } from "./pitch-point.js";

const FIRST_LISTED = ["z1", "z2", "module", "helix", "width", "x1", "x2"];

const SIZING: Derivation = {
  title: text("The first design listed"),
  basis: text(
    "Standard centre distances and modules are searched for pairs that pass GOST 21354-87 and the design rules. The first is checked below.",
  ),
  lines: FIRST_LISTED,
};

const rated = (derivation: Derivation): Derivation => ({
  ...derivation,
  lenders: [{ calls: GOST_RATING }, ...OF_PAIR],
});

export const SIZED_PAIR = [SIZING, GEOMETRY, FORCES, rated(GOST_CONTACT), rated(GOST_BENDING)];

const formFactor = (gear: 1 | 2): Definition => ({
  name: `form${gear}`,
  symbol: `Y_FS${gear}`,
  label: text("Form factor (unconfirmed)"),
  formula: FORM_FACTOR.replace("/z_virtual#", "*cos(helix)^3/z#").replaceAll("#", String(gear)),
});

/** What the nominal stresses are in proportion to, at one torque. */
const NOMINAL: readonly Definition[] = [
  { ...ZH, formula: ZONE },
  { ...Zeps, formula: SHARING },
  {
    name: "NH",
    symbol: "N_H",
    label: text("Relative contact stress"),
    formula: "1000*ZH*Zeps/d1*sqrt((u + 1)/(width*u))",
  },
  formFactor(1),
  formFactor(2),
  { ...Ybeta, formula: HELIX_FACTOR },
  {
    name: "Yeps",
    symbol: "Y_ε",
    label: text("Overlap factor"),
    formula: `1 ${SPUR} or 1/eps_alpha ${FULL_OVERLAP} or 0.2 + 0.8/eps_alpha`,
  },
  {
    name: "NF",
    symbol: "N_F",
    label: text("Relative bending stress"),
    formula: "10000*Ybeta*Yeps/(d1*width*module)",
  },
];

/** Any word that is not a function, a keyword or the exponent of a number. */
const NAME = /\b(?!(?:if|or)\b)[A-Za-z]\w*\b(?!\()/g;

const asItWas = (definition: Definition): Definition => ({
  ...ofPresentPair(definition),
  formula: definition.formula.replace(NAME, `$&${WAS}`),
});

const REDESIGN: Derivation = {
  ...GEOMETRY,
  title: text("The first redesign listed"),
  basis: text(
    "Standard modules are searched at the present centre distance, each pair as wide as a whole axial overlap needs.",
  ),
  lines: [...FIRST_LISTED, ...GEOMETRY.lines],
};

const SCALED_STRESSES: Derivation = {
  title: text("Its stresses"),
  basis: text(
    "The present stresses are scaled as GOST 21354-87's nominal ones change at the same torque. A prime marks the present pair.",
  ),
  lenders: [OF_GEOMETRY, { calls: GOST_RATING }],
  symbols: { margin_H: "Δ_H", margin_F: "Δ_F" },
  lines: [
    ...NOMINAL.map(asItWas),
    ...NOMINAL,
    "sigma_H = sigma_H_was*sqrt(width_was/width) or sigma_H_was*NH/NH_was",
    "sigma_F = {sigma_F_was|sigma_F1_was|sigma_F2_was}*width_was/width" +
      " or sigma_F_was*max(form1, form2)*NF/(max(form1_was, form2_was)*NF_was)" +
      " or sigma_F1_was*form1*NF/(form1_was*NF_was) or sigma_F2_was*form2*NF/(form2_was*NF_was) or table",
    "margin_H = 100*(1 - sigma_H/sigma_HP)",
    "margin_F = 100*(1 - sigma_F/sigma_FP)",
  ],
};

export const REDESIGNED_PAIR = [REDESIGN, SCALED_STRESSES];

export const STAGES: Derivation = {
  title: text("Split of the ratio"),
  basis: text(
    "The ratios are solved for equal contact strength: in each stage, aw³ is in proportion to T1·(u + 1)³/(u·ψba·σHP²).",
  ),
  lines: [],
};

export const GEARBOX: Derivation = {
  title: text("First estimate of a gearbox"),
  basis: text("The practice of three-shaft vehicle gearboxes."),
  symbols: { aw_min: "a_min", aw_max: "a_max", aw_standard: "a_w", width_min: "b_min", width_max: "b_max" },
  lines: [
    "aw_min = {8.6|8.9}*cbrt(output_torque)",
    "aw_max = {9.6|9.3}*cbrt(output_torque)",
    "width_min = 0.19*aw_standard",
    "width_max = 0.23*aw_standard",
  ],
};
