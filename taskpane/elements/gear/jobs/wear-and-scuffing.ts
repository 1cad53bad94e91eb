import { Drop24Regular } from "@fluentui/react-icons";
import { GEAR_LIMITS, LIMIT_NAMES } from "../../../../functions/elements/gear/durability/gear-limits.js";
import { GEAR_SCUFFING } from "../../../../functions/elements/gear/durability/gear-scuffing.js";
import { GEAR_WEAR } from "../../../../functions/elements/gear/durability/gear-wear.js";
import { GEAR_NAMES } from "../../../../functions/elements/gear/per-gear.js";
import { type Text, text } from "../../../../functions/language.js";
import { leastFilm } from "../../../../src/gear/durability/scuffing.js";
import { flankWearLife } from "../../../../src/gear/durability/wear.js";
import { attempt } from "../../../model/attempt.js";
import type { Job, Step, Verdict } from "../../../model/job.js";
import type { Solved } from "../../../model/solve.js";
import { FILM_CHART, FLASH_CHART, WEAR_CHART } from "../charts/flank-durability.js";
import { POWER_LIMITS_CHART } from "../charts/power-limits.js";
import { GearSketch } from "../gear-sketch.js";
import { LOAD_GROUP, PAIR_GROUP } from "./gear-groups.js";

const VERDICTS = {
  scuffs: text("The flanks will scuff."),
  tooWeak: text("The teeth aren't strong enough."),
  wearsOut: text("The teeth wear out too soon."),
  lowMargin: text("The margin against scuffing is too small."),
  thinFilm: text("No scuffing, but the oil film is thin."),
  sound: text("No scuffing, and the oil film holds."),
};

const NOTES = {
  unrelieved: text("Wear and temperature are for unrelieved teeth. Tip relief lowers both at A and E."),
  coefficient: text(
    "Wear is only as good as its coefficient, which differs tenfold between like gears. To find yours, clear it and give a measured wear.",
  ),
  twoFactors: text("Wear and scuffing take the load factor `KH`; the power limits take the application factor `KA`."),
};

function verdictOn(solved: Solved): Verdict {
  const { mesh, heat } = solved.result(GEAR_SCUFFING);
  const wearsOut = attempt(() => {
    const { wear, allowedDepth, time } = solved.result(GEAR_WEAR);
    return flankWearLife(wear, allowedDepth) < time;
  });
  const tooWeak = attempt(() => {
    const { rated, powerOf } = solved.result(GEAR_LIMITS);
    return powerOf("strength") < rated.load.torque * rated.load.speed;
  });
  if (heat.margin < 0) return { tone: "fail", words: VERDICTS.scuffs };
  if (tooWeak) return { tone: "fail", words: VERDICTS.tooWeak };
  if (wearsOut) return { tone: "fail", words: VERDICTS.wearsOut };
  if (heat.margin < mesh.lubrication.leastMargin) return { tone: "fail", words: VERDICTS.lowMargin };
  if (leastFilm(mesh).lambda < mesh.lubrication.leastLambda) return { tone: "advice", words: VERDICTS.thinFilm };
  return { tone: "pass", words: VERDICTS.sound };
}

function notesOn({ givens }: Solved): Text[] {
  return [
    NOTES.unrelieved,
    ...(givens["coefficient"] ? [NOTES.coefficient] : []),
    ...(givens["KH"] || givens["KA"] ? [NOTES.twoFactors] : []),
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
  title: text("Wear and scuffing"),
  blurb: text("Oil film, flank temperature, wear life and the power they allow."),
  icon: Drop24Regular,
  sketch: GearSketch,
  groups: [
    PAIR_GROUP,
    { ...LOAD_GROUP, fields: [...LOAD_GROUP.fields, "hours"] },
    { title: text("Oil"), fields: ["oil", "oil_temperature", "fzg"] },
    { title: text("Teeth"), fields: ["material1", "material2", "grade", "Ra"] },
    {
      title: text("Wear coefficient, or a measurement"),
      fields: ["coefficient", "measured", "measured_hours", "wear_limit"],
    },
  ],
  // The pair of GOST 21354's worked example, case-hardened and finely ground. The wear coefficient is only an illustration.
  example: {
    ...{ z1: 32, z2: 64, module: 5, helix: 16.25, width: 60, power: 310, speed: 1500, hours: 10_000 },
    ...{ oil: 220, oil_temperature: 60, fzg: 8, grade: 6, Ra: 0.32, coefficient: 2e-13, wear_limit: 0.1 },
    material1: "18CrNiMo7-6 60 HRC",
    material2: "18CrNiMo7-6 60 HRC",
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
        "film_verdict",
      ],
      headline: ["margin", "lambda"],
    },
    { ...WEAR, needs: ["coefficient"] },
    { ...WEAR, id: "measured-wear", needs: ["measured"], show: ["coefficient", ...(WEAR.show ?? [])] },
    {
      id: "limits",
      calls: GEAR_LIMITS,
      title: text("Power limits"),
      show: ["strength_power", "film_power", "scuffing_power", "governs"],
      // Here KH would replace all of the rating's own load factors.
      omit: ["KH"],
      needs: ["material1", "material2"],
    },
  ],
  charts: [FLASH_CHART, FILM_CHART, WEAR_CHART, POWER_LIMITS_CHART],
  keywords: {
    ...LIMIT_NAMES,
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
  notes: notesOn,
};
