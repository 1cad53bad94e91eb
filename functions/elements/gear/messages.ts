import { text } from "../../language.js";

export const NOT_A_POINT = text(
  "`{name}` = {value} is not a point of the path. Use a roll angle, or a letter from A to E.",
);

/** What an output that a design lacks would need, where a name or a formula alone can't say it. */
export const NEEDS = {
  pointOnPath: text("`x1` and `x2` that keep this point on the path of contact"),
  soundMesh: text("`x1`, `x2` and tips that mesh: see warnings"),
  reachableLimit: text("a limit that some load reaches: check `friction` and `lambda_min`"),
  thickEnoughOil: text("a smaller `Ra` or a lower `oil_temperature`: no oil up to VG 1500 is thick enough"),
  crossing: text("an `oil`, `Ra` or material at which these limits cross: see `GEAR_LIMITS_CURVE`"),
  rootSection: text("a `root_radius` and shift for which `YF` can be calculated"),
  softMaterial: text("a material that isn't surface-hardened"),
  hardCore: text("a surface-hardened material with a core of 20 HRC or more"),
};
