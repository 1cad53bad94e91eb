import type { NewSheet } from "../../files/xlsx/new-workbook.js";
import { GOST_RATING } from "../../functions/elements/gear/gost/gost-rating.js";
import { Page } from "./page.js";

export function reducerStage(): NewSheet[] {
  const page = new Page("A 15 kW reducer, rated to GOST 21354-87", ["Steady", "Motor 15 % up", "Short, light duty"]);
  page.notes(
    "scheme=6 takes the load factors from the standard's charts, for gears midway between their bearings.",
    "peak checks the starting torque, load_scale raises every load, and regime says how the load varies. A reserve under 1 is an overload.",
  );
  page.heading("Inputs");
  page.inputs(GOST_RATING, {
    ...{ z1: 28, z2: 109, module: 2, helix: 11.883, width: 56, power: 15, speed: 1460, hours: [20_000, 20_000, 2000] },
    ...{ material1: "40Х improved 280 HB", material2: "45 improved 250 HB" },
    options: ["", "; load_scale=1.15", "; regime=IV"].map((more) => `scheme=6; peak=2.2${more}`),
  });
  page.heading("Result");
  page.outputs(GOST_RATING, { verdict: "General", reserve: "0.00", allowed_power: "0.0" });
  page.heading("Stresses");
  page.outputs(GOST_RATING, {
    ...{ KH: "0.00", sigma_H: "0", sigma_HP: "0", sigma_F2: "0", sigma_FP2: "0" },
    ...{ sigma_Hmax: "0", sigma_HPmax: "0" },
  });
  return [page.sheet("Reducer stage", 36)];
}
