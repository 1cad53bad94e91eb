import { Refusal } from "../../findings.js";
import { gostVirtualTeeth } from "../dimensions.js";
import { type Gear, type PairGeometry, smallerGear } from "../geometry.js";
import { meshStiffnessOf, reducedMass, resonanceSpeed } from "../rating/resonance.js";
import { eitherRunsIn, type GostCase } from "./case.js";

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
  readonly KHv: number;
  readonly KFv: number;
}

export const GOST_GRADES = { finest: 5, coarsest: 10 };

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

const largerGear = ({ pinion, wheel }: PairGeometry): Gear => (pinion.z <= wheel.z ? wheel : pinion);

function pairStiffness(geometry: PairGeometry): number {
  const [small, large] = [smallerGear(geometry), largerGear(geometry)];
  const [zv1, zv2] = [gostVirtualTeeth(geometry, small), gostVirtualTeeth(geometry, large)];
  const ofSmall = (0.1425 - 0.1027 * small.x) / zv1 - 0.01 * small.x + 0.00734 * small.x ** 2;
  const ofLarge = (0.186 + 0.3762 * large.x) / zv2 + 0.00455 * large.x - 0.00054 * large.x ** 2;
  const flexibility = 0.05139 + ofSmall + ofLarge;
  if (flexibility > 0.01) return 1 / flexibility;
  throw new Refusal({ code: "gostBeyondFormula", quantity: "x2", value: large.x, details: { factor: "stiffness" } });
}

/** KHv and KFv (table 6, items 6 and 7; table 13, item 3), for the pitch-line speed v and the line load Ft·KA/b. */
export function gostDynamics({ geometry, load, conditions }: GostCase, v: number, lineLoad: number): GostDynamics {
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

  let { KHv, KFv } = given;
  if (KHv === undefined || KFv === undefined) {
    if (g0 === undefined || wMax === undefined) {
      throw new Refusal({ code: "gostGradeTooCoarse", quantity: "grade", value: grade, limit: GOST_GRADES.coarsest });
    }
    if (load.speed >= SUBCRITICAL * resonance) {
      throw new Refusal({
        code: "gostResonance",
        quantity: "speed",
        value: load.speed,
        limit: SUBCRITICAL * resonance,
      });
    }
    const impact = g0 * v * Math.sqrt((geometry.aw * smallerGear(geometry).z) / largerGear(geometry).z);
    KHv ??= 1 + Math.min(wMax, deltaH * impact) / lineLoad;
    KFv ??= 1 + Math.min(wMax, deltaF * impact) / lineLoad;
  }
  return { stiffness, cGamma, resonance, deltaH, deltaF, g0, wMax, KHv, KFv };
}
