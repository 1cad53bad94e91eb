import { type Finding, Refusal } from "../../findings.js";
import { gearOf, type PairGeometry } from "../geometry.js";
import { type Accuracy, ofPair, type ThicknessCode } from "./accuracy.js";
import { asDrawn, cellAt, lastBand } from "./band-table.js";
import { THICKNESS_TOLERANCE, UPPER_ALLOWANCE } from "./din-tables.js";
import { type FlankTolerances, flankTolerances } from "./flank-tolerances.js";
import { gostDeviations, gostRunout } from "./gost-deviations.js";
import { type Deviations, mapDeviations, spanDeviations } from "./thinning.js";

/** How thin one gear's teeth are, in µm. */
export interface Thickness {
  /** As, in the normal section at the reference circle. */
  readonly allowances: Deviations;
  readonly span: Deviations;
  /** Of the constant chord or the reference one, at its nominal height. */
  readonly chord: Deviations;
  /** Where they come from DIN 3967. */
  readonly code?: ThicknessCode | undefined;
  /** Where they come from GOST 1643. */
  readonly meanSpan?: Deviations;
  readonly rack?: Deviations;
}

export interface GearTolerances {
  /** Fr, in µm. */
  readonly runout?: number | undefined;
  readonly flanks?: FlankTolerances | undefined;
  /** Undefined where nothing says how thin the teeth are. */
  readonly thickness: Thickness | undefined;
  readonly warnings: readonly Finding[];
}

/** A designer's own allowances, which take the place of the standard's. */
export type OwnAllowances = { readonly [End in keyof Deviations]?: number | undefined };

/** The series that published figures confirm. */
export const CONFIRMED_SERIES = { allowance: "cd", tolerances: [25, 27] };

function checkedAllowances({ upper, lower }: OwnAllowances, gear: 1 | 2): Deviations | undefined {
  if (upper === undefined && lower === undefined) return undefined;
  const details = { gear };
  if (upper === undefined || lower === undefined)
    throw new Refusal({
      code: "allowanceAlone",
      quantity: `As_${upper === undefined ? "upper" : "lower"}${gear}`,
      details,
    });
  if (lower > upper)
    throw new Refusal({ code: "allowancesCrossed", quantity: `As_lower${gear}`, value: lower, limit: upper, details });
  return { upper, lower };
}

function dinAllowances(geometry: PairGeometry, gear: 1 | 2, { series, tolerance }: ThicknessCode): Deviations {
  const [d, limit] = [asDrawn(2 * gearOf(geometry, gear).r), lastBand(UPPER_ALLOWANCE)];
  if (d > limit)
    throw new Refusal({ code: "outsideDinAllowances", quantity: "accuracy", value: d, limit, details: { gear } });
  const upper = -cellAt(UPPER_ALLOWANCE, d, series);
  return { upper, lower: upper - cellAt(THICKNESS_TOLERANCE, d, tolerance) };
}

/** One gear's tolerances, to the standard that its accuracy names. */
export function gearTolerances(
  geometry: PairGeometry,
  gear: 1 | 2,
  accuracy: Accuracy,
  given: OwnAllowances = {},
): GearTolerances {
  const own = gearOf(geometry, gear);
  const stated = checkedAllowances(given, gear);
  const thinnedBy = (allowances: Deviations | undefined, code?: ThicknessCode): Thickness | undefined =>
    allowances && { allowances, span: spanDeviations(geometry, own, allowances), chord: allowances, code };
  if (accuracy.system === "none") return { thickness: thinnedBy(stated), warnings: [] };

  if (accuracy.system === "iso") {
    const flanks = flankTolerances(geometry, gear, ofPair(accuracy.grades, gear));
    const code = stated ? undefined : accuracy.thickness && ofPair(accuracy.thickness, gear);
    const isConfirmed =
      !code || (code.series === CONFIRMED_SERIES.allowance && CONFIRMED_SERIES.tolerances.includes(code.tolerance));
    const thickness = thinnedBy(code ? dinAllowances(geometry, gear, code) : stated, code);
    return { runout: flanks.Fr, flanks, thickness, warnings: isConfirmed ? [] : [{ code: "dinOneSource" }] };
  }

  const runout = gostRunout(geometry, gear, accuracy);
  const oneSource: Finding = { code: "gostOneSource" };
  if (stated) return { runout, thickness: thinnedBy(stated), warnings: [oneSource] };
  const { warnings, ...gauges } = gostDeviations(geometry, gear, accuracy, runout);
  const allowances = mapDeviations(gauges.rack, (shift) => 2 * Math.tan(own.rack.alpha) * Math.sign(own.z) * shift);
  return { runout, thickness: { allowances, ...gauges }, warnings: [oneSource, ...warnings] };
}
