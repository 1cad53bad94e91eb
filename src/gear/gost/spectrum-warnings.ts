import { type Finding, Refusal } from "../../findings.js";
import {
  heaviestLoad,
  heaviestSteps,
  loadedSteps,
  loadOfStep,
  type RatedLoad,
  stepsOf,
  turnsIn,
} from "../spectrum/load.js";
import { GOST_FASTEST } from "./dynamics.js";
import { type GostGearRating, type GostRating, gostRating } from "./rating.js";

/** The standard rates fatigue at the highest torque that lasts this share of NHlim, and so many cycles in bending. */
export const LASTING_TORQUE = { ofContactLimit: 0.03, bendingCycles: 5e4 };

export function gostSpectrumWarnings(rating: GostRating): Finding[] {
  const { spectrum } = rating.rated.load;
  return spectrum ? [...(spectrum.doubts ?? []), ...briefTop(rating), ...fasterSteps(rating)] : [];
}

function briefTop({ rated: { load }, pinion, wheel }: GostRating): Finding[] {
  const steps = loadedSteps(load);
  const heaviest = heaviestSteps(steps);
  const share = turnsIn(heaviest) / turnsIn(stepsOf(load));
  const { ofContactLimit, bendingCycles } = LASTING_TORQUE;
  const isBrief = ({ cycles, contact }: GostGearRating): boolean =>
    share * cycles < Math.max(ofContactLimit * contact.NHlim, bendingCycles);
  if (heaviest.length === steps.length || !(isBrief(pinion) || isBrief(wheel))) return [];
  return [{ code: "gostBriefTopLoad", quantity: "spectrum", value: share * pinion.cycles }];
}

/** The load factors are the heaviest step's alone. A faster step may have higher stresses, or be outside the method. */
function fasterSteps(rating: GostRating): Finding[] {
  const { rated } = rating;
  const top = heaviestLoad(rated.load);
  const isHarsher = (load: RatedLoad): boolean => {
    try {
      const { sigmaH, pinion, mesh } = gostRating({ ...rated, load });
      return sigmaH > rating.sigmaH || pinion.sigmaF > rating.pinion.sigmaF || mesh.v > GOST_FASTEST;
    } catch (error) {
      if (error instanceof Refusal) return true;
      throw error;
    }
  };
  const step = loadedSteps(rated.load).find((each) => {
    const load = loadOfStep(rated.load, each);
    return load.speed > top.speed && isHarsher(load);
  });
  return step ? [{ code: "gostFasterStep", quantity: "spectrum", value: step.row }] : [];
}
