import { type Finding, Refusal } from "../findings.js";
import type { RadialBearing } from "../radial-bearing/bearing.js";
import { type BearingSystem, type ListedBearing, RADIAL_BEARING_SIZES } from "../radial-bearing/catalogue.js";
import { bearingsThatFit } from "../radial-bearing/select.js";
import { HUB_MARGIN, KEY_DIAMETERS, KEY_LENGTHS, KEY_PRESSURES, rateKey } from "../shaft/key.js";
import type { Hub } from "./frame.js";
import { at } from "./lists.js";
import type { StageGear } from "./stage.js";

// The sizes that a shaft may take, from the lightest up. Its proportions are the handbooks', and are unconfirmed.

/** With the sizes that a layout needs. */
export interface GearboxBearing extends RadialBearing {
  readonly designation: string;
  readonly bore: number;
  readonly outer: number;
  readonly width: number;
  readonly doubts: readonly Finding[];
  /** Set where it is no bearing of the catalogue, but one in proportion to them. */
  readonly isScaled?: boolean;
}

export interface ShaftSizes {
  /** Both of the shaft's are alike, and tapered ones stand face to face. */
  readonly bearing: GearboxBearing;
  /** The diameters in the bearings, between them, and of the input's or the output's end. */
  readonly journal: number;
  readonly seat: number;
  readonly end: number | undefined;
  /** The lengths of the keys in its wheel and on its end, and how many each joint has. */
  readonly key: number | undefined;
  readonly endKey: number | undefined;
  readonly keys: number;
  /** Between the middles of its bearings, where they don't stand against the walls. */
  readonly span?: number | undefined;
}

/** Those that are fixed. A bearing may be fixed by its type alone, and its ratings replaced. */
export type GivenShaft = {
  readonly [Size in Exclude<keyof ShaftSizes, "bearing"> | "C" | "C0"]?: number | undefined;
} & {
  readonly bearing?: GearboxBearing | BearingKind | undefined;
};

export type BearingKind = "deep_groove" | "tapered";

/** What a gearbox's shafts, bearings and keys are held to. */
export interface ShaftPractice {
  /** σB of every shaft. Unless given, a pinion's shaft has its pinion's core, and the output a usual steel. */
  readonly strength?: number | undefined;
  readonly leastSafety: number;
  readonly keyPressure: number;
  /** Whichever is lighter, unless given. */
  readonly bearingKind?: BearingKind | undefined;
  readonly bearingSystem: BearingSystem;
  readonly Kb: number;
  readonly a23?: number | undefined;
}

/** What a shaft's keys pass on, and the wheel that it carries. */
export interface ShaftTask {
  readonly role: "input" | "middle" | "output";
  readonly torque: number;
  readonly wheel: StageGear | undefined;
  /** It has a worm's or a bevel gear's thrust, which tapered bearings hold in place. */
  readonly isThrust?: boolean | undefined;
}

const LARGEST_LISTED = Math.max(...RADIAL_BEARING_SIZES.map(({ bore }) => bore));
/** Past this bore the catalogue has few tapered bearings, and a shaft that needs them has no others to turn to. */
const LARGEST_TAPERED = 80;
const JOURNALS = [
  17,
  ...Array.from({ length: 19 }, (_, i) => 20 + 5 * i),
  120,
  130,
  140,
  150,
  160,
  170,
  180,
  190,
  200,
  220,
];
// prettier-ignore
const SEATS = [
  22, 24, 25, 26, 28, 30, 32, 34, 36, 38, 40, 42, 45, 48, 50, 53, 56, 60, 63, 67, 71, 75, 80, 85, 90, 95, 100, 105, 110,
  120, 125, 130, 140, 150, 160, 170, 180, 190, 200, 210, 220, 230,
];
/** The long cylindrical ends of GOST 12080 and ISO/R 775: each length, and the diameters that have it. */
// prettier-ignore
const ENDS: readonly (readonly [length: number, ...diameters: number[]])[] = [
  [30, 12, 14], [40, 16, 18], [50, 20, 22], [60, 25, 28], [80, 30, 32, 35, 38], [110, 40, 42, 45, 48, 50, 55],
  [140, 60, 65, 70, 75], [170, 80, 85, 90, 95], [210, 100, 105, 110, 120, 125], [250, 130, 140, 150],
  [300, 160, 170, 180], [350, 190, 200, 210],
];
const END_DIAMETERS = ENDS.flatMap(([, ...diameters]) => diameters);
export const endLength = (diameter: number): number =>
  (ENDS.find((each) => diameter <= at(each, -1)) ?? at(ENDS, -1))[0];

