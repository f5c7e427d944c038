/** JSON with keys in order. */
export function canonicalJson(value: unknown): string {
  if (value === null || typeof value !== 'object') return JSON.stringify(value) ?? 'null';
  if (Array.isArray(value)) return holdsMap(value) ? `[${value.map(canonicalJson).join(',')}]` : JSON.stringify(value);
  const record = value as Record<string, unknown>;
  const names = Object.keys(record).filter((name) => record[name] !== undefined);
  return `{${names
    .sort()
    .map((name) => `${JSON.stringify(name)}:${canonicalJson(record[name])}`)
    .join(',')}}`;
}

/** Bonds and coordinates hold none, and the built-in function writes them many times faster. */
function holdsMap(list: unknown[]): boolean {
  return list.some((item) => typeof item === 'object' && item !== null && (!Array.isArray(item) || holdsMap(item)));
}

/** A text as it stands within JSON, without its quotes. */
export function inJson(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}
