import { Refusal } from "../../findings.js";
import type { PairGeometry } from "../geometry.js";
import { type RatedLoad, turnsOf } from "../spectrum/load.js";
import { agmaBendingGeometry } from "./bending-geometry.js";
import type { AgmaCase } from "./case.js";
import { agmaContactGeometry } from "./contact-geometry.js";
import { type AgmaPlace, reliabilityFactor, stressCycleFactor } from "./life.js";
import { agmaDynamicFactor, agmaFaceLoad, agmaRimFactor } from "./load-factors.js";
import { agmaGeometry } from "./scope.js";
import { type AgmaSteel, agmaSteel, hardnessRatioFactor } from "./steels.js";

/** √MPa: the standard's own round figure for two steels. */
export const AGMA_STEEL_ZE = 190;

/** What is left of the root's strength under a load that reverses. */
export const REVERSED_SHARE = 0.7;

/** What one gear has whatever its load. */
export interface AgmaGearFactors extends Readonly<Record<"J" | "Ks" | "KB" | "ZW", number>> {
  readonly steel: AgmaSteel;
  /** The strengths before their life factors: σHP·ZW/(Yθ·YZ) and σFP/(Yθ·YZ). */
  readonly strengths: Readonly<Record<AgmaPlace, number>>;
}

type PairFactor = "dw1" | "mN" | "Cpsi" | "I" | "Cpf" | "Cma" | "KH" | "ZE" | "ZR" | "YZ" | "Ytheta";

/** What a pair has whatever its load. */
export interface AgmaFactors extends Readonly<Record<PairFactor, number>> {
  /** With its whole path of contact. */
  readonly geometry: PairGeometry;
  readonly pinion: AgmaGearFactors;
  readonly wheel: AgmaGearFactors;
}

export function agmaFactors(rated: AgmaCase): AgmaFactors {
  const { conditions } = rated;
  const geometry = agmaGeometry(rated);
  const contact = agmaContactGeometry(geometry);
  const { dw1, mN, Cpsi } = contact;
  const { Cpf, Cma, KH } = agmaFaceLoad(conditions, geometry.b, dw1);
  const { I = contact.I, ZE = AGMA_STEEL_ZE, ZR = 1, Ytheta = 1 } = conditions;
  const YZ = conditions.YZ ?? reliabilityFactor(conditions.reliability);
  const forms = agmaBendingGeometry(geometry, contact, conditions);

  function factorsOf(gear: 1 | 2): AgmaGearFactors {
    const own = gear === 1 ? rated.pinion : rated.wheel;
    const J = own.J ?? (gear === 1 ? forms[0] : forms[1]);
    if (!(J > 0)) throw new Refusal({ code: "agmaNoRootSection", quantity: `x${gear}`, details: { gear } });
    const steel = agmaSteel(own, conditions);
    const u = geometry.pair.z2 / geometry.pair.z1;
    const ZW = own.ZW ?? (gear === 1 ? 1 : hardnessRatioFactor(rated.pinion, own, u));
    const root = steel.sigmaFlim * (conditions.reversing ? REVERSED_SHARE : 1);
    const strengths = { flank: (steel.sigmaHlim * ZW) / (Ytheta * YZ), root: root / (Ytheta * YZ) };
    return { J, Ks: own.Ks, KB: own.KB ?? agmaRimFactor(geometry, gear, own.rim), ZW, steel, strengths };
  }
  return { geometry, dw1, mN, Cpsi, I, Cpf, Cma, KH, ZE, ZR, YZ, Ytheta, pinion: factorsOf(1), wheel: factorsOf(2) };
}

/** A flank's or a root's stress, its stress cycle factor ZN or YN, and its safety factor. */
export type AgmaStress = Readonly<Record<"stress" | "lifeFactor" | "safety", number>>;

export interface AgmaGearStresses extends Readonly<Record<AgmaPlace, AgmaStress>> {
  readonly cycles: number;
}

/** A pair under one steady load. `Ft` is on one half of a herringbone, and it and `v` are at the working circle. */
export interface AgmaStresses extends Readonly<Record<"Ft" | "v" | "Kv", number>> {
  readonly pinion: AgmaGearStresses;
  readonly wheel: AgmaGearStresses;
}

export function agmaStresses(rated: AgmaCase, factors: AgmaFactors, load: RatedLoad): AgmaStresses {
  const { geometry, dw1, I, KH, ZE, ZR } = factors;
  const { b, beta, halves, pair } = geometry;
  const { conditions } = rated;
  const Ft = (2 * load.torque) / (dw1 * halves);
  const v = (load.speed * dw1) / 2000;
  const Kv = agmaDynamicFactor(conditions, v);

  function stressesOf(gear: 1 | 2, cycles: number): AgmaGearStresses {
    const { J, Ks, KB, steel, strengths } = gear === 1 ? factors.pinion : factors.wheel;
    const { ZN, YN } = gear === 1 ? rated.pinion : rated.wheel;
    const lineLoad = (Ft * conditions.Ko * Kv * Ks * KH) / b;
    const rate = (place: AgmaPlace, stress: number, given: number | undefined): AgmaStress => {
      const lifeFactor = given ?? stressCycleFactor(place, steel, cycles, conditions.critical);
      return { stress, lifeFactor, safety: (strengths[place] * lifeFactor) / stress };
    };
    return {
      cycles,
      flank: rate("flank", ZE * Math.sqrt((lineLoad * ZR) / (dw1 * I)), ZN),
      root: rate("root", (lineLoad * KB * Math.cos(beta)) / (pair.module * J), YN),
    };
  }
  const turns = turnsOf(load);
  return { Ft, v, Kv, pinion: stressesOf(1, turns), wheel: stressesOf(2, (turns * pair.z1) / pair.z2) };
}
