import type { Reader } from "../../../tables/parts.js";
import { text } from "../../../language.js";
import { remark, wholeWords } from "../../../languages/vocabulary.js";
import { type Phrase, phrase, quoted } from "../../../messages/phrase.js";
import { type Field, headerText, type Section } from "../../../tables/field.js";
import { groupsOf } from "../../../tables/grouping.js";
import { joinParts, type PartsSpec } from "../../../tables/parts.js";
import { recogniserOf } from "../../../tables/recognise.js";
import { GEARS } from "../../gear/table/family.js";
import { countsTeeth, type ListedGear, readGearList } from "../../gear/table/gear-list.js";

// A set may take a line, a column or a card for each of its gears.

const MEMBERS = ["sun", "planet", "ring"];
export const MATERIAL_COLUMNS = ["material", "treatment", "hardness"];
const SUN = wholeWords("<header.sun>");
const PLANET = wholeWords("<header.planet>|<header.planets>");
const QUANTITY = remark(String.raw`^\W*<quantity>\W*$`);

const NO_SET = text(
  "{value} is not part of a whole set. List one sun, one kind of planet and one ring for each stage.",
);

/** 0, 1 or 2; −1 for any other gear. */
const memberOf = ({ name, isInternal, teeth }: ListedGear): number =>
  SUN.test(name) ? 0 : isInternal || teeth < 0 ? 2 : PLANET.test(name) ? 1 : -1;

export const PLANETARY_PARTS: PartsSpec = {
  counts(header, recogniser) {
    const isNamed = recogniser.matches(header).some(({ role }) => MEMBERS.includes(role.name));
    return isNamed ? "member" : countsTeeth(header, recogniserOf(GEARS)) && "part";
  },
  designsIn,
};

/** Those of one stage's number, or else those that follow one another until a member comes again. */
function setsAmong(gears: readonly ListedGear[]): ListedGear[][] {
  const keyOf = ({ pair, stage, name }: ListedGear): string => pair ?? stage ?? /\d+/.exec(name)?.[0] ?? "";
  const keyed = groupsOf(gears, keyOf);
  if (keyed.length > 1 && keyed.every(isWhole)) return keyed;
  const sets: ListedGear[][] = [];
  for (const gear of gears) {
    const set = sets.at(-1);
    // Equal planets may each have a line.
    const isNextPlanet = memberOf(gear) === 1 && memberOf(set?.at(-1) ?? gear) === 1;
    const isRepeated = !isNextPlanet && set?.some((each) => memberOf(each) === memberOf(gear));
    if (set && !isRepeated) set.push(gear);
    else sets.push([gear]);
  }
  return sets;
}

function isWhole(set: readonly ListedGear[]): boolean {
  const [suns = [], planets = [], rings = []] = MEMBERS.map((_, member) =>
    set.filter((gear) => memberOf(gear) === member),
  );
  return suns.length === 1 && rings.length === 1 && new Set(planets.map(({ teeth }) => teeth)).size === 1;
}

function designsIn(section: Section, reader: Reader): Section[] {
  const list = readGearList(section, { ...reader, family: GEARS, recogniser: recogniserOf(GEARS) });
  const gears = list?.gears.filter((gear) => memberOf(gear) >= 0) ?? [];
  if (!list || !gears.some((gear) => memberOf(gear) < 2)) return [section];

  const designs = new Map<number, number[]>();
  const faults = new Map<number, Phrase>();
  for (const set of setsAmong(gears)) {
    const { line, name } = set[0] as ListedGear;
    designs.set(
      line,
      MEMBERS.map((_, member) => set.find((gear) => memberOf(gear) === member)?.line ?? line),
    );
    if (!isWhole(set)) faults.set(line, phrase(NO_SET, { value: quoted(name) }));
  }
  function headersOf(field: Field): string[][] | undefined {
    if (field === list?.teeth) return MEMBERS.map((member) => [`${member} teeth`]);
    if (QUANTITY.test(headerText(field))) return ["suns", "planets", "rings"].map((each) => [each]);
    const isOwn =
      !field.ofDesign &&
      recogniserOf(GEARS)
        .matches(field.parts)
        .some(({ role }) => ["width", "x1", ...MATERIAL_COLUMNS].includes(role.name));
    return isOwn ? MEMBERS.map((member) => [`${member} ${headerText(field)}`]) : undefined;
  }
  const fields = joinParts(section.fields, { designs, members: MEMBERS, headersOf, names: list.names });
  return [{ ...section, fields, lines: [...designs.keys()].sort((p, q) => p - q), faults }];
}
