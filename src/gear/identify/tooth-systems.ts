// The pitches and racks that gears are made to, and how often each is met. The shares are a judgement of practice, not
// a count. They order the gears that the measurements can't tell apart.

import { DEGREE } from "../../numerics/angles.js";
import { INCH } from "../../units.js";
import { MODULE_SERIES } from "../rules/modules.js";
import type { MeasuredGear } from "./measured.js";

export interface ToothSystem {
  /** Normal module. */
  readonly module: number;
  /** Set for an inch gear: its normal diametral pitch. */
  readonly diametralPitch: number | undefined;
  readonly alpha: number;
  /** In modules. */
  readonly addendum: number;
}

type Shares = readonly (readonly [value: number, share: number])[];

const each = (values: readonly number[], share: number): Shares => values.map((value) => [value, share]);
const inRadians = (angles: Shares): Shares => angles.map(([angle, share]) => [angle * DEGREE, share]);

const STUB_ADDENDUM = 0.8;

const FAMILIES: Readonly<Record<"metric" | "inch", { share: number; pitches: Shares; angles: Shares; stubs: number }>> =
  {
    metric: {
      share: 0.75,
      pitches: [
        ...each(MODULE_SERIES.first, 1),
        ...each(MODULE_SERIES.second, 0.4),
        ...each([0.75, 3.25, 3.75, 4.25, 4.75, 6.5, 13, 15, 24, 30], 0.1),
      ],
      angles: inRadians([
        [20, 0.88],
        [15, 0.04],
        [25, 0.03],
        [14.5, 0.015],
        [17.5, 0.015],
        [22.5, 0.015],
        [28, 0.005],
      ]),
      stubs: 0.03,
    },
    inch: {
      share: 0.25,
      pitches: [
        ...each([1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64], 1),
        ...each(
          [0.5, 0.75, 1.75, 2.25, 2.75, 3.5, 4.5, 7, 9, 11, 14, 18, 22, 26, 28, 30, 36, 40, 72, 80, 96, 120],
          0.3,
        ),
      ],
      angles: inRadians([
        [20, 0.5],
        [14.5, 0.35],
        [25, 0.1],
        [22.5, 0.03],
        [17.5, 0.02],
      ]),
      stubs: 0.1,
    },
  };

/** Every system that a gear of this size could have, with its share. */
export function toothSystems({
  teeth,
  tipDiameter,
  known = {},
}: MeasuredGear): (ToothSystem & { readonly share: number })[] {
  // From the steepest helix and the largest shift to a spur gear with short teeth and a negative one.
  const [least, most] = [tipDiameter / (2 * teeth + 5), tipDiameter / (teeth - 1)];
  return (known.system ? [known.system] : (["metric", "inch"] as const)).flatMap((name) => {
    const { share, pitches, angles, stubs } = FAMILIES[name];
    const addenda: Shares = known.addendum
      ? [[known.addendum, 1]]
      : [
          [1, 1 - stubs],
          [STUB_ADDENDUM, stubs],
        ];
    return pitches.flatMap(([pitch, ofPitch]) => {
      const [module, diametralPitch] = name === "inch" ? [INCH / pitch, pitch] : [pitch, undefined];
      if (module < least || module > most) return [];
      return (known.alpha ? each([known.alpha], 1) : angles).flatMap(([alpha, ofAngle]) =>
        addenda.map(([addendum, ofForm]) => ({
          module,
          diametralPitch,
          alpha,
          addendum,
          share: share * ofPitch * ofAngle * ofForm,
        })),
      );
    });
  });
}
