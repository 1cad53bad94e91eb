import type { Regime } from "../gear/spectrum/regimes.js";
import type { LoadedWorm } from "./mesh.js";

/** Any of these replaces the method's own. */
export type GivenWormFactors = {
  readonly [Name in "Cs" | "Cm" | "Cv" | "Kbeta" | "Kv" | "YF" | "sigma_HP" | "sigma_FP"]?: number | undefined;
};

export interface WormCooling {
  /** m². Unless given, AGMA's least housing. */
  readonly area?: number | undefined;
  /** W/(m²·K). */
  readonly heatTransfer: number;
  /** The heat that goes into the frame, as a share of that which goes to the air. */
  readonly frameShare: number;
  /** °C. */
  readonly air: number;
  readonly oilLimit: number;
}

/** All that a worm pair's rating takes. */
export interface WormCase extends LoadedWorm {
  /** The wheel's. */
  readonly width: number;
  readonly KA: number;
  /** Seconds. */
  readonly life: number;
  readonly regime: Regime;
  readonly reversing: boolean;
  readonly grade: number;
  readonly wormHRC: number;
  readonly cooling: WormCooling;
  readonly given: GivenWormFactors;
}
