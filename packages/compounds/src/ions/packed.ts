import type { Ion, Molecule } from '@ccsflow/chem';

/** Keeps the characters for atoms, bond orders and charges clear of those that JSON escapes at length. */
const ZERO = 48;

type Packed = Omit<Molecule, 'elements' | 'bonds' | 'formalCharges'> &
  Record<'elements' | 'bonds' | 'formalCharges', string>;

/** A molecule as text, in a fifteenth of the memory of its lists. */
export function pack(molecule: Molecule): string {
  const characters = (numbers: number[]): string => String.fromCharCode(...numbers.map((number) => ZERO + number));
  const packed: Packed = {
    ...molecule,
    elements: molecule.elements.join(),
    bonds: characters(([] as number[]).concat(...molecule.bonds)),
    formalCharges: characters(molecule.formalCharges),
  };
  return JSON.stringify(packed);
}

export function unpack(text: string): Molecule {
  const packed = JSON.parse(text) as Packed;
  const elements = packed.elements.split(',');
  const number = (at: number): number => packed.bonds.charCodeAt(at) - ZERO;
  const bonds: Molecule['bonds'] = [];
  for (let at = 0; at < packed.bonds.length; at += 3) bonds.push([number(at), number(at + 1), number(at + 2)]);
  const formalCharges = elements.map((_, atom) => packed.formalCharges.charCodeAt(atom) - ZERO);
  return { ...packed, elements, bonds, formalCharges };
}

let last: { text: string; molecule: Molecule } | undefined;

/** `unpack` with a memory of one, because a molecule's adducts follow each other, and each is read several times. */
export function unpackedOnce(text: string): Molecule {
  if (last?.text !== text) last = { text, molecule: unpack(text) };
  return last.molecule;
}

/** `pack`, for a molecule that is about to be read again. */
export function packedOnce(molecule: Molecule): string {
  last = { text: pack(molecule), molecule };
  return last.text;
}

const PACKED = Symbol('packed molecule');

const moleculeProperty = {
  enumerable: true,
  get(this: { [PACKED]: string }): Molecule {
    return unpackedOnce(this[PACKED]);
  },
};

/** An ion whose `molecule` is unpacked when it is read. */
export function packedIon(packed: string, adduct: string): Ion {
  const ion = Object.defineProperty({ adduct }, 'molecule', moleculeProperty);
  return Object.defineProperty(ion, PACKED, { value: packed }) as Ion;
}

export function packedMoleculeOf(ion: Ion & { [PACKED]?: string }): string {
  return ion[PACKED] ?? pack(ion.molecule);
}
