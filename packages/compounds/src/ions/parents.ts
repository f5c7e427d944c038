import { orError, remembered } from '@ccsflow/base';
import { describeIon, signMatters, standardise, toSmiles, type Ion, type Molecule } from '@ccsflow/chem';
import type { Compound, Structure } from '../read/compound.ts';
import { structureReader } from '../read/notations.ts';
import { fullFormula } from './formula.ts';
import { packedIon, packedOnce, unpackedOnce } from './packed.ts';

/** A compound as it is computed: without its counter-ions, and neutral if it can be. */
export interface Parent {
  molecule: KeptMolecule;
  /** With its counter-ions and charges, if it had any. */
  written?: KeptMolecule | undefined;
  /** How many more protons it was written with. */
  protons: number;
  /** Whether it was written as a SMILES of this very molecule. */
  isAsWritten: boolean;
  notes: string[];
}

export type ParentOrError = Parent | { error: string };

/** What a row's structure stands for. */
export interface Parents extends Pick<Structure, 'adduct' | 'shorthand' | 'inchi'> {
  usual: ParentOrError;
  /** Of a salt of two organic ions, an adduct means the one that has its sign. */
  bySign?: Record<'positive' | 'negative', ParentOrError> | undefined;
}

export type IonOrError = { ion: Ion; mz: number; notes: string[] } | { error: string };

/** What rows need to know of a molecule, each thing worked out once. */
export class KeptMolecule {
  readonly charge: number;
  readonly formula: string;
  readonly #packed: string;
  /** A list, since a Map for each molecule would take more memory than the molecule. */
  #ions: [adduct: string, made: IonOrError][] = [];
  #smiles: string | undefined;

  constructor(molecule: Molecule) {
    this.charge = molecule.charge;
    this.formula = fullFormula(molecule);
    this.#packed = packedOnce(molecule);
  }

  get graph(): Molecule {
    return unpackedOnce(this.#packed);
  }

  get smiles(): string {
    return (this.#smiles ??= toSmiles(this.graph));
  }

  /** The same object for the same adduct, which is in its usual spelling. */
  ion(adduct: string): IonOrError {
    const known = this.#ions.find(([name]) => name === adduct);
    if (known) return known[1];
    const made = orError(() => {
      const { mz, notes } = describeIon(this.graph, adduct);
      return { ion: packedIon(this.#packed, adduct), mz, notes };
    });
    this.#ions = this.#ions.concat([[adduct, made]]);
    return made;
  }
}

/** Few enough that most are forgotten while they are young, which costs the garbage collector little. */
const MOST_REMEMBERED = 1000;

/** Makes a reader of these compounds. Each molecule is packed as soon as it is read, so that few are held unpacked. */
export async function parentReader(compounds: Iterable<Compound>): Promise<(structure: Structure) => Parents> {
  const read = await structureReader(compounds);

  function parentsOf({ molecule: written, inchi, error, adduct, shorthand, notes = [] }: Structure): Parents {
    if (!written) return { usual: { error: error! } };
    const parentOf = (sign?: 1 | -1): ParentOrError =>
      orError(() => {
        const { molecule, protons, notes: changes } = standardise(written, { sign });
        const isUnchanged = outline(molecule) === outline(written);
        return {
          written: isUnchanged ? undefined : new KeptMolecule(written),
          molecule: new KeptMolecule(molecule),
          protons,
          isAsWritten: isUnchanged && !inchi && !shorthand,
          notes: notes.concat(changes),
        };
      });
    const bySign = signMatters(written) ? { positive: parentOf(1), negative: parentOf(-1) } : undefined;
    return { usual: parentOf(), bySign, adduct, shorthand, inchi };
  }
  // Tables repeat a structure for each adduct.
  const ofNotation = remembered((notation: string) => parentsOf(read({ notation })), MOST_REMEMBERED);
  return (structure) =>
    structure.notation === undefined ? parentsOf(read(structure)) : ofNotation(structure.notation);
}

/** Removing a counter-ion, or moving a proton or a charge, shows in one of these. */
function outline({ elements, bonds, formalCharges, charge }: Molecule): string {
  return [elements.length, bonds.length, charge, formalCharges.filter(Boolean).length].join();
}
