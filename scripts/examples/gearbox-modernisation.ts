import type { NewSheet } from "../../files/xlsx/index.js";
import { GEAR_SMOOTH } from "../../functions/elements/gear/design/gear-smooth.js";
import { GEAR_GEOMETRY } from "../../functions/elements/gear/gear-geometry.js";
import { measureNamed, Page } from "./page.js";

const RANKS = ["Best", "2nd", "3rd", "4th", "5th"];

const SHOWN = {
  ...{ z1: "0", z2: "0", module: "0.00", helix: "0.00", width: "0.0", eps_beta: "0.000", ratio_error: "0.0" },
  ...{ sigma_H: "0", sigma_F: "0", verdict: "General" },
};

export function gearboxModernisation(): NewSheet[] {
  const page = new Page("Quieter gears for a KAMAZ-5320 gearbox", ["Present"]);
  page.notes(
    "A whole axial overlap keeps the length of the contact lines constant, so the mesh runs smoothly.",
    "The redesigns keep the centre distance, and are no wider. GEAR_SMOOTH entered on its own lists them all.",
  );
  page.heading("The constant-mesh pair");
  page.inputs(GEAR_SMOOTH, {
    ...{ z1: 29, z2: 54, module: 3.5, helix: 24.8, width: 40 },
    ...{ sigma_H: 758.3, sigma_HP: 874, sigma_F: 185.5, sigma_FP: 365.7 },
  });
  page.outputs(GEAR_GEOMETRY, { aw: "0.00", eps_beta: "0.000", smooth_width: "0.0" });

  const table = page.call(GEAR_SMOOTH, 0);
  page.heading("Redesigns, by their least margin", RANKS);
  for (const [name, format] of Object.entries(SHOWN)) {
    const measure = measureNamed(GEAR_SMOOTH.columns, name);
    const column = GEAR_SMOOTH.columns.findIndex((each) => each === measure) + 1;
    const cell = (rank: number): string => `INDEX(${table},${rank + 2},${column})`;
    // The table may have fewer rows. An error in the inputs shows in the first column.
    page.result(measure, format, (rank) => (rank === 0 ? cell(rank) : `IFERROR(${cell(rank)},"")`));
  }
  return [page.sheet("Gearbox modernisation", 11)];
}
