import { DataSunburst24Regular, Molecule24Regular } from "@fluentui/react-icons";
import { MEMBERS } from "../../../functions/elements/planetary/members.js";
import { PLANETARY_GEOMETRY } from "../../../functions/elements/planetary/planetary-geometry.js";
import { PLANETARY_RATING } from "../../../functions/elements/planetary/planetary-rating.js";
import { PLANETARY_TEETH, type ToothSet } from "../../../functions/elements/planetary/planetary-teeth.js";
import { text } from "../../../functions/language.js";
import { phrase } from "../../../functions/messages/phrase.js";
import { assembles } from "../../../src/planetary/geometry.js";
import { planetaryMargin } from "../../../src/planetary/rating.js";
import { criteriaOn } from "../../model/criterion.js";
import type { Criterion, Job, RowAction, Subject } from "../../model/job.js";
import type { Solved } from "../../model/solved.js";
import { VARYING_LOAD_GROUP } from "../gear/jobs/gear-groups.js";
import { GEAR_KEYWORDS } from "../gear/subject.js";
import { FIRST_SET_CHART, SAFETY_CHART, SET_CHART } from "./charts.js";
import { PlanetarySketch } from "./planetary-sketch.js";

const STAGE: Subject = {
  id: "planetary",
  title: text("Planetary stage"),
  defaults: { trim_ring: "yes", load_floor: "yes" },
};

const KEYWORDS = {
  ...GEAR_KEYWORDS,
  ...{ sun: MEMBERS[1], ring: MEMBERS[3], carrier: text("carrier") },
};

const WORDS = {
  found: text("The first set has {sun}, {planet} and {ring} teeth."),
  trimmed: text("Every set needs its ring's tips trimmed to clear the planet's fillet, as the check does."),
  sound: text("Every gear bears the load."),
  uneven: text("The gears bear the load, but the planets can't be evenly spaced."),
  weak: text("A gear is overloaded."),
  method: text(
    "Both meshes are rated to ISO 6336, since GOST 21354 doesn't rate a ring. The efficiency leaves out bearings, seals and churning.",
  ),
  unchecked: text("The carrier, the pins, the planets' bearings and the ring's mounting are not checked."),
};

const CHECK_SET: RowAction<ToothSet> = {
  label: text("Check this set"),
  opens: "planetary",
  values({ geometry: { set, sunMesh } }) {
    const { sun, planet, ring, x1, centre } = set;
    // The planet's shift gives the same set at any module, which a centre distance wouldn't.
    const shifts = centre === undefined ? { x1: "", x2: "" } : { x1, x2: Number(sunMesh.wheel.x.toFixed(4)) };
    return { sun, planet, ring, ...shifts, centre: "", da1: "", da2: "", da3: "" };
  },
};

export const TEETH_JOB: Job = {
  id: "planetary-teeth",
  subject: STAGE,
  title: text("Find teeth for a planetary stage"),
  blurb: text("Sets for a ratio that are coaxial, assemble and have room."),
  icon: Molecule24Regular,
  sketch: PlanetarySketch,
  groups: [
    { title: text("Ratio"), fields: ["ratio", "ratio_error", "held"] },
    { title: text("Gears"), fields: ["planets", "shifts", "z_min"] },
  ],
  example: { ratio: 5, planets: 3 },
  steps: [
    {
      id: "sets",
      calls: PLANETARY_TEETH,
      title: text("Tooth sets"),
      omit: ["sun", "module"],
      show: ["sun", "planet", "ring", "ratio", "centre_m", "x1", "x2", "x3"],
      details: ["centre_m", "x1", "x2", "x3"],
      rowAction: CHECK_SET,
    },
  ],
  charts: [FIRST_SET_CHART],
  keywords: { ...KEYWORDS, any: text("with or without"), none: text("without shifts"), only: text("only with shifts") },
  verdict(solved) {
    const set = solved.result(PLANETARY_TEETH).rows[0]?.geometry.set;
    return set && { tone: "pass", words: phrase(WORDS.found, { sun: set.sun, planet: set.planet, ring: set.ring }) };
  },
  notes: () => [WORDS.trimmed],
};

