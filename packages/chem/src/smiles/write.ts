import { sum } from 'd3-array';
import { canonicalise } from '../graph/canonical.ts';
import { bondDistances, fragments, neighbours, valences } from '../graph/graph.ts';
import { withChargeOnAtoms } from '../graph/radical-ion.ts';
import { areCis, isPlainHydrogen, isPositive, type Stereobond } from '../graph/stereo.ts';
import { freeValence } from '../graph/valence.ts';
import type { Molecule } from '../molecule.ts';

// OpenChemLib's own writer is not used. It gives many trisubstituted double bonds marks that contradict each other.

const ORGANIC_SUBSET = new Set(['B', 'C', 'N', 'O', 'P', 'S', 'F', 'Cl', 'Br', 'I']);

/** The symbol of each bond that needs one, by "from to". `shown` lists the neighbours that are written as atoms. */
function bondSymbols(molecule: Molecule, shown: number[][]): Map<string, string> {
  const symbols = new Map<string, string>();
  const doubled = new Set<number>();
  for (const [a, b, order] of molecule.bonds) {
    if (order > 1) symbols.set(`${a} ${b}`, '=#'[order - 2]!).set(`${b} ${a}`, '=#'[order - 2]!);
    if (order === 2) doubled.add(a).add(b);
  }
  const bondAt = new Map(molecule.stereobonds?.flatMap((bond) => [1, 2].map((end) => [bond.atoms[end]!, bond])));
  // A mark on the bond to an unspecified double bond could give that one a configuration.
  const harmless = (atom: number) => bondAt.has(atom) || !doubled.has(atom);
  const substituents = (bond: Stereobond) =>
    [1, 2].flatMap((end) => {
      const atom = bond.atoms[end]!;
      const others = shown[atom]!.filter((other) => other !== bond.atoms[3 - end]);
      const chosen = others.some((other) => bondAt.has(other))
        ? others.filter((other) => bondAt.has(other))
        : [others.find(harmless) ?? others[0]!];
      return chosen.map((other) => ({
        atom,
        other,
        withFirst: end === 1 ? other === bond.atoms[0] : areCis(bond, bond.atoms[0], other),
      }));
    });
  const done = new Set<Stereobond>();
  const mark = (bond: Stereobond | undefined) => {
    if (!bond || done.has(bond)) return;
    done.add(bond);
    const around = substituents(bond);
    const fixed = around.find(({ atom, other }) => symbols.has(`${atom} ${other}`));
    const firstIsUp = fixed ? (symbols.get(`${fixed.atom} ${fixed.other}`) === '/') === fixed.withFirst : false;
    for (const { atom, other, withFirst } of around) {
      const up = withFirst === firstIsUp;
      symbols.set(`${atom} ${other}`, up ? '/' : '\\').set(`${other} ${atom}`, up ? '\\' : '/');
    }
    for (const { other } of around) mark(bondAt.get(other));
  };
  molecule.stereobonds?.forEach(mark);
  return symbols;
}

function atomText(molecule: Molecule, atom: number, valence: number, hydrogens: number, chirality: string): string {
  const symbol = molecule.elements[atom]!;
  const charge = molecule.formalCharges[atom]!;
  const isotope = molecule.isotopes?.[atom] || '';
  const implied = ORGANIC_SUBSET.has(symbol) && freeValence(symbol, 0, valence - hydrogens) === hydrogens;
  if (implied && !charge && !isotope && !chirality) return symbol;
  const counted = (text: string, count: number) => (count === 0 ? '' : text + (count > 1 ? count : ''));
  return `[${isotope}${symbol}${chirality}${counted('H', hydrogens)}${counted(charge > 0 ? '+' : '-', Math.abs(charge))}]`;
}

/** A depth-first tree from one end of the fragment. The longest branch comes last, where it needs no brackets. */
function spanningTree(shown: number[][], member: number): { root: number; children: Map<number, number[]> } {
  const reached = [...bondDistances(shown, member).keys()].reverse();
  const root = reached.find((atom) => shown[atom]!.length === 1) ?? reached[0]!;
  const children = new Map<number, number[]>();
  const visit = (atom: number): number => {
    const branches: [number, number][] = [];
    children.set(atom, []);
    for (const next of shown[atom]!) if (!children.has(next)) branches.push([next, visit(next)]);
    children.set(
      atom,
      branches.sort((a, b) => a[1] - b[1]).map(([next]) => next),
    );
    return 1 + sum(branches, ([, size]) => size);
  };
  visit(root);
  return { root, children };
}

/** Canonical and isomeric, in Kekulé form. */
export function toSmiles(given: Molecule): string {
  const molecule = canonicalise(withChargeOnAtoms(canonicalise(given)));
  const adjacent = neighbours(molecule);
  const valence = valences(molecule);
  const hidden = (atom: number) =>
    isPlainHydrogen(molecule, atom) && adjacent[atom]!.length === 1 && molecule.elements[adjacent[atom]![0]!] !== 'H';
  const shown = adjacent.map((around) => around.filter((other) => !hidden(other)));
  const symbols = bondSymbols(molecule, shown);
  const centres = new Map(molecule.stereocentres?.map((centre) => [centre[0], centre]));
  const openRings: (string | undefined)[] = [];

  const ringBond = (atom: number, other: number, busy: Set<number>) => {
    let slot = openRings.indexOf(`${other} ${atom}`);
    const closing = slot >= 0;
    if (!closing) for (slot = 1; openRings[slot] || busy.has(slot);) slot++;
    openRings[slot] = closing ? undefined : `${atom} ${other}`;
    busy.add(slot);
    const label = slot < 10 ? slot : slot < 100 ? `%${slot}` : `%(${slot})`;
    return `${closing ? '' : (symbols.get(`${atom} ${other}`) ?? '')}${label}`;
  };

  const write = (atom: number, children: Map<number, number[]>, parent?: number): string => {
    const branches = children.get(atom)!;
    const rings = shown[atom]!.filter((other) => other !== parent && !branches.includes(other));
    const hydrogens = adjacent[atom]!.filter(hidden);
    const order = [...(parent === undefined ? [] : [parent]), ...hydrogens, ...rings, ...branches];
    const centre = centres.get(atom);
    const busy = new Set<number>();
    let text = atomText(
      molecule,
      atom,
      valence[atom]!,
      hydrogens.length,
      centre ? (isPositive(centre, order) ? '@' : '@@') : '',
    );
    for (const other of rings) text += ringBond(atom, other, busy);
    for (const next of branches) {
      const branch = (symbols.get(`${atom} ${next}`) ?? '') + write(next, children, atom);
      text += next === branches.at(-1) ? branch : `(${branch})`;
    }
    return text;
  };

  return fragments(adjacent)
    .sort((a, b) => b.length - a.length)
    .map(([first]) => spanningTree(shown, first!))
    .map(({ root, children }) => write(root, children))
    .join('.');
}
