import { Refusal } from "../findings.js";
import {
  filletFactors,
  keywayFactors,
  keywayLoss,
  pressFitFactors,
  sizeFactors,
  surfaceFactor,
  type Twin,
  USUAL_FILLET,
} from "./raisers.js";
import type { ShaftStep } from "./shaft.js";

// A section's safety against fatigue, for an unlimited life, by the handbook method of the GOST school.

/** The steel and its surface. A factor that is given replaces the method's at every section. */
export interface ShaftSteel {
  /** σB. */
  readonly strength: number;
  readonly yield?: number | undefined;
  /** An alloy steel loses more with size. It is assumed, as the safer. */
  readonly alloy?: boolean | undefined;
  /** In mm. */
  readonly Rz?: number | undefined;
  /** The notch sensitivity at fillets. */
  readonly q?: number | undefined;
  /** For a hardened surface. */
  readonly KV?: number | undefined;
  /** The endurance limits σ₋₁ and τ₋₁. */
  readonly sigma_1?: number | undefined;
  readonly tau_1?: number | undefined;

  readonly psi_tau?: number | undefined;
  readonly K_sigma?: number | undefined;
  readonly K_tau?: number | undefined;
  readonly Kd_sigma?: number | undefined;
  readonly Kd_tau?: number | undefined;
  readonly KF_sigma?: number | undefined;
  readonly KF_tau?: number | undefined;
}

/** Fine turning, in mm. */
export const USUAL_SHAFT_RZ = 0.0063;

/** The yield strength over σB, where it isn't given: that of a normalised steel, which is the lowest. */
export const USUAL_YIELD_SHARE = 0.5;

export interface SteelLimits {
  readonly endurance: Twin;
  /** The sensitivity to a mean shear stress. Bending has no mean. */
  readonly psiTau: number;
  readonly KF: Twin;
  readonly yield: number;
}

export function steelLimits(steel: ShaftSteel): SteelLimits {
  const { strength, Rz = USUAL_SHAFT_RZ, yield: yielding = USUAL_YIELD_SHARE * strength } = steel;
  if (yielding > strength)
    throw new Refusal({ code: "yieldOverStrength", quantity: "yield", value: yielding, limit: strength });
  const endurance = steel.sigma_1 ?? 0.43 * strength;

  const KF = steel.KF_sigma ?? surfaceFactor(Rz, strength);
  return {
    endurance: { sigma: endurance, tau: steel.tau_1 ?? 0.58 * endurance },
    psiTau: steel.psi_tau ?? 0.01 + 0.0001 * strength,
    KF: { sigma: KF, tau: steel.KF_tau ?? 0.575 * KF + 0.425 },
    yield: yielding,
  };
}

/** A place on the shaft, with what raises its stresses and what it carries. */
export interface ShaftSection {
  readonly at: number;
  /** The index of its step. */
  readonly index: number;
  readonly step: ShaftStep;
  readonly keyway: boolean;
  readonly pressFit: boolean;
  /** The diameter of the thicker step that it meets. */
  readonly shoulder: number | undefined;
  readonly moment: number;
  /** Where that is: a helical gear makes it jump. */
  readonly side: "left" | "right";
  readonly torque: number;
}

export type StressRaiser = "none" | "fillet" | "keyway" | "press_fit" | "given";

export interface SectionRating {
  readonly section: ShaftSection;
  /** The one with the highest Kσ. */
  readonly raiser: StressRaiser;
  /** The section moduli, mm³. */
  readonly W: Twin;
  /** The stress amplitudes. The mean of the bending stress is 0. */
  readonly amplitude: Twin;
  readonly meanShear: number;
  readonly K: Twin;
  readonly Kd: Twin;
  readonly KD: Twin;
  /** Infinite where there is no such stress. */
  readonly S: Twin;
  readonly safety: number;
  /** √(σ² + 3·τ²) under the rated load. */
  readonly equivalentStress: number;
}

export const filletRadius = ({ fillet, diameter }: ShaftStep): number => fillet ?? USUAL_FILLET * diameter;

/** Where raisers coincide the highest factor stands, and not their product. */
function notchFactors(section: ShaftSection, steel: ShaftSteel, Kd: Twin): Twin & { raiser: StressRaiser } {
  const { step, shoulder } = section;
  const { strength, q = 1 } = steel;
  const worst = { sigma: 1, tau: 1, raiser: "none" as StressRaiser };
  function meet(raiser: StressRaiser, { sigma, tau }: Twin): void {
    if (sigma > worst.sigma) [worst.sigma, worst.raiser] = [sigma, raiser];
    worst.tau = Math.max(worst.tau, tau);
  }
  if (shoulder) meet("fillet", filletFactors(step.diameter, shoulder, filletRadius(step), strength, q));
  if (section.keyway) meet("keyway", keywayFactors(strength));
  if (section.pressFit) meet("press_fit", pressFitFactors(step.diameter, strength, Kd));
  const given = step.K_sigma ?? steel.K_sigma;
  const tau = step.K_tau ?? steel.K_tau ?? worst.tau;
  return { sigma: given ?? worst.sigma, tau, raiser: given ? "given" : worst.raiser };
}

/** The safety in bending and torsion together: Sσ·Sτ/√(Sσ² + Sτ²). */
export const combinedSafety = ({ sigma, tau }: Twin): number => 1 / Math.sqrt(1 / sigma ** 2 + 1 / tau ** 2);

/** Bending reverses with each turn. The torque pulsates, unless the shaft is `reversing`. */
export function rateSection(
  section: ShaftSection,
  steel: ShaftSteel,
  { endurance, psiTau, KF }: SteelLimits,
  reversing: boolean,
): SectionRating {
  const { diameter: d, bore = 0 } = section.step;
  const { KV = 1, alloy = true } = steel;
  const [round, loss] = [(Math.PI * (d ** 4 - bore ** 4)) / (32 * d), section.keyway ? keywayLoss(d) : 0];
  if (round <= 2 * loss)
    throw new Refusal({ code: "wallTooThin", quantity: "steps", details: { row: section.index + 1 } });
  const W = { sigma: round - loss, tau: 2 * round - loss };
  const [sigma, tau] = [section.moment / W.sigma, section.torque / W.tau];
  const meanShear = reversing ? 0 : tau / 2;
  const amplitude = { sigma, tau: tau - meanShear };
  const size = sizeFactors(d, alloy);
  const Kd = { sigma: steel.Kd_sigma ?? size.sigma, tau: steel.Kd_tau ?? size.tau };
  const K = notchFactors(section, steel, Kd);
  const KD = {
    sigma: (K.sigma / Kd.sigma + 1 / KF.sigma - 1) / KV,
    tau: (K.tau / Kd.tau + 1 / KF.tau - 1) / KV,
  };
  const S = {
    sigma: endurance.sigma / (KD.sigma * sigma),
    tau: endurance.tau / (KD.tau * amplitude.tau + psiTau * meanShear),
  };
  const equivalentStress = Math.sqrt(sigma ** 2 + 3 * tau ** 2);
  return {
    section,
    raiser: K.raiser,
    W,
    amplitude,
    meanShear,
    K,
    Kd,
    KD,
    S,
    safety: combinedSafety(S),
    equivalentStress,
  };
}
