import { type Finding, Refusal } from "../findings.js";
import { linePressure } from "../hertz.js";
import { TURN } from "../numerics/angles.js";
import { highestPoint } from "../numerics/lowest-point.js";
import { centreCurvature, type EccentricDrive, epicycloidRatio, leverArm } from "./drive.js";
import { halfTooth } from "./flank.js";
import type { LoadedDrive } from "./roller-loads.js";

// An elongated wheel as it is really cut. Trimming leaves each roller only a short stretch of flank to push on, and
// the touching roller with the longest lever arm takes the whole torque, without friction. The one-tooth formula
// knows nothing of that: with large rollers the arm falls far below the rollers' circle, or no roller touches at all.

interface Contact {
  readonly arm: number;
  /** Negative on the hollow flank under a loop, positive on the convex one under an arch. */
  readonly phase: number;
}

const SCAN_STEPS = 24;

/** The highest value of a measure of the touching rollers over the crank's turn; infinite if at times none can drive. */
function highestOverTurn(
  drive: EccentricDrive,
  measure: (longestArm: number, touching: readonly Contact[]) => number,
): number {
  const pitch = TURN / drive.z;
  const spans = halfTooth(drive).map(({ at, from, to }) => [at(from).phase, at(to).phase]);
  function measureAt(crankAngle: number): number {
    const touching: Contact[] = [];
    let longestArm = 0;
    for (const span of spans) {
      const [first, last] = [Math.min(...span), Math.max(...span)];
      for (let phase = crankAngle + pitch * Math.ceil((first - crankAngle) / pitch); phase <= last; phase += pitch) {
        const arm = leverArm(drive, Math.abs(phase));
        touching.push({ arm, phase });
        if (arm > longestArm) longestArm = arm;
      }
    }
    return longestArm > 0 ? measure(longestArm, touching) : Infinity;
  }
  // The measure jumps as a roller runs on or off the flank, so a scan could miss those places.
  const atEdges = spans.flat().flatMap((phase) => [measureAt(phase - 1e-9), measureAt(phase + 1e-9)]);
  return Math.max(...atEdges, highestPoint(measureAt, 0, pitch, SCAN_STEPS).value);
}

/** The carrying roller's shortest lever arm about the wheel's axis; 0 if at times no roller touches a driving flank. */
export function leastLeverArm(drive: EccentricDrive): number {
  return 1 / highestOverTurn(drive, (arm) => 1 / arm);
}

export function lostContactWarnings(drive: EccentricDrive): Finding[] {
  if (epicycloidRatio(drive) <= 1 || leastLeverArm(drive) > 0) return [];
  return [{ code: "wheelLosesRollers", quantity: "roller_radius", value: drive.rollerRadius }];
}

/** Refuses an elongated wheel that its rollers can't drive all the way round. */
export function requireContact(drive: EccentricDrive): void {
  const [lost] = lostContactWarnings(drive);
  if (lost) throw new Refusal(lost);
}

/**
 * Hertz's pressure under the worst placed roller. The turn of the wheel that loads the carrying roller presses on every
 * other that touches, in proportion to its arm, and one on a convex flank may be the worse off. With κ the centre curve's
 * curvature, the reduced radius is r·(1 ∓ r·κ).
 */
export function maxLonePressure({ drive, torque, width, compliance }: LoadedDrive): number {
  const r = drive.rollerRadius;
  return highestOverTurn(drive, (longestArm, touching) =>
    touching.reduce((most, { arm, phase }) => {
      const radius = r * (1 - Math.sign(phase) * r * centreCurvature(drive, phase));
      return arm > 0
        ? Math.max(most, linePressure((torque * arm) / (longestArm ** 2 * width), radius, compliance))
        : most;
    }, 0),
  );
}
