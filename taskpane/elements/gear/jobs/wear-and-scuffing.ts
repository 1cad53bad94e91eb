import { Drop24Regular } from "@fluentui/react-icons";
import { fromSolver, unitOf } from "../../../../functions/cells/units.js";
import { GEAR_LIMITS, LIMIT_NAMES } from "../../../../functions/elements/gear/durability/gear-limits.js";
import { GEAR_SCUFFING } from "../../../../functions/elements/gear/durability/gear-scuffing.js";
import { GEAR_WEAR } from "../../../../functions/elements/gear/durability/gear-wear.js";
import { GEAR_NAMES } from "../../../../functions/elements/gear/per-gear.js";
import { type Text, text } from "../../../../functions/language.js";
import { leastFilm } from "../../../../src/gear/durability/scuffing.js";
import { criteriaOn, hasStep } from "../../../model/criterion.js";
import type { Criterion, Job, Step, Verdict } from "../../../model/job.js";
import type { Solved } from "../../../model/solved.js";
import { isMet } from "../../../model/verdict.js";
import { FILM_CHART, FLASH_CHART, WEAR_CHART } from "../charts/flank-durability.js";
import { POWER_LIMITS_CHART } from "../charts/power-limits.js";
import { GearSketch } from "../gear-sketch.js";
import { GOST, GOST_FACTORS, standardOf, STANDARDS } from "../standards.js";
import { GEAR_KEYWORDS, GEAR_PAIR, GEAR_REMARKS } from "../subject.js";
import { LOAD_GROUP, PAIR_GROUP, STANDARD_GROUP } from "./gear-groups.js";
import { isRated, ratingId, ratingStep, ratingWarnings } from "./rating-step.js";

const VERDICTS = {
  scuffs: text("The flanks will scuff."),
  tooWeak: text("The teeth aren't strong enough."),
  wearsOut: text("The teeth wear out too soon."),
  lowMargin: text("The margin against scuffing is too small."),
  overLimit: text("With the load factors, the power is over the limit for scuffing."),
  thinFilm: text("No scuffing, but the oil film is thin."),
  sound: text("No scuffing, and the oil film holds."),
};

const NOTES = {
  coefficient: text(
    "Wear is only as good as its coefficient, which differs tenfold between like gears. To find yours, clear it and give a measured wear.",
  ),
  twoFactors: text(
    "Wear and scuffing take the load factor `KH`; the power limits take `KA` and the rating's own factors.",
  ),
  chartStrength: text("In the chart of power limits, the strength is to GOST 21354 under a steady load."),
};

function criteria(solved: Solved): Criterion[] {
  const { leastMargin } = solved.result(GEAR_SCUFFING).mesh.lubrication;
  const wearStep = ["wear", "measured-wear"].find((id) => hasStep(solved, id));
  const limits = hasStep(solved, "limits") ? solved.result(GEAR_LIMITS).rated.load : undefined;
  const power = limits && fromSolver(limits.torque * limits.speed, unitOf("kW"));
  return [
    ...criteriaOn(solved, GEAR_SCUFFING)("margin", "≥", leastMargin),
    ...(wearStep
      ? criteriaOn(solved, GEAR_WEAR, wearStep)(
          "life",
          "≥",
          fromSolver(solved.result(GEAR_WEAR, wearStep).time, unitOf("h")),
        )
      : []),
    ...(limits ? criteriaOn(solved, GEAR_LIMITS)("scuffing_power", "≥", power) : []),
    ...(isRated(solved) ? criteriaOn(solved, standardOf(solved).calls, ratingId(solved))("reserve", "≥", 1) : []),
  ];
}

/** By the result that falls short, the gravest first. */
const FAILURES = {
  reserve: VERDICTS.tooWeak,
  life: VERDICTS.wearsOut,
  margin: VERDICTS.lowMargin,
  scuffing_power: VERDICTS.overLimit,
};

