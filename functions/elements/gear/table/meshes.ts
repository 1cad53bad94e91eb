import { DEGREE } from "../../../../src/numerics/angles.js";
import { chainsOf, groupsOf } from "../../../tables/grouping.js";
import type { ListedGear } from "./gear-list.js";
import type { Side } from "./gear-names.js";

// Which of a list's gears mesh. Each kind of evidence is tried in turn, the surest first, on the gears still unpaired.

export type Evidence = "mates" | "stage" | "idler" | "figures" | "names" | "order";

export interface Mesh {
  readonly driver: ListedGear;
  readonly driven: ListedGear;
  readonly by: Evidence;
}

/** A stated ratio may be rounded, or nominal. */
const RATIO_TOLERANCE = 0.015;
/** In modules: what shifts may add to a centre distance. */
const CENTRE_TOLERANCE = 0.55;

const differ = (p: number, q: number): boolean => Math.abs(p - q) > 1e-3 * Math.abs(p);
const isNear = (p: number, q: number): boolean => Math.abs(p / q - 1) <= RATIO_TOLERANCE;
const toothSum = (p: ListedGear, q: ListedGear): number => Math.abs(p.teeth + q.teeth);

/** Whether a gear's line states a figure that it has with this mate. */
const BEARS_OUT: readonly ((gear: ListedGear, mate: ListedGear) => boolean)[] = [
  (gear, mate) =>
    [gear.teeth / mate.teeth, mate.teeth / gear.teeth].some((u) => isNear(Math.abs(u), Math.abs(gear.ratio))),
  (gear, mate) => {
    const module = gear.module || mate.module;
    const reference = (module * toothSum(gear, mate)) / 2 / Math.cos((gear.helix || mate.helix || 0) * DEGREE);
    return Math.abs(gear.centre - reference) <= CENTRE_TOLERANCE * module;
  },
  (gear, mate) => isNear(Math.abs(gear.speed * gear.teeth), Math.abs(mate.speed * mate.teeth)),
];

type Two = readonly [ListedGear, ListedGear];

/** How names are read: "input pinion, input wheel" goes by size, and "gear 1 input, gear 1 output" by drive. */
interface NameReading {
  sideOf(gear: ListedGear): Side;
  restOf(gear: ListedGear): string;
}

class Meshing {
  readonly meshes: Mesh[] = [];
  private readonly paired = new Set<ListedGear>();
  private readonly byIndex: ReadonlyMap<number, ListedGear>;
  private readonly shafts = new Map<ListedGear, string>();
  private readonly stages = new Map<ListedGear, string>();
  /** Names of one pattern, whose numbers have been found to be those of pairs. */
  private isNumbered = false;

  constructor(
    private readonly gears: readonly ListedGear[],
    private readonly names: NameReading,
  ) {
    this.byIndex = new Map(gears.map((gear) => [gear.index, gear]));
    for (const gear of gears) if (gear.shaft) this.shafts.set(gear, gear.shaft);
  }

  get unpaired(): ListedGear[] {
    return this.gears.filter((gear) => !this.paired.has(gear));
  }

  /** Whether any two of the gears turn together. */
  get isCompound(): boolean {
    const driven = new Set(this.meshes.map((mesh) => this.shafts.get(mesh.driven)));
    return this.meshes.some(({ driver }) => this.shafts.has(driver) && driven.has(this.shafts.get(driver)));
  }

  private areApart(p: ListedGear, q: ListedGear): boolean {
    const differIn = (groups: ReadonlyMap<ListedGear, string>): boolean =>
      groups.has(p) && groups.has(q) && groups.get(p) !== groups.get(q);
    const turnTogether =
      (this.shafts.has(p) && this.shafts.get(p) === this.shafts.get(q)) || (p.speed === q.speed && p.teeth !== q.teeth);
    return turnTogether || differIn(this.stages) || (p.teeth < 0 && q.teeth < 0);
  }

  private canMesh(p: ListedGear, q: ListedGear): boolean {
    return !this.areApart(p, q) && !differ(p.module, q.module) && !differ(p.helix, q.helix);
  }

  /** The gear some places on in the list. */
  private at({ index }: ListedGear, step: number): ListedGear | undefined {
    return this.byIndex.get(index + step);
  }

