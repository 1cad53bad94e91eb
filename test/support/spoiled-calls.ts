import { CATALOGUE } from "../../functions/catalogue.js";

const LONG = 30_000;

/** Every kind of cell, and some shapes, that an argument should survive. */
const SPOILERS = [
  ...[null, "", " ", 0, true, false, { code: "#N/A" }, { type: "Entity" }],
  ...[1e308, 1e9, 10_000, 1, 0.5, 1e-9, 5e-324, -1, -1e9, -1e308],
  ...["text", "zero", "default", "1,500", "1e999", "5 parsecs", "=1+1", "__proto__", "constructor"],
  ...["9", "x", " ", "a=1;", "1 ", "(", "40Х "].map((piece) => piece.repeat(LONG / piece.length)),
].map((cell) => [[cell]]);

const SHAPES = [
  [[1, 2, 3]],
  [[1], [2]],
  [
    ["a", null],
    [true, 2],
  ],
];

/** The ends of a quantity's range, where a formula is likeliest to break down. */
function extremesOf({ range = {} }) {
  const inside = {
    min: range.min,
    max: range.max,
    above: range.above === 0 ? 1e-300 : range.above * (1 + 1e-12),
    below: range.below * (1 - 1e-12),
  };
  return Object.keys(range).map((bound) => [[inside[bound]]]);
}

/** A function's example with one argument, or one option, spoiled: `{ spoils, args }` for each way. */
export function spoiledCalls({ signature, example, options }) {
  const exampleWith = (position, argument) =>
    signature.map((_, i) => (i === position ? argument : (example[i] ?? null)));
  const last = signature.findIndex(({ name }) => name === "options");
  // The example's own options stay, since a function may need them.
  const kept = (name) =>
    String(example[last] ?? "")
      .split(";")
      .map((part) => part.split("=").map((each) => each.trim()))
      .filter(([other]) => other && other !== name);
  return [
    ...signature.flatMap((parameter, i) =>
      [...SPOILERS, ...SHAPES, ...extremesOf(parameter)].map((cells) => ({
        spoils: parameter.name,
        args: exampleWith(i, cells),
      })),
    ),
    ...options.flatMap((option) =>
      [...SPOILERS, ...extremesOf(option)].map(([[cell]]) => ({
        spoils: option.name,
        args: exampleWith(last, [[option.name, cell], ...kept(option.name)]),
      })),
    ),
  ];
}

export const FUNCTIONS_WITH_ARGUMENTS = CATALOGUE.filter(({ signature }) => signature.length > 0);

/** A finite number, a text, an input's own error, or a #VALUE! that explains itself with no gap unfilled. */
export function isSound(cell) {
  if (typeof cell === "number") return Number.isFinite(cell);
  if (typeof cell === "string") return !/NaN|undefined/.test(cell);
  if (cell.code === "#N/A") return true;
  return (
    cell.code === "#VALUE!" &&
    cell.message.length > 10 &&
    cell.message.length < 700 &&
    !/Gearsheet failed|NaN|undefined|[ (]\?/.test(cell.message)
  );
}
