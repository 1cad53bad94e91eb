import { Speaker124Regular } from "@fluentui/react-icons";
import { GEAR_ESTIMATE } from "../../../../functions/elements/gear/design/gear-estimate.js";
import { GEAR_SMOOTH, type SmoothRow } from "../../../../functions/elements/gear/design/gear-smooth.js";
import { DUTY_OPTIONS, STRESSES } from "../../../../functions/elements/gear/design/present-stresses.js";
import { GEAR_GEOMETRY } from "../../../../functions/elements/gear/gear-geometry.js";
import { INSPECTION_OPTIONS } from "../../../../functions/elements/gear/inspection.js";
import { type Text, text } from "../../../../functions/language.js";
import { describeFinding } from "../../../../functions/messages/findings.js";
import { type Phrase, phrase } from "../../../../functions/messages/phrase.js";
import { leastMarginOf } from "../../../../src/gear/design/stresses.js";
import { holdsValue } from "../../../model/fields.js";
import type { Job, Verdict } from "../../../model/job.js";
import type { Solved } from "../../../model/solved.js";
import { lineLengthChart, type Modernised } from "../charts/line-length.js";
import { GearSketch } from "../gear-sketch.js";
import { GOST_FACTORS } from "../standards.js";
import { GEAR_KEYWORDS, GEAR_PAIR, GEAR_REMARKS } from "../subject.js";
import { PAIR_GROUP } from "./gear-groups.js";
import { CHECK_LISTED_PAIR, describePair } from "./listed-pair.js";

const VERDICTS = {
  alreadyWhole: text("The overlap is already whole."),
  best: text("Best: {pair}."),
  overstressed: text("Overstressed: {pair}."),
  none: text("No redesign keeps the limits."),
};

const NOTES = {
  widthAccepted: text("A width of {width} mm alone would do, with a margin of {margin} %."),
  widthOverstressed: text(
    "A width of {width} mm alone would overstress the teeth by {excess} %, which is still accepted.",
  ),
  widthRejected: text("A width of {width} mm alone won't do. {why}"),
  ownStresses: text("Your own stresses are used. Clear them to have the pair rated to GOST."),
  unshifted: text("Only a change of width keeps your shifts: the other redesigns have none."),
  scaled: text(
    "The new stresses are scaled from the present ones, with the same load factors. Check the pair that you choose.",
  ),
};

// The constant-mesh pair of the KAMAZ-5320's gearbox.
const EXAMPLE_PAIR = { z1: 29, z2: 54, module: 3.5, helix: 24.8, width: 40 };
const EXAMPLE_STRESSES = { sigma_H: 758.3, sigma_HP: 874, sigma_F: 185.5, sigma_FP: 365.7 };

/** The present stresses have fields of their own: in a rating, two of these names would replace the allowed stresses. */
const present = (name: string): string => `present.${name}`;
const PRESENT = STRESSES.map(({ name }) => present(name));

/** How far from whole a drawing's rounded width can leave the overlap. */
const OVERLAP_ROUNDING = 0.005;

const namesOf = (quantities: readonly { readonly name: string }[]): string[] => quantities.map(({ name }) => name);
const toTenth = (value: number): number => Number(value.toFixed(1));

const bestOf = (solved: Solved): SmoothRow | undefined =>
  solved.result(GEAR_SMOOTH).rows.find(({ accepted }) => accepted);

function afterModernising(solved: Solved): Modernised[] {
  const best = bestOf(solved);
  return best ? [{ label: describePair(best.geometry), geometry: best.geometry }] : [];
}

function verdict(solved: Solved): Verdict {
  const { geometry } = solved.result(GEAR_GEOMETRY);
  const best = bestOf(solved);
  if (!best) return { tone: "fail", words: VERDICTS.none };
  const pair = describePair(best.geometry, solved);
  if (leastMarginOf(best.stresses) < 0) return { tone: "advice", words: phrase(VERDICTS.overstressed, { pair }) };
  const offWhole = Math.abs(geometry.epsBeta - Math.max(1, Math.round(geometry.epsBeta)));
  if (offWhole < OVERLAP_ROUNDING) return { tone: "pass", words: VERDICTS.alreadyWhole };
  return { tone: "pass", words: phrase(VERDICTS.best, { pair }) };
}

