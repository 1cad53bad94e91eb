import { Refusal } from "../../findings.js";
import { gostVirtualTeeth } from "../dimensions.js";
import type { Gear, PairGeometry } from "../geometry.js";
import { pitchLineVelocity } from "../pitch-point.js";
import { meshStiffnessOf, reducedMass, resonanceSpeed } from "../rating/resonance.js";
import { eitherRunsIn, type GostCase } from "./case.js";
import { handbookDynamicFactor } from "./handbook.js";
import { chosenFactor, factorsOf } from "./method.js";

export interface GostDynamics {
  /** Of one pair of teeth, c', and of the mesh, cγ, N/(mm·µm). */
  readonly stiffness: number;
  readonly cGamma: number;
  /** The pinion's speed at the main resonance, rad/s. */
  readonly resonance: number;
  readonly deltaH: number;
  readonly deltaF: number;
  /** Undefined for a grade that is off the standard's table. */
  readonly g0: number | undefined;
  readonly wMax: number | undefined;
  /** The line load, N/mm, at which the standard's formulas give their factors: the real one, unless that is too light. */
  readonly formulaLoad: number;
  readonly KHv: number;
  readonly KFv: number;
}

/** What the load factors are worked out from. */
export interface GostMesh {
  readonly v: number;
  /** Ft·KA/b, N/mm. */
  readonly lineLoad: number;
  readonly Zeps: number;
  readonly dynamics: GostDynamics;
}

export const GOST_GRADES = { finest: 5, coarsest: 10 };

/** m/s. */
export const GOST_FASTEST = 25;

/** The dynamic factors hold under this share of the resonance speed. */
const SUBCRITICAL = 0.85;

export const DYNAMIC_MODULES = [3.55, 10, 1000];

/** Tables 7 to 9: for grades 5 to 10, and modules up to each of those. wmax is in N/mm. */
export const G0 = [
  [2.8, 3.8, 4.7, 5.6, 7.3, 10],
  [3.1, 4.2, 5.3, 6.1, 8.2, 11],
  [3.7, 4.8, 6.4, 7.3, 10, 13.5],
];
export const W_MAX = [
  [85, 160, 240, 380, 700, 1200],
  [105, 194, 310, 410, 880, 1500],
  [150, 250, 450, 590, 1050, 1800],
];

export const TOOTH_TYPE_FACTORS = {
  spur: { soft: 0.06, hard: 0.14, bending: 0.16 },
  relieved: { soft: 0.04, hard: 0.1, bending: 0.11 },
  helical: { soft: 0.02, hard: 0.04, bending: 0.06 },
};

/** With KFv given, the formulas' factors stop growing under this line load, N/mm, at which the pair is idle. */
export const IDLE_LINE_LOAD = 1;

/** The formula's pinion has fewer teeth or, of two gears alike in that, the larger shift. */
function inFormulaOrder({ pinion, wheel }: PairGeometry): readonly [small: Gear, large: Gear] {
  return (wheel.z - pinion.z || pinion.x - wheel.x) >= 0 ? [pinion, wheel] : [wheel, pinion];
}

function pairStiffness(geometry: PairGeometry): number {
  const [small, large] = inFormulaOrder(geometry);
  const [zv1, zv2] = [gostVirtualTeeth(geometry, small), gostVirtualTeeth(geometry, large)];
  const ofSmall = (0.1425 - 0.1027 * small.x) / zv1 - 0.01 * small.x + 0.00734 * small.x ** 2;
  const ofLarge = (0.186 + 0.3762 * large.x) / zv2 + 0.00455 * large.x - 0.00054 * large.x ** 2;
  const flexibility = 0.05139 + ofSmall + ofLarge;
  if (flexibility > 0.01) return 1 / flexibility;
  const quantity = large === geometry.wheel ? "x2" : "x1";
  throw new Refusal({ code: "gostBeyondFormula", quantity, value: large.x, details: { factor: "stiffness" } });
}

/** KHv and KFv (table 6, items 6 and 7; table 13, item 3), at a pinion speed, rad/s, and a line load Ft·KA/b. */
export function gostDynamics({ geometry, conditions }: GostCase, speed: number, lineLoad: number): GostDynamics {
  const { given, grade } = conditions;
  const stiffness = given.stiffness ?? pairStiffness(geometry);
  const cGamma = given.cGamma ?? meshStiffnessOf(geometry, stiffness);
  const resonance = resonanceSpeed(geometry.pinion.z, cGamma, reducedMass(geometry));

  const delta =
    geometry.beta > 0
      ? TOOTH_TYPE_FACTORS.helical
      : conditions.relief > 0
        ? TOOTH_TYPE_FACTORS.relieved
        : TOOTH_TYPE_FACTORS.spur;
  const deltaH = given.deltaH ?? (eitherRunsIn(conditions) ? delta.soft : delta.hard);
  const deltaF = given.deltaF ?? delta.bending;
  const { module } = geometry.pair;
  const row = DYNAMIC_MODULES.findIndex((largest) => module <= largest);
  const column = Math.max(0, grade - GOST_GRADES.finest);
  const g0 = given.g0 ?? G0[row]?.[column];
  const wMax = given.wMax ?? W_MAX[row]?.[column];

  const isTabulated = g0 !== undefined && wMax !== undefined;
  if (given.KHv === undefined || given.KFv === undefined) {
    if (!isTabulated && factorsOf(conditions) === "formula") {
      throw new Refusal({ code: "gostGradeTooCoarse", quantity: "grade", value: grade, limit: GOST_GRADES.coarsest });
    }
    const limit = SUBCRITICAL * resonance;
    if (speed >= limit) throw new Refusal({ code: "gostResonance", quantity: "speed", value: speed, limit });
  }
  const v = pitchLineVelocity(geometry, speed);
  const [small, large] = inFormulaOrder(geometry);
  const dynamicLoad = (delta: number): number =>
    isTabulated ? Math.min(wMax, delta * g0 * v * Math.sqrt((geometry.aw * small.z) / large.z)) : Infinity;
  // Once the dynamic load passes the transmitted one the teeth part, and the formulas no longer hold. Every factor
  // keeps the value that it has there, so that the stresses vanish with the load.
  const formulaLoad = Math.max(lineLoad, isTabulated && given.KFv === undefined ? dynamicLoad(deltaF) : IDLE_LINE_LOAD);
  const factor = (delta: number, bending: boolean): number =>
    chosenFactor(
      conditions,
      1 + dynamicLoad(delta) / formulaLoad,
      handbookDynamicFactor(conditions, geometry.beta > 0, v, bending),
    );
  const [KHv, KFv] = [given.KHv ?? factor(deltaH, false), given.KFv ?? factor(deltaF, true)];
  return { stiffness, cGamma, resonance, deltaH, deltaF, g0, wMax, formulaLoad, KHv, KFv };
}
