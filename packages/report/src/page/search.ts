/** Text as it is compared, so that [M−H]⁻ as it is displayed equals [m-h]- as it is typed. */
function searchable(text: string): string {
  return text.normalize('NFKC').replace(/[−–]/g, '-').toLowerCase();
}

/** The items that have every word of the query somewhere in their text. */
export function search<Item>(items: Item[], query: string, textOf: (item: Item) => string): Item[] {
  const words = searchable(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return items;
  return items.filter((item) => {
    const text = searchable(textOf(item));
    return words.every((word) => text.includes(word));
  });
}
