import type { RadialBearingType } from "../../../src/radial-bearing/bearing.js";
import { PAIRED_FACTORS, SHALLOW_FACTORS, USUAL_F0 } from "../../../src/radial-bearing/factors.js";
import { LEAST_KAPPA } from "../../../src/radial-bearing/lubrication.js";
import { HIGH_SPEED, ON_THE_LIMIT, PEAK_STATIC_SAFETY } from "../../../src/radial-bearing/rating.js";
import type { Measure } from "../../cells/measure.js";
import { text, type Text } from "../../language.js";
import {
  type Branch,
  equation,
  type Equation,
  inScope,
  type Line,
  refusal,
  type Scope,
  search,
  type Section,
  stated,
  term,
  warning,
  type Working,
} from "../../working/equation.js";
import { dynamicLoadRating, staticLoadRating } from "../bearing/options.js";
import { BEARING_PAIR, SIDES } from "./bearing-pair.js";
import { NEEDS_RATING } from "./described.js";
import { type BearingDutyInput, viscosityAt100C } from "./duty.js";
import { contactAngle, e, f0, OWN_FIGURES, paired, Y, Y0 } from "./figures.js";
import { RATED_OUTPUTS } from "./outputs.js";
import { NEAR_INDUCED, RADIAL_BEARING } from "./radial-bearing.js";
import { TABLES } from "./working-tables.js";

const is = (type: RadialBearingType): string => `bearing.type = '${type}'`;
const [DEEP, ANGULAR, TAPERED, CYLINDRICAL] = [is("deep_groove"), is("angular"), is("tapered"), is("cylindrical")];
const ROLLERS = `(${TAPERED} or ${CYLINDRICAL})`;
const PAIRED = "paired = 'yes'";
const atAngle = (angle: number): string => `${ANGULAR} and abs(contact_angle - ${angle}) < 1e-9`;
const SHALLOW_ANGULAR = `(${atAngle(12)} or ${atAngle(15)})`;
const READS_TABLE = `(${DEEP} or ${SHALLOW_ANGULAR}) and not (has(e_own) and has(Y_own))`;

/** The figure that is given, or else the catalogue's. */
const listed = (result: Measure | string, name = typeof result === "string" ? result : result.name): Equation =>
  stated(result, { givenAs: [name, `bearing.${name}`] });

const section = (title: Text, basis: Text, source: string, lines: readonly Line[]): Section => ({
  title,
  basis,
  source,
  tables: TABLES,
  lines,
});

