import type { MachineElement } from "../../element.js";
import { ECC_DRIVE } from "./ecc-drive.js";
import { ECC_FORCE } from "./ecc-force.js";
import { ECC_PROFILE } from "./ecc-profile.js";
import { ECC_ROLLERS } from "./ecc-rollers.js";

export const ECCENTRIC: MachineElement = { functions: [ECC_DRIVE, ECC_FORCE, ECC_ROLLERS, ECC_PROFILE] };
