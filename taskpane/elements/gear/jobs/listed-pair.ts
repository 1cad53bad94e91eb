import type { DesignRow } from "../../../../functions/elements/gear/design/columns.js";
import { text } from "../../../../functions/language.js";
import { type Phrase, phrase } from "../../../../functions/messages/phrase.js";
import type { PairGeometry } from "../../../../src/gear/geometry.js";
import { DEGREE } from "../../../../src/numerics/angles.js";
import type { RowAction } from "../../../model/job.js";

// What the jobs that search for pairs have in common.

// Translators: the spaces within each figure don't break.
const PAIR = text(
  "z\u00a0=\u00a0{z1}/{z2}, m\u00a0=\u00a0{module}, β\u00a0=\u00a0{helix}°, b\u00a0=\u00a0{width}\u00a0mm",
);

export function describePair({ pair: { z1, z2, module, helix, width } }: PairGeometry): Phrase {
  return phrase(PAIR, { z1, z2, module, helix: Number((helix / DEGREE).toFixed(3)), width: Number(width.toFixed(1)) });
}

export const CHECK_LISTED_PAIR: RowAction<DesignRow> = {
  label: text("Check this pair"),
  opens: "gear-pair",
  values({ geometry: { pair } }) {
    const { z1, z2, module, width, x1, x2, centre = "", da1 = "", da2 = "" } = pair;
    return { z1, z2, module, helix: pair.helix / DEGREE, width, x1, x2, centre, da1, da2, width1: "", width2: "" };
  },
};