const BEARING = section(
  text("The bearing"),
  text(
    "A rating that isn't given is the catalogue's. A radial load on a tapered or angular-contact bearing induces a thrust.",
  ),
  "ISO 281",
  [
    refusal("not given(C) and not given(bearing.C)", NEEDS_RATING, { name: "'C'" }),
    stated("type", { givenAs: ["bearing.type"] }),
    equation("source", { when: "given(bearing.C) and not given(C) and not given(C0)" }, "bearing.source"),
    ...["bore", "outer"].map((name) => listed(name)),
    ...["width", "load_centre"].map((name) => stated(name, { givenAs: [`bearing.${name}`] })),
    listed(contactAngle),
    listed(term("e_own", "e"), "e"),
    listed(term("Y_own", "Y"), "Y"),
    listed(term("C_one", "C_1", dynamicLoadRating.label, "N"), "C"),
    listed(term("C0_one", "C_01", staticLoadRating.label, "N"), "C0"),
    refusal("has(bore) and has(outer) and outer <= bore", "outerUnderBore", { value: "outer", limit: "bore" }),
    refusal(`${PAIRED} and not (has(contact_angle) and ${atAngle(40)})`, "notPairable"),
    refusal(`${TAPERED} and not (has(e_own) or has(Y_own) or has(contact_angle))`, "needsTaperFactors"),
    refusal(`${ANGULAR} and not has(contact_angle)`, "needsContactAngle"),
    refusal(
      `${ANGULAR} and not (${SHALLOW_ANGULAR} or abs(contact_angle - 32.5) < 7.5 + 1e-9 or (has(e_own) and given(X) and has(Y_own)))`,
      "needsContactAngle",
    ),
    refusal(`${ANGULAR} and ${READS_TABLE} and not has(C0_one)`, "needsStaticRating"),
    equation("C", { givenAs: [] }, [
      [PAIRED, "2^0.7*C_one"],
      ["else", "C_one"],
    ]),
    equation("C0", { givenAs: [], when: "has(C0_one)", source: "ISO 76" }, [
      [PAIRED, "2*C0_one"],
      ["else", "C0_one"],
    ]),
    equation(f0, { givenAs: ["f0", "bearing.f0"], source: "unconfirmed" }, String(USUAL_F0)),
    equation(term("e_fixed", "e", e.label), [
      ["has(e_own)", "e_own"],
      [`${ANGULAR} and contact_angle > 20`, "STEEP[contact_angle, 'e']"],
      [`${TAPERED} and has(Y_own)`, "0.6/Y_own"],
      [TAPERED, "1.5*tan(contact_angle)"],
    ]),
    equation(term("Y_taper", "Y", Y.label), { when: TAPERED }, [
      ["has(Y_own)", "Y_own"],
      ["else", "0.6/e_fixed"],
    ]),
    equation("induced", { source: "handbook" }, [
      [`${TAPERED} and induced_rule = 'handbook'`, "0.83*e_fixed*radial"],
      [`${TAPERED} and induced_rule = 'nsk'`, "0.6*radial/Y_taper"],
      [TAPERED, "0.5*radial/Y_taper"],
      [`not ${ANGULAR} or ${PAIRED}`, "0"],
      ["has(e_fixed)", "e_fixed*radial"],
      ...[12, 15].map((angle): Branch => [
        atAngle(angle),
        {
          solves: `induced = BALLS_${angle}[f0*induced/C0, 'e']*radial`,
          start: "0.3*radial",
          next: "0.6*radial",
          steps: 9,
        },
      ]),
    ]),
  ],
);

const VARIES = "given(spectrum.load)";
const ROW_TURNS = "spectrum.time*(spectrum.speed + spectrum.rated*speed)";

/** One branch for each table that is read against f0·Fa/C0. */
const fromShallowTables = (column: "e" | "Y"): Branch[] => [
  [DEEP, `BALLS_0[relative_axial, '${column}']`],
  ...[12, 15].map((angle): Branch => [atAngle(angle), `BALLS_${angle}[relative_axial, '${column}']`]),
];

