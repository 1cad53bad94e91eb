import type { DesignRow } from "../../../../functions/elements/gear/design/columns.js";
import { text } from "../../../../functions/language.js";
import { type Phrase, phrase } from "../../../../functions/messages/phrase.js";
import type { PairGeometry } from "../../../../src/gear/geometry.js";
import { DEGREE } from "../../../../src/numerics/angles.js";
import { INCH } from "../../../../src/units.js";
import type { RowAction } from "../../../model/job.js";
import { isUs } from "../../../model/us-view.js";
import type { Solved } from "../../../model/solved.js";

// What the jobs that search for pairs have in common.

// Translators: the spaces within each figure don't break.
const PAIR = text(
  "z\u00a0=\u00a0{z1}/{z2}, m\u00a0=\u00a0{module}, β\u00a0=\u00a0{helix}°, b\u00a0=\u00a0{width}\u00a0mm",
);

const US_PAIR = text("z\u00a0=\u00a0{z1}/{z2}, {pitch}\u00a0DP, β\u00a0=\u00a0{helix}°, b\u00a0=\u00a0{width}\u00a0in");

/** In the units of the design, if that is given. */
export function describePair({ pair: { z1, z2, module, helix, width } }: PairGeometry, solved?: Solved): Phrase {
  const teeth = { z1, z2, helix: Number((helix / DEGREE).toFixed(3)) };
  return solved && isUs(solved)
    ? phrase(US_PAIR, { ...teeth, pitch: INCH / module, width: Number((width / INCH).toFixed(4)) })
    : phrase(PAIR, { ...teeth, module, width: Number(width.toFixed(1)) });
}

export const CHECK_LISTED_PAIR: RowAction<DesignRow> = {
  label: text("Check this pair"),
  opens: "gear-pair",
  values({ geometry: { pair } }) {
    const { z1, z2, module, width, x1, x2, centre = "", da1 = "", da2 = "" } = pair;
    const cleared = { width1: "", width2: "", module_plane: "" };
    return { z1, z2, module, helix: pair.helix / DEGREE, width, x1, x2, centre, da1, da2, ...cleared };
  },
};
