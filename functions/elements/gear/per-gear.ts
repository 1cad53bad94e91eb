import type { Measure } from "../../cells/measure.js";
import { number, type NumberSpec } from "../../cells/number-quantity.js";
import { type Output, output, type OutputValue } from "../../cells/output.js";
import type { Quantity } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { qualified } from "../../labels.js";

// Options and outputs that the pinion and the wheel each have.

export type GearNumber = 1 | 2;

export const GEAR_NAMES = { 1: text("pinion"), 2: text("wheel") };

/** A measure of either gear as that of one: `sigma_F` becomes `sigma_F1`. */
export function ofGear<Name extends string, Gear extends GearNumber>(
  measure: Measure<Name>,
  gear: Gear,
): Measure<`${Name}${Gear}`> {
  const { name, symbol, label } = measure;
  return {
    ...measure,
    name: `${name}${gear}`,
    ...(symbol && { symbol: `${symbol}${symbol.includes("_") ? "" : "_"}${gear}` }),
    label: qualified(label, GEAR_NAMES[gear]),
  };
}

/** The pinion's output and the wheel's, from one measure. */
export function gearOutputs<Result>(
  measure: Measure,
  get: (result: Result, gear: GearNumber) => OutputValue,
): Output<Result>[] {
  return ([1, 2] as const).map((gear) => output(ofGear(measure, gear), (result: Result) => get(result, gear)));
}

type GearInput<Name extends string, Both> = Readonly<
  Record<Name, Both> & Record<`${Name}${GearNumber}`, number | undefined>
>;

/** A value that each gear has. As a measure it is the one without a digit: pass it to `gearOutputs`. */
export interface PerGear<Name extends string, Both = number | undefined> extends Measure<Name> {
  /** For both gears, for the pinion and for the wheel. */
  readonly options: readonly [
    Quantity<Name, Both>,
    Quantity<`${Name}1`, number | undefined>,
    Quantity<`${Name}2`, number | undefined>,
  ];
  /** One gear's own value, else that given for both. */
  of(input: GearInput<Name, Both>, gear: GearNumber): number | Both;
}

type BothValue<Spec> = Spec extends { default: number } ? number : number | undefined;

/** Declares the options `name`, `name1` and `name2`. A default belongs to the first. */
export function perGear<const Spec extends Omit<NumberSpec, "optional">>(
  spec: Spec,
): PerGear<Spec["name"], BothValue<Spec>> {
  type Name = Spec["name"];
  const { default: usual, ...measure }: Omit<NumberSpec, "optional"> = spec;
  const both = number(usual === undefined ? { ...measure, optional: true } : spec) as Quantity<Name, BothValue<Spec>>;
  const own = <Gear extends GearNumber>(gear: Gear): Quantity<`${Name}${Gear}`, number | undefined> =>
    number({ ...ofGear<Name, Gear>(measure, gear), range: spec.range, optional: true });
  const [first, second] = [own(1), own(2)];
  return {
    ...measure,
    options: [both, first, second],
    of(input, gear) {
      const values: Readonly<Record<string, unknown>> = input;
      return (values[gear === 1 ? first.name : second.name] ?? values[both.name]) as number | BothValue<Spec>;
    },
  };
}