const LOAD = section(
  text("Equivalent load and rating life"),
  text(
    "A varying load is replaced by the steady one of the same life. V, Kb and KT are the handbooks' additions to the standard.",
  ),
  "ISO 281",
  [
    refusal(`${VARIES} and regime <> '0'`, "spectrumAndRegime"),
    refusal(`${CYLINDRICAL} and axial <> 0`, "takesNoThrust"),
    equation(term("p", "p", text("Life exponent")), [
      [ROLLERS, "10/3"],
      ["else", "3"],
    ]),
    equation("KE", [
      [VARIES, `(sum(spectrum.load^p*${ROW_TURNS})/sum(${ROW_TURNS}))^(1/p)`],
      ["regime = '0'", "1"],
      ["else", "cbrt(CUBE_MEAN[regime])"],
    ]),
    equation(term("n_m", "n_m", text("Mean speed"), "rpm"), [
      [VARIES, `sum(${ROW_TURNS})/sum(spectrum.time)`],
      ["else", "speed"],
    ]),
    equation(term("Fr_m", "F_rm", text("Mean radial load"), "N"), "KE*radial"),
    equation(term("Fa_m", "F_am", text("Mean axial load"), "N"), "KE*abs(axial)"),
    refusal(`${READS_TABLE} and Fa_m > 0 and not has(C0)`, "needsStaticRating"),
    equation(term("relative_axial", "f_a", text("Relative axial load")), { when: READS_TABLE }, [
      ["Fa_m = 0", "0"],
      ["else", "f0*Fa_m/C0"],
    ]),
    equation("e", { givenAs: [], when: `not ${CYLINDRICAL}` }, [
      ["has(e_fixed)", "e_fixed"],
      ...fromShallowTables("e"),
    ]),
    equation("X", { givenAs: [] }, [
      [`${CYLINDRICAL} or Fa_m <= e*V*Fr_m*(1 + ${ON_THE_LIMIT})`, "1"],
      ["given(X)", "X"],
      [TAPERED, "0.4"],
      [DEEP, String(SHALLOW_FACTORS[0].X)],
      [atAngle(12), String(SHALLOW_FACTORS[12].X)],
      [atAngle(15), String(SHALLOW_FACTORS[15].X)],
      [PAIRED, String(PAIRED_FACTORS.X)],
      ["else", "STEEP[contact_angle, 'X']"],
    ]),
    equation("Y", { givenAs: [] }, [
      [`${PAIRED} and Fa_m <= e*V*Fr_m*(1 + ${ON_THE_LIMIT})`, String(PAIRED_FACTORS.lightY)],
      [`${CYLINDRICAL} or Fa_m <= e*V*Fr_m*(1 + ${ON_THE_LIMIT})`, "0"],
      [TAPERED, "Y_taper"],
      ["has(Y_own)", "Y_own"],
      ...fromShallowTables("Y"),
      [PAIRED, String(PAIRED_FACTORS.Y)],
      ["else", "STEEP[contact_angle, 'Y']"],
    ]),
    equation("P", "(X*V*Fr_m + Y*Fa_m)*Kb*KT"),
    equation("L10", { when: "P > 0" }, "(C/P)^p"),
    equation("L10h", { when: "P > 0" }, "1e6*L10/(60*n_m)"),
    warning("P > C/2", "heavyBearingLoad", { value: "P", limit: "C/2" }),
    ...([0, 12, 15] as const).map((angle) => {
      const limit = String(SHALLOW_FACTORS[angle].load[8]);
      const condition = `${angle === 0 ? DEEP : atAngle(angle)} and has(relative_axial) and relative_axial > ${limit}`;
      return warning(condition, "thrustPastTable", { value: "relative_axial", limit });
    }),
    warning(`${READS_TABLE} and Fa_m > 0 and not given(f0) and not given(bearing.f0)`, "usualF0", { value: "f0" }),
    warning("given(bearing.C) and ((given(C) and not given(C0)) or (given(C0) and not given(C)))", "mixedRatings"),
    equation(term("dm", "d_m", text("Mean diameter"), "mm"), { when: "has(bore) and has(outer)" }, "(bore + outer)/2"),
    equation(term("n_dm", "n·d_m"), { when: "has(dm)" }, [
      [VARIES, "dm*highest(spectrum.speed + spectrum.rated*speed)"],
      ["else", "dm*speed"],
    ]),
    warning(`${ROLLERS} and has(dm) and n_dm > ${HIGH_SPEED.rollers}`, "fastBearing", {
      value: "n_dm",
      limit: String(HIGH_SPEED.rollers),
    }),
    warning(`not ${ROLLERS} and has(dm) and n_dm > ${HIGH_SPEED.balls}`, "fastBearing", {
      value: "n_dm",
      limit: String(HIGH_SPEED.balls),
    }),
  ],
);

const OILED = "(given(oil) or given(viscosity) or given(kappa))";
const IN_OIL = { when: OILED };

