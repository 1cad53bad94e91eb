import { lostContactWarnings } from "../../../src/eccentric/lone-roller.js";
import { type OutlinePoint, undercutWarnings, wheelOutline } from "../../../src/eccentric/outline.js";
import { LIMITS } from "../../cells/limits.js";
import { type Output, output } from "../../cells/output.js";
import { tableFunction } from "../../cells/table-function.js";
import { text, verbatim } from "../../language.js";
import { chordalTolerance, DRIVE, ECCENTRIC_OPTIONS, TEN_TO_ONE, toDrive } from "./drive.js";

const COLUMNS = (["x", "y"] as const).map((name): Output<OutlinePoint> =>
  output({ name, unit: "mm", label: verbatim(name) }, (point) => point[name]),
);

export const ECC_PROFILE = tableFunction({
  name: "ECC_PROFILE",
  summary: text(
    "The closed outline of an eccentric drive's wheel, trimmed where it would cross itself. Its chords are within 0.001 mm, or the option tolerance.",
  ),
  parameters: DRIVE,
  options: [chordalTolerance],
  ignoredOptions: ECCENTRIC_OPTIONS,
  example: TEN_TO_ONE,
  solve(input) {
    const drive = toDrive(input);
    const outline = wheelOutline(drive, input.tolerance, LIMITS.tablePoints);
    // The first point comes again, so that a chart of the table closes.
    return {
      rows: [...outline, ...outline.slice(0, 1)],
      warnings: [...undercutWarnings(drive), ...lostContactWarnings(drive)],
    };
  },
  columns: COLUMNS,
});
