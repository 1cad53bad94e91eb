import type { Cell } from "../../../cells/cell.js";
import type { Text } from "../../../language.js";
import { wholeWords } from "../../../languages/vocabulary.js";
import { type Phrase, phrase, quoted } from "../../../messages/phrase.js";
import { type Field, isLabel, type Section } from "../../../tables/field.js";
import { joinParts, type PartsSpec, type Reader } from "../../../tables/parts.js";
import type { Recogniser } from "../../../tables/recognise.js";
import { narrowed } from "../../../tables/settle.js";
import { countsTeeth, type GearList, type ListedGear, readGearList } from "./gear-list.js";
import { findMeshes, type Mesh } from "./meshes.js";
import { GEAR_TABLE_MESSAGES } from "./messages.js";
import { numberedPairs } from "./numbered-gears.js";

// From the gears that a sheet lists or numbers, to its pairs.

const STOCK = wholeWords("<stock>");
const DRIVE = wholeWords("<gearing>|<stage>|<mesh>");
const PLANETARY_MEMBER = wholeWords("<header.sun>|<header.planet>|<header.planets>");
const NUMBERED = /^z_? ?\d+$/i;

export const GEAR_PARTS: PartsSpec = {
  counts: countsTeeth,
  designsIn(section, reader) {
    const list = readGearList(section, reader);
    return list ? [pairsOf(section, list, reader)] : numberedPairs(section, reader);
  },
};

/** Why a gear can be no part of a pair, if it can't. */
function objectionTo({ name, isOther, isInternal, teeth }: ListedGear, isPlanetary: boolean): Text | undefined {
  if (isPlanetary && (isInternal || PLANETARY_MEMBER.test(name))) return GEAR_TABLE_MESSAGES.planetary;
  if (isOther) return GEAR_TABLE_MESSAGES.otherKind;
  return isInternal && teeth > 0 ? GEAR_TABLE_MESSAGES.ringListed : undefined;
}

function pairsOf(section: Section, list: GearList, reader: Reader): Section {
  const { recogniser, mentions } = reader;
  const { gears, teeth } = list;
  const isPlanetary = gears.some(({ name }) => PLANETARY_MEMBER.test(name));
  const fit = gears.filter((gear) => !objectionTo(gear, isPlanetary));
  const isDrive = mentions(DRIVE) || fit.every(({ name }) => NUMBERED.test(name));
  const byOrder = list.isVague || mentions(STOCK) ? "never" : isDrive ? "drive" : "plain";
  const { meshes, isCompound } = findMeshes(fit, list.matesDrive, byOrder);
  // With a ratio on every line, each may be a pinion that stands for its pair.
  if (meshes.length === 0 && (list.isVague || gears.every(({ ratio }) => ratio > 0))) return section;

  const designs = new Map<number, number[]>();
  const faults = new Map<number, Phrase>();
  const placed = new Set<ListedGear>();
  for (const { driver, driven } of meshes) {
    const line = [driver, driven].find((gear) => !designs.has(gear.line))?.line;
    if (line === undefined) return { ...section, refusal: phrase(GEAR_TABLE_MESSAGES.noMeshes) };
    designs.set(line, [driver.line, driven.line]);
    placed.add(driver).add(driven);
  }
  for (const gear of gears.filter((each) => !placed.has(each))) {
    designs.set(gear.line, [gear.line]);
    faults.set(
      gear.line,
      phrase(objectionTo(gear, isPlanetary) ?? GEAR_TABLE_MESSAGES.noMate, { value: quoted(gear.name) }),
    );
  }

  // A plain parts list, of "Pinion" and "Wheel" in turn, keeps its own words in its headers.
  const words = plainSides(list, meshes, recogniser);
  const members = words ?? ["pinion", "wheel"];
  const isOnly = (parts: readonly string[], name: string): boolean =>
    recogniser
      .matches(parts)
      .map(({ role }) => role.name)
      .join() === name;
  function headersOf(field: Field): string[][] | undefined {
    const headers = members.map((name) => [...field.parts, name]);
    if (field === teeth)
      return headers.every((parts, side) => isOnly(parts, `z${side + 1}`))
        ? headers
        : members.map((name) => ["Teeth", name]);
    if (field.ofDesign || list.names.includes(field) || list.numbering.includes(field)) return undefined;
    const [first, second] = headers.map((parts) =>
      narrowed(recogniser.matches(parts), ({ usualCase }) => usualCase).map(({ role }) => role),
    );
    return second?.some((role) => role.gears?.includes(2) ?? (first?.length && !first.includes(role)))
      ? headers
      : undefined;
  }
  const lines = [...designs.keys()].sort((p, q) => p - q);
  const guessed = meshes.find(({ by }) => by === "order");
  const isSeries =
    meshes.length > 1 && (isCompound || list.namesStages || meshes.some(({ by }) => by !== "names" && by !== "stage"));
  const [first, last] = [lines.find((line) => !faults.has(line)), lines.findLast((line) => !faults.has(line))];
  const fields = joinParts(section.fields, { designs, members, headersOf, names: words ? [] : list.names });
  return {
    ...section,
    fields: fields.map((field) =>
      isSeries && field.shared
        ? { ...field, reaches: (end, line) => line === (end === "input" ? first : last) }
        : field,
    ),
    lines,
    faults,
    doubt:
      guessed &&
      phrase(GEAR_TABLE_MESSAGES.pairedByOrder, { value: quoted(`${guessed.driver.name} – ${guessed.driven.name}`) }),
    refusal:
      meshes.length > 0 ? undefined : fit.length > 0 ? phrase(GEAR_TABLE_MESSAGES.noMeshes) : faults.get(lines[0] ?? 0),
  };
}

function plainSides({ names }: GearList, meshes: readonly Mesh[], recogniser: Recogniser): string[] | undefined {
  const wordsIn = (field: Field): Cell[][] =>
    meshes.slice(0, 30).map(({ driver, driven }) => [driver, driven].map(({ line }) => field.cell(line)));
  const isPlain = ([first]: Cell[][], all: Cell[][]): boolean =>
    !!first?.every((cell, side) => isLabel(cell) && recogniser.gearNamed(cell) === side + 1) &&
    all.every((pair) => pair.every((cell, side) => cell === first[side]));
  return names
    .map(wordsIn)
    .find((words) => isPlain(words, words))?.[0]
    ?.filter(isLabel);
}
