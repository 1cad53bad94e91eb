import { type Field, type Givens, holdsValue } from "./fields.js";
import type { Solved } from "./solved.js";

// Which values of a design are still the example's.

/** The fields of this job that hold one. */
export const exampleFields = ({ fields, givens }: Solved): Field[] =>
  fields.filter(({ name }) => givens[name]?.is === "example");

/** Whether the user has given anything of their own, in any job. */
export const hasOwnValues = (givens: Givens): boolean =>
  Object.values(givens).some((given) => holdsValue(given) && !given.is);
