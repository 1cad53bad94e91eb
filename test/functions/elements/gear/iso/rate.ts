import { call } from "../../../../support/call.js";

export const HARD = "carburised 60 HRC";
export const SOFT = "42CrMo4 improved 280 HB";
export const SPUR = {
  pair: [25, 75, 4, 0, 50],
  torque: 600,
  speed: 1000,
  hours: 20_000,
  steels: [HARD, HARD],
  x: [0, 0],
};
export const HELICAL = { ...SPUR, pair: [25, 75, 4, 15, 50] };

/** Results by name; an error is its message. */
export function rate(names, design = {}, options = "") {
  const { pair, torque, speed, hours, steels, x } = { ...SPUR, ...design };
  const [row] = call(
    "ISO_RATING",
    names.replaceAll(" ", ";"),
    ...pair,
    `${torque} Nm`,
    speed,
    hours,
    ...steels,
    ...x,
    options,
  );
  return Object.fromEntries(names.split(" ").map((name, i) => [name, row[i].message ?? row[i]]));
}
export const one = (name, design, options) => rate(name, design, options)[name];
export const forCycles = (cycles) => ({ hours: cycles / 60 / SPUR.speed });
