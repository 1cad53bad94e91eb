import { ArrowMove24Regular } from "@fluentui/react-icons";
import { GEAR_CONTACT } from "../../../../functions/elements/gear/gear-contact.js";
import { GEAR_GEOMETRY } from "../../../../functions/elements/gear/gear-geometry.js";
import { GEAR_SHIFT } from "../../../../functions/elements/gear/gear-shift.js";
import { GOST_SIGMAH } from "../../../../functions/elements/gear/gost-sigmah.js";
import { INSPECTION_OPTIONS } from "../../../../functions/elements/gear/inspection.js";
import { text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import type { PairGeometry } from "../../../../src/gear/geometry.js";
import { withShifts } from "../../../../src/gear/shift.js";
import { brokenConstraint, SHIFT_CONSTRAINTS, shiftMargin } from "../../../../src/gear/shift-limits.js";
import { attempt } from "../../../model/attempt.js";
import type { FieldValues, Job, Verdict } from "../../../model/job.js";
import type { Solved } from "../../../model/solved.js";
import { type OtherShifts, pressureChart } from "../charts/pressure.js";
import { BROKEN_CONSTRAINTS, shiftLimitsOf, YOUR_SHIFTS } from "../charts/shift-choice.js";
import { SHIFT_MAP } from "../charts/shift-map.js";
import { SLIDING_CHART } from "../charts/sliding.js";
import { TEETH_CHART } from "../charts/teeth.js";
import { GearSketch } from "../gear-sketch.js";
import { GEAR_KEYWORDS, GEAR_PAIR, GEAR_REMARKS, REQUIRED_CENTRE, TO_REQUIRED_CENTRE } from "../subject.js";
import { LOAD_GROUP, LOCOMOTIVE, PAIR_GROUP } from "./gear-groups.js";
import { CHECK_LISTED_PAIR } from "./listed-pair.js";
import { missedCentre, requiredCentre, SHIFT_ROUNDING } from "./required-centre.js";

const SPLITS = {
  inverse: text("Inverse to the teeth"),
  direct: text("In step with the teeth"),
  equal: text("Equal"),
  pinion: text("All on the pinion"),
  pressure: text("Lowest pressure"),
  sliding: text("Equal sliding"),
};

const WRONG = text("Your shifts. {fault}");
const OFF_CENTRE = text("Your shifts give {aw} mm, not {wanted}.");

/** The two best splits, where they differ from the user's. */
function bestSplits(solved: Solved, own: PairGeometry): OtherShifts[] {
  return (["pressure", "sliding"] as const).flatMap((split) => {
    const geometry = attempt(
      () =>
        GEAR_SHIFT.solve(solved.input(GEAR_SHIFT, { split, centre: requiredCentre(solved) ?? Math.abs(own.aw) }))
          .geometry,
    );
    const differs = geometry && Math.hypot(geometry.pinion.x - own.pinion.x, geometry.wheel.x - own.wheel.x) > 0.005;
    return differs ? { geometry, name: SPLITS[split] } : [];
  });
}

function verdict(solved: Solved): Verdict {
  const { geometry } = solved.result(GEAR_GEOMETRY);
  const limits = shiftLimitsOf(solved);
  const broken = SHIFT_CONSTRAINTS.find((constraint) => shiftMargin(geometry, constraint, limits) < -SHIFT_ROUNDING);
  if (broken) return { tone: "fail", words: phrase(WRONG, { fault: BROKEN_CONSTRAINTS[broken] }) };
  const missed = missedCentre(solved);
  if (missed) return { tone: "advice", words: phrase(OFF_CENTRE, missed) };
  return {
    tone: "pass",
    words: text("Your shifts keep the limits."),
  };
}

/** A best split often lies on a limit, so it is rounded to the side that keeps it. */
function roundedShifts(solved: Solved): FieldValues {
  const { geometry, sum } = solved.result(GEAR_SHIFT);
  const limits = shiftLimitsOf(solved);
  const rounded = (nudge: number): { x1: number; x2: number } => {
    const x1 = Number((geometry.pinion.x + nudge).toFixed(4));
    return { x1, x2: Number((sum - x1).toFixed(5)) };
  };
  const kept = [0, -1e-4, 1e-4]
    .map(rounded)
    .find(({ x1, x2 }) => !brokenConstraint(withShifts(geometry.pair, x1, x2), limits));
  // They close the backlash at the required distance, so any other that the pair worked at is past.
  return { ...(kept ?? rounded(0)), centre: "" };
}

export const SHIFTS_JOB: Job = {
  id: "shifts",
  subject: GEAR_PAIR,
  asks: [REQUIRED_CENTRE],
  title: text("Choose shifts"),
  blurb: text("Meet a centre distance with the lowest pressure or equal sliding."),
  icon: ArrowMove24Regular,
  sketch: GearSketch,
  groups: [
    { ...PAIR_GROUP, fields: PAIR_GROUP.fields.filter((name) => name !== "x1" && name !== "x2") },
    { title: text("Aim"), fields: [REQUIRED_CENTRE.name, "split"] },
    { title: YOUR_SHIFTS, fields: ["x1", "x2"] },
    LOAD_GROUP,
  ],
  example: {
    ...LOCOMOTIVE,
    [REQUIRED_CENTRE.name]: 615.222,
    split: "pressure",
    clear_fillets: "yes",
    x1: 0.2,
    x2: 0.33592,
  },
  steps: [
    {
      id: "shift",
      calls: GEAR_SHIFT,
      title: text("Calculated shifts"),
      inputs: TO_REQUIRED_CENTRE,
      needs: [REQUIRED_CENTRE.name],
      show: ["x_sum", "x1", "x2", "alpha_w", "constraint"],
      headline: ["x1", "x2"],
    },
    {
      id: "geometry",
      calls: GEAR_GEOMETRY,
      title: text("With your shifts"),
      omit: INSPECTION_OPTIONS.map(({ name }) => name),
      show: ["aw", "eps_alpha", "da1", "da2", "sa1", "sa2", "zeta1", "zeta2"],
    },
    { id: "contact", calls: GEAR_CONTACT, omit: ["at"], needs: ["power", "speed"], show: ["pmax"] },
    { id: "gost-sigmah", calls: GOST_SIGMAH, needs: ["power", "speed"] },
  ],
  charts: [SHIFT_MAP, pressureChart(bestSplits), SLIDING_CHART, TEETH_CHART],
  actions: [
    {
      label: text("Take the calculated shifts"),
      run: (solved) => ({ values: roundedShifts(solved) }),
    },
    {
      label: CHECK_LISTED_PAIR.label,
      // Shifts that miss the centre distance are not the pair that is meant.
      run: (solved) => ({ values: missedCentre(solved) ? roundedShifts(solved) : {}, opens: "gear-pair" }),
    },
  ],
  remarks: GEAR_REMARKS,
  keywords: { ...GEAR_KEYWORDS, ...SPLITS, ...BROKEN_CONSTRAINTS, none: text("Nothing") },
  headlineTitle: text("Calculated:"),
  verdict,
};
