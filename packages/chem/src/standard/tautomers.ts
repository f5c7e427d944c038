import type { Molecule } from '../molecule.ts';
import { isomerKey } from '../graph/canonical.ts';
import { shiftBondOrder, withoutResults } from '../graph/edit.ts';
import { findBond, neighbours, smallestRing } from '../graph/graph.ts';

/** A hydrogen's move from the first atom of `path` to the last, along alternating single and double bonds. */
interface Shift {
  hydrogen: number;
  path: number[];
  kind: 'amide' | 'lactam' | 'amine' | 'azole';
}

const LONGEST_PATH = 11;

/**
 * The tautomers that can decide where an ion forms, likeliest first: amides for imidic acids and aminoarenes for their
 * imines (as InChI writes both), lactams beside hydroxyazines, and either nitrogen of an azole.
 */
export function likelyTautomers(given: Molecule): Molecule[] {
  let preferred = given;
  let keepGiven = given.coordinates !== undefined;
  for (let shift; (shift = shifts(preferred).find(({ kind }) => kind !== 'azole'));) {
    keepGiven ||= shift.kind === 'lactam';
    preferred = shifted(preferred, shift);
  }
  const azoles = shifts(preferred).map((shift) => shifted(preferred, shift));
  const all = [preferred, ...(keepGiven && preferred !== given ? [given] : []), ...azoles];
  const keys = all.length > 1 ? all.map(isomerKey) : [''];
  return all.filter((_, index) => keys.indexOf(keys[index]!) === index);
}

/** Shortest first. */
function shifts(molecule: Molecule): Shift[] {
  const { elements, formalCharges, bonds } = molecule;
  const adjacent = neighbours(molecule);
  const isNeutral = (atom: number, ...symbols: string[]) =>
    symbols.includes(elements[atom]!) && formalCharges[atom] === 0;
  const rings = (atom: number) => adjacent[atom]!.map((next) => smallestRing(adjacent, atom, next, 7) ?? []);
  const inRing = (atom: number) => rings(atom).some((ring) => ring.length > 0);

  const classify = (path: number[]): Shift['kind'] | undefined => {
    const [donor, next, acceptor] = [path[0]!, path[1]!, path.at(-1)!];
    if (!isNeutral(acceptor, 'N') || adjacent[acceptor]!.length !== 2) return undefined;
    if (elements[donor] !== 'N') {
      if (elements[next] !== 'C') return undefined;
      if (rings(next).some((ring) => ring.includes(acceptor))) return 'lactam';
      return path.length === 3 ? 'amide' : undefined;
    }
    if (rings(donor).some((ring) => ring.length === 5 && ring.includes(acceptor))) return 'azole';
    const isImine = adjacent[acceptor]!.some((atom) => elements[atom] === 'H');
    return isImine && rings(donor).some((ring) => ring.includes(path.at(-2)!)) ? 'amine' : undefined;
  };

  const found: Shift[] = [];
  for (const donor of elements.keys()) {
    const hydrogen = adjacent[donor]!.find((atom) => elements[atom] === 'H');
    if (hydrogen === undefined || !isNeutral(donor, 'N', 'O', 'S')) continue;
    const paths = [[donor]];
    for (const path of paths) {
      const [end, wanted] = [path.at(-1)!, path.length % 2 === 1 ? 1 : 2];
      const kind = wanted === 1 && path.length > 1 ? classify(path) : undefined;
      if (kind) found.push({ hydrogen, path, kind });
      if (path.length === LONGEST_PATH || (path.length > 2 && !inRing(end))) continue;
      for (const next of adjacent[end]!) {
        if (!path.includes(next) && findBond(bonds, end, next)![2] === wanted) paths.push([...path, next]);
      }
    }
  }
  return found.sort((a, b) => a.path.length - b.path.length);
}

function shifted(molecule: Molecule, { hydrogen, path }: Shift): Molecule {
  const { coordinates, stereobonds, ...graph } = withoutResults(molecule);
  const bonds = graph.bonds.filter(([a, b]) => a !== hydrogen && b !== hydrogen);
  let result: Molecule = { ...graph, bonds: [...bonds, [path.at(-1)!, hydrogen, 1]] };
  for (let step = 1; step < path.length; step++) {
    result = shiftBondOrder(result, path[step - 1]!, path[step]!, step % 2 === 1 ? 1 : -1);
  }
  const kept = stereobonds?.filter(({ atoms }) => !path.includes(atoms[1]) && !path.includes(atoms[2]));
  return kept?.length ? { ...result, stereobonds: kept } : result;
}
