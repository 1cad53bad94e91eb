import { INCH } from "../../../../src/units.js";
import type { Inputs } from "../../../cells/quantity.js";
import { type Phrase, phrase } from "../../../messages/phrase.js";
import { type Column, firstNumber } from "../../../tables/column.js";
import type { Check } from "../../../tables/family.js";
import { numberIn } from "../../../tables/field.js";
import {
  checkOf,
  type Figures,
  figuresIn,
  mostlyAgrees,
  ownFigures,
  type Relation,
  settleUnit,
} from "../../../tables/redundancy.js";
import type { LoadInput } from "../load.js";
import { normalModule, type PAIR } from "../pair.js";
import { GEAR_TABLE_MESSAGES } from "./messages.js";
import { pinionTorque } from "../load.js";

// What a table of gears may say twice.

/** Figures are rounded, and P/ω is often taken as 9550·P/n. */
const ROUNDED = 0.03;
/** A ratio or an output speed may be the nominal one. */
const NOMINAL = 0.06;
/** The least efficiency that may lie between a power and the wheel's torque. */
const EFFICIENCY = 0.8;
/** In modules: a shifted pair's working diameters are often headed as its pitch diameters. */
const SHIFTED = 1;

const within =
  (tolerance: number) =>
  (share: number): boolean =>
    Math.abs(share - 1) <= tolerance;
const afterLosses = (share: number): boolean => share >= EFFICIENCY && share <= 1 + ROUNDED;

function relationsIn(columns: readonly Column[]): { loads: Relation[]; shapes: Relation[] } {
  const sure = columns.filter(({ spare }) => !spare);
  const [z1, z2, module, pitch, helix, ratio] = ["z1", "z2", "module", "diametral_pitch", "helix", "ratio"].map(
    (name) => figuresIn(sure, name),
  );
  const [power, speed, torque, wheelTorque, wheelSpeed, force] = [
    "power",
    "speed",
    "torque",
    "wheel_torque",
    "wheel_speed",
    "tangential_force",
  ].map((name) => figuresIn(columns, name));
  const u = (line: number): number => Math.abs((z2?.at(line) ?? NaN) / (z1?.at(line) ?? NaN));
  const moduleAt = (line: number): number => (module ? module.at(line) : 1 / (pitch?.at(line) ?? NaN));
  // A helix that is given, but not as a plain figure, leaves the diameter unknown.
  const hasHelix = sure.some(
    ({ roles, sample }) => roles.some(({ name }) => name === "helix") && sample.some(numberIn),
  );
  const helixAt = (line: number): number =>
    helix ? (numberIn(helix.column.field.cell(line)) ? helix.at(line) : 0) : hasHelix ? NaN : 0;
  const diameter =
    (teeth: Figures) =>
    (line: number): number =>
      (teeth.at(line) * moduleAt(line)) / Math.cos(helixAt(line));
  const size = module ?? pitch;
  const [loads, shapes] = [[], []] as [Relation[], Relation[]];

  if (power && speed) {
    const others = [power, speed];
    const wanted = (line: number): number => power.at(line) / speed.at(line);
    const mayBeWheels = torque?.column.doubt?.text === GEAR_TABLE_MESSAGES.whoseTorque;
    // The power may be the motor's, ahead of a coupling or a belt.
    if (torque)
      loads.push({
        given: torque,
        others,
        wanted,
        allows: (share, line) =>
          (share >= 0.9 && share <= 1 + ROUNDED) || (mayBeWheels && afterLosses(share / u(line))),
      });
    if (wheelTorque && z1 && z2)
      loads.push({ given: wheelTorque, others, wanted: (line) => wanted(line) * u(line), allows: afterLosses });
  }
  if (torque && force && z1 && size) {
    const wanted = (line: number): number => (force.at(line) * diameter(z1)(line)) / 2;
    loads.push({
      given: torque,
      others: [force, z1, size],
      wanted,
      allows: (share, line) => [share, share / u(line)].some(within(NOMINAL)),
    });
  }
  if (z1 && z2) {
    const allows = (share: number, line: number): boolean => [share, share * u(line) ** 2].some(within(NOMINAL));
    if (ratio && !ratio.column.doubt) shapes.push({ given: ratio, others: [z1, z2], wanted: u, allows });
    if (speed && wheelSpeed)
      shapes.push({
        given: wheelSpeed,
        others: [speed, z1, z2],
        wanted: (line) => speed.at(line) / u(line),
        allows: within(NOMINAL),
      });
  }
  for (const [index, teeth] of [z1, z2].entries()) {
    const given = ownFigures(columns, `d${index + 1}`, "mm");
    if (!given || !teeth || !size) continue;
    const isShifted = sure.some(({ roles }) => roles.some(({ name }) => name === "x1" || name === "x2"));
    const allows = (share: number, line: number): boolean =>
      // Beside a diametral pitch, a plain diameter is in inches.
      [share, module ? share : share * INCH].some(within(0.01 + (isShifted ? SHIFTED / Math.abs(teeth.at(line)) : 0)));
    shapes.push({ given, others: [teeth, size, ...(helix ? [helix] : [])], wanted: diameter(teeth), allows });
  }
  return { loads, shapes };
}

