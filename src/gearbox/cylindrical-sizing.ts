import { Refusal } from "../findings.js";
import { Sieve } from "../gear/design/sieve.js";
import { CONSTRAINTS, isAboutConditions, isWholeOverlap, leastOf, weakness } from "../gear/design/size.js";
import {
  advisedRanges,
  MODULE_TO_CENTRE,
  modulesFor,
  pairsFor,
  type SizeSpace,
  type ToothForm,
  widthsFor,
} from "../gear/design/size-candidates.js";
import { SLACK } from "../gear/design/teeth.js";
import { type PairGeometry, pairGeometry } from "../gear/geometry.js";
import { SCHEME_OF_SUPPORTS } from "../gear/gost/method.js";
import { NEAR_FULL_OVERLAP } from "../gear/gost/step-warnings.js";
import { type GearPair, STANDARD_RACK } from "../gear/pair.js";
import { pitchLineVelocity } from "../gear/pitch-point.js";
import { LEAST_POWER_MODULE } from "../gear/rules/proportions.js";
import { isHardPair } from "../gear/rules/rule.js";
import { highestSpeed } from "../gear/spectrum/load.js";
import { DEGREE } from "../numerics/angles.js";
import {
  assessPair,
  brokenRules,
  type CylindricalStage,
  cylindricalStage,
  materialsOf,
  NARROWEST,
  stageRules,
  type StageStandards,
  widestFace,
} from "./cylindrical.js";
import { COST_OF_RATIO_ERROR } from "./offers.js";
import type { Aim, StageNeed, StageSizer } from "./stage.js";

// The best spur or helical pair at one centre distance.

export interface CylindricalChoices {
  readonly standards: StageStandards;
  /** Unless given, whatever angle of those that the rules advise fills the centre distance. */
  readonly helix?: number | undefined;
  /** The highest b/aw. */
  readonly widthRatio?: number | undefined;
}

/** The highest b/aw: that of a general-purpose reducer, and a step more where mass isn't what counts most. */
const WIDEST: Readonly<Record<Aim, number>> = { light: 0.4, quiet: 0.5, short: 0.5 };

/** A quiet helical pair has at least this axial overlap. If hard, it may have this m/aw, which is finer than usual. */
const [QUIET_OVERLAP, QUIET_HARD_MODULE] = [2, 0.0125];
/** Better proportions at a larger centre distance never ease the contact stress by more than this. */
const BENEFIT_OF_DOUBT = 1.3;
/** Other teeth of the same size never ease a stress by more than this. */
const OTHER_TEETH = 1.06;
const FORM: ToothForm = { rack: STANDARD_RACK, shorten: true, rounding: 0, herringbone: false };

const rounded = (value: number, places: number): number => Number(value.toFixed(places));

/** With the figures that a table lists, so that what is listed is what was rated. */
const asListed = (pair: GearPair): GearPair => ({
  ...pair,
  helix: rounded(pair.helix / DEGREE, 4) * DEGREE,
  x1: rounded(pair.x1, 4),
  x2: rounded(pair.x2, 4),
});

/** A pinion of fewer teeth meets a large wheel near its base circle, where the pressure peaks, unless it has this shift. */
const ENTRY = { teeth: 25, ratio: 2.5, shift: 0.3 } as const;

function withEasedEntry(pair: GearPair): GearPair {
  const { z1, z2, x1, x2 } = pair;
  const more = z1 < ENTRY.teeth && z2 >= ENTRY.ratio * z1 ? Math.max(0, ENTRY.shift - x1) : 0;
  return { ...pair, x1: x1 + more, x2: x2 - more };
}

/** The least m/aw of a hard pair. It gives way where a high ratio would leave the pinion under 17 teeth. */
function finestHardModule({ aim, ratio }: StageNeed): number {
  const usual = aim === "quiet" ? QUIET_HARD_MODULE : MODULE_TO_CENTRE.hard;
  return Math.max(MODULE_TO_CENTRE.soft, Math.min(usual, 2 / (17 * (ratio + 1))));
}

/** GOST's bending stress steps down at an overlap of 1, so a face that only just reaches it is made a little wider. */
function offTheStep(width: number, overlapPerMm: number): number {
  const [, clear] = NEAR_FULL_OVERLAP;
  return width * overlapPerMm > 1 - SLACK && width * overlapPerMm <= clear
    ? Math.floor(clear / overlapPerMm) + 1
    : width;
}

