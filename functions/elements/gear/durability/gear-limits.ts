import type { Finding } from "../../../../src/findings.js";
import { filmRegime, neededRoughness, neededViscosity } from "../../../../src/gear/durability/film-advice.js";
import {
  allowedPower,
  crossingSpeed,
  geometricSpeeds,
  governingLimit,
  type LimitedPair,
  limitSpeedRange,
  limitWarnings,
  POWER_LIMITS,
  type PowerLimit,
  ratedLoadFactor,
  scuffingPower,
  sweptPower,
} from "../../../../src/gear/durability/limits.js";
import { leastFilm, oiledMesh } from "../../../../src/gear/durability/scuffing.js";
import type { GostEdition } from "../../../../src/gear/gost/contact-stress.js";
import { editionWarnings } from "../../../../src/gear/gost/scope.js";
import { choice, flag } from "../../../cells/choice-quantity.js";
import type { Measure } from "../../../cells/measure.js";
import { namedFunction } from "../../../cells/named-function.js";
import { number } from "../../../cells/number-quantity.js";
import { type Output, output } from "../../../cells/output.js";
import type { Inputs } from "../../../cells/quantity.js";
import { tableFunction } from "../../../cells/table-function.js";
import { inEveryLanguage, type Text, text } from "../../../language.js";
import { hours, ifFinite, SPEED_RANGE } from "../../../quantities.js";
import { ELASTIC_OUTPUTS, type PairElasticity, pairElasticity } from "../elasticity.js";
import { points } from "../gear-path.js";
import { GOST_OPTIONS, toGostCase } from "../gost/conditions.js";
import { LOAD, speed } from "../load.js";
import { edition, pairs } from "../loaded-pair.js";
import { NEEDS } from "../messages.js";
import { PAIR, SHIFTS } from "../pair.js";
import { materialOutputs, MATERIALS } from "../rating/materials.js";
import { verdict, verdictOf } from "../rating/measures.js";
import { MICROMETRES } from "../rating/options.js";
import { lambda } from "./gear-scuffing.js";
import { DURABILITY_OPTIONS } from "./ignored-options.js";
import { OIL, OIL_OPTIONS, toLubrication } from "./lubrication.js";
import { OIL_OUTPUTS } from "./oil-outputs.js";
import { sharing, toRunningPair } from "./sharing.js";

const ARGUMENTS = [...PAIR, ...LOAD, hours, ...MATERIALS, ...OIL, ...SHIFTS] as const;
const oilLoad = choice({
  name: "oil_load",
  values: { nominal: [], rated: [] },
  default: "nominal",
  label: text("Load for film and scuffing"),
  help: text(
    "`oil_load=nominal` takes `KA` alone; `oil_load=rated` also takes the rating's dynamic, face and transverse load factors.",
  ),
});

const filmLimit = flag({
  name: "film_limit",
  default: "no",
  label: text("A thin film limits the power"),
  help: text("For gears that must run on a full film. Otherwise a thin one is only warned of."),
});

const OPTIONS = [...OIL_OPTIONS, sharing, oilLoad, filmLimit, ...GOST_OPTIONS, pairs, edition] as const;

interface PowerLimits extends LimitedPair {
  /** At the duty's own speed. Each is solved when it is first asked for. */
  readonly powerOf: (limit: PowerLimit) => number;
  readonly crossingOf: (slow: PowerLimit, fast: PowerLimit) => number | undefined;
  /** Whether `oil_load=rated` was asked of a pair that the rating refuses. */
  readonly unrated: boolean;
  readonly edition: GostEdition;
  readonly elasticity: PairElasticity;
}

