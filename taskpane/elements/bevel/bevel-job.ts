import { ArrowTurnRight24Regular } from "@fluentui/react-icons";
import { BEVEL_GEOMETRY } from "../../../functions/elements/bevel/bevel-geometry.js";
import { BEVEL_RATING } from "../../../functions/elements/bevel/bevel-rating.js";
import { type Text, text } from "../../../functions/language.js";
import { criteriaOn } from "../../model/criterion.js";
import type { Criterion, Job, Verdict } from "../../model/job.js";
import type { Solved } from "../../model/solved.js";
import { BevelSketch } from "./bevel-sketch.js";
import { blankChart, SECTION_CHART } from "./section-charts.js";
import { BEVEL_POWER_CHART, THRUST_CHART } from "./load-charts.js";

const WORDS = {
  pits: text("The flanks would pit."),
  breaks: text("The teeth would break."),
  both: text("The flanks would pit, and the teeth break."),
  sound: text("Both gears bear the load."),
  concave: text(
    "The forces are those with the pinion's concave flank loaded. Give its hand and rotation to check that.",
  ),
  unchecked: text("The load is steady. Peak loads, scuffing, the shafts and the bearings are not checked."),
};

function criteria(solved: Solved): Criterion[] {
  const { SHmin } = solved.result(BEVEL_RATING).rated.conditions;
  const holds = criteriaOn(solved, BEVEL_RATING);
  return [
    ...["SH1", "SH2"].flatMap((name) => holds(name, "≥", SHmin)),
    ...["SF1", "SF2"].flatMap((name) => holds(name, "≥", "SFmin")),
  ];
}

function verdict(solved: Solved): Verdict {
  const { pinion, wheel, SFmin, rated } = solved.result(BEVEL_RATING);
  const pits = Math.min(pinion.SH, wheel.SH) < rated.conditions.SHmin;
  const breaks = Math.min(pinion.SF, wheel.SF) < SFmin;
  if (!pits && !breaks) return { tone: "pass", words: WORDS.sound };
  return { tone: "fail", words: pits && breaks ? WORDS.both : pits ? WORDS.pits : WORDS.breaks };
}

function notes(solved: Solved): Text[] {
  const { geometry, conditions } = solved.result(BEVEL_RATING).rated;
  const isAssumed = geometry.pair.spiral > 0 && !(conditions.flank ?? conditions.hand ?? conditions.rotation);
  return isAssumed ? [WORDS.concave, WORDS.unchecked] : [WORDS.unchecked];
}

const ofEach = (...names: string[]): string[] => names.flatMap((name) => [`${name}1`, `${name}2`]);

export const BEVEL_JOB: Job = {
  id: "bevel",
  subject: { id: "bevel", title: text("Bevel pair") },
  title: text("Check a bevel pair"),
  blurb: text("Straight or spiral: sizes for the drawing, forces and strength."),
  icon: ArrowTurnRight24Regular,
  sketch: BevelSketch,
  groups: [
    { title: text("Gears"), fields: ["z1", "z2", "module", "spiral", "width", "shaft_angle", "system", "x1"] },
    { title: text("Load"), fields: ["power", "speed", "hours", "KA", "hand", "rotation"] },
    { title: text("Materials and accuracy"), fields: ["material1", "material2", "fpt", "overhung"] },
  ],
  // The first stage of a conveyor's reducer.
  example: {
    z1: 16,
    z2: 45,
    module: 4.5,
    spiral: 35,
    width: 32,
    power: 30,
    speed: 1470,
    hours: 20_000,
    KA: 1.25,
    hand: "left",
    rotation: "cw",
    material1: "20ХН3А carburised 60 HRC",
    material2: "20ХН3А carburised 58 HRC",
    fpt: 14,
  },
  steps: [
    {
      id: "rating",
      calls: BEVEL_RATING,
      title: text("Rating and forces"),
      show: [
        ...["verdict", "allowed_power", ...ofEach("SH", "SF"), "sigma_H", ...ofEach("sigma_F")],
        ...["T2", "speed2", "Ft", ...ofEach("Fa", "Fr"), "flank", "eps_gamma"],
      ],
      headline: ["SH1", "SF1"],
    },
    {
      id: "geometry",
      calls: BEVEL_GEOMETRY,
      title: text("Sizes for the drawings"),
      show: [
        ...["u", "Re", "mn", "x1", "he"],
        ...ofEach("delta", "delta_a", "delta_f", "de", "dm", "dae", "crown", "hae", "smn", "sce", "hce"),
      ],
    },
  ],
  charts: [
    SECTION_CHART,
    blankChart("pinion", text("The pinion's blank")),
    blankChart("wheel", text("The wheel's blank")),
    THRUST_CHART,
    BEVEL_POWER_CHART,
  ],
  keywords: {
    gleason: text("Gleason"),
    gost: text("GOST 19624"),
    iso: text("ISO 23509"),
    plain: text("no shift"),
    standard: text("to the apex"),
    uniform: text("uniform depth"),
    slot: text("constant slot width"),
    left: text("left"),
    right: text("right"),
    cw: text("clockwise"),
    ccw: text("anticlockwise"),
    concave: text("concave"),
    convex: text("convex"),
    neither: text("neither gear"),
    one: text("one gear"),
    both: text("both gears"),
    full_load: text("every set, at full load"),
    light_load: text("every set, at a light load"),
    sample: text("a sample set"),
    low: text("slight"),
    high: text("strong"),
  },
  criteria,
  remarks: ["bevelStraightUnconfirmed", "bevelSteelUnconfirmed"],
  verdict,
  notes,
};
