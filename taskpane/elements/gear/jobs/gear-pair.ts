import { Settings24Regular } from "@fluentui/react-icons";
import { GEAR_CONTACT } from "../../../../functions/elements/gear/gear-contact.js";
import { GEAR_GEOMETRY } from "../../../../functions/elements/gear/gear-geometry.js";
import { GOST_SIGMAH } from "../../../../functions/elements/gear/gost-sigmah.js";
import { INSPECTION_OPTIONS } from "../../../../functions/elements/gear/inspection.js";
import { GOST_RATING } from "../../../../functions/elements/gear/gost/gost-rating.js";
import { ISO_RATING } from "../../../../functions/elements/gear/iso/iso-rating.js";
import { toConditions } from "../../../../functions/elements/gear/rules/conditions.js";
import { GEAR_CHECK } from "../../../../functions/elements/gear/rules/gear-check.js";
import { text } from "../../../../functions/language.js";
import { LEAST_TIP } from "../../../../src/gear/warnings.js";
import { LINE_LENGTH_CHART } from "../charts/line-length.js";
import { PRESSURE_CHART } from "../charts/pressure.js";
import { SLIDING_CHART } from "../charts/sliding.js";
import { TEETH_CHART } from "../charts/teeth.js";
import { GearSketch } from "../gear-sketch.js";
import { DUTY_GROUP, LOCOMOTIVE, MATERIALS_GROUP, PAIR_GROUP } from "./gear-groups.js";
import { gearPairNotes, gearPairVerdict, gearPairWarnings } from "./gear-pair-verdict.js";
import type { Job } from "../../../model/job.js";

const ofBoth = (...names: string[]): string[] => names.flatMap((name) => [`${name}1`, `${name}2`]);

/**
 * The form has one field for each name, so the ratings leave out what the standards define differently:
 * GOST's σFlim, for one, is about twice ISO's. KH is the pressure's; in a rating it would replace every load factor.
 */
const NOT_SHARED = [
  ...["KH", "stiffness", "ZE", "ZH", "Zeps", "ZR", "ZL", "Zv", "Ybeta"],
  ...["sigma_Flim", "ZX", "YX"].flatMap((name) => [name, ...ofBoth(name)]),
];

const RATING = { needs: ["hours", "material1", "material2"], omit: NOT_SHARED };

export const GEAR_PAIR_JOB: Job = {
  id: "gear-pair",
  title: text("Check a gear pair"),
  blurb: text("Geometry, pressure and strength to GOST and ISO."),
  icon: Settings24Regular,
  sketch: GearSketch,
  groups: [
    PAIR_GROUP,
    DUTY_GROUP,
    MATERIALS_GROUP,
    {
      title: text("For the design rules"),
      fields: ["drive", "supports", "duty"],
    },
  ],
  // The published example gives no life, steel or accuracy: these are usual for a traction gear.
  example: {
    ...LOCOMOTIVE,
    ...{ hours: 20_000, material1: "18CrNiMo7-6 60 HRC", material2: "18CrNiMo7-6 60 HRC", grade: 7 },
    duty: "varying",
  },
  steps: [
    {
      ...RATING,
      id: "gost-rating",
      calls: GOST_RATING,
      title: text("Strength to GOST 21354"),
      show: ["verdict", "margin", "sigma_H", "sigma_HP", "sigma_F1", "sigma_FP1", "sigma_F2", "sigma_FP2", "KH", "KF"],
      headline: ["sigma_H", "sigma_HP"],
      outOfScope: [
        "gostInternalPair",
        "gostResonance",
        "gostFaceTooWide",
        "gostGearTooLarge",
        "gostGradeTooCoarse",
        "gostBeyondFormula",
      ],
    },
    {
      ...RATING,
      id: "iso-rating",
      calls: ISO_RATING,
      title: text("Strength to ISO 6336"),
      show: ["verdict", ...ofBoth("SH", "SF"), "sigma_H", ...ofBoth("sigma_F")],
      outOfScope: ["isoContactRatio", "isoNoStiffness"],
    },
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
  charts: [TEETH_CHART, PRESSURE_CHART, SLIDING_CHART, LINE_LENGTH_CHART],
  actions: [
    {
      label: text("Choose shifts"),
      run(solved) {
        const { hard1, hard2 } = toConditions(solved.input(GEAR_CHECK));
        const centre = Number(Math.abs(solved.result(GEAR_GEOMETRY).geometry.aw).toFixed(3));
        const leastTip = hard1 || hard2 ? LEAST_TIP.hardened : LEAST_TIP.soft;
        return { values: { centre, split: "sliding", sa_min: leastTip, clear_fillets: "yes" }, opens: "shifts" };
      },
    },
  ],
  keywords: {
    unknown: text("not verified"),
    favourable: text("favourable"),
    optimal: text("optimal"),
    none: text("no modification"),
    adjusted: text("adjusted or lapped"),
    end_relief: text("end relief"),
    crowned: text("crowning"),
    corrected: text("helix correction"),
    corrected_crowned: text("helix correction and crowning"),
    reducer: text("reducer"),
    fast: text("high-speed"),
    truck: text("truck gearbox"),
    open: text("open"),
    hand: text("hand drive"),
    instrument: text("instrument"),
    symmetric: text("symmetric"),
    asymmetric: text("asymmetric"),
    overhung: text("overhung"),
    steady: text("steady"),
    varying: text("varying"),
    light: text("light"),
    medium: text("medium"),
    heavy: text("heavy"),
    contact: text("contact"),
    bending: text("bending"),
    roller: text("roller"),
    ball: text("ball"),
  },
  verdict: gearPairVerdict,
  warnings: gearPairWarnings,
  notes: gearPairNotes,
};
