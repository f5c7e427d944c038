import { InputError } from '@ccsflow/base';
import { quoted } from '../quoted.ts';
import { RESIDUES } from './residues.ts';
import { withFixed, withTagsInPlace, type WrittenPeptide } from './tags.ts';

/** In square or round brackets, which may hold one more pair: [Oxidation (M)]. */
const TAG = String.raw`\[(?:[^[\]]|\[[^[\]]*\])*\]|\((?:[^()]|\([^()]*\))*\)`;
const FIXED_MODIFICATIONS = new RegExp(`^(?:<(?:${TAG})@[^>]+>)*`);
const N_TERMINUS = new RegExp(`^(${TAG})-?`);
const RESIDUE = new RegExp(`^([a-z])(${TAG})?`, 'i');
const C_TERMINUS = new RegExp(`^-(${TAG})$`);
/** ProForma's PEPTIDE/2, Spectronaut's _PEPTIDE_.2 and DIA-NN's PEPTIDE2. */
const WITH_CHARGE = /^(.*?)(?:(?:\/|(?<=_)\.|(?<=.{4}[A-Z)])(?<!NH)(?=\d$))([+-]?[1-9]\d?))?$/s;

const LETTERS = new Map(Object.entries(RESIDUES).map(([letter, { code }]) => [code.toLowerCase(), letter]));

/** Other dialects, each with its translation into ProForma. */
const DIALECTS: [RegExp, string | ((match: string) => string)][] = [
  // MaxQuant and Spectronaut: _PEPTIDE_.
  [/^_(.*)_$/, '$1'],
  // Search engines show the residues on either side: K.PEPTIDE.R, or [K].PEPTIDE.[R].
  [/^(?:[A-Z_-]|\[[A-Z-]+\])\.(.+)\.(?:[A-Z_-]|\[[A-Z-]+\])$/, '$1'],
  // FragPipe and the TPP mark a terminus with a small letter, and OpenMS with a dot: n[43]PEPTIDE, .(Acetyl)PEPTIDE.
  [/^(?:n(?=\[[\d.]+\][A-Z])|\.)|\.$/g, ''],
  [/(?<=[A-Z\])])(?:c(?=\[[\d.]+\]$)|\.(?=[[(]))/, '-'],
  // MS-GF+ writes masses without brackets: PEPM+15.995K.
  [/^(?!.*[[(]).*[+-]\d+\.\d.*$/, (sequence) => sequence.replace(/[+-]\d+\.\d+/g, '[$&]')],
  // PeptideShaker: NH2-PEPM<ox>K-COOH.
  [/^NH2-|-COOH$/g, ''],
  [/<(\w+)>/g, '[$1]'],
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
export function parsePeptide(text: string, { mixedCase = false } = {}): WrittenPeptide {
  const [, whole = '', charge] = WITH_CHARGE.exec(text.replace(/\s/g, ''))!;
  const [rules] = FIXED_MODIFICATIONS.exec(whole)!;
  const sequence = whole.slice(rules.length);
  let rest = withOneLetterCodes(DIALECTS.reduce((now, [from, to]) => now.replace(from, to as string), sequence));
  const take = (pattern: RegExp) => {
    const match = pattern.exec(rest);
    rest = rest.slice(match?.[0].length ?? 0);
    return match;
  };
  // A tag that is only a label, such as [#g1], marks a place where the modification is less likely to be.
  const inside = (tag: string | undefined) => tag?.slice(1, -1).replace(/#g?\w+(\([\d.]+\))?$/, '') || undefined;

  const letters = rest.replace(new RegExp(TAG, 'g'), '');
  if (!mixedCase && /[a-z]/.test(letters) && /[A-Z]/.test(letters)) {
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
    residues.push({ letter, tag: inside(match[2]) });
  }
  const cTerminus = inside(take(C_TERMINUS)?.[1]);
  if (rest !== '') throw new InputError(`${quoted(rest)} is not understood.`);
  if (residues.length === 0) throw new InputError('It has no residues.');
  const peptide = withTagsInPlace({ residues, nTerminus, cTerminus, ...(charge && { charge: Number(charge) }) });
  return (rules.match(/(?<=<).*?@[^>]+/g) ?? []).reduce(withFixed, peptide);
}

export function toProForma({ residues, nTerminus, cTerminus, charge }: WrittenPeptide): string {
  const chain = residues.map(({ letter, tag }) => (tag ? `${letter}[${tag}]` : letter)).join('');
  const parts = [nTerminus && `[${nTerminus}]`, chain, cTerminus && `[${cTerminus}]`];
  return parts.filter(Boolean).join('-') + (charge ? `/${charge}` : '');
}
