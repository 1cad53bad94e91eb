import { type BearingPairLoad, type BearingPairRating, rateBearingPair } from "../../../src/radial-bearing/pair.js";
import type { Measure } from "../../cells/measure.js";
import { namedFunction } from "../../cells/named-function.js";
import { type Output, output } from "../../cells/output.js";
import { optional } from "../../cells/quantity.js";
import { qualified } from "../../labels.js";
import { inEveryLanguage, text } from "../../language.js";
import { ifFinite } from "../../quantities.js";
import { verdictOf } from "../gear/rating/measures.js";
import { describeBearing, type DescribedBearing } from "./described.js";
import { bearingQuantity } from "./designation.js";
import { DUTY_OPTIONS, toBearingDuty, wantedHours } from "./duty.js";
import { BEARING_FIGURES, OWN_FIGURES, paired } from "./figures.js";
import { arrangement, inducedRule, radialA, radialB, reversing, speed, thrust } from "./loads.js";
import { bearingVerdict, life, RATED_OUTPUTS, type RatedBearing, ratedWarnings, staticSafety } from "./outputs.js";
import { bearingSpectrum } from "./spectrum.js";

export const SIDES = ["a", "b"] as const;

type Side = (typeof SIDES)[number];

/** "C_a", for "Dynamic load rating, A". */
function ofSide<Each extends Measure>(measure: Each, side: Side): Each {
  const letter = side.toUpperCase();
  const { name, symbol, label } = measure;
  const marked = symbol && { symbol: symbol.replace(/\]?$/, `${symbol.includes("_") ? "" : "_"}${letter}$&`) };
  return {
    ...measure,
    ...marked,
    name: `${name}_${side}`,
    label: qualified(
      label,
      inEveryLanguage(() => letter),
    ),
  };
}

export type RatedPair = Readonly<Record<Side, RatedBearing>> & {
  readonly load: BearingPairLoad;
  readonly pair: BearingPairRating;
};

const ownAxial: Measure = { name: "Fa", symbol: "F_a", unit: "N", label: text("Axial load") };

const sideOutputs = (each: Output<RatedBearing>): Output<RatedPair>[] =>
  SIDES.map((side) => output(ofSide(each, side), (result: RatedPair) => each.get(result[side])));

export const BEARING_PAIR = namedFunction({
  name: "BEARING_PAIR",
  summary: text("Axial loads and lives of a shaft's two bearings, with the thrust that each induces on the other."),
  parameters: [
    bearingQuantity("bearing_a", text("Bearing A")),
    bearingQuantity("bearing_b", text("Bearing B")),
    radialA,
    radialB,
    thrust,
    speed,
    bearingSpectrum,
  ],
  options: [
    optional(wantedHours),
    arrangement,
    reversing,
    ...DUTY_OPTIONS,
    inducedRule,
    ...BEARING_FIGURES,
    // Their names are made here, so the compiler is told that they add none to the inputs.
    ...(SIDES.flatMap((side) => [...OWN_FIGURES, paired].map((each) => ofSide(each, side))) as unknown as []),
  ],
  example: ["Fa_a; Fa_b; life", "30208", "30208", 3197, 3949, 430, 193],
  solve(input): RatedPair {
    const values: Readonly<Record<string, unknown>> = input;
    function describe(side: Side): DescribedBearing {
      const own = [...OWN_FIGURES, paired].map(
        ({ name }) => [name, values[`${name}_${side}`] ?? values[name]] as const,
      );
      const given = { ...input, paired: false, ...Object.fromEntries(own) };
      return describeBearing(input[`bearing_${side}`], given, `C_${side}`);
    }
    const [a, b] = [describe("a"), describe("b")];
    const { radial_a: onA, radial_b: onB, induced_rule: induced } = input;
    const load = {
      radialA: onA,
      radialB: onB,
      thrust: input.thrust,
      arrangement: input.arrangement,
      reversing: input.reversing,
      induced,
    };
    const pair = rateBearingPair(a.bearing, b.bearing, load, toBearingDuty(input));
    return {
      load,
      pair,
      a: { ...a, rating: pair.a, induced: pair.a.induced },
      b: { ...b, rating: pair.b, induced: pair.b.induced },
    };
  },
  outputs: [
    output({ ...life, label: text("Life of the weaker bearing") }, ({ pair }: RatedPair) => pair.life),
    output(bearingVerdict, ({ pair }: RatedPair) => pair.a.duty.wantedLife && verdictOf(pair.passes)),
    ...[output(ownAxial, ({ rating }: RatedBearing) => rating.load.axial), ...RATED_OUTPUTS].flatMap(sideOutputs),
    output({ ...staticSafety, label: text("Lower static safety") }, ({ pair }: RatedPair) =>
      ifFinite(Math.min(pair.a.staticSafety ?? NaN, pair.b.staticSafety ?? NaN)),
    ),
  ],
  warnings: (result) => {
    const found = SIDES.flatMap((side) => ratedWarnings(result[side]));
    return [...new Map(found.map((each) => [JSON.stringify(each), each])).values()];
  },
});
