import { type Finding, Refusal } from "../findings.js";
import { atOnce, type Pausing } from "../pausing.js";
import { checkGearbox, type Gearbox, gearboxTemperatureRise, requireArrangement } from "./check.js";
import { PART_CHECKS } from "./checks.js";
import { shaftHeading, stageHeading } from "./headings.js";
import { HIGHEST_RISE } from "./housing.js";
import { at, lowest } from "./lists.js";
import { type Part, weakestPart } from "./parts.js";
import type { ShaftPractice } from "./shaft-sizes.js";
import { ratioSplits, stageCounts } from "./splits.js";
import { type Aim, isRightAngle, type Stage, type StageKind } from "./stage.js";
import { type Allowance, FIRST_ALLOWANCE, sizeTrain, type TrainRequest } from "./train.js";

export interface GearboxRequest<Kind extends Stage> extends TrainRequest<Kind> {
  readonly practice: ShaftPractice;
  /** Whatever numbers suit the ratio, unless given. */
  readonly stages?: number | undefined;
  /** How many designs to list. */
  readonly count: number;
}

export type Merit = "lightest" | "shortest" | "quietest";

export interface GearboxDesign<Kind extends Stage> {
  readonly gearbox: Gearbox<Kind>;
  /** What no other design that was found does better. */
  readonly merits: readonly Merit[];
}

const AIMS: readonly Aim[] = ["light", "short", "quiet"];
const MOST_ROUNDS = 8;
/** The sizes past the lightest worm stage among which one that runs cool is sought. */
const LARGER_WORMS = 4;

/** Only spur and helical teeth can be chosen to be quiet, and only their width and a planetary stage's is free. */
function aimsFor(type: StageKind, count: number): readonly Aim[] {
  if (type === "planetary") return ["light", "short"];
  return type === "cylindrical" || count > 1 ? AIMS : ["light"];
}

const lengthOf = (stages: readonly Stage[]): number => Math.round(stages.reduce((sum, { centre }) => sum + centre, 0));
/** A gearbox is as loud as its worst mesh. Under a fifth of a tooth makes no difference. */
const loudnessOf = (stages: readonly Stage[]): number =>
  -Math.round(5 * Math.min(...stages.map(({ contactRatio }) => contactRatio)));
const bulkOf = (stages: readonly Stage[]): number =>
  stages.reduce((sum, { wheel }) => sum + wheel.tipRadius ** 2 * wheel.width, 0);
const trainOf = ({ stages }: Gearbox): Stage[] => stages.map(({ stage }) => stage);
const sizeOf = (stages: readonly Stage[]): string => stages.map(({ centre }) => Math.round(centre)).join();

/** The less, the better. */
const COSTS: Readonly<Record<Merit, (gearbox: Gearbox) => number>> = {
  lightest: ({ mass }) => mass,
  shortest: (gearbox) => lengthOf(trainOf(gearbox)),
  quietest: (gearbox) => loudnessOf(trainOf(gearbox)),
};
const MERITS = Object.keys(COSTS) as Merit[];

/** What the stages must allow for, so that a part that fails might pass. */
function allowingFor(part: Part, { stages }: Gearbox, allowances: readonly Allowance[]): Allowance[] {
  // A shaft is mended through the pinion that is cut in it, but only a larger wheel eases a thrust.
  const index = Math.min(part.index, stages.length - 1);
  const { stage, mounting } = at(stages, index);
  const was = at(allowances, index);
  const more: Partial<Allowance> =
    part.of === "shaft" && part.index === index && !(isRightAngle(stage) && part.check.startsWith("bearing"))
      ? { leastRoot: 1.1 * stage.pinion.rootRadius }
      : part.of === "stage" && PART_CHECKS[part.check].isStrength
        ? { tilt: Math.max(was.tilt, 1.1 * mounting.tilt), overload: 1.01 * was.overload }
        : { leastCentre: stage.centre + 1 };
  return allowances.map((each, place) => (place === index ? { ...each, ...more } : each));
}

/** Whether a gearbox of the same centre distances is already as light and as quiet as these stages could make one. */
const isOutdone = (train: readonly Stage[], found: readonly Gearbox[]): boolean =>
  found
    .map(trainOf)
    .some(
      (other) =>
        sizeOf(other) === sizeOf(train) && bulkOf(other) <= bulkOf(train) && loudnessOf(other) <= loudnessOf(train),
    );

