import { identifyGear } from "../../../../src/gear/identify/identify.js";
import type { SupposedGear } from "../../../../src/gear/identify/sizes.js";
import type { Measure } from "../../../cells/measure.js";
import { type Text, text } from "../../../language.js";
import {
  equation,
  inverseInvoluteOf,
  type Line,
  type Section,
  SEARCH,
  search,
  term,
  type Working,
} from "../../../working/equation.js";
import { GEAR_GEOMETRY } from "../gear-geometry.js";
import { GEAR_IDENTIFY } from "./gear-identify.js";
import { type MeasuredInput, toMeasured } from "./measurements.js";

const WITH_MATE = { when: "given(mate_teeth)" };

const length = (name: string, symbol: string, label: Text): Measure => term(name, symbol, label, "mm");

const MISFIT = text("Misfit of a reading");

const misfit = (name: string, symbol: string, when: string, formula: string): Line =>
  equation(length(name, symbol, MISFIT), [
    [when, `abs(${formula})`],
    ["else", "0"],
  ]);

/** The tip diameter that a reading stands for. */
const trueTip = (name: string, symbol: string, reading: string, teeth: string): Line =>
  equation(length(name, symbol, text("Tip diameter as measured")), { when: `given(${reading})` }, [
    [`given(across) and across = 'yes' and frac(${teeth}/2) > 0`, `${reading}/cos(90/${teeth})`],
    ["else", reading],
  ]);

const firstGear = (input: MeasuredInput): SupposedGear | undefined => identifyGear(toMeasured(input), 1).gears[0]?.gear;

const FIRST_GEAR: Section = {
  title: text("The likeliest gear"),
  basis: text(
    "Each standard pitch and rack is fitted to the readings, and weighed by how well it fits and how common it is.",
  ),
  source: "",
  lines: [
    ...[
      "module",
      "dp",
      "alpha",
      "helix",
      "ha",
      "x",
      "thinning",
      "probability",
      "x_error",
      "helix_error",
      "measure",
    ].map((name) => equation(name, { givenAs: [] }, SEARCH)),
    equation("x_mate", WITH_MATE, SEARCH),
    equation(
      length("thinning_mate", "Δ_Wm", text("Backlash and wear off the span")),
      { when: "given(mate_span)" },
      search((input: MeasuredInput) => firstGear(input)?.mateThinning),
    ),
  ],
};

const ITS_SIZES: Section = {
  title: text("Its sizes against the readings"),
  basis: text("ISO 21771, GOST 16532-70."),
  source: "ISO 21771, GOST 16532",
  measures: GEAR_GEOMETRY.outputs,
  lines: [
    equation("alpha_t", "arctan(tan(alpha)/cos(helix))"),
    equation("a", WITH_MATE, "module*abs(teeth + mate_teeth)/(2*cos(helix))"),
    equation(
      term("inv_w", "I_w", text("Involute of the working angle")),
      WITH_MATE,
      "inv(alpha_t) + 2*(x + x_mate)*tan(alpha)/(teeth + mate_teeth)",
    ),
    equation("alpha_w", WITH_MATE, inverseInvoluteOf("inv_w", "alpha_w")),
    equation("aw", { ...WITH_MATE, givenAs: [] }, "a*cos(alpha_t)/cos(alpha_w)"),
    equation("delta_y", [
      ["given(mate_teeth) and mate_teeth > 0", "x + x_mate - (aw - a)/module"],
      ["else", "0"],
    ]),
    equation("da", "module*(teeth/cos(helix) + 2*(ha + x - delta_y))"),
    equation("da_mate", WITH_MATE, "module*abs(mate_teeth/cos(helix) + 2*(ha + x_mate - delta_y))"),
    equation("pbn", "pi*module*cos(alpha)"),
    equation(
      length("W", "W", text("Span")),
      { when: "given(span)" },
      "pbn*(span_teeth - 0.5 + teeth*inv(alpha_t)/pi) + 2*x*module*sin(alpha) - thinning",
    ),
    equation(
      length("W_mate", "W_m", text("Span")),
      { when: "given(mate_span)" },
      "pbn*(mate_span_teeth - 0.5 + abs(mate_teeth)*inv(alpha_t)/pi) + (2*x_mate*module*sin(alpha) - thinning_mate)*mate_teeth/abs(mate_teeth)",
    ),
    trueTip("tip", "d″_a", "tip_diameter", "teeth"),
    trueTip("tip_mate", "d″_am", "mate_tip_diameter", "mate_teeth"),
    equation(length("off_tip", "Δ_1", MISFIT), "abs(tip - da)"),
    misfit("off_span", "Δ_2", "given(span)", "span - W"),
    misfit("off_next", "Δ_3", "given(next_span)", "next_span - W - pbn"),
    misfit("off_centre", "Δ_4", "given(centre)", "centre - aw"),
    misfit("off_mate_tip", "Δ_5", "given(mate_tip_diameter)", "tip_mate - da_mate"),
    misfit("off_mate_span", "Δ_6", "given(mate_span)", "mate_span - W_mate"),
    equation("residual", "max(off_tip, off_span, off_next, off_centre, off_mate_tip, off_mate_span)"),
  ],
};

export const IDENTIFY_WORKING: Working = { calls: GEAR_IDENTIFY, sections: [FIRST_GEAR, ITS_SIZES] };
