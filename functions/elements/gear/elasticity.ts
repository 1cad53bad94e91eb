import { compliance, type Elasticity } from "../../../src/elasticity.js";
import { GEAR_STEEL } from "../../../src/gear/pair.js";
import { number } from "../../cells/number-quantity.js";
import { type Output, output } from "../../cells/output.js";
import type { Inputs } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { E, MODULUS, nu, POISSON } from "../../quantities.js";
import { CHERNETS, type method } from "./pair.js";

export const E1 = number({
  ...MODULUS,
  name: "E1",
  symbol: "E_1",
  label: text("Pinion Young's modulus"),
});

export const E2 = number({
  ...MODULUS,
  name: "E2",
  symbol: "E_2",
  label: text("Wheel Young's modulus"),
});

export const nu1 = number({
  ...POISSON,
  name: "nu1",
  symbol: "ν_1",
  label: text("Pinion Poisson's ratio"),
});

export const nu2 = number({
  ...POISSON,
  name: "nu2",
  symbol: "ν_2",
  label: text("Wheel Poisson's ratio"),
});

export const ELASTIC_OPTIONS = [E, nu, E1, E2, nu1, nu2] as const;

type ElasticInput = Inputs<typeof ELASTIC_OPTIONS> & Partial<Inputs<[typeof method]>>;

/** One gear's constants: its own, else those given for both, else its material's. */
export function gearElasticity(input: ElasticInput, gear: 1 | 2, material = GEAR_STEEL): Elasticity {
  const usual = input.method === "chernets" && material === GEAR_STEEL ? CHERNETS.E : material.E;
  return {
    E: (gear === 1 ? input.E1 : input.E2) ?? input.E ?? usual,
    nu: (gear === 1 ? input.nu1 : input.nu2) ?? input.nu ?? material.nu,
  };
}

export type PairElasticity = readonly [pinion: Elasticity, wheel: Elasticity];

export const pairElasticity = (input: ElasticInput): PairElasticity => [
  gearElasticity(input, 1),
  gearElasticity(input, 2),
];

/** The constants that were used, given or not. */
export const ELASTIC_OUTPUTS: readonly Output<{ readonly elasticity: PairElasticity }>[] = [
  output(E1, ({ elasticity }) => elasticity[0].E),
  output(E2, ({ elasticity }) => elasticity[1].E),
  output(nu1, ({ elasticity }) => elasticity[0].nu),
  output(nu2, ({ elasticity }) => elasticity[1].nu),
];

export function pairCompliance(input: ElasticInput): number {
  return compliance(gearElasticity(input, 1), gearElasticity(input, 2));
}

/** The pair's η, or undefined where nothing was said of it and a standard's own constant applies. */
export function givenCompliance(input: ElasticInput): number | undefined {
  const given = input.E ?? input.nu ?? input.E1 ?? input.E2 ?? input.nu1 ?? input.nu2;
  return given === undefined && input.method !== "chernets" ? undefined : pairCompliance(input);
}
