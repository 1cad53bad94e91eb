import { WORM_FRICTION, WORM_LUBRICANTS } from "../../../src/worm/mesh.js";
import { LEAST_WORM_RATIO } from "../../../src/worm/rating.js";
import { CASTING_FACTORS, WORM_SPEED_STEPS } from "../../../src/worm/wear.js";
import { qualified } from "../../labels.js";
import { text } from "../../language.js";
import { type Section, equation, refusal, stepWarning, term, warning, type Working } from "../../working/equation.js";
import { columnTable, linear, recordTable } from "../../working/lookup-table.js";
import { friction, TWO_FRICTIONS } from "./conditions.js";
import { ALUMINIUM, HANDBOOK, TIN } from "./working-handbook.js";
import { WORM_GEOMETRY, WORM_SIZES } from "./worm-geometry.js";
import { WORM_RATING } from "./worm-rating.js";

const SIZES: Section = {
  title: text("Worm pair"),
  basis: text("A cylindrical worm, with shafts at 90°. The shift changes only the wheel."),
  source: "GOST 19650",
  measures: WORM_SIZES,
  lines: [
    refusal("q <= 2*(1 + c)", "wormNoCore", { value: "q", limit: "2*(1 + c)" }),
    equation("u", "z2/z1"),
    equation("aw", "module*(q + z2 + 2*x)/2"),
    equation("gamma", "arctan(z1/q)"),
    equation("gamma_w", "arctan(z1/(q + 2*x))"),
    equation("alpha_n", [
      ["form = 'ZA'", "arctan(tan(alpha)*cos(gamma))"],
      ["else", "alpha"],
    ]),
    equation("d1", "q*module"),
    equation("dw1", "module*(q + 2*x)"),
    equation("da1", "d1 + 2*module"),
    equation("d2", "z2*module"),
    equation("b2_max", { source: "handbook" }, [
      ["z1 < 4", "0.75*da1"],
      ["else", "0.67*da1"],
    ]),
    equation("self_locking", { source: "" }, [
      ["z1/(q + 2*x) <= 0.08", "'yes'"],
      ["z1/(q + 2*x) <= 0.16", "'uncertain'"],
      ["else", "'no'"],
    ]),
    warning("z2 < 28 or z2 > 80", "wormWheelTeeth", { value: "z2" }),
    warning("q < z2/4", "wormSlender", { value: "q", limit: "z2/4" }),
  ],
};

const BLANKS: Section = {
  title: text("Sizes for the drawings"),
  basis: text("The thread's length is the longest that the handbook gives for a shift of this sign."),
  source: "GOST 19650",
  lines: [
    equation("df1", "d1 - 2*module*(1 + c)"),
    equation("da2", "d2 + 2*module*(1 + x)"),
    equation("df2", "d2 - 2*module*(1 + c - x)"),
    equation("daM2", "da2 + 6*module/(z1 + 2)"),
    equation(term("run_out", "Δb", text("Allowance for grinding"), "mm"), { source: "handbook" }, [
      ["ground = 'no'", "0"],
      ["module < 10", "25"],
      ["module <= 16", "35"],
      ["else", "50"],
    ]),
    equation("b1_min", { source: "handbook" }, [
      ["x > 0 and z1 > 2", "(13 + 0.1*z2)*module + run_out"],
      ["x > 0", "(12 + 0.1*z2)*module + run_out"],
      ["z1 > 2", "(12.5 + 0.09*z2)*module + run_out"],
      ["else", "(11 + 0.06*z2)*module + run_out"],
    ]),
    equation("px", "pi*module"),
    equation("lead", "px*z1"),
  ],
};

const { speeds, ground, unground } = WORM_FRICTION;
const OIL = recordTable("OIL", text("Kind of oil"), WORM_LUBRICANTS);
const BY_AGMA = "not given(reduced_friction) and";

const MESH: Section = {
  title: text("Sliding, efficiency and forces"),
  basis: text("The worm drives. The efficiency is the mesh's alone: bearings and churning take some 5 % more."),
  source: "AGMA 6134",
  tables: [
    OIL,
    columnTable("GROUND", qualified(friction.label, text("ground worm")), linear(speeds), ground),
    columnTable("UNGROUND", qualified(friction.label, text("unground worm")), linear(speeds), unground),
  ],
  lines: [
    refusal("given(friction) and given(reduced_friction)", TWO_FRICTIONS),
    refusal(`u < ${LEAST_WORM_RATIO}`, "wormRatioTooLow", { value: "u", limit: String(LEAST_WORM_RATIO) }),
    equation(term("T1", "T_1", text("Worm torque"), "N·m"), { source: "" }, [
      ["load = 'torque'", "power"],
      ["else", "30000*power/(pi*speed)"],
    ]),
    equation(term("P1", "P_1", text("Power"), "kW"), { source: "" }, "pi*T1*speed/30000"),
    equation("speed2", "speed/u"),
    equation("vs", "pi*dw1*speed/(60000*cos(gamma_w))"),
    equation(
      term("f_table", "f′_0"),
      {
        source: "handbook",
        when: "friction_model = 'handbook' and not given(friction) and not given(reduced_friction)",
      },
      [
        ["ground = 'yes'", "GROUND[vs]"],
        ["else", "UNGROUND[vs]"],
      ],
    ),
    equation("friction", [
      [`${BY_AGMA} friction_model = '6134'`, "OIL[lubricant, 'friction']*(0.01087 + 0.13528*exp(-1.43941*vs^0.3475))"],
      [`${BY_AGMA} friction_model = '6034'`, "0.012 + 0.103*exp(-0.11*(196.85*vs)^0.45)"],
      ["given(reduced_friction)", "reduced_friction*cos(alpha_n)"],
      [ALUMINIUM, "1.5*f_table*cos(alpha_n)"],
      ["else", "f_table*cos(alpha_n)"],
    ]),
    equation("reduced_friction", "friction/cos(alpha_n)"),
    equation("rho", "arctan(reduced_friction)"),
    refusal("gamma_w + rho >= 90", "wormJams"),
    equation("efficiency", "tan(gamma_w)/tan(gamma_w + rho)"),
    equation("back_efficiency", "max(0, tan(gamma_w - rho)/tan(gamma_w))"),
    equation("T2", "T1*u*efficiency"),
    equation("Ft2", "2000*T2/d2"),
    equation("Ft1", "Ft2*tan(gamma_w + rho)"),
    equation("Fr", "Ft2*tan(alpha_n)*cos(rho)/cos(gamma_w + rho)"),
    warning("vs < 0.1 and not given(friction) and not given(reduced_friction)", "wormCreeping", {
      value: "vs",
      limit: "0.1",
    }),
    warning("width > b2_max + 1e-9", "wormWheelTooWide", { value: "width", limit: "b2_max" }),
    warning("self_locking <> 'no'", "wormNoBrake", { value: "gamma_w" }),
  ],
};

