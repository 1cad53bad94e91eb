import type { SteelFamily } from "../../../../src/gear/iso/classes.js";
import { flankLifeCurve, type LifeCurve, ROOT_LIFE_CURVES } from "../../../../src/gear/iso/life.js";
import { SLIP_LAYERS } from "../../../../src/gear/iso/root-strength.js";
import { text } from "../../../language.js";
import {
  type Branch,
  equation,
  type Line,
  refusal,
  SEARCH,
  stated,
  term,
  warning,
  type Working,
} from "../../../working/equation.js";
import { columnTable, linear, type LookupTable } from "../../../working/lookup-table.js";
import { Ra, RaRoot } from "../rating/options.js";
import { CYCLES, IS_IRON, LOAD_TERM, RATED_PAIR_SECTIONS, ZONE_FORMULA } from "../rating/working.js";
import { BY_MINER, underVaryingLoad } from "../spectrum/working.js";
import { ELASTICITY_FORMULA } from "../working/contact.js";
import { each, gearSection } from "../working/section.js";
import { contacts } from "./conditions.js";
import { ISO_RATING } from "./iso-rating.js";
import { ISO_DUTY } from "./working-duty.js";
import { ISO_LOAD_SPREAD } from "./working-face.js";
import { ISO_DYNAMICS } from "./working-load.js";
import { ISO_ROOT_FORM, RIM_TOO_THIN } from "./working-root-form.js";
import { ISO_SCOPE } from "./working-scope.js";
import { HARD_CASE, isoSteels } from "./working-steels.js";
import { ISO_STEPS } from "./working-steps.js";

/** A life factor's straight stretches on log axes, as the branches of a curve that holds under a condition. */
function curveBranches(condition: string, { stretches }: LifeCurve): Branch[] {
  const last = stretches.at(-1);
  return stretches.map((stretch): Branch => {
    const { from, to, factor, next } = stretch;
    const cycles =
      stretch === last ? `min(cycles#, ${to})` : stretch === stretches[0] ? `max(cycles#, ${from})` : "cycles#";
    const scale = factor === 1 ? `${next}` : `${factor}*(${next}/${factor})`;
    return [
      stretch === last ? condition : `${condition} and cycles# < ${to}`,
      `${scale}^(lg(${cycles}/${from})/lg(${to}/${from}))`,
    ];
  });
}

/** The factor on the curve, and how far that lies from the static strength to the endurance limit. */
function lifeLines(name: string, source: string, curves: readonly (readonly [condition: string, LifeCurve])[]): Line[] {
  const onCurve = `${name}_curve#`;
  return [
    equation(
      term(onCurve, `${name[0]}_N`, text("Life factor on the curve")),
      { source },
      curves.flatMap(([condition, curve]) => curveBranches(condition, curve)),
    ),
    equation(`${name}#`, { source }, onCurve),
    equation(term(`${name}_share#`, `s_${name[0]}`, text("Share of the way to the endurance limit")), { source }, [
      [`${onCurve} <= 1`, "1"],
      ...curves.map(([condition, { staticFactor }]): Branch => [condition, `1 - ln(${onCurve})/ln(${staticFactor})`]),
    ]),
  ];
}

const of = (family: SteelFamily): string => `family# = '${family}'`;
const WEAKER = "min(sigma_Hlim1, sigma_Hlim2)";

function singlePair(name: string, gear: 1 | 2, rho1: string): Line[] {
  const [at, M] = [`rho_${name}`, `M${gear}`];
  const needed = { when: gear === 1 ? "overlap < 1" : "overlap < 1 and z2 > 0", source: "ISO 6336-2, (17)–(23)" };
  return [
    equation(term(at, `ρ_${name[1]}`, text("Pinion's radius of curvature at the point"), "mm"), needed, rho1),
    equation(
      term(M, `M_${gear}`, text("Curvature in single contact")),
      needed,
      `max(1, sqrt(rho_red*g/(${at}*(g ${gear === 1 ? "∓" : "-"} ${at}))))`,
    ),
    equation(name, { source: needed.source }, [
      ...(gear === 2 ? [["z2 < 0", "1"] as const] : []),
      ["overlap = 1", "Z_hel"],
      ["else", `${M} + overlap*(Z_hel - ${M})`],
    ]),
  ];
}

const WORKED = `not (${HARD_CASE} or ${IS_IRON} or ${IS_IRON.replace("#", "@")}) and abs(z#) >= abs(z@)`;
const BY_CASE = { when: `${WORKED} and ${HARD_CASE.replace("#", "@")}`, source: "ISO 6336-2, (58)–(63)" };

