// KHβ of crowned teeth at any depth: ISO 6336-1, annexes B and C.

/** The depth past which table 12 no longer holds, µm: (B.2), within its limits. `misalignment` is fsh + 1.5·fHβ. */
export const guideCrowning = (misalignment: number): number => Math.min(40, Math.max(10, misalignment / 2));

/**
 * A parabolic flank pressed into a bed of springs. `crowning` and `tilt` are Cβ* and Fβx*, both over the teeth's mean
 * deflection. The peak must lie on the face, as it does while the crowning exceeds a quarter of the tilt.
 */
export function crownedFaceLoad(crowning: number, tilt: number): number {
  // Both ends of the face lift off: (C.4).
  if (tilt < 4 * crowning * (1 - Math.cbrt(1.5 / crowning))) return Math.cbrt(2.25 * crowning);
  if (tilt < 1.5) return 1 + crowning / 3 + (tilt * tilt) / (16 * crowning);
  // One end does. (C.6) to (C.10) iterate on a cubic in the loaded length, which Cardano's formula solves.
  const peakToEnd = 0.5 - tilt / (8 * crowning);
  const p = peakToEnd ** 3 / 8 + 3 / (16 * crowning);
  const t = Math.cbrt(p + Math.sqrt(p * p - peakToEnd ** 6 / 64));
  return 4 * crowning * (t + peakToEnd ** 2 / (4 * t) - peakToEnd / 2) ** 2;
}
