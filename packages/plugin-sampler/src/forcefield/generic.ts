// Terms for atoms that MMFF94 lacks, from covalent radii and the repulsion of electron pairs.
import { element, neighbours, valences } from '@ccsflow/backend-kit';
import type { Limit, Skeleton, Terms } from './terms.ts';

/** Kcal/mol per Å² or per radian², as is typical of MMFF94. */
const STIFFNESS = { bond: 550, angle: 110, bend: 10, touchingLigands: 100, spreadingLigands: 3 };
/** Kcal/mol, for all the torsions about one bond. */
const BARRIER = { double: 40, conjugated: 6, single: 2 };
/** Å for each bond order above one. */
const SHORTENING = 0.17;
const DEGREES = { linear: 180, trigonal: 120, tetrahedral: 109.5, heavyWithLonePair: 98 };
// prettier-ignore
const VALENCE_ELECTRONS: Record<string, number> = {
  B: 3, C: 4, Si: 4, Ge: 4, N: 5, P: 5, As: 5, Sb: 5, Bi: 5,
  O: 6, S: 6, Se: 6, Te: 6, F: 7, Cl: 7, Br: 7, I: 7, Xe: 8,
};

export function withGenericTerms(molecule: Skeleton, foreign: ReadonlySet<number>, terms: Terms): Terms {
  const adjacent = neighbours(molecule);
  const shapes = idealAngles(molecule, adjacent);
  const result = { ...structuredClone(terms), limits: [] as Limit[] };
  for (const [a, b, order] of molecule.bonds) {
    if (!foreign.has(a) && !foreign.has(b)) continue;
    result.bonds.push({ atoms: [a, b], length: bondLength(molecule, a, b, order), stiffness: STIFFNESS.bond });
    if (shapes[a] === undefined || shapes[b] === undefined || [shapes[a], shapes[b]].includes(DEGREES.linear)) continue;
    const isFlat = (atom: number) => shapes[atom] === DEGREES.trigonal || ['N', 'O'].includes(molecule.elements[atom]!);
    result.torsions.push(...torsionsAbout(adjacent, a, b, order, isFlat(a) && isFlat(b)));
  }
  for (const centre of foreign) {
    const [around, degrees] = [adjacent[centre]!, shapes[centre]];
    for (const [a, b] of around.flatMap((first, index) => around.slice(0, index).map((second) => [first, second]))) {
      if (degrees === undefined) {
        result.limits.push(...apart([a!, b!], bondLength(molecule, centre, a!), bondLength(molecule, centre, b!)));
        continue;
      }
      const rest = (degrees * Math.PI) / 180;
      result.angles.push({ atoms: [a!, centre, b!], rest, stiffness: STIFFNESS.angle, couplings: [0, 0] });
      const out = around.find((atom) => atom !== a && atom !== b);
      if (degrees === DEGREES.trigonal && out !== undefined) {
        result.bends.push({ atoms: [a!, centre, b!, out], stiffness: STIFFNESS.bend });
      }
    }
  }
  return result;
}

function bondLength({ elements }: Skeleton, a: number, b: number, order = 1): number {
  return element(elements[a]!).covalentRadius + element(elements[b]!).covalentRadius - SHORTENING * (order - 1);
}

/** In degrees, by atom. Undefined where more than four bonds and lone pairs give no single angle. */
function idealAngles(molecule: Skeleton, adjacent: number[][]): (number | undefined)[] {
  return valences(molecule).map((valence, atom) => {
    const symbol = molecule.elements[atom]!;
    const unshared = (VALENCE_ELECTRONS[symbol] ?? 0) - molecule.formalCharges[atom]! - valence;
    const lonePairs = element(symbol).metal && symbol !== 'Bi' ? 0 : Math.max(0, Math.floor(unshared / 2));
    const groups = adjacent[atom]!.length + lonePairs;
    if (groups === 4 && lonePairs > 0 && element(symbol).covalentRadius > 1) return DEGREES.heavyWithLonePair;
    return [DEGREES.linear, DEGREES.linear, DEGREES.linear, DEGREES.trigonal, DEGREES.tetrahedral][groups];
  });
}

/** Ligands that push one another apart make a bipyramid or an octahedron. */
function apart(atoms: [number, number], first: number, second: number): Limit[] {
  return [
    { atoms, least: Math.hypot(first, second), most: 1e6, stiffness: STIFFNESS.touchingLigands },
    { atoms, least: first + second, most: 1e6, stiffness: STIFFNESS.spreadingLigands },
  ];
}

function torsionsAbout(adjacent: number[][], b: number, c: number, order: number, flat: boolean): Terms['torsions'] {
  const chains = adjacent[b]!.flatMap((a) => adjacent[c]!.map((d): [number, number, number, number] => [a, b, c, d]));
  const proper = chains.filter((atoms) => new Set(atoms).size === 4);
  const twofold = (order > 1 ? BARRIER.double : BARRIER.conjugated) / proper.length;
  const barriers: [number, number, number] = flat ? [0, twofold, 0] : [0, 0, BARRIER.single / proper.length];
  return proper.map((atoms) => ({ atoms, barriers, fixed: order > 1 }));
}
