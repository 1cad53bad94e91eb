import { OVERLAP_STEP_75 } from "../../../../src/gear/gost/contact-stress.js";
import {
  BLANK_FACTORS,
  CORES,
  GOST_BENDING_LIMITS,
  GRINDING_FACTORS,
  WIDE_FILLET,
} from "../../../../src/gear/gost/root-strength.js";
import { text } from "../../../language.js";
import {
  type Branch,
  equation,
  refusal,
  stated,
  stepWarning,
  term,
  warning,
  type Working,
} from "../../../working/equation.js";
import { columnTable, exact, recordTable } from "../../../working/lookup-table.js";
import { GEAR_CONTACT } from "../gear-contact.js";
import { GOST_SIGMAH, sigmaH } from "../gost-sigmah.js";
import { sigmaHP } from "../rating/measures.js";
import { Ra, sigmaFlim } from "../rating/options.js";
import { inBending, inContact, ZE, ZH } from "../rating/shared-factors.js";
import {
  contactRatioLines,
  CYCLES,
  HARDNESS,
  IS_CASED,
  LOAD_TERM,
  RATED_PAIR_SECTIONS,
  ZONE_FORMULA,
} from "../rating/working.js";
import { underVaryingLoad } from "../spectrum/working.js";
import { ELASTIC_CONSTANTS, ELASTICITY_FORMULA, NOMINAL_LOAD } from "../working/contact.js";
import { SILENT_PAIR } from "../working/faults.js";
import { each, gearSection, isGiven } from "../working/section.js";
import { BLANK, GRINDING } from "./factors.js";
import { GOST_RATING } from "./gost-rating.js";
import { GOST_LOAD_SECTIONS } from "./working.js";
import { BENDING_EQUIVALENCE, CONTACT_EQUIVALENCE, EQUIVALENCE_TABLES, GOST_FATIGUE } from "./working-fatigue.js";
import { PEAK_LOAD } from "./working-peak.js";
import { BY_HANDBOOK, BY_SCHEME, GOST, HANDBOOK, is, outside, QUENCHED_CASE, TEMPERED } from "./working-terms.js";
import { GOST_VALIDITY } from "./working-warnings.js";

const SHORT_FORMULA = `${BY_HANDBOOK} and not given(ZH) and not given(Zeps)`;

const ELASTICITY_GIVEN =
  "given(E) or given(nu) or given(E1) or given(E2) or given(nu1) or given(nu2) or method = 'chernets'";

const EQUIVALENT_CYCLES = text("Equivalent cycles");

const CONTACT = gearSection({
  title: text("Contact strength to GOST"),
  basis: GOST,
  source: "GOST 21354-87, table 11",
  measures: GEAR_CONTACT.outputs.filter(({ name }) => /^(?:E|nu)[12]$/.test(name)),
  tables: EQUIVALENCE_TABLES,
  lines: [
    ...ELASTIC_CONSTANTS,
    equation("ZE", { source: "GOST 21354-87, table 6" }, [
      [ELASTICITY_GIVEN, ELASTICITY_FORMULA],
      ["else", "190"],
    ]),
    equation("ZH", { when: `not (${SHORT_FORMULA})`, source: "GOST 21354-87, table 6" }, ZONE_FORMULA),
    equation(term("Z_sigma", "Z_σ"), { when: SHORT_FORMULA, source: HANDBOOK }, [
      ["beta > 0", "8400*ZE/190"],
      ["else", "9600*ZE/190"],
    ]),
    equation("sigma_H0", { source: "GOST 21354-87, 2" }, [
      ["has(Z_sigma)", "Z_sigma/aw*sqrt(T1*(u + 1)^3/(width*u))"],
      ["else", "ZE*ZH*Zeps*sqrt(Ft*(u + 1)/(width*d1*u))"],
    ]),
    equation("sigma_H", { source: "GOST 21354-87, 2" }, "sigma_H0*sqrt(KH)"),
    ...CYCLES,
    CONTACT_EQUIVALENCE,
    equation(term("NHE#", "N_HE", inContact(EQUIVALENT_CYCLES)), "muH*cycles#"),
    equation("NHlim#", "min(30*HB#^2.4, 1.2e8)"),
    equation("ZN#", [
      [`NHE# > NHlim# and ${BY_SCHEME}`, "1"],
      ["NHE# > NHlim#", "max(0.75, (NHlim#/NHE#)^(1/20))"],
      [IS_CASED, "min(1.8, (NHlim#/NHE#)^(1/6))"],
      ["else", "min(2.6, (NHlim#/NHE#)^(1/6))"],
    ]),
    stated(each(Ra)),
    equation("ZR", [
      ["max(Ra1, Ra2) <= 1.25", "1"],
      ["max(Ra1, Ra2) <= 2.5", "0.95"],
      ["else", "0.9"],
    ]),
    equation("ZL", "1"),
    equation("Zv#", [
      ["HV# <= 350", "max(1, 0.85*v^0.1)"],
      ["else", "max(1, 0.925*v^0.05)"],
    ]),
    refusal(`d# > 4000 and not (${isGiven("ZX")} and (${isGiven("YX")} or ${BY_HANDBOOK}))`, "gostGearTooLarge", {
      value: "d#",
      limit: "4000",
      factor: "'ZX, YX'",
    }),
    equation("ZX#", [
      ["d# <= 700", "1"],
      ["else", "sqrt(1.07 - d#/10000)"],
    ]),
    equation("SH#", { givenAs: ["SH#", "SH", "SHmin"] }, [
      [IS_CASED, "1.2"],
      ["else", "1.1"],
    ]),
    equation("sigma_HP#", "sigma_Hlim#*ZN#*ZR*Zv#*ZL*ZX#/SH#"),
    equation(term("weaker", "σ_HPmin", sigmaHP.label, "MPa"), "min(sigma_HP1, sigma_HP2)"),
    equation("sigma_HP", { givenAs: [] }, [
      ["beta > 0", "min(1.25*weaker, max(weaker, 0.45*(sigma_HP1 + sigma_HP2)))"],
      ["else", "weaker"],
    ]),
    equation("margin_H", { symbol: "Δ_H" }, "100*(1 - sigma_H/sigma_HP)"),
    warning("abs(ZE/190 - 1) > 0.05", "gostNotSteel", { value: "ZE" }),
  ],
});

