import type { Finding } from "../../findings.js";
import { isVarying } from "../spectrum/load.js";
import type { IsoRating } from "./rating.js";
import { FULL_LINE_LOAD } from "./stiffness.js";

export const isoDutyWarnings = (rating: IsoRating): Finding[] => [...lightReserve(rating), ...varyingLoad(rating)];

/** A pair that would pass only under a light load, where the standard's load factors grow without bound. */
function lightReserve({ rated: { conditions }, load, pinion, wheel }: IsoRating): Finding[] {
  const contact = (Math.min(pinion.flank.SH, wheel.flank.SH) / conditions.SHmin) ** 2;
  const passing = load.lineLoad * Math.min(contact, Math.min(pinion.root.SF, wheel.root.SF) / conditions.SFmin);
  if (conditions.load_floor || load.lineLoad < FULL_LINE_LOAD || passing >= FULL_LINE_LOAD) return [];
  return [{ code: "isoLightReserve", quantity: "load_floor", limit: FULL_LINE_LOAD }];
}

/** The rating's other warnings are about the heaviest step. */
function varyingLoad({ duty, rated: heaviest }: IsoRating): Finding[] {
  if (!duty || !isVarying(duty.rated)) return [];
  const { spectrum, conditions } = duty.rated;
  const warnings = [...(spectrum?.doubts ?? [])];
  if (conditions.KA > 1) warnings.push({ code: "isoSpectrumAndKA", quantity: "KA", value: conditions.KA });
  const resonant = duty.steps.find(
    ({ rating }) => rating.rated.speed !== heaviest.speed && rating.load.range === "resonance",
  );
  if (resonant) {
    const { step, rating } = resonant;
    warnings.push({ code: "isoResonantStep", quantity: "spectrum", value: step.row, limit: rating.load.resonance });
  }
  return warnings;
}
