import { NameIndex } from "./names.js";
import type { OptionSet } from "./options.js";
import { defaultValue, type Quantity } from "./quantity.js";

/** What can be worked out about a function's inputs before any call. */
export interface InputPlan {
  readonly parameters: readonly Quantity[];
  /** How many of them stand before `options`. */
  readonly optionsAt: number;
  readonly options: OptionSet;
  readonly defaults: Readonly<Record<string, unknown>>;
  /** The positions of the arguments that are all blank in a formula filled down past the data. */
  readonly defining: readonly number[];
  /** The arguments that the options may hold too, as they do for the rest of the family. */
  readonly alsoOptions: readonly Quantity[];
}

export function planInputs(
  functionName: string,
  parameters: readonly Quantity[],
  options: readonly Quantity[],
): InputPlan {
  const positions = (test: (quantity: Quantity) => boolean): number[] =>
    parameters.flatMap((quantity, position) => (test(quantity) ? position : []));
  const marked = positions((quantity) => quantity.defining === true);
  const needed = parameters.some(cannotBeBlank) ? positions((quantity) => quantity.required) : [];
  const defaults = [...parameters, ...options].map((quantity) => [quantity.name, defaultValue(quantity)] as const);
  return {
    parameters,
    optionsAt: parameters.filter(({ afterOptions }) => !afterOptions).length,
    options: { functionName, index: new NameIndex(options), parameters: new NameIndex(parameters) },
    defaults: { ...Object.fromEntries(defaults) },
    defining: marked.length > 1 ? marked : needed,
    alsoOptions: parameters.filter((quantity) => options.includes(quantity)),
  };
}

export const cannotBeBlank = (quantity: Quantity): boolean => quantity.required && !quantity.takesZero;

/** Something for each parameter and for the options, in the order of a formula's arguments. */
export function inArgumentOrder<Item>({ optionsAt }: InputPlan, parameters: readonly Item[], options: Item): Item[] {
  return [...parameters.slice(0, optionsAt), options, ...parameters.slice(optionsAt)];
}

/** The way back. */
export function splitArguments<Item>(
  { optionsAt }: InputPlan,
  args: readonly Item[],
): { parameters: readonly Item[]; options: Item | undefined } {
  return { parameters: args.filter((_, position) => position !== optionsAt), options: args[optionsAt] };
}