  /** Where "pinion 1" goes with "wheel 1", "pinion 2" doesn't go with "wheel 3". */
  private areOthers(p: ListedGear, q: ListedGear): boolean {
    const [one, other] = [this.names.restOf(p), this.names.restOf(q)];
    return this.isNumbered && one !== other && one.replace(/\d+/g, "") === other.replace(/\d+/g, "");
  }

  private areOpposite(p: ListedGear, q: ListedGear): boolean {
    return this.names.sideOf(p) + this.names.sideOf(q) === 3;
  }

  private areAlike(p: ListedGear, q: ListedGear): boolean {
    return this.names.sideOf(p) > 0 && this.names.sideOf(p) === this.names.sideOf(q);
  }

  /** The first drives, unless their names say otherwise. A ring is always the wheel. */
  private add(p: ListedGear, q: ListedGear, by: Evidence, isDirected = false): void {
    const side = (gear: ListedGear, mate: ListedGear): Side =>
      gear.byDrive + mate.byDrive === 3 ? gear.byDrive : this.names.sideOf(gear);
    const isBackward =
      p.teeth < 0 ||
      (!isDirected && q.teeth > 0 && side(p, q) !== 1 && side(q, p) !== 2 && side(p, q) + side(q, p) > 0);
    this.meshes.push(isBackward ? { driver: q, driven: p, by } : { driver: p, driven: q, by });
    this.paired.add(p).add(q);
  }

  byMates(matesDrive: boolean): void {
    const key = (label: string): string => label.toLowerCase().replace(/\s+/g, " ");
    const labelled = this.gears.flatMap((gear) => [...new Set(gear.labels.map(key))].map((label) => ({ label, gear })));
    const owners = new Map(
      groupsOf(labelled, ({ label }) => label).map((group) => [group[0]?.label, group.map(({ gear }) => gear)]),
    );
    const done = new Set<string>();
    for (const gear of this.gears) {
      for (const named of gear.mates) {
        const [mate, other] = owners.get(key(named))?.filter((each) => each !== gear) ?? [];
        if (!mate || other || done.has(`${mate.index} ${gear.index}`)) continue;
        done.add(`${gear.index} ${mate.index}`);
        const mateFirst = matesDrive || (mate.index < gear.index && mate.mates.length === 0 && gear.teeth > mate.teeth);
        this.add(mateFirst ? mate : gear, mateFirst ? gear : mate, "mates", matesDrive);
      }
    }
  }

  /** Gears with the same stage, or the same name but for their sides. */
  byGroups(keyOf: (gear: ListedGear) => string | undefined, by: "stage" | "names"): void {
    const keyed = this.unpaired.filter((gear) => keyOf(gear));
    const runs = chainsOf(keyed, (p, q) => keyOf(p) === keyOf(q));
    const sizes = chainsOf(this.unpaired, (p, q) => keyOf(p) === keyOf(q))
      .map(({ length }) => length)
      .join("");
    // One gear, twos, and one gear are the shafts of a train, whatever they are called.
    if (/^12+1$/.test(sizes) && groupsOf(keyed, keyOf).length === runs.length) {
      for (const gear of keyed) if (!this.shafts.has(gear)) this.shafts.set(gear, `#${keyOf(gear)}`);
      return;
    }
    const groups = runs.every(({ length }) => length === 2) ? runs : groupsOf(keyed, keyOf);
    if (by === "stage" && groups.some(({ length }) => length > 1))
      for (const gear of keyed) this.stages.set(gear, keyOf(gear) ?? "");
    for (const group of groups) {
      const [p, q, more] = group.filter(({ isIdler }) => !isIdler);
      const between = p && q?.index === p.index + 2 ? this.at(p, 1) : undefined;
      const [idler, otherIdler] = [...new Set([...group, between])].filter((gear) => gear?.isIdler);
      if (!p || !q || more || otherIdler || this.areApart(p, q)) continue;
      const isNamed = this.areOpposite(p, q) && this.canMesh(p, q);
      if (by === "names" ? !isNamed : p.byDrive > 0 && p.byDrive === q.byDrive && !this.areOpposite(p, q)) continue;
      this.isNumbered ||= by === "names";
      if (!idler) this.add(p, q, by);
      else this.addIdler(...(this.names.sideOf(q) === 1 ? ([q, idler, p] as const) : ([p, idler, q] as const)));
    }
  }

  private addIdler(driver: ListedGear, idler: ListedGear, driven: ListedGear): void {
    this.add(driver, idler, "idler", true);
    this.add(idler, driven, "idler", true);
  }

