// Eccentric drives
export { type EccentricDrive, epicycloidRatio, maxRollerRadius } from "./drive.js";
export { type OutlinePoint, undercutWarnings, wheelOutline } from "./outline.js";
export { lostContactWarnings } from "./lone-roller.js";
export type { LoadedDrive } from "./roller-loads.js";
export {
  driveWarnings,
  highestRollerForce,
  highestRollerPressure,
  type OneToothModel,
  type RatedDrive,
  ratedDrive,
} from "./rating.js";
export { maxToothForce, type ToothContact, toothForce } from "./tooth-force.js";