export function gearChecks(columns: readonly Column[]): Check[] {
  const { loads, shapes } = relationsIn(columns);
  return [...loads, ...shapes].map(checkOf);
}

const TORQUE_UNITS = ["N·m", "N·mm", "kgf·m", "kgf·cm", "lbf·in", "lbf·ft", "kN·m"] as const;
/** A power of this many kW, with no unit, is more likely in watts. */
const LIKELY_WATTS = 500;

/** Settles the units of a load from its other columns. */
export function settleLoads(columns: readonly Column[], designs: readonly number[]): void {
  const power = figuresIn(columns, "power");
  for (const relation of relationsIn(columns).loads) {
    const { given, others } = relation;
    const inWatts = (): boolean =>
      !!power && others.some(({ column }) => column === power.column) && settleUnit(power, ["W"], relation, designs);
    const isLarge = firstNumber(power?.column) >= LIKELY_WATTS;
    // A torque is only the pinion's when its unit is in doubt too, or one slip would pass for another.
    const strict = {
      ...relation,
      allows: given.column.roles[0]?.name === "torque" ? within(ROUNDED) : relation.allows,
    };
    const isSettled =
      mostlyAgrees(relation, designs) ||
      (isLarge && inWatts()) ||
      settleUnit(given, TORQUE_UNITS, strict, designs) ||
      inWatts();
    if (!isSettled) continue;
    for (const { column } of [given, ...others]) column.isConfirmed = true;
    if (given.column.doubt?.text === GEAR_TABLE_MESSAGES.whoseTorque && mostlyAgrees(strict, designs))
      given.column.doubt = undefined;
  }
}

/** MPa: over what any steel's flanks are allowed even at a single overload. */
const ABSURD_STRESS = 3000;
/** Z_E·Z_H·Z_ε of a steel pair of 20° gears, √MPa: enough to tell a stress to within a fifth. */
const STRESS_FACTOR = 430;

type LoadedInput = Inputs<typeof PAIR> & LoadInput;

/** A slip in a unit makes the load tens or thousands of times too great. */
export function doubtStress(input: LoadedInput): Phrase | undefined {
  const d1 = (input.z1 * normalModule(input)) / Math.cos(input.helix);
  const stress =
    STRESS_FACTOR *
    Math.sqrt(((2 * pinionTorque(input)) / (input.width * d1 * d1)) * Math.abs(1 + input.z1 / input.z2));
  return stress > ABSURD_STRESS
    ? phrase(GEAR_TABLE_MESSAGES.absurdStress, { value: Number(stress.toPrecision(2)) })
    : undefined;
}
