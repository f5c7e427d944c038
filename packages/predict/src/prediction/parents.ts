import { describeIon, standardise, toSmiles, type Ion, type Molecule } from '@ccsflow/chem';
import { readNotation, type Compound, type ReadOptions, type Structure } from '../compounds/compound.ts';
import { readInchis } from '../compounds/read.ts';
import { orError } from '../or-error.ts';
import { remembered } from '../remembered.ts';
import { fullFormula } from './formula.ts';
import { pack, PackedIon, unpack } from './packed.ts';

/** A compound as it is computed: without its counter-ions, and neutral if it can be. */
export interface Parent extends Pick<Structure, 'adduct' | 'shorthand'> {
  /** All spellings of one molecule share this object. */
  molecule: ParentMolecule;
  /** How many more protons it was written with. */
  protons: number;
  /** Whether it was written as a SMILES of this very molecule. */
  isAsWritten: boolean;
  notes: string[];
}

export type ParentOrError = Parent | { error: string };

export type IonOrError = { ion: Ion; mz: number; notes: string[] } | { error: string };

/** What rows need to know of a molecule, each thing worked out once. */
class ParentMolecule {
  readonly charge: number;
  readonly formula: string;
  readonly #packed: string;
  /** A list, since a Map for each molecule would take more memory than the molecule. */
  #ions: [adduct: string, made: IonOrError][] = [];
  #smiles: string | undefined;

  constructor(molecule: Molecule, packed: string) {
    this.charge = molecule.charge;
    this.formula = fullFormula(molecule);
    this.#packed = packed;
  }

  get smiles(): string {
    return (this.#smiles ??= toSmiles(unpack(this.#packed)));
  }

  /** The same object for the same adduct, which is in its usual spelling. */
  ion(adduct: string): IonOrError {
    const known = this.#ions.find(([name]) => name === adduct);
    if (known) return known[1];
    const made = orError(() => {
      const { mz, notes } = describeIon(unpack(this.#packed), adduct);
      return { ion: new PackedIon(this.#packed, adduct), mz, notes };
    });
    this.#ions = this.#ions.concat([[adduct, made]]);
    return made;
  }
}

const inchisPerCall = 2000;

/** One for each compound. Each molecule is packed as soon as it is read, so that few are ever held unpacked. */
export async function readParents(compounds: Compound[], options: ReadOptions): Promise<ParentOrError[]> {
  const parentOf = parentMaker();
  const unlessInchi = (structure: Structure): ParentOrError | string => structure.inchi ?? parentOf(structure);
  // Tables repeat a structure for each adduct.
  const ofNotation = remembered((notation: string) => unlessInchi(readNotation(notation)));
  const parents = compounds.map((each) =>
    each.notation === undefined ? unlessInchi(each) : ofNotation(each.notation),
  );

  const inchis = [...new Set(parents.filter((parent) => typeof parent === 'string'))];
  const byInchi = new Map<string, ParentOrError>();
  for (let start = 0; start < inchis.length; start += inchisPerCall) {
    for (const [inchi, structure] of await readInchis(inchis.slice(start, start + inchisPerCall), options)) {
      byInchi.set(inchi, parentOf({ ...structure, inchi }));
    }
  }
  return parents.map((parent) => (typeof parent === 'string' ? byInchi.get(parent)! : parent));
}

function parentMaker(): (structure: Structure) => ParentOrError {
  const molecules = new Map<string, ParentMolecule>();
  return ({ molecule: written, inchi, error, adduct, shorthand, notes = [] }) => {
    if (!written) return { error: error! };
    return orError(() => {
      const { molecule, protons, notes: changes } = standardise(written);
      const packed = pack(molecule);
      if (!molecules.has(packed)) molecules.set(packed, new ParentMolecule(molecule, packed));
      const isAsWritten = !inchi && !shorthand && outline(molecule) === outline(written);
      return {
        molecule: molecules.get(packed)!,
        protons,
        isAsWritten,
        adduct,
        shorthand,
        notes: notes.concat(changes),
      };
    });
  };
}

/** Removing a counter-ion, or moving a proton or a charge, shows in one of these. */
function outline({ elements, bonds, formalCharges, charge }: Molecule): string {
  return [elements.length, bonds.length, charge, formalCharges.filter(Boolean).length].join();
}
