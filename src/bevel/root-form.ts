import { Refusal } from "../findings.js";
import type { IsoFigures } from "../gear/iso/case.js";
import { stressCorrection } from "../gear/iso/root-form.js";
import { hobbedSection } from "../gear/iso/root-section.js";
import { type BevelCase, USUAL_BEVEL_ROOT_RADIUS } from "./case.js";
import type { VirtualPair } from "./virtual-pair.js";

/** sFn, rhoF and hFa are in mm. */
export type BevelRootForm = IsoFigures<"sFn" | "rhoF" | "hFa" | "qs" | "YFa" | "YSa">;

/** The root of a generated tooth, loaded at its tip: ISO 10300-3, 6.4. */
export function bevelRootForm(rated: BevelCase, virtual: VirtualPair, gear: 1 | 2): BevelRootForm {
  const member = gear === 1 ? "pinion" : "wheel";
  const { mn, pair } = rated.geometry;
  const { alpha } = pair;
  const { hfm, xhm, xsm } = rated.geometry[member];
  const { zvn, alphaTip, halfTip } = virtual[member];
  const given = rated[member];
  const { rootRadius = USUAL_BEVEL_ROOT_RADIUS } = given;

  // A thicker tooth moves the cutter's flank as a protuberance does, but the other way.
  const cutter = { alpha, addendum: hfm / mn + xhm, clearance: 0, rootRadius };
  const { chord, fillet, height } = hobbedSection(cutter, zvn, xhm, -xsm * Math.cos(alpha));
  const cosLoad = Math.cos(alphaTip - halfTip);
  const arm = (zvn * Math.cos(alpha)) / (2 * cosLoad) - height;
  if (!(chord > 0 && fillet > 0 && arm > 0))
    throw new Refusal({ code: "bevelNoRootForm", quantity: "root_radius", details: { gear } });
  const qs = chord / (2 * fillet);
  return {
    sFn: chord * mn,
    rhoF: fillet * mn,
    hFa: arm * mn,
    qs,
    YFa: given.YFa ?? (6 * arm * cosLoad) / (chord * chord * Math.cos(alpha)),
    YSa: given.YSa ?? stressCorrection(chord / arm, qs),
  };
}
