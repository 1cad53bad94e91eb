import { phrase, quoted } from "../../../messages/phrase.js";
import { type Field, headerText, sampleOf, type Section } from "../../../tables/field.js";
import type { Reader } from "../../../tables/parts.js";
import type { Role } from "../../../tables/role.js";
import { narrowed } from "../../../tables/settle.js";
import { asStages, byStage, type StagedField } from "../../../tables/stages.js";
import { countsTeeth } from "./gear-list.js";
import { GEAR_TABLE_MESSAGES } from "./messages.js";

// A train written on one line or one worksheet, with its gears numbered through: z1 and z2, then z3 and z4.

/** "z3", "Gear 3 teeth", and the stage's "m34". */
const NUMBER = /(?<![\d.,^⁻-]|мм|mm)(?:([1-9])[-–,_]?([2-9])|([1-9]))(?![\d/])/u;

interface Numbered {
  readonly field: Field;
  readonly number: number;
  /** It bears both numbers of a pair. */
  readonly isPairs: boolean;
  /** Its header with another number, or with none. */
  headed(number: number | ""): string[];
}

function numbered(field: Field): Numbered | undefined {
  const parts = [...(field.group && /\d/.test(field.group) ? [field.group] : []), ...field.parts].map((part) =>
    part.replace(/[₁-₉]/g, (digit) => digit.normalize("NFKC")),
  );
  const found = parts.map((part) => NUMBER.exec(part)).find(Boolean);
  if (!found) return undefined;
  const number = Number(found[1] ?? found[3]);
  const headed = (other: number | ""): string[] => parts.map((part) => part.replace(NUMBER, String(other)).trim());
  return found[2] && Number(found[2]) !== number + 1 ? undefined : { field, number, isPairs: !!found[2], headed };
}

/** A section for each pair, if the gears are numbered up to 4 or more. */
export function numberedPairs(section: Section, { recogniser }: Reader): Section[] {
  const all = section.fields.flatMap((field) => (sampleOf(field, section.lines).length > 0 && numbered(field)) || []);
  const rolesOf = (each: Numbered): Role[] => recogniser.matches(each.headed(1)).map(({ role }) => role);
  // "Wheel teeth z4" is told by its symbol.
  const isTeeth = (each: Numbered): boolean =>
    !each.isPairs && countsTeeth(each.headed(2 - (each.number % 2)), recogniser) === "member";
  const teeth = narrowed(all.filter(isTeeth), (each) =>
    rolesOf(each).every(({ name }) => name === "z1" || name === "z2"),
  );
  const gears = Math.max(0, ...teeth.map(({ number }) => number));
  if (gears < 3 || new Set(teeth.map(({ number }) => number)).size !== gears) return [section];
  if (gears % 2 === 1) {
    const odd = teeth.find(({ number }) => number === 3) as Numbered;
    return [{ ...section, doubt: phrase(GEAR_TABLE_MESSAGES.oddGear, { header: quoted(headerText(odd.field)) }) }];
  }

  const stages = Array.from({ length: gears / 2 }, (_, stage) => `z${2 * stage + 1}/z${2 * stage + 2}`);
  const kinOf = (each: Numbered): Numbered[] => all.filter((other) => rolesOf(other)[0] === rolesOf(each)[0]);
  const highest = (each: Numbered): number => Math.max(...kinOf(each).map(({ number }) => number));
  const areModulesByStage = all.some(
    (each) => rolesOf(each)[0]?.targets.includes("module") && !each.isPairs && highest(each) === stages.length,
  );
  const staged = section.fields.map((field): StagedField => {
    const each = all.find((other) => other.field === field);
    if (!each || (rolesOf(each).length === 0 && !teeth.includes(each))) return { field };
    const { number } = each;
    const at = (stage: number, gear: number | ""): StagedField => ({
      field: { ...field, parts: each.headed(gear), group: undefined, alias: headerText(field) },
      stage: stages[stage - 1] ?? "",
    });
    const ofGear = at(Math.ceil(number / 2), 2 - (number % 2));
    if (teeth.includes(each)) return ofGear;
    if (each.isPairs) return at(Math.ceil(number / 2), "");
    const [role] = rolesOf(each);
    const isLoad = role?.targets.some((name) => name === "power" || name === "speed");
    const numbers = kinOf(each).map((other) => other.number);
    // T1, T2 and T3 are those of the shafts, and each stage's pinion is on the shaft of its number.
    if (isLoad && highest(each) <= stages.length + 1 && (numbers.includes(2) || highest(each) === 1))
      return highest(each) === 1 ? { field } : at(number, 1);
    if (highest(each) > stages.length) return ofGear;
    if (!role?.gears || (areModulesByStage && role.joins === "least")) return at(number, "");
    // b1 and b2 may be the first pair's widths, or the two stages'.
    return role.joins === "least" ? at(0, "") : ofGear;
  });
  const doubt = phrase(GEAR_TABLE_MESSAGES.pairedByNumber);
  return asStages(byStage({ ...section, doubt }, staged, stages), true);
}
