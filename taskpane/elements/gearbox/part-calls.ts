import { BEVEL_RATING } from "../../../functions/elements/bevel/bevel-rating.js";
import { GEAR_CONTACT } from "../../../functions/elements/gear/gear-contact.js";
import { partTitle } from "../../../functions/elements/gearbox/results.js";
import { tableText } from "../../../functions/elements/gearbox/tables.js";
import { PLANETARY_RATING } from "../../../functions/elements/planetary/planetary-rating.js";
import { BEARING_PAIR } from "../../../functions/elements/radial-bearing/bearing-pair.js";
import { KEY_CHECK } from "../../../functions/elements/shaft/key-check.js";
import { SHAFT_CHECK } from "../../../functions/elements/shaft/shaft-check.js";
import { WORM_RATING } from "../../../functions/elements/worm/worm-rating.js";
import { headed } from "../../../functions/labels.js";
import { type Language, text } from "../../../functions/language.js";
import { at } from "../../../src/gearbox/lists.js";
import { arrangementOf, type RatedShaft } from "../../../src/gearbox/shaft-rating.js";
import type { StageKind } from "../../../src/gearbox/stage.js";
import type { KeyRating } from "../../../src/shaft/key.js";
import type { FieldValues, PartCall } from "../../model/job.js";
import type { Solved } from "../../model/solved.js";
import { standardOf } from "../gear/standards.js";
import { checkedGearbox, inUnit, present, short, stageValues } from "./stage-values.js";

// Each part of a checked gearbox, as the inputs of the function that rates it alone.

function shaftValues({ rating, sizes, bearings }: RatedShaft, language: Language): FieldValues {
  const { shaft, steel, leastSafety } = rating;
  const degrees = (angle: number | undefined): number | undefined => angle && inUnit(angle, "°");
  const loads = shaft.loads.map(
    ({ kind, at: place, diameter, helix, hand, angle, width, alpha, module, radial, axial }) => [
      ...[kind, short(place), diameter && short(diameter), degrees(helix), hand, degrees(angle), width, degrees(alpha)],
      ...[module, radial && short(radial), axial && short(axial)],
    ],
  );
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

function bearingValues({ reactions: rating, shape, sizes: { bearing }, bearings }: RatedShaft): FieldValues {
  const { speed, wantedLife = 0, KE = 1, peak, Kb, a23 } = bearings.a.duty;
  const { designation, C, C0, e, Y, Y0, f0 } = bearing;
  return present({
    ...{ bearing_a: designation, bearing_b: designation, C, C0, ...(bearing.isScaled && { e, Y, Y0, f0 }) },
    ...{ radial_a: short(rating.a.radial), radial_b: short(rating.b.radial), thrust: short(rating.thrust) },
    ...{ reversing: rating.thrustReverses ? "yes" : "no", speed: inUnit(speed, "rpm"), hours: inUnit(wantedLife, "h") },
    ...{ KE: short(KE), peak: peak && short(peak), Kb, a23, arrangement: arrangementOf(shape) },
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

const names = (list: string): string[] => list.split(" ");

function ratingsOf(kind: StageKind, solved: Solved): Pick<PartCall, "title" | "calls" | "show">[] {
  const { calls, title, show } = standardOf(solved);
  return {
    cylindrical: [
      { title, calls, show },
      { title: TITLES.mesh, calls: GEAR_CONTACT, show: names("Ft Fr Fa efficiency") },
    ],
    bevel: [
      {
        title: text("Strength to ISO 10300"),
        calls: BEVEL_RATING,
        show: names("verdict SH1 SH2 SF1 SF2 sigma_H sigma_F1 sigma_F2 Ft Fa1 Fr1 Fa2 Fr2"),
      },
    ],
    worm: [
      {
        title: text("Rating"),
        calls: WORM_RATING,
        show: names("verdict vs efficiency self_locking Ft1 Ft2 Fr Ft2_allowed sigma_H sigma_HP sigma_F sigma_FP"),
      },
    ],
    planetary: [
      {
        title: text("Strength to ISO 6336"),
        calls: PLANETARY_RATING,
        show: names("verdict margin SH1 SH2 SH3 SF1 SF2 SF3 Kgamma efficiency pin_load bearing_C"),
      },
    ],
  }[kind];
}

export function partCalls(solved: Solved): PartCall[] {
  const { stages, shafts } = checkedGearbox(solved);
  const ofStages = stages.flatMap(({ stage }, index) => {
    const [part, values] = [partTitle("stage", index), stageValues(solved, index)];
    return ratingsOf(stage.kind, solved).map((each): PartCall => ({ ...each, part, values }));
  });
  const ofShafts = shafts.flatMap((shaft): PartCall[] => {
    const part = partTitle("shaft", shaft.index);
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
