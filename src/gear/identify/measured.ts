import { Refusal } from "../../findings.js";

/** What a repair shop can measure of one gear. */
export interface GearReadings {
  readonly tipDiameter?: number | undefined;
  readonly span?: number | undefined;
  readonly spanTeeth?: number | undefined;
}

/** An external gear as it was measured. */
export interface MeasuredGear extends GearReadings {
  readonly teeth: number;
  readonly tipDiameter: number;
  /** The span over one tooth more. */
  readonly nextSpan?: number | undefined;
  readonly depth?: number | undefined;
  /** The slope of the teeth's print when the tips are rolled over paper. */
  readonly tipHelix?: number | undefined;
  /** Its teeth are negative for a ring. It need not exist any more. */
  readonly mate?: (GearReadings & { readonly teeth: number; readonly centre: number }) | undefined;
  /** Whether the tip diameters are a caliper's readings straight across, which an odd number of teeth shortens. */
  readonly across?: boolean | undefined;
  /** How far a reading may be off. */
  readonly precision: number;
  /** What is known for certain. The addendum is in modules. */
  readonly known?: {
    readonly system?: "metric" | "inch" | undefined;
    readonly alpha?: number | undefined;
    readonly helix?: number | undefined;
    readonly addendum?: number | undefined;
  };
}

/** The share of an odd gear's tip diameter that lies between a tooth and either of the two opposite. */
export const acrossShare = (teeth: number): number => (teeth % 2 === 0 ? 1 : Math.cos(Math.PI / (2 * teeth)));

export const lacking = (reading: string, quantity: string): Refusal =>
  new Refusal({ code: "readingNeedsAnother", quantity, details: { reading } });

function checkSpan({ span, spanTeeth }: GearReadings, teeth: number, prefix: string): void {
  if (span === undefined) return;
  const quantity = `${prefix}span_teeth`;
  if (spanTeeth === undefined) throw lacking(`${prefix}span`, quantity);
  if (spanTeeth > Math.abs(teeth) / 2)
    throw new Refusal({ code: "spanOverTooMany", quantity, value: spanTeeth, limit: Math.abs(teeth) });
}

export function checkMeasured(gear: MeasuredGear): void {
  const { teeth, span, nextSpan, mate } = gear;
  checkSpan(gear, teeth, "");
  if (mate) checkSpan(mate, mate.teeth, "mate_");
  if (mate && mate.teeth < 0 && -mate.teeth <= teeth) throw new Refusal({ code: "noGearFits", quantity: "mate_teeth" });
  if (nextSpan === undefined) return;
  if (span === undefined) throw lacking("next_span", "span");
  if (nextSpan <= span)
    throw new Refusal({ code: "spansOutOfOrder", quantity: "next_span", value: nextSpan, limit: span });
}
