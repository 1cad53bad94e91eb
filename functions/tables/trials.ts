import type { Cell } from "../cells/cell.js";
import type { Text } from "../language.js";
import { wholeWords } from "../languages/vocabulary.js";
import type { Written } from "./card-entries.js";
import { isNumeric, numberIn } from "./field.js";
import { isUnit } from "./header.js";
import { TABLE_MESSAGES } from "./messages.js";
import { namesQuantity, type Recogniser } from "./recognise.js";

// A worksheet often gives a figure as it was calculated, and then as it was chosen.

const TRIAL = wholeWords("<trial>");
const CHOSEN = wholeWords("<chosen>");
const EITHER = wholeWords("<trial>|<chosen>", "g");

/** −1 for the label of a trial value, 1 for that of a chosen one, and otherwise 0. */
export const finality = (label: string): number => (CHOSEN.test(label) ? 1 : TRIAL.test(label) ? -1 : 0);

/** A label without the words that say how final its value is. */
export const withoutFinality = (label: string): string =>
  label
    .replace(EITHER, "")
    .replace(/[([]\W*[)\]]|[\s,.:]+$/g, "")
    .trim();

/** A value with its label, as a card has it. */
export interface Item {
  readonly parts: readonly string[];
  readonly value: Written | undefined;
  readonly doubt?: Text | undefined;
}

/** A choice is within this factor of its trial. */
const NEAR = 2;

export function isNear(trial: Cell, chosen: Cell, within = NEAR): boolean {
  const factor = (numberIn(chosen) ?? NaN) / (numberIn(trial) ?? NaN);
  return factor >= 1 / within && factor <= within;
}

const isRound = (cell: Cell): boolean => Number.isInteger((numberIn(cell) ?? NaN) * 4);

/** Whether the second is a round figure near the first, which is not. */
export const isRounding = (trial: Cell, chosen: Cell): boolean =>
  isNear(trial, chosen) && !isRound(trial) && isRound(chosen);

/** Whether the value can't be this input, as 24.39 can't be a count. */
export function isImpossible({ parts, value }: Item, recogniser: Recogniser): boolean {
  const matches = recogniser.matches(parts).filter(({ role }) => role.targets.length > 0);
  const isCount = matches.length > 0 && matches.every(({ role }) => "whole" in role.measure);
  return isCount && !Number.isInteger(numberIn(value?.cell) ?? 0);
}

/** An item with another value in place of its own. That needs no remark where its own was plainly a trial. */
export function replaced<Each extends Item>(item: Each, value: Written, recogniser: Recogniser, isSaid = false): Each {
  const isPlain = isSaid || finality(item.parts.join(" ")) < 0 || isImpossible(item, recogniser);
  const parts = item.parts.map((part) => (finality(part) < 0 ? withoutFinality(part) : part));
  return { ...item, parts, value, doubt: isPlain ? undefined : TABLE_MESSAGES.laterValue };
}

/**
 * An item as the next one leaves it, if that has no label of its own beyond "chosen" and a unit. Undefined if the next
 * stands for itself.
 */
export function followedBy<Each extends Item>(item: Each, next: Item, recogniser: Recogniser): Each | undefined {
  const isOwnUnit = (part: string): boolean =>
    isUnit(part) &&
    !namesQuantity(part, recogniser) &&
    recogniser.matches([...item.parts.slice(0, 1), part]).some((match) => match.unit);
  const label = next.parts.filter((part) => !isOwnUnit(part)).join(" ");
  const isSaid = saysChosen(label, recogniser);
  if (!item.value || !next.value || !isNumeric(next.value.cell) || (!isSaid && /\p{L}/u.test(label))) return undefined;
  const unit = next.parts.find(isOwnUnit);
  const isSameUnit = !unit || item.parts.some((part) => part.includes(unit)) || !item.parts.slice(1).some(isOwnUnit);
  // Under a bare "Teeth", the second figure may be the wheel's.
  const wordings = recogniser.matches(item.parts).flatMap(({ role }) => (role.targets.length > 0 && role.words) || []);
  const mayBeMate = new Set(wordings).size < wordings.length;
  const isChosen = isSaid || isImpossible(item, recogniser) || (!mayBeMate && isNear(item.value.cell, next.value.cell));
  if (!isChosen || !isSameUnit) return { ...item, doubt: TABLE_MESSAGES.earlierValue };
  const parts = unit && !item.parts.some((part) => part.includes(unit)) ? [...item.parts, unit] : item.parts;
  return replaced({ ...item, parts }, next.value, recogniser, isSaid);
}

/** Whether a label says that a value is the chosen one, but not of what. */
const saysChosen = (label: string, recogniser: Recogniser): boolean =>
  finality(label) > 0 &&
  recogniser.matches([label]).length === 0 &&
  recogniser.tokens(label).every(({ meaning }) => !meaning || meaning === "filler");

/** Whether a label only leads on from the value before it, as an arrow does. */
export const leadsOn = (label: string, recogniser: Recogniser): boolean =>
  !/\p{L}/u.test(label) || saysChosen(label, recogniser);

/** Leaves out each value that a later one under the same name plainly replaces. */
export function withoutTrials<Each extends Item>(
  items: readonly Each[],
  nameOf: (item: Each) => string,
  recogniser: Recogniser,
): Each[] {
  const kept: Each[] = [];
  for (const item of items) {
    const name = item.value && nameOf(item);
    const at = name ? kept.findLastIndex((each) => each.value && nameOf(each) === name) : -1;
    const earlier = kept[at];
    const isTrial = earlier && (isImpossible(earlier, recogniser) || isRounding(earlier.value?.cell, item.value?.cell));
    if (!isTrial || finality(earlier.parts.join(" ")) > finality(item.parts.join(" "))) kept.push(item);
    else {
      const isSaid = finality(item.parts.join(" ")) > finality(earlier.parts.join(" "));
      kept[at] = {
        ...item,
        doubt: isSaid || isImpossible(earlier, recogniser) ? undefined : TABLE_MESSAGES.laterValue,
      };
    }
  }
  return kept;
}
