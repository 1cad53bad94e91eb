import { type Finding, Refusal } from "../../findings.js";
import { DEGREE } from "../../numerics/angles.js";
import { widthForOverlap } from "../contact-lines.js";
import { meshFaults } from "../faults.js";
import { pairGeometry, type PairGeometry } from "../geometry.js";
import type { GearPair } from "../pair.js";
import { shortenedPath } from "../undercut.js";
import { isUndercut } from "../warnings.js";
import { MOST_CANDIDATES, Sieve } from "./sieve.js";
import {
  leastMarginOf,
  marginOf,
  nominalStresses,
  type PairStresses,
  percentOver,
  scaledStresses,
  type StressFigures,
  worseBending,
} from "./stresses.js";
import { helixForCentre, pinionTeeth, SLACK, standardModulesWithin, toothSums } from "./teeth.js";

/** How far a redesign may stray from the present pair. All but the helix and the width are fractions. */
export interface SmoothLimits {
  readonly moduleChange: number;
  readonly helixChange: number;
  readonly ratioError: number;
  /** How far a stress may pass its allowed value. */
  readonly overload: number;
  /** The present width unless given. */
  readonly maxWidth?: number | undefined;
}

export interface Redesign {
  readonly change: "width" | "teeth";
  readonly geometry: PairGeometry;
  /** Against the present ratio, as a fraction. */
  readonly ratioError: number;
  readonly stresses: PairStresses;
  readonly accepted: boolean;
  /** Why it is rejected, or the overstress with which it is accepted. */
  readonly findings: readonly Finding[];
}

export interface Smoothing {
  /** The greatest margin first. The present teeth at another width are among them, last if rejected. */
  readonly redesigns: readonly Redesign[];
  /** If no other teeth are accepted, the constraint that removed the last. */
  readonly whyNone: Finding | undefined;
}

const CONSTRAINTS = ["helix", "ratio", "width", "teeth", "contact", "bending"] as const;
const STEEPEST_HELIX = 45 * DEGREE;
const FEWEST_TEETH = 6;

/** A drawing's rounded width may fall short of a whole overlap by this share. */
const WIDTH_ROUNDING = 1e-3;

interface Search {
  readonly present: PairGeometry;
  readonly stresses: PairStresses;
  readonly nominal: StressFigures;
  readonly overload: number;
  readonly maxWidth: number;
  readonly sieve: Sieve<(typeof CONSTRAINTS)[number]>;
}

type Teeth = Pick<GearPair, "z1" | "z2" | "module" | "helix">;

/** Redesigns an external pair for a whole axial overlap at the same centre distance, scaling its stresses. */
export function smoothRedesigns(present: PairGeometry, stresses: PairStresses, limits: SmoothLimits): Smoothing {
  const { z2, width } = present.pair;
  if (z2 < 0) throw new Refusal({ code: "gostInternalPair", quantity: "z2", value: z2 });
  const { overload, maxWidth = width } = limits;
  const sieve = new Sieve(CONSTRAINTS, { code: "noModuleInRange", quantity: "module_change" });
  const search = { present, stresses, nominal: nominalStresses(present), overload, maxWidth, sieve };
  const others = otherTeeth(search, limits).flatMap((teeth) => redesign(search, teeth) ?? []);
  const redesigns = [...widthOnly(search), ...others].sort(
    (p, q) => Number(q.accepted) - Number(p.accepted) || leastMarginOf(q.stresses) - leastMarginOf(p.stresses),
  );
  if (redesigns.length === 0) throw new Refusal(sieve.reason);
  return { redesigns, whyNone: others.length > 0 ? undefined : sieve.reason };
}

function otherTeeth({ present, sieve }: Search, { moduleChange, helixChange, ratioError }: SmoothLimits): Teeth[] {
  const { pair, aw, beta } = present;
  const leastHelix = Math.max(0, beta - helixChange);
  const mostHelix = Math.min(beta + helixChange, Math.max(beta, STEEPEST_HELIX));
  const hand = pair.helix < 0 ? -1 : 1;
  const found: Teeth[] = [];
  let tried = 0;
  for (const module of standardModulesWithin(pair.module * (1 - moduleChange), pair.module * (1 + moduleChange))) {
    if (aw / module > MOST_CANDIDATES) throw new Refusal({ code: "searchTooLarge", quantity: "module_change" });
    sieve.remove("helix", { code: "noHelixInRange", quantity: "helix_change" });
    for (const sum of toothSums(aw, module, leastHelix, mostHelix)) {
      sieve.remove("ratio", { code: "noRatioInRange", quantity: "ratio_error" });
      const helix = hand * helixForCentre(aw, module, sum);
      for (const z1 of pinionTeeth(sum, pair.z2 / pair.z1, ratioError)) {
        if (++tried > MOST_CANDIDATES) throw new Refusal({ code: "searchTooLarge", quantity: "ratio_error" });
        const isPresent = z1 === pair.z1 && sum - z1 === pair.z2 && module === pair.module;
        if (!isPresent || pair.x1 !== 0 || pair.x2 !== 0 || Math.abs(helix - pair.helix) > 1e-6) {
          found.push({ z1, z2: sum - z1, module, helix });
        }
      }
    }
  }
  return found;
}

