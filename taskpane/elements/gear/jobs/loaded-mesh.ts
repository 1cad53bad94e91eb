import { DataArea24Regular } from "@fluentui/react-icons";
import { GEAR_MESH } from "../../../../functions/elements/gear/mesh/gear-mesh.js";
import { type Text, text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import type { Action, Job, Step } from "../../../model/job.js";
import {
  ERROR_AGAINST_TORQUE_CHART,
  FACE_LOAD_CHART,
  FLANK_CHART,
  TRANSMISSION_ERROR_CHART,
} from "../charts/loaded-mesh.js";
import { ModificationSketch } from "../modification-sketch.js";
import { GEAR_KEYWORDS, GEAR_PAIR, GEAR_REMARKS } from "../subject.js";
import { LOAD_GROUP, LOCOMOTIVE, PAIR_GROUP } from "./gear-groups.js";

/** Within this share of the least pressure, regrinding isn't worth suggesting. */
const CLOSE_TO_BEST = 0.03;

/** The other functions' choice between ways of sharing the load has no place here. */
const MESH: Step = { id: "mesh", calls: GEAR_MESH, omit: ["method"] };

const toTenths = (microns: number): number => Math.round(microns * 10) / 10;

function apply(goal: "pressure" | "swing", label: Text): Action {
  return {
    label,
    run(solved) {
      const { relief, crowning } = solved.result(GEAR_MESH).best(goal).given;
      return { values: { relief: toTenths(relief), crowning: toTenths(crowning) } };
    },
  };
}

export const LOADED_MESH_JOB: Job = {
  id: "loaded-mesh",
  subject: GEAR_PAIR,
  keywords: GEAR_KEYWORDS,
  remarks: GEAR_REMARKS,
  title: text("Choose relief and crowning"),
  blurb: text("The loaded flank and the transmission error."),
  icon: DataArea24Regular,
  sketch: ModificationSketch,
  groups: [{ title: text("Flanks"), fields: ["relief", "crowning", "misalignment"] }, PAIR_GROUP, LOAD_GROUP],
  example: { ...LOCOMOTIVE, relief: 10, crowning: 5, misalignment: 30 },
  steps: [
    {
      ...MESH,
      title: text("With the given modification"),
      show: ["pmax", "KHbeta", "te_pp", "stiffness", "pmax_rigid"],
      headline: ["pmax", "KHbeta", "te_pp"],
    },
    {
      ...MESH,
      id: "best",
      title: text("Best modifications"),
      show: ["best", "quiet"].flatMap((aim) => ["relief", "crowning", "pmax", "te_pp"].map((name) => `${aim}_${name}`)),
    },
  ],
  charts: [FLANK_CHART, TRANSMISSION_ERROR_CHART, ERROR_AGAINST_TORQUE_CHART, FACE_LOAD_CHART],
  actions: [apply("pressure", text("Use least pressure")), apply("swing", text("Use least noise"))],
  verdict(solved) {
    const result = solved.result(GEAR_MESH);
    const gain = 1 - result.best("pressure").pressure / result.mesh.pressure;
    if (gain < CLOSE_TO_BEST) {
      return {
        tone: "pass",
        words: text("The pressure is close to its least."),
      };
    }
    const words = text("The pressure can be {gain} % lower.");
    return { tone: "advice", words: phrase(words, { gain: Math.round(100 * gain) }) };
  },
  notes: () => [
    text(
      "A modification is best at one load only. Choose it for pressure at the highest load, and for noise at the usual one.",
    ),
  ],
};