/** The least journal over ∛T, with T in N·mm. The input's is stout for its torque, to suit a motor's coupling. */
const JOURNAL_TO_TORQUE = { input: 0.75, middle: 0.5, output: 0.55 } as const;
/** The least step down from a journal to the end. */
const END_SHOULDER = 3;
/** A hub's length and diameter, over its bore. */
const HUB = { shortest: 0.8, longest: 1.5, diameter: 1.55 } as const;
/** A thinner shaft that needs a second key is made thicker instead. */
const TWO_KEYS_FROM = 100;
/** A thrust at the input's speed may need a bearing far larger than the torque does. */
const MOST_JOURNALS = { usual: 7, thrust: 14 } as const;
/** The end of such an input is no thinner than this over ∛T, or than this share of its journal. */
const SLIM_END = { toTorque: 0.9, toJournal: 0.65 } as const;

export const hubOf = ({ width, rootRadius }: StageGear, { key = 0, seat }: ShaftSizes): Hub => ({
  length: Math.max(width, key + HUB_MARGIN),
  radius: Math.min((HUB.diameter * seat) / 2, rootRadius),
});

export const wheelKeyPressure = ({ material }: StageGear, { keyPressure }: ShaftPractice): number =>
  material?.iron ? Math.min(keyPressure, KEY_PRESSURES.cast_iron) : keyPressure;

/** A bearing in proportion to the largest of the catalogue's series 322, or 62, whose ratings go as the bore to this power. */
const RATING_GROWTH = { C: 1.8, C0: 2 } as const;

function scaledBearing(type: BearingKind, bore: number): GearboxBearing {
  const model = at(
    RADIAL_BEARING_SIZES.filter(({ iso }) => iso?.startsWith(type === "tapered" ? "322" : "62")),
    -1,
  );
  const times = bore / model.bore;
  const rating = (name: "C" | "C0"): number => 1000 * Math.floor((model[name] * times ** RATING_GROWTH[name]) / 1000);
  const { f0, e, Y, Y0, loadCentre } = model;
  return {
    ...{ type, designation: type, isScaled: true, doubts: [], C: rating("C"), C0: rating("C0"), f0, e, Y, Y0, bore },
    outer: Math.round(times * model.outer),
    width: Math.round(times * model.width),
    loadCentre: loadCentre && Math.round(times * loadCentre),
  };
}

const USUAL_BEARINGS: Partial<Record<BearingSystem, ReadonlyMap<number, ListedBearing[]>>> = {};

/** By bore, the lightest first. Reducers don't use the extra-light series, and a rating in doubt is no choice. */
function usualBearings(system: BearingSystem): ReadonlyMap<number, ListedBearing[]> {
  const isUsual = ({ type, iso, doubts }: ListedBearing): boolean =>
    (type === "deep_groove" || type === "tapered") && !iso?.startsWith("60") && doubts.length === 0;
  const bores = RADIAL_BEARING_SIZES.map(({ bore }) => bore);
  return (USUAL_BEARINGS[system] ??= new Map(
    [...new Set(bores)].map((bore) => [bore, bearingsThatFit({ bore, system }).filter(isUsual)]),
  ));
}

function bearingsFor(journal: number, task: ShaftTask, given: GivenShaft, practice: ShaftPractice): GearboxBearing[] {
  const rated = (bearing: GearboxBearing): GearboxBearing =>
    (given.C ?? given.C0) ? { ...bearing, C: given.C ?? bearing.C, C0: given.C0 ?? bearing.C0 } : bearing;
  if (typeof given.bearing === "object") return [rated(given.bearing)];
  const kind = given.bearing ?? practice.bearingKind ?? (task.isThrust ? "tapered" : undefined);
  const listed = (usualBearings(practice.bearingSystem).get(journal) ?? []).filter(
    ({ type }) => !kind || type === kind,
  );
  const lacking =
    journal > (task.isThrust ? LARGEST_TAPERED : LARGEST_LISTED) ||
    given.journal !== undefined ||
    given.C !== undefined;
  if (listed.length > 0 && given.C === undefined) return listed.map(rated);
  return lacking ? [rated(scaledBearing(kind ?? "tapered", journal))] : [];
}

type Fitted = Omit<ShaftSizes, "bearing"> & { readonly keysHold: boolean };

const longestKey = (room: number): number =>
  Math.max(KEY_LENGTHS[0], ...KEY_LENGTHS.filter((each) => each <= room - HUB_MARGIN));

