/** Collects the items that share a key, in order of each key's first appearance. `Map.groupBy` needs Node 21. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** One item for each key: the last that has it, in the place of the first. */
export function distinctBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  if (items.length < 2) return items.slice();
  const latest = new Map<unknown, Item>();
  for (const item of items) latest.set(keyOf(item), item);
  return latest.size === items.length ? items.slice() : [...latest.values()];
}
