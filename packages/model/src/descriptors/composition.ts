import { element } from '@ccsflow/chem';
import { sum } from 'd3-array';
import type { Graph } from './graph.ts';
import { MACROCYCLE } from './paths.ts';

export type Composition = Record<Bulk | Skeleton | Groups | Elements | Basicity, number>;
type Bulk = 'density' | 'atomDensity' | 'hydrogens';
type Skeleton = 'rotors' | 'rings' | 'fused' | 'macrocyclic' | 'aromatic' | 'alicyclic' | 'branches' | 'methylenes';
type Groups = 'methyls' | 'alkenes' | 'alkynes' | 'alcohols' | 'ethers' | 'amines' | 'amides' | 'sulfonyls' | 'donors';
type Elements = 'nitrogen' | 'oxygen' | 'fluorine' | 'heavyHalogens' | 'phosphorus';
type Basicity = 'bases' | 'basicity';

/** What the molecule is made of, as shares of its heavy atoms. */
export function compositionOf({ atoms, types, roles, volume, rotors }: Graph): Composition {
  const count = atoms.length;
  const [byType, byElement] = [new Map<string, number>(), new Map<string, number>()];
  let [hydrogens, mass, links, macrocyclic, aromatic, alicyclic, fused, donation, bases, basicity] = [
    0, 0, 0, 0, 0, 0, 0, 0, 0, 7,
  ];
  atoms.forEach((atom, at) => {
    byType.set(types[at]!, (byType.get(types[at]!) ?? 0) + 1 / count);
    byElement.set(atom.element, (byElement.get(atom.element) ?? 0) + 1 / count);
    hydrogens += atom.hydrogens;
    mass += atom.hydrogens + element(atom.element).averageMass;
    links += atom.links.length;
    if (atom.links.some(({ ring }) => ring >= MACROCYCLE)) macrocyclic++;
    if (atom.links.length > 2 && atom.links.filter(({ ring }) => ring > 0).length > 2) fused++;
    if (atom.aromatic) aromatic++;
    else if (atom.ring > 0) alicyclic++;
    donation += roles[at]!.donation;
    bases += Number(roles[at]!.isBase);
    basicity = Math.max(basicity, roles[at]!.basicity);
  });
  const share = (shares: Map<string, number>, names: string[]) => sum(names, (name) => shares.get(name));
  // The first group of a kind changes more than the tenth, hence the roots.
  const ofType = (...names: string[]) => Math.sqrt(share(byType, names));
  const ofElement = (...symbols: string[]) => Math.sqrt(share(byElement, symbols));
  return {
    density: Math.log(mass / volume),
    atomDensity: Math.log(count / volume),
    hydrogens: (10 * hydrogens) / volume,
    rotors: rotors / count,
    rings: (links / 2 - count + 1) / count,
    fused: fused / count,
    macrocyclic: macrocyclic / count,
    aromatic: aromatic / count,
    alicyclic: alicyclic / count,
    branches: share(byType, ['ring CH1', 'chain CH1']),
    methylenes: share(byType, ['chain CH2']),
    methyls: ofType('chain CH3'),
    alkenes: ofType('alkene C'),
    alkynes: ofType('sp C'),
    alcohols: ofType('alcohol O'),
    ethers: ofType('ether O'),
    amines: ofType('amine NH0', 'amine NH1', 'amine NH2'),
    amides: ofType('amide O'),
    sulfonyls: ofType('oxidised S'),
    nitrogen: ofElement('N'),
    oxygen: ofElement('O'),
    fluorine: ofElement('F'),
    heavyHalogens: ofElement('Cl', 'Br', 'I'),
    phosphorus: ofElement('P'),
    donors: donation / count,
    bases: Math.log1p(bases),
    basicity: Math.min(10.5, basicity),
  };
}
