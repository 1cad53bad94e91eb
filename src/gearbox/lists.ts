/** An item that a list is known to have: a gearbox has a shaft more than it has stages, and a figure for each. */
export function at<Item>(list: readonly Item[], index: number): Item {
  const item = list.at(index);
  if (item === undefined) throw new RangeError(`No item ${index} among ${list.length}`);
  return item;
}

/** The first of those with the lowest value. */
export const lowest = <Item>(list: readonly Item[], value: (item: Item) => number): Item =>
  list.reduce((best, item) => (value(item) < value(best) ? item : best));