  /** Idlers mesh with the gears on either side of them. */
  byIdlers(): void {
    for (const chain of chainsOf(this.unpaired, (p, q) => (p.isIdler || q.isIdler) && q.index === p.index + 1)) {
      const steps = chain.slice(1).map((gear, index) => [chain[index] as ListedGear, gear] as const);
      if (chain[0]?.isIdler || chain.at(-1)?.isIdler || !steps.every(([p, q]) => this.canMesh(p, q))) continue;
      for (const [p, q] of steps) this.add(p, q, "idler", true);
    }
  }

  /** A ratio, a centre distance or a speed refers to the gear before or to the gear after, all the way down a list. */
  byFigures(): void {
    for (const bearsOut of BEARS_OUT) {
      const free = new Set(this.unpaired);
      const mateOf = (gear: ListedGear, step: number): ListedGear | undefined => {
        const mate = this.at(gear, step);
        return mate && free.has(mate) && this.canMesh(gear, mate) && bearsOut(gear, mate) ? mate : undefined;
      };
      const first = [...free].find((gear) => mateOf(gear, -1) ?? mateOf(gear, 1));
      const step = first && mateOf(first, -1) ? -1 : 1;
      let last: ListedGear | undefined;
      for (const gear of first ? free : []) {
        // Both gears of a pair may state its figure.
        const isRepeated = gear === last && mateOf(gear, -1) && bearsOut !== BEARS_OUT[2];
        const mate = isRepeated ? undefined : mateOf(gear, step);
        if (!mate) continue;
        this.add(step < 0 ? mate : gear, step < 0 ? gear : mate, "figures");
        last = step > 0 ? mate : undefined;
      }
    }
  }

  /** A pinion next to a wheel. */
  byNeighbours(): void {
    const { names } = this;
    const follows = (p: ListedGear, q: ListedGear): boolean =>
      q.index === p.index + 1 && this.areOpposite(p, q) && !this.areOthers(p, q) && !p.isIdler && !q.isIdler;
    const free = this.unpaired;
    const byIndex = new Map(free.map((gear) => [gear.index, gear]));
    // Of two pinions over a wheel, either may be its mate.
    const hasRival = (gear: ListedGear, step: number, mate: ListedGear): boolean => {
      const [rival, beyond] = [1, 2].map((times) => byIndex.get(gear.index + times * step));
      return (
        !!rival &&
        !this.areOpposite(rival, gear) &&
        names.sideOf(rival) !== names.sideOf(mate) &&
        this.canMesh(rival, mate) &&
        !(beyond && this.areOpposite(beyond, rival) && this.canMesh(beyond, rival))
      );
    };
    const chains = chainsOf(free, (p, q) => follows(p, q) && this.canMesh(p, q));
    for (const chain of chains) {
      const start = chain.length % 2 === 1 && names.sideOf(chain[0] as ListedGear) === 2 ? 1 : 0;
      for (let at = start; at + 1 < chain.length; at += 2) {
        const [p, q] = [chain[at], chain[at + 1]] as Two;
        const isAlone = chain.length === 2 && this.meshes.length === 0;
        if (!isAlone || !(hasRival(p, -1, q) || hasRival(q, 1, p))) this.add(p, q, "names");
      }
    }
    for (const [p, q, more] of groupsOf(this.unpaired, ({ module }) => module || undefined))
      if (p && q && !more && this.areOpposite(p, q) && this.canMesh(p, q) && !this.areOthers(p, q))
        this.add(p, q, "names");
  }

  /** A pinion over a wheel that it can't mesh with is a pair with a mistake in it, which its error will name. */
  withMistakes(): void {
    const isPair = (p: ListedGear, q: ListedGear): boolean =>
      q.index === p.index + 1 &&
      this.names.sideOf(p) === 1 &&
      this.areOpposite(p, q) &&
      !this.areApart(p, q) &&
      differ(p.module, q.module) &&
      this.names.restOf(p) === this.names.restOf(q);
    const chains = chainsOf(this.unpaired, isPair);
    if (this.meshes.length > 0 || chains.every(({ length }) => length === 2))
      for (const [p, q] of chains) if (p && q) this.add(p, q, "names");
  }

