import { Refusal } from "../../findings.js";
import { DEGREE } from "../../numerics/angles.js";
import { faceWidth, gearOf, type PairGeometry } from "../geometry.js";
import { atGrade, GRADE_FIVE } from "../iso/tolerances.js";
import { asDrawn } from "./band-table.js";

/** ISO 1328-1:2013's tolerances of one gear, in µm. */
export type FlankTolerances = Readonly<
  Record<"fpt" | "Fp" | "fu" | "Fr" | "fHalpha" | "ffa" | "Falpha" | "fHbeta" | "ffbeta" | "Fbeta", number>
>;

/** The sizes that the standard covers, in mm and degrees. */
export const ISO_TOLERANCE_SCOPE = { z: [5, 1000], d: [5, 15_000], m: [0.5, 70], b: [4, 1200], β: [0, 45] } as const;

function checkScope(geometry: PairGeometry, gear: 1 | 2): void {
  const { z, r } = gearOf(geometry, gear);
  const sizes = [
    ["m", "module", geometry.pair.module],
    ["z", `z${gear}`, Math.abs(z)],
    ["d", `z${gear}`, asDrawn(2 * r)],
    ["b", "width", faceWidth(geometry, gear)],
    ["β", "helix", asDrawn(geometry.beta / DEGREE)],
  ] as const;
  for (const [size, quantity, value] of sizes) {
    const [least, limit] = ISO_TOLERANCE_SCOPE[size];
    if (value < least || value > limit)
      throw new Refusal({ code: "outsideIsoTolerances", quantity, value, limit, details: { size, least } });
  }
}

/** Totals are built from unrounded parts, and each figure is rounded once. */
export function flankTolerances(geometry: PairGeometry, gear: 1 | 2, grade: number): FlankTolerances {
  checkScope(geometry, gear);
  const [m, d, b] = [geometry.pair.module, 2 * Math.abs(gearOf(geometry, gear).r), faceWidth(geometry, gear)];
  const [pitch, cumulative] = [GRADE_FIVE.singlePitch(m, d), GRADE_FIVE.cumulativePitch(m, d)];
  const [profileSlope, profileForm] = [GRADE_FIVE.profileSlope(m, d), GRADE_FIVE.profileForm(m)];
  const [helixSlope, helixForm] = [GRADE_FIVE.helixSlope(d, b), GRADE_FIVE.helixForm(d, b)];
  return {
    fpt: atGrade(pitch, grade),
    Fp: atGrade(cumulative, grade),
    fu: atGrade(Math.SQRT2 * pitch, grade),
    Fr: atGrade(0.9 * cumulative, grade),
    fHalpha: atGrade(profileSlope, grade),
    ffa: atGrade(profileForm, grade),
    Falpha: atGrade(Math.hypot(profileSlope, profileForm), grade),
    fHbeta: atGrade(helixSlope, grade),
    ffbeta: atGrade(helixForm, grade),
    Fbeta: atGrade(Math.hypot(helixSlope, helixForm), grade),
  };
}
