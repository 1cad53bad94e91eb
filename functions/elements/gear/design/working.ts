import { TRUCK_CENTRES } from "../../../../src/gear/design/gearbox.js";
import { text } from "../../../language.js";
import {
  equation,
  inScope,
  type Line,
  type Scope,
  SEARCH,
  type Section,
  term,
  type Working,
} from "../../../working/equation.js";
import { columnTable, upTo } from "../../../working/lookup-table.js";
import { GEAR_GEOMETRY } from "../gear-geometry.js";
import { Yeps, YFS } from "../gost/factors.js";
import { FORM_FACTOR, HELIX_FACTOR, OVERLAP_FACTOR } from "../gost/working-strength.js";
import { PAIR, PAIR_OPTIONS, SHIFTS, width } from "../pair.js";
import { Ybeta, Zeps, ZH } from "../rating/shared-factors.js";
import { ZONE_FORMULA } from "../rating/working.js";
import { each, gearSection } from "../working/section.js";
import { cutGeometry } from "../working/undercut.js";
import { GEAR_ESTIMATE } from "./gear-estimate.js";
import { GEAR_SMOOTH } from "./gear-smooth.js";

const NOMINAL = gearSection({
  title: text("Relative stresses"),
  basis: text("What GOST 21354-87's nominal stresses are in proportion to, at one torque."),
  source: "GOST 21354-87",
  lines: [
    equation(ZH, { givenAs: [] }, ZONE_FORMULA),
    equation(Zeps, { givenAs: [] }, [
      ["eps_beta >= 1", "sqrt(1/eps_alpha)"],
      ["else", "sqrt((4 - eps_alpha)*(1 - eps_beta)/3 + eps_beta/eps_alpha)"],
    ]),
    equation(term("NH", "N_H", text("Relative contact stress")), "1000*ZH*Zeps/d1*sqrt((u + 1)/(width*u))"),
    equation(each(YFS), { givenAs: [] }, FORM_FACTOR),
    equation(Ybeta, { givenAs: [] }, HELIX_FACTOR),
    equation(Yeps, { givenAs: [] }, OVERLAP_FACTOR),
    equation(term("NF", "N_F", text("Relative bending stress")), "10000*max(YFS1, YFS2)*Ybeta*Yeps/(d1*width*module)"),
  ],
});

const OWN_NAMES = Object.fromEntries([...PAIR, ...SHIFTS, ...PAIR_OPTIONS].map(({ name }) => [name, name]));
const FORM_ALONE = Object.fromEntries(
  Object.entries(OWN_NAMES).filter(([name]) => !/^(?:centre|da\d|width\d)$/.test(name)),
);

const PRESENT: Scope = { prefix: "was", title: text("The present pair"), calls: GEAR_GEOMETRY, inputs: OWN_NAMES };
const FIRST: Scope = {
  prefix: "now",
  title: text("The first redesign listed"),
  calls: GEAR_GEOMETRY,
  inputs: FORM_ALONE,
};

const REDESIGN = gearSection({
  title: text("The first redesign listed"),
  basis: text(
    "Standard modules are searched at the present centre distance, each pair as wide as a whole axial overlap needs.",
  ),
  source: "GOST 9563",
  lines: [
    equation(term("width_was", "b′", width.label, "mm"), "was.width"),
    ...[...PAIR, ...SHIFTS].map(({ name }) => equation(name, { givenAs: [] }, SEARCH)),
    ...["change", "verdict", "aw", "sigma_HP", "sigma_FP"].map((name) => equation(name, { givenAs: [] }, SEARCH)),
  ],
});

const STATED = "given(sigma_H) and given(sigma_HP) and given(sigma_F) and given(sigma_FP)";

const SCALED = gearSection({
  title: text("Its stresses"),
  basis: text("The present stresses are scaled as GOST 21354-87's nominal ones change at the same torque."),
  source: "GOST 21354-87",
  lines: [
    equation("u", "now.u"),
    equation("eps_alpha", [
      ["change = 'width'", "was.eps_alpha"],
      ["else", "now.eps_alpha"],
    ]),
    equation("eps_beta", "now.eps_beta"),
    equation("ratio_error", { givenAs: [] }, "100*(u/was.u - 1)"),
    equation("sigma_H", { givenAs: [] }, [
      ["not given(sigma_H)", SEARCH],
      ["change = 'width'", "sigma_H*sqrt(width_was/width)"],
      ["else", "sigma_H*now.NH/was.NH"],
    ]),
    equation("sigma_F", { givenAs: [] }, [
      [`not (${STATED})`, SEARCH],
      ["change = 'width'", "sigma_F*width_was/width"],
      ["else", "sigma_F*now.NF/was.NF"],
    ]),
    equation("margin_H", { symbol: "Δ_H" }, "100*(1 - sigma_H/sigma_HP)"),
    equation("margin_F", { symbol: "Δ_F" }, "100*(1 - sigma_F/sigma_FP)"),
    equation("margin", "min(margin_H, margin_F)"),
  ],
});

const byVehicle = (name: string, symbol: string, truck: string, car: string): Line =>
  equation(name, { symbol }, [
    ["vehicle = 'truck'", truck],
    ["else", car],
  ]);

const ESTIMATE: Section = {
  title: text("First estimate of a gearbox"),
  basis: text("The practice of three-shaft vehicle gearboxes."),
  source: "",
  tables: [columnTable("SERIES", text("Centre distances of truck gearboxes"), upTo(TRUCK_CENTRES), TRUCK_CENTRES)],
  lines: [
    byVehicle("aw_min", "a_min", "8.6*cbrt(output_torque)", "8.9*cbrt(output_torque)"),
    byVehicle("aw_max", "a_max", "9.6*cbrt(output_torque)", "9.3*cbrt(output_torque)"),
    equation("ka", "9.1"),
    equation("aw", { symbol: "a" }, "ka*cbrt(output_torque)"),
    equation(term("least", "a′", undefined, "mm"), [
      ["given(ka)", "aw"],
      ["else", "aw_min"],
    ]),
    equation("aw_standard", { symbol: "a_w" }, [
      ["vehicle = 'truck' and least <= 160", "SERIES[least]"],
      ["else", "ceil(aw - 1e-9)"],
    ]),
    equation("width_min", { symbol: "b_min" }, "0.19*aw_standard"),
    equation("width_max", { symbol: "b_max" }, "0.23*aw_standard"),
  ],
};

export const DESIGN_WORKINGS: readonly Working[] = [
  {
    calls: GEAR_SMOOTH,
    sections: [
      ...inScope(PRESENT, [...cutGeometry(), NOMINAL]),
      REDESIGN,
      ...inScope(FIRST, [...cutGeometry(), NOMINAL]),
      SCALED,
    ],
  },
  { calls: GEAR_ESTIMATE, sections: [ESTIMATE] },
];
