import type { Grid } from "./grid.js";

/**
 * Gives a way to run an edit once no calculation is under way. Univer puts a calculation's results in the sheet even
 * if their formula has gone meanwhile, and they then stay there with nothing to update them.
 */
export function betweenCalculations({ api }: Grid): (edit: () => void) => Promise<void> {
  let running: Promise<void> | undefined;
  let finish: (() => void) | undefined;
  api.getFormula().calculationStart(() => void (running ??= new Promise((resolve) => (finish = resolve))));
  api.getFormula().calculationEnd(() => {
    running = undefined;
    finish?.();
  });
  return async (edit) => {
    do await running;
    while (running);
    edit();
  };
}
