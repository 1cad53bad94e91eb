import { Refusal } from "../findings.js";
import { linePressure } from "../hertz.js";
import { TURN } from "../numerics/angles.js";
import { highestPoint } from "../numerics/lowest-point.js";
import {
  centreCurvature,
  type EccentricDrive,
  epicycloidRatio,
  isWheelUndercut,
  leverArm,
  undercutRadius,
} from "./drive.js";
import { type FlankArc, halfTooth } from "./flank.js";

// A shortened wheel with no clearance: half the rollers carry, each in proportion to its lever arm.

export interface LoadedDrive {
  readonly drive: EccentricDrive;
  /** On one disc, N·mm. */
  readonly torque: number;
  readonly width: number;
  /** Hertz's η, 1/MPa. */
  readonly compliance: number;
}

export interface RollerLoad {
  /** θ, from the line of centres. */
  readonly angle: number;
  /** Of the contact normal about the wheel's axis; 0 for a roller that carries nothing. */
  readonly arm: number;
  readonly force: number;
}

/** Phases over one roller pitch. Each peak is refined from there. */
const SCAN_STEPS = 12;

/** Fmax = 4M/(e·(z − 1)·z), the highest force when the rollers are many. */
export function limitRollerForce({ drive, torque }: LoadedDrive): number {
  return (4 * torque) / (drive.throw * (drive.z - 1) * drive.z);
}

/** Undercutting takes away the flank that some rollers would touch. At a cusp, only the last arc is the arch's. */
const drivingFlank = (drive: EccentricDrive): FlankArc[] => halfTooth(drive).slice(epicycloidRatio(drive) < 1 ? 0 : 1);

/** Gives each roller's load at any crank position, counted from a roller on the line of centres. */
export function rollerLoads({ drive, torque }: LoadedDrive): (crankAngle: number) => RollerLoad[] {
  const { z } = drive;
  const flank = drivingFlank(drive);
  const armAt = (angle: number): number =>
    flank.some(({ from, to }) => angle > from && angle <= to && angle < Math.PI - 1e-9) ? leverArm(drive, angle) : 0;
  return (crankAngle) => {
    const angles = Array.from({ length: z }, (_, roller) => (crankAngle + (TURN * roller) / z) % TURN);
    const arms = angles.map(armAt);
    const squares = arms.reduce((sum, arm) => sum + arm ** 2, 0);
    if (squares === 0) throw undercutRefusal("noRollerCarries", drive);
    return arms.map((arm, roller) => ({ angle: angles[roller] ?? 0, arm, force: (torque * arm) / squares }));
  };
}

function undercutRefusal(code: "noRollerCarries" | "undercutPressure", drive: EccentricDrive): Refusal {
  return new Refusal({ code, quantity: "roller_radius", value: drive.rollerRadius, limit: undercutRadius(drive) });
}

/** Hertz's pressure under a roller. With κ the centre curve's curvature, the reduced radius is r·(1 − r·κ). */
export function rollerPressure({ drive, width, compliance }: LoadedDrive, { angle, force }: RollerLoad): number {
  if (isWheelUndercut(drive)) throw undercutRefusal("undercutPressure", drive);
  const reducedRadius = drive.rollerRadius * (1 - drive.rollerRadius * centreCurvature(drive, angle));
  return force === 0 ? 0 : linePressure(force / width, reducedRadius, compliance);
}

function highestOverTurn(loaded: LoadedDrive, measure: (roller: RollerLoad) => number): number {
  const loadsAt = rollerLoads(loaded);
  const highest = (crankAngle: number): number =>
    loadsAt(crankAngle).reduce((most, roller) => Math.max(most, measure(roller)), 0);
  // The forces jump as a roller runs on or off an undercut flank, so a scan could miss those places.
  const edges = isWheelUndercut(loaded.drive) ? drivingFlank(loaded.drive).flatMap(({ from, to }) => [from, to]) : [];
  const atEdges = edges.flatMap((angle) => [highest(angle + TURN - 1e-9), highest(angle + 1e-9)]);
  return Math.max(...atEdges, highestPoint(highest, 0, TURN / loaded.drive.z, SCAN_STEPS).value);
}

/** The highest force on any of the real rollers, over the crank's turn. */
export function maxRollerForce(loaded: LoadedDrive): number {
  return highestOverTurn(loaded, ({ force }) => force);
}

export function maxRollerPressure(loaded: LoadedDrive): number {
  return highestOverTurn(loaded, (roller) => rollerPressure(loaded, roller));
}