const LIFE = section(
  text("Life with all factors"),
  text(
    "The life is modified for the reliability, and either by the handbooks' a23 or by the standard's factor for the oil.",
  ),
  "ISO 281",
  [
    refusal(`given(eC) and not ${OILED}`, "needsBearingOil"),
    refusal(`given(a23) and ${OILED}`, "twoLifeFactors"),
    refusal(`${OILED} and not has(dm) and not (given(kappa) and given(eC) and given(Cu))`, "needsBearingSize"),
    refusal(`${OILED} and not given(Cu) and not has(C0)`, "needsStaticRating"),
    equation("a1", "0.95*(ln(reliability)/ln(0.9))^(2/3) + 0.05"),
    equation(
      term("nu100", "ν_100", text("Viscosity at 100 °C"), "mm²/s"),
      { when: "given(oil)", source: "ASTM D2270" },
      search(({ oil }: BearingDutyInput) => oil && viscosityAt100C(oil)),
    ),
    equation(
      term("along", "t"),
      { when: "given(oil)", source: "ASTM D341" },
      "ln((oil_temperature + 273.15)/313.15)/ln(373.15/313.15)",
    ),
    equation(
      "viscosity",
      { when: "given(oil) or given(viscosity)", source: "ASTM D341" },
      "exp(ln(oil + 0.7)^(1 - along)*ln(nu100 + 0.7)^along) - 0.7",
    ),
    equation("nu1", { when: "has(viscosity) and not given(kappa)" }, [
      ["n_m < 1000", "45000*n_m^-0.83/sqrt(dm)"],
      ["else", "4500/sqrt(n_m*dm)"],
    ]),
    equation("kappa", IN_OIL, "viscosity/nu1"),
    refusal(`${OILED} and kappa < ${LEAST_KAPPA}`, "oilTooThin", { value: "kappa", limit: String(LEAST_KAPPA) }),
    equation("eC", IN_OIL, [
      ["dm < 100", "CONTAMINATION[cleanliness, 'small']"],
      ["else", "CONTAMINATION[cleanliness, 'large']"],
    ]),
    equation("Cu", IN_OIL, [
      [ROLLERS, "C0/8.2*min(1, 100/dm)^0.3"],
      ["else", "C0/22*sqrt(min(1, 100/dm))"],
    ]),
    equation(term("x", "x"), IN_OIL, [
      ["P > 0", "min(5, eC*Cu/P)"],
      ["else", "0"],
    ]),
    equation(term("film", "κ^B"), IN_OIL, [
      ["kappa < 0.4", "kappa^0.054381"],
      ["kappa < 1", "kappa^0.19087"],
      ["else", "min(4, kappa)^0.071739"],
    ]),
    equation(term("relief", "r"), IN_OIL, [
      [`${ROLLERS} and kappa < 0.4`, "max(0, 1.5859 - 1.3993/film)*x^0.4"],
      [ROLLERS, "max(0, 1.5859 - 1.2348/film)*x^0.4"],
      ["kappa < 0.4", "max(0, 2.5671 - 2.2649/film)^0.83*cbrt(x)"],
      ["else", "max(0, 2.5671 - 1.9987/film)^0.83*cbrt(x)"],
    ]),
    equation("aISO", IN_OIL, [
      ["relief >= 1", "50"],
      [ROLLERS, "min(50, 0.1*(1 - relief)^-9.185)"],
      ["else", "min(50, 0.1*(1 - relief)^-9.3)"],
    ]),
    equation("life", { when: "P > 0" }, [
      ["given(a23)", "a1*a23*L10h"],
      [OILED, "a1*aISO*L10h"],
      ["else", "a1*L10h"],
    ]),
  ],
);

const STATIC = section(text("Static safety"), text("It is found under the highest load."), "ISO 76", [
  equation(term("k_max", "k_max", text("Highest load over the given one")), [
    [VARIES, "max(peak, highest(spectrum.load))"],
    ["else", "peak"],
  ]),
  equation(term("X0", "X_0", text("Static radial load factor")), [
    [`${CYLINDRICAL} or ${PAIRED}`, "1"],
    [DEEP, "0.6"],
    ["else", "0.5"],
  ]),
  equation(Y0, { givenAs: ["Y0", "bearing.Y0"] }, [
    [CYLINDRICAL, "0"],
    [DEEP, "0.5"],
    [TAPERED, "0.55*Y_taper"],
    [PAIRED, "2*STATIC[contact_angle]"],
    ["else", "STATIC[contact_angle]"],
  ]),
  equation("P0", "k_max*max(radial, X0*radial + Y0*abs(axial))"),
  equation("static_safety", { when: "has(C0) and P0 > 0" }, "C0/P0"),
  equation("s0_min", { source: "SKF" }, [
    ["peak = 1", "1"],
    [ROLLERS, String(PEAK_STATIC_SAFETY.rollers)],
    ["else", String(PEAK_STATIC_SAFETY.balls)],
  ]),
  warning("has(static_safety) and static_safety < 1", "racesDented", { value: "static_safety" }),
]);

const verdictLine = (...safeties: readonly (readonly [achieved: string, required: string])[]): Equation => {
  const held = safeties.map(([achieved, required]) => `(not has(${achieved}) or ${achieved} >= ${required})`);
  return equation("verdict", { when: "given(hours)" }, [
    [`life >= hours and ${held.join(" and ")}`, "'pass'"],
    ["else", "'fail'"],
  ]);
};

