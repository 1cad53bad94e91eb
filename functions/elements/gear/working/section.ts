import type { Measure } from "../../../cells/measure.js";
import { type Branch, type Line, mapRoot, type Section, type Way } from "../../../working/equation.js";
import { isRoot } from "../../../working/link.js";
import { type GearNumber, ofGear } from "../per-gear.js";

// Two shorthands of the gear workings. A line with `#` is written for each gear, with its digit there and its mate's
// for `@`. In a formula with ± or ∓ the upper sign is an external pair's, and the lower an internal pair's; in a line
// for each gear, the lower is the ring's alone.

const changeWay = (way: Way, change: (formula: string) => string): Way =>
  typeof way === "string" ? change(way) : isRoot(way) ? mapRoot(way, change) : way;

const upper = (formula: string): string => formula.replaceAll("±", "+").replaceAll("∓", "-");
const lower = (formula: string): string => formula.replaceAll("±", "-").replaceAll("∓", "+");

function withSigns(line: Line, hasLower: boolean): Line {
  if (line.kind !== "equation") return line;
  const branches = line.branches.flatMap(([condition, way]): Branch[] => {
    const external: Branch = [condition, changeWay(way, upper)];
    if (!hasLower || !/[±∓]/.test(JSON.stringify(way))) return [external];
    return [[condition === "else" ? "z2 < 0" : `z2 < 0 and (${condition})`, changeWay(way, lower)], external];
  });
  return { ...line, branches };
}

function forGear(line: Line, gear: GearNumber): Line {
  const fill = (written: string): string => written.replaceAll("#", String(gear)).replaceAll("@", String(3 - gear));
  if (line.kind !== "equation") {
    const values = Object.fromEntries(Object.entries(line.values).map(([gap, formula]) => [gap, fill(formula)]));
    return { ...line, condition: fill(line.condition), values };
  }
  const { result, when, symbol } = line;
  const name = typeof result === "string" ? result : result.name;
  return {
    ...line,
    result: typeof result === "string" ? fill(name) : { ...ofGear(result, gear), name: fill(name) },
    when: when && fill(when),
    symbol: symbol && fill(symbol),
    // An option without a digit serves both gears.
    givenAs: (line.givenAs ?? [name, name.replace("#", "")]).map(fill),
    branches: line.branches.map(([condition, way]) => [fill(condition), changeWay(way, fill)]),
  };
}

function expand(line: Line): Line[] {
  const subject =
    line.kind !== "equation" ? line.condition : typeof line.result === "string" ? line.result : line.result.name;
  if (!subject.includes("#")) return [withSigns(line, true)];
  return ([1, 2] as const).map((gear) => withSigns(forGear(line, gear), gear === 2));
}

/** A section of a gear pair's working, which may use the shorthands. */
export function gearSection(section: Section): Section {
  return { ...section, lines: section.lines.flatMap(expand) };
}

/** A measure as the subject of a line for each gear. */
export const each = (measure: Measure): Measure => ({ ...measure, name: `${measure.name}#` });

/** The condition that an option is given for gear #, or for both. */
export const isGiven = (name: string): string => `(given(${name}#) or given(${name}))`;
