import { type Finding, Refusal } from "../../findings.js";
import { DEGREE } from "../../numerics/angles.js";
import { acrossShare, checkMeasured, type MeasuredGear } from "./measured.js";
import { spanSpread } from "./readings.js";
import { type Settling, settling } from "./settle.js";
import { basePitchOf, helixOf, type SupposedGear } from "./sizes.js";
import { type Supposition, suppositions } from "./suppositions.js";
import { type ToothSystem, toothSystems } from "./tooth-systems.js";

/** A tooth system, spur or helical, with the shift and the helix angle that suit the measurements best. */
export interface IdentifiedGear {
  readonly gear: SupposedGear;
  /** Among the gears that were tried. */
  readonly probability: number;
  /** The largest difference between a tip diameter, span or centre distance that was read and this gear's. */
  readonly residual: number;
  /** Two standard deviations, if this is the right tooth system. */
  readonly shiftError: number;
  readonly helixError: number;
  /** What tells it from the first gear, or the first from the second. Undefined if nothing does, or needs to. */
  readonly settling: Settling | undefined;
  /** Whether it is in doubt between this gear and that other. */
  readonly isTied: boolean;
}

export interface Identification {
  /** The likeliest first. */
  readonly gears: readonly IdentifiedGear[];
  readonly warnings: readonly Finding[];
}

/** A first gear this likely needs no further measurement. */
export const SETTLED = 0.95;

/** χ² that true gears hardly ever pass. */
const POOR_MISFIT = 16;

const ROUGH_HELIX = 0.1 * DEGREE;

/** Less likely gears are not listed. */
const LEAST_PROBABILITY = 1e-4;

const total = (all: readonly Supposition[]): number => all.reduce((sum, { weight }) => sum + weight, 0);

/** The base pitch rules most systems out at no cost. */
function suitsSpans({ span, nextSpan, precision }: MeasuredGear, system: ToothSystem): boolean {
  if (span === undefined || nextSpan === undefined) return true;
  return Math.abs(nextSpan - span - basePitchOf(system)) < 12 * spanSpread(precision, system.module);
}

/** Two standard deviations of a figure about the best supposition's, over all that one row stands for. */
function errorOf(row: readonly Supposition[], best: Supposition, size: (gear: SupposedGear) => number): number {
  const squares = row.map(
    ({ weight, gear, expect }) => weight * ((size(gear) - size(best.gear)) ** 2 + expect(size).spread ** 2),
  );
  return 2 * Math.sqrt(squares.reduce((sum, each) => sum + each, 0) / total(row));
}

function warningsOf(
  { teeth, tipDiameter, across, precision }: MeasuredGear,
  first: IdentifiedGear,
  misfit: number,
): Finding[] {
  const shortfall = tipDiameter / acrossShare(teeth) - tipDiameter;
  const warnings: (Finding | false)[] = [
    misfit > POOR_MISFIT && { code: "poorIdentity" },
    first.isTied && { code: "identityTied", value: Number(first.probability.toFixed(2)) },
    first.helixError > ROUGH_HELIX && {
      code: "helixRough",
      value: Number((first.helixError / DEGREE).toPrecision(2)) * DEGREE,
    },
    across === undefined &&
      shortfall > precision && { code: "oddTeethAcross", quantity: "across", value: Number(shortfall.toPrecision(2)) },
  ];
  return warnings.filter((each) => each !== false);
}

/** Ranks the standard gears that could have given a set of measurements. */
export function identifyGear(measured: MeasuredGear, count: number): Identification {
  checkMeasured(measured);
  const rows = toothSystems(measured)
    .filter((system) => suitsSpans(measured, system))
    .flatMap((system) => {
      const all = suppositions(measured, system).map((each) => ({ ...each, weight: each.weight * system.share }));
      return [all.filter(({ gear }) => gear.secant === 1), all.filter(({ gear }) => gear.secant !== 1)];
    })
    .filter((row) => row.length > 0)
    .map((row) => ({ row, weight: total(row), best: row.reduce((a, b) => (b.weight > a.weight ? b : a)) }))
    .sort((a, b) => b.weight - a.weight);
  const [first, second] = rows;
  if (!first) throw new Refusal({ code: "noGearFits", quantity: "tip_diameter" });

  const whole = total(rows.flatMap(({ row }) => row));
  const isTied = first.weight / whole < SETTLED;
  const describe = ({ row, weight, best }: typeof first): IdentifiedGear => {
    const rival = best === first.best ? second?.best : best;
    return {
      gear: best.gear,
      probability: weight / whole,
      residual: best.residual,
      shiftError: Number(errorOf(row, best, ({ x }) => x).toFixed(3)),
      helixError:
        measured.known?.helix === undefined && best.gear.secant !== 1
          ? Number((errorOf(row, best, helixOf) / DEGREE).toFixed(2)) * DEGREE
          : 0,
      settling: isTied && rival ? settling(measured, first.best, rival) : undefined,
      isTied,
    };
  };
  const listed = rows.slice(0, count).filter(({ weight }) => weight / whole >= LEAST_PROBABILITY);
  return { gears: listed.map(describe), warnings: warningsOf(measured, describe(first), first.best.misfit) };
}
