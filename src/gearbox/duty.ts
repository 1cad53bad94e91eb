import type { RatedLoad } from "../gear/spectrum/load.js";

// What a gearbox must do, and what is assumed of its parts.

/** `inline`: the shafts side by side in one plane. `coaxial`: two stages, with the output in line with the input. */
export type Arrangement = "inline" | "coaxial";

/** The input's, as seen from its end. */
export type Rotation = "either" | "cw" | "ccw";

export interface GearboxDuty {
  /** Its speed is the input's. Its torque is the input's too, unless `output` is set. */
  readonly load: RatedLoad;
  /** The load is that of the output shaft, as a torque, or as the power that its torque and speed make. */
  readonly output?: "torque" | "power" | undefined;
  readonly arrangement: Arrangement;
  readonly rotation: Rotation;
  /** Whether it runs both ways in service, and not only one way that isn't known. */
  readonly reversing: boolean;
  /** The application factor. The gears' standards have it too. */
  readonly KA: number;
  /** Of one shaft's bearings and seals. */
  readonly bearingEfficiency: number;
  /** W/(m²·K) of the housing's bare walls. That of still air, unless given. */
  readonly heatTransfer?: number | undefined;
  /** Across the middle of each shaft's end, at the rated load. What standard reducers allow, unless given. */
  readonly inputForce?: number | undefined;
  readonly outputForce?: number | undefined;
}
