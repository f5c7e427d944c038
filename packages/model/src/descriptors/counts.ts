import type { Carrier } from './adduct.ts';
import { environmentsOf } from './environments.ts';
import type { Graph } from './graph.ts';
import { Tally, type Cells } from './tally.ts';

/** Named values; those of one name add up. The part of a name before the colon is its family, which sets its prior. */
export type Terms = [name: string, value: number][];

/** The counts that all ions of a molecule share. */
export interface Census {
  near: string[];
  wide: string[];
  /** For each atom, its position in CLASSES. */
  classes: number[];
  environments: Terms;
  pairs: Cells;
  loops: Cells;
}

const CLASSES = ['base', 'acid', 'donor', 'acceptor', 'aromatic', 'halogen', 'end', 'ring', 'chain'] as const;
/** The number of bonds at which each band of distance starts. */
const DISTANCES = [1, 2, 3, 4, 5, 6, 8, 11, 15];
const LOOP_LENGTHS = [4, 7, 11];
/** Likewise for the free bonds on a path. */
const TURNS = [0, 0.5, 2, 4.5, 8];

const [pairTally, loopTally, siteTally] = [new Tally('pair'), new Tally('loop'), new Tally('reach')];

/** Counts atom environments and pairs of atoms. */
export function censusOf(graph: Graph): Census {
  const { count, bonds, turns } = graph.paths;
  const { near, wide } = environmentsOf(graph.atoms);
  const classes = graph.atoms.map((_, atom) => CLASSES.indexOf(classOf(graph, atom)));
  const times = new Map<string, number>();
  for (const name of near) times.set(name, (times.get(name) ?? 0) + 1);
  const environments: Terms = [...times].map(([name, total]) => [name, Math.sqrt(total / count)]);

  const pairShare = count ** -1.5;
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) {
      const first = Math.min(classes[a]!, classes[b]!);
      const second = Math.max(classes[a]!, classes[b]!);
      const pair = a * count + b;
      pairTally.add(first, second, bandOf(DISTANCES, bonds[pair]!), 0, pairShare);
      loopTally.add(first, second, bandOf(LOOP_LENGTHS, bonds[pair]!), bandOf(TURNS, turns[pair]!), pairShare);
    }
  }
  return { near, wide, classes, environments, pairs: pairTally.take(), loops: loopTally.take() };
}

/** The census as it bears on this kind of charge, and counts of what lies around the charge. */
export function countsOf(graph: Graph, census: Census, carrier: Carrier, sites: Map<number, number>): Terms {
  const { count, bonds, turns } = graph.paths;
  const terms: Terms = [];
  for (const [name, value] of census.environments) {
    terms.push([`environment: ${name}`, value], [`binding: ${name}, ${carrier}`, value]);
  }
  for (const [site, share] of sites) {
    for (const name of [graph.types[site]!, census.near[site]!, census.wide[site]!]) {
      terms.push([`site: ${name}, ${carrier}`, share]);
    }
    for (let atom = 0; atom < count; atom++) {
      const pair = site * count + atom;
      siteTally.add(
        0,
        census.classes[atom]!,
        bandOf(DISTANCES, bonds[pair]!),
        bandOf(TURNS, turns[pair]!),
        share / count,
      );
    }
  }
  for (const [cell, value] of census.pairs) terms.push([pairTally.nameOf(cell), value]);
  for (const [cell, value] of census.loops) terms.push([loopTally.nameOf(cell, carrier), value]);
  for (const [cell, value] of siteTally.take()) terms.push([siteTally.nameOf(cell, carrier), Math.sqrt(value)]);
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
