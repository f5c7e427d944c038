// A, C, G, T and U are amino acids too, so only the company that a sequence keeps can tell what it is.
import { InputError } from '@ccsflow/base';
import { quoted } from '../quoted.ts';

const SHORTEST = 4;
/** A primer has a few letters that stand for several bases. */
const DEGENERATE = { shortest: 12, leastPlain: 0.75 };

function looksLikeNucleicAcid(sequence: string): boolean {
  const letters = sequence.toUpperCase().replace(/[35]['′]|[\s*-]/g, '');
  if (letters.length < SHORTEST || !/^[ACGTUNRYKMSWBDHV]+$/.test(letters)) return false;
  if (/^[ACGTUN]+$/.test(letters)) return true;
  const plain = letters.replace(/[^ACGTU]/g, '');
  return (
    letters.length >= DEGENERATE.shortest &&
    plain.length >= DEGENERATE.leastPlain * letters.length &&
    new Set(plain).size >= 4
  );
}

/** Gives a check that refuses those of these sequences that read as DNA or RNA, unless most are plainly peptides. */
export function nucleicAcidGuard(sequences: readonly string[]): (sequence: string) => void {
  const written = sequences.filter((sequence) => sequence.trim() !== '');
  const arePeptides = written.filter(looksLikeNucleicAcid).length < written.length / 2;
  return (sequence) => {
    if (arePeptides || !looksLikeNucleicAcid(sequence)) return;
    throw new InputError(
      `${quoted(sequence)} looks like DNA or RNA, which is read only as a SMILES. If it is a peptide, write "peptide:" before it.`,
    );
  };
}
