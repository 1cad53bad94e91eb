import { DEGREE } from "../../numerics/angles.js";
import { INCH } from "../../units.js";
import { widthForOverlap } from "../contact-lines.js";
import { pairGeometry, type PairGeometry } from "../geometry.js";
import { gearPair, type GearPair } from "../pair.js";
import { RULES } from "../rules/check.js";
import { INCH_MODULES } from "../rules/modules.js";
import type { RuleConditions } from "../rules/rule.js";
import { shiftSum } from "../shift.js";
import { STANDARD_WIDTH_RATIOS } from "./series.js";
import { helixForCentre, pinionTeeth, SLACK, standardModulesWithin, toothSums, wholeNumbers } from "./teeth.js";

/** What every design of a search has in common. */
export type ToothForm = Pick<GearPair, "rack" | "shorten" | "rounding" | "herringbone">;

/** Where a search looks. */
export interface SizeSpace {
  readonly form: ToothForm;
  readonly ratio: number;
  readonly ratioError: number;
  /** The least and the most. If they are one angle, shifts make up the centre distance. */
  readonly helix: readonly [number, number];
  /** b/aw. */
  readonly widthRatio: readonly [number, number];
  readonly leastModule: number;
  /** Usual diametral pitches, and widths in sixteenths of an inch. */
  readonly isInch?: boolean;
  /** The least m/aw. */
  readonly moduleRatio: number;
}

/** m/aw: the least for soft teeth and for hard ones, whose roots govern sooner (unconfirmed), and the most. */
export const MODULE_TO_CENTRE = { soft: 0.01, hard: 0.016, most: 0.0315 };

const FEWEST_TEETH = 12;

/** The helix and b/aw that the rules of practice advise for this kind of drive. */
export function advisedRanges(form: ToothForm, rules: RuleConditions): Pick<SizeSpace, "helix" | "widthRatio"> {
  const anyHelical = pairGeometry(gearPair({ ...form, z1: 30, z2: 30, module: 1, width: 1, helix: 10 * DEGREE }));
  const [narrowest = 0, widest = 0] = RULES.width_to_centre(anyHelical, rules).range ?? [];
  return { helix: RULES.helix(anyHelical, rules).range ?? [0, 0], widthRatio: [Math.max(0.1, narrowest), widest] };
}

export function modulesFor({ leastModule, moduleRatio, isInch }: SizeSpace, centre: number): number[] {
  const least = Math.max(leastModule, moduleRatio * centre);
  const most = Math.max(leastModule, MODULE_TO_CENTRE.most * centre);
  if (!isInch) return standardModulesWithin(least, most);
  // The pitches are far apart, so the finest that is coarse enough is always tried.
  return INCH_MODULES.filter((module) => module >= least).filter((module, place) => place === 0 || module <= most);
}

/** The pairs of one module that fill a centre distance near the ratio. Their width is still to be chosen. */
export function pairsFor(space: SizeSpace, centre: number, module: number): GearPair[] {
  const [leastHelix, mostHelix] = space.helix;
  const fixed = leastHelix === mostHelix;
  const unshiftedSum = (2 * centre * Math.cos(leastHelix)) / module;
  // Each tooth fewer takes about half a module of shift.
  const sums = fixed ? wholeNumbers(unshiftedSum - 2, unshiftedSum) : toothSums(centre, module, leastHelix, mostHelix);
  return sums.flatMap((sum) =>
    pinionTeeth(sum, space.ratio, space.ratioError, 1.5)
      .filter((z1) => Math.min(z1, sum - z1) >= FEWEST_TEETH)
      .map((z1) => {
        const helix = fixed ? leastHelix : helixForCentre(centre, module, sum);
        const pair = gearPair({ ...space.form, z1, z2: sum - z1, module, helix, width: 1 });
        return withUsualShifts(pair, fixed ? shiftSum(pair, centre) : 0);
      }),
  );
}

/** The smaller gear takes the larger share of the sum, and 0.3 or 0.5 from its mate if it has few teeth. */
function withUsualShifts(pair: GearPair, sum: number): GearPair {
  const [small, large] = [Math.min(pair.z1, pair.z2), Math.max(pair.z1, pair.z2)];
  const virtual = small / Math.cos(pair.helix) ** 3;
  const wanted = large < 30 || virtual > 20 ? 0 : virtual >= 14 ? 0.3 : 0.5;
  const onSmall = Math.max(wanted, Math.round((100 * sum * large) / (small + large)) / 100);
  const onLarge = sum - onSmall;
  return pair.z1 <= pair.z2 ? { ...pair, x1: onSmall, x2: onLarge } : { ...pair, x1: onLarge, x2: onSmall };
}

/** The widths to try, in whole millimetres or sixteenths and the widest first: those of a whole overlap, and the standard ones. */
export function widthsFor(space: SizeSpace, geometry: PairGeometry, widestOnPinion: number): number[] {
  const centre = geometry.aw;
  const step = space.isInch ? INCH / 16 : 1;
  const widest = step * Math.floor(Math.min(space.widthRatio[1] * centre, widestOnPinion) / step + SLACK);
  const pitch = widthForOverlap(geometry, 1) ?? Infinity;
  const whole = wholeNumbers(1, widest / pitch).map((overlap) => step * Math.ceil((overlap * pitch) / step - SLACK));
  const standard = STANDARD_WIDTH_RATIOS.filter((ratio) => ratio >= space.widthRatio[0]).map(
    (ratio) => step * Math.round((ratio * centre) / step),
  );
  // With the helix to choose, a face too narrow for one overlap is no design.
  const narrowest = space.helix[0] === space.helix[1] ? 1 : pitch;
  return [...new Set([widest, ...whole, ...standard])]
    .filter((width) => width <= widest && width >= narrowest - SLACK)
    .sort((p, q) => q - p);
}