function toPowerLimits(input: Inputs<typeof ARGUMENTS> & Inputs<typeof OPTIONS>): PowerLimits {
  const rated = toGostCase(input);
  const asksRated = input.oil_load === "rated" && input.KH === undefined;
  const ratedFactor = asksRated ? ratedLoadFactor(rated) : undefined;
  const running = toRunningPair({ ...input, KH: input.KH ?? ratedFactor ?? input.KA });
  const unrated = asksRated && ratedFactor === undefined;
  const pair: LimitedPair = {
    rated,
    mesh: oiledMesh(running, toLubrication(input)),
    oilLoad: input.KH === undefined && !unrated ? input.oil_load : undefined,
    filmLimits: input.film_limit,
  };
  const solved: Partial<Record<PowerLimit, number>> = {};
  const crossings = new Map<string, number | undefined>();
  function crossingOf(slow: PowerLimit, fast: PowerLimit): number | undefined {
    if (!crossings.has(slow + fast)) crossings.set(slow + fast, crossingSpeed(pair, slow, fast));
    return crossings.get(slow + fast);
  }
  return {
    ...pair,
    crossingOf,
    unrated,
    edition: input.edition,
    elasticity: pairElasticity(input),
    powerOf: (limit) => (solved[limit] ??= allowedPower(pair, limit, pair.rated.load.speed)),
  };
}

export const LIMIT_NAMES: Readonly<Record<PowerLimit, Text>> = {
  strength: text("strength"),
  film: text("oil film"),
  scuffing: text("scuffing"),
};

const headed = (heading: Text, ...limits: PowerLimit[]): Text =>
  inEveryLanguage(
    (language) => `${heading[language]}: ${limits.map((each) => LIMIT_NAMES[each][language]).join(" → ")}`,
  );

export const allowed: Measure = {
  name: "allowed_power",
  symbol: "[P]",
  unit: "kW",
  label: text("Power allowed"),
};

const powerBy = (limit: PowerLimit): Measure => ({
  name: `${limit}_power`,
  unit: "kW",
  label: headed(allowed.label, limit),
});

const governs: Measure = { name: "governs", label: text("Governing limit") };

const CROSSING = text("Speed where limits cross");

const crossing = (slow: PowerLimit, fast: PowerLimit): Output<PowerLimits> =>
  output(
    { name: `${slow}_${fast}_speed`, unit: "rpm", label: headed(CROSSING, slow, fast), needs: NEEDS.crossing },
    (limits) => limits.crossingOf(slow, fast),
  );

const lowestPower = (limits: PowerLimits): number => limits.powerOf(governingLimit(limits, limits.powerOf));
const dutyPower = ({ rated: { load } }: PowerLimits): number => load.torque * load.speed;

const OUTPUTS: readonly Output<PowerLimits>[] = [
  ...POWER_LIMITS.map((limit) =>
    output({ ...powerBy(limit), needs: NEEDS.reachableLimit }, ({ powerOf }: PowerLimits) => ifFinite(powerOf(limit))),
  ),
  output(governs, (limits) => governingLimit(limits, limits.powerOf)),
  output(allowed, lowestPower),
  output(verdict, (limits) => verdictOf(dutyPower(limits) <= lowestPower(limits))),
  output({ ...lambda, name: "duty_lambda" }, ({ mesh }) => leastFilm(mesh).lambda),
  output({ name: "film_regime", label: text("Regime of lubrication") }, ({ mesh }) =>
    filmRegime(leastFilm(mesh).lambda),
  ),
  output(
    {
      name: "oil_needed",
      symbol: "[ν_40]",
      unit: "mm²/s",
      label: text("Thinnest oil that gives the least λ"),
      needs: NEEDS.thickEnoughOil,
    },
    ({ mesh }) => neededViscosity(mesh),
  ),
  output(
    { ...MICROMETRES, name: "Ra_needed", symbol: "[R_a]", label: text("Roughest flank that gives the least λ") },
    ({ mesh }) => neededRoughness(mesh),
  ),
  crossing("film", "strength"),
  crossing("strength", "scuffing"),
  crossing("film", "scuffing"),
  output(
    {
      name: "scuffing_onset_power",
      needs: NEEDS.reachableLimit,
      unit: "kW",
      label: text("Power at which scuffing starts"),
    },
    (limits) => ifFinite(scuffingPower(limits, 0, limits.rated.load.speed)),
  ),
  output(
    {
      name: "KH",
      label: text("Load factor for film and scuffing"),
    },
    ({ mesh }) => mesh.pair.loaded.loadFactor,
  ),
  ...OIL_OUTPUTS,
  ...ELASTIC_OUTPUTS,
  ...materialOutputs<PowerLimits>(({ rated }, gear) => rated.conditions[gear === 1 ? "pinion" : "wheel"].material),
];