function verdictOn(solved: Solved): Verdict {
  const { mesh, heat } = solved.result(GEAR_SCUFFING);
  if (heat.margin < 0) return { tone: "fail", words: VERDICTS.scuffs };
  const unmet = criteria(solved).flatMap((each) => (isMet(each) ? [] : each.measure.name));
  const [, words] = Object.entries(FAILURES).find(([name]) => unmet.includes(name)) ?? [];
  if (words) return { tone: "fail", words };
  if (leastFilm(mesh).lambda < mesh.lubrication.leastLambda) return { tone: "advice", words: VERDICTS.thinFilm };
  return { tone: "pass", words: VERDICTS.sound };
}

function notesOn(solved: Solved): Text[] {
  return [
    ...(solved.givens["coefficient"] ? [NOTES.coefficient] : []),
    NOTES.twoFactors,
    ...(hasStep(solved, "limits") ? [NOTES.chartStrength] : []),
  ];
}

const WEAR: Step = {
  id: "wear",
  calls: GEAR_WEAR,
  title: text("Wear"),
  show: ["wear1", "wear2", "life", "verdict"],
};

export const WEAR_AND_SCUFFING_JOB: Job = {
  id: "wear-and-scuffing",
  subject: GEAR_PAIR,
  title: text("Wear and scuffing"),
  blurb: text("Oil film, flank temperature, wear life and the power they allow."),
  icon: Drop24Regular,
  sketch: GearSketch,
  groups: [
    STANDARD_GROUP,
    PAIR_GROUP,
    { ...LOAD_GROUP, fields: [...LOAD_GROUP.fields, "hours", "KA"] },
    { title: text("Oil"), fields: ["oil", "oil_temperature", "fzg"] },
    { title: text("Teeth"), fields: ["material1", "material2", "grade", "Ra"] },
    {
      title: text("Wear coefficient, or a measurement"),
      fields: ["coefficient", "measured", "measured_hours", "wear_limit"],
    },
  ],
  // The pair of GOST 21354's worked example, case-hardened and finely ground. The wear coefficient is only an illustration.
  example: {
    ...{ z1: 32, z2: 64, module: 5, helix: 16.25, width: 60, power: 230, speed: 1100, hours: 10_000 },
    ...{ oil: 220, oil_temperature: 60, fzg: 8, grade: 6, Ra: 0.32, coefficient: 2e-13, wear_limit: 0.1 },
    material1: "18CrNiMo7-6 carburised 60 HRC",
    material2: "18CrNiMo7-6 carburised 60 HRC",
  },
  steps: [
    {
      id: "scuffing",
      calls: GEAR_SCUFFING,
      title: text("Scuffing and oil film"),
      show: [
        "flash",
        "contact_temperature",
        "scuffing_temperature",
        "margin",
        "load_margin",
        "verdict",
        "film",
        "lambda",
      ],
      headline: ["margin", "lambda"],
    },
    { ...WEAR, needs: ["coefficient"] },
    { ...WEAR, id: "measured-wear", needs: ["measured"], show: ["coefficient", ...(WEAR.show ?? [])] },
    {
      id: "limits",
      calls: GEAR_LIMITS,
      title: text("Power limits"),
      outOfScope: GOST.outOfScope,
      show: ["scuffing_power", "film_regime", "oil_needed", "Ra_needed"],
      inputs: GOST_FACTORS,
      needs: ["material1", "material2"],
    },
    ...STANDARDS.map((standard) => ({ ...ratingStep(standard), show: ["allowed_power", "reserve"] })),
  ],
  charts: [FLASH_CHART, FILM_CHART, WEAR_CHART, POWER_LIMITS_CHART],
  remarks: GEAR_REMARKS,
  keywords: {
    ...GEAR_KEYWORDS,
    ...LIMIT_NAMES,
    boundary: text("boundary"),
    mixed: text("mixed"),
    full: text("full film"),
    pinion: GEAR_NAMES[1],
    wheel: GEAR_NAMES[2],
    archard: text("Archard's"),
    abrasive: text("abrasive"),
    bath: text("bath"),
    spray: text("spray"),
    dowson: text("Dowson–Higginson"),
    grubin: text("Grubin"),
  },
  verdict: verdictOn,
  criteria,
  warnings: ratingWarnings,
  notes: notesOn,
};