const BENDING_LIMITS = columnTable(
  "BENDING",
  sigmaFlim.label,
  exact(Object.keys(GOST_BENDING_LIMITS)),
  Object.values(GOST_BENDING_LIMITS).map(([safe]) => safe),
);
const BLANKS = columnTable("BLANK", BLANK, exact(Object.keys(BLANK_FACTORS)), Object.values(BLANK_FACTORS));

const GRINDING_TABLE = recordTable("GRINDING", GRINDING, GRINDING_FACTORS);

export const FORM_FACTOR = "3.47 + (13.2 - 29.7*x#)*cos(beta)^3/z# + 0.092*x#^2";
export const HELIX_FACTOR = "max(0.7, 1 - eps_beta*beta/120)";
export const OVERLAP_FACTOR: readonly Branch[] = [
  ["beta = 0", "1"],
  ["eps_beta >= 0.999", "1/eps_alpha"],
  ["else", "0.2 + 0.8/eps_alpha"],
];

const BENDING = gearSection({
  title: text("Bending strength to GOST"),
  basis: GOST,
  source: "GOST 21354-87, table 13",

  tables: [BENDING_LIMITS, BLANKS, GRINDING_TABLE, ...EQUIVALENCE_TABLES, ...(HARDNESS.tables ?? [])],
  lines: [
    equation("YFS#", { source: "GOST 21354-87, table 13, item 6" }, FORM_FACTOR),
    refusal(`not ${isGiven("YFS")} and YFS# <= 2`, "gostBeyondFormula", {
      quantity: "'x#'",
      value: "x#",
      factor: "'YFS#'",
    }),
    equation("Ybeta", { source: "GOST 21354-87, table 13, item 7" }, [
      [BY_HANDBOOK, "max(0.7, 1 - beta/100)"],
      ["else", HELIX_FACTOR],
    ]),
    equation("Yeps", { source: "GOST 21354-87, table 13, item 8" }, [
      [`${BY_HANDBOOK} and beta > 0`, "0.65"],
      [`${BY_HANDBOOK} and grade <= 7`, "0.8"],
      ...OVERLAP_FACTOR,
    ]),
    equation("sigma_F#", "Ft/(width*module)*KF*YFS#*Ybeta*Yeps"),
    equation("sigma_Flim#", { source: "GOST 21354-87, tables 14–17" }, [
      [TEMPERED, "1.75*HB#"],
      [is("'nitrided'"), "290 + 12*min(core_HRC#, 40)"],
      ["else", "BENDING[material#.treatment]"],
    ]),
    equation("qF#", { source: "GOST 21354-87, table 13, item 9" }, [
      [`${is("'carburised', 'nitrocarburised', 'nitrided'")} and ground_root = 'no'`, "9"],
      ["else", "6"],
    ]),
    BENDING_EQUIVALENCE,
    equation(term("NFE#", "N_FE", inBending(EQUIVALENT_CYCLES)), "muF#*cycles#"),
    equation("YN#", { source: "GOST 21354-87, table 13, item 9" }, [
      ["NFE# >= 4e6", "1"],
      ["qF# = 9", "min(2.5, (4e6/NFE#)^(1/9))"],
      ["else", "min(4, (4e6/NFE#)^(1/6))"],
    ]),
    equation("yield#", [
      [IS_CASED, "2.5*FROM_HRC[core_HRC#, 'HB']"],
      ["else", "2.5*HB#"],
    ]),
    equation(
      term("rho_f#", "ρ_f", text("Fillet radius"), "mm"),
      {
        when: `not ${BY_HANDBOOK} and not ${is("'through-hardened', 'nitrided'")}`,
        source: "GOST 21354-87, figure 12",
      },
      "module*(0.417 + 4.32*(1 - x#/0.87)^2/z_virtual#)",
    ),
    equation("Ydelta#", { source: "GOST 21354-87, table 13, item 12" }, [
      [BY_HANDBOOK, "1"],
      [`not has(rho_f#) or rho_f# <= ${WIDE_FILLET}`, "1.082 - 0.172*lg(module)"],
      [QUENCHED_CASE, "0.84*(1 + (2.3/rho_f#)^0.55/10^0.72)"],
      ["else", "(1 - 0.07*lg(module))*(1 + (2.3/rho_f#)^0.55/10^(0.47 + yield#/875))"],
    ]),
    equation("Ydelta", { givenAs: [] }, "min(Ydelta1, Ydelta2)"),
    equation("YR#", "1"),
    equation("YX#", { source: "GOST 21354-87, table 13, item 14" }, [
      [BY_HANDBOOK, "1"],
      ["else", "1.05 - 0.000125*d#"],
    ]),
    equation("YT#", { source: "GOST 21354-87, tables 14, 15" }, [
      [`${QUENCHED_CASE} and ${outside("core_HRC#", ...CORES.quenchedCase)}`, "0.75"],
      ["else", "1"],
    ]),
    equation("Yg#", { source: "GOST 21354-87, tables 14–17" }, [
      ["ground_root = 'no'", "1"],
      ["assured_grinding = 'yes'", "GRINDING[material#.treatment, 'assured']"],
      ["else", "GRINDING[material#.treatment, 'plain']"],
    ]),
    equation("YZ#", { source: "GOST 21354-87, table 13, item 10" }, "BLANK[material#.blank]"),
    equation("YA#", { source: "GOST 21354-87, table 13, item 10" }, [
      ["reversing = 'no'", "1"],
      [is("'nitrided'"), "0.9"],
      [`${TEMPERED} or HV# <= 350`, "0.65"],
      ["else", "0.75"],
    ]),
    equation("SF#", { givenAs: ["SF#", "SF", "SFmin"], source: "GOST 21354-87, tables 14–17" }, [
      [is("'nitrocarburised'"), "1.55"],
      ["else", "1.7"],
    ]),
    equation("sigma_FP#", "sigma_Flim#*YT#*YZ#*Yg#*YA#*YN#*Ydelta#*YR#*YX#/SF#"),
    equation("margin_F#", { symbol: "Δ_F#" }, "100*(1 - sigma_F#/sigma_FP#)"),
    warning(`not ${isGiven("YFS")} and abs(x#) > 1`, "gostLargeShift", { quantity: "'x#'", value: "x#", gear: "#" }),
  ],
});

