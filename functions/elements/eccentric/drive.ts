import { type EccentricDrive, requireBuildable } from "../../../src/eccentric/drive.js";
import type { LoadedDrive } from "../../../src/eccentric/roller-loads.js";
import { LIMITS } from "../../cells/limits.js";
import { number } from "../../cells/number-quantity.js";
import type { Inputs } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { bearingCompliance, STEEL_OPTIONS } from "../bearing/steel.js";
import { FRICTION, torque } from "../../quantities.js";

// The quantities that describe an eccentric drive.

const LENGTH = { unit: "mm", range: { min: 1e-3, max: 1e5 } } as const;

export const rollers = number({
  name: "z",
  symbol: "z",
  range: { min: 3, max: LIMITS.teeth },
  whole: true,
  label: text("Number of rollers"),
  help: text("The satellite's teeth. The wheel has z − 1, which is also the ratio."),
});

const rollerCircle = number({
  ...LENGTH,
  name: "radius",
  symbol: "R",
  label: text("Radius of the rollers' circle"),
});

export const crankThrow = number({
  ...LENGTH,
  name: "throw",
  symbol: "e",
  label: text("Crank's throw"),
});

const rollerRadius = number({
  ...LENGTH,
  name: "roller_radius",
  symbol: "r",
  label: text("Roller radius"),
});

const discWidth = number({
  ...LENGTH,
  name: "width",
  symbol: "b",
  label: text("Disc width"),
});

export const discTorque = {
  ...torque,
  symbol: "M",
  label: text("Output torque on one disc"),
};

export const CONTACT_RADIUS = {
  ...LENGTH,
  name: "contact_radius",
  symbol: "r_B",
  label: text("Crank pin to the contact point"),
} as const;

export const FLANK_ANGLE = {
  name: "flank_angle",
  symbol: "α",
  unit: "°",
  range: { min: 0, max: 90 },
  label: text("Flank angle"),
} as const;

/** What the one-tooth force needs beyond the drive itself. */
export const ONE_TOOTH_OPTIONS = [
  number({
    ...CONTACT_RADIUS,
    optional: true,
    help: text("R − r unless given."),
  }),
  number({ ...FLANK_ANGLE, default: 1 }),
  number({ ...FRICTION, default: 0.1 }),
] as const;

export const chordalTolerance = number({
  name: "tolerance",
  unit: "mm",
  range: { min: 1e-5, max: 1 },
  default: 0.001,
  label: text("Chordal tolerance"),
});

export const DRIVE = [rollers, rollerCircle, crankThrow, rollerRadius] as const;
export const LOADED_DRIVE = [...DRIVE, discWidth, discTorque] as const;
export const ECCENTRIC_OPTIONS = [...ONE_TOOTH_OPTIONS, ...STEEL_OPTIONS, chordalTolerance] as const;

export const TEN_TO_ONE = [11, 40, 2.5, 5] as const;

export function toDrive(input: Inputs<typeof DRIVE>): EccentricDrive {
  const drive = { z: input.z, radius: input.radius, throw: input.throw, rollerRadius: input.roller_radius };
  requireBuildable(drive);
  return drive;
}

export function toLoadedDrive(input: Inputs<typeof LOADED_DRIVE> & Inputs<typeof STEEL_OPTIONS>): LoadedDrive {
  return { drive: toDrive(input), torque: input.torque, width: input.width, compliance: bearingCompliance(input) };
}
