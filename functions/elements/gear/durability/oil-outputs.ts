import { viscosityIndex } from "../../../../src/gear/durability/oil.js";
import type { OiledMesh } from "../../../../src/gear/durability/scuffing.js";
import type { Measure } from "../../../cells/measure.js";
import { type Output, output } from "../../../cells/output.js";
import { text } from "../../../language.js";
import { gearOutputs } from "../per-gear.js";
import { withNote } from "../../../labels.js";
import { nu100, Rq, scuffingLimit, VI } from "./lubrication.js";

const UNCONFIRMED = text("estimate unconfirmed");

/** An option as the output that shows its estimate, whose constants we couldn't check against the standard. */
export function estimated(measure: Measure): Measure {
  return { ...measure, label: withNote(measure.label, UNCONFIRMED) };
}

/** What was worked out about the oil and the flanks, whatever the load. */
export const OIL_OUTPUTS: readonly Output<{ readonly mesh: OiledMesh }>[] = [
  output(estimated(scuffingLimit), ({ mesh }) => mesh.limit),
  output(
    {
      name: "oil_viscosity",
      symbol: "η_oil",
      unit: "mPa·s",
      label: text("Viscosity at the oil's temperature"),
    },
    ({ mesh }) => mesh.oilViscosity,
  ),
  output(nu100, ({ mesh }) => mesh.lubrication.oil.nu100),
  output(VI, ({ mesh: { lubrication } }) => Math.round(viscosityIndex(lubrication.oil.nu40, lubrication.oil.nu100))),
  ...gearOutputs<{ readonly mesh: OiledMesh }>(Rq, ({ mesh }, gear) => mesh.lubrication[`Rq${gear}`]),
];
