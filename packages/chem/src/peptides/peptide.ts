import { InputError } from '@ccsflow/base';
import { chargeText } from '../adducts/parse.ts';
import type { Molecule } from '../molecule.ts';
import { quoted } from '../quoted.ts';
import { fromSmiles } from '../smiles/read.ts';
import { parsePeptide } from './parse.ts';
import { RESIDUES } from './residues.ts';
import { blocksNTerminus, C_TERM, modificationAt, N_TERM, type WrittenPeptide } from './tags.ts';

export interface Peptide {
  molecule: Molecule;
  /** As it was written. */
  sequence: string;
  /** Where the sequence ends in a charge, as in PEPTIDE/2. */
  adduct?: string;
}

/** More would pass the limit on atoms. */
const MOST_RESIDUES = 280;

/** Puts groups on the first nitrogen of a chain. Proline's has room for a second only as a cation. */
function withNTerminus(chain: string, groups: string[]): string {
  const [first = '', second] = groups;
  const [start, isotope, ring = ''] = /^(?:N|\[(\d*)NH\])(1?)/.exec(chain)!;
  const spare = (ring ? 1 : 2) - groups.length;
  const nitrogen = `[${isotope ?? ''}N${spare < 0 ? '+' : `H${spare}`}]`;
  return `${first}${nitrogen}${ring}${second ? `(${second})` : ''}${chain.slice(start.length)}`;
}

function peptideSmiles({ residues, nTerminus, cTerminus }: WrittenPeptide): string {
  const chain = residues.map(({ letter, tag }, index) => {
    if (tag === undefined) return RESIDUES[letter]!.smiles;
    const { names, residues: modified } = modificationAt(tag, letter, `${letter}${index + 1}`);
    if ((index > 0 || nTerminus) && blocksNTerminus({ letter, tag })) {
      throw new InputError(`${names[0]} can only be on the first residue, and leaves no N-terminus.`);
    }
    return modified[letter]!;
  });
  const start = nTerminus === undefined ? [] : [modificationAt(nTerminus, N_TERM, 'the N-terminus').nTerminus!].flat();
  const end = cTerminus === undefined ? 'O' : modificationAt(cTerminus, C_TERM, 'the C-terminus').cTerminus;
  return withNTerminus(chain.join(''), start) + end;
}

function protonated(charge: number): string {
  const count = Math.abs(charge) === 1 ? '' : Math.abs(charge);
  return `[M${charge > 0 ? '+' : '-'}${count}H]${chargeText(charge)}`;
}

/**
 * The all-L peptide for a sequence in one-letter code, with modifications in ProForma's notation, such as
 * [Acetyl]-PEPT[Phospho]IDE. Throws an InputError that gives the cause.
 */
export function fromSequence(text: string): Peptide {
  try {
    const written = parsePeptide(text);
    const count = written.residues.length;
    if (count > MOST_RESIDUES) throw new InputError(`It has ${count} residues. A protein must be digested first.`);
    const molecule = fromSmiles(peptideSmiles(written));
    return { molecule, sequence: text, ...(written.charge && { adduct: protonated(written.charge) }) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `Cannot read the peptide ${quoted(text)}. ${error.message.replace(/^Invalid SMILES ".*?"\. /, '')}`,
    );
  }
}