function endFor(journal: number, { role, torque, isThrust }: ShaftTask): number {
  const fitting = END_DIAMETERS.filter((each) => each <= journal - END_SHOULDER);
  const least = Math.max(SLIM_END.toTorque * Math.cbrt(torque), SLIM_END.toJournal * journal);
  return (
    (isThrust && role === "input" ? fitting.find((each) => each >= least) : undefined) ?? fitting.at(-1) ?? journal
  );
}

/** The seat, end and keys that go with a journal: the lightest whose keys hold, or else the strongest. */
function fitted(journal: number, task: ShaftTask, given: GivenShaft, practice: ShaftPractice): Fitted {
  const { role, torque, wheel } = task;
  const end = role === "middle" ? undefined : (given.end ?? endFor(journal, task));
  const endKey = end && (given.endKey ?? longestKey(endLength(end)));
  const first = SEATS.find((each) => each >= 1.1 * journal + 3) ?? Math.max(journal, at(SEATS, -1));
  const seats = given.seat ? [given.seat] : [first, ...SEATS.filter((each) => each > first && each <= 1.4 * journal)];
  function withKeys(keys: number, seat: number): Fitted {
    const leastLength = (diameter: number, allowedPressure: number): number =>
      rateKey({ diameter, torque, keys, allowedPressure, length: Infinity }).leastLength;
    const endHolds = !end || !endKey || endKey >= leastLength(end, practice.keyPressure);
    const sizes = { journal, seat, end, endKey, keys, span: given.span };
    if (!wheel) return { ...sizes, key: undefined, keysHold: endHolds };
    const least = leastLength(seat, wheelKeyPressure(wheel, practice));
    const [shortest, longest] = [HUB.shortest, HUB.longest].map((share) =>
      longestKey(Math.max(wheel.width, share * seat)),
    );
    const key =
      given.key ??
      KEY_LENGTHS.find((each) => (each >= least && each >= (shortest ?? 0)) || each === longest) ??
      at(KEY_LENGTHS, -1);
    return { ...sizes, key, keysHold: endHolds && key >= least };
  }
  const counts = given.keys ? [given.keys] : journal >= TWO_KEYS_FROM ? [1, 2] : [1];
  for (const keys of counts) {
    for (const seat of seats) {
      const sizes = withKeys(keys, seat);
      if (sizes.keysHold) return sizes;
    }
  }
  return withKeys(at(counts, -1), at(seats, -1));
}

function journalsFor(
  { role, torque }: ShaftTask,
  { journal, bearing, end = 0, seat = Infinity }: GivenShaft,
): number[] {
  const bore = typeof bearing === "object" ? bearing.bore : undefined;
  const fixed = journal ?? bore;
  if (journal && bore && journal !== bore) throw new Refusal({ code: "journalNotBore", value: journal, limit: bore });
  const possible = (fixed ? [fixed] : JOURNALS).filter((each) => each >= end && each <= seat);
  if (possible.length === 0) throw new Refusal({ code: "shaftStepsInward" });
  const usual = possible.filter((each) => each >= JOURNAL_TO_TORQUE[role] * Math.cbrt(torque));
  return usual.length > 0 ? usual : possible.slice(-1);
}

/** Every set of sizes worth trying, the lightest first, each with what is given. There is always one. */
export function shaftLadder(task: ShaftTask, given: GivenShaft, practice: ShaftPractice): ShaftSizes[] {
  const rungs: ShaftSizes[][] = [];
  const journals = journalsFor(task, given);
  const withBearings = (sizes: Fitted): ShaftSizes[] =>
    bearingsFor(sizes.journal, task, given, practice).map((bearing) => ({ ...sizes, bearing }));
  for (const journal of journals) {
    const sizes = fitted(journal, task, given, practice);
    if (sizes.keysHold && rungs.push(withBearings(sizes)) === MOST_JOURNALS[task.isThrust ? "thrust" : "usual"]) break;
  }
  if (rungs.flat().length > 0) return rungs.flat();
  const isFree = journals.length > 1 || Object.values(given).every((each) => each === undefined);
  if (isFree && (given.key ?? given.endKey ?? given.end ?? given.seat) === undefined) {
    throw new Refusal({ code: "torqueBeyondKeys", quantity: "power", value: task.torque, limit: KEY_DIAMETERS.most });
  }
  const journal = at(journals, 0);
  return bearingsFor(journal, task, { ...given, journal }, practice).map((bearing) => ({
    ...fitted(journal, task, given, practice),
    bearing,
  }));
}
