import { orError, remembered } from '@ccsflow/base';
import { readIdentifier } from '@ccsflow/chem';
import { some } from 'd3-array';
import { loadInchiReader } from '../inchi/read.ts';
import type { Compound, Compounds, ReadOptions, Structure } from './compound.ts';
import { checkFixed, withListed } from './peptides.ts';

export function readNotation(text: string): Structure {
  return orError(() => readIdentifier(text));
}

/** A SMILES, an InChI, a lipid's shorthand or a peptide, as someone typed it. */
export function compoundOfText(typed: string, place: string, { fixed }: ReadOptions = {}): Compound {
  const text = typed.trim();
  checkFixed(fixed);
  const { notation, error } = withListed(text, { fixed });
  const structure = notation === undefined ? { error } : readNotation(notation);
  const name = structure.shorthand ? text.replace(/^peptide: */i, '') : '';
  return { place, name, text, ...structure, others: new Map() };
}

/** Makes a reader that gives each of these compounds its molecule, or an error. */
export async function structureReader(compounds: Iterable<Compound>): Promise<(compound: Structure) => Structure> {
  const hasInchi = some(
    compounds,
    ({ inchi, notation = '' }) => inchi ?? /^(?:smiles: *)?(?:InChI=|1S?\/)/i.test(notation),
  );
  const readInchi = hasInchi ? await loadInchiReader() : undefined;
  return (compound) => {
    const structure = compound.notation === undefined ? compound : readNotation(compound.notation);
    return structure.inchi ? { ...structure, ...readInchi!(structure.inchi) } : structure;
  };
}

/** For a caller that wants the structures as they were written, and can hold them all. */
export async function withMolecules(listed: Compounds): Promise<Compounds<Compound[]>> {
  const read = await structureReader(listed.compounds);
  const ofNotation = remembered((notation: string) => read({ notation }));
  const compounds = Array.from(listed.compounds, (compound): Compound => {
    const structure = compound.notation === undefined ? read(compound) : ofNotation(compound.notation);
    return { text: structure.inchi, ...compound, ...structure, adduct: compound.adduct || structure.adduct };
  });
  return { ...listed, compounds };
}
