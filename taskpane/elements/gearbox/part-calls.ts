import type { UnitSymbol } from "../../../functions/cells/unit-table.js";
import { fromSolver, unitOf } from "../../../functions/cells/units.js";
import { standard } from "../../../functions/elements/gear/design/standards.js";
import { GEAR_CONTACT } from "../../../functions/elements/gear/gear-contact.js";
import { factors } from "../../../functions/elements/gear/gost/method.js";
import { MATERIALS } from "../../../functions/elements/gear/rating/materials.js";
import { grade, KA, reversing } from "../../../functions/elements/gear/rating/options.js";
import { peak } from "../../../functions/elements/gear/rating/peak.js";
import { regime } from "../../../functions/elements/gear/spectrum/duty.js";
import { STAGE_RATING_OPTIONS, takesMisalignment } from "../../../functions/elements/gearbox/duty.js";
import { GEARBOX_CHECK } from "../../../functions/elements/gearbox/gearbox-check.js";
import { partTitle } from "../../../functions/elements/gearbox/results.js";
import { type TableRows, tableText } from "../../../functions/elements/gearbox/tables.js";
import { BEARING_PAIR } from "../../../functions/elements/radial-bearing/bearing-pair.js";
import { KEY_CHECK } from "../../../functions/elements/shaft/key-check.js";
import { SHAFT_CHECK } from "../../../functions/elements/shaft/shaft-check.js";
import { headed } from "../../../functions/labels.js";
import { type Language, text } from "../../../functions/language.js";
import type { LoadStep, RatedLoad } from "../../../src/gear/spectrum/load.js";
import type { Gearbox } from "../../../src/gearbox/check.js";
import type { CylindricalStage } from "../../../src/gearbox/cylindrical.js";
import { at } from "../../../src/gearbox/lists.js";
import type { RatedShaft } from "../../../src/gearbox/shaft-rating.js";
import type { KeyRating } from "../../../src/shaft/key.js";
import { givenText, holdsValue } from "../../model/fields.js";
import type { FieldValues, PartCall } from "../../model/job.js";
import type { Solved } from "../../model/solved.js";
import { standardOf } from "../gear/standards.js";

// Each part of a checked gearbox, as the inputs of the function that rates it alone.

/** Enough digits that a part's own function finds the gearbox's figures, and few enough to read. */
const short = (value: number): number => Number(value.toPrecision(7));
const inUnit = (value: number, unit: UnitSymbol): number => short(fromSolver(value, unitOf(unit)));

/** Leaves out what is undefined. */
const present = (values: Readonly<Record<string, number | string | undefined>>): FieldValues =>
  Object.fromEntries(Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])));

export const checkedGearbox = (solved: Solved): Gearbox<CylindricalStage> => solved.result(GEARBOX_CHECK).gearbox;

/** The fields that a stage's rating takes as they stand. */
const SHARED_FIELDS = [...MATERIALS, standard, regime, peak, KA, grade, reversing, factors, ...STAGE_RATING_OPTIONS];

/** In shares of the stage's own torque and life, at its own speeds. */
function spectrumText({ spectrum, speed }: RatedLoad, language: Language): string | undefined {
  const row = (step: LoadStep): TableRows[number] => [
    short(step.torque),
    short(step.time),
    step.speed === 1 ? undefined : inUnit(step.speed * speed, "rpm"),
  ];
  return spectrum && tableText(spectrum.steps.map(row), language);
}

export function pairValues(solved: Solved, index: number): FieldValues {
  const { givens, language } = solved;
  const input = solved.input(GEARBOX_CHECK);
  const { stage, hand, load, mounting, rating } = at(checkedGearbox(solved).stages, index);
  const { z1, z2, module, helix, width, x1, x2, centre } = stage.geometry.pair;
  const row = input.gears?.[index];
  const typed = SHARED_FIELDS.map(
    ({ name }) => [name, holdsValue(givens[name]) ? givenText(givens[name], language) : undefined] as const,
  );
  const isTilted = input.standard.some((each) => takesMisalignment(each, input));
  return {
    ...present({ ...Object.fromEntries(typed), factors: input.factors }),
    ...present({ material1: row?.material1?.written, material2: row?.material2?.written }),
    ...present({
      z1,
      z2,
      module,
      helix: inUnit(helix, "°"),
      width,
      x1,
      x2,
      centre,
      hand: stage.hasThrust ? hand : undefined,
    }),
    ...{
      power: inUnit(load.torque, "N·m"),
      load: "torque",
      speed: inUnit(load.speed, "rpm"),
      hours: inUnit(load.life, "h"),
    },
    ...present({
      spectrum: spectrumText(load, language),
      scheme: mounting.scheme,
      misalignment: isTilted ? rating.misalignment : undefined,
    }),
  };
}

