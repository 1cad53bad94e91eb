import type { Finding } from "../findings.js";
import { lifeExponent } from "../radial-bearing/bearing.js";
import { radialBearingWarnings } from "../radial-bearing/rating.js";
import { keyWarnings } from "../shaft/key.js";
import { shaftWarnings } from "../shaft/rating.js";
import { type Gearbox, gearboxTemperatureRise, meanLoss } from "./check.js";
import { addsThrust } from "./hands.js";
import { shaftHeading, stageHeading, under } from "./headings.js";
import { HIGHEST_RISE } from "./housing.js";
import { at } from "./lists.js";
import type { RatedShaft } from "./shaft-rating.js";

function stageWarnings({ stages }: Gearbox, index: number): Finding[] {
  const [before, own] = [stages[index - 1], at(stages, index)];
  return [...own.rating.warnings(), ...(before && addsThrust(before, own) ? [{ code: "thrustsAdd" } as const] : [])];
}

function warningsOfShaft({ load, sizes: { bearing }, rating, bearings, wheelKey, endKey }: RatedShaft): Finding[] {
  const needed = bearing.C * (load.life / bearings.life) ** (1 / lifeExponent(bearing));
  const details = { outer: bearing.outer, width: bearing.width };
  return [
    ...(bearing.isScaled ? [{ code: "bearingScaled", value: bearing.bore, limit: needed, details } as const] : []),
    ...bearing.doubts,
    ...shaftWarnings(rating),
    ...radialBearingWarnings(bearings.a.life <= bearings.b.life ? bearings.a : bearings.b),
    ...[wheelKey, endKey].flatMap((key) => (key ? keyWarnings(key) : [])),
  ];
}

/** What is doubtful about a gearbox and each of its parts. What holds for every stage is said once. */
export function gearboxWarnings(gearbox: Gearbox): Finding[] {
  const once = (found: readonly Finding[]): Map<string, Finding> =>
    new Map(found.map((each) => [JSON.stringify(each), each]));
  const ofStages = gearbox.stages.map((_, index) => once(stageWarnings(gearbox, index)));
  const isCommon = (key: string): boolean => ofStages.every((each) => each.has(key));
  const rise = gearboxTemperatureRise(gearbox);
  return [
    ...(rise > HIGHEST_RISE
      ? [
          {
            code: "gearboxRunsHot",
            value: meanLoss(gearbox),
            limit: (meanLoss(gearbox) * HIGHEST_RISE) / rise,
          } as const,
        ]
      : []),
    ...ofStages.flatMap((found, index) =>
      [...found].flatMap(([key, each]) =>
        !isCommon(key) ? under(stageHeading(index), each) : index === 0 ? each : [],
      ),
    ),
    ...gearbox.shafts.flatMap((shaft) => warningsOfShaft(shaft).map((each) => under(shaftHeading(shaft.index), each))),
  ];
}