function redesign(search: Search, teeth: Teeth): Redesign | undefined {
  const { present, maxWidth, sieve } = search;
  const pitch = (present.halves * Math.PI * teeth.module) / Math.abs(Math.sin(teeth.helix));
  const overlap = Math.floor(maxWidth / pitch + SLACK);
  if (overlap < 1) {
    const code = Number.isFinite(pitch) ? "noWholeOverlap" : "noHelixInRange";
    return sieve.remove("width", { code, quantity: "max_width", value: maxWidth, limit: pitch }, Math.min(pitch, 1e99));
  }
  const { rack, rack1, rack2, shorten, rounding, herringbone } = present.pair;
  const pair = { ...teeth, width: overlap * pitch, x1: 0, x2: 0, rack, rack1, rack2, shorten, rounding, herringbone };
  const geometry = Math.min(pair.z1, pair.z2) < FEWEST_TEETH ? undefined : pairGeometry(pair);
  if (!geometry || !cutsAndRuns(geometry)) return sieve.remove("teeth", { code: "noTeethThatRun", quantity: "module" });

  const stresses = scaledStresses(search.stresses, search.nominal, nominalStresses(geometry));
  const findings = overstresses(stresses, search.overload);
  const excess = findings.find(isTooMuch);
  if (excess) {
    const inContact = excess.code === "overloadedInContact";
    const code = inContact ? "redesignsFailContact" : "redesignsFailBending";
    return sieve.remove(inContact ? "contact" : "bending", { ...excess, code }, excess.value);
  }
  const ratioError = (pair.z2 * present.pair.z1) / (pair.z1 * present.pair.z2) - 1;
  return { change: "teeth", geometry, ratioError, stresses, accepted: true, findings };
}

function cutsAndRuns(geometry: PairGeometry): boolean {
  const undercut = isUndercut(geometry, geometry.pinion) || isUndercut(geometry, geometry.wheel);
  return !undercut && meshFaults(geometry).length === 0;
}

/** A finding for each stress that is over its allowed value at all. */
function overstresses(stresses: PairStresses, limit: number): Finding<"overloadedInContact" | "overloadedInBending">[] {
  const both = [
    { code: "overloadedInContact", quantity: "max_width", value: -marginOf(stresses.contact), limit },
    { code: "overloadedInBending", quantity: "max_width", value: -marginOf(worseBending(stresses)), limit },
  ] as const;
  return both
    .filter(({ value }) => value > 0)
    .map((each) => ({ ...each, details: { percent: percentOver(each.value) } }));
}

const isTooMuch = ({ value = 0, limit = 0 }: Finding): boolean => value > limit;

/** σH goes as 1/√b and σF as 1/b. No width helps a spur pair. */
function widthOnly({ present, stresses: before, maxWidth, overload }: Search): Redesign[] {
  const pitch = widthForOverlap(present, 1);
  if (pitch === undefined) return [];
  const room = maxWidth * (1 + WIDTH_ROUNDING);
  const width = Math.max(1, Math.floor(room / pitch)) * pitch;
  const figures = (b: number): StressFigures => ({ contact: 1 / Math.sqrt(b), bending1: 1 / b, bending2: 1 / b });
  const stresses = scaledStresses(before, figures(present.pair.width), figures(width));
  const findings: Finding[] = overstresses(stresses, overload);
  if (width > room)
    findings.unshift({ code: "widthAloneTooWide", quantity: "max_width", value: width, limit: maxWidth });
  const geometry = shortenedPath(pairGeometry({ ...present.pair, width, width1: undefined, width2: undefined }));
  return [{ change: "width", geometry, ratioError: 0, stresses, accepted: !findings.some(isTooMuch), findings }];
}
