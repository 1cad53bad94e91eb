import { Key24Regular } from "@fluentui/react-icons";
import { KEY_CHECK } from "../../../functions/elements/shaft/key-check.js";
import { text } from "../../../functions/language.js";
import { phrase } from "../../../functions/messages/phrase.js";
import { HUB_MARGIN, KEY_LENGTHS, rateKey } from "../../../src/shaft/key.js";
import type { Chart, Point } from "../../charts/chart.js";
import { criteriaOn } from "../../model/criterion.js";
import type { Job } from "../../model/job.js";
import { KeySketch } from "./sketches.js";

const WORDS = {
  sound: text("The key bears the torque."),
  longer: text("The key is crushed. One of {length} mm would do."),
  crushed: text("The key is crushed, and no standard length would do."),
  standard: text("Standard lengths"),
  given: text("As given"),
  hub: text("The hub should be at least {margin} mm longer than the key."),
};

const PRESSURE_CHART: Chart = {
  title: text("Pressure against the key's length"),
  draw({ solved, colours }) {
    const { joint, b, pressure, allowedPressure, leastLength } = solved.result(KEY_CHECK);
    const shortest = Math.min(joint.length, Math.max(1.5 * b, 0.6 * leastLength));
    const longest = 1.6 * Math.max(joint.length, leastLength);
    const at = (length: number): Point => ({ x: length, y: rateKey({ ...joint, length }).pressure });
    return {
      x: { label: text("Length of the key"), unit: "mm", domain: [0.9 * shortest, longest] },
      y: { label: text("Pressure on the key's flank"), unit: "MPa", zero: true },
      lines: [
        {
          label: WORDS.standard,
          points: KEY_LENGTHS.filter((each) => each >= shortest && each <= longest).map(at),
          shape: "dots",
        },
        { label: WORDS.given, points: [{ x: joint.length, y: pressure }], shape: "dots" },
        {
          label: text("Allowed pressure"),
          points: [0, longest].map((x) => ({ x, y: allowedPressure })),
          shape: "dashed",
          colour: colours.muted,
        },
      ],
      caption: phrase(WORDS.hub, { margin: HUB_MARGIN }),
    };
  },
};

export const KEY_JOB: Job = {
  id: "key",
  subject: { id: "key", title: text("Parallel key") },
  title: text("Parallel key"),
  blurb: text("The standard section for a shaft, and the length that it needs."),
  icon: Key24Regular,
  sketch: KeySketch,
  groups: [
    {
      title: text("Parallel key"),
      fields: ["diameter", "torque", "length", "ends", "keys", "hub", "allowed_pressure"],
    },
  ],
  example: { diameter: 40, torque: 250, length: 56 },
  steps: [
    {
      id: "key",
      calls: KEY_CHECK,
      show: [
        "b",
        "h",
        "t1",
        "t2",
        "pressure",
        "allowed_pressure",
        "shear",
        "allowed_torque",
        "least_length",
        "standard_length",
      ],
      headline: ["pressure", "standard_length"],
    },
  ],
  charts: [PRESSURE_CHART],
  keywords: {
    round: text("both round"),
    one_round: text("one round"),
    square: text("both square"),
    steel: text("steel"),
    cast_iron: text("cast iron"),
  },
  verdict(solved) {
    const { passes, standardLength: length } = solved.result(KEY_CHECK);
    if (passes) return { tone: "pass", words: WORDS.sound };
    return { tone: "fail", words: length ? phrase(WORDS.longer, { length }) : WORDS.crushed };
  },
  criteria: (solved) => criteriaOn(solved, KEY_CHECK)("pressure", "≤", "allowed_pressure"),
  remarks: ["oddKeyLength"],
};