/** The factors of each flank's strength. `speed` names the figure at which the oil film forms. */
export const flankStrengthLines = (speed: string, cycles: readonly Line[] = CYCLES): Line[] => [
  ...cycles,
  ...lifeLines("ZNT", "ISO 6336-2, table 5", [
    ["family# in ('nitrided', 'iron')", flankLifeCurve("nitrided", false)],
    [of("nitrocarburised"), flankLifeCurve("nitrocarburised", false)],
    ["limited_pitting = 'yes'", flankLifeCurve("cased", true)],
    ["limited_pitting = 'no'", flankLifeCurve("cased", false)],
  ]),
  equation(term("CZL", "C_ZL", text("Constant of the oil film")), { source: "ISO 6336-2, (43)–(45)" }, [
    [`${WEAKER} < 850`, "0.83"],
    [`${WEAKER} > 1200`, "0.91"],
    ["else", `${WEAKER}/4375 + 0.6357`],
  ]),
  equation("ZL", { source: "ISO 6336-2, (42)" }, "CZL + 4*(1 - CZL)/(1.2 + 134/min(oil, 500))^2"),
  equation("Zv", { source: "ISO 6336-2, (47)" }, `CZL + 0.02 + 2*(0.98 - CZL)/sqrt(0.8 + 32/${speed})`),
  stated(each(Ra)),
  equation(
    term("Rz10", "R_z10", text("Relative roughness"), "µm"),
    { source: "ISO 6336-2, (49)–(56)" },
    "3*(Ra1 + Ra2)*cbrt(10/rho_red)",
  ),
  equation(
    term("CZR", "C_ZR", text("Exponent of the roughness")),
    { source: "ISO 6336-2, (49)–(56)" },
    `min(0.15, max(0.08, 0.32 - 0.0002*${WEAKER}))`,
  ),
  equation("ZR", { source: "ISO 6336-2, (49)–(56)" }, "(3/Rz10)^CZR"),
  equation("ZLvR#", { source: "ISO 6336-2, (57)" }, "(ZL*Zv*ZR)^ZNT_share#"),
  equation(
    term("RzH#", "R_zH", text("Equivalent roughness"), "µm"),
    BY_CASE,
    `min(16, max(3, 6*Ra@*(10/rho_red*(Ra@/Ra#)^2*1500/(oil*${speed}))^0.33))`,
  ),
  equation(term("H_W#", "ΔH"), BY_CASE, "min(470, max(130, HB#)) - 130"),
  equation("ZW#", { source: "ISO 6336-2, (58)–(68)" }, [
    ["has(RzH#)", "(1.05 - H_W#/6800)^(1 - ZNT_share#)*max(1, (1.2 - H_W#/1700)*(3/RzH#)^0.15)^ZNT_share#"],
    [
      `${WORKED} and HB@/HB# >= 1.2`,
      "(1 + min(0.00698, 0.00898*HB@/HB# - 0.00829)*(min(abs(z#/z@), 20) - 1))^ZNT_share#",
    ],
    ["else", "1"],
  ]),
  equation("ZX#", { source: "ISO 6336-2, 14" }, "1"),
];

const CYCLES_BY_CONTACTS = [
  stated(each(contacts)),
  equation("cycles1", [
    ["has(contacts1)", "60*speed*hours*contacts1"],
    ["else", "60*speed*hours"],
  ]),
  equation("cycles2", [
    ["has(contacts2)", "60*speed*hours*contacts2/u"],
    ["else", "60*speed*hours/u"],
  ]),
];

