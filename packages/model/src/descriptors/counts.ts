import { CARRIERS, type Carrier } from './adduct.ts';
import { environmentsOf } from './environments.ts';
import type { Graph } from './graph.ts';
import { addTerm, familyCode, hashText, ownBits, Tally, type Terms } from './terms.ts';

/** The counts that all ions of a molecule share. Their codes are still without a family. */
export interface Census {
  near: number[];
  wide: number[];
  /** For each atom, its position in CLASSES. */
  classes: number[];
  environments: Terms;
  pairs: Terms;
  loops: Terms;
}

const CLASSES = ['base', 'acid', 'donor', 'acceptor', 'aromatic', 'halogen', 'end', 'ring', 'chain'] as const;
/** The number of bonds at which each band of distance starts. */
const DISTANCES = bands([1, 2, 3, 4, 5, 6, 8, 11, 15]);
const LOOP_LENGTHS = bands([4, 7, 11]);
/** Likewise for the free bonds on a path, in halves. */
const HALF_TURNS = bands([0, 1, 4, 9, 16]);

const [pairTally, loopTally, siteTally] = [new Tally(), new Tally(), new Tally()];

/** Counts atom environments and pairs of atoms. A cell's number has a decimal digit for each class and band. */
export function censusOf(graph: Graph): Census {
  const { count, bonds, turns } = graph.paths;
  const { near, wide } = environmentsOf(graph.atoms);
  const classes = graph.atoms.map((_, atom) => CLASSES.indexOf(classOf(graph, atom)));
  const times = new Map<number, number>();
  for (const code of near) times.set(code, (times.get(code) ?? 0) + 1);
  const environments = {
    codes: [...times.keys()],
    values: [...times.values()].map((total) => Math.sqrt(total / count)),
  };

  const pairShare = count ** -1.5;
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) {
      const cell = 1000 * Math.min(classes[a]!, classes[b]!) + 100 * Math.max(classes[a]!, classes[b]!);
      const distance = bandOf(DISTANCES, bonds[a * count + b]!);
      const loop = bandOf(LOOP_LENGTHS, bonds[a * count + b]!);
      if (distance >= 0) pairTally.add(cell + distance, pairShare);
      if (loop >= 0) loopTally.add(cell + 10 * loop + bandOf(HALF_TURNS, 2 * turns[a * count + b]!), pairShare);
    }
  }
  return { near, wide, classes, environments, pairs: pairTally.take(), loops: loopTally.take() };
}

/** The census as it bears on this kind of charge, and counts of what lies around the charge. */
export function countsOf(graph: Graph, census: Census, carrier: Carrier, sites: Map<number, number>): Terms {
  const { count, bonds, turns } = graph.paths;
  const variant = CARRIERS.indexOf(carrier);
  const terms: Terms = { codes: [], values: [] };
  const addAll = (family: number, { codes, values }: Terms) => {
    for (let k = 0; k < codes.length; k++) addTerm(terms, family + codes[k]!, values[k]!);
  };
  for (const [site, share] of sites) {
    const codes = [ownBits(hashText(graph.types[site]!)), census.near[site]!, census.wide[site]!];
    addAll(familyCode('site', variant), { codes, values: [share, share, share] });
    for (let atom = 0; atom < count; atom++) {
      const distance = bandOf(DISTANCES, bonds[site * count + atom]!);
      const turn = bandOf(HALF_TURNS, 2 * turns[site * count + atom]!);
      if (distance >= 0) siteTally.add(100 * census.classes[atom]! + 10 * distance + turn, share / count);
    }
  }
  const reach = siteTally.take();
  addAll(familyCode('reach', variant), { codes: reach.codes, values: reach.values.map(Math.sqrt) });
  addAll(familyCode('environment'), census.environments);
  addAll(familyCode('binding', variant), census.environments);
  addAll(familyCode('pair'), census.pairs);
  addAll(familyCode('loop', variant), census.loops);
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

/** The band of each whole number up to the start of the last. It is -1 below the first. */
function bands(starts: readonly number[]): Int8Array {
  return Int8Array.from({ length: starts.at(-1)! + 1 }, (_, value) => starts.findLastIndex((start) => start <= value));
}

/** The margin keeps a sum of freedoms on an edge from falling on either side by round-off. */
function bandOf(table: Int8Array, value: number): number {
  return table[Math.min(table.length - 1, (value + 0.02) | 0)]!;
}
