import { BEARING_STEEL } from "../../../src/bearing/wear.js";
import { compliance, type Elasticity } from "../../../src/elasticity.js";
import { type Output, output } from "../../cells/output.js";
import type { Inputs } from "../../cells/quantity.js";
import { E, nu } from "../../quantities.js";

// The elasticity of balls, rollers and their races.

export const STEEL_OPTIONS = [E, nu] as const;

type SteelInput = Inputs<typeof STEEL_OPTIONS>;

export function toSteel(input: SteelInput): Elasticity {
  return { E: input.E ?? BEARING_STEEL.E, nu: input.nu ?? BEARING_STEEL.nu };
}

export function bearingCompliance(input: SteelInput): number {
  const material = toSteel(input);
  return compliance(material, material);
}

export const STEEL_OUTPUTS: readonly Output<{ readonly steel: Elasticity }>[] = [
  output(E, ({ steel }) => steel.E),
  output(nu, ({ steel }) => steel.nu),
];
