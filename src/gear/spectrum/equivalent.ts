import { type LoadStep, type RatedLoad, stepsOf, turnsIn } from "./load.js";
import { REGIME_FACTORS } from "./regimes.js";

// Steady loads that do the same damage as a varying one, where the cycles to failure go as a power of the torque.

/** Each step's part in the damage, to a scale. */
export function harmOfSteps(steps: readonly LoadStep[], exponent: number): number[] {
  const highest = Math.max(...steps.map(({ torque }) => torque));
  return steps.map(({ torque, speed, time }) => (torque / highest) ** exponent * speed * time);
}

/** μ: the share of the cycles that would do the same damage at the highest torque. */
export function equivalenceFactor(load: RatedLoad, exponent: number): number {
  const printed = load.spectrum ? undefined : REGIME_FACTORS[load.regime ?? "0"][exponent];
  if (printed !== undefined) return printed;
  const steps = stepsOf(load);
  return harmOfSteps(steps, exponent).reduce((sum, harm) => sum + harm) / turnsIn(steps);
}

export interface TorqueClass {
  readonly torque: number;
  readonly cycles: number;
}

/**
 * The steady torque that does the classes' damage in the reference cycles: ISO 6336-6, annex A. The damage is carried
 * down from the highest torque until it fills them, and lower classes are left out. If it never does, the result is the
 * lowest torque, with the cycles at which to rate it.
 */
export function equivalentTorque(
  classes: readonly TorqueClass[],
  exponent: number,
  referenceCycles: number,
): TorqueClass {
  const [first, ...rest] = classes
    .filter(({ torque, cycles }) => torque * cycles > 0)
    .sort((p, q) => q.torque - p.torque);
  let above = first ?? { torque: 0, cycles: 0 };
  if (above.cycles >= referenceCycles) return { torque: above.torque, cycles: referenceCycles };
  for (const { torque, cycles: own } of rest) {
    const cycles = own + above.cycles * (above.torque / torque) ** exponent;
    if (cycles >= referenceCycles) {
      const slope = Math.log(above.torque / torque) / Math.log(cycles / above.cycles);
      return { torque: torque * (cycles / referenceCycles) ** slope, cycles: referenceCycles };
    }
    above = { torque, cycles };
  }
  return above;
}
