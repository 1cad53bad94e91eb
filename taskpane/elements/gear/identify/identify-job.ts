import { Ruler24Regular } from "@fluentui/react-icons";
import {
  adviceOf,
  GEAR_IDENTIFY,
  type IdentityRow,
} from "../../../../functions/elements/gear/identify/gear-identify.js";
import { text, type Text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import type { Finding } from "../../../../src/findings.js";
import type { Action, FieldGroup, Job, RowAction } from "../../../model/job.js";
import type { Solved } from "../../../model/solved.js";
import { DRAWING_JOB } from "../drawing/drawing-job.js";
import { GEAR_PAIR_JOB } from "../jobs/gear-pair.js";
import { GEAR_PAIR } from "../subject.js";
import { LIKELIHOOD_CHART, nameOf, RIVAL_TEETH_CHART } from "./charts.js";
import { identifiedPair } from "./identified-pair.js";
import { MeasuringSketch } from "./measuring-sketch.js";
import { wornField } from "./worn-field.js";

const WORDS = {
  found: text("The gear is {gear}, with x = {x}."),
  tied: text("It may be {gear}: measure further."),
  hand: text("The replacement must have the old gear's hand, and its face width: no measurement here gives them."),
};

/** What casts doubt on a listed gear goes with it into the design. */
function doubtsOf(row: IdentityRow, solved: Solved): Finding[] {
  const { rows, warnings = [] } = solved.result(GEAR_IDENTIFY);
  return row === rows[0] ? [...warnings] : [{ code: "unlikelyIdentity", value: Number(row.probability.toFixed(3)) }];
}

const firstRow = (solved: Solved): IdentityRow | undefined => solved.result(GEAR_IDENTIFY).rows[0];

/** Opens another job with the first gear. */
const goOn = ({ title, id: opens }: Job): Action => ({
  label: title,
  run(solved) {
    const row = firstRow(solved);
    return { values: row ? identifiedPair(row) : {}, doubts: row ? doubtsOf(row, solved) : [], opens };
  },
});

const DRAW_LISTED_GEAR: RowAction<IdentityRow> = {
  label: text("Draw this gear"),
  opens: DRAWING_JOB.id,
  values: identifiedPair,
  doubts: doubtsOf,
};

const group = (title: Text, ...names: string[]): FieldGroup => ({ title, fields: names.map(wornField) });

const EXAMPLE = {
  teeth: 19,
  tip_diameter: 86.15,
  across: "yes",
  span: 31.36,
  span_teeth: 3,
  next_span: 43.15,
  mate_teeth: 60,
  centre: 160,
};

export const IDENTIFY_JOB: Job = {
  id: "gear-identify",
  subject: GEAR_PAIR,
  title: text("Identify a worn gear"),
  blurb: text("Its module, pressure angle, helix and shift, from a caliper's readings."),
  icon: Ruler24Regular,
  sketch: MeasuringSketch,
  groups: [
    group(text("The gear"), "teeth", "tip_diameter", "across", "span", "span_teeth", "next_span"),
    group(text("If you can measure or know them"), "depth", "tip_helix", "helix", "precision"),
    group(text("Its mate, if it has one"), "mate_teeth", "centre", "mate_tip_diameter", "mate_span", "mate_span_teeth"),
  ],
  example: Object.fromEntries(Object.entries(EXAMPLE).map(([name, value]) => [wornField(name), value])),
  steps: [
    {
      id: "identify",
      calls: GEAR_IDENTIFY,
      title: text("Gears that fit"),
      inputs: Object.fromEntries(
        [...GEAR_IDENTIFY.parameters, ...GEAR_IDENTIFY.options].map(({ name }) => [name, { field: wornField(name) }]),
      ),
      show: [
        "module",
        "alpha",
        "helix",
        "x",
        "probability",
        "dp",
        "ha",
        "residual",
        "x_error",
        "thinning",
        "x_mate",
        "da_mate",
        "aw",
      ],
      details: ["dp", "ha", "residual", "x_error", "thinning", "x_mate", "da_mate", "aw"],
      rowAction: DRAW_LISTED_GEAR,
    },
  ],
  charts: [LIKELIHOOD_CHART, RIVAL_TEETH_CHART],
  actions: [goOn(DRAWING_JOB), goOn(GEAR_PAIR_JOB)],
  keywords: { metric: text("metric"), inch: text("inch") },
  verdict(solved) {
    const row = firstRow(solved);
    return (
      row && {
        tone: row.isTied ? "advice" : "pass",
        words: phrase(row.isTied ? WORDS.tied : WORDS.found, {
          gear: nameOf(row.gear),
          x: Number(row.gear.x.toFixed(2)),
        }),
      }
    );
  },
  warnings(solved) {
    const row = firstRow(solved);
    const advice = row && adviceOf(row);
    return advice ? [advice] : [];
  },
  notes: () => [WORDS.hand],
};
