/** Finds these paths within a text. The longest comes first, since one may begin with another. */
export function pathPattern(paths: Iterable<string>): RegExp {
  const escaped = [...new Set(paths)]
    .sort((a, b) => b.length - a.length)
    .map((path) => path.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return RegExp(`(?:${escaped.join('|')})(?![\\w-])`, 'g');
}
