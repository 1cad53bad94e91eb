// The one size by which a drawing has the teeth's thickness inspected.

import { type Finding, Refusal } from "../../findings.js";
import type { Thickness } from "../accuracy/gear-tolerances.js";
import { type Deviations, pinDeviations } from "../accuracy/thinning.js";
import { formRadius } from "../fillet.js";
import { gearOf, type PairGeometry } from "../geometry.js";
import { constantChord, referenceChord, sizeOverPins, toothSpan } from "../inspection.js";

export type GaugeKind = "span" | "pins" | "constant_chord" | "chord";

export interface GaugeRequest {
  /** Unless given, the one whose setting is given, or else the first of `preferred` that can measure the gear. */
  readonly kind?: GaugeKind | undefined;
  readonly preferred: readonly GaugeKind[];
  readonly spanTeeth?: number | undefined;
  readonly pin?: number | undefined;
}

export interface Gauge {
  readonly kind: GaugeKind;
  readonly size: number;
  /** The teeth spanned, the pins' diameter, or the chord's height. */
  readonly setting: number;
  /** In µm. */
  readonly deviations: Deviations | undefined;
}

/** Throws a refusal where the gauge can't measure the gear. */
function measure(
  geometry: PairGeometry,
  gear: 1 | 2,
  kind: GaugeKind,
  request: GaugeRequest,
  thickness?: Thickness,
): Gauge {
  if (kind === "span" || kind === "pins") {
    const { size, gauge, obstacle } =
      kind === "span" ? toothSpan(geometry, gear, request.spanTeeth) : sizeOverPins(geometry, gear, request.pin);
    if (obstacle) throw new Refusal(obstacle);
    const deviations =
      kind === "span" ? thickness?.span : thickness && pinDeviations(geometry, gear, thickness.allowances, gauge);
    return { kind, size, setting: gauge, deviations };
  }
  const own = gearOf(geometry, gear);
  const chord = (kind === "chord" ? referenceChord : constantChord)(geometry, own);
  const offFlank: Finding = { code: "chordOffFlank", quantity: `gauge${gear}`, details: { gear } };
  if (chord.height <= 0 || own.ra - chord.height <= formRadius(geometry, own)) throw new Refusal(offFlank);
  return { kind, size: chord.thickness, setting: chord.height, deviations: thickness?.chord };
}

export function chooseGauge(geometry: PairGeometry, gear: 1 | 2, request: GaugeRequest, thickness?: Thickness): Gauge {
  const asked = request.kind ?? (request.spanTeeth ? "span" : request.pin ? "pins" : undefined);
  if (asked) return measure(geometry, gear, asked, request, thickness);
  for (const kind of request.preferred) {
    try {
      return measure(geometry, gear, kind, request, thickness);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  throw new Refusal({ code: "noGauge", quantity: `gauge${gear}`, details: { gear } });
}