/** The lower, the better. `unit` is the pair at a width of 1 mm. */
function costOf({ pair, epsAlpha, epsBeta }: PairGeometry, width: number, { ratio, aim }: StageNeed): number {
  const miss = 1 + COST_OF_RATIO_ERROR * Math.abs(pair.z2 / pair.z1 / ratio - 1);
  if (aim !== "quiet") return miss * width;
  return (miss * (isWholeOverlap(epsBeta * width) ? 1 : 2)) / (epsAlpha + epsBeta * width);
}

export function cylindricalSizer({ standards, helix, widthRatio }: CylindricalChoices): StageSizer<CylindricalStage> {
  const materials = materialsOf(standards);
  const advised = advisedRanges(FORM, stageRules(materials, SCHEME_OF_SUPPORTS.symmetric)).helix;

  return (need) => {
    const { centre, load, mounting, ratio, ratioError } = need;
    const rules = stageRules(materials, mounting.scheme);
    const scopes = standards(mounting.scheme, 0);
    const space: SizeSpace = {
      form: FORM,
      ratio,
      ratioError,
      helix: helix === undefined ? advised : [helix, helix],
      widthRatio: [NARROWEST, widthRatio ?? WIDEST[need.aim]],
      leastModule: LEAST_POWER_MODULE,
      moduleRatio: isHardPair(rules) ? finestHardModule(need) : MODULE_TO_CENTRE.soft,
    };
    const sieve = new Sieve(CONSTRAINTS, { code: "stageHasNoTeeth", quantity: "ratio_error", value: centre });
    let best: { readonly pair: GearPair; readonly cost: number } | undefined;
    let bestContact: number | undefined;

    // What the pairs that failed say of the rest: a face no wider than this fails in contact, or at this module in bending.
    let [forContact, forBending] = [0, 0];

    function passes(geometry: PairGeometry): boolean {
      const v = pitchLineVelocity(geometry, highestSpeed(load));
      const limit = Math.min(...scopes.map(({ fastest }) => fastest));
      try {
        if (v > limit) throw new Refusal({ code: "designsTooFast", quantity: "speed", value: v, limit });
        const assessments = assessPair(geometry, standards, load, mounting);
        const [margin, contact] = [leastOf(assessments, "margin"), leastOf(assessments, "contactMargin")];
        bestContact = Math.max(contact, bestContact ?? contact);
        if (margin >= 0) return true;
        const { width } = geometry.pair;
        forContact = Math.max(forContact, width * ((1 - contact) / OTHER_TEETH) ** 2);
        forBending = Math.max(forBending, (width * (1 - leastOf(assessments, "bendingMargin"))) / OTHER_TEETH ** 2);
        sieve.remove(...weakness({ geometry, assessments }, margin, contact));
      } catch (error) {
        if (!(error instanceof Refusal) || isAboutConditions(error.finding)) throw error;
        sieve.remove("scope", error.finding, v);
      }
      return false;
    }

    /** Tries a pair at each width at which it could be the best, the widest first. */
    function tryPair(pair: GearPair): void {
      const unit = pairGeometry(pair);
      if (unit.pinion.rf < need.leastRoot) return;
      const widths = widthsFor(space, unit, widestFace(unit, scopes, rules)).map((width) =>
        offTheStep(width, unit.epsBeta),
      );
      if (widths.length === 0)
        sieve.remove("width", { code: "stageTooNarrow", quantity: "width_ratio", value: centre });
      let found = best;
      for (const width of widths) {
        const isLoud = need.aim === "quiet" && helix === undefined && width * unit.epsBeta < QUIET_OVERLAP - SLACK;
        if (isLoud || width <= Math.max(forContact, forBending)) break;
        const cost = costOf(unit, width, need);
        if (found && cost >= found.cost) continue;
        if (!passes(pairGeometry({ ...pair, width }))) break;
        found = { pair: { ...pair, width }, cost };
      }
      const [broken] = found && found !== best ? brokenRules(pairGeometry(found.pair), rules) : [];
      if (broken) sieve.remove("rules", broken);
      else best = found;
    }

    for (const module of modulesFor(space, centre)) {
      if (forContact >= space.widthRatio[1] * centre) break;
      forBending = 0;
      for (const pair of pairsFor(space, centre, module)) tryPair(asListed(withEasedEntry(pair)));
    }
    if (best) return { stage: cylindricalStage(best.pair, standards) };
    // In pairs of like proportions σH goes as aw^−1.5.
    return { obstacle: sieve.reason, hopefulCentre: centre * ((1 - (bestContact ?? 0)) / BENEFIT_OF_DOUBT) ** (2 / 3) };
  };
}
