import type { Finding } from "../../../src/findings.js";
import { GOST_SCHEMES } from "../../../src/gear/gost/method.js";
import { STANDARD_RACK } from "../../../src/gear/pair.js";
import type { Material } from "../../../src/gear/rating/material.js";
import type { RatingStandard } from "../../../src/gear/rating/standard.js";
import type { Gearbox } from "../../../src/gearbox/check.js";
import type { StageStandards } from "../../../src/gearbox/cylindrical.js";
import type { GearboxDuty } from "../../../src/gearbox/duty.js";
import { HEAT_TRANSFER } from "../../../src/gearbox/housing.js";
import type { ShaftPractice } from "../../../src/gearbox/shaft-sizes.js";
import { gearboxWarnings } from "../../../src/gearbox/warnings.js";
import { KEY_PRESSURES } from "../../../src/shaft/key.js";
import { USUAL_SHAFT_SAFETY } from "../../../src/shaft/rating.js";
import { choice, flag } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import { InputError } from "../../cells/problem.js";
import type { Inputs, Quantity } from "../../cells/quantity.js";
import { unconfirmed } from "../../labels.js";
import { text } from "../../language.js";
import { keywordTest } from "../../languages/vocabulary.js";
import type { hours } from "../../quantities.js";
import type { SizingStandard } from "../gear/design/sizing-standard.js";
import { optionsOfStandards, standard, toStandards, unusedOptionWarnings } from "../gear/design/standards.js";
import { factors } from "../gear/gost/method.js";
import { GOST_SIZING } from "../gear/gost/sizing.js";
import { ISO_SIZING } from "../gear/iso/sizing.js";
import { loadKind, power, speed } from "../gear/load.js";
import { grade, KA, reversing } from "../gear/rating/options.js";
import { peak } from "../gear/rating/peak.js";
import { regime, toRatedLoad } from "../gear/spectrum/duty.js";
import { spectrum } from "../gear/spectrum/spectrum.js";
import { sharingLevel } from "../planetary/rating-case.js";
import { a23, Kb } from "../radial-bearing/duty.js";
import { lubricant } from "../worm/conditions.js";
import { type GEARBOX_MATERIALS, ringMaterial } from "./materials.js";

// The arguments and options that every gearbox function takes, and what the solver makes of them.

const READ_AS = {
  input: { power: text("Input power"), torque: text("Input torque") },
  output: { power: text("Output power"), torque: text("Output torque") },
};
export const [INPUT_POWER, OUTPUT_POWER] = [READ_AS.input.power, READ_AS.output.power];
export const OUTPUT_TORQUE = READ_AS.output.torque;

const loadAt = choice({
  name: "load_at",
  isShownByLabel: true,
  values: { input: [], output: [] },
  default: "input",
  label: text("The load is given at the"),
  help: text("`speed` is the input's either way."),
});
const isOutputWord = keywordTest("output");

const gearboxPower: typeof power = {
  ...power,
  help: text('Or a torque, as "1400 Nm". It is the input\'s, unless `load_at=output`.'),
  readAs(typed) {
    const place = typed(loadAt.name);
    const labels = READ_AS[typeof place === "string" && isOutputWord(place) ? "output" : "input"];
    return power.readAs?.(typed) ? { symbol: "T", unit: "N·m", label: labels.torque } : { label: labels.power };
  },
};

export const GEARBOX_LOAD = [gearboxPower, { ...speed, label: text("Input speed") }] as const;

const arrangement = choice({
  name: "arrangement",
  values: { inline: ["in line", "in-line"], coaxial: [] },
  default: "inline",
  label: text("Arrangement of the shafts"),
  help: text("inline has the shafts side by side in one plane; coaxial has the output in line with the input."),
});

const rotation = choice({
  name: "rotation",
  values: { either: [], cw: ["clockwise"], ccw: ["anticlockwise", "counterclockwise"] },
  default: "either",
  label: text("Rotation of the input"),
  help: text("As seen from its end. With either, each part is rated for the way that is worse for it."),
});

const END_FORCE = { unit: "N", range: { min: 0, max: 1e8 }, optional: true } as const;

const SHAFT_OPTIONS = [
  number({
    ...END_FORCE,
    name: "input_force",
    label: text("Force across the input's end"),
    help: text("From a coupling or a belt. 125·√T unless given, with T in N·m (unconfirmed)."),
  }),
  number({
    ...END_FORCE,
    name: "output_force",
    label: text("Force across the output's end"),
    help: text("From a coupling or a chain. 250·√T unless given, or 125·√T after one stage (unconfirmed)."),
  }),
  number({
    name: "shaft_strength",
    symbol: "σ_B",
    unit: "MPa",
    range: { min: 300, max: 2000 },
    optional: true,
    label: text("Tensile strength of the shafts"),
    help: text("Unless given, 3.2·HB of the core for a pinion's shaft (unconfirmed), and 800 MPa for the output."),
  }),
  number({
    name: "shaft_safety",
    range: { min: 1, max: 10 },
    default: USUAL_SHAFT_SAFETY,
    label: text("Least fatigue safety of the shafts"),
  }),
  number({
    name: "key_pressure",
    unit: "MPa",
    range: { min: 10, max: 500 },
    default: KEY_PRESSURES.steel,
    label: text("Allowed pressure on the keys"),
  }),
  choice({
    name: "bearing_type",
    values: { deep_groove: ["deep groove", "ball"], tapered: [] },
    optional: true,
    label: text("Type of the bearings"),
    help: text("Unless given, whichever is the lighter on each shaft."),
  }),
  choice({
    name: "bearing_system",
    values: { gost: ["гост", "дсту"], iso: [] },
    optional: true,
    label: text("Names and ratings of the bearings"),
    help: text("Those of `standard`, unless given."),
  }),
  Kb,
  a23,
  number({
    name: "bearing_efficiency",
    symbol: "η_b",
    range: { min: 0.9, max: 1 },
    default: 0.995,
    label: unconfirmed(text("Efficiency of a shaft's bearings and seals")),
  }),
] as const;

