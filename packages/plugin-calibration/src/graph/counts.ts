import type { Carrier } from './adduct.ts';
import { environmentsOf } from './environments.ts';
import type { Graph } from './graph.ts';

/** Values by name. The part of a name before the colon is its family, which sets its prior. */
export type Terms = Map<string, number>;

const CLASSES = ['base', 'acid', 'donor', 'acceptor', 'aromatic', 'halogen', 'end', 'ring', 'chain'] as const;
/** The number of bonds at which each band of distance starts. */
const DISTANCES = [1, 2, 3, 4, 5, 6, 8, 11, 15];
const LOOP_LENGTHS = [4, 7, 11];
/** Likewise for the free bonds on a path. */
const TURNS = [0, 0.5, 2, 4.5, 8];

/** Counts of atom environments, of pairs of atoms, and of what lies around the charge. */
export function countsOf(graph: Graph, carrier: Carrier, sites: Map<number, number>): Terms {
  const terms: Terms = new Map();
  const add = (name: string, value: number) => terms.set(name, (terms.get(name) ?? 0) + value);
  const { count, bonds, turns } = graph.paths;
  const { near, wide } = environmentsOf(graph.atoms);
  const classes = graph.atoms.map((_, atom) => CLASSES.indexOf(classOf(graph, atom)));

  const environments = new Map<string, number>();
  for (const name of near) environments.set(name, (environments.get(name) ?? 0) + 1);
  for (const [name, times] of environments) {
    add(`environment: ${name}`, Math.sqrt(times / count));
    add(`binding: ${name}, ${carrier}`, Math.sqrt(times / count));
  }

  const [pairs, loops, aroundSite] = [new Tally(), new Tally(), new Tally()];
  const pairShare = count ** -1.5;
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) {
      const [first, second] = [Math.min(classes[a]!, classes[b]!), Math.max(classes[a]!, classes[b]!)];
      const pair = a * count + b;
      pairs.add(first, second, bandOf(DISTANCES, bonds[pair]!), 0, pairShare);
      loops.add(first, second, bandOf(LOOP_LENGTHS, bonds[pair]!), bandOf(TURNS, turns[pair]!), pairShare);
    }
  }
  for (const [site, share] of sites) {
    for (const name of [graph.types[site]!, near[site]!, wide[site]!]) add(`site: ${name}, ${carrier}`, share);
    for (let atom = 0; atom < count; atom++) {
      const pair = site * count + atom;
      aroundSite.add(0, classes[atom]!, bandOf(DISTANCES, bonds[pair]!), bandOf(TURNS, turns[pair]!), share / count);
    }
  }
  for (const [cell, value] of pairs.cells) add(`pair: ${cell}`, value);
  for (const [cell, value] of loops.cells) add(`loop: ${cell}, ${carrier}`, value);
  for (const [cell, value] of aroundSite.cells) add(`reach: ${cell}, ${carrier}`, Math.sqrt(value));
  return terms;
}

function classOf({ atoms, roles }: Graph, atom: number): (typeof CLASSES)[number] {
  const { isBase, isAcid, donation, acceptance } = roles[atom]!;
  const { aromatic, element, links, ring } = atoms[atom]!;
  if (isBase) return 'base';
  if (isAcid) return 'acid';
  if (donation > 0.4) return 'donor';
  if (acceptance > 0.4) return 'acceptor';
  if (aromatic) return 'aromatic';
  if (['F', 'Cl', 'Br', 'I'].includes(element)) return 'halogen';
  if (links.length === 1) return 'end';
  return ring > 0 ? 'ring' : 'chain';
}

/** -1 below the first band. The margin keeps a sum of freedoms on an edge from falling on either side by round-off. */
function bandOf(starts: readonly number[], value: number): number {
  let band = starts.length - 1;
  while (band >= 0 && value + 0.01 < starts[band]!) band--;
  return band;
}

/** Sums in cells whose number has a decimal digit for each of two classes and two bands. */
class Tally {
  readonly cells = new Map<number, number>();

  add(firstClass: number, secondClass: number, distanceBand: number, turnBand: number, value: number): void {
    if (distanceBand < 0) return;
    const cell = 1000 * firstClass + 100 * secondClass + 10 * distanceBand + turnBand;
    this.cells.set(cell, (this.cells.get(cell) ?? 0) + value);
  }
}
