import type { Finding } from "../../../src/findings.js";
import type { RadialBearing } from "../../../src/radial-bearing/bearing.js";
import type { ListedBearing } from "../../../src/radial-bearing/catalogue.js";
import { InputError } from "../../cells/problem.js";
import type { Inputs } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { isListed, type NamedBearing } from "./designation.js";
import type { BEARING_FIGURES } from "./figures.js";

export const NEEDS_RATING = text("A bearing that is named by its type needs its dynamic load rating. Give `{name}`.");

export interface DescribedBearing {
  readonly bearing: RadialBearing;
  readonly listed: ListedBearing | undefined;
  /** Why its ratings may be wrong. */
  readonly doubts: readonly Finding[];
  /** Whether both ratings are the catalogue's. */
  readonly isAsListed: boolean;
}

/** A named bearing, with the figures that replace its own. `ratingName` is the input that gives its C. */
export function describeBearing(
  named: NamedBearing,
  given: Inputs<typeof BEARING_FIGURES> & { readonly paired: boolean },
  ratingName = "C",
): DescribedBearing {
  const listed = isListed(named) ? named : undefined;
  const C = given.C ?? listed?.C;
  if (C === undefined) throw new InputError(NEEDS_RATING, ratingName);
  const bearing: RadialBearing = {
    type: named.type,
    C,
    C0: given.C0 ?? listed?.C0,
    contactAngle: given.contact_angle ?? listed?.contactAngle,
    f0: given.f0 ?? listed?.f0,
    e: given.e ?? listed?.e,
    X: given.X,
    Y: given.Y ?? listed?.Y,
    Y0: given.Y0 ?? listed?.Y0,
    Cu: given.Cu,
    bore: given.bore ?? listed?.bore,
    outer: given.outer ?? listed?.outer,
    paired: given.paired,
  };
  const own = [given.C, given.C0].filter(Boolean).length;
  const mixed: Finding[] = own === 1 ? [{ code: "mixedRatings", quantity: given.C ? "C0" : "C" }] : [];
  const doubts = listed && own < 2 ? [...(given.C ? [] : listed.doubts), ...mixed] : [];
  return { bearing, listed, doubts, isAsListed: !!listed && own === 0 };
}
