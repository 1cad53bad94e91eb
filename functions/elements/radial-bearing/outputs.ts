import type { Finding } from "../../../src/findings.js";
import { type RadialBearingRating, radialBearingWarnings } from "../../../src/radial-bearing/rating.js";
import type { Measure } from "../../cells/measure.js";
import { output, type Output } from "../../cells/output.js";
import { text } from "../../language.js";
import { ifFinite } from "../../quantities.js";
import { ratingLife } from "../bearing/bearing-fatigue.js";
import { dynamicLoadRating, staticLoadRating } from "../bearing/options.js";
import { verdict } from "../gear/rating/measures.js";
import type { DescribedBearing } from "./described.js";
import { eC, kappa, KE, leastStaticSafety, viscosity } from "./duty.js";
import { bearingType, bore, Cu, e, loadCentre, outer, ratingSource, width, X, Y } from "./figures.js";

/** One bearing as it was described, and as it was rated. */
export interface RatedBearing extends DescribedBearing {
  readonly rating: RadialBearingRating;
  readonly induced: number;
}

const LOADED = text("a load on this bearing");
const OILED = "oil, viscosity, kappa";

export const life: Measure = { name: "life", symbol: "L_nh", unit: "h", label: text("Life with all factors") };
export const staticSafety: Measure = {
  name: "static_safety",
  symbol: "s_0",
  label: text("Static safety"),
  needs: "C0",
};
export const equivalentLoad: Measure = { name: "P", symbol: "P", unit: "N", label: text("Equivalent dynamic load") };
export const designation: Measure = { name: "designation", label: text("Designation"), needs: width.needs ?? "" };
export const bearingVerdict: Measure = { ...verdict, needs: "hours" };

const of = output<RatedBearing>;

export const RATED_OUTPUTS: readonly Output<RatedBearing>[] = [
  of({ ...life, needs: LOADED }, ({ rating }) => ifFinite(rating.life)),
  of({ ...ratingLife, needs: LOADED }, ({ rating }) => ifFinite(rating.ratingLife)),
  of({ ...ratingLife, name: "L10", symbol: "L_10", unit: "million turns", needs: LOADED }, ({ rating }) =>
    ifFinite(rating.L10),
  ),
  of(equivalentLoad, ({ rating }) => rating.P),
  of(staticSafety, ({ rating }) => ifFinite(rating.staticSafety)),
  of(dynamicLoadRating, ({ rating }) => rating.C),
  of({ ...staticLoadRating, needs: "C0" }, ({ rating }) => rating.C0),
  of({ ...e, needs: text("a bearing that takes thrust") }, ({ rating }) => rating.e),
  of(X, ({ rating }) => rating.X),
  of(Y, ({ rating }) => rating.Y),
  of({ ...bore, needs: "bore" }, ({ bearing }) => bearing.bore),
  of({ ...outer, needs: "outer" }, ({ bearing }) => bearing.outer),
  of(width, ({ listed }) => listed?.width),
  of(loadCentre, ({ listed }) => listed?.loadCentre),
  of(bearingType, ({ bearing }) => bearing.type),
  of(ratingSource, ({ listed, isAsListed }) => (isAsListed ? listed?.source : undefined)),
  of({ name: "induced", symbol: "S", unit: "N", label: text("Induced thrust") }, ({ induced }) => induced),
  of({ name: "P0", symbol: "P_0", unit: "N", label: text("Equivalent static load") }, ({ rating }) => rating.P0),
  of(leastStaticSafety, ({ rating }) => rating.leastStaticSafety),
  of(KE, ({ rating }) => rating.KE),
  of({ name: "a1", symbol: "a_1", label: text("Life factor for reliability") }, ({ rating }) => rating.a1),
  of(
    { name: "aISO", symbol: "a_ISO", label: text("Life factor for the oil"), needs: OILED },
    ({ rating }) => rating.modification?.aISO,
  ),
  of({ ...kappa, needs: OILED }, ({ rating }) => rating.modification?.kappa),
  of({ ...viscosity, needs: "oil" }, ({ rating }) => rating.duty.lubrication?.viscosity),
  of(
    {
      name: "nu1",
      symbol: "ν_1",
      unit: "mm²/s",
      label: text("Viscosity that the bearing needs"),
      needs: "oil, viscosity",
    },
    ({ rating }) => rating.modification?.ratedViscosity,
  ),
  of({ ...eC, needs: OILED }, ({ rating }) => rating.modification?.eC),
  of({ ...Cu, needs: OILED }, ({ rating }) => rating.modification?.Cu),
];

export const ratedWarnings = ({ rating, doubts }: RatedBearing): Finding[] => [
  ...radialBearingWarnings(rating),
  ...doubts,
];
