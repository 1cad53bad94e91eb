import { epicycloidRatio, maxRollerRadius, undercutRadius, wheelRootRadius } from "../../../src/eccentric/drive.js";
import { wheelTipRadius } from "../../../src/eccentric/outline.js";
import {
  driveWarnings,
  highestRollerForce,
  formulaForce,
  highestRollerPressure,
  oneToothForce,
  type RatedDrive,
  ratedDrive,
} from "../../../src/eccentric/rating.js";
import type { Elasticity } from "../../../src/elasticity.js";
import { namedFunction } from "../../cells/named-function.js";
import { type Output, output } from "../../cells/output.js";
import { text } from "../../language.js";
import { STEEL_OPTIONS, STEEL_OUTPUTS, toSteel } from "../bearing/steel.js";
import { pmax, FRICTION } from "../../quantities.js";
import { ROOT_DIAMETER, TIP_DIAMETER } from "../../labels.js";
import {
  CONTACT_RADIUS,
  ECCENTRIC_OPTIONS,
  FLANK_ANGLE,
  LOADED_DRIVE,
  ONE_TOOTH_OPTIONS,
  TEN_TO_ONE,
  toLoadedDrive,
} from "./drive.js";

interface DriveResult extends RatedDrive {
  readonly steel: Elasticity;
}

const OUTPUTS: readonly Output<DriveResult>[] = [
  output({ name: "ratio", symbol: "u", label: text("Ratio") }, ({ drive }) => drive.z - 1),
  output(
    {
      name: "lambda",
      symbol: "λ",
      label: text("Shortening ratio e·z/R"),
    },
    ({ drive }) => epicycloidRatio(drive),
  ),
  output(
    {
      name: "tip_diameter",
      symbol: "d_a",
      unit: "mm",
      label: TIP_DIAMETER,
    },
    ({ drive }) => 2 * wheelTipRadius(drive),
  ),
  output(
    {
      name: "root_diameter",
      symbol: "d_f",
      unit: "mm",
      label: ROOT_DIAMETER,
    },
    ({ drive }) => 2 * wheelRootRadius(drive),
  ),
  output(
    {
      name: "max_roller_radius",
      symbol: "r_max",
      unit: "mm",
      label: text("Largest roller radius"),
    },
    ({ drive }) => maxRollerRadius(drive),
  ),
  output(
    {
      name: "fmax",
      symbol: "F_max",
      unit: "N",
      label: text("Highest roller force, by formula"),
    },
    formulaForce,
  ),
  output(pmax, highestRollerPressure),
  output(
    {
      name: "fmax_exact",
      unit: "N",
      label: text("Highest force, from the real rollers"),
    },
    highestRollerForce,
  ),
  output(
    {
      name: "one_tooth_force",
      symbol: "N_max",
      unit: "N",
      label: text("Highest force if one tooth carries"),
    },
    oneToothForce,
  ),
  output(
    {
      name: "undercut_radius",
      needs: "throw < radius / z",
      unit: "mm",
      label: text("Roller radius at which undercut begins"),
    },
    ({ drive, elongated }) => (elongated ? undefined : undercutRadius(drive)),
  ),
  output(CONTACT_RADIUS, ({ oneTooth }) => oneTooth.contactRadius),
  output(FLANK_ANGLE, ({ oneTooth }) => oneTooth.flankAngle),
  output(FRICTION, ({ oneTooth }) => oneTooth.friction),
  ...STEEL_OUTPUTS,
];

export const ECC_DRIVE = namedFunction({
  name: "ECC_DRIVE",
  summary: text(
    "The ratio, diameters, undercut limit, roller force and contact pressure of an eccentric (cycloidal) drive.",
  ),
  parameters: LOADED_DRIVE,
  options: [...ONE_TOOTH_OPTIONS, ...STEEL_OPTIONS],
  ignoredOptions: ECCENTRIC_OPTIONS,
  example: ["ratio; fmax; pmax", ...TEN_TO_ONE, 10, 50],
  solve(input): DriveResult {
    const model = { contactRadius: input.contact_radius, flankAngle: input.flank_angle, friction: input.friction };
    return { ...ratedDrive(toLoadedDrive(input), model), steel: toSteel(input) };
  },
  outputs: OUTPUTS,
  warnings: driveWarnings,
});