const ofEach = (...names: string[]): string[] => names.flatMap((name) => [1, 2, 3].map((member) => name + member));

function criteria(solved: Solved): Criterion[] {
  const { SHmin, SFmin } = solved.result(PLANETARY_RATING).sunMesh.rated.conditions;
  const holds = criteriaOn(solved, PLANETARY_RATING);
  return [
    ...ofEach("SH").flatMap((name) => holds(name, "≥", SHmin)),
    ...ofEach("SF").flatMap((name) => holds(name, "≥", SFmin)),
  ];
}

export const PLANETARY_JOB: Job = {
  id: "planetary",
  subject: STAGE,
  title: text("Check a planetary stage"),
  blurb: text("Both meshes' strength, efficiency and the planets' bearings."),
  icon: DataSunburst24Regular,
  sketch: PlanetarySketch,
  groups: [
    { title: text("Gears"), fields: ["sun", "planet", "ring", "planets", "module", "helix", "width"] },
    { title: text("Shifts"), fields: ["x1", "x2", "centre"] },
    { title: text("Load"), fields: ["held", "power", "speed", "hours", "KA"] },
    { title: text("Materials and accuracy"), fields: [...ofEach("material"), "grade", "sharing_level", "pattern"] },
    VARYING_LOAD_GROUP,
  ],
  // The first stage of a winch, with a floating sun.
  example: {
    ...{ sun: 21, planet: 30, ring: 81, planets: 3, module: 2.5, helix: 0, width: 32 },
    ...{ power: 22, speed: 1460, hours: 10_000, KA: 1.25, grade: 7, sharing_level: 2, pattern: "favourable" },
    material1: "18CrNiMo7-6 carburised 60 HRC",
    material2: "18CrNiMo7-6 carburised 60 HRC",
    material3: "42CrMo4 improved 300 HB",
  },
  steps: [
    {
      id: "rating",
      calls: PLANETARY_RATING,
      title: text("Strength to ISO 6336"),
      // prettier-ignore
      show: [
        "verdict", ...ofEach("SH", "SF"), "margin", "margin_peak", "allowed_power", "sigma_H12", "sigma_H23",
        ...ofEach("sigma_F"), "Kgamma", "KHbeta12", "KHbeta23",
      ],
      headline: ["margin"],
    },
    {
      id: "flow",
      calls: PLANETARY_RATING,
      title: text("Speeds, torques and the planets' bearings"),
      // prettier-ignore
      show: [
        "efficiency", "output_torque", "sun_speed", "ring_speed", "carrier_speed", "planet_speed",
        "sun_torque", "ring_torque", "carrier_torque", "Ft", "pin_load", "bearing_load", "bearing_C",
      ],
    },
    {
      id: "geometry",
      calls: PLANETARY_GEOMETRY,
      title: text("Geometry"),
      show: [
        "ratio",
        "aw",
        "assembles",
        "neighbour_gap",
        ...ofEach("x", "d", "da", "df"),
        "eps_alpha12",
        "eps_alpha23",
      ],
      headline: ["ratio"],
    },
  ],
  charts: [SET_CHART, SAFETY_CHART],
  keywords: KEYWORDS,
  criteria,
  remarks: ["isoUnmodified", "isoCutterAssumed", "lossFactorOutOfRange"],
  verdict(solved) {
    const rating = solved.result(PLANETARY_RATING);
    if (planetaryMargin(rating) < 0) return { tone: "fail", words: WORDS.weak };
    return assembles(rating.rated.geometry.set)
      ? { tone: "pass", words: WORDS.sound }
      : { tone: "advice", words: WORDS.uneven };
  },
  notes: () => [WORDS.method, WORDS.unchecked],
};
