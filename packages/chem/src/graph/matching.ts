import type { Neighbours } from './graph.ts';

export const UNMATCHED = -1;

/**
 * Edmonds' blossom search: matches the unmatched vertex `root` by flipping a path that ends on another unmatched
 * vertex which `mayEnd` accepts. Matched vertices stay matched. Returns whether there was such a path.
 */
export function augment(
  edges: Neighbours,
  mate: number[],
  root: number,
  mayEnd: (vertex: number) => boolean = () => true,
): boolean {
  // Mostly a neighbour is free. The search would end at the same one.
  const free = edges[root]!.find((next) => mate[next] === UNMATCHED && mayEnd(next));
  if (free === undefined) return augmentByBlossoms(edges, mate, root, mayEnd);
  mate[root] = free;
  mate[free] = root;
  return true;
}

function augmentByBlossoms(
  edges: Neighbours,
  mate: number[],
  root: number,
  mayEnd: (vertex: number) => boolean,
): boolean {
  const parent = new Map<number, number>();
  const bases = new Map<number, number>();
  const outer = new Set([root]);
  const base = (vertex: number) => bases.get(vertex) ?? vertex;

  function commonBase(a: number, b: number): number {
    const above = new Set([root]);
    for (let at = base(a); at !== root; at = base(parent.get(mate[at]!)!)) above.add(at);
    let at = base(b);
    while (!above.has(at)) at = base(parent.get(mate[at]!)!);
    return at;
  }

  function contract(a: number, b: number): void {
    const stem = commonBase(a, b);
    const blossom = new Set<number>();
    const climb = (start: number, across: number) => {
      for (let at = start, child = across; base(at) !== stem; at = parent.get(child)!) {
        blossom.add(base(at)).add(base(mate[at]!));
        parent.set(at, child);
        child = mate[at]!;
      }
    };
    climb(a, b);
    climb(b, a);
    for (const vertex of [...outer, ...parent.keys()].filter((member) => blossom.has(base(member)))) {
      bases.set(vertex, stem);
      outer.add(vertex);
    }
  }

  for (const vertex of outer) {
    for (const next of edges[vertex]!) {
      if (base(vertex) === base(next) || mate[vertex] === next) continue;
      if (outer.has(next)) contract(vertex, next);
      else if (parent.has(next)) continue;
      else if (mate[next] !== UNMATCHED) {
        parent.set(next, vertex);
        outer.add(mate[next]!);
      } else if (mayEnd(next)) {
        parent.set(next, vertex);
        for (let end = next; end !== UNMATCHED;) {
          const partner = parent.get(end)!;
          const freed = mate[partner]!;
          mate[end] = partner;
          mate[partner] = end;
          end = freed;
        }
        return true;
      }
    }
  }
  return false;
}
