import { DEGREE } from "../numerics/angles.js";
import { isCoupling, isGear, type Shaft, type ShaftLoad, TORQUE_SENSES, USUAL_OVERHUNG } from "./shaft.js";

/** What one load puts on the shaft. The couples, in the xz and yz planes, are those of the axial force. */
export interface AppliedForce {
  readonly at: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly coupleX: number;
  readonly coupleY: number;
}

/** The sizes of a gear's forces, at its working circle. */
export interface GearForces {
  readonly tangential: number;
  readonly radial: number;
  readonly axial: number;
}

const TAN_20 = Math.tan(20 * DEGREE);

export function gearForces({ torque, diameter = NaN, helix = 0, alpha, hand, radial, axial }: ShaftLoad): GearForces {
  const tangential = (2 * torque) / Math.abs(diameter);
  return {
    tangential,
    radial: radial ?? tangential * (alpha === undefined ? TAN_20 / Math.cos(helix) : Math.tan(alpha)),
    axial: Math.abs(axial ?? (hand === "both" ? 0 : tangential * Math.tan(helix))),
  };
}

/** The force of a coupling, which has no fixed direction. */
export const couplingForce = ({ radial, torque }: ShaftLoad, { overhung = USUAL_OVERHUNG }: Shaft): number =>
  radial ?? overhung * Math.sqrt(torque / 1000);

/** `turning` is 1 anticlockwise, and `hand` 1 for a right-hand helix. */
function applied(load: ShaftLoad, turning: number, hand: number): AppliedForce {
  const { at, angle = 0, diameter = 0 } = load;
  if (isCoupling(load)) return { at, x: 0, y: 0, z: 0, coupleX: 0, coupleY: 0 };
  let [outward, around, z] = [load.radial ?? 0, 0, load.axial ?? 0];
  if (isGear(load)) {
    const { tangential, radial, axial } = gearForces(load);
    const sense = turning * TORQUE_SENSES[load.kind];
    // The tooth force is square to the helix, so a right-hand gear is pushed against the thumb of its mesh's torque.
    [outward, around, z] = [-Math.sign(diameter) * radial, sense * tangential, load.axial ?? -hand * sense * axial];
  }
  const [cos, sin, couple] = [Math.cos(angle), Math.sin(angle), (z * Math.abs(diameter)) / 2];
  const [x, y] = [outward * cos - around * sin, outward * sin + around * cos];
  return { at, x, y, z, coupleX: couple * cos, coupleY: couple * sin };
}

export const lacksHand = (load: Omit<ShaftLoad, "torque">): boolean =>
  isGear(load) && !!load.helix && load.hand === undefined && load.axial === undefined;

/** The loads' forces for each way of turning, and each hand, that the shaft leaves open. Anticlockwise comes first. */
export function loadCases({ loads, rotation }: Shaft): AppliedForce[][] {
  const turnings = rotation === "cw" ? [-1] : rotation === "ccw" || !loads.some(isGear) ? [1] : [1, -1];
  return turnings.flatMap((turning) =>
    loads.reduce<AppliedForce[][]>(
      (cases, load) =>
        (lacksHand(load) ? [1, -1] : [load.hand === "left" ? -1 : 1]).flatMap((hand) => {
          const force = applied(load, turning, hand);
          return cases.map((forces) => [...forces, force]);
        }),
      [[]],
    ),
  );
}