export const ISO_PITTING = gearSection({
  title: text("Pitting to ISO"),
  basis: text("ISO 6336-2:2019, method B."),
  source: "ISO 6336-2, (3)–(5)",
  lines: [
    equation("ZH", { source: "ISO 6336-2, (16)" }, ZONE_FORMULA),
    equation("ZE", { source: "ISO 6336-2, (24)" }, ELASTICITY_FORMULA),
    equation("Zbeta", { source: "ISO 6336-2, (41)" }, "1/sqrt(cos(beta))"),
    equation("sigma_H0", `ZH*ZE*Zeps*Zbeta*sqrt(${LOAD_TERM})`),
    equation("fZCa", { source: "ISO 6336-2, table 3" }, [
      ["relief > 0", "1"],
      ["else", "1.2"],
    ]),
    equation(
      term("rho_red", "ρ_red", text("Reduced radius of curvature"), "mm"),
      "db1*db2*tan(alpha_w)/(2*(db2 ± db1))",
    ),
    equation(
      term("rho_N", "ρ_N", text("Pinion's radius of curvature nearest the pitch point"), "mm"),
      { when: "db1*tan(alpha_w)/2 < rho_A or db1*tan(alpha_w)/2 > rho_E", source: "ISO 6336-2, 6.3" },
      "min(rho_E, max(rho_A, db1*tan(alpha_w)/2))",
    ),
    equation(term("Z_hel", "Z_BD", text("Single pair factor at full overlap")), { source: "ISO 6336-2, (19), 6.3" }, [
      ["has(rho_N)", "sqrt(fZCa*max(1, rho_red*g/(rho_N*(g ∓ rho_N))))"],
      ["else", "sqrt(fZCa)"],
    ]),
    ...singlePair("ZB", 1, "rho_E - floor(eps_alpha)*pbt"),
    ...singlePair("ZD", 2, "rho_A + floor(eps_alpha)*pbt"),
    equation("sigma_H1", "ZB*sigma_H0*sqrt(KA*Kgamma*Kv*KHbeta*KHalpha)"),
    equation("sigma_H2", "ZD*sigma_H0*sqrt(KA*Kgamma*Kv*KHbeta*KHalpha)"),
    equation("sigma_H", "max(sigma_H1, sigma_H2)"),
    equation(
      term("vw", "v_w", text("Speed at the working pitch circle"), "m/s"),
      { source: "ISO 6336-2, (47)" },
      "v*cos(alpha_t)/cos(alpha_w)",
    ),
    ...flankStrengthLines("vw", CYCLES_BY_CONTACTS),
    equation("sigma_HP#", { source: "ISO 6336-2, (6)" }, [
      [BY_MINER, SEARCH],
      ["else", "sigma_Hlim#*ZNT#*ZLvR#*ZW#*ZX#/SHmin"],
    ]),
    equation("SH#", "sigma_HP#*SHmin/sigma_H#"),
    warning("beta > 0 and not given(fZCa) and not given(ZB) and relief > 0", "isoModificationAssumed"),
    warning("beta > 0 and not given(fZCa) and not given(ZB) and relief = 0", "isoUnmodified"),
  ],
});

const slipLayers = (family: SteelFamily): LookupTable =>
  columnTable(
    `LAYER_${family}`,
    text("Slip layer against the yield strength"),
    linear(SLIP_LAYERS[family].strengths),
    SLIP_LAYERS[family].layers,
  );

export const SLIP_LAYER_TABLES = [slipLayers("normalised"), slipLayers("tempered")];

const NITRIDED_OR_IRON = "family# in ('nitrided', 'nitrocarburised', 'iron')";
const yielding = (YS: string, factor: string): string => `(1 + ${factor}*(${YS} - 1))/(1 + ${factor})`;

/** The factors of each root's strength, from the figures that are its normal module and its stress correction. */
export const rootStrengthLines = (module: string, YS: string): Line[] => [
  ...lifeLines("YNT", "ISO 6336-3, table 3", [
    ["family# in ('normalised', 'tempered')", ROOT_LIFE_CURVES.tempered],
    ...(["cased", "nitrided", "nitrocarburised", "iron"] as const).map(
      (family) => [of(family), ROOT_LIFE_CURVES[family]] as const,
    ),
  ]),
  equation(term("layer#", "ρ′", text("Slip layer"), "mm"), { source: "ISO 6336-3, table 4" }, [
    [of("normalised"), "LAYER_normalised[yield#]"],
    [of("tempered"), "LAYER_tempered[yield#]"],
    [of("cased"), "0.003"],
    [of("iron"), "0.31"],
    ["else", "0.1005"],
  ]),
  equation(
    term("Yd_ref#", "Y_δref", text("Notch sensitivity at the endurance limit")),
    { source: "ISO 6336-3, (75)–(77)" },
    [
      ["has(qs#)", "(1 + sqrt(0.2*layer#*(1 + 2*qs#)))/(1 + sqrt(1.2*layer#))"],
      ["else", "1"],
    ],
  ),
  equation(
    term("Yd_stat#", "Y_δstat", text("Static notch sensitivity")),
    { source: "ISO 6336-3, (78)–(83)", when: "YNT_share# < 1" },
    [
      [of("normalised"), yielding(YS, "0.93*(200/yield#)^0.25")],
      [of("tempered"), yielding(YS, "0.82*(300/yield#)^0.25")],
      [of("iron"), "1"],
      [of("cased"), `0.44*${YS} + 0.12`],
      ["else", `0.2*${YS} + 0.6`],
    ],
  ),
  equation("YdeltarelT#", { source: "ISO 6336-3, (6)–(8)" }, [
    ["YNT_share# < 1", "Yd_stat#^(1 - YNT_share#)*Yd_ref#^YNT_share#"],
    ["else", "Yd_ref#"],
  ]),
  stated(each(RaRoot)),
  equation(term("Rz#", "R_z", text("Root roughness"), "µm"), "6*Ra_root#"),
  equation(
    term("YR_ref#", "Y_Rref", text("Surface factor at the endurance limit")),
    { source: "ISO 6336-3, (84)–(90)" },
    [
      [`${of("normalised")} and Rz# < 1`, "1.07"],
      [of("normalised"), "5.306 - 4.203*(Rz# + 1)^0.01"],
      [`${NITRIDED_OR_IRON} and Rz# < 1`, "1.025"],
      [NITRIDED_OR_IRON, "4.299 - 3.259*(Rz# + 1)^0.005"],
      ["Rz# < 1", "1.12"],
      ["else", "1.674 - 0.529*(Rz# + 1)^0.1"],
    ],
  ),
  equation("YRrelT#", { source: "ISO 6336-3, (6)–(8)" }, "YR_ref#^YNT_share#"),
  equation("YX#", { source: "ISO 6336-3, table 5" }, [
    [of("iron"), `min(1, max(0.7, 1.075 - 0.015*${module}))^YNT_share#`],
    [HARD_CASE, `min(1, max(0.8, 1.05 - 0.01*${module}))^YNT_share#`],
    ["else", `min(1, max(0.85, 1.03 - 0.006*${module}))^YNT_share#`],
  ]),
  equation("YM#", { source: "ISO 6336-5, 5.3.3" }, [
    ["reversing = 'yes'", "0.7"],
    ["else", "1"],
  ]),
];

