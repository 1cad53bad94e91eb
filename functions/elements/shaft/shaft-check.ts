import { largestDeflection } from "../../../src/shaft/diagram.js";
import type { SectionRating } from "../../../src/shaft/fatigue.js";
import { notableSections, type ShaftRating, shaftWarnings } from "../../../src/shaft/rating.js";
import { MOST_GEARS } from "../../../src/shaft/shaft.js";
import { type GearOnShaft, highestMoment } from "../../../src/shaft/statics.js";
import type { Measure } from "../../cells/measure.js";
import { namedFunction } from "../../cells/named-function.js";
import { output, type Output } from "../../cells/output.js";
import { tableFunction } from "../../cells/table-function.js";
import { qualified } from "../../labels.js";
import { text, type Text } from "../../language.js";
import { filled } from "../../messages/phrase.js";
import { verdict, verdictOf } from "../gear/rating/measures.js";
import { radialA, radialB, reversing } from "../radial-bearing/loads.js";
import { upToCount } from "./loads.js";
import { SECTION_OUTPUTS } from "./section-outputs.js";
import { EXAMPLE_SHAFT, LOADED_SHAFT, LOADING_OPTIONS } from "./shaft.js";
import {
  allowedSlope,
  KF_sigma,
  KF_tau,
  leastSafety,
  psi_tau,
  sigma_1,
  solveShaft,
  strength,
  STRENGTH_OPTIONS,
  tau_1,
  yieldStrength,
} from "./strength.js";

const of = output<ShaftRating>;

const ONE_CASE = text("rotation, and the hand of each helical gear");

const supportOutputs = (side: "a" | "b", slope: Text): Output<ShaftRating>[] => {
  const letter = side.toUpperCase();
  const component = (axis: "x" | "y"): Output<ShaftRating> => {
    const label = filled(text("Reaction at {support} along {axis}, without couplings"), { support: letter, axis });
    const measure = {
      name: `R${axis}_${side}`,
      symbol: `R_${axis}${letter}`,
      unit: "N",
      label,
      needs: ONE_CASE,
    } as const;
    return of(measure, (rating) => (rating.cases.length === 1 ? rating[side][axis] : undefined));
  };
  return [
    of({ name: `slope_${side}`, symbol: `θ_${letter}`, unit: "rad", label: slope }, (rating) => rating[side].slope),
    component("x"),
    component("y"),
  ];
};

type GearFigure = readonly [measure: Measure, get: (gear: GearOnShaft) => number | undefined];

const GEAR_FIGURES: readonly GearFigure[] = [
  [{ name: "Ft", symbol: "F_t", unit: "N", label: text("Tangential force") }, (gear) => gear.tangential],
  [{ name: "Fr", symbol: "F_r", unit: "N", label: text("Radial force") }, (gear) => gear.radial],
  [{ name: "Fa", symbol: "F_a", unit: "N", label: text("Axial force") }, (gear) => gear.axial],
  [{ name: "deflection", symbol: "y_", unit: "mm", label: text("Deflection") }, (gear) => gear.deflection],
  [{ name: "slope", symbol: "θ_g", unit: "rad", label: text("Slope") }, (gear) => gear.slope],
  [
    {
      name: "misalignment",
      symbol: "f_β",
      unit: "µm",
      label: text("Misalignment"),
      help: text(
        "The gap that this shaft's slope opens across the face. Add the mate's, and give the sum to a rating.",
      ),
      needs: text("such a gear among the loads, with its width"),
    },
    (gear) => gear.misalignment,
  ],
];

const gearOutputs = (gear: number): Output<ShaftRating>[] =>
  GEAR_FIGURES.map(([measure, get]) => {
    const label = qualified(measure.label, filled(text("gear {gear}"), { gear }));
    const own = { name: `${measure.name}${gear}`, symbol: `${measure.symbol}${gear}`, label };
    return of({ needs: text("such a gear among the loads"), ...measure, ...own }, ({ gears }) => {
      const found = gears[gear - 1];
      return found && get(found);
    });
  });

const ofWeakest = (each: Output<SectionRating>): Output<ShaftRating> => of(each, ({ weakest }) => each.get(weakest));

const OUTPUTS: readonly Output<ShaftRating>[] = [
  of(verdict, ({ passes }) => verdictOf(passes)),
  of(radialA, ({ a }) => a.radial),
  of(radialB, ({ b }) => b.radial),
  of(
    {
      name: "thrust",
      symbol: "F_A",
      unit: "N",
      label: text("Thrust towards A"),
      help: text("Where rotation or a hand isn't given, it is the largest either way."),
    },
    ({ thrust }) => thrust,
  ),
  of({ name: "thrust_reverses", label: reversing.label }, ({ thrustReverses }) => (thrustReverses ? "yes" : "no")),
  ...SECTION_OUTPUTS.map(ofWeakest),
  of({ name: "yield_safety", symbol: "S_T", label: text("Safety against yield") }, (rating) => rating.yieldSafety),
  of(
    { name: "stress_max", symbol: "σ_eq", unit: "MPa", label: text("Highest equivalent stress") },
    ({ mostStressed }) => mostStressed.equivalentStress,
  ),
  of({ name: "moment_max", symbol: "M_max", unit: "N·m", label: text("Highest bending moment") }, highestMoment),
  of({ name: "deflection_max", symbol: "y_max", unit: "mm", label: text("Largest deflection") }, largestDeflection),
  ...supportOutputs("a", text("Slope at A")),
  ...supportOutputs("b", text("Slope at B")),
  of(allowedSlope, (rating) => rating.allowedSlope),
  of(leastSafety, (rating) => rating.leastSafety),
  of(
    {
      name: "reserve",
      symbol: "k_R",
      label: text("Least of achieved over required"),
      help: text("Among fatigue, yield and the slopes at the bearings. Under 1 the shaft fails."),
    },
    ({ reserve }) => reserve,
  ),
  of({ name: "governs", label: text("What governs") }, ({ governs }) => governs),
  ...upToCount(MOST_GEARS).flatMap(gearOutputs),
  of(yieldStrength, ({ limits }) => limits.yield),
  of(sigma_1, ({ limits }) => limits.endurance.sigma),
  of(tau_1, ({ limits }) => limits.endurance.tau),
  of(psi_tau, ({ limits }) => limits.psiTau),
  of(KF_sigma, ({ limits }) => limits.KF.sigma),
  of(KF_tau, ({ limits }) => limits.KF.tau),
];

export const SHAFT_CHECK = namedFunction({
  name: "SHAFT_CHECK",
  summary: text(
    "Reactions, deflection and slopes of a stepped shaft on two supports, and a handbook estimate of its safety against fatigue.",
  ),
  parameters: [...LOADED_SHAFT, strength],
  options: [...LOADING_OPTIONS, ...STRENGTH_OPTIONS],
  example: ["radial_a; radial_b; safety", ...EXAMPLE_SHAFT, 900],
  solve: solveShaft,
  outputs: OUTPUTS,
  warnings: shaftWarnings,
});

export const SHAFT_SECTIONS = tableFunction({
  name: "SHAFT_SECTIONS",
  summary: text("Stresses and safety against fatigue at each shoulder, keyway and fit of a shaft."),
  parameters: [...LOADED_SHAFT, strength],
  options: [...LOADING_OPTIONS, ...STRENGTH_OPTIONS],
  example: [...EXAMPLE_SHAFT, 900],
  solve: (input) => ({ rows: notableSections(solveShaft(input)) }),
  columns: SECTION_OUTPUTS,
});
