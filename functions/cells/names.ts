import { distance } from "fastest-levenshtein";
import type { Text } from "../language.js";

/** Longer than any name, so that a long text costs nothing to look up or to compare. */
const LONGEST = 40;

/** Fewer letters are taken for a symbol, and would be found in any label. */
const SHORTEST_WORD = 4;

/** The gap that one wrong letter, or two swapped ones, can make. */
const SLIP = 3;

export const CYRILLIC_TWINS = "авекмнорстухі";
export const LATIN_TWINS = "abekmhopctyxi";

/** In a name of one or two letters any slip makes another symbol, and a long name can bear two. */
const toleratedGap = (length: number): number => (length >= 8 ? 2 * SLIP - 1 : Math.min(SLIP, length - 1));

/** A name without its case, and with Cyrillic letters that look Latin made Latin. */
export function foldName(written: string): string {
  const lower = written.trim().slice(0, LONGEST).toLowerCase();
  return lower.replace(/[а-яі]/g, (letter) => LATIN_TWINS[CYRILLIC_TWINS.indexOf(letter)] ?? letter);
}

/** Finds options or outputs by the names that people type. */
export class NameIndex<Item extends { readonly name: string; readonly label?: Text }> {
  private readonly byName: ReadonlyMap<string, Item>;

  constructor(readonly items: readonly Item[]) {
    this.byName = new Map(items.map((item) => [foldName(item.name), item]));
  }

  find(written: string): Item | undefined {
    return this.byName.get(foldName(written));
  }

  /** A name that it may be a slip for; failing that, one whose label has these words. None if nothing is near. */
  nearest(written: string): string | undefined {
    const folded = foldName(written);
    // Those who say альфа write alfa.
    const spelt = folded.replace("alfa", "alpha");
    const letters = (name: string): string => [...name].sort().join("");
    // Two swapped letters are two edits; comparing the sorted letters too makes them count for less.
    const gap = (name: string): number => distance(spelt, name) + distance(letters(spelt), letters(name));
    const [closest] = [...this.byName]
      .map(([name, item]) => ({ item, gap: gap(name), length: Math.max(name.length, folded.length) }))
      .filter((each) => each.gap <= toleratedGap(each.length))
      .sort((p, q) => p.gap - q.gap);
    return (closest?.item ?? this.labelled(folded))?.name;
  }

  private labelled(words: string): Item | undefined {
    if (words.length < SHORTEST_WORD) return undefined;
    return this.items.find(({ label }) => label && Object.values(label).some((each) => foldName(each).includes(words)));
  }
}
