/** As an array's own `flatMap`, which takes ten times as long on Node 20. It is for code that runs at every step. */
export function flatMap<Item, Result>(items: readonly Item[], expand: (item: Item) => readonly Result[]): Result[] {
  const results: Result[] = [];
  for (let index = 0; index < items.length; index++) {
    const part = expand(items[index]);
    for (let place = 0; place < part.length; place++) results.push(part[place]);
  }
  return results;
}
