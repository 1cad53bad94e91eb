import type { MeshCode } from "../../src/gear/mesh/codes.js";
import { type Text, text } from "../language.js";

export const MESH_MESSAGES: Record<MeshCode, Text> = {
  meshTooManyLines: text(
    "The width gives an overlap ratio of {value}; the loaded mesh takes up to {limit}. Check width and module.",
  ),
  meshNoReliefZone: text(
    "With a contact ratio of {value} there is no double contact for a relief to lie in. Use relief=0, or longer teeth.",
  ),
  meshTipContact: text(
    "With relief = {value} µm the peak is at a tooth's tip, whose edge makes it higher still. See best_relief.",
  ),
  meshFaceUnloaded: text(
    "With misalignment = {value} µm one end of the face carries nothing. Align the shafts better.",
  ),
  meshSharesOwnLoad: text(
    "The loaded mesh shares the load by stiffness. Of method=chernets it takes only rounding and E.",
  ),
};
