import { MESH_STEPS } from "../../../../src/gear/mesh/flank.js";
import { text } from "../../../language.js";
import {
  equation,
  inScope,
  type Line,
  type Scope,
  SEARCH,
  stepWarning,
  term,
  warning,
  withoutChecks,
  type Working,
} from "../../../working/equation.js";
import { GEAR_CONTACT } from "../gear-contact.js";
import { GEAR_PMAX } from "../gear-pmax.js";
import { SINGLE_STIFFNESS } from "../iso/working-load.js";
import { LOADED_PAIR, LOADED_PAIR_OPTIONS } from "../loaded-pair.js";
import { ZE } from "../rating/shared-factors.js";
import {
  ELASTIC_CONSTANTS,
  ELASTICITY_FORMULA,
  HERTZ,
  NOMINAL_LOAD,
  PEAK,
  reducedRadiusAt,
} from "../working/contact.js";
import { CONTACT_LINES } from "../working/drawing.js";
import { RUNNING_PAIR } from "../working/faults.js";
import { gearSection } from "../working/section.js";
import { cutGeometry } from "../working/undercut.js";
import { GEAR_MESH } from "./gear-mesh.js";

const searched = (names: readonly string[]): Line[] => names.map((name) => equation(name, { givenAs: [] }, SEARCH));

const RIGID: Scope = {
  prefix: "rigid",
  title: text("Rigid teeth"),
  calls: GEAR_PMAX,
  inputs: {
    ...Object.fromEntries([...LOADED_PAIR, ...LOADED_PAIR_OPTIONS].map(({ name }) => [name, name])),
    method: "'rigid'",
  },
};

const LOADED_MESH = gearSection({
  title: text("Loaded mesh"),
  basis: text(
    "The contact lines are cut into slices, each a spring of ISO 6336-1's stiffness. In each phase one approach of the teeth balances the normal force. Contact is Hertz's; tip edges, shaft deflection and dynamics are left out.",
  ),
  source: "ISO 6336-1, 9",
  measures: GEAR_CONTACT.outputs,
  lines: [
    ...ELASTIC_CONSTANTS,
    equation(ZE, ELASTICITY_FORMULA),
    equation(term("w", "w_A", text("Line load"), "N/mm"), "KH*Ft/width"),
    ...SINGLE_STIFFNESS,
    ...searched(["te_mean", "te_pp", "KHbeta", "peak_roll", "peak_face", "peak_load"]),
    equation("mesh_stiffness", "KH*Fn*cos(beta_b)/(width*te_mean)"),
    equation("rho1", "rho_A + db1*rad(peak_roll)/2"),
    equation("rho", reducedRadiusAt("rho1")),
    equation("pmax", "ZE*sqrt(peak_load/rho)"),
    ...MESH_STEPS.map((step) => stepWarning(step, "eps_beta < 0.1")),
    warning("method = 'chernets'", "meshSharesOwnLoad"),
    ...searched(GEAR_MESH.outputs.map(({ name }) => name).filter((name) => /^(?:best|quiet)_/.test(name))),
  ],
});

export const MESH_WORKING: Working = {
  calls: GEAR_MESH,
  sections: [
    ...RUNNING_PAIR,
    NOMINAL_LOAD,
    LOADED_MESH,
    ...inScope(RIGID, [...cutGeometry(), CONTACT_LINES, NOMINAL_LOAD, HERTZ, PEAK].map(withoutChecks)),
    { ...LOADED_MESH, lines: [equation("pmax_rigid", "rigid.pmax")] },
  ],
};
