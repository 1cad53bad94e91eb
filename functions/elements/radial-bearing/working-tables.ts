import { REGIME_FACTORS, REGIMES } from "../../../src/gear/spectrum/regimes.js";
import { SHALLOW_FACTORS, STATIC_FACTORS, STEEP_FACTORS } from "../../../src/radial-bearing/factors.js";
import { CONTAMINATION } from "../../../src/radial-bearing/lubrication.js";
import { text } from "../../language.js";
import { columnTable, exact, linear, type LookupTable, recordTable } from "../../working/lookup-table.js";

const TABLE_TITLE = text("Factors of the equivalent load");

const shallow = (angle: keyof typeof SHALLOW_FACTORS): LookupTable => {
  const table = SHALLOW_FACTORS[angle];
  const cells = table.load.map((_, row) => [table.e[row], table.Y[row]]);
  return { name: `BALLS_${angle}`, title: TABLE_TITLE, rows: linear(table.load), columns: exact(["e", "Y"]), cells };
};

export const TABLES: readonly LookupTable[] = [
  shallow(0),
  shallow(12),
  shallow(15),
  {
    name: "STEEP",
    title: TABLE_TITLE,
    rows: linear(STEEP_FACTORS.angle),
    columns: exact(["e", "X", "Y"]),
    cells: STEEP_FACTORS.angle.map((_, row) => [STEEP_FACTORS.e[row], STEEP_FACTORS.X[row], STEEP_FACTORS.Y[row]]),
  },
  columnTable("STATIC", TABLE_TITLE, linear(STATIC_FACTORS.angle), STATIC_FACTORS.Y0),
  columnTable(
    "CUBE_MEAN",
    text("Typical load regime"),
    exact(REGIMES),
    REGIMES.map((each) => REGIME_FACTORS[each][3]),
  ),
  recordTable("CONTAMINATION", text("Contamination factor"), CONTAMINATION),
];
