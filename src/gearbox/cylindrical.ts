import { type Finding, Refusal } from "../findings.js";
import { leastOf } from "../gear/design/size.js";
import { meshEfficiency } from "../gear/efficiency.js";
import { ratedGeometry } from "../gear/faults.js";
import { type Gear, gearOf, type PairGeometry, smallerGear } from "../gear/geometry.js";
import { SCHEME_OF_SUPPORTS } from "../gear/gost/method.js";
import type { GearPair } from "../gear/pair.js";
import { isSoft, type Material } from "../gear/rating/material.js";
import type { Assessment, RatingStandard } from "../gear/rating/standard.js";
import { checkRules, RULES } from "../gear/rules/check.js";
import type { RuleConditions } from "../gear/rules/rule.js";
import type { RatedLoad } from "../gear/spectrum/load.js";
import type { Check } from "./checks.js";
import { lowest } from "./lists.js";
import { type Mounting, opposite, type Stage, type StageGear } from "./stage.js";

/** The standards that a cylindrical stage must pass, for its scheme and its misalignment in µm. */
export type StageStandards = (scheme: number, misalignment: number) => readonly [RatingStandard, ...RatingStandard[]];

/** An external spur or helical pair, whose pinion is cut in its shaft. */
export interface CylindricalStage extends Stage {
  readonly kind: "cylindrical";
  readonly geometry: PairGeometry;
  readonly materials: RatingStandard["materials"];
}

/** The least b/aw that is chosen. */
export const NARROWEST = 0.16;
/** A soft pinion is this much wider than its wheel, so that neither wears a step in the other. */
const PINION_OVERLAP = 5;
/** In modules: the rules of practice. */
const LEAST_RIM = 1.6;

export const supportsOf = (scheme: number): "symmetric" | "asymmetric" =>
  scheme >= SCHEME_OF_SUPPORTS.symmetric ? "symmetric" : "asymmetric";

export function stageRules([pinion, wheel]: RatingStandard["materials"], scheme: number): RuleConditions {
  return {
    drive: "reducer",
    duty: "varying",
    supports: supportsOf(scheme),
    hard1: !isSoft(pinion),
    hard2: !isSoft(wheel),
  };
}

export const misalignmentOf = ({ tilt }: Mounting, width: number): number => Math.ceil(1000 * tilt * width);

export function assessPair(
  geometry: PairGeometry,
  standards: StageStandards,
  load: RatedLoad,
  mounting: Mounting,
): Assessment[] {
  return standards(mounting.scheme, misalignmentOf(mounting, geometry.pair.width)).map((each) =>
    each.assess(geometry, load),
  );
}

export function brokenRules(geometry: PairGeometry, rules: RuleConditions): Finding[] {
  return checkRules(geometry, rules).flatMap(({ verdict, remedy }) => (verdict === "fail" && remedy ? remedy : []));
}

/** The widest face that the rules of practice and the standards allow on this pinion. */
export function widestFace(
  geometry: PairGeometry,
  standards: readonly RatingStandard[],
  rules: RuleConditions,
): number {
  const byRule = RULES.width_to_diameter(geometry, rules).limit ?? Infinity;
  return 2 * smallerGear(geometry).r * Math.min(byRule, ...standards.map(({ widest }) => widest));
}

export const materialsOf = (standards: StageStandards): RatingStandard["materials"] =>
  standards(SCHEME_OF_SUPPORTS.symmetric, 0)[0].materials;

/** The stress, and what the standard allows of it, by the standard that leaves the least margin. */
function stressChecks(assessments: readonly Assessment[]): Check[] {
  const flank = lowest(assessments, ({ contactMargin }) => contactMargin);
  const root = lowest(assessments, ({ bendingMargin }) => bendingMargin);
  const [contact, bending] = [
    flank.stresses.contact.actual,
    lowest([root.stresses.bending1, root.stresses.bending2], ({ actual, allowed }) => allowed / actual).actual,
  ];
  const margin = leastOf(assessments, "margin");
  return [
    ["contact", contact, contact / (1 - flank.contactMargin)],
    ["bending", bending, bending / (1 - root.bendingMargin)],
    ...(margin < Math.min(flank.contactMargin, root.bendingMargin) ? [["peak", 1 - margin, 1] as const] : []),
  ];
}

/** Throws a `Refusal` for a pair that can't run. */
export function cylindricalStage(pair: GearPair, standards: StageStandards): CylindricalStage {
  const geometry = ratedGeometry(pair);
  const materials = materialsOf(standards);
  if (materials[0].iron) throw new Refusal({ code: "ironPinion", quantity: "material1" });
  const body = ({ ra, rf }: Gear, material: Material, width: number): StageGear => ({
    material,
    tipRadius: ra,
    rootRadius: rf,
    width,
    leastRim: LEAST_RIM * pair.module,
  });
  return {
    kind: "cylindrical",
    geometry,
    materials,
    ratio: pair.z2 / pair.z1,
    centre: geometry.aw,
    efficiency: meshEfficiency(geometry),
    contactRatio: geometry.epsAlpha + geometry.epsBeta,
    hasThrust: geometry.beta > 0,
    pinion: body(geometry.pinion, materials[0], pair.width + (materials.some(isSoft) ? PINION_OVERLAP : 0)),
    wheel: body(geometry.wheel, materials[1], pair.width),
    sense: () => -1,
    meshOn(gear, drive) {
      const { r, rb } = gearOf(geometry, gear);
      const working = rb / Math.cos(geometry.alphaW);
      const helix = Math.atan((Math.tan(geometry.beta) * working) / r);
      const hand = geometry.beta > 0 ? (gear === 1 ? drive.hand : opposite(drive.hand)) : undefined;
      return { diameter: 2 * working, helix, hand, alpha: geometry.alphaW, width: pair.width };
    },
    rate(load, mounting) {
      const assessments = assessPair(geometry, standards, load, mounting);
      const broken = brokenRules(geometry, stageRules(materials, mounting.scheme));
      return {
        checks: [...stressChecks(assessments), ["rules", broken.length, 0]],
        margin: leastOf(assessments, "margin"),
        misalignment: misalignmentOf(mounting, pair.width),
        warnings: () => [...broken, ...assessments.flatMap((each) => each.warnings())],
      };
    },
  };
}
