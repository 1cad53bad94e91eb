import { isoDutyOf, isoGearOf, isoMargin, isoReserve, isoStaticRating } from "../../../../src/gear/iso/duty.js";
import { equivalentApplicationFactor, isoFatigue } from "../../../../src/gear/iso/fatigue.js";
import type { IsoFlank } from "../../../../src/gear/iso/pitting.js";
import type { IsoRating } from "../../../../src/gear/iso/rating.js";
import { isVarying } from "../../../../src/gear/spectrum/load.js";
import { type Output, output } from "../../../cells/output.js";
import { text } from "../../../language.js";
import { gearOutputs } from "../per-gear.js";
import { leastMargin } from "../rating/measures.js";
import { peakMargin, sigmaFmax, sigmaFPmax, sigmaHmax, sigmaHPmax } from "../rating/peak.js";
import { fatigueOutputs, reserveOutputs } from "../spectrum/outputs.js";

// ISO's reserve, damage and life, and its checks at the peak load.

const staticOf = (rating: IsoRating): IsoRating => rating.duty?.peak ?? isoStaticRating(rating.rated);
const flanksOf = ({ pinion, wheel }: IsoRating): IsoFlank[] => [pinion.flank, wheel.flank];

const atPeak = (rating: IsoRating, get: (peak: IsoRating) => number): number | undefined =>
  rating.duty?.peak && get(rating.duty.peak);

export const ISO_DUTY_OUTPUTS: readonly Output<IsoRating>[] = [
  output(leastMargin, isoMargin),
  ...reserveOutputs(isoDutyOf, (rating: IsoRating) => isoReserve(isoDutyOf(rating))),
  ...fatigueOutputs(isoDutyOf, isoFatigue),
  output(
    {
      name: "KA_equivalent",
      symbol: "K_Aeq",
      label: text("Application factor that the varying load amounts to"),
      help: text("A first estimate, by ISO 6336-6's annex A."),
      needs: "spectrum, regime",
    },
    (rating) => (isVarying(isoDutyOf(rating)) ? equivalentApplicationFactor(rating) : undefined),
  ),
];

export const ISO_PEAK_OUTPUTS: readonly Output<IsoRating>[] = [
  output(peakMargin, (rating) => atPeak(rating, isoMargin)),
  output(sigmaHmax, (rating) => atPeak(rating, (peak) => Math.max(...flanksOf(peak).map(({ sigmaH }) => sigmaH)))),
  output(sigmaHPmax, (rating) => Math.min(...flanksOf(staticOf(rating)).map(({ sigmaHP }) => sigmaHP))),
  ...gearOutputs(sigmaHmax, (rating: IsoRating, gear) => atPeak(rating, (peak) => isoGearOf(peak, gear).flank.sigmaH)),
  ...gearOutputs(sigmaHPmax, (rating: IsoRating, gear) => isoGearOf(staticOf(rating), gear).flank.sigmaHP),
  ...gearOutputs(sigmaFmax, (rating: IsoRating, gear) => atPeak(rating, (peak) => isoGearOf(peak, gear).root.sigmaF)),
  ...gearOutputs(sigmaFPmax, (rating: IsoRating, gear) => isoGearOf(staticOf(rating), gear).root.sigmaFP),
];