const warnings = (limits: PowerLimits): Finding[] => [
  ...editionWarnings(limits.edition),
  ...(limits.unrated ? [{ code: "oilLoadUnrated", quantity: "KH" } as const] : []),
  ...limitWarnings(limits, limits.powerOf),
];

/** A ground, case-hardened helical stage. */
const EXAMPLE = [
  ...[32, 64, 5, 16.25, 60, 250, 1500, 10_000, "carburised 58 HRC", "carburised 58 HRC"],
  ...[220, 60, 0, 0, "grade=6; Ra=0.4; sharing=iso; oil_load=rated"],
];

export const GEAR_LIMITS = namedFunction({
  name: "GEAR_LIMITS",
  summary: text(
    "The power that strength to GOST 21354 and scuffing each allow, which governs, and the oil or finish that a full film needs.",
  ),
  parameters: ARGUMENTS,
  options: OPTIONS,
  ignoredOptions: DURABILITY_OPTIONS,
  example: ["strength_power; film_power; scuffing_power; governs", ...EXAMPLE],
  solve: toPowerLimits,
  outputs: OUTPUTS,
  warnings,
});

const SWEPT_SPEED = { unit: "rpm", range: SPEED_RANGE, optional: true } as const;

const CURVE_OPTIONS = [
  number({ ...SWEPT_SPEED, name: "speed_from", label: text("First speed") }),
  number({ ...SWEPT_SPEED, name: "speed_to", label: text("Last speed") }),
  // Each point is three searches, so far fewer fit in a keystroke than along a path.
  number({ name: points.name, label: points.label, range: { min: 2, max: 500 }, whole: true, default: 31 }),
] as const;

type LimitsRow = { readonly speed: number; readonly pair: LimitedPair } & Readonly<
  Record<PowerLimit, number | undefined>
>;

const CURVE_COLUMNS: readonly Output<LimitsRow>[] = [
  output(speed, (row) => row.speed),
  ...POWER_LIMITS.map((limit) => output(powerBy(limit), (row: LimitsRow) => ifFinite(row[limit]))),
  output(governs, (row) =>
    row.strength === undefined ? undefined : governingLimit(row.pair, (limit) => row[limit] ?? Infinity),
  ),
];

export const GEAR_LIMITS_CURVE = tableFunction({
  name: "GEAR_LIMITS_CURVE",
  summary: text(
    "A table of the power that strength, the oil film and scuffing each allow, against speed, for a chart on log axes.",
  ),
  parameters: ARGUMENTS,
  options: [...OPTIONS, ...CURVE_OPTIONS],
  ignoredOptions: DURABILITY_OPTIONS,
  example: EXAMPLE,
  solve(input) {
    const limits = toPowerLimits(input);
    const [lowest, highest] = limitSpeedRange(limits);
    const rows = geometricSpeeds(input.speed_from ?? lowest, input.speed_to ?? highest, input.points).map(
      (each): LimitsRow => ({
        speed: each,
        pair: limits,
        strength: sweptPower(limits, "strength", each),
        film: sweptPower(limits, "film", each),
        scuffing: sweptPower(limits, "scuffing", each),
      }),
    );
    return { rows, warnings: warnings(limits) };
  },
  columns: CURVE_COLUMNS,
});
