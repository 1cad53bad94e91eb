import { Refusal } from "../findings.js";

// A stepped shaft on two supports. z runs along it from its left end, and x, y, z are right-handed: seen from the
// right end, angles run anticlockwise from x.

export const SHAFT_SEATS = ["plain", "keyway", "press_fit", "keyed_fit"] as const;

/** `keyed_fit` is a press fit with a key. */
export type ShaftSeat = (typeof SHAFT_SEATS)[number];

export interface ShaftStep {
  readonly length: number;
  readonly diameter: number;
  /** It holds all along the step. Without it there is a keyway where torque passes, and a press fit at a support. */
  readonly seat?: ShaftSeat | undefined;
  /** The radius where it meets a thicker step. */
  readonly fillet?: number | undefined;
  readonly bore?: number | undefined;
  /** Notch factors that replace the method's all along the step, as for splines or a groove. */
  readonly K_sigma?: number | undefined;
  readonly K_tau?: number | undefined;
}

/** What each kind of load does to the shaft's turning: 1 drives it, and −1 is driven by it. */
export const TORQUE_SENSES = {
  driven_gear: 1,
  driving_gear: -1,
  input_coupling: 1,
  output_coupling: -1,
  input_pulley: 1,
  output_pulley: -1,
  force: 0,
} as const;

export type ShaftLoadKind = keyof typeof TORQUE_SENSES;

export interface ShaftLoad {
  readonly kind: ShaftLoadKind;
  readonly at: number;
  /** Its size, N·mm: the kind gives its sense. */
  readonly torque: number;
  /** A gear's working diameter, negative for a ring. For another kind, twice the radius at which `axial` acts. */
  readonly diameter?: number | undefined;
  /** At that diameter. */
  readonly helix?: number | undefined;
  /** Of this gear; `both` is a herringbone. Without it, each result is that of the worse hand. */
  readonly hand?: "right" | "left" | "both" | undefined;
  /** Where a gear's mate lies, or where a force points. A coupling's force has no fixed direction. */
  readonly angle?: number | undefined;
  /** A gear's transverse pressure angle at that diameter; by default that of a normal angle of 20°. */
  readonly alpha?: number | undefined;
  readonly width?: number | undefined;
  readonly module?: number | undefined;
  /** For a gear, these two replace what its angles give. `axial` is positive towards the right end. */
  readonly radial?: number | undefined;
  readonly axial?: number | undefined;
}

export interface Shaft {
  readonly steps: readonly ShaftStep[];
  readonly loads: readonly ShaftLoad[];
  /** Where the reactions act. A is on the left. */
  readonly supportA: number;
  readonly supportB: number;
  /** Seen from the right end. With `both` or with none, each result is that of the worse way. */
  readonly rotation?: "ccw" | "cw" | "both" | undefined;
  /** A coupling with no `radial` takes this many N for each √(N·m). */
  readonly overhung?: number | undefined;
  readonly E?: number | undefined;
}

export const SHAFT_MODULUS = 210_000;
export const USUAL_OVERHUNG = 125;

/** And as many couplings. */
export const MOST_GEARS = 4;

/** Places this close, in mm, are one place. */
export const SAME_PLACE = 1e-6;

/** Torques as they are typed balance within this share. */
export const TORQUE_ROUNDING = 0.005;

export const isGear = ({ kind }: Pick<ShaftLoad, "kind">): boolean => kind === "driven_gear" || kind === "driving_gear";
export const isCoupling = ({ kind }: Pick<ShaftLoad, "kind">): boolean =>
  kind === "input_coupling" || kind === "output_coupling";

export const shaftLength = (steps: readonly ShaftStep[]): number => steps.reduce((sum, { length }) => sum + length, 0);

/** What can be wrong with the steps, whatever they carry. */
export function checkSteps(steps: readonly ShaftStep[]): void {
  for (const [index, { bore = 0, diameter }] of steps.entries()) {
    const details = { row: index + 1 };
    if (bore >= diameter)
      throw new Refusal({ code: "boreThroughStep", quantity: "steps", value: bore, limit: diameter, details });
  }
}

/** What can be wrong with the loads, whatever the shaft and its torque. */
export function checkLoads(loads: readonly Omit<ShaftLoad, "torque">[]): void {
  const quantity = "loads";
  for (const [index, load] of loads.entries()) {
    const { kind, diameter, radial, axial } = load;
    const details = { row: index + 1 };
    if (isGear(load) && !diameter) throw new Refusal({ code: "gearNeedsDiameter", quantity, details });
    if (isCoupling(load) && axial) throw new Refusal({ code: "couplingWithThrust", quantity, details });
    if (!isGear(load) && !isCoupling(load) && radial === undefined && (kind !== "force" || !axial))
      throw new Refusal({ code: "loadNeedsForce", quantity, details });
  }
  if (Math.max(loads.filter(isGear).length, loads.filter(isCoupling).length) > MOST_GEARS)
    throw new Refusal({ code: "tooManyGears", quantity, limit: MOST_GEARS });
}

export function checkShaft({ steps, loads, supportA, supportB }: Shaft): void {
  checkSteps(steps);
  checkLoads(loads);
  const length = shaftLength(steps);
  if (supportB - supportA <= 2 * SAME_PLACE)
    throw new Refusal({ code: "supportsOutOfOrder", quantity: "support_b", value: supportB, limit: supportA });
  if (supportA < 0 || supportB > length + SAME_PLACE)
    throw new Refusal({ code: "supportOffShaft", quantity: "support_b", limit: length });
  for (const [index, { kind, at, torque }] of loads.entries()) {
    if (at < 0 || at > length + SAME_PLACE)
      throw new Refusal({ code: "loadOffShaft", quantity: "loads", value: at, limit: length });
    if (kind !== "force" && !torque)
      throw new Refusal({ code: "loadNeedsTorque", quantity: "torque", details: { row: index + 1 } });
  }
  const total = (sense: number): number =>
    loads.reduce((sum, { kind, torque }) => sum + (TORQUE_SENSES[kind] === sense ? torque : 0), 0);
  const [value, limit] = [total(1), total(-1)];
  if (Math.abs(value - limit) > TORQUE_ROUNDING * Math.max(value, limit))
    throw new Refusal({ code: "torquesUnbalanced", quantity: "loads", value, limit });
}
