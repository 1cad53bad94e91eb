import { type Finding, Refusal } from "../findings.js";
import { STANDARD_CENTRES } from "../gear/design/series.js";
import { heaviestLoad } from "../gear/spectrum/load.js";
import { CENTRE_ROUNDING } from "./check.js";
import type { GearboxDuty } from "./duty.js";
import { schemesOf } from "./frame.js";
import { ofStage } from "./headings.js";
import { at } from "./lists.js";
import { shaftLoads, totalRatio } from "./power-flow.js";
import type { Aim, Stage, StageKind, StageNeed, StageSizer } from "./stage.js";

// Sizes a gearbox's stages together: each makes up for the ratios before it, and leaves room for their wheels.

export interface TrainRequest<Kind extends Stage> {
  readonly duty: GearboxDuty;
  readonly ratio: number;
  /** The fraction by which the whole may miss it. */
  readonly ratioError: number;
  /** For spur or helical stages, or for every stage of a planetary reducer. */
  readonly sizer: StageSizer<Kind>;
  /** The first stage's kind, and its own search if it is a worm or a bevel stage. Cylindrical unless given. */
  readonly type?: StageKind | undefined;
  readonly firstSizer?: StageSizer<Kind> | undefined;
  /** Each stage's centre distance, where it is fixed. The standard series otherwise. */
  readonly centres: readonly (number | undefined)[];
}

/** What a stage is sized for, beyond its share of the duty. A design that falls short is sized again with more. */
export interface Allowance {
  readonly leastCentre: number;
  readonly leastRoot: number;
  readonly tilt: number;
  /** A factor on its torque. */
  readonly overload: number;
}

export const FIRST_ALLOWANCE: Allowance = { leastCentre: 0, leastRoot: 0, tilt: 1.5e-4, overload: 1 };

/** Of a mesh that isn't sized yet. */
const LIKELY_EFFICIENCY = 0.992;
/** How far a stage may stray from its share, when a later one can make up for it. */
const SHARE_ERROR = 0.05;
/** Radii over ∛T, with T in N·mm: a pinion's roots that leave enough shaft, and the least of a wheel's shaft. */
const [ROOT_TO_TORQUE, SHAFT_TO_TORQUE] = [0.32, 0.36];
/** A sun's shaft is hardly bent, and may be thinner. */
const SUN_TO_TORQUE = 0.25;

/** GOST 2185's, which are GOST 12289's bevel wheels too. Worm reducers skip some, and planetary ones start lower. */
const CENTRES: Readonly<Record<StageKind, readonly number[]>> = {
  cylindrical: STANDARD_CENTRES,
  bevel: STANDARD_CENTRES.filter((each) => each >= 50 && each <= 1600),
  worm: STANDARD_CENTRES.filter((each) => each <= 630 && ![71, 90, 112].includes(each)),
  planetary: [25, 28, 31.5, 35.5, 40, 45, 50, 56, ...STANDARD_CENTRES.filter((each) => each >= 63 && each <= 1000)],
};

function smallestStage<Kind extends Stage>(
  sizer: StageSizer<Kind>,
  need: Omit<StageNeed, "centre">,
  centres: readonly number[],
  limit: number,
): Kind {
  let obstacle: Finding = { code: "stageHasNoRoom", quantity: "power", limit };
  let hopeful = 0;
  for (const centre of centres) {
    if (centre < Math.min(hopeful, at(centres, -1))) continue;
    const offer = sizer({ ...need, centre });
    if ("stage" in offer) return offer.stage;
    ({ obstacle, hopefulCentre: hopeful } = offer);
  }
  throw new Refusal(obstacle);
}

/** The smallest stages for one split of the ratio. Throws a `Refusal` that names the stage which has no size. */
export function sizeTrain<Kind extends Stage>(
  request: TrainRequest<Kind>,
  split: readonly number[],
  aim: Aim,
  allowances: readonly Allowance[],
): Kind[] {
  const { duty, type = "cylindrical" } = request;
  const schemes = schemesOf(split.length, duty.arrangement);
  const isCoaxial = duty.arrangement === "coaxial" && type === "cylindrical";

  function nextStage(before: readonly Kind[], leastCentre: number): Kind {
    const index = before.length;
    const { leastRoot, tilt, overload } = at(allowances, index);
    const rest = split.slice(index);
    const makeUp = (request.ratio / totalRatio(before) / rest.reduce((all, each) => all * each)) ** (1 / rest.length);
    const unsized = rest.map((ratio) => ({ ratio: ratio * makeUp, efficiency: LIKELY_EFFICIENCY }));
    const loads = shaftLoads([...before, ...unsized], duty);
    const load = at(loads, index);
    const radius = (share: number, shaft: number): number =>
      share * Math.cbrt(duty.KA * heaviestLoad(at(loads, shaft)).torque);
    const previous = before.at(-1);
    const kind = index === 0 || type === "planetary" ? type : "cylindrical";
    const isBeside = previous && !isCoaxial && kind === "cylindrical";
    const room = isBeside ? previous.wheel.tipRadius + radius(SHAFT_TO_TORQUE, index + 1) : 0;
    const larger = previous?.kind === kind ? previous.centre : 0;
    const least = Math.max(leastCentre, at(allowances, index).leastCentre, larger, room);
    const fixed = isCoaxial ? request.centres.find(Boolean) : request.centres[index];
    const need = {
      load: { ...load, torque: overload * load.torque },
      mounting: { scheme: at(schemes, index), tilt },
      ratio: at(unsized, 0).ratio,
      ratioError: rest.length === 1 ? request.ratioError : SHARE_ERROR,
      leastRoot: Math.max(leastRoot, radius(kind === "planetary" ? SUN_TO_TORQUE : ROOT_TO_TORQUE, index)),
      aim,
      passedOn: duty.output && overload * load.torque * at(unsized, 0).ratio * LIKELY_EFFICIENCY,
    };
    const sizer = (index === 0 && request.firstSizer) || request.sizer;
    const centres = fixed ? [fixed] : CENTRES[kind].filter((each) => each > least - CENTRE_ROUNDING);
    return ofStage(index, () => smallestStage(sizer, need, centres, at(CENTRES[kind], -1)));
  }

  for (let shared = 0; ;) {
    const stages = split.reduce<Kind[]>((before) => [...before, nextStage(before, shared)], []);
    shared = at(stages, -1).centre;
    if (!isCoaxial || shared - at(stages, 0).centre < CENTRE_ROUNDING) return stages;
  }
}
