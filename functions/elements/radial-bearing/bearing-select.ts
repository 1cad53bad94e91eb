import { Refusal } from "../../../src/findings.js";
import { radialBearingWarnings } from "../../../src/radial-bearing/rating.js";
import { type SelectedBearing, tryBearings } from "../../../src/radial-bearing/select.js";
import { choice } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import { output } from "../../cells/output.js";
import { optional } from "../../cells/quantity.js";
import { tableFunction } from "../../cells/table-function.js";
import { warningsOutput } from "../../cells/warnings.js";
import { text } from "../../language.js";
import { ratingLife } from "../bearing/bearing-fatigue.js";
import { dynamicLoadRating, staticLoadRating } from "../bearing/options.js";
import { BEARING_TYPES } from "./designation.js";
import { DUTY_OPTIONS, toBearingDuty, wantedHours } from "./duty.js";
import { bearingType, bore, outer, ratingSource, width } from "./figures.js";
import { arrangement, axial, inducedRule, radial, radialB, reversing, speed } from "./loads.js";
import { designation, equivalentLoad, life, staticSafety } from "./outputs.js";
import { bearingSpectrum } from "./spectrum.js";

const seatBore = number({ name: "bore", symbol: "d", unit: "mm", range: { min: 0.5, max: 10_000 }, label: bore.label });

const SIZE = { unit: "mm", range: { min: 0.5, max: 10_000 }, optional: true } as const;

const OPTIONS = [
  choice({ ...bearingType, name: "type", values: BEARING_TYPES, optional: true }),
  choice({
    name: "system",
    values: { iso: [], gost: [] },
    optional: true,
    label: text("System of designations"),
    help: text("GOST's names come with GOST's ratings, and ISO's with a maker's."),
  }),
  number({ ...SIZE, name: "bore_max", symbol: "d_max", label: text("Largest bore") }),
  number({ ...SIZE, name: "outer_max", symbol: "D_max", label: text("Largest outer diameter") }),
  {
    ...optional(radialB),
    help: text(
      "With it, two like bearings are chosen for one shaft: radial is then A's load, and axial the external thrust.",
    ),
  },
  arrangement,
  reversing,
  inducedRule,
] as const;

const column = output<SelectedBearing>;

export const BEARING_SELECT = tableFunction({
  name: "BEARING_SELECT",
  summary: text("The catalogue's radial bearings of a bore that last under a load, lightest first."),
  parameters: [seatBore, radial, axial, speed, wantedHours, bearingSpectrum],
  options: [...OPTIONS, ...DUTY_OPTIONS],
  example: [40, 2500, 1000, 900, 10_000],
  solve(input) {
    const { type, system, radial_b: onB } = input;
    const wanted = { bore: input.bore, largestBore: input.bore_max, largestOuter: input.outer_max, type, system };
    const load =
      onB === undefined
        ? { radial: input.radial, axial: input.axial }
        : {
            radialA: input.radial,
            radialB: onB,
            thrust: input.axial,
            arrangement: input.arrangement,
            reversing: input.reversing,
            induced: input.induced_rule,
          };
    if (type === "cylindrical" && input.axial !== 0) throw new Refusal({ code: "takesNoThrust", quantity: "type" });
    const tried = tryBearings(wanted, load, toBearingDuty(input));
    const rows = tried.filter(({ passes }) => passes);
    if (rows.length > 0) return { rows };
    const [best] = tried.sort((p, q) => q.rating.life - p.rating.life);
    if (!best) throw new Refusal({ code: "noBearingsOfBore", quantity: "bore", value: input.bore });
    const details = { name: best.bearing.designation, safety: best.staticSafety };
    throw new Refusal({ code: "noBearingLasts", quantity: "bore", value: best.rating.life, details });
  },
  columns: [
    column(designation, ({ bearing }) => bearing.designation),
    column(bearingType, ({ bearing }) => bearing.type),
    column(bore, ({ bearing }) => bearing.bore),
    column(outer, ({ bearing }) => bearing.outer),
    column(width, ({ bearing }) => bearing.width),
    column(dynamicLoadRating, ({ bearing }) => bearing.C),
    column(staticLoadRating, ({ bearing }) => bearing.C0),
    column(equivalentLoad, ({ rating }) => rating.P),
    column(ratingLife, ({ rating }) => rating.ratingLife),
    column(life, ({ rating }) => rating.life),
    column(staticSafety, (row) => row.staticSafety),
    column(ratingSource, ({ bearing }) => bearing.source),
    warningsOutput(({ rating, bearing }: SelectedBearing) => [...radialBearingWarnings(rating), ...bearing.doubts]),
  ],
});