/** Sizes the stages and lays them out, again and again until every part passes. Undefined if that would add nothing. */
function* soundGearbox<Kind extends Stage>(
  request: GearboxRequest<Kind>,
  split: readonly number[],
  aim: Aim,
  found: readonly Gearbox[],
  leastFirst = 0,
): Pausing<Gearbox<Kind> | undefined> {
  const { duty, practice } = request;
  let allowances = split.map((_, index) => ({ ...FIRST_ALLOWANCE, leastCentre: index === 0 ? leastFirst : 0 }));
  for (let round = 1; ; round++) {
    yield;
    const stages = sizeTrain(request, split, aim, allowances);
    yield;
    if (isOutdone(stages, found)) return undefined;
    const gearbox = checkGearbox({ duty, practice, stages });
    const failed = gearbox.parts.filter(({ margin }) => margin < 0);
    if (failed.length === 0) return gearbox;
    if (round === MOST_ROUNDS) throw new Refusal(obstacleOf(weakestPart(gearbox)));
    allowances = failed.reduce((all, part) => allowingFor(part, gearbox, all), allowances);
  }
}

function obstacleOf({ of, index, check }: Part): Finding {
  if (of === "stage")
    return { code: PART_CHECKS[check].isStrength ? "gearboxStageFails" : "gearboxNoRoom", about: stageHeading(index) };
  const isBearing = check === "bearing_life" || check === "bearing_static";
  return { code: isBearing ? "gearboxBearingsFail" : "gearboxShaftFails", about: shaftHeading(index) };
}

const runsCool = (gearbox: Gearbox): boolean => gearboxTemperatureRise(gearbox) <= HIGHEST_RISE;

/** Heat often sizes a worm reducer. This is the next larger one that needs no cooling, if there is one near. */
function* coolerWorm<Kind extends Stage>(request: GearboxRequest<Kind>, hot: Gearbox<Kind>): Pausing<Gearbox<Kind>[]> {
  const split = trainOf(hot).map(({ ratio }) => ratio);
  let gearbox: Gearbox<Kind> | undefined = hot;
  try {
    for (let size = 0; gearbox && size < LARGER_WORMS; size++) {
      gearbox = yield* soundGearbox(request, split, "light", [], at(gearbox.stages, 0).stage.centre + 1);
      if (gearbox && runsCool(gearbox)) return [gearbox];
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return [];
}

/** The best at each merit, and then the lightest of each other set of centre distances. */
function shortList<Kind extends Stage>(found: readonly Gearbox<Kind>[], count: number): GearboxDesign<Kind>[] {
  const byMass = [...found].sort((one, other) => one.mass - other.mass);
  const sizes = byMass.map((each) => sizeOf(trainOf(each)));
  const others = byMass.filter((_, place) => sizes.indexOf(at(sizes, place)) === place);
  const champions = MERITS.map((merit) => lowest(byMass, COSTS[merit]));
  const cool = byMass.filter((each) => at(trainOf(each), 0).kind === "worm" && runsCool(each)).slice(0, 1);
  const listed = [...new Set([...champions, ...cool, ...others])].slice(0, count);
  return byMass
    .filter((each) => listed.includes(each))
    .map((gearbox) => ({ gearbox, merits: MERITS.filter((_, place) => champions[place] === gearbox) }));
}

/** Whole reducers for a duty, the lightest first. Every part of each passes. */
export const designGearboxes = <Kind extends Stage>(request: GearboxRequest<Kind>): GearboxDesign<Kind>[] =>
  atOnce(designingGearboxes(request));

export function* designingGearboxes<Kind extends Stage>(request: GearboxRequest<Kind>): Pausing<GearboxDesign<Kind>[]> {
  const { ratio, stages, duty, centres, type = "cylindrical" } = request;
  const fewest = centres.map(Boolean).lastIndexOf(true) + 1;
  const usual =
    duty.arrangement === "coaxial" && type === "cylindrical"
      ? [2]
      : stageCounts(ratio, type).filter((count) => count >= fewest);
  const counts = stages ? [stages] : usual.length > 0 ? usual : [fewest];
  const found: Gearbox<Kind>[] = [];
  const refusals: Refusal[] = [];
  for (const count of counts) {
    requireArrangement(duty.arrangement, type, count, "stages");
    for (const split of ratioSplits(ratio, count, duty.arrangement, type)) {
      for (const aim of aimsFor(type, count)) {
        try {
          const gearbox = yield* soundGearbox(request, split, aim, found);
          if (gearbox) found.push(gearbox);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          refusals.push(error);
        }
      }
    }
  }
  if (found.length === 0) throw at(refusals, 0);
  if (type === "worm" && !centres[0] && !found.some(runsCool))
    found.push(...(yield* coolerWorm(request, lowest(found, COSTS.lightest))));
  return shortList(found, request.count);
}
