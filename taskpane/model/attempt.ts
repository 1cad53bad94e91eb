import { InputError } from "../../functions/cells/problem.js";
import { Refusal } from "../../src/findings.js";

/** Undefined in place of a refusal or bad input, which the form already shows. A bug still reaches the console. */
export function attempt<Value>(make: () => Value): Value | undefined {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof Refusal)) console.error(error);
    return undefined;
  }
}