function shaftValues({ rating, sizes, bearings }: RatedShaft, language: Language): FieldValues {
  const { shaft, steel, leastSafety } = rating;
  const degrees = (angle: number | undefined): number | undefined => angle && inUnit(angle, "°");
  const loads = shaft.loads.map(({ kind, at: place, diameter, helix, hand, angle, width, alpha, radial }) => [
    ...[kind, short(place), diameter && short(diameter), degrees(helix), hand, degrees(angle), width, degrees(alpha)],
    ...[undefined, radial && short(radial)],
  ]);
  return present({
    steps: tableText(
      shaft.steps.map(({ length, diameter, seat }) => [short(length), diameter, seat]),
      language,
    ),
    loads: tableText(loads, language),
    ...{
      support_a: short(shaft.supportA),
      support_b: short(shaft.supportB),
      torque: inUnit(at(shaft.loads, 0).torque, "N·m"),
    },
    ...{ strength: steel.strength, Smin: leastSafety, bearings: sizes.bearing.type, rotation: shaft.rotation },
    peak: bearings.a.duty.peak && short(bearings.a.duty.peak),
    // A blank force would be the usual one.
    overhung: shaft.loads.some(({ radial }) => radial === 0) ? 0 : undefined,
  });
}

function bearingValues({ rating, sizes: { bearing }, bearings }: RatedShaft): FieldValues {
  const { speed, wantedLife = 0, KE = 1, peak, Kb, a23 } = bearings.a.duty;
  const { designation, C, C0, e, Y, Y0, f0 } = bearing;
  return present({
    ...{ bearing_a: designation, bearing_b: designation, C, C0, ...(bearing.isScaled && { e, Y, Y0, f0 }) },
    ...{ radial_a: short(rating.a.radial), radial_b: short(rating.b.radial), thrust: short(rating.thrust) },
    ...{ reversing: rating.thrustReverses ? "yes" : "no", speed: inUnit(speed, "rpm"), hours: inUnit(wantedLife, "h") },
    ...{ KE: short(KE), peak: peak && short(peak), Kb, a23 },
  });
}

function keyValues({ joint: { diameter, torque, length, keys }, allowedPressure }: KeyRating): FieldValues {
  return present({ diameter, torque: inUnit(torque, "N·m"), length, keys, allowed_pressure: allowedPressure });
}

const TITLES = {
  mesh: text("Forces and efficiency"),
  shaft: text("Strength and stiffness"),
  bearings: text("Bearings"),
  wheelKey: text("The wheel's key"),
  endKey: text("The end's key"),
};

const KEY_RESULTS = ["verdict", "b", "h", "t1", "pressure", "allowed_pressure"];

export function partCalls(solved: Solved): PartCall[] {
  const { stages, shafts } = checkedGearbox(solved);
  const { calls, title, show } = standardOf(solved);
  const ofStages = stages.flatMap((_, index): PartCall[] => {
    const [part, values] = [partTitle("stage", index), pairValues(solved, index)];
    return [
      { part, title, calls, values, show },
      { part, title: TITLES.mesh, calls: GEAR_CONTACT, values, show: ["Ft", "Fr", "Fa", "efficiency"] },
    ];
  });
  const ofShafts = shafts.flatMap((shaft, index): PartCall[] => {
    const part = partTitle("shaft", index);
    const key = (name: "wheelKey" | "endKey"): PartCall[] => {
      const rated = shaft[name];
      return rated
        ? [{ part: headed(part, TITLES[name]), calls: KEY_CHECK, values: keyValues(rated), show: KEY_RESULTS }]
        : [];
    };
    return [
      {
        ...{ part, title: TITLES.shaft, calls: SHAFT_CHECK, values: shaftValues(shaft, solved.language) },
        show: ["verdict", "safety", "yield_safety", "radial_a", "radial_b", "thrust", "slope_a", "slope_b"],
      },
      {
        ...{ part, title: TITLES.bearings, calls: BEARING_PAIR, values: bearingValues(shaft) },
        show: ["verdict", "life_a", "life_b", "static_safety_a", "static_safety_b"],
      },
      ...key("wheelKey"),
      ...key("endKey"),
    ];
  });
  return [...ofStages, ...ofShafts];
}