function widthNote({ geometry, stresses, accepted, findings }: SmoothRow): Phrase {
  const width = toTenth(geometry.pair.width);
  const margin = toTenth(100 * leastMarginOf(stresses));
  if (accepted && margin < 0) return phrase(NOTES.widthOverstressed, { width, excess: -margin });
  if (accepted) return phrase(NOTES.widthAccepted, { width, margin });
  const reason = findings.find(({ value = 0, limit = 0 }) => value > limit);
  return phrase(NOTES.widthRejected, { width, why: reason && describeFinding(reason) });
}

function notes(solved: Solved): (Text | Phrase)[] {
  const given = (name: string): boolean => holdsValue(solved.givens[name]);
  const ignoresDuty = PRESENT.every(given) && namesOf(DUTY_OPTIONS).some(given);
  const widthOnly = solved.result(GEAR_SMOOTH).rows.filter(({ change }) => change === "width");
  const { x1, x2 } = solved.result(GEAR_GEOMETRY).geometry.pair;
  return [
    ...widthOnly.map(widthNote),
    ...(x1 !== 0 || x2 !== 0 ? [NOTES.unshifted] : []),
    ...(ignoresDuty ? [NOTES.ownStresses] : []),
    NOTES.scaled,
  ];
}

export const QUIETER_JOB: Job = {
  id: "quieter",
  subject: GEAR_PAIR,
  title: text("Make it quieter"),
  blurb: text("Redesign a pair for smooth meshing in the same housing."),
  icon: Speaker124Regular,
  sketch: GearSketch,
  groups: [
    PAIR_GROUP,
    { title: text("Present stresses"), fields: PRESENT },
    {
      title: text("Or rate them to GOST"),
      fields: namesOf(DUTY_OPTIONS),
    },
    {
      title: text("Limits of the search"),
      fields: ["max_width", "module_change", "helix_change", "ratio_error"],
    },
  ],
  example: {
    ...EXAMPLE_PAIR,
    ...Object.fromEntries(Object.entries(EXAMPLE_STRESSES).map(([name, value]) => [present(name), value])),
  },
  steps: [
    {
      id: "geometry",
      calls: GEAR_GEOMETRY,
      title: text("The present pair"),
      omit: namesOf(INSPECTION_OPTIONS),
      show: ["aw", "eps_beta", "lmin_ratio"],
      headline: ["eps_beta", "lmin_ratio"],
    },
    {
      id: "smooth",
      calls: GEAR_SMOOTH,
      title: text("Redesigns"),
      inputs: { ...GOST_FACTORS, ...Object.fromEntries(STRESSES.map(({ name }) => [name, { field: present(name) }])) },
      show: ["z1", "z2", "module", "helix", "width", "margin", "verdict", "ratio_error", "sigma_H", "sigma_F"],
      details: ["ratio_error", "sigma_H", "sigma_F"],
      rowAction: {
        ...CHECK_LISTED_PAIR,
        // The present stresses are not the new pair's.
        values: (row: SmoothRow, solved) => ({
          ...CHECK_LISTED_PAIR.values(row, solved),
          ...Object.fromEntries(PRESENT.map((name) => [name, ""])),
        }),
      },
    },
    {
      id: "estimate",
      calls: GEAR_ESTIMATE,
      title: text("First estimate of a gearbox"),
      needs: ["output_torque"],
      omit: ["ka"],
      show: ["aw_min", "aw_max", "aw_standard", "width_min", "width_max"],
    },
  ],
  charts: [lineLengthChart(afterModernising)],
  keywords: {
    ...GEAR_KEYWORDS,
    accepted: text("yes"),
    rejected: text("no"),
    truck: text("truck"),
    car: text("car"),
  },
  verdict,
  remarks: GEAR_REMARKS,
  notes,
};
