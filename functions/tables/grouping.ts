/** The first and last of each run among some whole numbers. A run ends where `gap` or more of them are missing. */
export function runsOf(numbers: Iterable<number>, gap = 1): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (const each of [...new Set(numbers)].sort((p, q) => p - q)) {
    const run = runs.at(-1);
    if (run && each - run[1] <= gap) run[1] = each;
    else runs.push([each, each]);
  }
  return runs;
}

/** Items by a key, in the order in which the keys first come. Those with no key are left out. */
export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Items cut wherever one doesn't belong with the one before it. */
export function chainsOf<Item>(items: readonly Item[], continues: (before: Item, item: Item) => boolean): Item[][] {
  const chains: Item[][] = [];
  for (const item of items) {
    const chain = chains.at(-1);
    if (chain && continues(chain.at(-1) as Item, item)) chain.push(item);
    else chains.push([item]);
  }
  return chains;
}
