// For lists that are too long to hold. Unlike a generator's, these items can be gone through any number of times.

export function repeatable<Item>(items: () => Iterator<Item>): Iterable<Item> {
  return { [Symbol.iterator]: items };
}

/** As `map`, but an item is made when it is read. */
export function mapLazily<Item, Made>(items: Iterable<Item>, make: (item: Item, at: number) => Made): Iterable<Made> {
  return repeatable(function* () {
    let at = 0;
    for (const item of items) yield make(item, at++);
  });
}

/** Only the last portion may be smaller. */
export function* inPortions<Item>(items: Iterable<Item>, size: number): Generator<Item[]> {
  let portion: Item[] = [];
  for (const item of items) {
    if (portion.push(item) < size) continue;
    yield portion;
    portion = [];
  }
  if (portion.length > 0) yield portion;
}
