import { builtIn } from "./built-in.js";
import { required } from "./patch.js";

/** Univer's own gives only the slope when it is the whole formula, so the intercept's cell would be wrong or empty. */
export class Linest extends builtIn("LINEST") {
  override returnsLegacyArrayAsScalar = false;
}

required(new (builtIn("LINEST"))("LINEST"), "returnsLegacyArrayAsScalar");
