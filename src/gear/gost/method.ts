import { isSoft } from "../rating/material.js";
import type { RuleConditions } from "../rules/rule.js";
import type { GostConditions } from "./case.js";

/**
 * Where the load factors come from. `formula`: the standard's verification formulas. `charts`: its design charts across
 * the face, and the handbook's tables for the rest. `handbook`: Dunaev and Lelikov's method throughout.
 */
export type GostFactors = "formula" | "charts" | "handbook";

/** The curves of the standard's design charts, from a gear overhung on ball bearings to one midway on stiff shafts. */
export const GOST_SCHEMES = [1, 2, 3, 4, 5, 6, 7] as const;

export const LAST_OVERHUNG_SCHEME = 2;

export const SCHEME_OF_SUPPORTS = { symmetric: 6, asymmetric: 4, overhung: 1 } as const;

/** What a scheme says to the rules of practice. */
export function mountingOf(scheme: number): Pick<RuleConditions, "supports" | "bearings"> {
  if (scheme <= LAST_OVERHUNG_SCHEME) return { supports: "overhung", bearings: scheme === 1 ? "ball" : "roller" };
  return { supports: scheme < SCHEME_OF_SUPPORTS.symmetric ? "asymmetric" : "symmetric" };
}

export const factorsOf = ({ factors, scheme }: Pick<GostConditions, "factors" | "scheme">): GostFactors =>
  factors ?? (scheme === undefined ? "formula" : "charts");

export const schemeOf = ({ scheme, supports = "asymmetric" }: GostConditions): number =>
  scheme ?? SCHEME_OF_SUPPORTS[supports];

/** The charts' and the handbook's "hard": both gears over 350 HB. */
export const bothHard = ({ pinion, wheel }: GostConditions): boolean =>
  !isSoft(pinion.material) && !isSoft(wheel.material);

/** Whether the formulas for the dynamic and transverse factors have a say. Under `charts` they bound a hard pair's. */
export function usesFormulas(conditions: GostConditions): boolean {
  const factors = factorsOf(conditions);
  return factors === "formula" || (factors === "charts" && bothHard(conditions));
}

/** A dynamic or transverse factor, from the standard's formula and the handbook's table. */
export function chosenFactor(conditions: GostConditions, byFormula: number, byTable: number): number {
  if (factorsOf(conditions) === "formula") return byFormula;
  // The tables know no load, so they overstate the factors of the heavy loads that hard teeth carry.
  return usesFormulas(conditions) ? Math.min(byFormula, byTable) : byTable;
}
