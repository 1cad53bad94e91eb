import { ArrowRotateClockwise24Regular } from "@fluentui/react-icons";
import { number } from "../../../functions/cells/number-quantity.js";
import { ECC_DRIVE } from "../../../functions/elements/eccentric/ecc-drive.js";
import { ECC_PROFILE } from "../../../functions/elements/eccentric/ecc-profile.js";
import { formatNumber, text } from "../../../functions/language.js";
import { isWheelUndercut } from "../../../src/eccentric/drive.js";
import { lostContactWarnings } from "../../../src/eccentric/lone-roller.js";
import { askedValue, criteriaOn } from "../../model/criterion.js";
import type { Criterion, Job, Picker } from "../../model/job.js";
import type { Solved } from "../../model/solved.js";
import { isMet } from "../../model/verdict.js";
import { ROLLER_FORCES_CHART, TOOTH_FORCE_CHART } from "./charts/forces.js";
import { OUTLINE_CHART } from "./charts/outline.js";
import { EccentricSketch } from "./eccentric-sketch.js";

const SHORTENED = { z: 11, radius: 40, throw: 2.5, roller_radius: 5, flank_angle: 10 };

const EXAMPLES: Picker = {
  label: text("Example of an epicycloid"),
  ofExamples: true,
  choices: [
    { label: text("shortened"), values: SHORTENED },
    {
      label: text("elongated"),
      values: { ...SHORTENED, throw: 5, roller_radius: 3, flank_angle: 1 },
    },
  ],
};

const ALLOWED_PRESSURE = number({
  name: "allowed_pressure",
  symbol: "p_P",
  unit: "MPa",
  range: { min: 10, max: 4000 },
  optional: true,
  label: text("Allowed pressure"),
  help: text("That of the softer of the wheel and the rollers, for the life that you need."),
});

const criteria = (solved: Solved): Criterion[] =>
  criteriaOn(solved, ECC_DRIVE)("pmax", "≤", askedValue(solved, ALLOWED_PRESSURE));

const WORDS = {
  unchecked: text("The rollers fit. To check the pressure, give `allowed_pressure`."),
  dented: text("No steel bears this pressure."),
  overloaded: text("The pressure is over the allowed one."),
  sound: text("The rollers fit, with no undercut, and bear the load."),
  undercut: text("The rollers undercut the wheel."),
  elongated: text("Elongated: one or two teeth carry."),
  lost: text("At times no roller drives the wheel."),
  clearance: text("The outline has no running clearance, and no allowance for the cutter."),
};

export const ECCENTRIC_DRIVE_JOB: Job = {
  id: "eccentric-drive",
  subject: { id: "eccentric-drive", title: text("Eccentric drive") },
  asks: [ALLOWED_PRESSURE],
  title: text("Eccentric drive"),
  blurb: text("A cycloidal wheel's forces and outline, with its DXF."),
  icon: ArrowRotateClockwise24Regular,
  sketch: EccentricSketch,
  groups: [
    {
      title: text("Drive"),
      fields: ["z", "radius", "throw", "roller_radius", "width", "torque", ALLOWED_PRESSURE.name],
      picker: EXAMPLES,
    },
    {
      title: text("One tooth in contact"),
      fields: ["flank_angle", "friction", "contact_radius"],
    },
  ],
  example: { ...SHORTENED, width: 10, torque: 50, allowed_pressure: 1500 },
  steps: [
    {
      id: "drive",
      calls: ECC_DRIVE,
      show: [
        "ratio",
        "lambda",
        "tip_diameter",
        "root_diameter",
        "max_roller_radius",
        "fmax",
        "fmax_exact",
        "pmax",
        "one_tooth_force",
      ],
      headline: ["ratio", "pmax"],
    },
    { id: "profile", calls: ECC_PROFILE, title: text("Points of the outline") },
  ],
  charts: [OUTLINE_CHART, TOOTH_FORCE_CHART, ROLLER_FORCES_CHART],
  actions: [
    {
      label: text("Download the outline as DXF"),
      async run(solved) {
        const { z, radius, throw: e, roller_radius: r, tolerance } = solved.input(ECC_PROFILE);
        const outline = solved.result(ECC_PROFILE).rows.slice(0, -1);
        const { outlineDxf } = await import("../../../files/dxf.js");
        const sizes = Object.entries({ z, R: radius, e, r }).map(([symbol, size]) => symbol + formatNumber(size, "en"));
        return {
          file: {
            name: `wheel-${sizes.join("-")}.dxf`,
            type: "image/vnd.dxf",
            content: outlineDxf(outline, tolerance),
          },
        };
      },
    },
  ],
  verdict(solved) {
    const { drive, elongated } = solved.result(ECC_DRIVE);
    if (lostContactWarnings(drive).length > 0) return { tone: "fail", words: WORDS.lost };
    if (!criteria(solved).every(isMet)) return { tone: "fail", words: WORDS.overloaded };
    if (solved.steps.some(({ warnings }) => warnings.some(({ code }) => code === "rollersDent")))
      return { tone: "fail", words: WORDS.dented };
    if (elongated) return { tone: "advice", words: WORDS.elongated };
    if (isWheelUndercut(drive)) return { tone: "fail", words: WORDS.undercut };
    return criteria(solved).length > 0
      ? { tone: "pass", words: WORDS.sound }
      : { tone: "advice", words: WORDS.unchecked };
  },
  criteria,
  notes: () => [WORDS.clearance],
};