const OF_TIN = { when: TIN };

const WEAR: Section = {
  title: text("Wear of the wheel"),
  basis: text(
    "AGMA 6034 and 6134, for tin bronze and 25,000 h. Published examples confirm it, but for large rims, ratios over 76 and sliding over 15 m/s.",
  ),
  source: "AGMA 6034",
  tables: [OIL, recordTable("CASTING", text("How it is cast"), CASTING_FACTORS)],
  lines: [
    equation(
      "Cs",
      OF_TIN,
      "min(1000, 720 + aw^3/1580.24, CASTING[material.casting, 'A'] - CASTING[material.casting, 'B']*lg(d2))",
    ),
    equation("Cm", OF_TIN, [
      ["u <= 20", "0.46 + 0.02*sqrt(40*u - u^2 - 76)"],
      ["u <= 76", "0.0107*sqrt(5145 + 56*u - u^2)"],
      ["else", "1.1483 - 0.00658*u"],
    ]),
    equation("Cv", OF_TIN, [
      ["vs <= 3.556", "0.659*exp(-0.21654*vs)"],
      ["vs <= 15.24", "0.651968/vs^0.571"],
      ["else", "1.098278/vs^0.774"],
    ]),
    equation("be", OF_TIN, "min(width, 2*d1/3)"),
    equation("Ft2_allowed", OF_TIN, "Cs*Cm*Cv*OIL[lubricant, 'force']*be*d2^0.8/75.948"),
    ...WORM_SPEED_STEPS.map((step) => stepWarning(step, `${TIN} and not given(Cv)`)),
    warning(`${TIN} and (speed > 3600 or vs > 30)`, "wormTooFast", { value: "speed", sliding: "vs" }),
    warning(`${TIN} and HRC1 < 50`, "wormSoft", { value: "HRC1", limit: "50" }),
    warning(`${TIN} and (d1 < 0.5*aw^0.875 or d1 > 0.935*aw^0.875)`, "wormProportions", {
      value: "d1",
      low: "0.5*aw^0.875",
      high: "0.935*aw^0.875",
    }),
    warning(`${TIN} and hours > 25000`, "wormLongLife", { value: "hours", limit: "25000" }),
    warning("material.alloy = 'CuSn5Zn5Pb5'", "wormWeakBronze"),
  ],
};

const VERDICT: Section = {
  title: text("Verdict and heat"),
  basis: text(
    "The temperature is that of a steady state. It is an estimate: sources differ twofold on areas and on heat transfer.",
  ),
  source: "",
  lines: [
    equation("reserve", [
      [TIN, "Ft2_allowed/(KA*Ft2)"],
      ["else", "min((sigma_HP/sigma_H)^2, sigma_FP/sigma_F)"],
    ]),
    equation("verdict", [
      ["reserve >= 1", "'pass'"],
      ["else", "'fail'"],
    ]),
    equation("allowed_power", "reserve*P1"),
    equation("T2_allowed", "reserve*T2"),
    equation("area", { source: "AGMA 6034" }, "14.35*(aw/1000)^1.7"),
    equation("loss", "P1*(1 - efficiency)"),
    equation("temperature", "air_temperature + 1000*loss/(Kt*area*(1 + frame_heat))"),
    equation("thermal_power", "Kt*area*(1 + frame_heat)*max(0, oil_limit - air_temperature)/(1000*(1 - efficiency))"),
    warning("temperature > oil_limit", "wormHot", { value: "temperature", limit: "oil_limit" }),
    warning(ALUMINIUM, "wormHandbookOnly"),
    warning(`${ALUMINIUM} and vs > 5`, "wormMaySeize", { value: "vs", limit: "5" }),
    ...["sigma_H", "sigma_F"].map((stress) =>
      warning(`${TIN} and reserve >= 1 and has(${stress}) and ${stress} > ${stress}P`, "wormHandbookStricter", {
        result: `'${stress}'`,
        value: stress,
        limit: `${stress}P`,
      }),
    ),
  ],
};

export const WORM_WORKINGS: readonly Working[] = [
  { calls: WORM_GEOMETRY, sections: [SIZES, BLANKS] },
  { calls: WORM_RATING, sections: [SIZES, MESH, WEAR, HANDBOOK, VERDICT] },
];
