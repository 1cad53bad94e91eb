import { type Finding, Refusal } from "../findings.js";
import { linePressure } from "../hertz.js";
import { type MethodStep, stepNear, stepWarnings } from "../steps.js";
import { epicycloidRatio, isWheelUndercut, requireBuildable } from "./drive.js";
import { leastLeverArm, lostContactWarnings, maxLonePressure, requireContact } from "./lone-roller.js";
import { undercutWarnings } from "./outline.js";
import { limitRollerForce, type LoadedDrive, maxRollerForce, maxRollerPressure } from "./roller-loads.js";
import { maxToothForce, type ToothContact } from "./tooth-force.js";

// A loaded drive of either kind: a shortened wheel, whose rollers share the load, or an elongated one.

/** What the one-tooth formula needs beyond the drive. */
export interface OneToothModel extends Pick<ToothContact, "flankAngle" | "friction"> {
  /** R − r unless given: the nearest that a roller's surface comes to the crank pin, which gives the highest force. */
  readonly contactRadius?: number | undefined;
}

export interface RatedDrive extends LoadedDrive {
  readonly oneTooth: ToothContact;
  readonly elongated: boolean;
}

/** Refuses a drive that can't be built. */
export function ratedDrive(loaded: LoadedDrive, model: OneToothModel): RatedDrive {
  const { drive, torque, width, compliance } = loaded;
  requireBuildable(drive);
  const { flankAngle, friction, contactRadius = drive.radius - drive.rollerRadius } = model;
  const oneTooth = { torque, throw: drive.throw, contactRadius, z: drive.z, flankAngle, friction };
  return { drive, torque, width, compliance, oneTooth, elongated: epicycloidRatio(drive) > 1 };
}

/** How far above the one-tooth formula its source's multibody model read. */
const KNOWN_SHORTFALL = 1.15;

/** The highest force if one tooth carries the whole torque. */
export function oneToothForce({ drive, oneTooth }: RatedDrive): number {
  requireContact(drive);
  return maxToothForce(oneTooth);
}

/** The highest roller force by the usual formula for this kind of wheel. */
export function formulaForce(rated: RatedDrive): number {
  return rated.elongated ? oneToothForce(rated) : limitRollerForce(rated);
}

/** The highest force on any of the real rollers. */
export function highestRollerForce(rated: RatedDrive): number {
  requireContact(rated.drive);
  return rated.elongated ? rated.torque / leastLeverArm(rated.drive) : maxRollerForce(rated);
}

/** Hertz's pressure under the worst placed roller, over the crank's turn. */
export function highestRollerPressure(rated: RatedDrive): number {
  const { elongated, drive, width, compliance } = rated;
  if (!elongated) return maxRollerPressure(rated);
  // A hollow flank gets no credit: it wraps the roller only while the parts are exact.
  const onFlat = linePressure(
    Math.max(formulaForce(rated), highestRollerForce(rated)) / width,
    drive.rollerRadius,
    compliance,
  );
  return Math.max(onFlat, maxLonePressure(rated));
}

function elongatedWarnings(rated: RatedDrive): Finding[] {
  const { drive } = rated;
  const lost = lostContactWarnings(drive);
  if (lost.length > 0) return lost;
  const [value, limit] = [highestRollerForce(rated), formulaForce(rated)];
  if (value <= KNOWN_SHORTFALL * limit) return [{ code: "elongatedWheel", value: epicycloidRatio(drive) }];
  return [{ code: "shortLeverArm", quantity: "roller_radius", value, limit, details: { arm: leastLeverArm(drive) } }];
}

function contactRadiusWarnings({ drive, oneTooth: { contactRadius: value } }: RatedDrive): Finding[] {
  const [low, high] = [drive.radius - drive.rollerRadius, drive.radius + drive.rollerRadius];
  if (value > 0.999 * low && value < 1.001 * high) return [];
  return [{ code: "contactOffRollers", quantity: "contact_radius", value, details: { low, high } }];
}

/** NaN where the figure is refused. */
function unlessRefused(figure: (rated: RatedDrive) => number, rated: RatedDrive): number {
  try {
    return figure(rated);
  } catch (error) {
    if (error instanceof Refusal) return NaN;
    throw error;
  }
}

/** MPa on a line: the best carburised flanks' endurance limit (ISO 6336-5, quality ME), and where the hardest steel dents. */
const STEEL_BEARS = { lasting: 1650, atAll: 4000 };

export function rollerPressureWarnings(value: number): Finding[] {
  const { lasting, atAll } = STEEL_BEARS;
  if (value > atAll) return [{ code: "rollersDent", quantity: "torque", value, limit: atAll }];
  return value > lasting ? [{ code: "rollersPit", quantity: "torque", value, limit: lasting }] : [];
}

/** Where the sharing between rollers gives way to the one-tooth formula. */
export const ELONGATION_STEP: MethodStep = { figure: "lambda", at: 1, within: 0.02, result: "fmax" };

/** The share of the throw within which a step of the force or the pressure is looked for. */
const STEP_REACH = 0.005;

/** On a trimmed wheel a rigid roller carries fully or not at all, so the results step as the flank's ends pass the rollers. */
function trimmingWarnings(rated: RatedDrive): Finding[] {
  const value = rated.drive.throw;
  const thrown = (e: number): RatedDrive => {
    const drive = { ...rated.drive, throw: e };
    return { ...rated, drive, oneTooth: { ...rated.oneTooth, throw: e }, elongated: epicycloidRatio(drive) > 1 };
  };
  const farthest = thrown(value * (1 + STEP_REACH));
  if (!farthest.elongated && !isWheelUndercut(farthest.drive)) return [];
  for (const [result, figure] of [
    ["fmax_exact", highestRollerForce],
    ["pmax", highestRollerPressure],
  ] as const) {
    const limit = stepNear((e) => unlessRefused(figure, thrown(e)), value, STEP_REACH);
    // The cusp has a warning of its own.
    if (limit && Math.abs(epicycloidRatio(thrown(limit).drive) - 1) > 1e-4)
      return [{ code: "trimmingStep", quantity: "throw", value, limit, details: { result } }];
  }
  return [];
}

export function driveWarnings(rated: RatedDrive): Finding[] {
  return [
    ...(rated.elongated ? elongatedWarnings(rated) : undercutWarnings(rated.drive)),
    ...rollerPressureWarnings(unlessRefused(highestRollerPressure, rated)),
    ...stepWarnings(ELONGATION_STEP, epicycloidRatio(rated.drive)),
    ...trimmingWarnings(rated),
    ...contactRadiusWarnings(rated),
  ];
}
