import { points } from "../gear-path.js";
import { GEAR_OPTIONS } from "../loaded-pair.js";
import { SCUFFING_OPTIONS } from "./lubrication.js";
import { WEAR_OPTIONS } from "./wear-case.js";

/** Wear, scuffing and the power limits take each other's options, so that one range can serve them all. */
export const DURABILITY_OPTIONS = [...new Set([...GEAR_OPTIONS, ...WEAR_OPTIONS, ...SCUFFING_OPTIONS, points])];
