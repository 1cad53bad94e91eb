import type { Given } from "../../../../src/gear/rating/conditions.js";
import type { Measure } from "../../../cells/measure.js";
import { number, type NumberSpec } from "../../../cells/number-quantity.js";
import type { Output } from "../../../cells/output.js";
import type { Quantity } from "../../../cells/quantity.js";
import type { Text } from "../../../language.js";
import { type GearNumber, gearOutputs, type PerGear, perGear } from "../per-gear.js";

// A rating's factor is an option, to override it, and an output: `output(KHv, (result) => result.KHv)`.

const FACTOR_RANGE = { min: 0.01, max: 100 };

/** A factor that is computed unless it is given. */
export function factor<const Name extends string>(
  name: Name,
  symbol: string,
  label: Text,
  range: NumberSpec["range"] = FACTOR_RANGE,
): Quantity<Name, number | undefined> {
  return number({ name, symbol, label, range, optional: true });
}

/** A factor that each gear has, computed unless it is given. */
export function gearFactor<const Name extends string>(
  name: Name,
  symbol: string,
  label: Text,
  range: NumberSpec["range"] = FACTOR_RANGE,
): PerGear<Name> {
  return perGear({ name, symbol, label, range });
}

/** Factors that each gear has, and that a rating keeps together. Their options, outputs and overrides follow from it. */
export interface GearFactors<Name extends string> {
  readonly options: readonly PerGear<Name>["options"][number][];
  /** `part` is where a result holds one gear's factors, under their own names. */
  outputs<Result>(part: (result: Result, gear: GearNumber) => Readonly<Record<Name, number>>): Output<Result>[];
  /** Those that a design gives for a gear, as the solver takes them. */
  given(input: Parameters<PerGear<Name>["of"]>[0], gear: GearNumber): Given<Name>;
}

export function gearFactors<const Factors extends readonly Measure[]>(
  ...factors: Factors & readonly Pick<PerGear<string>, "options">[]
): GearFactors<Factors[number]["name"]> {
  type Name = Factors[number]["name"];
  const list = factors as readonly Measure[] as readonly PerGear<Name>[];
  return {
    options: list.flatMap(({ options }) => options),
    outputs: (part) =>
      list.flatMap((each) =>
        gearOutputs(each, (result: Parameters<typeof part>[0], gear) => part(result, gear)[each.name]),
      ),
    given(input, gear) {
      const given: Partial<Record<Name, number>> = {};
      for (const each of list) {
        const value = each.of(input, gear);
        if (value !== undefined) given[each.name] = value;
      }
      return given;
    },
  };
}
