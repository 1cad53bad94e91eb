import { Refusal } from "../../findings.js";
import { involute } from "../../numerics/involute.js";
import { raised } from "../../numerics/powers.js";
import { curvatureRadius, gearOf, type PairGeometry } from "../geometry.js";
import { activeTipRadius } from "../undercut.js";
import type { IsoCase, IsoFigures } from "./case.js";
import { hobbedSection, shapedSection, type ShaperCutter } from "./root-section.js";

// The shape of a tooth root, loaded at the outer point of single contact: ISO 6336-3 clauses 6 and 7.

/** sFn, rhoF and hFe are in mm. xE is the shift at which the tooth is generated. */
export type RootForm = IsoFigures<"xE" | "sFn" | "rhoF" | "hFe" | "alphaFen" | "qs" | "YF" | "YS">;

/** εαn, the contact ratio of the virtual spur gears. */
export const virtualContactRatio = ({ epsAlpha, betaB }: PairGeometry): number => epsAlpha / Math.cos(betaB) ** 2;

/** fε, the credit for sharing the load between teeth, (10) to (14). */
export function loadSharingFactor(epsAlphaN: number, overlap: number): number {
  if (overlap === 0) return epsAlphaN < 2 ? 1 : 0.7;
  return Math.sqrt((1 - overlap) / (epsAlphaN < 2 ? 1 : 2) + overlap / epsAlphaN);
}

/** YS, (62). `slenderness` is the root's chord over the bending arm. */
export const stressCorrection = (slenderness: number, qs: number): number =>
  (1.2 + 0.13 * slenderness) * raised(qs, 1 / (1.21 + 2.3 / slenderness));

/** A common size of disc cutter. A small ring takes one of half its own teeth. */
const USUAL_CUTTER_TEETH = 38;

export function ringCutter({ geometry, conditions }: IsoCase): ShaperCutter {
  return {
    teeth: conditions.cutter_teeth ?? Math.min(USUAL_CUTTER_TEETH, Math.round(-geometry.wheel.z / 2)),
    shift: conditions.cutter_shift ?? 0,
  };
}

export function rootForm(rated: IsoCase, gear: 1 | 2, epsAlphaN: number, fEps: number): RootForm {
  const { geometry } = rated;
  const { module } = geometry.pair;
  const { z, x, r, rack } = gearOf(geometry, gear);
  const given = gear === 1 ? rated.pinion : rated.wheel;
  const xE = given.xE ?? x;
  const perTooth = 1 / (Math.cos(geometry.beta) * Math.cos(geometry.betaB) ** 2);
  const zn = z * perTooth;
  const cutter = z < 0 ? ringCutter(rated) : undefined;
  const { chord, fillet, height } = cutter
    ? shapedSection(rack, zn, xE, { teeth: cutter.teeth * perTooth, shift: cutter.shift })
    : hobbedSection(rack, zn, xE, given.protuberance);

  // In modules, and signed like the gear. The load's line touches the base circle, `roll` radians from its point.
  const cosAlpha = Math.cos(rack.alpha);
  const base = (zn / 2) * cosAlpha;
  const tip = zn / 2 + (activeTipRadius(geometry, gear) - r) / module;
  const roll = (Math.sign(z) * curvatureRadius(tip, base) - Math.PI * cosAlpha * (epsAlphaN - 1)) / base;
  const alphaFen = roll - (Math.PI / 2 + 2 * xE * Math.tan(rack.alpha)) / zn - involute(rack.alpha);
  const cosLoad = Math.cos(alphaFen);
  const arm = base / cosLoad - height;

  const qs = chord / (2 * fillet);
  const YF = given.YF ?? (6 * arm * cosLoad * fEps) / (chord * chord * cosAlpha);
  const YS = given.YS ?? stressCorrection(chord / arm, qs);
  const isSound = chord > 0 && fillet > 0 && arm > 0 && roll > 0 && cosLoad > 0;
  if (!isSound && (given.YF === undefined || given.YS === undefined)) {
    throw new Refusal(
      cutter
        ? { code: "isoNoRingForm", quantity: "cutter_teeth", value: cutter.teeth }
        : { code: "isoNoRootForm", quantity: `x${gear}`, details: { gear } },
    );
  }
  const size = isSound ? module : NaN;
  return { xE, sFn: chord * size, rhoF: fillet * size, hFe: arm * size, alphaFen, qs: isSound ? qs : NaN, YF, YS };
}
