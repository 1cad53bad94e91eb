import { type BaseFunction, functionLogical, functionLookup, functionStatistical } from "@univerjs/engine-formula";

/** The class of one of the engine's own functions, which it exports only in lists. */
export function builtIn(name: string): typeof BaseFunction {
  const entry = [...functionLogical, ...functionLookup, ...functionStatistical].find(
    (each) => String(each[1]) === name,
  );
  if (!entry) throw new Error(`Univer has no ${name} any more.`);
  return (entry as [typeof BaseFunction])[0];
}