const heatTransfer = number({
  name: "heat_transfer",
  symbol: "K_t",
  range: { min: 1, max: 1000 },
  default: HEAT_TRANSFER,
  label: text("Heat transfer, W/(m²·K)"),
  help: text("Over the housing's bare walls: 15 in still air, and 30 to 50 with ribs and a fan (unconfirmed)."),
});

const wormHandbook = flag({
  name: "worm_handbook",
  default: "no",
  label: text("Hold a worm's wheel to the handbook too"),
  help: text(
    "Catalogue reducers are of the size that AGMA's wear rating gives. The handbook's are two or three sizes larger.",
  ),
});

/** Those that only one kind of stage takes. A reducer's sun floats. */
const KIND_OPTIONS = [lubricant, wormHandbook, ringMaterial, { ...sharingLevel, default: 2 }] as const;

/** Those of the ratings' options that can hold for every stage at once. */
const RATING_NAMES =
  "SHmin SFmin Ra Ra_root ground_root quality limited_pitting pattern lead_modification load_floor oil gearbox material_grade critical hardening".split(
    " ",
  );
export const STAGE_RATING_OPTIONS = optionsOfStandards([]).filter(({ name }) => RATING_NAMES.includes(name));

const OWN_OPTIONS = [
  ...([standard, arrangement, loadAt, loadKind, regime, peak, KA, grade, reversing, rotation] as const),
  { ...factors, default: "charts", help: undefined },
  ...SHAFT_OPTIONS,
  heatTransfer,
  ...KIND_OPTIONS,
] as const;

// The standards' options are theirs to read, so only the gearbox's own are typed.
export const GEARBOX_OPTIONS = [...OWN_OPTIONS, ...STAGE_RATING_OPTIONS] as readonly Quantity[] as typeof OWN_OPTIONS;

export type GearboxInput = Inputs<
  [...typeof GEARBOX_LOAD, typeof hours, ...typeof GEARBOX_MATERIALS, typeof spectrum]
> &
  Inputs<typeof OWN_OPTIONS>;

const OTHER_KIND = text("With `load_at=output`, give the loads of `{name}` as shares, or of the same kind as `power`.");

export function toDuty(input: GearboxInput): GearboxDuty {
  const kind = input.power.kind === "plain" ? input.load : input.power.kind;
  const isOutput = input.load_at === "output";
  // A torque and a power at the output are related by a speed that isn't known yet.
  if (isOutput && input.spectrum?.loadInShares === false && input.spectrum.loadKind !== kind)
    throw new InputError(OTHER_KIND, spectrum.name);
  return {
    load: toRatedLoad(input),
    output: isOutput ? kind : undefined,
    arrangement: input.arrangement,
    rotation: input.rotation,
    reversing: input.reversing,
    KA: input.KA,
    bearingEfficiency: input.bearing_efficiency,
    heatTransfer: input.heat_transfer,
    inputForce: input.input_force,
    outputForce: input.output_force,
  };
}

export const toPractice = (input: GearboxInput): ShaftPractice => ({
  strength: input.shaft_strength,
  leastSafety: input.shaft_safety,
  keyPressure: input.key_pressure,
  bearingKind: input.bearing_type,
  bearingSystem: input.bearing_system ?? (input.standard[0] === GOST_SIZING ? "gost" : "iso"),
  Kb: input.Kb,
  a23: input.a23,
});

/** GOST's charts and the handbook allow for the shafts' bending by the scheme alone. */
export const takesMisalignment = (each: SizingStandard, { factors: source }: Pick<GearboxInput, "factors">): boolean =>
  each !== GOST_SIZING || source === "formula";

export function toStageStandards(input: GearboxInput, material2: Material): StageStandards {
  const makers = input.standard.map((each) => {
    const made = new Map<number, RatingStandard>();
    const fixed = { ...input, material2, standard: [each], alpha: STANDARD_RACK.alpha, method: "rigid" };
    const isTilted = takesMisalignment(each, input);
    return (scheme: number, gap: number): RatingStandard => {
      const misalignment = isTilted ? gap : 0;
      const key = scheme + misalignment * (GOST_SCHEMES.length + 1);
      const standard = made.get(key) ?? toStandards({ ...fixed, scheme, misalignment })[0];
      made.set(key, standard);
      return standard;
    };
  });
  return (scheme, gap) => makers.map((make) => make(scheme, gap)) as [RatingStandard, ...RatingStandard[]];
}

/** The gearbox's own warnings, and those of options that only another standard takes. */
export function warningsOf(gearbox: Gearbox, input: GearboxInput): Finding[] {
  const isToIso = gearbox.stages.some(({ stage }) => stage.kind === "bevel" || stage.kind === "planetary");
  const standards = isToIso ? [...input.standard, ISO_SIZING] : input.standard;
  return [
    ...unusedOptionWarnings({ ...input, standard: standards }, STAGE_RATING_OPTIONS),
    ...gearboxWarnings(gearbox),
  ];
}
