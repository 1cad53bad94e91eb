import type { RatedLoad } from "../gear/spectrum/load.js";
import type { GearboxDuty } from "./duty.js";
import type { Stage } from "./stage.js";

type Transmitting = Pick<Stage, "ratio" | "efficiency">;

/** What a stage passes on, with the loss in its wheel's bearings. The first bears the loss in the input's as well. */
export const stageEfficiency = (
  { efficiency }: Transmitting,
  index: number,
  { bearingEfficiency }: GearboxDuty,
): number => efficiency * bearingEfficiency ** (index === 0 ? 2 : 1);

export const totalRatio = (stages: readonly Transmitting[]): number =>
  stages.reduce((all, { ratio }) => all * ratio, 1);

export const totalEfficiency = (stages: readonly Transmitting[], duty: GearboxDuty): number =>
  stages.reduce((all, stage, index) => all * stageEfficiency(stage, index, duty), 1);

/** Each shaft's load, from the input to the output. A spectrum's steps are shares, and so serve them all. */
export function shaftLoads(stages: readonly Transmitting[], duty: GearboxDuty): RatedLoad[] {
  const { load, output } = duty;
  const gain = output ? totalEfficiency(stages, duty) * (output === "torque" ? totalRatio(stages) : 1) : 1;
  let last = { ...load, torque: load.torque / gain };
  return [
    last,
    ...stages.map((stage, index) => {
      const torque = last.torque * stage.ratio * stageEfficiency(stage, index, duty);
      return (last = { ...load, torque, speed: last.speed / stage.ratio });
    }),
  ];
}

export const powerOf = ({ torque, speed }: RatedLoad): number => torque * speed;
