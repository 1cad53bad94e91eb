import { Settings24Regular } from "@fluentui/react-icons";
import { GEAR_CONTACT } from "../../../../functions/elements/gear/gear-contact.js";
import { GEAR_GEOMETRY } from "../../../../functions/elements/gear/gear-geometry.js";
import { GOST_SIGMAH } from "../../../../functions/elements/gear/gost-sigmah.js";
import { INSPECTION_OPTIONS } from "../../../../functions/elements/gear/inspection.js";
import { toConditions } from "../../../../functions/elements/gear/rules/conditions.js";
import { GEAR_CHECK } from "../../../../functions/elements/gear/rules/gear-check.js";
import { text } from "../../../../functions/language.js";
import { LEAST_TIP } from "../../../../src/gear/warnings.js";
import { holdsValue } from "../../../model/fields.js";
import type { Job } from "../../../model/job.js";
import { LINE_LENGTH_CHART } from "../charts/line-length.js";
import { PRESSURE_CHART } from "../charts/pressure.js";
import { SLIDING_CHART } from "../charts/sliding.js";
import { SPECTRUM_CHART } from "../charts/spectrum.js";
import { TEETH_CHART } from "../charts/teeth.js";
import { GearSketch } from "../gear-sketch.js";
import { ofBoth, STANDARDS } from "../standards.js";
import { GEAR_KEYWORDS, GEAR_PAIR, GEAR_REMARKS, REQUIRED_CENTRE } from "../subject.js";
import {
  DUTY_GROUP,
  LAYOUT_GROUPS,
  LOCOMOTIVE,
  MATERIALS_GROUP,
  PAIR_GROUP,
  RULES_GROUP,
  SETTINGS_GROUP,
  VARYING_LOAD_GROUP,
} from "./gear-groups.js";
import { gearPairNotes, gearPairVerdict } from "./gear-pair-verdict.js";
import { ratingCriteria, ratingStep, ratingWarnings } from "./rating-step.js";

export const GEAR_PAIR_JOB: Job = {
  id: "gear-pair",
  subject: GEAR_PAIR,
  title: text("Check a gear pair"),
  blurb: text("Geometry, pressure and strength, to the standard that you work to."),
  icon: Settings24Regular,
  sketch: GearSketch,
  asks: [REQUIRED_CENTRE],
  groups: [
    SETTINGS_GROUP,
    { ...PAIR_GROUP, fields: [...PAIR_GROUP.fields, REQUIRED_CENTRE.name] },
    DUTY_GROUP,
    MATERIALS_GROUP,
    ...LAYOUT_GROUPS,
    VARYING_LOAD_GROUP,
    RULES_GROUP,
  ],
  // The published example gives no life, steel or accuracy: these are usual for a traction gear.
  example: {
    ...LOCOMOTIVE,
    ...{
      hours: 20_000,
      material1: "18CrNiMo7-6 carburised 60 HRC",
      material2: "18CrNiMo7-6 carburised 60 HRC",
      grade: 7,
    },
    duty: "varying",
  },
  steps: [
    ...STANDARDS.map((standard) => ({
      ...ratingStep(standard),
      ...(standard.differs && { compared: standard.differs }),
    })),
    {
      id: "contact",
      calls: GEAR_CONTACT,
      title: text("Contact at the given KH"),
      omit: ["at"],
      show: ["pmax", "pmax_point", "p_C", "v", "Ft", "Fr", "Fa"],
      headline: ["pmax"],
    },
    { id: "gost-sigmah", calls: GOST_SIGMAH },
    {
      id: "geometry",
      calls: GEAR_GEOMETRY,
      title: text("Geometry"),
      omit: INSPECTION_OPTIONS.map(({ name }) => name),
      show: ["aw", "u", "alpha_w", "eps_alpha", "eps_beta", ...ofBoth("d", "da", "df", "sa")],
    },
    {
      id: "check",
      calls: GEAR_CHECK,
      title: text("Design rules"),
      show: ["description", "verdict", "value", "remedy"],
      layout: "list",
    },
  ],
  charts: [TEETH_CHART, SPECTRUM_CHART, PRESSURE_CHART, SLIDING_CHART, LINE_LENGTH_CHART],
  actions: [
    {
      label: text("Choose shifts"),
      run(solved) {
        const { hard1, hard2 } = toConditions(solved.input(GEAR_CHECK));
        const usual = {
          [REQUIRED_CENTRE.name]: Number(Math.abs(solved.result(GEAR_GEOMETRY).geometry.aw).toFixed(3)),
          split: "sliding",
          sa_min: hard1 || hard2 ? LEAST_TIP.hardened : LEAST_TIP.soft,
          clear_fillets: "yes",
        };
        const unset = Object.entries(usual).filter(([name]) => !holdsValue(solved.givens[name]));
        return { values: Object.fromEntries(unset), opens: "shifts" };
      },
    },
  ],
  keywords: GEAR_KEYWORDS,
  criteria: ratingCriteria,
  remarks: GEAR_REMARKS,
  verdict: gearPairVerdict,
  warnings: ratingWarnings,
  notes: gearPairNotes,
};
