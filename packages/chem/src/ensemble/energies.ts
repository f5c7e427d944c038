import { NodeFailure } from '@ccsflow/base';
import { min } from 'd3-array';
import { formula } from '../composition.ts';
import type { Energy, Molecule } from '../molecule.ts';
import { KCAL_PER_HARTREE } from '../units.ts';

/** Each energy above the lowest, in kcal/mol. Throws unless one method made them all. */
export function relativeEnergies(energies: readonly Energy[]): number[] {
  const methods = [...new Set(energies.map(({ method }) => method))];
  if (methods.length > 1) {
    throw new NodeFailure(`Energies of different methods cannot be compared: ${methods.join(', ')}. Rescore with one.`);
  }
  const lowest = min(energies, ({ value }) => value)!;
  return energies.map(({ value }) => (value - lowest) * KCAL_PER_HARTREE);
}

/** Total energies say which structure is the more stable only among isomers. */
export function checkOneSpecies(molecules: readonly Molecule[]): void {
  const species = new Set(molecules.map((molecule) => `${formula(molecule)} with charge ${molecule.charge}`));
  if (species.size > 1) {
    throw new NodeFailure(`Energies of different species cannot be compared: ${[...species].join(', ')}.`);
  }
}

/** The molecules' own energies. Throws unless each has one, and all are isomers. */
export function energiesOf(molecules: readonly Molecule[]): Energy[] {
  checkOneSpecies(molecules);
  return molecules.map(({ energy }, index) => {
    if (!energy)
      throw new NodeFailure(`Structure ${index} has no energy. Compute one first, with xtb/energy for example.`);
    return energy;
  });
}

export function checkAligned(lists: Record<string, readonly unknown[] | undefined>): void {
  const lengths = Object.entries(lists).flatMap(([name, list]) => (list ? [{ name, length: list.length }] : []));
  if (lengths.some(({ length }) => length !== lengths[0]!.length)) {
    const got = lengths.map(({ name, length }) => `${length} ${name}`).join(', ');
    throw new NodeFailure(`Expected lists of one length, got ${got}.`);
  }
}

/** The places of the energies within `window` kcal/mol of the lowest, lowest first. */
export function withinWindow(energies: readonly Energy[], window = Infinity): number[] {
  const relative = relativeEnergies(energies);
  return [...relative.keys()].filter((index) => relative[index]! <= window).sort((a, b) => relative[a]! - relative[b]!);
}
