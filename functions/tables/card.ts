import type { Place } from "../cells/address.js";
import type { Matrix } from "../cells/cell.js";
import { remark } from "../languages/vocabulary.js";
import { phrase } from "../messages/phrase.js";
import { type CardItem, readItems } from "./card-items.js";
import { type Field, isEmpty, numberIn, type Section } from "./field.js";
import { splitPair } from "./join-fields.js";
import { TABLE_MESSAGES } from "./messages.js";
import type { PartsSpec, Reader } from "./parts.js";
import type { Recogniser } from "./recognise.js";
import { asStages, stageOf } from "./stages.js";
import { finality, withoutFinality, withoutTrials } from "./trials.js";

/** Designs written as labels with their values: one to a sheet, one under each heading, or a card for each part. */
export interface Cards {
  readonly sections: readonly Section[];
  /** Its one section has a line for each part's card, and those are no lines of the sheet. */
  readonly listsParts: boolean;
  /** Its columns of values are not so many designs. */
  readonly namesColumns: boolean;
}

const hasValue = ({ value }: CardItem): boolean => !isEmpty(value?.cell);
const labelOf = ({ parts }: CardItem): string => withoutFinality(parts.join(" ")).toLowerCase();
const byPlace = (p: Place, q: Place): number => p.row - q.row || p.column - q.column;
const isStage = (heading: string): boolean => stageOf(heading) !== undefined;

export function readCards(rows: Matrix, { recogniser, family }: Reader): Cards {
  const items = readItems(rows, recogniser);
  const namesColumns = items.some(({ inNamedColumn }) => inNamedColumn);
  const counted = (item: CardItem): ReturnType<PartsSpec["counts"]> =>
    Number.isInteger(numberIn(item.value?.cell)) && hasValue(item) && finality(item.parts.join(" ")) >= 0
      ? family.parts?.counts(item.parts, recogniser)
      : undefined;
  const bare = items.filter((item) => counted(item) === "part");
  const members = new Set(bare.map(({ member = "" }) => (isStage(member) ? 0 : recogniser.gearNamed(member))));
  const listsParts = bare.length > 1 && !(bare.length === 2 && members.has(1) && members.has(2));
  // Under "Pinion" and "Wheel", one label is two inputs.
  const isCount = (item: CardItem): boolean => counted(item) === (listsParts ? "part" : "member");
  const { cards, common } = cutIntoCards(inReadingOrder(items), isCount, listsParts);
  if (cards.length < 2) return { sections: [sectionOf(items, recogniser)], listsParts: false, namesColumns };

  const shared = fieldsOf(common.filter(hasValue), recogniser).map((field) => ({ ...field, shared: true }));
  const joined = (fields: readonly Field[]): Field[] => [
    ...fields,
    ...shared.map((field) => ({ ...field, number: fields.length + field.number })),
  ];
  if (listsParts) {
    const list = listOf(cards, recogniser);
    return { sections: [{ ...list, fields: joined(list.fields) }], listsParts, namesColumns: true };
  }
  const counts = cards.map((card) => card.filter(counted).length);
  // Pinions listed before their wheels would be cut into halves of different pairs.
  const refusal = (counts[0] ?? 0) < Math.max(...counts) ? phrase(TABLE_MESSAGES.unevenCards) : undefined;
  const sections = cards.map((card) => {
    const section = sectionOf(card, recogniser);
    return { ...section, fields: joined(section.fields), title: titleOf(card), refusal };
  });
  return { sections: asStages(sections), listsParts, namesColumns: true };
}

/** The labelled values of some rows, as fields that hold one value for all designs. */
export const cardFields = (rows: Matrix, recogniser: Recogniser): Field[] =>
  fieldsOf(readItems(rows, recogniser), recogniser);

/** Block by block, but a stage's heading at the left begins a new band of blocks. */
function inReadingOrder(items: readonly CardItem[]): CardItem[] {
  const staged = items.filter(({ headings }) => headings.some(isStage));
  const tops = staged.every(({ block }) => block === 0) ? staged.map(({ row }) => row) : [];
  const bandOf = ({ row }: CardItem): number => tops.filter((top) => top <= row).length;
  return [...items].sort((p, q) => bandOf(p) - bandOf(q) || p.block - q.block);
}