const GOST_SECTIONS = [
  ...underVaryingLoad(RATED_PAIR_SECTIONS),
  ...GOST_LOAD_SECTIONS,
  CONTACT,
  BENDING,
  PEAK_LOAD,
  GOST_VALIDITY,
  GOST_FATIGUE,
];

const PITCH_STRESS = gearSection({
  title: text("Contact stress at the pitch point"),
  basis: text("GOST 21354, in the edition chosen."),
  source: "GOST 21354",
  measures: GEAR_CONTACT.outputs,
  lines: [
    ...ELASTIC_CONSTANTS,
    equation(ZE, [
      [ELASTICITY_GIVEN, ELASTICITY_FORMULA],
      ["edition = '75'", "275/sqrt(2)"],
      ["else", "190"],
    ]),
    equation(ZH, ZONE_FORMULA),
    equation(term("overlap", "ε′_β", text("Axial overlap, counted up to 1")), [
      ["edition = '87'", "min(1, eps_beta)"],
      ["edition = 'handbook' or eps_beta >= 0.9", "1"],
      ["else", "0"],
    ]),
    ...contactRatioLines("overlap", "GOST 21354"),
    equation("pairs", { symbol: "k_z" }, "1"),
    equation(term("C", "C"), [
      ["beta > 0", "270"],
      ["else", "310"],
    ]),
    equation(sigmaH, [
      ["edition = 'handbook'", "C*ZE/(190*aw)*sqrt(1000*T1*KH*(u ± 1)^3/(pairs*width*u))"],
      ["else", `ZE*ZH*Zeps*sqrt(KH*${LOAD_TERM})`],
    ]),
    stepWarning(OVERLAP_STEP_75, "edition = '75'"),
    warning("edition = 'handbook' and beta > 0 and eps_beta < 0.5", "gostSlightHelix", { value: "eps_beta" }),
  ],
});

export const GOST_WORKINGS: readonly Working[] = [
  { calls: GOST_RATING, sections: GOST_SECTIONS },
  { calls: GOST_SIGMAH, sections: [...SILENT_PAIR, NOMINAL_LOAD, PITCH_STRESS] },
];
