import { type SizedDesign, sizePair } from "../../../../src/gear/design/size.js";
import { gostMargin } from "../../../../src/gear/gost/rating.js";
import { gostWarnings } from "../../../../src/gear/gost/scope.js";
import { number } from "../../../cells/number-quantity.js";
import { type Output, output } from "../../../cells/output.js";
import { InputError } from "../../../cells/problem.js";
import { tableFunction } from "../../../cells/table-function.js";
import { warningsOutput } from "../../../cells/warnings.js";
import { GEAR_RATIO } from "../../../labels.js";
import { text } from "../../../language.js";
import { hours } from "../../../quantities.js";
import { sigmaH } from "../gost-sigmah.js";
import { GOST_ALLOWED_OPTIONS, GOST_CONDITION_OPTIONS, toGostConditions, toGostLoad } from "../gost/conditions.js";
import { LOAD } from "../load.js";
import { GEAR_OPTIONS } from "../loaded-pair.js";
import { centre, helix, herringbone, method, RACK_OPTIONS, rounding, shorten, toPair } from "../pair.js";
import { gearOutputs } from "../per-gear.js";
import { describeMaterial } from "../rating/material-names.js";
import { material1, material2, MATERIALS } from "../rating/materials.js";
import { sigmaF, sigmaFP, sigmaHP } from "../rating/measures.js";
import { peak } from "../rating/peak.js";
import { drive, duty, service, supports } from "../rules/conditions.js";
import { COUNT, MARGIN, MESH_COLUMNS, PAIR_COLUMNS, RATIO, ratioError } from "./columns.js";
import { HELIX_GIVEN_TWICE } from "./messages.js";

const ratio = number({
  ...RATIO,
  range: { min: 1e-3, max: 1e6 },
  label: GEAR_RATIO,
  help: text("z2/z1; under 1 speeds up."),
});

const HELIX = { unit: "°", range: { min: 0, max: 45 }, optional: true } as const;
const BY_RULES = text("As the rules of practice advise for the drive, unless given.");

const SEARCH_OPTIONS = [
  number({
    ...HELIX,
    name: "helix",
    symbol: "β",
    label: helix.label,
    help: text("0 for spur gears. Unless given, the search chooses it."),
  }),
  number({
    ...HELIX,
    name: "helix_min",
    label: text("Least helix"),
    help: BY_RULES,
  }),
  number({
    ...HELIX,
    name: "helix_max",
    label: text("Greatest helix"),
    help: BY_RULES,
  }),
  number({
    name: "width_ratio",
    symbol: "ψ_ba",
    range: { min: 0.05, max: 1.6 },
    optional: true,
    label: text("Greatest b/aw"),
    help: BY_RULES,
  }),
  ratioError,
  centre,
  number({ ...COUNT, range: { min: 1, max: 50 }, default: 10 }),
  drive,
  { ...supports, default: "asymmetric" },
  { ...duty, default: "varying" },
  service,
] as const;

/** Teeth for `toPair`, of which the search keeps only the form. */
const ANY_TEETH = { z1: 0, z2: 0, module: 0, helix: 0, width: 0, x1: 0, x2: 0, da1: undefined, da2: undefined };

const gearRating = ({ rating }: SizedDesign, gear: 1 | 2): SizedDesign["rating"]["pinion"] =>
  gear === 1 ? rating.pinion : rating.wheel;

const COLUMNS: readonly Output<SizedDesign>[] = [
  ...PAIR_COLUMNS,
  output<SizedDesign>(MARGIN, ({ rating }) => gostMargin(rating)),
  ...MESH_COLUMNS,
  output<SizedDesign>(sigmaH, ({ rating }) => rating.sigmaH),
  output<SizedDesign>(sigmaHP, ({ rating }) => rating.sigmaHP),
  ...gearOutputs(sigmaF, (design: SizedDesign, gear) => gearRating(design, gear).sigmaF),
  ...gearOutputs(sigmaFP, (design: SizedDesign, gear) => gearRating(design, gear).bending.sigmaFP),
  output<SizedDesign>({ name: "advice", label: text("Rules that it departs from") }, ({ advice }) => advice.join("; ")),
  warningsOutput<SizedDesign>(({ rating }) => gostWarnings(rating)),
  output<SizedDesign>(material1, ({ rating }) => describeMaterial(rating.rated.conditions.pinion.material)),
  output<SizedDesign>(material2, ({ rating }) => describeMaterial(rating.rated.conditions.wheel.material)),
];

export const GEAR_SIZE = tableFunction({
  name: "GEAR_SIZE",
  summary: text(
    "Lists standard gear pairs that pass GOST 21354 and the rules of practice for a duty, the smallest first.",
  ),
  parameters: [...LOAD, ratio, hours, ...MATERIALS],
  options: [
    ...SEARCH_OPTIONS,
    ...([herringbone, ...RACK_OPTIONS, shorten, rounding, method] as const),
    ...GOST_CONDITION_OPTIONS.filter((option) => option !== supports),
    peak,
    ...GOST_ALLOWED_OPTIONS,
  ],
  ignoredOptions: GEAR_OPTIONS,
  example: [15, 1460, 4, 20_000, "40Х improved 280 HB", "45 improved 250 HB", "count=3"],
  solve: (input) => {
    if (input.helix !== undefined && (input.helix_min ?? input.helix_max) !== undefined) {
      throw new InputError(HELIX_GIVEN_TWICE, "helix");
    }
    const { rack, shorten, rounding, herringbone } = toPair({ ...input, ...ANY_TEETH });
    const rows = sizePair({
      load: toGostLoad(input),
      conditions: toGostConditions(input),
      rules: { drive: input.drive, supports: input.supports, duty: input.duty, service: input.service },
      form: { rack, shorten, rounding, herringbone },
      ratio: input.ratio,
      ratioError: input.ratio_error,
      leastHelix: input.helix ?? input.helix_min,
      mostHelix: input.helix ?? input.helix_max,
      widthRatio: input.width_ratio,
      centre: input.centre,
      count: input.count,
    });
    return { rows, warnings: rows[0] ? gostWarnings(rows[0].rating) : [] };
  },
  columns: COLUMNS,
});
