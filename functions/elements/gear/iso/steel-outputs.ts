import type { IsoStrengthCase } from "../../../../src/gear/iso/case.js";
import type { IsoGearRating } from "../../../../src/gear/iso/rating.js";
import { ratedKind } from "../../../../src/gear/iso/steels.js";
import type { Measure } from "../../../cells/measure.js";
import { type Output, output, type OutputValue } from "../../../cells/output.js";
import { text } from "../../../language.js";
import { E1, E2, nu1, nu2 } from "../elasticity.js";
import { NEEDS } from "../messages.js";
import { gearOutputs } from "../per-gear.js";
import { materialOutputs } from "../rating/materials.js";
import { loadCycles } from "../rating/measures.js";
import { sigmaFlim, sigmaHlim } from "../rating/options.js";
import { yieldStrength } from "./conditions.js";

type RatedSteel = Pick<IsoGearRating, "steel" | "cycles">;

interface RatedSteels extends Readonly<Record<"pinion" | "wheel", RatedSteel>> {
  readonly rated: IsoStrengthCase;
}

/** What a rating that takes its strengths from ISO 6336-5 made of the two materials. */
export function steelOutputs<Rating extends RatedSteels>(): Output<Rating>[] {
  const ofEach = (measure: Measure, get: (gear: RatedSteel) => OutputValue): Output<Rating>[] =>
    gearOutputs(measure, (rating: Rating, gear) => get(gear === 1 ? rating.pinion : rating.wheel));
  return [
    ...materialOutputs(({ rated }: Rating, gear) => {
      const { material } = gear === 1 ? rated.pinion : rated.wheel;
      return { ...material, steel: ratedKind(material) };
    }),
    ...ofEach({ name: "class", label: text("Class in ISO 6336-5") }, ({ steel }) => steel.class.name),
    ...ofEach(sigmaHlim, ({ steel }) => steel.sigmaHlim),
    ...ofEach(sigmaFlim, ({ steel }) => steel.sigmaFlim),
    ...ofEach({ ...yieldStrength, needs: NEEDS.softMaterial }, ({ steel }) => steel.yieldStrength),
    output(E1, ({ rated }) => rated.pinion.elasticity.E),
    output(E2, ({ rated }) => rated.wheel.elasticity.E),
    output(nu1, ({ rated }) => rated.pinion.elasticity.nu),
    output(nu2, ({ rated }) => rated.wheel.elasticity.nu),
    ...ofEach(loadCycles, ({ cycles }) => cycles),
  ];
}
