import { Refusal } from "../findings.js";
import { TURN } from "../numerics/angles.js";
import { highestPoint, lowestPoint } from "../numerics/lowest-point.js";

/** An eccentric drive with one tooth in contact. The force is an estimate: a multibody model read 15 % higher. */
export interface ToothContact {
  /** On the output, N·mm. */
  readonly torque: number;
  readonly throw: number;
  /** From the crank pin to the contact point. */
  readonly contactRadius: number;
  /** The satellite's teeth. */
  readonly z: number;
  readonly flankAngle: number;
  readonly friction: number;
}

const SCAN_STEPS = 36;

/** Refuses a drive that stops anywhere in the crank's turn. */
function requireTurning({ throw: e, contactRadius, flankAngle, friction }: ToothContact): void {
  if (e >= contactRadius)
    throw new Refusal({ code: "throwPastContact", quantity: "throw", value: e, limit: contactRadius });
  // cos γ + f·sin γ is positive within 90° of atan f, and γ swings about the flank angle.
  const room = Math.PI / 2 - Math.asin(e / contactRadius);
  const middle = Math.atan(friction);
  if (Math.abs(flankAngle - middle) < room) return;
  const details = { low: Math.max(0, middle - room), high: middle + room };
  throw new Refusal({ code: "driveLocks", quantity: "flank_angle", value: flankAngle, details });
}

/** N = M/(arm·(cos γ + f·sin γ)) at a crank angle φ. */
export function toothForce(contact: ToothContact, crankAngle: number): number {
  requireTurning(contact);
  const { torque, throw: e, contactRadius, z, flankAngle, friction } = contact;
  const gamma = flankAngle + Math.asin((e * Math.sin(crankAngle)) / contactRadius);
  const arm = Math.sqrt(e ** 2 + contactRadius ** 2 + 2 * e * contactRadius * Math.cos(crankAngle + crankAngle / z));
  const bracket = Math.cos(gamma) + friction * Math.sin(gamma);
  return torque / (arm * bracket);
}

/** The highest force from φ = 0 to a full turn. */
export function maxToothForce(contact: ToothContact): number {
  return highestPoint((angle) => toothForce(contact, angle), 0, TURN, SCAN_STEPS).value;
}

export function minToothForce(contact: ToothContact): number {
  return lowestPoint((angle) => toothForce(contact, angle), 0, TURN, SCAN_STEPS).value;
}
