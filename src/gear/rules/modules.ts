import { INCH } from "../../units.js";

/** The standard modules of GOST 9563, mm. The first series is preferred. */
export const MODULE_SERIES = {
  first: [
    0.05, 0.06, 0.08, 0.1, 0.12, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12,
    16, 20, 25, 32, 40, 50, 60, 80, 100,
  ],
  second: [
    0.055, 0.07, 0.09, 0.11, 0.14, 0.18, 0.22, 0.28, 0.35, 0.45, 0.55, 0.7, 0.9, 1.125, 1.375, 1.75, 2.25, 2.75, 3.5,
    4.5, 5.5, 7, 9, 11, 14, 18, 22, 28, 36, 45, 55, 70, 90,
  ],
} as const;

/** Diametral pitches in general use, in teeth to the inch (from memory). */
const USUAL_PITCHES = [
  200, 150, 120, 96, 80, 64, 48, 40, 32, 24, 20, 16, 12, 10, 8, 6, 5, 4, 3, 2.5, 2.25, 2, 1.75, 1.5, 1.25, 1, 0.75, 0.5,
];

/** The modules of those pitches, the finest first. */
export const INCH_MODULES: readonly number[] = USUAL_PITCHES.map((pitch) => INCH / pitch);

export const nearestOf = (modules: readonly number[], module: number): number =>
  modules.reduce((best, each) => (Math.abs(each - module) < Math.abs(best - module) ? each : best), Infinity);

const METRIC_MODULES = [...MODULE_SERIES.first, ...MODULE_SERIES.second];

export const nearestStandardModule = (module: number): number => nearestOf(METRIC_MODULES, module);