  /** With nothing but the order to go by, either every gear finds its mate or none does. */
  byOrder(isDrive: boolean): void {
    const free = this.unpaired;
    const half = free.length / 2;
    if (!Number.isInteger(half)) return;
    const pairsAt = (first: (pair: number) => number, step: number): Two[] =>
      Array.from({ length: half }, (_, pair) => [free[first(pair)], free[first(pair) + step]] as Two);
    const [twos, halves] = [pairsAt((pair) => 2 * pair, 1), pairsAt((pair) => pair, half)];
    // A gear that states a ratio or a mate has been tried by that already.
    const isSilent = ({ mates, ratio, isIdler }: ListedGear): boolean =>
      mates.length === 0 && !isIdler && (!ratio || ratio === 1);
    const fits = ([p, q]: Two): boolean =>
      this.canMesh(p, q) &&
      !this.areAlike(p, q) &&
      !this.areOthers(p, q) &&
      isSilent(p) &&
      isSilent(q) &&
      !(p.centre || q.centre);
    // A gearbox's pairs share one centre distance.
    const centreOf = ([p, q]: Two): number => (p.module || q.module || 1) * toothSum(p, q);
    const isGearbox = (pairs: readonly Two[]): boolean =>
      half > 1 && pairs.every((pair) => fits(pair) && !differ(centreOf(pair), centreOf(pairs[0] as Two)));
    const areSides = halves.every(([p, q]) => this.areOpposite(p, q) || (this.shafts.has(p) && this.shafts.has(q)));
    const areTwos = twos.every(
      (pair, at) => fits(pair) && this.at(pair[0], 1) === pair[1] && this.endsBefore(pair, twos[at + 1], isDrive),
    );
    for (const [p, q] of areSides && isGearbox(halves) ? halves : areTwos || isGearbox(twos) ? twos : [])
      this.add(p, q, "order");
  }

  /** Whether it is plain that a pair ends where the next begins. */
  private endsBefore([p, q]: Two, next: Two | undefined, isDrive: boolean): boolean {
    if (!next) return true;
    const [r, s] = next;
    if (!this.canMesh(q, r) || (r.line > q.line + 1 && q.line === p.line + 1 && s.line === r.line + 1)) return true;
    // A compound train goes small, large, small, large.
    const alternates = p.teeth < q.teeth && r.teeth < q.teeth && r.teeth < s.teeth;
    const areWidthsPaired =
      Math.max(Math.abs(p.width - q.width), Math.abs(r.width - s.width)) < Math.abs(q.width - r.width);
    return alternates && (isDrive || areWidthsPaired);
  }
}

export interface Meshes {
  readonly meshes: readonly Mesh[];
  readonly isCompound: boolean;
}

/** `byOrder` says whether the order alone may pair gears, and whether the sheet is known to be about one drive. */
export function findMeshes(
  gears: readonly ListedGear[],
  matesDrive: boolean,
  byOrder: "never" | "plain" | "drive",
): Meshes {
  const hasSizes = [1, 2].every((side) => gears.some(({ bySize }) => bySize === side));
  const hasDrives = [1, 2].every((side) => gears.some(({ byDrive }) => byDrive === side));
  // Where every one is a "gear" or a "wheel", that word tells nothing.
  const sizeOf = ({ bySize }: ListedGear): Side => (hasSizes || bySize === 1 ? bySize : 0);
  const readings: NameReading[] = [
    { sideOf: (gear) => sizeOf(gear) || (hasSizes ? gear.byDrive : 0), restOf: (gear) => gear.restBySize },
    { sideOf: (gear) => gear.byDrive || sizeOf(gear), restOf: (gear) => gear.restByDrive },
  ];
  const found = readings.slice(hasSizes ? 0 : 1, hasSizes && !hasDrives ? 1 : 2).map((names) => {
    const meshing = new Meshing(gears, names);
    meshing.byMates(matesDrive);
    meshing.byGroups(({ pair, stage }) => (pair ?? stage) && `${pair ?? ""} ${stage ?? ""}`, "stage");
    meshing.byGroups((gear) => names.restOf(gear), "names");
    meshing.byIdlers();
    meshing.byFigures();
    meshing.byNeighbours();
    meshing.withMistakes();
    if (byOrder !== "never") meshing.byOrder(byOrder === "drive");
    return meshing;
  });
  const [best] = found.sort((p, q) => p.unpaired.length - q.unpaired.length) as [Meshing];
  const firstOf = ({ driver, driven }: Mesh): number => Math.min(driver.index, driven.index);
  return { meshes: best.meshes.sort((p, q) => firstOf(p) - firstOf(q)), isCompound: best.isCompound };
}
