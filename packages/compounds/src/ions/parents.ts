import { describeIon, standardise, toSmiles, type Ion, type Molecule } from '@ccsflow/chem';
import { orError, remembered } from '@ccsflow/base';
import type { Compound, Structure } from '../read/compound.ts';
import { structureReader } from '../read/notations.ts';
import { fullFormula } from './formula.ts';
import { pack, packedIon, unpackedOnce } from './packed.ts';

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
    return (this.#smiles ??= toSmiles(unpackedOnce(this.#packed)));
  }

  /** The same object for the same adduct, which is in its usual spelling. */
  ion(adduct: string): IonOrError {
    const known = this.#ions.find(([name]) => name === adduct);
    if (known) return known[1];
    const made = orError(() => {
      const { mz, notes } = describeIon(unpackedOnce(this.#packed), adduct);
      return { ion: packedIon(this.#packed, adduct), mz, notes };
    });
    this.#ions = this.#ions.concat([[adduct, made]]);
    return made;
  }
}

/** One for each compound. Each molecule is packed as soon as it is read, so that few are ever held unpacked. */
export async function readParents(compounds: Compound[]): Promise<ParentOrError[]> {
  const [read, parentOf] = [await structureReader(compounds), parentMaker()];
  // Tables repeat a structure for each adduct.
  const ofNotation = remembered((notation: string) => parentOf(read({ notation })));
  return compounds.map((each) => (each.notation === undefined ? parentOf(read(each)) : ofNotation(each.notation)));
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
