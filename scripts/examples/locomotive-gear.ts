import type { NewSheet } from "../../files/xlsx/index.js";
import { GEAR_CONTACT } from "../../functions/elements/gear/gear-contact.js";
import { GEAR_GEOMETRY } from "../../functions/elements/gear/gear-geometry.js";
import { GOST_SIGMAH } from "../../functions/elements/gear/gost-sigmah.js";
import { Page } from "./page.js";

export function locomotiveGear(): NewSheet[] {
  const page = new Page("The traction gear of a VL-10 locomotive", ["No shift", "Shifted ±0.2", "Shifted ±0.4"]);
  page.notes(
    "Equal and opposite shifts keep the centre distance, and take pressure off the pinion's root, where the teeth enter contact.",
    "Change any tinted cell. The results are live in Excel with Gearsheet, and in Gearsheet's preview.",
  );
  page.heading("Inputs");
  page.inputs(GEAR_CONTACT, {
    ...{ z1: 23, z2: 88, module: 10, helix: 24.517, width: 100, power: 670, speed: 800 },
    ...{ x1: [0, 0.2, 0.4], x2: [0, -0.2, -0.4], KH: 1 },
  });
  page.heading("Geometry");
  page.outputs(GEAR_GEOMETRY, {
    aw: "0.00",
    da1: "0.00",
    da2: "0.00",
    sa1: "0.00",
    eps_alpha: "0.000",
    eps_beta: "0.000",
  });
  page.heading("Contact");
  page.outputs(GEAR_CONTACT, { pmax: "0.0", p_A: "0.0", p_C: "0.0", p_E: "0.0", vs_A: "0.00", vs_E: "0.00", Ft: "0" });
  page.result(GOST_SIGMAH.result, "0.0", (design) => page.call(GOST_SIGMAH, design));
  return [page.sheet("Locomotive gear", 14)];
}
