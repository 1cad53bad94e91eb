import type { Fatigue, FatiguePart, FatigueStep } from "../../../../src/gear/spectrum/fatigue.js";
import type { RatedLoad } from "../../../../src/gear/spectrum/load.js";
import type { Measure } from "../../../cells/measure.js";
import { type Output, output } from "../../../cells/output.js";
import { text, type Text } from "../../../language.js";
import { ifFinite } from "../../../quantities.js";
import { gearOutputs } from "../per-gear.js";
import { inBending, inContact } from "../rating/shared-factors.js";

// What every rating gives of reserve, damage and life. Each takes a search, so none is found until it is asked for.

/** Finds a figure once for each result, however many outputs ask for it. */
function once<Result extends object, Value>(find: (result: Result) => Value): (result: Result) => Value {
  const found = new WeakMap<Result, Value>();
  return (result) => {
    if (!found.has(result)) found.set(result, find(result));
    return found.get(result) as Value;
  };
}

const ALLOWED_POWER: Measure = {
  name: "allowed_power",
  symbol: "[P]",
  unit: "kW",
  label: text("Power allowed"),
  help: text("The highest that passes at this speed."),
};
const ALLOWED_TORQUE: Measure = {
  name: "allowed_torque",
  symbol: "T_1P",
  unit: "N·m",
  label: text("Pinion torque allowed"),
};
const RESERVE: Measure = {
  name: "reserve",
  symbol: "k_R",
  label: text("Allowed load over the present one"),
  help: text("1.2 means that it will take 20 % more. Under 1 it is overloaded."),
};

/** `reserveOf` is the factor by which the load may grow: see `loadReserve`. */
export function reserveOutputs<Result extends object>(
  loadOf: (result: Result) => RatedLoad,
  reserveOf: (result: Result) => number,
): Output<Result>[] {
  const reserve = once(reserveOf);
  const torque = (result: Result): number => reserve(result) * loadOf(result).torque;
  return [
    output(ALLOWED_POWER, (result) => torque(result) * loadOf(result).speed),
    output(ALLOWED_TORQUE, torque),
    output(RESERVE, reserve),
  ];
}

const OWN_CURVES = text("life factors and allowed stresses that are left to the method");
const DAMAGE = text("Damage");
const damage = (place: "H" | "F", label: Text): Measure => ({
  name: `damage_${place}`,
  symbol: `U_${place}`,
  label,
  help: text("The share of the life that is used up."),
  needs: OWN_CURVES,
});

const LIFE: Measure = {
  name: "life",
  symbol: "L",
  unit: "h",
  label: text("Fatigue life"),
  help: text("10⁹ h stands for no limit."),
  needs: text(
    "stresses under the static end of their fatigue curves, and life factors and allowed stresses that are left to the method",
  ),
};

export function fatigueOutputs<Result extends object>(
  loadOf: (result: Result) => RatedLoad,
  find: (result: Result) => Fatigue,
): Output<Result>[] {
  const fatigue = once(find);
  const damageTo = (place: FatiguePart["place"]) => (result: Result, gear: number) =>
    ifFinite(fatigue(result).parts.find((part) => part.gear === gear && part.place === place)?.damage);
  const ofSpectrum = (measure: Measure, get: (step: FatigueStep) => number): Output<Result> =>
    output({ ...measure, needs: "spectrum" }, (result) => loadOf(result).spectrum && get(fatigue(result).worstStep));
  return [
    output(LIFE, (result) => fatigue(result).life),
    ...gearOutputs(damage("H", inContact(DAMAGE)), damageTo("flank")),
    ...gearOutputs(damage("F", inBending(DAMAGE)), damageTo("root")),
    output({ name: "worst_part", label: text("Flank or root with the least margin in fatigue") }, (result) => {
      const { place, gear } = fatigue(result).worst;
      return `${place}${gear}`;
    }),
    ofSpectrum(
      { name: "worst_row", symbol: "i_w", label: text("Row of the spectrum that does it most harm") },
      ({ row }) => row,
    ),
    ofSpectrum(
      { name: "worst_share", symbol: "s_w", unit: "%", label: text("That row's share of the harm") },
      ({ share }) => share,
    ),
  ];
}
