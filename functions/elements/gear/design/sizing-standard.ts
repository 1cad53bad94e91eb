import type { RatingStandard } from "../../../../src/gear/rating/standard.js";
import type { Output } from "../../../cells/output.js";
import type { Quantity } from "../../../cells/quantity.js";
import type { Text } from "../../../language.js";

/** What a search that lists standard pairs needs of a rating standard. Each has one, in its own folder. */
export interface SizingStandard {
  /** Its keyword in `standard`, and its `RatingStandard`'s name. */
  readonly name: string;
  /** The other ways in which people write that, in lower case. */
  readonly spellings: readonly string[];
  readonly title: Text;
  /** Those of its rating's options that hold whatever the pair's shape. */
  readonly options: readonly Quantity[];
  /** Those of them to which another standard gives the same name and another meaning. */
  readonly definesApart: readonly Quantity[];
  /** From those options, the materials and the rack. */
  toStandard(input: never): RatingStandard;
  /** Its own figures of a listed design, from its rating. */
  readonly columns: readonly Output<never>[];
}
