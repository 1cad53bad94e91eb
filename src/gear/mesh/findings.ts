import { findings } from "../../finding-words.js";

/** What can be wrong with a loaded mesh. */
export const MESH_FINDINGS = findings({
  meshTooManyLines:
    "The width gives an overlap ratio of {value}; the loaded mesh takes up to {limit}. Check `width` and `module`.",
  meshNoReliefZone:
    "With a contact ratio of {value} there is no double contact for a relief to lie in. Use `relief=0`, or longer teeth.",
  meshTipContact:
    "With `relief` = {value} µm the peak is at a tooth's tip, whose edge makes it higher still. See `best_relief`.",
  meshFaceUnloaded: "With `misalignment` = {value} µm one end of the face carries nothing. Align the shafts better.",
  meshSharesOwnLoad:
    "The loaded mesh shares the load by stiffness. Of `method=chernets` it takes only `rounding` and E.",
});
