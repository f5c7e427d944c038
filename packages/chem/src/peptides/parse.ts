import { InputError } from '@ccsflow/core';
import { quoted } from '../formats/geometry.ts';
import { RESIDUES } from './residues.ts';

/** A sequence as it is written. Each tag is the text that names a modification. */
export interface WrittenPeptide {
  residues: { letter: string; tag?: string }[];
  nTerminus?: string;
  cTerminus?: string;
  charge?: number;
}

/** In square or round brackets, which may hold one more pair: [Oxidation (M)]. */
const TAG = String.raw`\[(?:[^[\]]|\[[^[\]]*\])*\]|\((?:[^()]|\([^()]*\))*\)`;
const FIXED_MODIFICATION = new RegExp(`^<(${TAG})@([a-z,]+)>`, 'i');
const N_TERMINUS = new RegExp(`^(${TAG})-?`);
const RESIDUE = new RegExp(`^([a-z])(${TAG})?`, 'i');
const C_TERMINUS = new RegExp(`^-(${TAG})$`);

const LETTERS = new Map(Object.entries(RESIDUES).map(([letter, { code }]) => [code.toLowerCase(), letter]));

/** Other dialects, each with its translation into ProForma. */
const DIALECTS: [RegExp, string][] = [
  // MaxQuant and Spectronaut: _PEPTIDE_.
  [/^_(.*)_$/, '$1'],
  // Search engines show the residues on either side: K.PEPTIDE.R.
  [/^[A-Z-]\.(.+)\.[A-Z-]$/, '$1'],
  // Papers mark a phosphate with a small p: PEPpSK.
  [/(?<=^|[A-Z\]-])p([STY])(?![a-z])/g, '$1[Phospho]'],
  // FASTA may end in a stop.
  [/\*$/, ''],
  // Catalogues: Ac-PEPTIDE-NH2 and H-Gly-Ala-OH.
  [/^Ac-/, '[Acetyl]-'],
  [/-NH2$/, '-[Amidated]'],
  [/^H-(?=[a-z]{2})|-OH$/gi, ''],
];

/** Gly-Ala-Ser and GlyAlaSer are GAS. */
function withOneLetterCodes(text: string): string {
  const [, start = '', body = '', end = ''] = /^(\[\w+\]-)?(.*?)(-\[\w+\])?$/s.exec(text)!;
  const codes = /^([A-Z][a-z]{2})+$/.test(body) ? body.match(/.../g)! : body.includes('-') ? body.split('-') : [];
  const letters = codes.map((code) => LETTERS.get(code.toLowerCase()));
  return letters.length > 0 && letters.every(Boolean) ? start + letters.join('') + end : text;
}

/** Reads ProForma's linear peptides. Throws an InputError that gives the cause. */
export function parsePeptide(text: string): WrittenPeptide {
  const [, sequence = '', charge] = /^(.*?)(?:\/([+-]?[1-9]\d?))?$/s.exec(text.replace(/\s/g, ''))!;
  let rest = withOneLetterCodes(DIALECTS.reduce((now, [pattern, then]) => now.replace(pattern, then), sequence));
  const take = (pattern: RegExp) => {
    const match = pattern.exec(rest);
    rest = rest.slice(match?.[0].length ?? 0);
    return match;
  };
  const inside = (tag: string | undefined) => tag?.slice(1, -1);

  const fixed = new Map<string, string>();
  for (let match = take(FIXED_MODIFICATION); match; match = take(FIXED_MODIFICATION)) {
    for (const letter of match[2]!.toUpperCase().split(',')) fixed.set(letter, match[1]!);
  }
  const letters = rest.replace(new RegExp(TAG, 'g'), '');
  if (/[a-z]/.test(letters) && /[A-Z]/.test(letters)) {
    throw new InputError(
      'Small letters among capitals may mean D-residues or modifications. Write those as in M[Oxidation].',
    );
  }
  const nTerminus = inside(take(N_TERMINUS)?.[1]);
  const residues: WrittenPeptide['residues'] = [];
  for (let match = take(RESIDUE); match; match = take(RESIDUE)) {
    const letter = match[1]!.toUpperCase();
    if (!RESIDUES[letter])
      throw new InputError(`Residue ${residues.length + 1}, ${letter}, is no definite amino acid.`);
    if (match[2] && fixed.has(letter)) throw new InputError(`Residue ${residues.length + 1} has two modifications.`);
    residues.push({ letter, tag: inside(match[2] ?? fixed.get(letter)) });
  }
  const cTerminus = inside(take(C_TERMINUS)?.[1]);
  if (rest !== '') throw new InputError(`${quoted(rest)} is not understood.`);
  if (residues.length === 0) throw new InputError('It has no residues.');
  return { residues, nTerminus, cTerminus, ...(charge && { charge: Number(charge) }) };
}
