import { GEARBOX_CHECK } from "../../functions/elements/gearbox/gearbox-check.js";
import { GEARBOX_DESIGN } from "../../functions/elements/gearbox/gearbox-design.js";
import type { NewSheet } from "../../files/xlsx/new-workbook.js";
import { measureNamed, Page } from "./page.js";

const STEEL = "25ХГМ carburised 58 HRC";
const DUTY = {
  ...{ power: 11, speed: 1460, hours: 20_000, material1: STEEL, material2: STEEL },
  ...{ options: "grade=7", spectrum: "100%|20%; 70%|50%; 40%|30%" },
};

function results(page: Page): void {
  page.heading("Verdict");
  page.outputs(GEARBOX_CHECK, { verdict: "General", weakest: "General", margin: "0.0" });
  page.heading("The gearbox");
  page.outputs(GEARBOX_CHECK, {
    ...{ output_speed: "0.0", output_torque: "0", efficiency: "0.000", eps_gamma: "0.0" },
    ...{ housing_length: "0", housing_width: "0", housing_height: "0", mass: "0" },
  });
}

function designs(): NewSheet {
  const page = new Page("A conveyor's reducer, from its duty", ["Design 1", "Design 2", "Design 3"]);
  page.notes(
    "GEARBOX_DESIGN lists whole reducers, the lightest first. Each column takes one row of that list, and GEARBOX_CHECK checks it.",
    "gears has z1|z2|module|helix|width|x1|x2|hand for each stage. shafts has shaft|bearing|journal|seat|key|end|end_key|keys.",
  );
  page.heading("Duty");
  page.inputs(GEARBOX_DESIGN, { ...DUTY, ratio: 20 });
  page.heading("What the search found");
  for (const name of ["aw1", "aw2", "gears", "shafts"]) {
    const column = measureNamed(GEARBOX_DESIGN.columns, name);
    const place = GEARBOX_DESIGN.columns.findIndex((each) => each === column) + 1;
    page.result(column, "General", (design) => `INDEX(${page.call(GEARBOX_DESIGN, design)},${design + 2},${place})`);
  }
  results(page);
  return page.sheet("Design", 72);
}

function changes(): NewSheet {
  const page = new Page("An existing reducer, and two changes", [
    "As it is",
    "A 15 kW motor",
    "Ball bearings on shaft 2",
  ]);
  page.notes(
    "Type the gears and whatever you know of the shafts. Each blank is chosen, and the verdict names the weakest part.",
  );
  page.heading("Inputs");
  const shafts = (middle: string): string => `1|7207А; 2|${middle}; 3|7216А`;
  page.inputs(GEARBOX_CHECK, {
    ...DUTY,
    power: [11, 15, 11],
    gears: "22|89|1.75|13.7722|26|0.3|-0.3; 19|94|2.75|13.8097|40|0.3|-0.3",
    shafts: ["7209А", "7209А", "209"].map(shafts),
  });
  results(page);
  return page.sheet("Check", 46);
}

export const conveyorGearbox = (): NewSheet[] => [designs(), changes()];
