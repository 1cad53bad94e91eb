import { epicycloidRatio, isWheelUndercut } from "../../../src/eccentric/drive.js";
import { undercutWarnings } from "../../../src/eccentric/outline.js";
import { rollerPressureWarnings } from "../../../src/eccentric/rating.js";
import { type RollerLoad, rollerLoads, rollerPressure } from "../../../src/eccentric/roller-loads.js";
import { Refusal } from "../../../src/findings.js";
import { number } from "../../cells/number-quantity.js";
import { type Output, output } from "../../cells/output.js";
import { tableFunction } from "../../cells/table-function.js";
import { text } from "../../language.js";
import { pmax } from "../../quantities.js";
import { STEEL_OPTIONS } from "../bearing/steel.js";
import { ECCENTRIC_OPTIONS, LOADED_DRIVE, TEN_TO_ONE, toLoadedDrive } from "./drive.js";
import { CRANK_ANGLE } from "./ecc-force.js";

interface RollerRow extends RollerLoad {
  readonly place: number;
  /** An undercut wheel has none. */
  readonly pressure: number | undefined;
}

const COLUMNS: readonly Output<RollerRow>[] = [
  output({ name: "roller", label: text("Roller") }, (row) => row.place),
  output(
    {
      name: "angle",
      symbol: "θ",
      unit: "°",
      label: text("Angle from the line of centres"),
    },
    (row) => row.angle,
  ),
  output({ name: "arm", unit: "mm", label: text("Lever arm") }, (row) => row.arm),
  output({ name: "force", symbol: "F", unit: "N", label: text("Force") }, (row) => row.force),
  output(pmax, (row) => row.pressure),
];

export const ECC_ROLLERS = tableFunction({
  name: "ECC_ROLLERS",
  summary: text(
    "A table of each roller's lever arm, force and pressure at one crank angle, for a shortened epicycloid.",
  ),
  parameters: [...LOADED_DRIVE, number({ ...CRANK_ANGLE, range: { min: 0, max: 360 }, default: 0 })],
  options: STEEL_OPTIONS,
  ignoredOptions: ECCENTRIC_OPTIONS,
  example: [...TEN_TO_ONE, 10, 50],
  solve(input) {
    const loaded = toLoadedDrive(input);
    const lambda = epicycloidRatio(loaded.drive);
    if (lambda > 1) throw new Refusal({ code: "elongatedWheel", quantity: "throw", value: lambda });
    const rows = rollerLoads(loaded)(input.crank_angle).map((roller, index): RollerRow => ({
      ...roller,
      place: index + 1,
      pressure: isWheelUndercut(loaded.drive) ? undefined : rollerPressure(loaded, roller),
    }));
    const highest = rows.reduce((most, { pressure = 0 }) => Math.max(most, pressure), 0);
    return { rows, warnings: [...undercutWarnings(loaded.drive), ...rollerPressureWarnings(highest)] };
  },
  columns: COLUMNS,
});