const ALONE: readonly Section[] = [
  { ...BEARING, lines: [...BEARING.lines, refusal("radial = 0 and axial = 0", "bearingUnloaded")] },
  LOAD,
  LIFE,
  {
    ...STATIC,
    lines: [
      ...STATIC.lines,
      warning(`abs(axial) < ${NEAR_INDUCED}*induced`, "underInducedThrust", { limit: "induced" }),
      verdictLine(["static_safety", "s0_min"]),
    ],
  },
];

function scopeOf(side: (typeof SIDES)[number], title: Text): Scope {
  const shared = [...RADIAL_BEARING.options.map(({ name }) => name), "speed", "spectrum"].map(
    (name) => [name, name] as const,
  );
  const own = OWN_FIGURES.map(({ name }) => [name, `given_${name}_${side}`] as const);
  const sided = ["bearing", "radial", paired.name].map((name) => [name, `${name}_${side}`] as const);
  const inputs = { ...Object.fromEntries([...shared, ...own, ...sided]), axial: `Fa_${side}` };
  return { prefix: side, title, calls: RADIAL_BEARING, inputs };
}

const SCOPES = [scopeOf("a", text("Bearing A")), scopeOf("b", text("Bearing B"))];

const floats = (side: string): string =>
  `(bearing_${side}.type = 'cylindrical' or arrangement = '${side === "a" ? "b" : "a"}_locates')`;
const needsOpposing = (side: string): string =>
  `(bearing_${side}.type = 'tapered' or (bearing_${side}.type = 'angular' and paired_${side} = 'no'))`;

const axialLoad = (own: string, other: string, sign: string, opposite: string): Equation =>
  equation(`Fa_${own}`, [
    [floats(own), "0"],
    [`reversing = 'yes' or ${floats(other)}`, `max(${own}.induced, ${other}.induced + abs(thrust))`],
    ["arrangement = 'back_to_back'", `max(${own}.induced, ${other}.induced ${opposite} thrust)`],
    ["else", `max(${own}.induced, ${other}.induced ${sign} thrust)`],
  ]);

const PAIR_TITLE = text("Axial loads of the pair");
const PAIR_BASIS = text(
  "With no preload, each bearing carries its own induced thrust or what the other side pushes on it, whichever is more.",
);

const TOGETHER: readonly Section[] = [
  section(
    PAIR_TITLE,
    PAIR_BASIS,
    "",
    SIDES.flatMap((side) =>
      OWN_FIGURES.map((each) =>
        stated({ ...each, name: `given_${each.name}_${side}` }, { givenAs: [`${each.name}_${side}`, each.name] }),
      ),
    ),
  ),
  ...SCOPES.flatMap((scope) => inScope(scope, [BEARING])),
  section(PAIR_TITLE, PAIR_BASIS, "handbook", [
    refusal("radial_a = 0 and radial_b = 0 and thrust = 0", "pairUnloaded"),
    refusal(
      `(${floats("a")} or ${floats("b")}) and (${needsOpposing("a")} or ${needsOpposing("b")})`,
      "bearingUnopposed",
    ),
    refusal(`${floats("a")} and ${floats("b")} and thrust <> 0`, "shaftUnlocated"),
    axialLoad("a", "b", "+", "-"),
    axialLoad("b", "a", "-", "+"),
  ]),
  ...SCOPES.flatMap((scope) => inScope(scope, [LOAD, LIFE, STATIC])),
  section(text("The pair"), text("The weaker bearing decides."), "", [
    ...SIDES.flatMap((side) =>
      RATED_OUTPUTS.map(({ name }) => equation(`${name}_${side}`, { givenAs: [] }, `${side}.${name}`)),
    ),
    equation("life", [
      ["has(a.life) and has(b.life)", "min(a.life, b.life)"],
      ["has(a.life)", "a.life"],
      ["else", "b.life"],
    ]),
    equation("static_safety", { when: "has(a.C0) and has(b.C0)" }, "1/max(a.P0/a.C0, b.P0/b.C0)"),
    verdictLine(["a.static_safety", "a.s0_min"], ["b.static_safety", "b.s0_min"]),
  ]),
];

export const RADIAL_BEARING_WORKINGS: readonly Working[] = [
  { calls: RADIAL_BEARING, sections: ALONE },
  { calls: BEARING_PAIR, sections: TOGETHER },
];