export const ISO_ROOT_STRENGTH = gearSection({
  title: text("Root strength to ISO"),
  basis: text("ISO 6336-3:2019, method B."),
  source: "ISO 6336-3, (3)–(5)",
  tables: SLIP_LAYER_TABLES,
  lines: [
    equation("Ybeta", { source: "ISO 6336-3, (66)" }, "(1 - overlap*min(beta, 30)/120)/cos(min(beta, 30))^3"),
    equation("YDT", { source: "ISO 6336-3, (72)–(74)" }, [
      ["eps_n > 2.05 and grade <= 4 and relief > 0", "max(0.7, 2.366 - 0.666*eps_n)"],
      ["else", "1"],
    ]),
    refusal(
      "has(rim#) and not (given(YB#) or given(YB)) and ((z# > 0 and rim# <= 0.5*h#) or (z# < 0 and rim# <= 1.75*module))",
      RIM_TOO_THIN,
      { gear: "#" },
    ),
    equation("YB#", { source: "ISO 6336-3, (68)–(71)" }, [
      ["has(rim#) and z# > 0 and rim# < 1.2*h#", "1.6*ln(2.242*h#/rim#)"],
      ["has(rim#) and z# < 0 and rim# < 3.5*module", "1.15*ln(8.324*module/rim#)"],
      ["else", "1"],
    ]),
    equation(term("b_F#", "b_F", text("Width that carries at the root"), "mm"), "halves*min(b_own#, b + 2*module)"),
    equation("sigma_F0#", "Ft/(b_F#*module)*YF#*YS#*Ybeta*YB#*YDT"),
    equation("sigma_F#", "sigma_F0#*KA*Kgamma*Kv*KFbeta*KFalpha"),
    ...rootStrengthLines("module", "YS#"),
    equation("sigma_FP#", [
      [BY_MINER, SEARCH],
      ["else", "2*sigma_Flim#*YNT#*YdeltarelT#*YRrelT#*YX#*YM#/SFmin"],
    ]),
    equation("SF#", "sigma_FP#*SFmin/sigma_F#"),
    ...ISO_SCOPE,
    ...ISO_STEPS,
  ],
});

/** From a rated pair under its steady load to its safety factors. */
export const ISO_STRENGTH_SECTIONS = [
  isoSteels(["method = 'chernets'", "210000"]),
  ISO_DYNAMICS,
  ISO_LOAD_SPREAD,
  ISO_PITTING,
  ISO_ROOT_FORM,
  ISO_ROOT_STRENGTH,
];

export const ISO_SECTIONS = [...underVaryingLoad(RATED_PAIR_SECTIONS), ...ISO_STRENGTH_SECTIONS, ISO_DUTY];

export const ISO_WORKING: Working = { calls: ISO_RATING, sections: ISO_SECTIONS };
