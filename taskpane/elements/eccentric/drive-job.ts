import { ArrowRotateClockwise24Regular } from "@fluentui/react-icons";
import { ECC_DRIVE } from "../../../functions/elements/eccentric/ecc-drive.js";
import { ECC_PROFILE } from "../../../functions/elements/eccentric/ecc-profile.js";
import { formatNumber, text } from "../../../functions/language.js";
import { isWheelUndercut } from "../../../src/eccentric/drive.js";
import { lostContactWarnings } from "../../../src/eccentric/lone-roller.js";
import { ROLLER_FORCES_CHART, TOOTH_FORCE_CHART } from "./charts/forces.js";
import { OUTLINE_CHART } from "./charts/outline.js";
import { EccentricSketch } from "./eccentric-sketch.js";
import type { Job, Picker } from "../../model/job.js";

const SHORTENED = { z: 11, radius: 40, throw: 2.5, roller_radius: 5, flank_angle: 10 };

const EXAMPLES: Picker = {
  label: text("Example of an epicycloid"),
  choices: [
    { label: text("shortened"), values: SHORTENED },
    {
      label: text("elongated"),
      values: { ...SHORTENED, throw: 5, roller_radius: 3, flank_angle: 1 },
    },
  ],
};

const WORDS = {
  sound: text("The rollers fit, with no undercut"),
  undercut: text("The rollers undercut the wheel"),
  elongated: text("Elongated: one or two teeth carry"),
  lost: text("At times no roller drives the wheel"),
  clearance: text(
    "The outline has no running clearance, and no allowance for the cutter. The pressure is not checked against a material.",
  ),
};

export const ECCENTRIC_DRIVE_JOB: Job = {
  id: "eccentric-drive",
  title: text("Eccentric drive"),
  blurb: text("A cycloidal wheel's forces and outline, with its DXF."),
  icon: ArrowRotateClockwise24Regular,
  sketch: EccentricSketch,
  groups: [
    {
      title: text("Drive"),
      fields: ["z", "radius", "throw", "roller_radius", "width", "torque"],
      picker: EXAMPLES,
    },
    {
      title: text("One tooth in contact"),
      fields: ["flank_angle", "friction", "contact_radius"],
    },
  ],
  example: { ...SHORTENED, width: 10, torque: 50 },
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
    if (elongated) return { tone: "advice", words: WORDS.elongated };
    return isWheelUndercut(drive) ? { tone: "fail", words: WORDS.undercut } : { tone: "pass", words: WORDS.sound };
  },
  notes: () => [WORDS.clearance],
};
