import { element } from '@ccsflow/chem';
import { sum } from 'd3-array';
import type { Graph } from './graph.ts';
import { MACROCYCLE } from './paths.ts';

export type Composition = Record<Bulk | Skeleton | Groups | Elements | Basicity, number>;
type Bulk = 'density' | 'atomDensity' | 'hydrogens';
type Skeleton = 'rotors' | 'rings' | 'macrocyclic' | 'aromatic' | 'alicyclic' | 'branches' | 'methylenes' | 'methyls';
type Groups = 'alkenes' | 'alcohols' | 'ethers' | 'amines' | 'amides' | 'sulfonyls' | 'donors';
type Elements = 'nitrogen' | 'oxygen' | 'fluorine' | 'phosphorus';
type Basicity = 'bases' | 'basicity';

/** What the molecule is made of, as shares of its heavy atoms. */
export function compositionOf({ atoms, types, roles, volume, rotors }: Graph): Composition {
  const count = atoms.length;
  const share = <Item>(items: Item[], test: (item: Item) => boolean) => items.filter(test).length / count;
  // The first group of a kind changes more than the tenth, hence the roots.
  const ofType = (name: string) => Math.sqrt(share(types, (type) => type.startsWith(name)));
  const ofElement = (symbol: string) => Math.sqrt(share(atoms, (atom) => atom.element === symbol));
  const hydrogens = sum(atoms.map((atom) => atom.hydrogens));
  const mass = hydrogens + sum(atoms.map((atom) => element(atom.element).averageMass));
  const bonds = sum(atoms.map(({ links }) => links.length)) / 2;
  return {
    density: Math.log(mass / volume),
    atomDensity: Math.log(count / volume),
    hydrogens: (10 * hydrogens) / volume,
    rotors: rotors / count,
    rings: (bonds - count + 1) / count,
    macrocyclic: share(atoms, ({ links }) => links.some(({ ring }) => ring >= MACROCYCLE)),
    aromatic: share(atoms, ({ aromatic }) => aromatic),
    alicyclic: share(atoms, ({ ring, aromatic }) => ring > 0 && !aromatic),
    branches: share(types, (type) => type.endsWith(' CH1')),
    methylenes: share(types, (type) => type === 'chain CH2'),
    methyls: ofType('chain CH3'),
    alkenes: ofType('alkene C'),
    alcohols: ofType('alcohol O'),
    ethers: ofType('ether O'),
    amines: ofType('amine'),
    amides: ofType('amide O'),
    sulfonyls: ofType('oxidised S'),
    nitrogen: ofElement('N'),
    oxygen: ofElement('O'),
    fluorine: ofElement('F'),
    phosphorus: ofElement('P'),
    donors: sum(roles.map(({ donation }) => donation)) / count,
    bases: Math.log1p(roles.filter(({ isBase }) => isBase).length),
    basicity: Math.min(10.5, Math.max(7, ...roles.map(({ basicity }) => basicity))),
  };
}
