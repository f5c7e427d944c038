/** Numbers the names that repeat or are `taken`, whatever their case, so that no column hides another. */
export function uniqueNames(names: string[], taken: string[] = []): string[] {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  const lastNumber = new Map<string, number>();
  return names.map((name) => {
    let unique = name;
    let number = lastNumber.get(name) ?? 1;
    while (used.has(unique.toLowerCase())) unique = `${name}_${++number}`;
    lastNumber.set(name, number);
    used.add(unique.toLowerCase());
    return unique;
  });
}