/** A count whose label comes again belongs to the next card. What stands apart from all cards is common to them. */
function cutIntoCards(
  items: readonly CardItem[],
  isCount: (item: CardItem) => boolean,
  listsParts: boolean,
): { cards: CardItem[][]; common: CardItem[] } {
  const isBanded = items.some((item, index) => item.block < (items[index - 1]?.block ?? 0));
  const counting = new Set(items.filter(isCount).map(({ block }) => block));
  const own = items.filter(({ block }) => isBanded || counting.has(block));
  const times = (heading: string): number => own.filter(({ headings }) => headings.includes(heading)).length;
  const isTitled = ({ headings }: CardItem): boolean => headings.some((heading) => times(heading) === 1);

  /** Where a card begins, among the items after the last count of the card before, up to its own first count. */
  function startAmong(between: readonly CardItem[], card: readonly CardItem[]): CardItem | undefined {
    const leading = card.slice(0, card.findIndex(isCount)).map(labelOf);
    const again = leading.map((label) => between.findLast((item) => labelOf(item) === label)).find(Boolean);
    const upTo = again ? between.slice(0, between.indexOf(again) + 1) : between;
    const before = (item: CardItem): CardItem | undefined => own[own.indexOf(item) - 1];
    return (
      between.findLast((item) => item.block > (before(item)?.block ?? 0) && !isBanded) ??
      between.findLast(({ headings }) => headings.some(isStage)) ??
      upTo.findLast(isTitled) ??
      upTo.findLast(({ headings }) => !again && headings.length > 0) ??
      again ??
      between.findLast((item) => item.row > (before(item)?.value?.row ?? item.row) + 1)
    );
  }

  const cards: CardItem[][] = [[]];
  for (const item of own) {
    const card = cards.at(-1) ?? [];
    const isNext =
      isCount(item) && card.some((each) => isCount(each) && (listsParts || labelOf(each) === labelOf(item)));
    // A chosen count follows its trial at once, and a design's results may repeat its inputs.
    const isRestated = !listsParts && isNext && restates(item, card, own, isCount);
    card.push(item);
    if (!isNext || isRestated) continue;
    const between = card.slice(card.slice(0, -1).findLastIndex(isCount) + 1);
    cards.push(card.splice(card.indexOf(startAmong(between, card) ?? item)));
  }

  const [first = [], ...later] = cards;
  const recurs = (item: CardItem): boolean =>
    later.some((card) => card.some((each) => labelOf(each) === labelOf(item)));
  const lead = first.slice(0, first.findIndex((item) => isCount(item) || recurs(item)) + 1);
  const opening = lead.findLastIndex(({ headings }) => headings.some(isStage));
  const heading = opening < 0 ? lead.findLastIndex(({ headings }) => headings.length > 0) : opening;
  const preamble = first.splice(0, Math.max(heading, 0));
  return { cards, common: [...preamble, ...items.filter((item) => !own.includes(item))] };
}

function restates(
  item: CardItem,
  card: readonly CardItem[],
  all: readonly CardItem[],
  isCount: (item: CardItem) => boolean,
): boolean {
  if (finality(item.parts.join(" ")) > 0 && card.every((each) => each.parts.join() !== item.parts.join())) return true;
  const since = all.slice(all.indexOf(card.findLast(isCount) ?? item) + 1);
  if (since.some(({ headings }) => headings.some(isStage))) return false;
  return since.filter(hasValue).every((later) => {
    const earlier = card.findLast((each) => labelOf(each) === labelOf(later) && hasValue(each));
    return !earlier || earlier.value?.cell === later.value?.cell;
  });
}

const titleOf = (card: readonly CardItem[]): string | undefined => {
  const headings = card.flatMap((item) => item.headings);
  return headings.find(isStage) ?? card[0]?.headings.at(-1);
};

/** Which quantity an item is, and whose, in whatever words. */
function nameOf({ parts, member }: CardItem, recogniser: Recogniser): string {
  const matches = recogniser.matches(parts).filter(({ role }) => role.targets.length > 0);
  const stage = stageOf(parts.join(" "))?.name;
  return matches.length === 0 ? "" : [member, stage, ...matches.map(({ role, gear }) => role.name + gear)].join();
}

function fieldsOf(items: readonly CardItem[], recogniser: Recogniser): Field[] {
  const fields: Field[] = [];
  for (const { parts, member, value, isInline, doubt } of withoutTrials(
    items,
    (item) => nameOf(item, recogniser),
    recogniser,
  ).sort(byPlace)) {
    const field = { parts, group: member, number: fields.length + 1, isComposed: isInline, doubt };
    fields.push(...splitPair({ ...field, cell: () => value?.cell, place: () => value }));
  }
  return fields;
}

/** Its results go under its first input, and their names under that one's label. */
function sectionOf(items: readonly CardItem[], recogniser: Recogniser): Section {
  const first = [...items]
    .sort(byPlace)
    .find((item) => hasValue(item) && recogniser.matches(item.parts).some(({ role }) => role.targets.length > 0));
  const column = first?.value?.column ?? 1;
  const leads = column === first?.column && !first.isInline;
  const line = leads ? column : Math.max(column, 1);
  return { fields: fieldsOf(items, recogniser), headerLine: leads ? line + 1 : line - 1, lines: [line] };
}

/** The parts' cards as a list: a line for each, named by its headings, and a field for each label. */
function listOf(cards: readonly CardItem[][], recogniser: Recogniser): Section {
  const keyOf = ({ parts }: Field): string => withoutFinality(parts.join(" ")).toLowerCase();
  const own = cards.map((card) => fieldsOf(card, recogniser));
  let stage: string | undefined;
  const headings = cards.map((card) => {
    const all = card[0]?.headings ?? [];
    const named = card
      .flatMap((item) => item.headings)
      .find((heading) => !isStage(heading) && recogniser.gearNamed(heading));
    stage = all.findLast((heading) => stageOf(heading)?.isBare) ?? stage;
    const name = named ?? all.findLast((heading) => heading !== stage && !COLUMN_HEADING.test(heading));
    return [stage, name].filter(Boolean).join(", ");
  });
  const labels = [...new Map(own.flat().map((field) => [keyOf(field), field]))];
  const fields = labels.map(([key, { parts }], index): Field => {
    const each = own.map((card) => card.findLast((field) => keyOf(field) === key));
    return {
      parts,
      number: index + 2,
      cell: (line) => each[line]?.cell(0),
      place: (line) => each[line]?.place?.(0),
      isComposed: each.some((field) => field?.isComposed),
      ofDesign: each.filter(Boolean).length * 2 <= cards.length,
      doubt: each.find((field) => field?.doubt)?.doubt,
    };
  });
  const names: Field = { parts: [], number: 1, cell: (line) => headings[line] };
  return { fields: [names, ...fields], headerLine: -1, lines: cards.map((_, line) => line) };
}

const COLUMN_HEADING = remark(String.raw`^(?:<header.filler>|<header.unit>|<comment>|<columnHeading>)\.?$`);
