import type { Finding } from "../../findings.js";
import { TURN } from "../../numerics/angles.js";
import { type Regime, regimeSteps } from "./regimes.js";

/** One step of a spectrum, in proportion to the rated load. So the same steps serve every stage of a gearbox. */
export interface LoadStep {
  /** Its number in the table that it came from. */
  readonly row: number;
  /** Over the rated torque, and over the rated speed. */
  readonly torque: number;
  readonly speed: number;
  /** Its share of the life. The shares add up to 1. */
  readonly time: number;
}

export interface LoadSpectrum {
  /** At least one has a torque. */
  readonly steps: readonly LoadStep[];
  /** What was doubtful about that table. */
  readonly doubts?: readonly Finding[];
}

/** What a pair is rated for, whatever the standard. */
export interface RatedLoad {
  /** On the pinion, N·mm. */
  readonly torque: number;
  /** Of the pinion, rad/s. */
  readonly speed: number;
  /** Seconds. */
  readonly life: number;
  /** The highest torque over the rated one. With it, the teeth are checked against static damage too. */
  readonly peak?: number | undefined;
  /** How the load varies: in steps, or else in a typical regime whose highest torque is the rated one. */
  readonly spectrum?: LoadSpectrum | undefined;
  readonly regime?: Regime | undefined;
}

export const isVarying = ({ spectrum, regime = "0" }: RatedLoad): boolean => spectrum !== undefined || regime !== "0";

/** A steady load is one step. */
export const stepsOf = ({ spectrum, regime = "0" }: RatedLoad): readonly LoadStep[] =>
  spectrum?.steps ?? regimeSteps(regime);

/** The steps that do damage. */
export const loadedSteps = (load: RatedLoad): LoadStep[] => stepsOf(load).filter(({ torque }) => torque > 0);

/** Two torques worked out from powers may differ by rounding. */
const ROUNDING = 1e-9;

/** The steps of the highest torque. */
export function heaviestSteps(steps: readonly LoadStep[]): LoadStep[] {
  const highest = Math.max(...steps.map(({ torque }) => torque));
  return steps.filter(({ torque }) => torque >= highest * (1 - ROUNDING));
}

/** The turns in some steps, over those of the whole life at the rated speed. */
export const turnsIn = (steps: readonly LoadStep[]): number =>
  steps.reduce((sum, { speed, time }) => sum + speed * time, 0);

/** One step as a steady load, for its own time. */
export const loadOfStep = (load: RatedLoad, { torque, speed, time }: LoadStep): RatedLoad => ({
  torque: load.torque * torque,
  speed: load.speed * speed,
  life: load.life * time,
});

/**
 * The steady load that a rating's figures are given for: the highest torque at the highest speed that it comes with,
 * for as many turns as all the steps make.
 */
export function heaviestLoad(load: RatedLoad): RatedLoad {
  if (!load.spectrum) return load;
  const { steps } = load.spectrum;
  const top = heaviestSteps(steps).reduce((fastest, step) => (step.speed > fastest.speed ? step : fastest));
  return loadOfStep(load, { ...top, time: turnsIn(steps) / top.speed });
}

/** Of any step that has a torque, rad/s. */
export const highestSpeed = (load: RatedLoad): number =>
  load.spectrum ? load.speed * Math.max(...loadedSteps(load).map(({ speed }) => speed)) : load.speed;

/** The torque of the static checks, N·mm, if they are asked for. No step is above it. */
export const peakTorque = (load: RatedLoad): number | undefined =>
  load.peak && Math.max(load.peak * load.torque, heaviestLoad(load).torque);

/** The pinion's turns in a load's life. */
export const turnsOf = ({ speed, life }: RatedLoad): number => (speed * life) / TURN;
